package org.mortl.internal.linalg.products;

import java.util.Arrays;
import org.mortl.api.SparseVector;
import org.mortl.internal.linalg.kernels.Backend;
import org.mortl.internal.linalg.kernels.Vectors;

/** A combination of a few signals among many, over a short run of their samples. */
public final class Mixing {
    private Mixing() {}

    /** out[to + i] = Σₖ weights[k] · rows[k][from + i], over the entries that the weights have. */
    public static void mix(SparseVector weights, double[][] rows, int from, double[] out, int to, int length) {
        if (Backend.VECTOR) {
            VectorMixing.mix(weights, rows, from, out, to, length);
            return;
        }
        Arrays.fill(out, to, to + length, 0);
        for (int k = 0; k < weights.indices().length; k++) {
            Vectors.addScaled(weights.values()[k], rows[weights.indices()[k]], from, out, to, length);
        }
    }

    /** out[j][i] = in[i][j], for the first rows and columns of {@code in}. */
    public static void transpose(double[][] in, int rows, int columns, double[][] out) {
        int row = 0;
        for (; row <= rows - 4; row += 4) {
            double[] a = in[row];
            double[] b = in[row + 1];
            double[] c = in[row + 2];
            double[] d = in[row + 3];
            for (int column = 0; column < columns; column++) {
                double[] line = out[column];
                line[row] = a[column];
                line[row + 1] = b[column];
                line[row + 2] = c[column];
                line[row + 3] = d[column];
            }
        }
        for (; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                out[column][row] = in[row][column];
            }
        }
    }
}
