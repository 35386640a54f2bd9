package org.mortl.api;

/**
 * A vector on a space's unknowns, by its entries.
 *
 * @param indices the unknowns, in increasing order
 * @param values the entry at each
 */
public record SparseVector(int[] indices, double[] values) {
    /** Checks that each index has a value and that the indices increase. */
    public SparseVector {
        if (indices.length != values.length) {
            throw new IllegalArgumentException(indices.length + " indices for " + values.length + " values");
        }
        for (int k = 1; k < indices.length; k++) {
            if (indices[k] <= indices[k - 1]) {
                throw new IllegalArgumentException("index " + indices[k] + " follows " + indices[k - 1]);
            }
        }
    }

    /** The Euclidean product with a dense vector. */
    public double dot(double[] dense) {
        double sum = 0;
        for (int k = 0; k < indices.length; k++) {
            sum += values[k] * dense[indices[k]];
        }
        return sum;
    }

    /** All its values, as a vector of {@code length}. */
    public double[] dense(int length) {
        double[] dense = new double[length];
        for (int k = 0; k < indices.length; k++) {
            dense[indices[k]] = values[k];
        }
        return dense;
    }
}
