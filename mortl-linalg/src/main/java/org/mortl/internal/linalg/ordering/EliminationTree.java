package org.mortl.internal.linalg.ordering;

/**
 * An order of elimination, and the shape of the Cholesky factor that it gives. Each subtree is a run of columns that
 * ends in its root.
 *
 * @param order the vertex that each column eliminates
 * @param parents the first row below the diagonal in each column, or −1
 * @param counts the entries of each column, with the diagonal
 */
record EliminationTree(int[] order, int[] parents, int[] counts) {
    /** The tree of an order, which is rearranged without a change in fill. Time is nearly linear in the edges. */
    static EliminationTree of(Graph graph, int[] given) {
        int[] givenParents = parents(graph, given);
        int[] moved = postorder(givenParents);
        int[] order = new int[given.length];
        int[] parents = new int[given.length];
        for (int k = 0; k < given.length; k++) {
            order[moved[k]] = given[k];
            parents[moved[k]] = givenParents[k] < 0 ? -1 : moved[givenParents[k]];
        }
        return new EliminationTree(order, parents, counts(graph, order, parents));
    }

    /** The place of each value in a permutation. */
    static int[] inverse(int[] permutation) {
        int[] places = new int[permutation.length];
        for (int k = 0; k < permutation.length; k++) {
            places[permutation[k]] = k;
        }
        return places;
    }

    /** The additions and multiplications of a Cholesky factorisation. */
    double operations() {
        double sum = 0;
        for (int count : counts) {
            sum += (double) count * count;
        }
        return sum;
    }

    /** Liu's algorithm: each column adopts the roots of the trees that its row touches. */
    private static int[] parents(Graph graph, int[] order) {
        int[] places = inverse(order);
        int[] parents = Graph.filled(order.length, -1);
        int[] shortcuts = Graph.filled(order.length, -1);
        for (int row = 0; row < order.length; row++) {
            for (int edge = graph.starts()[order[row]]; edge < graph.starts()[order[row] + 1]; edge++) {
                int column = places[graph.neighbours()[edge]];
                while (column >= 0 && column < row) {
                    int above = shortcuts[column];
                    shortcuts[column] = row;
                    if (above < 0) {
                        parents[column] = row;
                    }
                    column = above;
                }
            }
        }
        return parents;
    }

    /** The new place of each column. From the roots down, each subtree takes the end of the room left in its parent. */
    private static int[] postorder(int[] parents) {
        int[] sizes = subtreeSizes(parents);
        int[] places = new int[parents.length];
        int[] roomEnds = new int[parents.length + 1];
        roomEnds[0] = parents.length;
        for (int k = parents.length - 1; k >= 0; k--) {
            places[k] = roomEnds[parents[k] + 1] - 1;
            roomEnds[parents[k] + 1] -= sizes[k];
            roomEnds[k + 1] = places[k];
        }
        return places;
    }

    private static int[] subtreeSizes(int[] parents) {
        int[] sizes = Graph.filled(parents.length, 1);
        for (int k = 0; k < parents.length; k++) {
            if (parents[k] >= 0) {
                sizes[parents[k]] += sizes[k];
            }
        }
        return sizes;
    }

    /**
     * After Gilbert, Ng and Peyton. A row of the factor is the union of the paths from its entries in the matrix up to
     * its diagonal. With +1 at each entry, −1 where the paths of consecutive entries meet and −1 above the diagonal,
     * the sum over a subtree counts the rows that pass through its root.
     */
    private static int[] counts(Graph graph, int[] order, int[] parents) {
        int[] places = inverse(order);
        int[] counts = new int[order.length];
        int[] lastEntries = Graph.filled(order.length, -1);
        int[] finishedInto = Graph.filled(order.length, -1);
        for (int column = 0; column < order.length; column++) {
            counts[column] += lastEntries[column] < 0 ? 1 : 0;
            for (int edge = graph.starts()[order[column]]; edge < graph.starts()[order[column] + 1]; edge++) {
                int row = places[graph.neighbours()[edge]];
                if (row > column) {
                    counts[column]++;
                    if (lastEntries[row] >= 0) {
                        counts[unfinishedAncestor(finishedInto, lastEntries[row])]--;
                    }
                    lastEntries[row] = column;
                }
            }
            finishedInto[column] = parents[column];
            if (parents[column] >= 0) {
                counts[parents[column]] += counts[column] - 1;
            }
        }
        return counts;
    }

    private static int unfinishedAncestor(int[] finishedInto, int start) {
        int top = start;
        while (finishedInto[top] >= 0) {
            top = finishedInto[top];
        }
        int column = start;
        while (column != top) {
            int above = finishedInto[column];
            finishedInto[column] = top;
            column = above;
        }
        return top;
    }
}
