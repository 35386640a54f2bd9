package org.mortl.internal.linalg.ordering;

import java.util.Arrays;

/**
 * The approximate minimum degree order of Amestoy, Davis and Duff. An eliminated vertex becomes a clique, which stands
 * for the fill among its neighbours and absorbs the cliques that it covers. So no vertex's list ever grows.
 */
final class MinimumDegree {
    private static final int[] ABSORBED = {};

    /** Vertices from this one on only count as neighbours, and are never eliminated. */
    private final int free;

    private final int[] starts;

    /** For each vertex, its cliques and then its remaining neighbours. */
    private final int[] lists;

    private final int[] cliqueEnds;
    private final int[] ends;

    /** Zero for a vertex that is eliminated, or merged into its twin. */
    private final int[] weights;

    private final int[] degrees;
    private final int[][] cliques;
    private final int[] cliqueWeights;

    /** The weight of each clique's members outside the newest clique. */
    private final int[] outside;

    /** The pivot that last met each vertex or clique. */
    private final int[] metBy;

    /** Rings of vertices that have merged. */
    private final int[] twins;

    private final int[] members;
    private final long[] hashes;
    private final int[] listedBy;
    private final Buckets queue;
    private final int[] order;
    private int numbered;
    private int remaining;

    private MinimumDegree(Graph graph, int free) {
        int size = graph.size();
        this.free = free;
        starts = graph.starts();
        lists = graph.neighbours().clone();
        cliqueEnds = Arrays.copyOf(starts, size);
        ends = Arrays.copyOfRange(starts, 1, size + 1);
        weights = graph.weights().clone();
        degrees = new int[size];
        cliques = new int[size][];
        cliqueWeights = new int[size];
        outside = new int[size];
        metBy = Graph.filled(size, -1);
        twins = new int[size];
        members = new int[size];
        hashes = new long[size];
        listedBy = Graph.filled(size, -1);
        remaining = graph.totalWeight();
        queue = new Buckets(size, remaining);
        order = new int[free];
        for (int vertex = 0; vertex < free; vertex++) {
            twins[vertex] = vertex;
            for (int k = starts[vertex]; k < ends[vertex]; k++) {
                degrees[vertex] += weights[lists[k]];
            }
            queue.put(vertex, degrees[vertex]);
        }
    }

    /** The first {@code free} vertices, in the order in which to eliminate them before all others. */
    static int[] order(Graph graph, int free) {
        MinimumDegree state = new MinimumDegree(graph, free);
        while (!state.queue.isEmpty()) {
            state.eliminate(state.queue.first());
        }
        return state.order;
    }

    private void eliminate(int pivot) {
        queue.remove(pivot);
        number(pivot);
        int count = gatherClique(pivot);
        for (int k = 0; k < count; k++) {
            queue.remove(members[k]);
            measureCliquesOf(members[k], pivot);
        }
        int hashed = 0;
        for (int k = 0; k < count; k++) {
            int vertex = members[k];
            int hash = prune(vertex, pivot);
            if (vertex < free && ends[vertex] == starts[vertex] + 1) {
                // With no neighbour outside the clique, it makes no more fill.
                number(vertex);
            } else if (vertex < free) {
                hashes[hashed++] = (long) hash << Integer.SIZE | vertex;
            }
        }
        mergeTwins(hashed);
        int kept = 0;
        int weight = 0;
        for (int k = 0; k < count; k++) {
            if (weights[members[k]] > 0) {
                weight += weights[members[k]];
                members[kept++] = members[k];
            }
        }
        cliques[pivot] = Arrays.copyOf(members, kept);
        cliqueWeights[pivot] = weight;
        for (int vertex : cliques[pivot]) {
            if (vertex < free) {
                degrees[vertex] = Math.min(degrees[vertex] + weight, remaining) - weights[vertex];
                queue.put(vertex, degrees[vertex]);
            }
        }
    }

