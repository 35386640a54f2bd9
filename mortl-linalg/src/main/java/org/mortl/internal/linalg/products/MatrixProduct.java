package org.mortl.internal.linalg.products;

import java.util.List;
import org.mortl.api.InnerProduct;
import org.mortl.internal.linalg.dense.Combination;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.linalg.sparse.Diagonal;
import org.mortl.internal.linalg.sparse.Matrix;
import org.mortl.internal.linalg.threads.Workers;

/** The inner product xᵀ A y of a positive semi-definite matrix. */
public final class MatrixProduct implements InnerProduct {
    private static final double ROUNDING = 8 * Math.ulp(1.0);

    private final Matrix matrix;
    private final Workers workers;
    private final double[] rowSums;

    /** The product of {@code matrix}, computed on {@code workers}. */
    public MatrixProduct(Matrix matrix, Workers workers) {
        this(matrix, workers, matrix.absoluteRowSums());
    }

    private MatrixProduct(Matrix matrix, Workers workers, double[] rowSums) {
        this.matrix = matrix;
        this.workers = workers;
        this.rowSums = rowSums;
    }

    /** The product of a matrix that is known to be definite, in which no vector's norm counts as rounding. */
    public static MatrixProduct definite(Matrix matrix, Workers workers) {
        return new MatrixProduct(matrix, workers, new double[matrix.size()]);
    }

    /** The Euclidean product of vectors of {@code size}. */
    public static MatrixProduct euclidean(int size, Workers workers) {
        return new MatrixProduct(Diagonal.of(Vectors.filled(size, 1)), workers);
    }

    @Override
    public double[][] between(List<double[]> left, List<double[]> right) {
        return Gram.between(left, matrix, right, workers);
    }

    @Override
    public double[][] gram(List<double[]> vectors) {
        return Gram.project(vectors, List.of(matrix), workers).get(0);
    }

    @Override
    public double noise(double[] vector) {
        // |x|ᵀ |A| |x|, which bounds the rounding in xᵀ A x, is at most Σ rowSums x².
        return ROUNDING * Vectors.dot(vector, rowSums, vector);
    }

    @Override
    public List<double[]> combine(List<double[]> vectors, double[][] weights) {
        return List.of(Combination.of(vectors, weights, matrix.size(), workers));
    }

    @Override
    public void subtract(List<double[]> vectors, double[][] weights, List<double[]> targets) {
        Combination.add(-1, vectors, weights, targets, 0, workers);
    }
}
