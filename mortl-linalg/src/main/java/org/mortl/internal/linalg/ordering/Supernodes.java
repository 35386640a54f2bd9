package org.mortl.internal.linalg.ordering;

import java.util.Arrays;

/**
 * Runs of columns that are eliminated together, as one dense matrix. Small ones join their parents at the price of some
 * stored zeros.
 *
 * @param order the unknown at each place
 * @param starts the first place of each supernode, and at the end the number of unknowns
 */
record Supernodes(int[] order, int[] starts) {
    /** Handling a supernode costs a substitution about as much as this many entries. */
    private static final int OVERHEAD = 40;

    /** Zeros may also be this share of the child's own update, which then need not be moved. */
    private static final double UPDATE_SHARE = 0.05;

    static Supernodes of(EliminationTree tree) {
        int[] parents = tree.parents();
        int[] counts = tree.counts();
        int size = parents.length;
        // Each column is known by the last of its supernode. First come the chains that have one pattern.
        int[] tops = new int[size];
        int[] widths = new int[size];
        for (int k = size - 1; k >= 0; k--) {
            tops[k] = parents[k] == k + 1 && counts[k] == counts[k + 1] + 1 ? tops[k + 1] : k;
            widths[tops[k]]++;
        }
        for (int k = 0; k < size; k++) {
            if (tops[k] == k && parents[k] >= 0) {
                int parent = tops[parents[k]];
                double zeros = (double) widths[k] * (widths[parent] + counts[parent] - counts[k]);
                if (zeros <= OVERHEAD + counts[k] + UPDATE_SHARE * counts[k] * counts[k] / 2) {
                    tops[k] = parent;
                    widths[parent] += widths[k];
                }
            }
        }
        for (int k = size - 1; k >= 0; k--) {
            tops[k] = tops[tops[k]];
        }
        int[] columns = Ordering.sortedBy(tops, size);
        int[] order = new int[size];
        int[] starts = new int[size + 1];
        int count = 0;
        for (int k = 0; k < size; k++) {
            order[k] = tree.order()[columns[k]];
            if (tops[columns[k]] == columns[k]) {
                starts[++count] = k + 1;
            }
        }
        return new Supernodes(order, Arrays.copyOf(starts, count + 1));
    }
}
