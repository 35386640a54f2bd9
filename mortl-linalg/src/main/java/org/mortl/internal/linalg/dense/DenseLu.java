package org.mortl.internal.linalg.dense;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mortl.internal.linalg.kernels.Kernels;
import org.mortl.internal.linalg.kernels.Vectors;

/**
 * A small square matrix as L U, in Crout's order: each row of U and each column of L is one combination of earlier
 * ones, which runs at the kernel's full speed where a library's general code does not. A singular matrix gives
 * solutions that are not finite. One instance serves one thread.
 */
public final class DenseLu {
    private final int size;
    private final Rows upper;
    /** The columns of L, without its unit diagonal. */
    private final Rows lower;
    /** The matrix's own row for each pivot. */
    private final int[] order;

    private final double[] inverses;

    private @Nullable Rows lowerRows;

    private DenseLu(int size) {
        this.size = size;
        upper = new Rows(size, size);
        lower = new Rows(size, size);
        order = IntStream.range(0, size).toArray();
        inverses = new double[size];
    }

    /** Factors a matrix; one that is symmetric and positive definite takes half the work, with no pivoting. */
    public static DenseLu of(Rows matrix, boolean symmetric) {
        DenseLu factors = new DenseLu(matrix.count());
        if (symmetric && factors.factorDefinite(matrix)) {
            return factors;
        }
        factors = symmetric ? new DenseLu(matrix.count()) : factors;
        factors.factorWithPivots(matrix);
        return factors;
    }

    /** Replaces b by the x for which Σₖ x[k] row k is b. */
    public void solve(double[] vector) {
        double[] x = Arrays.copyOf(vector, Rows.padded(size));
        forward(x);
        if (lowerRows == null) {
            lowerRows = transposed(lower);
        }
        backward(lowerRows, x);
        for (int k = 0; k < size; k++) {
            vector[order[k]] = x[k];
        }
    }

    private void forward(double[] x) {
        Rows columns = upper;
        double[] entries = columns.values();
        double[] negated = new double[size];
        for (int from = 0; from < size; from += Rows.RUN) {
            int end = Math.min(size, from + Rows.RUN);
            Kernels.ACTIVE.addRows(entries, columns.at(0) + from, x.length, negated, 0, from, x, from, Rows.RUN);
            for (int k = from; k < end; k++) {
                int column = columns.at(k);
                double value = x[k] * inverses[k];
                x[k] = value;
                negated[k] = -value;
                for (int i = k + 1; i < end; i++) {
                    x[i] -= value * entries[column + i];
                }
            }
        }
    }

    private void backward(Rows columns, double[] x) {
        double[] entries = columns.values();
        double[] negated = new double[size];
        for (int from = x.length - Rows.RUN; from >= 0; from -= Rows.RUN) {
            int end = Math.min(size, from + Rows.RUN);
            Kernels.ACTIVE.addRows(
                    entries, columns.at(end) + from, x.length, negated, end, size - end, x, from, Rows.RUN);
            for (int k = end - 1; k >= from; k--) {
                int column = columns.at(k);
                double value = x[k];
                negated[k] = -value;
                for (int i = from; i < k; i++) {
                    x[i] -= value * entries[column + i];
                }
            }
        }
    }

    private Rows transposed(Rows triangle) {
        Rows turned = new Rows(size, size);
        double[] from = triangle.values();
        double[] to = turned.values();
        for (int k = 0; k < size; k++) {
            for (int i = 0; i < k; i++) {
                to[turned.at(k) + i] = from[triangle.at(i) + k];
            }
        }
        return turned;
    }

    private boolean factorDefinite(Rows matrix) {
        double[] weights = new double[size];
        for (int k = 0; k < size; k++) {
            System.arraycopy(matrix.values(), matrix.at(k) + k, upper.values(), upper.at(k) + k, size - k);
            eliminate(upper, lower, k, weights);
            double pivot = upper.values()[upper.at(k) + k];
            if (!(pivot > 0)) {
                return false;
            }
            inverses[k] = 1 / pivot;
            Vectors.addScaled(
                    inverses[k],
                    upper.values(),
                    upper.at(k) + k + 1,
                    lower.values(),
                    lower.at(k) + k + 1,
                    size - k - 1);
        }
        return true;
    }

    private void factorWithPivots(Rows matrix) {
        double[] weights = new double[size];
        double[] columns = lower.values();
        for (int k = 0; k < size; k++) {
            int column = lower.at(k);
            for (int i = k; i < size; i++) {
                columns[column + i] = matrix.values()[matrix.at(order[i]) + k];
            }
            eliminate(lower, upper, k, weights);
            int best = k;
            for (int i = k + 1; i < size; i++) {
                best = Math.abs(columns[column + i]) > Math.abs(columns[column + best]) ? i : best;
            }
            swap(k, best);
            System.arraycopy(matrix.values(), matrix.at(order[k]) + k, upper.values(), upper.at(k) + k, size - k);
            eliminate(upper, lower, k, weights);
            inverses[k] = 1 / upper.values()[upper.at(k) + k];
            for (int i = k + 1; i < size; i++) {
                columns[column + i] *= inverses[k];
            }
        }
    }

    /**
     * Takes from row k of one factor the earlier rows, weighted by entry k of the other's. Entries before k are idle.
     */
    private void eliminate(Rows own, Rows other, int k, double[] weights) {
        for (int j = 0; j < k; j++) {
            weights[j] = -other.values()[other.at(j) + k];
        }
        int from = k / Rows.RUN * Rows.RUN;
        int stride = Rows.padded(size);
        Kernels.ACTIVE.addRows(
                own.values(), own.at(0) + from, stride, weights, 0, k, own.values(), own.at(k) + from, stride - from);
        Arrays.fill(own.values(), own.at(k) + from, own.at(k) + k, 0);
    }

    private void swap(int k, int other) {
        int row = order[k];
        order[k] = order[other];
        order[other] = row;
        double[] columns = lower.values();
        for (int j = 0; j <= k && other != k; j++) {
            double entry = columns[lower.at(j) + k];
            columns[lower.at(j) + k] = columns[lower.at(j) + other];
            columns[lower.at(j) + other] = entry;
        }
    }
}
