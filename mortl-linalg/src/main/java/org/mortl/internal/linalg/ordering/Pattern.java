package org.mortl.internal.linalg.ordering;

import java.util.Arrays;

/**
 * Where a matrix may have entries, with its unknowns in the order of elimination. Entry e lies on or below the diagonal
 * and has its value in slot 2e. Its mirror image has slot 2e + 1, which stays zero on the diagonal.
 *
 * @param order the unknown at each place
 * @param places the place of each unknown
 * @param starts where each column's entries begin, with the diagonal first
 * @param rows each entry's row, rising within a column
 */
public record Pattern(int[] order, int[] places, int[] starts, int[] rows) {
    static Pattern of(Graph graph, int[] order) {
        int size = order.length;
        int[] places = EliminationTree.inverse(order);
        int[] starts = new int[size + 1];
        int[] rows = new int[size + graph.starts()[size] / 2];
        int count = 0;
        for (int column = 0; column < size; column++) {
            rows[count++] = column;
            for (int edge = graph.starts()[order[column]]; edge < graph.starts()[order[column] + 1]; edge++) {
                int row = places[graph.neighbours()[edge]];
                if (row > column) {
                    rows[count++] = row;
                }
            }
            Arrays.sort(rows, starts[column], count);
            starts[column + 1] = count;
        }
        return new Pattern(order, places, starts, rows);
    }

    /** The number of unknowns. */
    public int size() {
        return order.length;
    }

    /** The number of slots. */
    public int slots() {
        return 2 * rows.length;
    }

    /** The slot of an entry, given by the unknowns' own numbers. */
    public int slot(int row, int column) {
        int low = Math.min(places[row], places[column]);
        int high = Math.max(places[row], places[column]);
        return 2 * Arrays.binarySearch(rows, starts[low], starts[low + 1], high) + (places[row] == high ? 0 : 1);
    }
}
