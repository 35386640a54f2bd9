package org.mortl.internal.matrices;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mortl.api.Coefficient;
import org.mortl.api.Form;
import org.mortl.api.InputException;
import org.mortl.api.LinearForm;
import org.mortl.api.Operator;
import org.mortl.api.SparseMatrix;
import org.mortl.api.SparseVector;

/**
 * A real matrix times a factor.
 *
 * @param source its key and file, for messages
 */
record Summand(
        String source,
        int rows,
        int columns,
        int[] rowIndices,
        int[] columnIndices,
        double[] values,
        Coefficient factor) {
    /** Assembly in another order leaves the two triangles this far apart, relative to the entry or its diagonals. */
    private static final double ROUNDING = 8 * Math.ulp(1.0);

    /** The matrix's real part and, if it has one, its imaginary part. */
    static List<Summand> of(String source, SparseMatrix matrix, Coefficient factor) {
        BiFunction<double[], Coefficient, Summand> part = (values, weight) -> new Summand(
                source, matrix.rows(), matrix.columns(), matrix.rowIndices(), matrix.columnIndices(), values, weight);
        return Stream.concat(
                        Stream.of(part.apply(matrix.real(), factor)),
                        matrix.imaginary().stream()
                                .filter(values -> Arrays.stream(values).anyMatch(value -> value != 0))
                                .map(values -> part.apply(values, factor.timesI())))
                .toList();
    }

    static Summand identity(int size) {
        int[] all = IntStream.range(0, size).toArray();
        return new Summand(
                "the identity",
                size,
                size,
                all,
                all,
                IntStream.range(0, size).mapToDouble(k -> 1).toArray(),
                Coefficient.constant(1));
    }

    long entries() {
        return values.length;
    }

    Summand transposed() {
        return new Summand(source, columns, rows, columnIndices, rowIndices, values, factor);
    }

    /** Refuses any other shape, naming the matrix that calls for this one. */
    void requireShape(int wantedRows, int wantedColumns, Summand other) {
        if (rows != wantedRows || columns != wantedColumns) {
            throw new InputException(source + " is " + rows + " × " + columns + "; expected "
                    + (source.equals(other.source)
                            ? "a square matrix"
                            : wantedRows + " × " + wantedColumns + ", since " + other.source + " is " + other.rows
                                    + " × " + other.columns));
        }
    }

    /** The square matrix, times the coefficient at the space's one node. */
    Form form() {
        boolean symmetric = isSymmetric();
        return new Form() {
            @Override
            public Operator assemble(IntToDoubleFunction coefficient) {
                double weight = coefficient.applyAsDouble(0);
                return new Operator() {
                    @Override
                    public int size() {
                        return rows;
                    }

                    @Override
                    public boolean isSymmetric() {
                        return symmetric;
                    }

                    @Override
                    public void forEachEntry(EntryConsumer consumer) {
                        for (int k = 0; k < values.length; k++) {
                            consumer.accept(rowIndices[k], columnIndices[k], weight * values[k]);
                        }
                    }
                };
            }

            @Override
            public void addSensitivity(double[] u, double[] v, double[] nodal) {
                for (int k = 0; k < values.length; k++) {
                    nodal[0] += v[rowIndices[k]] * values[k] * u[columnIndices[k]];
                }
            }
        };
    }

    /** Each column, times the coefficient at the space's one node. */
    List<LinearForm> columnForms() {
        return Arrays.stream(byColumn()).<LinearForm>map(Column::new).toList();
    }

    private SparseVector[] byColumn() {
        // Sorting by row first leaves each column's entries in the order of their rows.
        int[] order =
                grouped(grouped(IntStream.range(0, values.length).toArray(), rowIndices, rows), columnIndices, columns);
        SparseVector[] vectors = new SparseVector[columns];
        int end = 0;
        for (int column = 0; column < columns; column++) {
            int start = end;
            while (end < order.length && columnIndices[order[end]] == column) {
                end++;
            }
            int[] indices = new int[end - start];
            double[] entries = new double[end - start];
            Arrays.setAll(indices, k -> rowIndices[order[start + k]]);
            Arrays.setAll(entries, k -> values[order[start + k]]);
            vectors[column] = new SparseVector(indices, entries);
        }
        return vectors;
    }

    /** A stable counting sort of entries by their keys. */
    private static int[] grouped(int[] entries, int[] keys, int count) {
        int[] starts = new int[count + 1];
        for (int key : keys) {
            starts[key + 1]++;
        }
        Arrays.parallelPrefix(starts, Integer::sum);
        int[] sorted = new int[entries.length];
        for (int entry : entries) {
            sorted[starts[keys[entry]]++] = entry;
        }
        return sorted;
    }

    private boolean isSymmetric() {
        SparseVector[] vectors = byColumn();
        for (int k = 0; k < values.length; k++) {
            int row = rowIndices[k];
            int column = columnIndices[k];
            double apart = Math.abs(values[k] - entry(vectors[row], column));
            if (apart > ROUNDING * Math.abs(values[k])
                    && apart
                            > ROUNDING
                                    * Math.sqrt(Math.abs(entry(vectors[row], row) * entry(vectors[column], column)))) {
                return false;
            }
        }
        return true;
    }

    private static double entry(SparseVector vector, int index) {
        int place = Arrays.binarySearch(vector.indices(), index);
        return place < 0 ? 0 : vector.values()[place];
    }

    private record Column(SparseVector entries) implements LinearForm {
        @Override
        public SparseVector assemble(IntToDoubleFunction coefficient) {
            double weight = coefficient.applyAsDouble(0);
            return new SparseVector(
                    entries.indices(),
                    Arrays.stream(entries.values()).map(value -> weight * value).toArray());
        }

        @Override
        public void addSensitivity(double[] v, double[] nodal) {
            nodal[0] += entries.dot(v);
        }
    }
}