    private void number(int vertex) {
        remaining -= weights[vertex];
        weights[vertex] = 0;
        int twin = vertex;
        do {
            order[numbered++] = twin;
            twin = twins[twin];
        } while (twin != vertex);
    }

    /** Lists all that the pivot reaches in {@link #members}, and returns how many. */
    private int gatherClique(int pivot) {
        int count = gather(lists, cliqueEnds[pivot], ends[pivot], pivot, 0);
        for (int k = starts[pivot]; k < cliqueEnds[pivot]; k++) {
            int[] clique = cliques[lists[k]];
            count = gather(clique, 0, clique.length, pivot, count);
            cliques[lists[k]] = ABSORBED;
        }
        return count;
    }

    private int gather(int[] vertices, int from, int to, int pivot, int found) {
        int count = found;
        for (int k = from; k < to; k++) {
            int vertex = vertices[k];
            if (weights[vertex] > 0 && metBy[vertex] != pivot) {
                metBy[vertex] = pivot;
                members[count++] = vertex;
            }
        }
        return count;
    }

    private void measureCliquesOf(int vertex, int pivot) {
        for (int k = starts[vertex]; k < cliqueEnds[vertex]; k++) {
            int clique = lists[k];
            if (metBy[clique] != pivot) {
                metBy[clique] = pivot;
                outside[clique] = cliques[clique].length == 0 ? 0 : cliqueWeights[clique];
            }
            outside[clique] -= weights[vertex];
        }
    }

    /** Replaces what the new clique covers by that clique, bounds the degree outside it, and hashes the list. */
    private int prune(int vertex, int pivot) {
        int end = starts[vertex];
        long degree = 0;
        int hash = 0;
        for (int k = starts[vertex]; k < cliqueEnds[vertex]; k++) {
            int clique = lists[k];
            if (outside[clique] > 0) {
                degree += outside[clique];
                hash += clique;
                lists[end++] = clique;
            } else {
                cliques[clique] = ABSORBED;
            }
        }
        int cliqueEnd = end;
        for (int k = cliqueEnds[vertex]; k < ends[vertex]; k++) {
            int other = lists[k];
            if (weights[other] > 0 && metBy[other] != pivot) {
                degree += weights[other];
                hash += other;
                lists[end++] = other;
            }
        }
        lists[end] = lists[cliqueEnd];
        lists[cliqueEnd] = pivot;
        cliqueEnds[vertex] = cliqueEnd + 1;
        ends[vertex] = end + 1;
        degrees[vertex] = (int) Math.min(degrees[vertex], degree);
        return hash;
    }

    /** Vertices with equal lists stay alike to the end, and go on as one. */
    private void mergeTwins(int count) {
        Arrays.sort(hashes, 0, count);
        for (int k = 0; k < count; k++) {
            int vertex = (int) hashes[k];
            for (int j = k + 1; j < count && weights[vertex] > 0 && (hashes[j] ^ hashes[k]) >> Integer.SIZE == 0; j++) {
                int other = (int) hashes[j];
                if (weights[other] > 0 && haveEqualLists(vertex, other)) {
                    weights[vertex] += weights[other];
                    weights[other] = 0;
                    int after = twins[vertex];
                    twins[vertex] = twins[other];
                    twins[other] = after;
                }
            }
        }
    }

    private boolean haveEqualLists(int vertex, int other) {
        if (ends[vertex] - starts[vertex] != ends[other] - starts[other]) {
            return false;
        }
        for (int k = starts[vertex]; k < ends[vertex]; k++) {
            listedBy[lists[k]] = vertex;
        }
        boolean equal = true;
        for (int k = starts[other]; k < ends[other] && equal; k++) {
            equal = listedBy[lists[k]] == vertex;
        }
        for (int k = starts[vertex]; k < ends[vertex]; k++) {
            listedBy[lists[k]] = -1;
        }
        return equal;
    }
}
