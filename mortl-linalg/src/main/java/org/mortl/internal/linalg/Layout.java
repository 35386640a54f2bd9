package org.mortl.internal.linalg;

/**
 * Where a time stepper stores its unknowns: in rows, perhaps padded, with zeros around them.
 *
 * @param columns unknowns in a row
 * @param rows the number of rows
 * @param pitch the distance between rows
 * @param origin where the first unknown lies
 */
public record Layout(int columns, int rows, int pitch, int origin) {
    /** One row, with no padding. */
    static Layout flat(int size) {
        return new Layout(size, 1, size, 0);
    }

    /** A field of zeros. */
    public double[] allocate() {
        return new double[Math.addExact(2 * origin, Math.multiplyExact(rows, pitch))];
    }

    /** Where a row begins. */
    public int rowStart(int row) {
        return origin + row * pitch;
    }

    /** The row of an unknown. */
    public int row(int unknown) {
        return unknown / columns;
    }

    /** Where an unknown lies. */
    public int index(int unknown) {
        return rowStart(unknown / columns) + unknown % columns;
    }

    /** Copies a vector of unknowns into a field. */
    public void write(double[] unknowns, double[] field) {
        for (int row = 0; row < rows; row++) {
            System.arraycopy(unknowns, row * columns, field, rowStart(row), columns);
        }
    }

    /** Copies a field's unknowns into {@code unknowns}, and returns that. */
    public double[] read(double[] field, double[] unknowns) {
        for (int row = 0; row < rows; row++) {
            System.arraycopy(field, rowStart(row), unknowns, row * columns, columns);
        }
        return unknowns;
    }

    /** A field's unknowns, as a new vector. */
    public double[] read(double[] field) {
        return read(field, new double[rows * columns]);
    }

    /** For sorted unknowns, the position of the first in each row or beyond it, with one more for the end. */
    public int[] firstInRow(int[] unknowns) {
        int[] first = new int[rows + 1];
        for (int unknown : unknowns) {
            first[row(unknown) + 1]++;
        }
        for (int row = 0; row < rows; row++) {
            first[row + 1] += first[row];
        }
        return first;
    }
}
