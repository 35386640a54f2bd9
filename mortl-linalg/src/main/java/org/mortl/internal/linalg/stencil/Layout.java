package org.mortl.internal.linalg.stencil;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mortl.internal.linalg.kernels.Aligned;
import org.mortl.internal.linalg.lines.LineSet;

/**
 * Where a time stepper stores its unknowns: in rows, each perhaps reordered and padded with zeros. The unknowns fill
 * the rows in order, and the first and last row may be short. Any more lie in a {@link Tail}.
 */
public final class Layout {
    private final int size;
    private final int columns;
    private final int rows;
    private final int pitch;
    private final int origin;

    /** How many columns of the first row hold no unknown. */
    private final int skipped;

    /** Where each column lies in its row; null for the natural order, with no gaps between rows. */
    private final int @Nullable [] places;

    private final @Nullable Tail tail;

    private Layout(int size, int skipped, int columns, int pitch, int origin, int @Nullable [] places) {
        this(size, skipped, columns, pitch, origin, places, null);
    }

    private Layout(
            int size, int skipped, int columns, int pitch, int origin, int @Nullable [] places, @Nullable Tail tail) {
        this.tail = tail;
        this.size = size;
        this.skipped = skipped;
        this.columns = columns;
        this.pitch = pitch;
        this.origin = origin;
        this.places = places;
        rows = size == 0 ? 1 : (skipped + size - 1) / columns + 1;
    }

    /** One row, as it is. */
    public static Layout flat(int size) {
        return new Layout(size, 0, size, size, 0, null);
    }

    /** The unknowns as they are, cut into rows of whole cache lines. */
    public static Layout inRows(int size, int columns) {
        return new Layout(size, 0, columns, columns, Aligned.START, null);
    }

    /** Whole rows {@code pitch} apart that begin on cache lines, with each column at its place. */
    public static Layout of(int[] places, int rows, int pitch) {
        return of(places, pitch, 0, places.length * rows);
    }

    /** The same for {@code size} unknowns, which begin {@code skipped} columns into the first row. */
    public static Layout of(int[] places, int pitch, int skipped, int size) {
        return new Layout(size, skipped, places.length, pitch, Aligned.START + Aligned.LINE, places);
    }

    /** This layout with lines that stand on its unknowns. */
    public Layout with(LineSet lines) {
        return new Layout(size, skipped, columns, pitch, origin, places, Tail.of(this, length(), lines));
    }

    /** Where its lines lie, if it has any. */
    public Optional<Tail> tail() {
        return Optional.ofNullable(tail);
    }

    /** The same with a row of zeros before the first and after the last. */
    public Layout withSpareRows() {
        return new Layout(size, skipped, columns, pitch, origin + pitch, places, null);
    }

    /** The unknowns of a whole row. */
    public int columns() {
        return columns;
    }

    /** From one row to the next. */
    public int pitch() {
        return pitch;
    }

    /** The number of rows. */
    public int rows() {
        return rows;
    }

    /** A field of zeros. */
    public double[] allocate() {
        return new double[length()];
    }

    private int length() {
        return tail == null
                ? Math.addExact(2 * origin, Math.multiplyExact(rows, pitch))
                : tail.start(tail.lines().count());
    }

    /** Lists the stretches of a field that hold rows [from, to), for work on each place alike. */
    public void forEachStretch(int from, int to, StretchConsumer consumer) {
        consumer.accept(rowStart(from), rowStart(to));
        if (tail != null) {
            consumer.accept(tail.start(tail.firstInRow()[from]), tail.start(tail.firstInRow()[to]));
        }
    }

    /** Where a row begins. */
    public int rowStart(int row) {
        return origin + row * pitch;
    }

    /** The row of an unknown. */
    public int row(int unknown) {
        return tail != null && unknown >= size
                ? tail.rows()[tail.lines().line(unknown)]
                : (skipped + unknown) / columns;
    }

    /** Where a column lies in its row. */
    public int place(int column) {
        return places == null ? column : places[column];
    }

    /** Where an unknown lies. */
    public int index(int unknown) {
        return tail != null && unknown >= size
                ? tail.index(unknown)
                : rowStart(row(unknown)) + place((skipped + unknown) % columns);
    }

    /** Copies a vector of unknowns into a field. */
    public void write(double[] unknowns, double[] field) {
        if (tail != null) {
            tail.write(unknowns, field);
        }
        if (places == null) {
            System.arraycopy(unknowns, 0, field, origin, size);
            return;
        }
        for (int row = 0; row < rows; row++) {
            int from = row * columns - skipped;
            writeRow(unknowns, from, Math.min(columns, size - from), field, rowStart(row));
        }
    }

    /** Copies some unknowns of one row, from {@code first} on, into a field. */
    public void writeFrom(int first, double[] values, double[] field) {
        writeRow(values, -((skipped + first) % columns), field, rowStart(row(first)));
    }

    /** Lays out one row's values, as far as there are any from {@code from} on, in {@code field} from {@code at} on. */
    public void writeRow(double[] values, int from, double[] field, int at) {
        writeRow(values, from, Math.min(columns, values.length - from), field, at);
    }

    private void writeRow(double[] values, int from, int end, double[] field, int at) {
        for (int column = Math.max(0, -from); column < end; column++) {
            field[at + place(column)] = values[from + column];
        }
    }

    /** Copies a field's unknowns into {@code unknowns}, and returns that. */
    public double[] read(double[] field, double[] unknowns) {
        if (tail != null) {
            tail.read(field, unknowns);
        }
        if (places == null) {
            System.arraycopy(field, origin, unknowns, 0, size);
            return unknowns;
        }
        for (int row = 0; row < rows; row++) {
            readRow(field, rowStart(row), unknowns, row * columns - skipped);
        }
        return unknowns;
    }

    /** A field's unknowns, as a new vector. */
    public double[] read(double[] field) {
        return read(field, new double[tail == null ? size : tail.lines().size()]);
    }

    private void readRow(double[] field, int at, double[] values, int to) {
        int end = Math.min(columns, size - to);
        for (int column = Math.max(0, -to); column < end; column++) {
            values[to + column] = field[at + place(column)];
        }
    }

    /** The unknowns in the order of their rows. */
    public int[] byRow(int[] unknowns) {
        int[] filled = firstInRow(unknowns);
        int[] sorted = new int[unknowns.length];
        for (int unknown : unknowns) {
            sorted[filled[row(unknown)]++] = unknown;
        }
        return sorted;
    }

    /**
     * For unknowns sorted {@link #byRow}, the position of the first in each row or beyond it, with one more for the
     * end.
     */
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

    /** Takes a stretch of a field. */
    @FunctionalInterface
    public interface StretchConsumer {
        /** Takes the places [start, end). */
        void accept(int start, int end);
    }
}
