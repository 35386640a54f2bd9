package org.mortl.internal.linalg.lines;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mortl.internal.linalg.kernels.Aligned;
import org.mortl.internal.linalg.kernels.LineKernels;

/** A small matrix that acts on the places of each line alike. Two are equal if their entries are. */
public final class Across {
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

    /** Whether it couples no two places. */
    public boolean isDiagonal() {
        return diagonal;
    }

    /** Adds its product with each line of a batch to another. */
    void addProducts(double[] batch, double[] out, int count) {
        if (diagonal) {
            LineKernels.ACTIVE.addScaled(packed, batch, out, count, rows.length);
        } else {
            LineKernels.ACTIVE.addProducts(packed, batch, out, count, rows.length);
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
