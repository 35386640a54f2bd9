package org.mortl.internal.linalg.sparse;

import java.util.Arrays;

/**
 * The entries of a symmetric matrix off its diagonal, each place once, as a weighted graph on the unknowns.
 *
 * @param starts where each unknown's edges begin, and at the end the number of edges
 * @param neighbours where each edge leads
 * @param values each edge's entry
 */
record Graph(int[] starts, int[] neighbours, double[] values) {
    static Graph of(Matrix matrix) {
        int size = matrix.size();
        int[] room = new int[size + 1];
        matrix.forEachEntry((row, column, value) -> room[row + 1] += row != column && value != 0 ? 1 : 0);
        Arrays.parallelPrefix(room, Math::addExact);
        int[] ends = Arrays.copyOf(room, size);
        int[] neighbours = new int[room[size]];
        double[] values = new double[room[size]];
        matrix.forEachEntry((row, column, value) -> {
            if (row != column && value != 0) {
                neighbours[ends[row]] = column;
                values[ends[row]++] = value;
            }
        });
        // Entries at one place add up, and the rest close ranks.
        int[] starts = new int[size + 1];
        int[] edgeTo = new int[size];
        Arrays.fill(edgeTo, -1);
        int count = 0;
        for (int row = 0; row < size; row++) {
            for (int entry = room[row]; entry < room[row + 1]; entry++) {
                int column = neighbours[entry];
                if (edgeTo[column] >= starts[row]) {
                    values[edgeTo[column]] += values[entry];
                } else {
                    edgeTo[column] = count;
                    neighbours[count] = column;
                    values[count++] = values[entry];
                }
            }
            starts[row + 1] = count;
        }
        return new Graph(starts, neighbours, values);
    }

    int size() {
        return starts.length - 1;
    }
}
