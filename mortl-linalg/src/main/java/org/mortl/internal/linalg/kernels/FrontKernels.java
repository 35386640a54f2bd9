package org.mortl.internal.linalg.kernels;

/**
 * The innermost loops of sparse factorisations and substitutions. Lengths are rounded up to whole vectors, so every
 * array needs room for {@link Aligned#LINE} more values.
 */
public interface FrontKernels {
    /** The set in use. */
    FrontKernels ACTIVE = Backend.VECTOR ? new VectorFrontKernels() : new ScalarFrontKernels();

    /** Consecutive values in each line of a tile. */
    int TILE_LENGTH = 2 * Math.max(2, Kernels.ACTIVE.lanes());

    /** Lines of a tile, and columns of a strip. */
    int TILE_LINES = 4;

    /** y[yAt + i] += sign Σⱼ a[at + j stride + i] x[xAt + j], for j below count. What follows in y is spoilt. */
    void addColumns(
            double sign,
            double[] a,
            int at,
            int stride,
            int count,
            double[] x,
            int xAt,
            double[] y,
            int yAt,
            int length);

    /**
     * To line j of the tile at {@code to}, adds Σₖ scalars[scalarsAt + k TILE_LINES + j] vectors[vectorsAt + k
     * TILE_LENGTH + …], for k below depth.
     */
    void addTile(
            double[] vectors,
            int vectorsAt,
            double[] scalars,
            int scalarsAt,
            int depth,
            double[] target,
            int to,
            int stride);

    /**
     * Adds the strip times its columns' lines to its later rows' lines. Line r is a tile's length of x, from r line on,
     * plus {@code from} where it is read or {@code to} where it is added to.
     */
    void spread(double sign, Strip strip, double[] x, int line, int from, int to);

    /** The transpose of {@link #spread}. */
    void collect(double sign, Strip strip, double[] x, int line, int from, int to);

    /**
     * Four columns of a triangular factor, row by row.
     *
     * @param values four for each row, from {@code at} on
     * @param rows its rows, from {@code first} on; the first four are the columns' own
     * @param top the first of the later rows that take part in a product
     * @param bottom the end of those
     */
    record Strip(double[] values, int at, int[] rows, int first, int top, int bottom) {}
}
