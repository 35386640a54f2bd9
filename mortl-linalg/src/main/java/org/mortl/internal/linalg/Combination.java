package org.mortl.internal.linalg;

import java.util.Arrays;
import java.util.List;

/** Linear combinations of a tall matrix's columns: result j is Σₖ weights[j][k] columns[k]. */
public final class Combination {
    /** A whole number of tiles for every vector width; with the padding, an odd number of cache lines. */
    private static final int SLAB = 192;

    static final int STRIDE = SLAB + Aligned.LINE;
    private static final int FEWEST_SLABS_FOR_THREADS = 32;

    private Combination() {}

    /** The combinations, as new vectors of {@code length}. */
    public static double[][] of(List<double[]> columns, double[][] weights, int length, Workers workers) {
        double[][] results = new double[weights.length][length];
        add(1, columns, weights, Arrays.asList(results), 0, workers);
        return results;
    }

    /** Adds {@code factor} times combination j to target j, from its index {@code at} on. */
    public static void add(
            double factor,
            List<double[]> columns,
            double[][] weights,
            List<double[]> targets,
            int at,
            Workers workers) {
        if (columns.isEmpty()) {
            return;
        }
        int count = columns.size();
        int rows = columns.get(0).length;
        int tiles = Math.floorDiv(weights.length - 1, Kernels.TILE_LEFT) + 1;
        double[] packedWeights = new double[tiles * count * Kernels.TILE_LEFT];
        for (int j = 0; j < weights.length; j++) {
            int first = j / Kernels.TILE_LEFT * count * Kernels.TILE_LEFT + j % Kernels.TILE_LEFT;
            for (int k = 0; k < count; k++) {
                packedWeights[first + k * Kernels.TILE_LEFT] = weights[j][k];
            }
        }
        int slabs = Math.floorDiv(rows - 1, SLAB) + 1;
        (slabs < FEWEST_SLABS_FOR_THREADS ? Workers.SERIAL : workers).forRanges(slabs, (firstSlab, endSlab) -> {
            double[] in = Aligned.array(count * STRIDE);
            double[] out = Aligned.array(Kernels.TILE_LEFT * STRIDE);
            for (int slab = firstSlab; slab < endSlab; slab++) {
                int from = slab * SLAB;
                int length = Math.min(SLAB, rows - from);
                for (int k = 0; k < count; k++) {
                    System.arraycopy(columns.get(k), from, in, Aligned.START + k * STRIDE, length);
                }
                for (int j = 0; j < weights.length; j += Kernels.TILE_LEFT) {
                    combineSlab(in, count, length, packedWeights, j * count, out);
                    for (int k = 0; k < Math.min(Kernels.TILE_LEFT, weights.length - j); k++) {
                        Vectors.addScaled(
                                factor, out, Aligned.START + k * STRIDE, targets.get(j + k), at + from, length);
                    }
                }
            }
        });
    }

    private static void combineSlab(double[] in, int count, int length, double[] weights, int weightsAt, double[] out) {
        for (int row = 0; row < length; row += Kernels.TILE_RIGHT * Kernels.ACTIVE.lanes()) {
            Kernels.ACTIVE.combineTile(in, Aligned.START + row, count, weights, weightsAt, out, Aligned.START + row);
        }
    }
}
