package org.mortl.internal.linalg.lines;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.mortl.internal.linalg.kernels.Aligned;
import org.mortl.internal.linalg.kernels.LineKernels;

/** Multiplies by a {@link LineMatrix}, a batch of lines at a time. Any number of threads may share it. */
public final class LineProduct {
    private static final ThreadLocal<double[][]> BATCHES =
            ThreadLocal.withInitial(() -> new double[2][Aligned.START + LineKernels.BATCH * LineKernels.STRIDE]);

    private final int length;
    private final Across[] matrices;
    private final LineKernels.Sums[] sums;

    /** The product that gives the lines in some order, of an array that has each unknown at {@code index}. */
    public LineProduct(LineMatrix matrix, int[] order, IntUnaryOperator index) {
        length = matrix.lines().length();
        matrices = matrix.terms().keySet().toArray(Across[]::new);
        sums = matrix.terms().values().stream()
                .map(rows -> matrix.lines()
                        .sums(Arrays.stream(order).mapToObj(rows::get).toList(), index))
                .toArray(LineKernels.Sums[]::new);
    }

    /** Where one line of a batch begins. */
    public static int start(int line) {
        return Aligned.START + line * LineKernels.STRIDE;
    }

    /** Shows the product's lines with positions [from, to) in the order to the consumer. */
    public void multiply(double[] x, int from, int to, BatchConsumer consumer) {
        double[][] batches = BATCHES.get();
        for (int first = from; first < to; first += LineKernels.BATCH) {
            int count = Math.min(LineKernels.BATCH, to - first);
            Arrays.fill(batches[1], 0, start(count), 0);
            for (int term = 0; term < matrices.length; term++) {
                LineKernels.ACTIVE.combine(sums[term], first, count, x, batches[0], length);
                matrices[term].addProducts(batches[0], batches[1], count);
            }
            consumer.accept(batches[1], first, count);
        }
    }

    /** Takes a batch of the product's lines, which is then reused. */
    @FunctionalInterface
    public interface BatchConsumer {
        /** Takes {@code count} lines, from position {@code first} in the order. */
        void accept(double[] batch, int first, int count);
    }
}
