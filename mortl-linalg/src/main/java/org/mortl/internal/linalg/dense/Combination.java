package org.mortl.internal.linalg.dense;

import java.util.Arrays;
import java.util.List;
import org.mortl.internal.linalg.kernels.Aligned;
import org.mortl.internal.linalg.kernels.Kernels;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.linalg.threads.Workers;

/** Linear combinations of a tall matrix's columns: result j is Σₖ weights[j][k] columns[k]. */
public final class Combination {
    /** A whole number of tiles for every vector width. */
    private static final int SLAB = Kernels.COMBINATION_STRIDE - Aligned.LINE;

    private static final int STRIDE = Kernels.COMBINATION_STRIDE;

    /** Columns in one call of the kernel. With longer loops the compiler at times boxes or spills the sums. */
    private static final int DEPTH = 64;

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
        int tiles = Math.floorDiv(weights.length - 1, Kernels.TILE_OUTPUTS) + 1;
        double[] packedWeights = new double[tiles * count * Kernels.TILE_OUTPUTS];
        for (int j = 0; j < weights.length; j++) {
            int first = j / Kernels.TILE_OUTPUTS * count * Kernels.TILE_OUTPUTS + j % Kernels.TILE_OUTPUTS;
            for (int k = 0; k < count; k++) {
                packedWeights[first + k * Kernels.TILE_OUTPUTS] = weights[j][k];
            }
        }
        int slabs = Math.floorDiv(rows - 1, SLAB) + 1;
        (slabs < FEWEST_SLABS_FOR_THREADS ? Workers.SERIAL : workers).forRanges(slabs, (firstSlab, endSlab) -> {
            double[] in = Aligned.array(count * STRIDE);
            double[] out = Aligned.array(Kernels.TILE_OUTPUTS * STRIDE);
            for (int slab = firstSlab; slab < endSlab; slab++) {
                int from = slab * SLAB;
                int length = Math.min(SLAB, rows - from);
                for (int k = 0; k < count; k++) {
                    System.arraycopy(columns.get(k), from, in, Aligned.START + k * STRIDE, length);
                }
                for (int j = 0; j < weights.length; j += Kernels.TILE_OUTPUTS) {
                    combineSlab(in, count, length, packedWeights, j * count, out);
                    for (int k = 0; k < Math.min(Kernels.TILE_OUTPUTS, weights.length - j); k++) {
                        Vectors.addScaled(
                                factor, out, Aligned.START + k * STRIDE, targets.get(j + k), at + from, length);
                    }
                }
            }
        });
    }

    private static void combineSlab(double[] in, int count, int length, double[] weights, int weightsAt, double[] out) {
        Arrays.fill(out, 0);
        for (int first = 0; first < count; first += DEPTH) {
            int depth = Math.min(DEPTH, count - first);
            int firstWeight = weightsAt + first * Kernels.TILE_OUTPUTS;
            for (int row = 0; row < length; row += Kernels.TILE_DOWN * Kernels.ACTIVE.lanes()) {
                int at = Aligned.START + row;
                Kernels.ACTIVE.combineTile(in, at + first * STRIDE, depth, weights, firstWeight, out, at);
            }
        }
    }
}
