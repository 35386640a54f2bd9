package org.mortl.api;

import java.util.Optional;

/**
 * A matrix from a file, by its entries. Each place comes once, and indices count from 0.
 *
 * @param rows the number of rows
 * @param columns the number of columns
 * @param rowIndices each entry's row
 * @param columnIndices each entry's column
 * @param real each entry's real part
 * @param imaginary each entry's imaginary part, unless the matrix is real
 */
public record SparseMatrix(
        int rows, int columns, int[] rowIndices, int[] columnIndices, double[] real, Optional<double[]> imaginary) {
    /** Checks that each entry has all its parts. */
    public SparseMatrix {
        int entries = real.length;
        if (rowIndices.length != entries
                || columnIndices.length != entries
                || imaginary.filter(parts -> parts.length != entries).isPresent()) {
            throw new IllegalArgumentException("the arrays of " + entries + " entries differ in length");
        }
    }
}
