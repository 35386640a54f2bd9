package org.mortl.internal.linalg.lines;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.mortl.api.Operator;
import org.mortl.api.SparseVector;

/**
 * Σ A ⊗ B on some lines, where each A couples the places of a line, and its sparse B couples the lines.
 *
 * @param lines on which it acts
 * @param terms the rows of the B of each A
 */
public record LineMatrix(LineSet lines, Map<Across, List<SparseVector>> terms) {
    /** Lists the entries. */
    public void forEachEntry(Operator.EntryConsumer consumer) {
        terms.forEach((across, rows) -> {
            for (int line = 0; line < rows.size(); line++) {
                SparseVector row = rows.get(line);
                for (int k = 0; k < row.indices().length; k++) {
                    list(across, line, row.indices()[k], row.values()[k], consumer);
                }
            }
        });
    }

    /** Adds a bound of the sum of magnitudes along each row. */
    public void addRowBounds(double[] sums) {
        terms.forEach((across, rows) -> {
            double[] along = rows.stream()
                    .mapToDouble(
                            row -> Arrays.stream(row.values()).map(Math::abs).sum())
                    .toArray();
            for (int i = 0; i < lines.length(); i++) {
                double sum = 0;
                for (int j = 0; j < lines.length(); j++) {
                    sum += Math.abs(across.at(i, j));
                }
                for (int line = 0; line < along.length; line++) {
                    sums[lines.unknown(line, i)] += sum * along[line];
                }
            }
        });
    }

    /** This matrix with the rows of each line multiplied by a factor. */
    public LineMatrix scaled(double[] factors) {
        Builder scaled = new Builder(lines);
        scaled.add(line -> factors[line], this);
        return scaled.build();
    }

    /** Whether it couples no two unknowns. */
    public boolean isDiagonal() {
        return terms.keySet().stream().allMatch(Across::isDiagonal) && farthest(line -> line) == 0;
    }

    /** The most by which two coupled lines differ in some measure. */
    public int farthest(IntUnaryOperator measure) {
        int most = 0;
        for (List<SparseVector> rows : terms.values()) {
            for (int line = 0; line < rows.size(); line++) {
                for (int other : rows.get(line).indices()) {
                    most = Math.max(most, Math.abs(measure.applyAsInt(line) - measure.applyAsInt(other)));
                }
            }
        }
        return most;
    }

    private void list(Across across, int line, int other, double factor, Operator.EntryConsumer consumer) {
        for (int i = 0; i < lines.length(); i++) {
            int end = across.isDiagonal() ? i + 1 : lines.length();
            for (int j = across.isDiagonal() ? i : 0; j < end; j++) {
                if (across.at(i, j) != 0) {
                    consumer.accept(lines.unknown(line, i), lines.unknown(other, j), factor * across.at(i, j));
                }
            }
        }
    }

    /** Collects a sum. */
    public static final class Builder {
        private final LineSet lines;
        private final Map<Across, List<Row>> terms = new LinkedHashMap<>();

        /** Begins with zero. */
        public Builder(LineSet lines) {
            this.lines = lines;
        }

        /** Takes entries of the B of one A. */
        public Operator.EntryConsumer along(Across across) {
            List<Row> rows = terms.computeIfAbsent(
                    across,
                    unused -> Stream.generate(Row::new).limit(lines.count()).toList());
            return (line, other, value) -> rows.get(line).add(other, value);
        }

        /** Adds a multiple of a matrix on the same lines. */
        public void add(double weight, LineMatrix matrix) {
            add(line -> weight, matrix);
        }

        private void add(IntToDoubleFunction weight, LineMatrix matrix) {
            matrix.terms.forEach((across, rows) -> {
                Operator.EntryConsumer sum = along(across);
                for (int line = 0; line < rows.size(); line++) {
                    SparseVector row = rows.get(line);
                    for (int k = 0; k < row.indices().length; k++) {
                        sum.accept(line, row.indices()[k], weight.applyAsDouble(line) * row.values()[k]);
                    }
                }
            });
        }

        /** The sum. */
        public LineMatrix build() {
            Map<Across, List<SparseVector>> built = new LinkedHashMap<>();
            terms.forEach((across, rows) ->
                    built.put(across, rows.stream().map(Row::build).toList()));
            return new LineMatrix(lines, built);
        }
    }

    /** A short row, kept in order. */
    private static final class Row {
        private int[] indices = new int[1];
        private double[] values = new double[1];
        private int count;

        void add(int index, double value) {
            int at = Arrays.binarySearch(indices, 0, count, index);
            if (at >= 0) {
                values[at] += value;
                return;
            }
            if (count == indices.length) {
                indices = Arrays.copyOf(indices, 2 * count);
                values = Arrays.copyOf(values, 2 * count);
            }
            at = -at - 1;
            System.arraycopy(indices, at, indices, at + 1, count - at);
            System.arraycopy(values, at, values, at + 1, count - at);
            indices[at] = index;
            values[at] = value;
            count++;
        }

        SparseVector build() {
            return new SparseVector(Arrays.copyOf(indices, count), Arrays.copyOf(values, count));
        }
    }
}
