package org.mortl.internal.linalg.factor;

/**
 * Consecutive columns of a unit lower triangular factor, which share their rows. Only what lies below the diagonal
 * counts.
 *
 * @param width the number of columns
 * @param rows the rows, of which the first {@code width} are the columns' own
 * @param values column after column; all real parts, then any imaginary ones, then a cache line of zeros
 */
record Panel(int width, int[] rows, double[] values) {
    /** Wide enough for updates to run at the speed of a matrix product. */
    static final int WIDEST = 64;

    /** From an entry's real part to its imaginary part. */
    int plane() {
        return width * rows.length;
    }

    /** The sign of the product of part p with part q, which belongs to part p ^ q. Part 1 is the imaginary one. */
    static double sign(int p, int q) {
        return 1 - 2 * (p & q);
    }
}
