package org.mortl.internal.linalg.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.mortl.api.Form;
import org.mortl.api.Integrand;
import org.mortl.internal.linalg.batches.BatchProduct;
import org.mortl.internal.linalg.batches.ElementEntries;
import org.mortl.internal.linalg.batches.Metrics;
import org.mortl.internal.linalg.batches.PointFactors;
import org.mortl.internal.linalg.batches.RowProduct;
import org.mortl.internal.linalg.batches.Summand;
import org.mortl.internal.linalg.kernels.Vectors;

/**
 * A sum of forms on quadrilaterals, and perhaps one other matrix. It stores no entries, but a few factors at each point
 * of each element, and those only once it is multiplied: the terms of a sum never are.
 */
public final class ElementMatrix implements Matrix {
    private final Metrics metrics;
    private final List<Summand> summands;
    private final Optional<Matrix> rest;
    private @Nullable PointFactors factors;
    private @Nullable RowProduct product;

    private ElementMatrix(Metrics metrics, List<Summand> summands, Optional<Matrix> rest) {
        this.metrics = metrics;
        this.summands = summands;
        this.rest = rest;
    }

    /** ∫ c (the integrand) over the elements. */
    public static Form form(Metrics metrics, Integrand integrand) {
        return new Form() {
            private @Nullable BatchProduct plain;

            @Override
            public ElementMatrix assemble(IntToDoubleFunction coefficient) {
                double[] nodal = new double[metrics.nodeCount()];
                Arrays.setAll(nodal, coefficient);
                return new ElementMatrix(metrics, List.of(new Summand(integrand, nodal, 1)), Optional.empty());
            }

            @Override
            public void addSensitivity(double[] u, double[] v, double[] nodal) {
                metrics.batches().requireLength(u);
                metrics.batches().requireLength(v);
                plain().addDensities(u, v, nodal);
            }

            private synchronized BatchProduct plain() {
                if (plain == null) {
                    plain = new BatchProduct(assemble(node -> 1).factors());
                }
                return plain;
            }
        };
    }

    /** Σₖ weights[k] matrices[k], in which all forms on this matrix's elements become one. */
    Matrix fuse(List<Matrix> matrices, double[] weights) {
        List<Summand> all = new ArrayList<>();
        List<Matrix> others = new ArrayList<>();
        DoubleStream.Builder otherWeights = DoubleStream.builder();
        for (int k = 0; k < weights.length; k++) {
            double weight = weights[k];
            Optional<Matrix> other = Optional.of(matrices.get(k));
            if (weight != 0 && matrices.get(k) instanceof ElementMatrix own && own.metrics.equals(metrics)) {
                own.summands.forEach(summand -> all.add(summand.times(weight)));
                other = own.rest;
            }
            if (weight != 0 && other.isPresent()) {
                others.add(other.get());
                otherWeights.add(weight);
            }
        }
        return new ElementMatrix(
                metrics,
                all,
                others.isEmpty()
                        ? Optional.empty()
                        : Optional.of(Matrix.sum(others, otherWeights.build().toArray())));
    }

    /** The product with the forms, without the {@link #rest}. */
    public synchronized RowProduct product() {
        if (product == null) {
            product = RowProduct.of(factors());
        }
        return product;
    }

    /** The elements of its forms. */
    public Metrics metrics() {
        return metrics;
    }

    /** Its forms. */
    public List<Summand> summands() {
        return summands;
    }

    /** What it holds beside the forms. */
    public Optional<Matrix> rest() {
        return rest;
    }

    /** How far apart two unknowns that the forms couple may be. */
    public int bandwidth() {
        return metrics.batches().bandwidth();
    }

    @Override
    public int size() {
        return metrics.batches().size();
    }

    @Override
    public void forEachEntry(EntryConsumer consumer) {
        new ElementEntries(factors()).forEach(consumer);
        rest.ifPresent(matrix -> matrix.forEachEntry(consumer));
    }

    @Override
    public void apply(double[] x, int from, int to, double[] out, int at) {
        metrics.batches().requireLength(x);
        rest.ifPresentOrElse(
                matrix -> matrix.apply(x, from, to, out, at), () -> Arrays.fill(out, at, at + to - from, 0));
        product()
                .multiply(
                        x,
                        0,
                        from,
                        to,
                        (sums, start, first, end) ->
                                Vectors.addScaled(1, sums, start, out, at + first - from, end - first));
    }

    @Override
    public boolean isSymmetric() {
        return summands.stream().allMatch(summand -> summand.integrand().isSymmetric())
                && rest.map(Matrix::isSymmetric).orElse(true);
    }

    @Override
    public Matrix transposed() {
        return isSymmetric()
                ? this
                : new ElementMatrix(
                        metrics, summands.stream().map(Summand::transposed).toList(), rest.map(Matrix::transposed));
    }

    @Override
    public double[] diagonal() {
        double[] diagonal = rest.map(matrix -> matrix.diagonal().clone()).orElseGet(() -> new double[size()]);
        new ElementEntries(factors()).addDiagonal(diagonal);
        return diagonal;
    }

    @Override
    public double[] absoluteRowSums() {
        double[] sums = rest.map(Matrix::absoluteRowSums).orElseGet(() -> new double[size()]);
        new ElementEntries(factors()).addRowBounds(sums);
        return sums;
    }

    private synchronized PointFactors factors() {
        if (factors == null) {
            factors = new PointFactors(metrics, summands);
        }
        return factors;
    }
}
