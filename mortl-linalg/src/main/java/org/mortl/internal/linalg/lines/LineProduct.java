package org.mortl.internal.linalg.lines;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.mortl.internal.linalg.kernels.Aligned;
import org.mortl.internal.linalg.kernels.LineKernels;

/** Multiplies by a {@link LineMatrix}, a batch of lines at a time. Any number of threads may share it. */
public final class LineProduct {
    private static final ThreadLocal<double[][]> BATCHES =
            ThreadLocal.withInitial(() -> new double[2][start(LineKernels.GROUP)]);

    private final int[] groups;
    private final Across[] matrices;
    private final LineKernels.Sums[] sums;

    /**
     * The product that gives the lines in some order, of an array that has each unknown at {@code index}.
     *
     * @param cuts positions in the order that no batch crosses, from 0 to the end
     */
    public LineProduct(LineMatrix matrix, int[] order, int[] cuts, IntUnaryOperator index) {
        int[] firsts = LineSet.groups(cuts);
        groups = firsts;
        // A diagonal matrix comes first, as it is quickest where it need not be added.
        matrices = matrix.terms().keySet().stream()
                .sorted(Comparator.comparing(across -> !across.isDiagonal()))
                .toArray(Across[]::new);
        sums = Stream.of(matrices)
                .map(across -> Objects.requireNonNull(matrix.terms().get(across)))
                .map(rows -> matrix.lines()
                        .sums(Arrays.stream(order).mapToObj(rows::get).toList(), firsts, index))
                .toArray(LineKernels.Sums[]::new);
    }

    /** Where one line of a batch begins. */
    public static int start(int line) {
        return Aligned.START + line * LineKernels.STRIDE;
    }

    /** Shows the product to the consumer, in the batches that hold positions [from, to) of the order. */
    public void multiply(double[] x, int from, int to, BatchConsumer consumer) {
        double[][] batches = BATCHES.get();
        if (matrices.length == 0) {
            Arrays.fill(batches[0], 0);
        }
        int found = Arrays.binarySearch(groups, from);
        for (int group = found < 0 ? -found - 2 : found; from < to && groups[group] < to; group++) {
            for (int term = 0; term < matrices.length; term++) {
                matrices[term].multiply(sums[term], group, x, batches[0], term > 0, batches[1]);
            }
            consumer.accept(batches[0], groups[group], groups[group + 1] - groups[group]);
        }
    }

    /** Takes a batch of the product's lines, which is then reused. */
    @FunctionalInterface
    public interface BatchConsumer {
        /** Takes {@code count} lines, from position {@code first} in the order. */
        void accept(double[] batch, int first, int count);
    }
}
