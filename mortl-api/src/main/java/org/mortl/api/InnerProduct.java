package org.mortl.api;

import java.util.List;

/** A symmetric, positive semi-definite product of fields. It works on blocks, so that it runs as a matrix product. */
public interface InnerProduct {
    /** The matrix whose entry [i][j] is the product of {@code left.get(i)} and {@code right.get(j)}. */
    double[][] between(List<double[]> left, List<double[]> right);

    /** The symmetric matrix of all products among {@code vectors}. */
    default double[][] gram(List<double[]> vectors) {
        return between(vectors, vectors);
    }

    /**
     * The size of the rounding error in the squared norm of {@code vector}. In a semi-definite product a large vector
     * can have a norm that is rounding alone; a squared norm below this figure counts as zero.
     */
    double noise(double[] vector);

    /** The new vectors Σₖ weights[j][k] vectors[k], one for each row of weights, on the product's own threads. */
    List<double[]> combine(List<double[]> vectors, double[][] weights);

    /** Subtracts Σₖ weights[j][k] vectors[k] from each targets[j], in place. Targets may be among the vectors. */
    void subtract(List<double[]> vectors, double[][] weights, List<double[]> targets);
}
