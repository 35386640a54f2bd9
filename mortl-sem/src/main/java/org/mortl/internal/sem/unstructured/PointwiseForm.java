package org.mortl.internal.sem.unstructured;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.mortl.api.Form;
import org.mortl.api.Integrand;
import org.mortl.api.Operator;
import org.mortl.api.SparseVector;
import org.mortl.linalg.Operators;
import org.mortl.mesh.MeshSpace;

/** A form that couples only the components at one node: a mass, or any form on a boundary. */
final class PointwiseForm implements Form {
    private final int size;
    private final boolean symmetric;
    private final int[] rows;
    private final int[] columns;
    private final int[] nodes;
    private final double[] weights;

    /** The rows that have entries, unless the form is on the whole domain. */
    private final Optional<int[]> support;

    private PointwiseForm(Builder entries, int size, boolean symmetric, boolean everywhere) {
        this.size = size;
        this.symmetric = symmetric;
        rows = entries.rows.build().toArray();
        columns = entries.columns.build().toArray();
        nodes = entries.nodes.build().toArray();
        weights = entries.weights.build().toArray();
        support = everywhere
                ? Optional.empty()
                : Optional.of(Arrays.stream(rows).sorted().distinct().toArray());
    }

    /** ∫ c (an integrand of values) over the domain. */
    static Form over(MeshSpace space, Integrand integrand) {
        Builder entries = new Builder(space);
        double[] weights = space.nodeWeights();
        for (Integrand.Product product : integrand.products()) {
            for (int node = 0; node < weights.length; node++) {
                entries.add(product, node, weights[node]);
            }
        }
        return new PointwiseForm(entries, space.unknownCount(), integrand.isSymmetric(), true);
    }

    /** ∫ c (an integrand) along a boundary. */
    static Form along(MeshSpace space, List<Elements.Station> stations, Integrand integrand) {
        Builder entries = new Builder(space);
        for (Integrand.Product product : integrand.products()) {
            for (Elements.Station station : stations) {
                entries.add(
                        product,
                        space.nodes().of(station.cell(), station.point()),
                        station.weight() * (station.factor(product.trial()) * station.factor(product.test())));
            }
        }
        return new PointwiseForm(entries, space.unknownCount(), integrand.isSymmetric(), false);
    }

    @Override
    public Operator assemble(IntToDoubleFunction coefficient) {
        double[] values = new double[weights.length];
        Arrays.setAll(values, k -> weights[k] * coefficient.applyAsDouble(nodes[k]));
        if (!Arrays.equals(rows, columns)) {
            return new Listed(size, rows, columns, values, symmetric);
        }
        double[] diagonal = new double[support.map(some -> some.length).orElse(size)];
        for (int k = 0; k < values.length; k++) {
            diagonal[support.isPresent() ? Arrays.binarySearch(support.get(), rows[k]) : rows[k]] += values[k];
        }
        return support.map(some -> Operators.diagonal(size, new SparseVector(some, diagonal)))
                .orElseGet(() -> Operators.diagonal(diagonal));
    }

    @Override
    public void addSensitivity(double[] u, double[] v, double[] nodal) {
        for (int k = 0; k < weights.length; k++) {
            nodal[nodes[k]] += weights[k] * u[columns[k]] * v[rows[k]];
        }
    }

    private record Listed(int size, int[] rows, int[] columns, double[] values, boolean isSymmetric)
            implements Operator {
        @Override
        public void forEachEntry(EntryConsumer consumer) {
            for (int k = 0; k < values.length; k++) {
                consumer.accept(rows[k], columns[k], values[k]);
            }
        }
    }

    private static final class Builder {
        final MeshSpace space;
        final IntStream.Builder rows = IntStream.builder();
        final IntStream.Builder columns = IntStream.builder();
        final IntStream.Builder nodes = IntStream.builder();
        final DoubleStream.Builder weights = DoubleStream.builder();

        Builder(MeshSpace space) {
            this.space = space;
        }

        void add(Integrand.Product product, int node, double weight) {
            int function = space.nodes().function(node);
            int row = space.unknown(function, product.test().component());
            if (row >= 0 && weight != 0) {
                rows.add(row);
                columns.add(space.unknown(function, product.trial().component()));
                nodes.add(node);
                weights.add(product.weight() * weight);
            }
        }
    }
}
