package org.mortl.internal.linalg.batches;

import java.util.Arrays;
import org.mortl.internal.linalg.kernels.Aligned;

/** The rows of a product that are still being summed. They slide through a short array, which stays in the cache. */
final class SlidingSums {
    private static final ThreadLocal<double[]> SPACE = ThreadLocal.withInitial(() -> new double[0]);

    final double[] values;
    private final int capacity;

    /** The rows [first, end) are in use, from the array's start on. */
    private int first;

    private int end;

    /** Sums of zero from row {@code first} on, of which at most twice {@code span} are needed at once. */
    SlidingSums(int first, int span) {
        this.first = first;
        end = first;
        capacity = 4 * (span + 2 * Aligned.LINE);
        if (SPACE.get().length < Aligned.START + capacity) {
            SPACE.set(Aligned.array(capacity));
        }
        values = SPACE.get();
    }

    /** Where row 0 would lie. */
    int origin() {
        return Aligned.START - first;
    }

    /** Makes the rows up to {@code to} ready. Those below {@code from} are no longer needed. */
    void reach(int from, int to) {
        if (to - first > capacity) {
            int kept = first + (Math.min(from, end) - first) / Aligned.LINE * Aligned.LINE;
            System.arraycopy(values, origin() + kept, values, Aligned.START, end - kept);
            first = kept;
        }
        if (to > end) {
            Arrays.fill(values, origin() + end, origin() + to, 0);
            end = to;
        }
    }
}
