package org.mortl.linalg;

import org.mortl.internal.linalg.dense.Dense;

/**
 * The eigendecomposition of a small symmetric matrix.
 *
 * @param values in decreasing order
 * @param vectors of unit length, one row for each value
 */
public record Eigenpairs(double[] values, double[][] vectors) {
    /** Decomposes a symmetric matrix given by its rows. */
    public static Eigenpairs of(double[][] symmetric) {
        Dense.Spectrum spectrum = Dense.eigen(symmetric);
        return new Eigenpairs(spectrum.values(), spectrum.vectors());
    }
}
