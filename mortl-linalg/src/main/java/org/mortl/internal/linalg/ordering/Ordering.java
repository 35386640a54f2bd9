package org.mortl.internal.linalg.ordering;

import java.util.Arrays;
import java.util.function.Supplier;

/** Chooses between minimum degree and nested dissection, by the operations of the factorisation. */
final class Ordering {
    /** A vertex with more neighbours than this many times √n would make either method quadratic. It goes last. */
    private static final int DENSE = 10;

    /** A dissection takes as long as this many operations of a factorisation for each edge, and saves only a part. */
    private static final double DISSECTION_COST = 5000;

    /** A mesh takes at least so many operations for the cube of the unknowns in its widest cross-section. */
    private static final double SECTION_COST = 4;

    private Ordering() {}

    /** A good order for a graph whose neighbours are sorted. It depends on the graph alone. */
    static EliminationTree of(Graph graph) {
        int[] groups = groupTwins(graph);
        int count = Arrays.stream(groups).max().orElse(-1) + 1;
        Graph compressed = count == graph.size() ? graph : graph.contracted(groups, count);
        double dissectionCost = DISSECTION_COST * compressed.starts()[count];
        Supplier<EliminationTree> dissection =
                () -> EliminationTree.of(graph, expand(NestedDissection.order(compressed), groups));
        if (isThickMesh(compressed, dissectionCost)) {
            return dissection.get();
        }
        EliminationTree greedy = EliminationTree.of(graph, expand(MinimumDegree.order(compressed, count), groups));
        if (greedy.operations() <= dissectionCost) {
            return greedy;
        }
        EliminationTree dissected = dissection.get();
        return dissected.operations() < greedy.operations() ? dissected : greedy;
    }

    /**
     * Whether the graph is a mesh so thick that it must take more than these operations. Minimum degree loses on those,
     * and need not be tried. The cross-sections are the levels of a breadth-first search: a mesh has at least ∛n of
     * them, where a tree or a network has about log n.
     */
    private static boolean isThickMesh(Graph graph, double operations) {
        int[] queue = new int[graph.size()];
        boolean[] reached = new boolean[graph.size() + 1];
        reached[0] = true;
        int count = Math.min(1, graph.size());
        double levels = 0;
        double widest = 0;
        for (int head = 0; head < count; levels++) {
            int width = 0;
            for (int end = count; head < end; head++) {
                int vertex = queue[head];
                width += graph.weights()[vertex];
                for (int edge = graph.starts()[vertex]; edge < graph.starts()[vertex + 1]; edge++) {
                    int other = graph.neighbours()[edge];
                    if (!reached[other]) {
                        reached[other] = true;
                        queue[count++] = other;
                    }
                }
            }
            widest = Math.max(widest, width);
        }
        return levels * levels * levels >= graph.size() && SECTION_COST * widest * widest * widest > operations;
    }

    /** Groups neighbours that have all other neighbours in common, as a node's components do. Dense vertices get −1. */
    private static int[] groupTwins(Graph graph) {
        int[] starts = graph.starts();
        int[] neighbours = graph.neighbours();
        long[] sums = new long[graph.size()];
        int[] groups = Graph.filled(graph.size(), -1);
        int count = 0;
        for (int vertex = 0; vertex < groups.length; vertex++) {
            if (graph.degree(vertex) > DENSE * Math.sqrt(groups.length)) {
                continue;
            }
            sums[vertex] = vertex;
            for (int edge = starts[vertex]; edge < starts[vertex + 1]; edge++) {
                sums[vertex] += neighbours[edge];
            }
            for (int edge = starts[vertex]; edge < starts[vertex + 1] && groups[vertex] < 0; edge++) {
                int other = neighbours[edge];
                if (groups[other] >= 0 && sums[other] == sums[vertex] && areTwins(graph, vertex, other)) {
                    groups[vertex] = groups[other];
                }
            }
            if (groups[vertex] < 0) {
                groups[vertex] = count++;
            }
        }
        return groups;
    }

    private static boolean areTwins(Graph graph, int vertex, int other) {
        int[] starts = graph.starts();
        int[] neighbours = graph.neighbours();
        boolean alike = graph.degree(vertex) == graph.degree(other);
        for (int edge = starts[vertex]; edge < starts[vertex + 1] && alike; edge++) {
            alike = neighbours[edge] == other
                    || Arrays.binarySearch(neighbours, starts[other], starts[other + 1], neighbours[edge]) >= 0;
        }
        return alike;
    }

    /** The vertices group by group, and then those of no group. */
    private static int[] expand(int[] groupOrder, int[] groups) {
        int[] places = EliminationTree.inverse(groupOrder);
        int[] ranks = Arrays.stream(groups)
                .map(group -> group < 0 ? places.length : places[group])
                .toArray();
        return sortedBy(ranks, places.length + 1);
    }

    /** The indices of {@code keys}, which are below {@code limit}, by rising key and then by rising index. */
    static int[] sortedBy(int[] keys, int limit) {
        int[] starts = new int[limit + 1];
        for (int key : keys) {
            starts[key + 1]++;
        }
        for (int key = 0; key < limit; key++) {
            starts[key + 1] += starts[key];
        }
        int[] sorted = new int[keys.length];
        for (int k = 0; k < keys.length; k++) {
            sorted[starts[keys[k]]++] = k;
        }
        return sorted;
    }
}
