package org.mortl.internal.linalg.stencil;

import org.jspecify.annotations.Nullable;
import org.mortl.internal.linalg.kernels.Aligned;

/** Where a time stepper stores its unknowns: in rows, each perhaps reordered and padded with zeros. */
public final class Layout {
    private final int columns;
    private final int rows;
    private final int pitch;
    private final int origin;

    /** Where each column lies in its row; null for the natural order. */
    private final int @Nullable [] places;

    private Layout(int columns, int rows, int pitch, int origin, int @Nullable [] places) {
        this.columns = columns;
        this.rows = rows;
        this.pitch = pitch;
        this.origin = origin;
        this.places = places;
    }

    /** One row, as it is. */
    static Layout flat(int size) {
        return new Layout(size, 1, size, 0, null);
    }

    /** Rows {@code pitch} apart that begin on cache lines, with each column at its place. */
    static Layout of(int[] places, int rows, int pitch) {
        return new Layout(places.length, rows, pitch, Aligned.START + Aligned.LINE, places);
    }

    int columns() {
        return columns;
    }

    int pitch() {
        return pitch;
    }

    /** The number of rows. */
    public int rows() {
        return rows;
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

    /** Where a column lies in its row. */
    int place(int column) {
        return places == null ? column : places[column];
    }

    /** Where an unknown lies. */
    public int index(int unknown) {
        return rowStart(unknown / columns) + place(unknown % columns);
    }

    /** Copies a vector of unknowns into a field. */
    public void write(double[] unknowns, double[] field) {
        for (int row = 0; row < rows; row++) {
            writeRow(unknowns, row * columns, field, rowStart(row));
        }
    }

    /** Lays out one row's values, which begin at {@code from}, in {@code field} from {@code at} on. */
    void writeRow(double[] values, int from, double[] field, int at) {
        for (int column = 0; column < columns; column++) {
            field[at + place(column)] = values[from + column];
        }
    }

    /** Copies a field's unknowns into {@code unknowns}, and returns that. */
    public double[] read(double[] field, double[] unknowns) {
        for (int row = 0; row < rows; row++) {
            readRow(field, rowStart(row), unknowns, row * columns);
        }
        return unknowns;
    }

    /** A field's unknowns, as a new vector. */
    public double[] read(double[] field) {
        return read(field, new double[rows * columns]);
    }

    private void readRow(double[] field, int at, double[] values, int to) {
        for (int column = 0; column < columns; column++) {
            values[to + column] = field[at + place(column)];
        }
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
