package org.mortl.internal.linalg.batches;

import org.mortl.internal.linalg.kernels.Backend;
import org.mortl.internal.linalg.kernels.Kernels;
import org.mortl.internal.linalg.kernels.Levels;

/**
 * The innermost loops on a batch of elements, once on the Vector API and once in plain Java. A batch keeps a field
 * point after point, with the elements side by side, so that each lane works on one element.
 */
public interface BatchKernels {
    /** The set in use. */
    BatchKernels ACTIVE = Backend.VECTOR ? new VectorBatchKernels() : new ScalarBatchKernels();

    /** The values that move together between a vector of unknowns and a batch. */
    int RUN = Backend.VECTOR ? Kernels.ACTIVE.lanes() : 4;

    /** A batch holds a multiple of this many elements. */
    int GROUP = 4 * RUN;

    /** The points along a line for which there is {@link #thereAndBack}: those of degree 4, the usual one. */
    int FUSED_POINTS = 5;

    /** For each pair (i, k) in {@code runs}, copies a run from x[origin + i] to work[at + k]. */
    void gather(int[] runs, double[] x, int origin, double[] work, int at);

    /** For each pair (i, k) in {@code runs}, adds a run from work[at + k] to sum[origin + i]. */
    void scatter(int[] runs, double[] work, int at, double[] sum, int origin);

    /**
     * Multiplies each line of n values, {@code stride} apart, by an n × n matrix, among the {@code length} values from
     * {@code in} on. The products go to the same places from {@code out} on, or are added to them. The matrix is given
     * row after row, and must change its sign when it is turned by half a turn, as a derivative's does.
     */
    void alongLines(double[] matrix, int n, int stride, double[] work, int in, int out, int length, boolean add);

    /**
     * Dᵀ F D along each line of a batch of one group, with F diagonal from f[at] on. It writes the products along ξ,
     * or else adds those along η.
     */
    void thereAndBack(double[] matrix, double[] f, int at, boolean alongEta, double[] work, int in, int out);

    /** work[out + i] = f[at + i] work[a + i], or that is added. */
    void product(double[] f, int at, double[] work, int a, int out, int length, boolean add);

    /** work[out + i] = f[at + i] work[a + i] + g[at + i] work[b + i], or that is added. */
    void products(double[] f, double[] g, int at, double[] work, int a, int b, int out, int length, boolean add);

    /**
     * next = 2 current − previous + scale · sum on [from, to), rounded to the precision of {@code floor}. The sums
     * begin at {@code at}, and the length is a multiple of a cache line's. */
    void advance(double[] scale, double[] sum, int at, Levels levels, double floor, int from, int to);

    /**
     * Writes the products of x, which begins at {@code origin}, with groups [from, to) of the slices, from out[at] on.
     */
    void multiplySlices(Slices slices, int from, int to, double[] x, int origin, double[] out, int at);

    /**
     * Pieces of a matrix's diagonals, each through one group of rows.
     *
     * @param firstTap where each group's pairs begin
     * @param taps pairs of a slice's first column and the place of its entries
     * @param values those entries
     * @param alike where each slice of a group has one value throughout, how many groups from it on have those same
     * diagonals; otherwise 0
     */
    record Slices(int[] firstTap, int[] taps, double[] values, int[] alike) {}
}
