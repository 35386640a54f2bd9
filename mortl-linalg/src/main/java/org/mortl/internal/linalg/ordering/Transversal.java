package org.mortl.internal.linalg.ordering;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.mortl.api.Operator;

/**
 * Pairs each equation with an unknown that it holds, by Duff's augmenting paths from a greedy start on the largest
 * entries. Orderings look for pivots on the diagonal, and would fill the factors of a matrix whose rows come in another
 * order than its columns.
 */
public final class Transversal {
    private final int[] starts;
    private final int[] columns;

    /** The column of each row, and the row of each column; −1 while there is none. */
    private final int[] columnOf;

    private final int[] rowOf;

    private Transversal(Operator sum) {
        int size = sum.size();
        starts = new int[size + 1];
        sum.forEachEntry((row, column, value) -> starts[row + 1]++);
        Arrays.parallelPrefix(starts, Math::addExact);
        columns = new int[starts[size]];
        double[] magnitudes = new double[columns.length];
        int[] ends = starts.clone();
        sum.forEachEntry((row, column, value) -> {
            columns[ends[row]] = column;
            magnitudes[ends[row]++] = value;
        });
        columnOf = Graph.filled(size, -1);
        rowOf = Graph.filled(size, -1);
        for (int row = 0; row < size; row++) {
            int best = -1;
            for (int entry = starts[row]; entry < starts[row + 1]; entry++) {
                best = rowOf[columns[entry]] < 0 && (best < 0 || magnitudes[entry] > magnitudes[best]) ? entry : best;
            }
            if (best >= 0) {
                columnOf[row] = columns[best];
                rowOf[columns[best]] = row;
            }
        }
    }

    /** The place to which each row should move; empty if the rows are best left where they are. */
    public static Optional<int[]> of(List<? extends Operator> matrices) {
        int size = matrices.get(0).size();
        if (matrices.stream().allMatch(Operator::isSymmetric)) {
            return Optional.empty();
        }
        Operator sum = moved(matrices, IntStream.range(0, size).toArray(), Math::abs);
        BitSet diagonal = new BitSet(size);
        sum.forEachEntry((row, column, value) -> {
            if (row == column) {
                diagonal.set(row);
            }
        });
        if (diagonal.cardinality() == size) {
            return Optional.empty();
        }
        Transversal pairs = new Transversal(sum);
        // A saddle point has zeros on its diagonal too, and a symmetry that is worth more.
        return Optional.of(pairs.columnOf)
                .filter(places -> pairs.complete() && edges(moved(matrices, places, Math::abs)) < edges(sum));
    }

    /** The matrix with each row in its new place. */
    public static Operator apply(int[] places, Operator matrix) {
        return moved(List.of(matrix), places, value -> value);
    }

    /** Pairs the rows that are left, unless the pattern is singular. */
    private boolean complete() {
        int[] queue = new int[rowOf.length];
        int[] reachedFrom = new int[rowOf.length];
        int[] searchedBy = Graph.filled(rowOf.length, -1);
        for (int root = 0; root < rowOf.length; root++) {
            queue[0] = root;
            int count = 1;
            for (int head = 0; head < count && columnOf[root] < 0; head++) {
                int row = queue[head];
                for (int entry = starts[row]; entry < starts[row + 1] && columnOf[root] < 0; entry++) {
                    int column = columns[entry];
                    if (searchedBy[column] != root) {
                        searchedBy[column] = root;
                        reachedFrom[column] = row;
                        if (rowOf[column] < 0) {
                            shift(column, reachedFrom);
                        } else {
                            queue[count++] = rowOf[column];
                        }
                    }
                }
            }
            if (columnOf[root] < 0) {
                return false;
            }
        }
        return true;
    }

    /** Each row on the path to a free column takes the next column along it. */
    private void shift(int free, int[] reachedFrom) {
        for (int column = free; column >= 0; ) {
            int row = reachedFrom[column];
            int given = columnOf[row];
            columnOf[row] = column;
            rowOf[column] = row;
            column = given;
        }
    }

    private static int edges(Operator matrix) {
        return Graph.of(List.of(matrix)).neighbours().length;
    }

    private static Operator moved(List<? extends Operator> matrices, int[] places, DoubleUnaryOperator change) {
        return new Operator() {
            @Override
            public int size() {
                return places.length;
            }

            @Override
            public boolean isSymmetric() {
                return false;
            }

            @Override
            public void forEachEntry(EntryConsumer consumer) {
                matrices.forEach(matrix -> matrix.forEachEntry((row, column, value) -> {
                    if (value != 0) {
                        consumer.accept(places[row], column, change.applyAsDouble(value));
                    }
                }));
            }
        };
    }
}
