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

    /** Lines of a tile. */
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
     * x[xAt + j] += sign Σᵢ a[at + j stride + i] y[yAt + i], for j below count. Zeros must follow in y, and the first
     * 4 {@link Aligned#LINE} values of x are scratch space.
     */
    void addDots(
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

    /** For each of {@code count} lines from {@code first} on, adds a tile's length of the product to its target. */
    void addTile(Product product, int vectorsAt, int scalarsAt, int first, int count, int targetAt);

    /**
     * A matrix product, to be taken tile by tile. Line j of a tile is sign Σₖ scalars[k scalarStep + j scalarLine]
     * vectors[k vectorStep + …], for k below depth, and its target begins at lines[j] targetLine.
     *
     * @param sign 1 or −1
     * @param depth the number of terms
     * @param vectors the factor that is read along the lines
     * @param vectorStep from term to term in it
     * @param scalars the factor that is read across the lines
     * @param scalarStep from term to term in it
     * @param scalarLine from line to line in it
     * @param target what the product is added to
     * @param lines which line of the target each line of the product is
     * @param targetLine from line to line in the target
     */
    record Product(
            double sign,
            int depth,
            double[] vectors,
            int vectorStep,
            double[] scalars,
            int scalarStep,
            int scalarLine,
            double[] target,
            int[] lines,
            int targetLine) {}
}
