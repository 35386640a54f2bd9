package org.mortl.internal.linalg.sparse;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.mortl.internal.linalg.kernels.Kernels;
import org.mortl.internal.linalg.kernels.Vectors;

/** A symmetric matrix with few nonzero diagonals, however far apart: an operator on a grid. */
public final class Banded implements Matrix {
    private final int size;
    private final Map<Integer, double[]> upper;
    private final Kernels.Taps taps;
    private final int reach;

    private Banded(int size, Map<Integer, double[]> upper) {
        this.size = size;
        this.upper = upper;
        int[] shifts = upper.keySet().stream()
                .flatMapToInt(offset -> IntStream.of(-offset, offset))
                .distinct()
                .sorted()
                .toArray();
        taps = new Kernels.Taps(
                Arrays.stream(shifts)
                        .mapToObj(shift -> upper.get(Math.abs(shift)))
                        .toArray(double[][]::new),
                Arrays.stream(shifts).map(shift -> Math.min(shift, 0)).toArray(),
                shifts);
        reach = Arrays.stream(shifts).max().orElse(0);
    }

    /** The matrix with these {@link #upper} diagonals. */
    public static Banded of(int size, Map<Integer, double[]> upper) {
        return new Banded(size, new TreeMap<>(upper));
    }

    @Override
    public int size() {
        return size;
    }

    /** By offset, the diagonals whose element i is the entry (i, i + offset); not to be changed. */
    public Map<Integer, double[]> upper() {
        return upper;
    }

    @Override
    public void forEachEntry(EntryConsumer consumer) {
        upper.forEach((offset, band) -> {
            for (int row = 0; row + offset < size; row++) {
                if (band[row] != 0) {
                    consumer.accept(row, row + offset, band[row]);
                    if (offset != 0) {
                        consumer.accept(row + offset, row, band[row]);
                    }
                }
            }
        });
    }

    @Override
    public void apply(double[] x, int from, int to, double[] out, int at) {
        int innerFrom = Math.min(to, Math.max(from, reach));
        int innerTo = Math.max(innerFrom, Math.min(to, size - reach));
        applyClipped(x, from, innerFrom, out, at);
        Kernels.ACTIVE.applyBands(taps, x, innerFrom, out, at + innerFrom - from, innerTo - innerFrom);
        applyClipped(x, innerTo, to, out, at + innerTo - from);
    }

    private void applyClipped(double[] x, int from, int to, double[] out, int at) {
        Arrays.fill(out, at, at + to - from, 0);
        for (int k = 0; from < to && k < taps.shifts().length; k++) {
            int shift = taps.shifts()[k];
            int first = Math.max(from, -shift);
            int length = Math.min(to, size - shift) - first;
            Kernels.ACTIVE.addProduct(
                    taps.bands()[k], first + taps.bandShifts()[k], x, first + shift, out, at + first - from, length);
        }
    }

    /** Collects the diagonals of a banded matrix. */
    public static final class Builder {
        private final int size;
        private final Map<Integer, double[]> upper = new TreeMap<>();

        /** Begins with a matrix of zeros. */
        public Builder(int size) {
            this.size = size;
        }

        /** The diagonal to fill in whose element i is the entry (i, i + offset), and (i + offset, i). */
        public double[] band(int offset) {
            return upper.computeIfAbsent(offset, unused -> new double[size]);
        }

        void add(double weight, Matrix matrix) {
            if (matrix instanceof Diagonal diagonal) {
                diagonal.addTo(weight, 0, size, band(0));
            } else {
                Banded banded = matrix instanceof Kronecker kronecker ? kronecker.banded() : (Banded) matrix;
                banded.upper.forEach((offset, values) -> Vectors.addScaled(weight, values, band(offset)));
            }
        }

        /** The finished matrix. */
        public Banded build() {
            return new Banded(size, upper);
        }
    }
}
