package org.mortl.internal.linalg.dense;

import java.util.Arrays;
import java.util.List;
import org.mortl.internal.linalg.kernels.Aligned;
import org.mortl.internal.linalg.kernels.Kernels;
import org.mortl.internal.linalg.kernels.Vectors;

/**
 * Symmetric matrices side by side, (A | B | …), laid out for many products with single vectors. Only their lower
 * triangles are stored, and each entry that is loaded serves twice: too large for the cache, a matrix costs what it
 * takes to load it. One instance serves one thread.
 */
public final class SymmetricPanels implements Propagator {
    /** Vectors down a panel. */
    private static final int DEPTH = Kernels.PANEL_DEPTH;

    private final int lanes = Kernels.ACTIVE.lanes();
    private final int height = DEPTH * lanes;
    private final int size;
    private final int count;
    private final int matrices;
    private final double[] values;

    /** What the mirrored entries add to each row, lane by lane. */
    private final double[] mirrored;

    /** Lays out matrices of one size. */
    public SymmetricPanels(List<double[][]> symmetric) {
        size = symmetric.get(0).length;
        matrices = symmetric.size();
        count = Aligned.roundUp(size, height) / height;
        values = Aligned.array(matrices * height * height * count * (count + 1) / 2);
        mirrored = Aligned.array(count * height * lanes);
        int at = Aligned.START;
        for (int top = 0; top < size; top += height) {
            for (double[][] matrix : symmetric) {
                for (int column = 0; column < top + height; column++, at += height) {
                    if (column < size) {
                        // The block on the diagonal is its own mirror image, so it is stored halved.
                        Vectors.addScaled(
                                column < top ? 1 : 0.5, matrix[column], top, values, at, Math.min(height, size - top));
                    }
                }
            }
        }
    }

    @Override
    public void multiply(double[] x, int from, double[] out, int to, boolean backwards) {
        double[] direct = new double[count * height];
        for (int k = 0; k < count; k++) {
            int panel = backwards ? count - 1 - k : k;
            int columns = (panel + 1) * height;
            for (int matrix = 0; matrix < matrices; matrix++) {
                int at = Aligned.START + (matrices * panel * (panel + 1) / 2 * height + matrix * columns) * height;
                Kernels.ACTIVE.mirroredProduct(values, at, columns, x, from + matrix * size, direct, mirrored);
            }
        }
        for (int row = 0; row < size; row++) {
            double sum = direct[row];
            for (int lane = 0; lane < lanes; lane++) {
                sum += mirrored[Aligned.START + row * lanes + lane];
            }
            out[to + row] = sum;
        }
        Arrays.fill(mirrored, 0);
    }
}
