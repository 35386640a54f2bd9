package org.mortl.internal.linalg.dense;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mortl.internal.linalg.kernels.Aligned;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.linalg.threads.Workers;
import org.ojalgo.OjAlgoUtils;
import org.ojalgo.matrix.decomposition.Cholesky;
import org.ojalgo.matrix.decomposition.Eigenvalue;
import org.ojalgo.matrix.decomposition.LU;
import org.ojalgo.matrix.store.RawStore;

/** Small dense matrices, as arrays of rows. Factorisations are ojAlgo's; products run on the tall kernels. */
public final class Dense {
    private Dense() {}

    /** out += factor · matrix. */
    public static void addScaled(double factor, double[][] matrix, double[][] out) {
        for (int row = 0; row < matrix.length; row++) {
            Vectors.addScaled(factor, matrix[row], out[row]);
        }
    }

    /** A B. */
    public static double[][] times(double[][] a, double[][] b) {
        return Combination.of(Arrays.asList(b), a, b.length == 0 ? 0 : b[0].length, Workers.SERIAL);
    }

    /** A x. */
    public static double[] times(double[][] a, double[] x) {
        double[] product = new double[a.length];
        for (int row = 0; row < a.length; row++) {
            product[row] = Vectors.dot(a[row], x);
        }
        return product;
    }

    /** Aᵀ, of a matrix with {@code columns} columns. */
    public static double[][] transpose(double[][] a, int columns) {
        double[][] transposed = new double[columns][a.length];
        for (int row = 0; row < a.length; row++) {
            for (int column = 0; column < columns; column++) {
                transposed[column][row] = a[row][column];
            }
        }
        return transposed;
    }

    /** W A Wᵀ for a symmetric A, made exactly symmetric. */
    public static double[][] congruence(double[][] w, double[][] a) {
        double[][] result = times(times(w, a), transpose(w, a.length));
        for (int i = 0; i < result.length; i++) {
            for (int j = 0; j < i; j++) {
                result[i][j] = (result[i][j] + result[j][i]) / 2;
                result[j][i] = result[i][j];
            }
        }
        return result;
    }

    /** A⁻¹; empty if A is singular. */
    public static Optional<double[][]> inverse(double[][] matrix) {
        if (matrix.length == 0) {
            return Optional.of(matrix);
        }
        double largest =
                Arrays.stream(matrix).mapToDouble(Vectors::largest).max().orElseThrow();
        double[] scales = Vectors.filled(matrix.length, 1 / Math.sqrt(largest));
        RawStore scaled = Library.wrap(scaled(matrix, scales));
        LU<Double> factors = LU.R064.make(scaled);
        return Double.isFinite(scales[0]) && factors.decompose(scaled) && factors.isSolvable()
                ? Optional.of(scaled(factors.getInverse().toRawCopy2D(), scales))
                : Optional.empty();
    }

    /** For A = L Lᵀ, the triangular W = L⁻¹, so that W A Wᵀ = I and A⁻¹ = WᵀW; empty unless A is positive definite. */
    public static Optional<double[][]> whitening(double[][] symmetric) {
        int size = symmetric.length;
        if (size == 0) {
            return Optional.of(symmetric);
        }
        // A unit diagonal keeps the test for a vanishing pivot free of the basis vectors' scales.
        double[] scales = new double[size];
        Arrays.setAll(scales, i -> 1 / Math.sqrt(symmetric[i][i]));
        RawStore scaled = Library.wrap(scaled(symmetric, scales));
        Cholesky<Double> cholesky = Cholesky.R064.make(scaled);
        if (!Double.isFinite(Vectors.largest(scales)) || !cholesky.decompose(scaled) || !cholesky.isSolvable()) {
            return Optional.empty();
        }
        double[][] lower = cholesky.getL().toRawCopy2D();
        double[][] inverse = new double[size][size];
        for (int row = 0; row < size; row++) {
            inverse[row][row] = scales[row];
            for (int k = 0; k < row; k++) {
                Vectors.addScaled(
                        -lower[row][k],
                        inverse[k],
                        0,
                        inverse[row],
                        0,
                        Math.min(size, Aligned.roundUp(k + 1, Aligned.LINE)));
            }
            Vectors.scale(1 / lower[row][row], inverse[row]);
        }
        return Optional.of(inverse);
    }

    /** The eigenvalues of a symmetric matrix, largest first, and their unit vectors. */
    public static Spectrum eigen(double[][] symmetric) {
        int size = symmetric.length;
        double largest =
                Arrays.stream(symmetric).mapToDouble(Vectors::largest).max().orElse(0);
        double scale = largest > 0 ? largest : 1;
        RawStore matrix = Library.wrap(scaled(symmetric, Vectors.filled(size, 1 / Math.sqrt(scale))));
        Eigenvalue<Double> decomposition = Eigenvalue.R064.make(matrix, true);
        decomposition.decompose(matrix);
        double[] values = new double[size];
        decomposition.getEigenvalues(values, Optional.empty());
        double[][] vectors = transpose(decomposition.getV().toRawCopy2D(), size);
        List<Integer> order = IntStream.range(0, size)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> -values[k]))
                .toList();
        return new Spectrum(
                order.stream().mapToDouble(k -> scale * values[k]).toArray(),
                order.stream().map(k -> vectors[k]).toArray(double[][]::new));
    }

    /** The largest magnitude among the eigenvalues of any square matrix; infinite if an entry is not finite. */
    public static double spectralRadius(double[][] square) {
        if (!Arrays.stream(square).allMatch(row -> Double.isFinite(Vectors.largest(row)))) {
            return Double.POSITIVE_INFINITY;
        }
        RawStore matrix = Library.wrap(square);
        Eigenvalue<Double> decomposition = Eigenvalue.R064.make(matrix, false);
        decomposition.computeValuesOnly(matrix);
        double[] real = new double[square.length];
        double[] imaginary = new double[square.length];
        decomposition.getEigenvalues(real, Optional.of(imaginary));
        return IntStream.range(0, real.length)
                .mapToDouble(k -> Math.hypot(real[k], imaginary[k]))
                .max()
                .orElse(0);
    }

    private static double[][] scaled(double[][] matrix, double[] scales) {
        double[][] result = new double[scales.length][scales.length];
        for (int i = 0; i < scales.length; i++) {
            for (int j = 0; j < scales.length; j++) {
                result[i][j] = matrix[i][j] * scales[i] * scales[j];
            }
        }
        return result;
    }

    /**
     * An eigendecomposition.
     *
     * @param values in decreasing order
     * @param vectors one row for each value
     */
    public record Spectrum(double[] values, double[][] vectors) {}

    /** The way into ojAlgo, which otherwise prints to standard output and starts threads beyond the user's budget. */
    public static final class Library {
        static {
            System.setProperty("shut.up.ojAlgo", "true");
            OjAlgoUtils.limitThreadsTo(1);
        }

        private Library() {}

        /** A matrix of these rows, uncopied. */
        public static RawStore wrap(double[][] rows) {
            return RawStore.wrap(rows);
        }
    }
}
