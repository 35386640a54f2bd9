package org.mortl.api;

/**
 * Values on a rectangular grid whose lines need not be evenly spaced.
 *
 * @param x the columns' positions, increasing to the right
 * @param z the rows' positions, increasing downwards
 * @param values row after row
 */
public record Grid(double[] x, double[] z, double[] values) {
    /** Checks that each crossing has a value. */
    public Grid {
        if ((long) x.length * z.length != values.length) {
            throw new IllegalArgumentException(values.length + " values on " + x.length + " × " + z.length + " points");
        }
    }

    /** The value in one column and row. */
    public double at(int column, int row) {
        return values[row * x.length + column];
    }
}
