package org.mortl.internal.linalg.factor;

import java.util.Arrays;
import java.util.Optional;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.linalg.ordering.Pattern;

/**
 * A matrix whose rows and columns are scaled, by powers of two so that nothing is rounded.
 *
 * @param pattern where the entries lie
 * @param parts the real part of each slot, and the imaginary part if there is one
 * @param rowScales what each row was multiplied by
 * @param columnScales what each column was multiplied by
 * @param symmetric whether it is to be factored as positive definite, from its lower triangle
 */
record ScaledMatrix(Pattern pattern, double[][] parts, double[] rowScales, double[] columnScales, boolean symmetric) {
    private static final int MOST_SWEEPS = 30;

    /**
     * The matrix with a diagonal near 1, if it may be positive definite: the diagonal is positive, and mirrored entries
     * differ by no more than the tolerance after scaling.
     */
    static Optional<ScaledMatrix> ifSymmetric(Pattern pattern, double[] values, double tolerance) {
        int[] starts = pattern.starts();
        double[] scales = new double[pattern.size()];
        for (int k = 0; k < scales.length; k++) {
            if (!(values[2 * starts[k]] > 0)) {
                return Optional.empty();
            }
            scales[k] = powerOfTwo(1 / Math.sqrt(values[2 * starts[k]]));
        }
        double[] scaled = scale(pattern, values.clone(), scales, scales);
        for (int column = 0; column < scales.length; column++) {
            for (int slot = 2 * starts[column] + 2; slot < 2 * starts[column + 1]; slot += 2) {
                if (!(Math.abs(scaled[slot] - scaled[slot + 1]) <= tolerance)) {
                    return Optional.empty();
                }
                scaled[slot] = (scaled[slot] + scaled[slot + 1]) / 2;
            }
        }
        return Optional.of(new ScaledMatrix(pattern, new double[][] {scaled}, scales, scales, true));
    }

    /**
     * Scales the parts in place, until the magnitudes in each row and column add up to about 1. Sinkhorn and Knopp's
     * iteration tends to the same matrix whatever the units of the unknowns and equations were.
     */
    static ScaledMatrix balanced(Pattern pattern, double[][] parts) {
        double[] magnitudes = magnitudes(parts);
        double[] rows = new double[pattern.size()];
        double[] columns = Vectors.filled(pattern.size(), 1);
        boolean settled = false;
        for (int sweep = 0; sweep < MOST_SWEEPS && !settled; sweep++) {
            rows = inverses(pattern, multiply(pattern, magnitudes, columns, false), "equation %d is empty");
            double[] before = columns;
            columns = inverses(pattern, multiply(pattern, magnitudes, rows, true), "unknown %d is in no equation");
            settled = true;
            for (int k = 0; k < columns.length; k++) {
                settled &= columns[k] < 1.5 * before[k] && before[k] < 1.5 * columns[k];
            }
        }
        double[] rowScales = Arrays.stream(rows).map(ScaledMatrix::powerOfTwo).toArray();
        double[] columnScales =
                Arrays.stream(columns).map(ScaledMatrix::powerOfTwo).toArray();
        for (double[] part : parts) {
            scale(pattern, part, rowScales, columnScales);
        }
        return new ScaledMatrix(pattern, parts, rowScales, columnScales, false);
    }

    /** |A| x, for the scaled matrix. */
    double[] absoluteProduct(double[] x) {
        return multiply(pattern, magnitudes(parts), x, false);
    }

    /** |Re| + |Im| of each entry. */
    static double[] magnitudes(double[][] parts) {
        double[] magnitudes = new double[parts[0].length];
        for (double[] part : parts) {
            for (int k = 0; k < part.length; k++) {
                magnitudes[k] += Math.abs(part[k]);
            }
        }
        return magnitudes;
    }

    private static double[] multiply(Pattern pattern, double[] values, double[] x, boolean transposed) {
        int below = transposed ? 1 : 0;
        int[] starts = pattern.starts();
        int[] rows = pattern.rows();
        double[] product = new double[x.length];
        for (int column = 0; column < x.length; column++) {
            double sum = 0;
            for (int entry = starts[column]; entry < starts[column + 1]; entry++) {
                product[rows[entry]] += values[2 * entry + below] * x[column];
                sum += values[2 * entry + 1 - below] * x[rows[entry]];
            }
            product[column] += sum;
        }
        return product;
    }

    private static double[] inverses(Pattern pattern, double[] sums, String ifZero) {
        for (int k = 0; k < sums.length; k++) {
            if (sums[k] == 0) {
                throw Singularity.because(ifZero, pattern.order()[k]);
            }
            sums[k] = 1 / sums[k];
        }
        return sums;
    }

    private static double[] scale(Pattern pattern, double[] values, double[] rowScales, double[] columnScales) {
        int[] starts = pattern.starts();
        int[] rows = pattern.rows();
        for (int column = 0; column < pattern.size(); column++) {
            for (int entry = starts[column]; entry < starts[column + 1]; entry++) {
                values[2 * entry] = values[2 * entry] * rowScales[rows[entry]] * columnScales[column];
                values[2 * entry + 1] = values[2 * entry + 1] * rowScales[column] * columnScales[rows[entry]];
            }
        }
        return values;
    }

    private static double powerOfTwo(double value) {
        return Double.longBitsToDouble(Double.doubleToRawLongBits(Math.sqrt(2) * value) & 0x7ff0_0000_0000_0000L);
    }
}
