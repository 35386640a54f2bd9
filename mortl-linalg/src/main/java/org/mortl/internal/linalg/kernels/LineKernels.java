package org.mortl.internal.linalg.kernels;

/**
 * The innermost loops on a batch of short lines of values, once on the Vector API and once in plain Java. A line's
 * length is a whole number of cache lines. A batch keeps its lines {@link #STRIDE} apart, and like the other arrays
 * that are no fields it begins at {@link Aligned#START}.
 */
public interface LineKernels {
    /** The set in use. */
    LineKernels ACTIVE = Backend.VECTOR ? new VectorLineKernels() : new ScalarLineKernels();

    /** The shortest line. */
    int SHORTEST = 2 * Aligned.LINE;

    /** The longest. */
    int LONGEST = 64;

    /** From line to line of a batch: an odd number of cache lines. */
    int STRIDE = LONGEST + Aligned.LINE;

    /** The lines of a batch. */
    int GROUP = 4;

    /** Writes one group of sums of the lines in x, times a diagonal matrix, to a batch. */
    void combine(Sums sums, int group, double[] x, double[] diagonal, double[] batch, int length);

    /** The same without the matrix, for a group in which each sum is a multiple of one line of its own. */
    void scale(Sums sums, int group, double[] x, double[] batch, int length);

    /** Adds a matrix, given column after column, times each line of a batch to another. */
    void addProducts(double[] columns, double[] batch, double[] out, int length);

    /**
     * next = previous + factors (current − previous + batch), rounded to the precision of {@code floor}, on some
     * consecutive lines of a field from {@code at} on.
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
     * Groups of weighted sums of lines. A line keeps its first value apart from the others.
     *
     * @param starts each group's first term, with one more for the end
     * @param weights those of each term in each sum of its group
     * @param lines where each term's line begins; what lies just there is not used
     * @param feet where its first value lies
     * @param apart whether each sum has one term, of a line that no other of its group has
     */
    record Sums(int[] starts, double[] weights, int[] lines, int[] feet, boolean apart) {}
}
