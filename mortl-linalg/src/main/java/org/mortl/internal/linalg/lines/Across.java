package org.mortl.internal.linalg.lines;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mortl.internal.linalg.kernels.Aligned;
import org.mortl.internal.linalg.kernels.LineKernels;
import org.mortl.internal.linalg.kernels.Vectors;

/** A small matrix that acts on the places of each line alike. Two are equal if their entries are. */
public final class Across {
    /** The diagonal of the identity. */
    static final double[] ONES = Vectors.filled(Aligned.START + LineKernels.LONGEST, 1);

    private final double[][] rows;
    private final boolean diagonal;

    /** The diagonal alone if there is no more, and otherwise column after column. */
    private final double[] packed;

    /** The matrix with these rows. */
    public Across(double[][] rows) {
        this.rows = rows;
        int length = rows.length;
        diagonal = IntStream.range(0, length * length)
                .allMatch(k -> k / length == k % length || rows[k / length][k % length] == 0);
        packed = Aligned.array(diagonal ? length : length * length);
        for (int k = 0; k < packed.length - Aligned.START; k++) {
            packed[Aligned.START + k] = rows[k % length][diagonal ? k : k / length];
        }
    }

    /** One entry. */
    public double at(int row, int column) {
        return rows[row][column];
    }

    /** Its entries as the kernels read them. */
    double[] packed() {
        return packed;
    }

    /** Whether it couples no two places. */
    public boolean isDiagonal() {
        return diagonal;
    }

    /**
     * Writes its product with one group of sums of the lines in x to a batch, or adds it. The spare batch is spoiled.
     */
    void multiply(LineKernels.Sums sums, int group, double[] x, double[] out, boolean add, double[] spare) {
        if (diagonal && !add) {
            LineKernels.ACTIVE.combine(sums, group, x, packed, out, rows.length);
            return;
        }
        if (!add) {
            Arrays.fill(out, 0);
        }
        if (sums.apart() && !diagonal) {
            LineKernels.ACTIVE.scale(sums, group, x, spare, rows.length);
        } else {
            LineKernels.ACTIVE.combine(sums, group, x, diagonal ? packed : ONES, spare, rows.length);
        }
        if (diagonal) {
            Vectors.addScaled(1, spare, out);
        } else {
            LineKernels.ACTIVE.addProducts(packed, spare, out, rows.length);
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Across same && Arrays.equals(packed, same.packed);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(packed);
    }
}
