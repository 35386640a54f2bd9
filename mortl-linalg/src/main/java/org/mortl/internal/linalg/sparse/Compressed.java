package org.mortl.internal.linalg.sparse;

import java.util.Arrays;
import org.mortl.api.Operator;

/** A sparse matrix of any pattern, row by row: what an outside discretization's operators become. */
public final class Compressed implements Matrix {
    private final int[] rowStarts;
    private final int[] columns;
    private final double[] values;
    private final boolean symmetric;

    private Compressed(int[] rowStarts, int[] columns, double[] values, boolean symmetric) {
        this.symmetric = symmetric;
        this.rowStarts = rowStarts;
        this.columns = columns;
        this.values = values;
    }

    /** Stores an operator's entries, each place once and in order; as a {@link Diagonal} if it has no others. */
    public static Matrix gather(Operator operator) {
        int size = operator.size();
        int[] starts = new int[size + 1];
        operator.forEachEntry((row, column, value) -> starts[row + 1] += value == 0 ? 0 : 1);
        Arrays.parallelPrefix(starts, Math::addExact);
        int[] filled = Arrays.copyOf(starts, size);
        int[] columns = new int[starts[size]];
        double[] values = new double[starts[size]];
        boolean[] offDiagonal = {false};
        operator.forEachEntry((row, column, value) -> {
            if (value != 0) {
                offDiagonal[0] |= row != column;
                columns[filled[row]] = column;
                values[filled[row]++] = value;
            }
        });
        Compressed listed = new Compressed(starts, columns, values, operator.isSymmetric());
        return offDiagonal[0] ? listed.merged() : Diagonal.of(listed.diagonal());
    }

    /** Adds up the entries at one place and sorts each row, spoiling this matrix. */
    private Compressed merged() {
        int[] starts = new int[size() + 1];
        double[] sums = new double[size()];
        boolean[] met = new boolean[size()];
        int count = 0;
        for (int row = 0; row < size(); row++) {
            for (int k = rowStarts[row]; k < rowStarts[row + 1]; k++) {
                int column = columns[k];
                sums[column] += values[k];
                if (!met[column]) {
                    met[column] = true;
                    columns[count++] = column;
                }
            }
            Arrays.sort(columns, starts[row], count);
            for (int k = starts[row]; k < count; k++) {
                values[k] = sums[columns[k]];
                sums[columns[k]] = 0;
                met[columns[k]] = false;
            }
            starts[row + 1] = count;
        }
        return new Compressed(starts, Arrays.copyOf(columns, count), Arrays.copyOf(values, count), symmetric);
    }

    @Override
    public int size() {
        return rowStarts.length - 1;
    }

    @Override
    public void forEachEntry(EntryConsumer consumer) {
        for (int row = 0; row < size(); row++) {
            for (int k = rowStarts[row]; k < rowStarts[row + 1]; k++) {
                consumer.accept(row, columns[k], values[k]);
            }
        }
    }

    @Override
    public void apply(double[] x, int from, int to, double[] out, int at) {
        for (int row = from; row < to; row++) {
            double sum = 0;
            int end = rowStarts[row + 1];
            // The mask keeps the compiler from unrolling, whose set-up costs more than a row of a few entries.
            for (int k = rowStarts[row]; k < end; k = (k + 1) & Integer.MAX_VALUE) {
                sum += values[k] * x[columns[k]];
            }
            out[at + row - from] = sum;
        }
    }

    @Override
    public boolean isSymmetric() {
        return symmetric;
    }
}
