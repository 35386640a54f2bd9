package org.mortl.internal.linalg.dense;

import java.util.Arrays;
import org.mortl.internal.linalg.kernels.Vectors;

/**
 * Gram-Schmidt done on a Gram matrix alone: a Cholesky factorisation whose pivots the caller picks one by one. Each
 * vector's residual against the pivots so far is known as a combination of the vectors.
 */
public final class Elimination {
    private final double[][] products;
    private final double[][] weights;
    private final boolean[] pivoted;

    /** Starts with no pivot, and leaves {@code gram} as it is. */
    public Elimination(double[][] gram) {
        products = Arrays.stream(gram).map(double[]::clone).toArray(double[][]::new);
        weights = new double[gram.length][gram.length];
        pivoted = new boolean[gram.length];
        for (int j = 0; j < gram.length; j++) {
            weights[j][j] = 1;
        }
    }

    /** The squared norm of vector j's residual. */
    public double squaredResidual(int j) {
        return products[j][j];
    }

    /** Vector j's residual as a combination of the vectors, not to be changed; its own weight is 1. */
    public double[] residual(int j) {
        return weights[j];
    }

    /** The vector with the largest residual among those that are no pivot; −1 if there is none. */
    public int furthest() {
        int furthest = -1;
        for (int j = 0; j < pivoted.length; j++) {
            if (!pivoted[j] && (furthest < 0 || products[j][j] > products[furthest][furthest])) {
                furthest = j;
            }
        }
        return furthest;
    }

    /** Takes vector p's residual out of all that are no pivot yet. Its own residual stays as it is from now on. */
    public void pivot(int p) {
        pivoted[p] = true;
        for (int j = 0; j < pivoted.length; j++) {
            if (!pivoted[j]) {
                double factor = -products[j][p] / products[p][p];
                Vectors.addScaled(factor, products[p], products[j]);
                Vectors.addScaled(factor, weights[p], weights[j]);
            }
        }
    }
}
