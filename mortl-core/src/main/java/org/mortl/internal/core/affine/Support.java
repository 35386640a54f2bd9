package org.mortl.internal.core.affine;

import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.mortl.api.Operator;
import org.mortl.internal.linalg.sparse.Compressed;
import org.mortl.internal.linalg.sparse.Matrix;

/**
 * A matrix on the rows that it touches. The term of one region or one side touches few, and costs only those.
 *
 * @param rows the unknowns that have an entry in their row or their column, rising
 * @param matrix its entries among those
 */
public record Support(int[] rows, Matrix matrix) {
    /** That of a matrix. */
    public static Support of(Matrix whole) {
        BitSet touched = new BitSet();
        whole.forEachEntry((row, column, value) -> {
            if (value != 0) {
                touched.set(row);
                touched.set(column);
            }
        });
        int[] rows = touched.stream().toArray();
        if (rows.length == whole.size() || rows.length == 0) {
            return new Support(IntStream.range(0, whole.size()).toArray(), whole);
        }
        int[] places = new int[whole.size()];
        IntStream.range(0, rows.length).forEach(k -> places[rows[k]] = k);
        return new Support(rows, nonzero(whole, rows.length, unknown -> places[unknown]));
    }

    /** An operator in plain storage, without its entries that are zero. */
    static Matrix withoutZeros(Operator operator) {
        return nonzero(operator, operator.size(), unknown -> unknown);
    }

    /** The same of the transpose. */
    public Support transposed() {
        return new Support(rows, matrix.transposed());
    }

    /** A whole vector's values on these rows, which may be the vector itself. */
    public double[] gather(double[] whole) {
        if (rows.length == whole.length) {
            return whole;
        }
        double[] part = new double[rows.length];
        for (int k = 0; k < part.length; k++) {
            part[k] = whole[rows[k]];
        }
        return part;
    }

    /** The whole matrix times a whole vector. */
    public double[] apply(double[] whole) {
        double[] part = matrix.apply(gather(whole));
        double[] product = new double[whole.length];
        for (int k = 0; k < part.length; k++) {
            product[rows[k]] = part[k];
        }
        return product;
    }

    private static Matrix nonzero(Operator operator, int size, IntUnaryOperator place) {
        return Compressed.gather(new Operator() {
            @Override
            public int size() {
                return size;
            }

            @Override
            public boolean isSymmetric() {
                return operator.isSymmetric();
            }

            @Override
            public void forEachEntry(EntryConsumer consumer) {
                operator.forEachEntry((row, column, value) -> {
                    if (value != 0) {
                        consumer.accept(place.applyAsInt(row), place.applyAsInt(column), value);
                    }
                });
            }
        });
    }
}
