package org.mortl.internal.sem;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.mortl.api.Partial;
import org.mortl.api.SparseVector;

/**
 * The product of a span along each axis: an element, a node of a side, or a point. Its own nodes count x fastest.
 *
 * @param space in which it lies
 * @param x the span along x
 * @param z the span along z
 */
record Patch(Rectangle space, Span x, Span z) {
    private static final Partial VALUE = Partial.value(0);

    /** All products of two lists of spans, each made as it is met. */
    static Iterable<Patch> product(Rectangle space, List<Span> alongX, List<Span> alongZ) {
        return () -> alongZ.stream()
                .flatMap(z -> alongX.stream().map(x -> new Patch(space, x, z)))
                .iterator();
    }

    int size() {
        return x.size() * z.size();
    }

    /** The number of quadrature points. */
    int points() {
        return x.stations().size() * z.stations().size();
    }

    /** The unknown of one of its nodes, or −1 if that is fixed. */
    int unknown(int own, int component) {
        return space.unknown(x.start() + own % x.size(), z.start() + own / x.size(), component);
    }

    /** A vector's values at its nodes. */
    double[] gather(double[] vector, int component) {
        double[] values = new double[size()];
        for (int own = 0; own < values.length; own++) {
            int unknown = unknown(own, component);
            values[own] = unknown < 0 ? 0 : vector[unknown];
        }
        return values;
    }

    /** A point's weight, times the coefficient there. */
    double weight(int point, IntToDoubleFunction coefficient) {
        double[] sum = {0};
        forEachShape(point, VALUE, (own, shape) -> sum[0] += shape * coefficient.applyAsDouble(node(own)));
        return alongX(point).weight() * alongZ(point).weight() * sum[0];
    }

    /** The transpose of {@link #weight}: adds {@code value} times its derivative in each node's coefficient. */
    void spread(int point, double value, double[] nodal) {
        double weighted = alongX(point).weight() * alongZ(point).weight() * value;
        forEachShape(point, VALUE, (own, shape) -> nodal[node(own)] += shape * weighted);
    }

    /** A partial, at a point, of the function that has these values at its nodes. */
    double evaluate(int point, Partial partial, double[] values) {
        double[] sum = {0};
        forEachShape(point, partial, (own, shape) -> sum[0] += shape * values[own]);
        return sum[0];
    }

    /** Lists a partial of each shape function at a point, where it is not zero. */
    void forEachShape(int point, Partial partial, ShapeConsumer consumer) {
        SparseVector across = alongX(point).shapes(partial.axis() == 0);
        SparseVector down = alongZ(point).shapes(partial.axis() == 1);
        for (int j = 0; j < down.indices().length; j++) {
            for (int i = 0; i < across.indices().length; i++) {
                consumer.accept(
                        down.indices()[j] * x.size() + across.indices()[i], across.values()[i] * down.values()[j]);
            }
        }
    }

    private int node(int own) {
        return space.node(x.start() + own % x.size(), z.start() + own / x.size());
    }

    private Span.Station alongX(int point) {
        return x.stations().get(point % x.stations().size());
    }

    private Span.Station alongZ(int point) {
        return z.stations().get(point / x.stations().size());
    }

    interface ShapeConsumer {
        void accept(int own, double shape);
    }
}
