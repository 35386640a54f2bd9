package org.mortl.internal.fem;

import java.util.Arrays;

/**
 * The pairs of functions that share a cell, in compressed rows. Every matrix on a basis has its entries among them.
 *
 * @param starts where each function's row begins
 * @param columns each row's functions, in increasing order
 */
record Pattern(int[] starts, int[] columns) {
    static Pattern of(Basis basis) {
        int size = basis.size();
        int[] ends = new int[size + 1];
        forEachFunction(basis, (cell, function) -> ends[function + 1]++);
        for (int row = 0; row < size; row++) {
            ends[row + 1] += ends[row];
        }
        int[] cells = new int[ends[size]];
        forEachFunction(basis, (cell, function) -> cells[ends[function]++] = cell);

        int[] starts = new int[size + 1];
        int[] columns = new int[cells.length];
        int[] seenIn = new int[size];
        int count = 0;
        for (int row = 0, at = 0; row < size; row++) {
            for (; at < ends[row]; at++) {
                int nodes = basis.element(cells[at]).nodeCount();
                if (count + nodes > columns.length) {
                    columns = Arrays.copyOf(columns, Math.addExact(count + nodes, count / 2));
                }
                for (int k = 0; k < nodes; k++) {
                    int column = basis.function(basis.node(cells[at], k));
                    if (seenIn[column] != row + 1) {
                        seenIn[column] = row + 1;
                        columns[count++] = column;
                    }
                }
            }
            Arrays.sort(columns, starts[row], count);
            starts[row + 1] = count;
        }
        return new Pattern(starts, Arrays.copyOf(columns, count));
    }

    /** Where an entry lies, by a bisection with no branch to guess. */
    int place(int row, int column) {
        int at = starts[row];
        for (int left = starts[row + 1] - at; left > 1; left -= left >> 1) {
            at += (left >> 1) & ~((column - columns[at + (left >> 1)]) >> 31);
        }
        return at;
    }

    private interface Visitor {
        void visit(int cell, int function);
    }

    private static void forEachFunction(Basis basis, Visitor visitor) {
        for (int cell = 0; cell < basis.mesh().cellCount(); cell++) {
            for (int k = 0; k < basis.element(cell).nodeCount(); k++) {
                visitor.visit(cell, basis.function(basis.node(cell, k)));
            }
        }
    }
}
