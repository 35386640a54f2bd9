package org.mortl.internal.linalg.sparse;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.mortl.api.Operator;

/** An {@link Operator} in a storage that multiplies. */
public sealed interface Matrix extends Operator
        permits Diagonal, Banded, Kronecker, Compressed, Extended, ElementMatrix {
    /** The operator itself if it is stored already; otherwise its entries, gathered. */
    static Matrix of(Operator operator) {
        return operator instanceof Matrix matrix ? matrix : Compressed.gather(operator);
    }

    /** Σₖ weights[k] matrices[k], in the most compact storage that holds it. */
    static Matrix sum(List<Matrix> matrices, double[] weights) {
        int size = matrices.get(0).size();
        int[] used =
                IntStream.range(0, weights.length).filter(k -> weights[k] != 0).toArray();
        if (used.length == 1 && weights[used[0]] == 1) {
            return matrices.get(used[0]);
        }
        if (Arrays.stream(used).allMatch(k -> matrices.get(k) instanceof Diagonal)) {
            double[] values = new double[size];
            Arrays.stream(used).forEach(k -> ((Diagonal) matrices.get(k)).addTo(weights[k], 0, size, values));
            return Diagonal.of(values);
        }
        boolean extensible = Arrays.stream(used)
                .allMatch(k -> matrices.get(k) instanceof Extended || matrices.get(k) instanceof Diagonal);
        for (int k : used) {
            if (extensible && matrices.get(k) instanceof Extended extended) {
                return extended.fuse(matrices, weights);
            }
            if (matrices.get(k) instanceof ElementMatrix forms) {
                return forms.fuse(matrices, weights);
            }
        }
        if (Arrays.stream(used)
                .noneMatch(k -> matrices.get(k) instanceof Compressed || matrices.get(k) instanceof Extended)) {
            Banded.Builder sum = new Banded.Builder(size);
            Arrays.stream(used).forEach(k -> sum.add(weights[k], matrices.get(k)));
            return sum.build();
        }
        return Compressed.gather(new Operator() {
            @Override
            public int size() {
                return size;
            }

            @Override
            public boolean isSymmetric() {
                return Arrays.stream(used).allMatch(k -> matrices.get(k).isSymmetric());
            }

            @Override
            public void forEachEntry(EntryConsumer consumer) {
                for (int k : used) {
                    matrices.get(k).forEachEntry((i, j, value) -> consumer.accept(i, j, weights[k] * value));
                }
            }
        });
    }

    /** Writes rows [from, to) of the product with x to {@code out}, from index {@code at} on. */
    void apply(double[] x, int from, int to, double[] out, int at);

    /** The product with x, as a new array. */
    default double[] apply(double[] x) {
        double[] out = new double[size()];
        apply(x, 0, out.length, out, 0);
        return out;
    }

    /** The transpose. */
    default Matrix transposed() {
        return isSymmetric()
                ? this
                : Compressed.gather(new Operator() {
                    @Override
                    public int size() {
                        return Matrix.this.size();
                    }

                    @Override
                    public boolean isSymmetric() {
                        return false;
                    }

                    @Override
                    public void forEachEntry(EntryConsumer consumer) {
                        Matrix.this.forEachEntry((row, column, value) -> consumer.accept(column, row, value));
                    }
                });
    }

    /** Half the sum of it and its transpose, whose numerical range holds the real parts of its eigenvalues. */
    default Matrix symmetricPart() {
        return isSymmetric()
                ? this
                : Compressed.gather(new Operator() {
                    @Override
                    public int size() {
                        return Matrix.this.size();
                    }

                    @Override
                    public void forEachEntry(EntryConsumer consumer) {
                        Matrix.this.forEachEntry((row, column, value) -> {
                            consumer.accept(row, column, value / 2);
                            consumer.accept(column, row, value / 2);
                        });
                    }
                });
    }

    /** The diagonal's entries, not to be changed. */
    default double[] diagonal() {
        double[] diagonal = new double[size()];
        forEachEntry((row, column, value) -> diagonal[row] += row == column ? value : 0);
        return diagonal;
    }

    /** The sum of magnitudes along each row, or a bound on it that costs less, as a new array. */
    default double[] absoluteRowSums() {
        double[] sums = new double[size()];
        forEachEntry((row, column, value) -> sums[row] += Math.abs(value));
        return sums;
    }
}
