package org.mortl.internal.linalg.sparse;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mortl.api.SparseVector;
import org.mortl.internal.linalg.kernels.Kernels;
import org.mortl.internal.linalg.kernels.Vectors;

/** A diagonal matrix: a lumped mass, stored whole, or a boundary term, stored by the few rows it touches. */
public final class Diagonal implements Matrix {
    private final int size;
    private final int @Nullable [] support;
    private final double[] values;

    private Diagonal(int size, int @Nullable [] support, double[] values) {
        this.size = size;
        this.support = support;
        this.values = values;
    }

    /** The matrix with this diagonal. */
    public static Diagonal of(double[] values) {
        return new Diagonal(values.length, null, values);
    }

    /** The matrix whose diagonal is zero but for the given entries. */
    public static Diagonal of(int size, SparseVector entries) {
        return new Diagonal(size, entries.indices(), entries.values());
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public void forEachEntry(EntryConsumer consumer) {
        for (int k = 0; k < values.length; k++) {
            int row = support == null ? k : support[k];
            consumer.accept(row, row, values[k]);
        }
    }

    @Override
    public void apply(double[] x, int from, int to, double[] out, int at) {
        if (support == null) {
            Kernels.ACTIVE.multiply(values, x, from, out, at, to - from);
            return;
        }
        Arrays.fill(out, at, at + to - from, 0);
        for (int k = firstAtOrAfter(support, from); k < support.length && support[k] < to; k++) {
            out[at + support[k] - from] = values[k] * x[support[k]];
        }
    }

    @Override
    public double[] diagonal() {
        return support == null ? values : Matrix.super.diagonal();
    }

    /** Adds {@code weight} times rows [from, to) of the diagonal to {@code out}, from its start. */
    public void addTo(double weight, int from, int to, double[] out) {
        if (support == null) {
            Vectors.addScaled(weight, values, from, out, 0, to - from);
            return;
        }
        for (int k = firstAtOrAfter(support, from); k < support.length && support[k] < to; k++) {
            out[support[k] - from] += weight * values[k];
        }
    }

    /** The matrix of the first {@code count} rows. */
    public Diagonal head(int count) {
        if (support == null) {
            return of(Arrays.copyOf(values, count));
        }
        int end = firstAtOrAfter(support, count);
        return new Diagonal(count, Arrays.copyOf(support, end), Arrays.copyOf(values, end));
    }

    /** The entries, if only some rows are stored. */
    public Optional<SparseVector> sparse() {
        return Optional.ofNullable(support).map(rows -> new SparseVector(rows, values));
    }

    private static int firstAtOrAfter(int[] sorted, int value) {
        int found = Arrays.binarySearch(sorted, value);
        return found < 0 ? -found - 1 : found;
    }
}
