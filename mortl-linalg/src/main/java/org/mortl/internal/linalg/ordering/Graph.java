package org.mortl.internal.linalg.ordering;

import java.util.Arrays;
import java.util.List;
import org.mortl.api.Operator;

/**
 * An undirected graph without loops, whose vertices and edges may each stand for several.
 *
 * @param starts where each vertex's edges begin, and at the end the number of edges
 * @param neighbours where each edge leads
 * @param weights how many unknowns each vertex stands for
 * @param strengths how many edges each edge stands for
 */
record Graph(int[] starts, int[] neighbours, int[] weights, int[] strengths) {
    /** Joins two unknowns if any of the matrices couples them, in either direction. Neighbours are sorted. */
    static Graph of(List<? extends Operator> matrices) {
        int size = matrices.get(0).size();
        int[] room = new int[size + 1];
        forEachEdge(matrices, (row, column, value) -> room[row + 1]++);
        Arrays.parallelPrefix(room, Math::addExact);
        int[] ends = Arrays.copyOf(room, size);
        int[] listed = new int[room[size]];
        forEachEdge(matrices, (row, column, value) -> listed[ends[row]++] = column);
        int[] starts = new int[size + 1];
        int[] lastSeenFrom = filled(size, -1);
        int count = 0;
        for (int vertex = 0; vertex < size; vertex++) {
            for (int edge = room[vertex]; edge < room[vertex + 1]; edge++) {
                if (lastSeenFrom[listed[edge]] != vertex) {
                    lastSeenFrom[listed[edge]] = vertex;
                    listed[count++] = listed[edge];
                }
            }
            Arrays.sort(listed, starts[vertex], count);
            starts[vertex + 1] = count;
        }
        return new Graph(starts, Arrays.copyOf(listed, count), filled(size, 1), filled(count, 1));
    }

    private static void forEachEdge(List<? extends Operator> matrices, Operator.EntryConsumer consumer) {
        for (Operator matrix : matrices) {
            matrix.forEachEntry((row, column, value) -> {
                if (row != column && value != 0) {
                    consumer.accept(row, column, value);
                    consumer.accept(column, row, value);
                }
            });
        }
    }

    /** The number of vertices. */
    int size() {
        return starts.length - 1;
    }

    /** Whether the other has the same edges, listed in the same order. */
    boolean hasEdgesOf(Graph other) {
        return Arrays.equals(starts, other.starts) && Arrays.equals(neighbours, other.neighbours);
    }

    int degree(int vertex) {
        return starts[vertex + 1] - starts[vertex];
    }

    int totalWeight() {
        int sum = 0;
        for (int weight : weights) {
            sum += weight;
        }
        return sum;
    }

    /** The graph of {@code count} groups of vertices. Vertices whose group is negative are left out. */
    Graph contracted(int[] groups, int count) {
        int[] firstMember = filled(count, -1);
        int[] nextMember = new int[size()];
        int room = 0;
        for (int vertex = size() - 1; vertex >= 0; vertex--) {
            if (groups[vertex] >= 0) {
                nextMember[vertex] = firstMember[groups[vertex]];
                firstMember[groups[vertex]] = vertex;
                room += degree(vertex);
            }
        }
        Graph result = new Graph(new int[count + 1], new int[room], new int[count], new int[room]);
        int[] edgeTo = filled(count, -1);
        int edges = 0;
        for (int group = 0; group < count; group++) {
            int start = edges;
            for (int vertex = firstMember[group]; vertex >= 0; vertex = nextMember[vertex]) {
                result.weights[group] += weights[vertex];
                for (int edge = starts[vertex]; edge < starts[vertex + 1]; edge++) {
                    int other = groups[neighbours[edge]];
                    if (other >= 0 && other != group) {
                        if (edgeTo[other] < start) {
                            edgeTo[other] = edges;
                            result.neighbours[edges++] = other;
                        }
                        result.strengths[edgeTo[other]] += strengths[edge];
                    }
                }
            }
            result.starts[group + 1] = edges;
        }
        return result;
    }

    static int[] filled(int length, int value) {
        int[] array = new int[length];
        Arrays.fill(array, value);
        return array;
    }
}
