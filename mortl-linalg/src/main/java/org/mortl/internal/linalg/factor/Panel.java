package org.mortl.internal.linalg.factor;

import java.util.Arrays;
import org.mortl.internal.linalg.kernels.Aligned;
import org.mortl.internal.linalg.kernels.FrontKernels;

/**
 * Consecutive columns of a unit lower triangular factor, which share their rows. They lie in strips of four, each row
 * by row from its diagonal down, so that a substitution reads memory in one run. Only what lies below the diagonal is
 * not zero. The last strip is filled up with columns of the identity.
 *
 * @param width the number of columns
 * @param height the number of rows
 * @param rows the rows, of which the first {@code width} are the columns' own; a strip that lacks some has a spare row,
 * numbered after all others
 * @param values strip after strip; of each the real parts, then any imaginary ones
 * @param start where they begin
 */
record Panel(int width, int height, int[] rows, double[] values, int start) {
    /** Wide enough for updates to run at the speed of a matrix product. */
    static final int WIDEST = 64;

    static final int STRIP = FrontKernels.TILE_LINES;

    /** The values that one part has in the strips before a column, which begins a strip. */
    static int valuesBefore(int column, int rows) {
        return column * rows - column * (column - STRIP) / 2;
    }

    /** The sign of the product of part p with part q, which belongs to part p ^ q. Part 1 is the imaginary one. */
    static double sign(int p, int q) {
        return 1 - 2 * (p & q);
    }

    /** Where one of the parts of the strip that begins with a column lies. */
    int at(int column, int part, int parts) {
        return start + parts * valuesBefore(column, rows.length) + part * STRIP * (rows.length - column);
    }

    /** The column with which the last strip begins. */
    int lastStrip() {
        return (width - 1) / STRIP * STRIP;
    }

    /** Stores panels one after another in long arrays, so that the processor can read ahead from each to the next. */
    static final class Shelf {
        private static final int LONGEST = 1 << 18;

        private double[] values = {};
        private int used;

        /** A panel of zeros on these rows; {@code spare} fills up their list. */
        Panel add(int width, int[] rows, int from, int to, int spare, int parts) {
            int columns = Aligned.roundUp(width, STRIP);
            int[] own = Arrays.copyOfRange(rows, from, Math.max(to, from + columns));
            Arrays.fill(own, to - from, own.length, spare);
            int length = parts * valuesBefore(columns, own.length);
            if (length > LONGEST / 16) {
                return new Panel(width, to - from, own, new double[length], 0);
            }
            if (used + length > values.length) {
                values = new double[Math.min(LONGEST, 2 * values.length + length)];
                used = 0;
            }
            used += length;
            return new Panel(width, to - from, own, values, used - length);
        }
    }
}
