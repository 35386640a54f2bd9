package org.mortl.internal.io.data;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mortl.api.InputException;
import org.mortl.api.Numbers;
import org.mortl.api.SparseMatrix;
import org.mortl.internal.memory.Heap;

/** Gathers a matrix's entries, which may come in any order and more than once. */
public final class Entries {
    private static final int MOST_ROWS = 200_000_000;
    private static final int MOST_ENTRIES = 500_000_000;

    /** An entry as gathered, as sorted, and as a case holds it. */
    private static final double ENTRY_BYTES = 64;

    /** The least that a case holds for each unknown. */
    private static final double UNKNOWN_BYTES = 200;

    private final String origin;
    private final int rows;
    private final int columns;
    private final boolean complex;
    private int[] rowOf = new int[0];
    private int[] columnOf = new int[0];
    private double[] real = new double[0];
    private double[] imaginary = new double[0];
    private int count;

    /**
     * No entries yet. A size beyond the limits is refused.
     *
     * @param origin the file, and the variable in it, for messages
     */
    public Entries(String origin, long rows, long columns, boolean complex) {
        this.origin = origin;
        if (Math.min(rows, columns) < 1 || Math.max(rows, columns) > MOST_ROWS) {
            throw refusal("the matrix is " + rows + " × " + columns + "; expected 1 to " + Numbers.brief(MOST_ROWS)
                    + " rows and columns");
        }
        Heap.require(UNKNOWN_BYTES * Math.max(rows, columns), "reading " + origin);
        this.rows = (int) rows;
        this.columns = (int) columns;
        this.complex = complex;
    }

    /** Refuses this many entries unless they are within the limit and would fit the heap. */
    public void requireRoom(double entries) {
        if (entries > MOST_ENTRIES) {
            throw refusal("it claims " + Numbers.brief(entries, 15) + " entries; the limit is "
                    + Numbers.brief(MOST_ENTRIES));
        }
        Heap.require(ENTRY_BYTES * entries, "reading " + origin);
    }

    /** Adds to the entry at a place counted from 0. */
    public void add(long row, long column, double realPart, double imaginaryPart) {
        if (row < 0 || row >= rows || column < 0 || column >= columns) {
            throw refusal(
                    "it has an entry at " + place(row, column) + ", outside its " + rows + " × " + columns + " matrix");
        }
        if (realPart == 0 && imaginaryPart == 0) {
            return;
        }
        if (count == rowOf.length) {
            requireRoom(count + 1.0);
            int room = 1024 + count + count / 2;
            rowOf = Arrays.copyOf(rowOf, room);
            columnOf = Arrays.copyOf(columnOf, room);
            real = Arrays.copyOf(real, room);
            imaginary = Arrays.copyOf(imaginary, complex ? room : 0);
        }
        rowOf[count] = (int) row;
        columnOf[count] = (int) column;
        real[count] = realPart;
        if (complex) {
            imaginary[count] = imaginaryPart;
        }
        count++;
    }

    /** The matrix, by columns and within each by rows. Entries at one place are summed, and each sum must be finite. */
    public SparseMatrix matrix() {
        int[] order = grouped(grouped(IntStream.range(0, count).toArray(), rowOf, rows), columnOf, columns);
        int places = 0;
        for (int k = 0; k < count; k++) {
            places += startsPlace(order, k) ? 1 : 0;
        }
        int[] rowIndices = new int[places];
        int[] columnIndices = new int[places];
        double[] realSums = new double[places];
        double[] imaginarySums = new double[complex ? places : 0];
        for (int k = 0, place = -1; k < count; k++) {
            place += startsPlace(order, k) ? 1 : 0;
            int entry = order[k];
            rowIndices[place] = rowOf[entry];
            columnIndices[place] = columnOf[entry];
            realSums[place] = finite(realSums[place] + real[entry], entry);
            if (complex) {
                imaginarySums[place] = finite(imaginarySums[place] + imaginary[entry], entry);
            }
        }
        return new SparseMatrix(
                rows,
                columns,
                rowIndices,
                columnIndices,
                realSums,
                complex ? Optional.of(imaginarySums) : Optional.empty());
    }

    private boolean startsPlace(int[] order, int k) {
        return k == 0 || rowOf[order[k]] != rowOf[order[k - 1]] || columnOf[order[k]] != columnOf[order[k - 1]];
    }

    private double finite(double value, int entry) {
        if (!Double.isFinite(value)) {
            throw refusal("the entry at " + place(rowOf[entry], columnOf[entry]) + " is " + value
                    + "; expected a finite number");
        }
        return value;
    }

    /** A stable counting sort of entries by their keys. */
    private static int[] grouped(int[] entries, int[] keys, int keyCount) {
        int[] starts = new int[keyCount + 1];
        for (int entry : entries) {
            starts[keys[entry] + 1]++;
        }
        for (int key = 0; key < keyCount; key++) {
            starts[key + 1] += starts[key];
        }
        int[] sorted = new int[entries.length];
        for (int entry : entries) {
            sorted[starts[keys[entry]]++] = entry;
        }
        return sorted;
    }

    private static String place(long row, long column) {
        return "row " + (row + 1) + ", column " + (column + 1) + " (counted from 1)";
    }

    private InputException refusal(String cause) {
        return new InputException(origin + ": " + cause);
    }
}
