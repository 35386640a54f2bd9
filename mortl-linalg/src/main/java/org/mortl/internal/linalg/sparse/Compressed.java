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

    /** Stores an operator's entries; as a {@link Diagonal} if it has no others. */
    public static Matrix gather(Operator operator) {
        int size = operator.size();
        int[] starts = new int[size + 1];
        operator.forEachEntry((row, column, value) -> starts[row + 1]++);
        Arrays.parallelPrefix(starts, Math::addExact);
        int[] filled = Arrays.copyOf(starts, size);
        int[] columns = new int[starts[size]];
        double[] values = new double[starts[size]];
        boolean[] offDiagonal = {false};
        operator.forEachEntry((row, column, value) -> {
            offDiagonal[0] |= row != column;
            columns[filled[row]] = column;
            values[filled[row]++] = value;
        });
        Compressed matrix = new Compressed(starts, columns, values, operator.isSymmetric());
        return offDiagonal[0] ? matrix : Diagonal.of(matrix.diagonal());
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
            for (int k = rowStarts[row]; k < rowStarts[row + 1]; k++) {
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
