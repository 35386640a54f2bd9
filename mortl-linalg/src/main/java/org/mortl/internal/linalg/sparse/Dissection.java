package org.mortl.internal.linalg.sparse;

import java.util.Arrays;

/**
 * An order of elimination with little fill, by nested dissection: the middle level of a breadth-first search cuts a
 * graph in two and is numbered last, and each part is cut likewise. On a 2D mesh the factor then has O(n log n)
 * entries. ojAlgo's own ordering takes time quadratic in n, and EJML has none.
 */
final class Dissection {
    private static final int UNSEEN = -1;
    private static final int NUMBERED = -2;
    private static final int FEWEST_TO_CUT = 8;

    private final int[] starts;
    private final int[] neighbours;
    private final int[] levels;
    private final int[] queue;
    private final int[] order;
    private int unnumbered;

    private Dissection(Graph graph) {
        starts = graph.starts();
        neighbours = graph.neighbours();
        levels = new int[graph.size()];
        Arrays.fill(levels, UNSEEN);
        queue = new int[graph.size()];
        order = new int[graph.size()];
        unnumbered = graph.size();
    }

    /** The unknowns, in the order in which to eliminate them. */
    static int[] order(Graph graph) {
        Dissection dissection = new Dissection(graph);
        for (int vertex = 0; vertex < graph.size(); vertex++) {
            dissection.numberPartOf(vertex);
        }
        return dissection.order;
    }

    /** Numbers all that is connected to {@code seed} through vertices that have no number yet. */
    private void numberPartOf(int seed) {
        if (levels[seed] == NUMBERED) {
            return;
        }
        int count = search(seed);
        forget(count);
        // From a vertex at the far end, the levels are many and so each is short.
        search(queue[count - 1]);
        int[] part = Arrays.copyOf(queue, count);
        int depth = levels[part[count - 1]];
        int middle = Math.min(levels[part[count / 2]], depth - 1);
        boolean whole = count < FEWEST_TO_CUT || depth < 2;
        for (int vertex : part) {
            if (whole || (levels[vertex] == middle && touches(vertex, middle + 1))) {
                levels[vertex] = NUMBERED;
                order[--unnumbered] = vertex;
            }
        }
        forget(count);
        for (int vertex : part) {
            numberPartOf(vertex);
        }
    }

    /** Fills the queue breadth first, and returns its length. */
    private int search(int root) {
        int count = 0;
        queue[count++] = root;
        levels[root] = 0;
        for (int head = 0; head < count; head++) {
            int vertex = queue[head];
            for (int edge = starts[vertex]; edge < starts[vertex + 1]; edge++) {
                if (levels[neighbours[edge]] == UNSEEN) {
                    levels[neighbours[edge]] = levels[vertex] + 1;
                    queue[count++] = neighbours[edge];
                }
            }
        }
        return count;
    }

    private void forget(int count) {
        for (int k = 0; k < count; k++) {
            levels[queue[k]] = Math.min(levels[queue[k]], UNSEEN);
        }
    }

    private boolean touches(int vertex, int level) {
        for (int edge = starts[vertex]; edge < starts[vertex + 1]; edge++) {
            if (levels[neighbours[edge]] == level) {
                return true;
            }
        }
        return false;
    }
}
