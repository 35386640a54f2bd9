package org.mortl.internal.linalg.sparse;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mortl.api.SparseVector;
import org.mortl.internal.linalg.kernels.Kernels;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.linalg.lines.LineMatrix;
import org.mortl.internal.linalg.lines.LineProduct;
import org.mortl.internal.linalg.lines.LineQuadrature;
import org.mortl.internal.linalg.lines.LineSet;

/**
 * A matrix on the first unknowns, plus one on lines that stand on those. Each keeps its own storage, as does a diagonal
 * that a sum adds.
 */
public final class Extended implements Matrix {
    private final Matrix inside;
    private final LineMatrix outside;
    private final Optional<Diagonal> rest;
    private final boolean symmetric;
    private final Optional<Origin> origin;
    private volatile @Nullable Products products;

    /**
     * What the part on the lines was assembled from.
     *
     * @param terms its quadratures
     * @param coefficient at the nodes
     */
    public record Origin(List<LineQuadrature> terms, IntToDoubleFunction coefficient) {}

    private Extended(
            Matrix inside, LineMatrix outside, Optional<Diagonal> rest, boolean symmetric, Optional<Origin> origin) {
        this.rest = rest;
        this.origin = origin;
        this.inside = inside;
        this.outside = outside;
        this.symmetric = symmetric;
    }

    /** The sum of a matrix and some terms on the lines; a {@link Diagonal} if both are. */
    public static Matrix of(Matrix inside, LineSet lines, Origin origin, boolean symmetric) {
        LineMatrix.Builder terms = new LineMatrix.Builder(lines);
        origin.terms().forEach(term -> term.assemble(origin.coefficient(), terms));
        LineMatrix outside = terms.build();
        Extended sum = new Extended(inside, outside, Optional.empty(), symmetric, Optional.of(origin));
        if (!(inside instanceof Diagonal diagonal && outside.isDiagonal())) {
            return sum;
        }
        double[] values = new double[sum.size()];
        diagonal.addTo(1, 0, diagonal.size(), values);
        outside.forEachEntry((row, column, value) -> values[row] += value);
        if (diagonal.sparse().isEmpty()) {
            return Diagonal.of(values);
        }
        int[] rows = IntStream.range(0, values.length)
                .filter(row -> values[row] != 0)
                .toArray();
        return Diagonal.of(
                values.length,
                new SparseVector(
                        rows,
                        Arrays.stream(rows).mapToDouble(row -> values[row]).toArray()));
    }

    /** Σₖ weights[k] matrices[k], of diagonal matrices and extended ones on the same lines as this. */
    Extended fuse(List<Matrix> matrices, double[] weights) {
        LineMatrix.Builder lines = new LineMatrix.Builder(outside.lines());
        double[] diagonal = new double[size()];
        int[] extended = IntStream.range(0, weights.length)
                .filter(k -> weights[k] != 0 && matrices.get(k) instanceof Extended)
                .toArray();
        for (int k = 0; k < weights.length; k++) {
            double weight = weights[k];
            if (matrices.get(k) instanceof Extended own && weight != 0) {
                lines.add(weight, own.outside);
                own.rest.ifPresent(more -> more.addTo(weight, 0, size(), diagonal));
            } else if (matrices.get(k) instanceof Diagonal own) {
                own.addTo(weight, 0, size(), diagonal);
            }
        }
        return new Extended(
                Matrix.sum(
                        Arrays.stream(extended)
                                .mapToObj(k -> ((Extended) matrices.get(k)).inside)
                                .toList(),
                        Arrays.stream(extended).mapToDouble(k -> weights[k]).toArray()),
                lines.build(),
                Optional.of(Diagonal.of(diagonal)).filter(unused -> Vectors.largest(diagonal) != 0),
                Arrays.stream(extended).allMatch(k -> matrices.get(k).isSymmetric()),
                Optional.empty());
    }

    /** Whether it has nothing but its {@link #inside} and its {@link #outside}. */
    public boolean isPlain() {
        return rest.isEmpty();
    }

    /** The part on the first unknowns. */
    public Matrix inside() {
        return inside;
    }

    /** Empty for a sum. */
    public Optional<Origin> origin() {
        return origin;
    }

    /** The part on the lines, feet included. */
    public LineMatrix outside() {
        return outside;
    }

    @Override
    public int size() {
        return outside.lines().size();
    }

    @Override
    public boolean isSymmetric() {
        return symmetric;
    }

    @Override
    public void forEachEntry(EntryConsumer consumer) {
        inside.forEachEntry(consumer);
        outside.forEachEntry(consumer);
        rest.ifPresent(diagonal -> diagonal.forEachEntry(consumer));
    }

    @Override
    public double[] absoluteRowSums() {
        double[] sums = Arrays.copyOf(inside.absoluteRowSums(), size());
        outside.addRowBounds(sums);
        rest.ifPresent(diagonal -> diagonal.forEachEntry((row, column, value) -> sums[row] += Math.abs(value)));
        return sums;
    }

    @Override
    public void apply(double[] x, int from, int to, double[] out, int at) {
        LineSet lines = outside.lines();
        Products known = products();
        if (from < lines.first()) {
            inside.apply(x, from, Math.min(to, lines.first()), out, at);
        }
        int start = Math.max(from, lines.first());
        if (start < to) {
            known.inOrder().multiply(x, lines.line(start), lines.line(to - 1) + 1, (batch, first, count) -> {
                for (int k = 0; k < count; k++) {
                    int own = lines.unknown(first + k, 1);
                    int begin = Math.max(own, from);
                    int end = Math.min(own + lines.length() - 1, to);
                    if (begin < end) {
                        System.arraycopy(
                                batch, LineProduct.start(k) + 1 + begin - own, out, at + begin - from, end - begin);
                    }
                }
            });
        }
        known.byFoot().multiply(x, known.below(from), known.below(to), (batch, first, count) -> {
            for (int k = 0; k < count; k++) {
                int foot = known.feet()[first + k];
                if (foot >= from && foot < to) {
                    out[at + foot - from] += batch[LineProduct.start(k)];
                }
            }
        });
        rest.ifPresent(diagonal -> Kernels.ACTIVE.addProduct(diagonal.diagonal(), from, x, from, out, at, to - from));
    }

    private Products products() {
        Products known = products;
        if (known == null) {
            int[] feet = outside.lines().feet();
            int[] byFoot = IntStream.range(0, feet.length)
                    .boxed()
                    .sorted(Comparator.comparingInt(line -> feet[line]))
                    .mapToInt(line -> line)
                    .toArray();
            int[] cuts = {0, feet.length};
            known = new Products(
                    new LineProduct(outside, IntStream.range(0, feet.length).toArray(), cuts, unknown -> unknown),
                    new LineProduct(outside, byFoot, cuts, unknown -> unknown),
                    Arrays.stream(byFoot).map(line -> feet[line]).toArray());
            products = known;
        }
        return known;
    }

    /** A range of rows holds a run of lines in their own order, and a run of feet in theirs. */
    private record Products(LineProduct inOrder, LineProduct byFoot, int[] feet) {
        /** How many feet lie below a row. Two lines may share one. */
        int below(int row) {
            int count = Math.abs(Arrays.binarySearch(feet, row) + 1);
            while (count > 0 && feet[count - 1] >= row) {
                count--;
            }
            return count;
        }
    }
}
