package org.mortl.internal.linalg.sparse;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mortl.internal.linalg.kernels.Vectors;

/**
 * Kx ⊗ Wz + Wx ⊗ Kz with banded K and diagonal W: a stiffness of constant coefficient on a rectangular grid, numbered
 * x fastest. It takes no room, and time steps on it run as one sweep over the rows.
 */
public final class Kronecker implements Matrix {
    public final Factor x;
    public final Factor z;
    private volatile @Nullable Banded banded;

    /** The matrix with these factors. */
    public Kronecker(Factor x, Factor z) {
        this.x = x;
        this.z = z;
    }

    @Override
    public int size() {
        return x.size() * z.size();
    }

    @Override
    public void forEachEntry(EntryConsumer consumer) {
        banded().forEachEntry(consumer);
    }

    @Override
    public void apply(double[] vector, int from, int to, double[] out, int at) {
        banded().apply(vector, from, to, out, at);
    }

    @Override
    public double[] absoluteRowSums() {
        double[] sums = new double[size()];
        double[] alongX = x.absoluteRowSums();
        double[] alongZ = z.absoluteRowSums();
        for (int row = 0; row < z.size(); row++) {
            Vectors.addScaled(z.weights()[row], alongX, 0, sums, row * x.size(), x.size());
            Vectors.addScaled(alongZ[row], x.weights(), 0, sums, row * x.size(), x.size());
        }
        return sums;
    }

    /** The same matrix by its diagonals, made when first needed. */
    public Banded banded() {
        Banded known = banded;
        if (known == null) {
            Banded.Builder builder = new Banded.Builder(size());
            int columns = x.size();
            for (int row = 0; row < z.size(); row++) {
                for (int d = 0; d <= x.reach(); d++) {
                    Vectors.addScaled(z.weights()[row], x.bands()[d], 0, builder.band(d), row * columns, columns - d);
                }
                for (int d = 0; d <= z.reach(); d++) {
                    Vectors.addScaled(
                            z.entry(row, row + d), x.weights(), 0, builder.band(d * columns), row * columns, columns);
                }
            }
            known = builder.build();
            banded = known;
        }
        return known;
    }

    /**
     * The two matrices along one axis.
     *
     * @param weights the diagonal of W
     * @param bands element [d][i] is the entry (i, i + d) of K
     */
    public record Factor(double[] weights, double[][] bands) {
        public int size() {
            return weights.length;
        }

        public int reach() {
            return Math.min(bands.length, size()) - 1;
        }

        double entry(int row, int column) {
            int offset = Math.abs(row - column);
            boolean inside = column >= 0 && column < size() && offset <= reach();
            return inside ? bands[offset][Math.min(row, column)] : 0;
        }

        /** The entry of W⁻¹K that lies {@code offset} right of the diagonal. */
        public double perWeight(int row, int offset) {
            return entry(row, row + offset) / weights[row];
        }

        /** The offsets of a row's diagonal and its other nonzero entries, in order. */
        public IntStream offsets(int row) {
            return IntStream.rangeClosed(-reach(), reach()).filter(d -> d == 0 || entry(row, row + d) != 0);
        }

        /** Whether a row of W⁻¹K is symmetric in its three middle entries, and equal in them to another row. */
        public boolean isEvenAs(int row, int other) {
            double side = perWeight(other, 1);
            return side != 0
                    && perWeight(row, -1) == side
                    && perWeight(row, 1) == side
                    && perWeight(row, 0) == perWeight(other, 0);
        }

        double[] absoluteRowSums() {
            double[] sums = new double[size()];
            for (int row = 0; row < sums.length; row++) {
                for (int d = -reach(); d <= reach(); d++) {
                    sums[row] += Math.abs(entry(row, row + d));
                }
            }
            return sums;
        }
    }
}
