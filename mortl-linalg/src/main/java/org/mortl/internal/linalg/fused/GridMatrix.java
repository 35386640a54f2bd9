package org.mortl.internal.linalg.fused;

import java.util.Arrays;
import org.mortl.internal.linalg.sparse.Kronecker;

/** A symmetric matrix that couples the nodes of a grid along its lines alone. Numbers run fastest along a row. */
sealed interface GridMatrix permits GridBands, GridMatrix.Separable {
    int columns();

    int rows();

    /** How far a node is coupled along a row. */
    int reachX();

    /** How far a node is coupled along a column. */
    int reachZ();

    /** The entry between a node and the one {@code offset} to its right, which is in the grid; 0 for the diagonal. */
    double right(int row, int column, int offset);

    /** The entry between a node and the one {@code offset} ≥ 1 below it, which is in the grid. */
    double below(int row, int column, int offset);

    /** Whether a row's entries are known to equal another's, without a look at them all. */
    default boolean repeats(int row, int other) {
        return false;
    }

    /** The entry between a node and one to its right or below it; zero if either lies outside the grid. */
    default double entry(int row, int column, int down, int across) {
        if (row < 0 || column < 0 || row + down >= rows() || column + across >= columns()) {
            return 0;
        }
        if (down == 0) {
            return across <= reachX() ? right(row, column, across) : 0;
        }
        return down <= reachZ() ? below(row, column, down) : 0;
    }

    /** A {@link Kronecker} sum, with these factors. */
    record Separable(Kronecker.Factor x, Kronecker.Factor z) implements GridMatrix {
        @Override
        public int columns() {
            return x.size();
        }

        @Override
        public int rows() {
            return z.size();
        }

        @Override
        public int reachX() {
            return x.reach();
        }

        @Override
        public int reachZ() {
            return z.reach();
        }

        @Override
        public double right(int row, int column, int offset) {
            return z.weights()[row] * x.bands()[offset][column] + (offset == 0 ? below(row, column, 0) : 0);
        }

        @Override
        public double below(int row, int column, int offset) {
            return x.weights()[column] * z.bands()[offset][row];
        }

        @Override
        public boolean repeats(int row, int other) {
            return Math.min(row, other) >= 0
                    && Math.max(row, other) + reachZ() < rows()
                    && z.weights()[row] == z.weights()[other]
                    && Arrays.stream(z.bands()).allMatch(band -> band[row] == band[other]);
        }
    }
}
