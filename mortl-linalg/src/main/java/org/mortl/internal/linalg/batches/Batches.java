package org.mortl.internal.linalg.batches;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mortl.internal.linalg.kernels.Aligned;

/**
 * Elements of n × n points, taken a batch at a time. A value at each point is stored batch after batch, then point
 * after point, with the batch's elements side by side.
 */
public final class Batches {
    /** Batches of low degree are wider, so that each field of a batch has about this many groups of values. */
    private static final int POINTS_IN_NARROWEST = 25;

    final int n;
    final int components;
    final int elements;

    /** The elements in a batch, and the values in one of its fields. */
    final int width;

    final int length;

    /** The derivative along a line, and its transpose, row after row. */
    final double[] slopes;

    final double[] transposed;

    private final int size;
    private final int[] unknowns;
    private final Moves[] moves;

    /** For each batch, the least unknown of it and all later ones; and one past the greatest of it and all earlier. */
    private final int[] firstFrom;

    private final int[] endUpTo;
    private final int bandwidth;
    private final int span;

    /** From each element's unknowns, component after component, with a negative number for a point that has none. */
    public Batches(double[][] slopes, int components, int size, int[] unknowns) {
        this.components = components;
        this.size = size;
        this.unknowns = unknowns;
        n = slopes.length;
        this.slopes = Stream.of(slopes).flatMapToDouble(Arrays::stream).toArray();
        transposed =
                IntStream.range(0, n * n).mapToDouble(k -> slopes[k % n][k / n]).toArray();
        elements = unknowns.length / (components * n * n);
        width = BatchKernels.GROUP * Math.max(1, POINTS_IN_NARROWEST / (n * n));
        length = width * n * n;
        int count = (elements + width - 1) / width;
        moves = new Moves[count * components];
        Arrays.setAll(moves, k -> Moves.of(unknownsIn(k / components, k % components), n));
        firstFrom = new int[count + 1];
        endUpTo = new int[count];
        Arrays.fill(firstFrom, size);
        int widest = 0;
        for (int element = 0; element < elements; element++) {
            int least = size;
            int greatest = -1;
            for (int k = element * components * n * n; k < (element + 1) * components * n * n; k++) {
                least = unknowns[k] < 0 ? least : Math.min(least, unknowns[k]);
                greatest = Math.max(greatest, unknowns[k]);
            }
            widest = Math.max(widest, greatest - least);
            firstFrom[element / width] = Math.min(firstFrom[element / width], least);
            endUpTo[element / width] = Math.max(endUpTo[element / width], greatest + 1);
        }
        bandwidth = widest;
        for (int batch = 1; batch < count; batch++) {
            endUpTo[batch] = Math.max(endUpTo[batch], endUpTo[batch - 1]);
            firstFrom[count - 1 - batch] = Math.min(firstFrom[count - 1 - batch], firstFrom[count - batch]);
        }
        span = IntStream.range(0, count)
                .map(batch -> Math.max(endUpTo[batch], firstFrom[batch + 1]) - (batch == 0 ? 0 : firstFrom[batch]))
                .max()
                .orElse(size);
    }

    /** The number of unknowns. */
    public int size() {
        return size;
    }

    /** How far apart two unknowns of one element may be. */
    public int bandwidth() {
        return bandwidth;
    }

    /** Refuses a vector of another size, since the kernels check no bounds. */
    public void requireLength(double[] vector) {
        if (vector.length < size) {
            throw new IllegalArgumentException(vector.length + " values for " + size + " unknowns");
        }
    }

    /** The most rows that are begun and not complete at one time. */
    int span() {
        return span;
    }

    int count() {
        return endUpTo.length;
    }

    Moves moves(int batch, int component) {
        return moves[batch * components + component];
    }

    int unknown(int element, int component, int point) {
        return unknowns[(element * components + component) * n * n + point];
    }

    /** No batch from this one on has an unknown below the result. */
    int firstFrom(int batch) {
        return firstFrom[batch];
    }

    /** No batch up to this one has an unknown at or above the result. */
    int endUpTo(int batch) {
        return endUpTo[batch];
    }

    /** An array of zeros, with one value at each point. */
    double[] allocate() {
        return Aligned.array(Math.multiplyExact(count(), length));
    }

    /** Where a batch begins in such an array. */
    int start(int batch) {
        return Aligned.START + batch * length;
    }

    /** Where an element's point lies in such an array. */
    int place(int element, int point) {
        return start(element / width) + point * width + element % width;
    }

    /** Such an array, from values that go element after element. */
    double[] laidOut(IntToDoubleFunction values) {
        double[] laid = allocate();
        for (int element = 0; element < elements; element++) {
            for (int point = 0, place = place(element, 0); point < n * n; point++, place += width) {
                laid[place] = values.applyAsDouble(element * n * n + point);
            }
        }
        return laid;
    }

    private int[] unknownsIn(int batch, int component) {
        int[] own = new int[length];
        for (int lane = 0; lane < width; lane++) {
            int element = batch * width + lane;
            for (int point = 0; point < n * n; point++) {
                own[point * width + lane] = element < elements ? unknown(element, component, point) : -1;
            }
        }
        return own;
    }
}
