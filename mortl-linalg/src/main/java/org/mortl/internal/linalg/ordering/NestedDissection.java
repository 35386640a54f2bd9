package org.mortl.internal.linalg.ordering;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Nested dissection: a small set of vertices cuts the graph in two and is numbered last, and each side is cut likewise.
 * Small parts go by minimum degree, with the separators around them counted as neighbours.
 */
final class NestedDissection {
    private static final int FEWEST_TO_CUT = 600;

    private final Graph whole;
    private final int[] order;

    /** Each vertex's number in the part that goes by minimum degree, and otherwise −1. */
    private final int[] local;

    private final SplittableRandom random = new SplittableRandom(0);

    private NestedDissection(Graph whole) {
        this.whole = whole;
        order = new int[whole.size()];
        local = Graph.filled(whole.size(), -1);
    }

    /** The vertices, in the order in which to eliminate them. */
    static int[] order(Graph graph) {
        NestedDissection dissection = new NestedDissection(graph);
        dissection.number(graph, IntStream.range(0, graph.size()).toArray(), 0);
        return dissection.order;
    }

    /** Gives the places from {@code first} on to a part, whose vertices have these names in the whole. */
    private void number(Graph part, int[] names, int first) {
        if (names.length < FEWEST_TO_CUT) {
            numberByDegree(names, first);
            return;
        }
        byte[] sides = Bisection.of(part, random);
        int[] counts = new int[Separator.CUT + 1];
        for (byte side : sides) {
            counts[side]++;
        }
        if (counts[0] == 0 || counts[1] == 0) {
            numberByDegree(names, first);
            return;
        }
        int next = first;
        for (int side = 0; side <= Separator.CUT; side++) {
            int[] groups = Graph.filled(names.length, -1);
            int[] kept = new int[counts[side]];
            int count = 0;
            for (int vertex = 0; vertex < names.length; vertex++) {
                if (sides[vertex] == side) {
                    groups[vertex] = count;
                    kept[count++] = names[vertex];
                }
            }
            if (side == Separator.CUT) {
                System.arraycopy(kept, 0, order, next, count);
            } else {
                number(part.contracted(groups, count), kept, next);
            }
            next += count;
        }
    }

    private void numberByDegree(int[] names, int first) {
        int[] sequence = MinimumDegree.order(withSurroundings(names), names.length);
        for (int k = 0; k < names.length; k++) {
            order[first + k] = names[sequence[k]];
        }
    }

    /** These vertices and then their other neighbours, with the edges that touch the former. */
    private Graph withSurroundings(int[] names) {
        int[] starts = whole.starts();
        int edges = 0;
        for (int k = 0; k < names.length; k++) {
            local[names[k]] = k;
            edges += whole.degree(names[k]);
        }
        int[] all = Arrays.copyOf(names, names.length + edges);
        int count = names.length;
        for (int name : names) {
            for (int edge = starts[name]; edge < starts[name + 1]; edge++) {
                int other = whole.neighbours()[edge];
                if (local[other] < 0) {
                    local[other] = count;
                    all[count++] = other;
                }
            }
        }
        Graph part = new Graph(new int[count + 1], new int[2 * edges], new int[count], Graph.filled(2 * edges, 1));
        int filled = 0;
        for (int k = 0; k < count; k++) {
            for (int edge = starts[all[k]]; edge < starts[all[k] + 1]; edge++) {
                int other = local[whole.neighbours()[edge]];
                if (other >= 0 && Math.min(k, other) < names.length) {
                    part.neighbours()[filled++] = other;
                }
            }
            part.starts()[k + 1] = filled;
            part.weights()[k] = whole.weights()[all[k]];
        }
        for (int k = 0; k < count; k++) {
            local[all[k]] = -1;
        }
        return part;
    }
}
