package org.mortl.internal.linalg.batches;

/** A way to multiply by a sum of forms. A row's value does not depend on which rows are asked for. */
public interface RowProduct {
    /** The faster way. Stored entries win only where each row has few. */
    static RowProduct of(PointFactors factors) {
        int n = factors.batches.n;
        boolean few = n == 2 || (n < BatchKernels.FUSED_POINTS && factors.isMostlyAlongLines());
        return few ? new SlicedProduct(factors) : new BatchProduct(factors);
    }

    /**
     * Hands over rows [from, to) of the product with x, which begins at {@code origin}. If {@code from} is a whole
     * number of cache lines, so is each cut between the pieces. Rows past the last are zero.
     */
    void multiply(double[] x, int origin, int from, int to, Rows rows);

    /** The number of stored values that a product reads, for each unknown. */
    int valuesPerUnknown();

    /** Whether a product does work for rows beyond both ends of those asked for, so that long stretches pay. */
    boolean overshoots();

    /** Takes the rows of a product as soon as they are complete, while they are in the cache. */
    @FunctionalInterface
    interface Rows {
        /** Takes rows [from, to), which begin at {@code sums[at]}. */
        void take(double[] sums, int at, int from, int to);
    }
}
