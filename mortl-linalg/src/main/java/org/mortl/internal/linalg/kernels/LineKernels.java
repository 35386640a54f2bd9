package org.mortl.internal.linalg.kernels;

/**
 * The innermost loops on a batch of short lines of values, once on the Vector API and once in plain Java. A line's
 * length is a whole number of cache lines, and a batch keeps its lines {@link #STRIDE} apart from {@link
 * Aligned#START}.
 */
public interface LineKernels {
    /** The set in use. */
    LineKernels ACTIVE = Backend.VECTOR ? new VectorLineKernels() : new ScalarLineKernels();

    /** The longest line. */
    int LONGEST = 64;

    /** From line to line of a batch: an odd number of cache lines. */
    int STRIDE = LONGEST + Aligned.LINE;

    /** The most lines of a batch. A product may work on all of them, whatever their count. */
    int BATCH = 16;

    /** Writes the sums with numbers [from, from + count) of the lines in x to a batch. */
    void combine(Sums sums, int from, int count, double[] x, double[] batch, int length);

    /**
     * Adds a matrix times each line of a batch to another. Its columns follow each other from {@link Aligned#START}.
     */
    void addProducts(double[] columns, double[] batch, double[] out, int count, int length);

    /** Likewise for a diagonal matrix. */
    void addScaled(double[] diagonal, double[] batch, double[] out, int count, int length);

    /**
     * next = a current + b previous + s batch, rounded to the precision of {@code floor}, on consecutive lines from
     * {@code at} on. From {@code factorsAt} on, each line has its a, its b and its s.
     */
    void advance(
            double[] factors,
            int factorsAt,
            double[] batch,
            Levels levels,
            double floor,
            int at,
            int count,
            int length);

    /**
     * Weighted sums of lines, each of which keeps its first value apart from the others.
     *
     * @param starts each sum's first term, with one more for the end
     * @param weights those of the terms
     * @param lines where each term's line begins; what lies just there is not used
     * @param feet where its first value lies
     */
    record Sums(int[] starts, double[] weights, int[] lines, int[] feet) {}
}
