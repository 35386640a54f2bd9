package org.mortl.internal.linalg.dense;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.mortl.api.SparseVector;
import org.mortl.internal.linalg.kernels.Aligned;
import org.mortl.internal.linalg.kernels.Kernels;
import org.mortl.internal.linalg.kernels.Vectors;

/**
 * A small dense matrix, laid out for taking combinations of its rows, which is all that a reduced model does with one.
 * Vectors along a row are padded with zeros to {@link #padded} values.
 */
public final class Rows {
    /** What the kernel takes in one pass. */
    static final int RUN = 16;

    private final int count;
    private final int length;
    private final int stride;
    private final double[] values;

    /** So many rows of zeros. */
    public Rows(int count, int length) {
        this.count = count;
        this.length = length;
        stride = padded(length);
        values = Aligned.array(Math.multiplyExact(count, stride));
    }

    /** A copy of the rows, each cut or filled with zeros to one length. */
    public static Rows of(List<double[]> rows, int length) {
        Rows copy = new Rows(rows.size(), length);
        for (int k = 0; k < rows.size(); k++) {
            System.arraycopy(rows.get(k), 0, copy.values, copy.at(k), Math.min(length, rows.get(k).length));
        }
        return copy;
    }

    /** A multiple of the identity. */
    public static Rows identity(int size, double factor) {
        Rows identity = new Rows(size, size);
        IntStream.range(0, size).forEach(k -> identity.values[identity.at(k) + k] = factor);
        return identity;
    }

    /** A square complex matrix as a real one of twice the size: the rows (R, I), and then the rows (−I, R). */
    public static Rows ofComplex(Rows real, Rows imaginary) {
        int size = real.count;
        Rows both = new Rows(2 * size, 2 * size);
        for (int k = 0; k < size; k++) {
            System.arraycopy(real.values, real.at(k), both.values, both.at(k), size);
            System.arraycopy(imaginary.values, real.at(k), both.values, both.at(k) + size, size);
            Vectors.addScaled(-1, imaginary.values, real.at(k), both.values, both.at(size + k), size);
            System.arraycopy(real.values, real.at(k), both.values, both.at(size + k) + size, size);
        }
        return both;
    }

    /** The length of the array that holds a vector of {@code length}. */
    public static int padded(int length) {
        return Aligned.roundUp(length, RUN);
    }

    /** The number of rows. */
    public int count() {
        return count;
    }

    /** The length of each. */
    public int length() {
        return length;
    }

    /** A copy of one row, padded. */
    public double[] row(int k) {
        return Arrays.copyOfRange(values, at(k), at(k + 1));
    }

    /** A copy of all rows, unpadded. */
    public double[][] toArrays() {
        return IntStream.range(0, count)
                .mapToObj(k -> Arrays.copyOfRange(values, at(k), at(k) + length))
                .toArray(double[][]::new);
    }

    /** Sets all entries to zero. */
    public void clear() {
        Arrays.fill(values, 0);
    }

    /** Adds a multiple of another matrix whose rows are as long, to as many rows as both have. */
    public void add(double factor, Rows other) {
        if (other.stride != stride) {
            throw new IllegalArgumentException("rows of " + other.length + " values, not " + length);
        }
        if (factor != 0) {
            Vectors.addScaled(factor, other.values, at(0), values, at(0), Math.min(count, other.count) * stride);
        }
    }

    /** Adds Σₖ weights[first + k] row k to a padded vector. */
    public void addCombination(double[] weights, int first, double[] out) {
        Objects.checkFromIndexSize(0, stride, out.length);
        Kernels.ACTIVE.addRows(values, at(0), stride, weights, first, count, out, 0, stride);
    }

    /** Adds a combination of a few rows, times a factor, to a vector. */
    public void addCombination(double factor, SparseVector weights, double[] out) {
        for (int k = 0; k < weights.indices().length; k++) {
            Vectors.addScaled(
                    factor * weights.values()[k],
                    values,
                    at(Objects.checkIndex(weights.indices()[k], count)),
                    out,
                    0,
                    length);
        }
    }

    /** Its first rows, each cut short. */
    public Rows leading(int rows, int columns) {
        Rows cut = new Rows(rows, columns);
        for (int k = 0; k < rows; k++) {
            System.arraycopy(values, at(k), cut.values, cut.at(k), columns);
        }
        return cut;
    }

    /** Σₖ weights[k] row k, padded. */
    public double[] combination(double[] weights) {
        double[] out = new double[stride];
        addCombination(weights, 0, out);
        return out;
    }

    int at(int row) {
        return Aligned.START + row * stride;
    }

    double[] values() {
        return values;
    }
}
