package org.mortl.internal.sem;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.mortl.api.SparseVector;
import org.mortl.internal.sem.lobatto.Lobatto;

/**
 * A quadrature along one axis, within one element. A domain, a side and a point are each the product of two of these.
 *
 * @param axis on which it lies
 * @param start its first node, from which its stations count theirs
 * @param size how many nodes it has
 * @param stations its quadrature points
 */
record Span(Axis axis, int start, int size, List<Station> stations) {
    private static final SparseVector NOTHING = new SparseVector(new int[0], new double[0]);

    /**
     * One quadrature point.
     *
     * @param weight the length that it stands for
     * @param values the shape functions there, which also interpolate the coefficient
     * @param slopes their derivatives; on a side, their values times the normal's component
     */
    record Station(double weight, SparseVector values, SparseVector slopes) {
        SparseVector shapes(boolean differentiated) {
            return differentiated ? slopes : values;
        }
    }

    /** Every element, with its nodes for stations. */
    static List<Span> elements(Axis axis) {
        Lobatto element = axis.element();
        List<Station> stations = IntStream.rangeClosed(0, element.degree())
                .mapToObj(q -> new Station(
                        element.weights()[q] * axis.elementSize() / 2,
                        unit(q, 1),
                        nonzero(element.slopes()[q], 2 / axis.elementSize())))
                .toList();
        return Arrays.stream(axis.starts())
                .mapToObj(start -> new Span(axis, start, stations.size(), stations))
                .toList();
    }

    /** Every node alone: along a side. */
    static List<Span> nodes(Axis axis) {
        return IntStream.range(0, axis.count())
                .mapToObj(node ->
                        new Span(axis, node, 1, List.of(new Station(axis.weights()[node], unit(0, 1), NOTHING))))
                .toList();
    }

    /** One end of the axis: across a side. */
    static List<Span> end(Axis axis, boolean far) {
        return List.of(new Span(
                axis, far ? axis.count() - 1 : 0, 1, List.of(new Station(1, unit(0, 1), unit(0, far ? 1 : -1)))));
    }

    /** One position, in one element that holds it. */
    static List<Span> point(Axis axis, double position) {
        double place = position >= axis.length() ? axis.elements() : Math.max(0, position / axis.elementSize());
        int e = Math.min((int) place, axis.elements() - 1);
        double[] values = axis.element().shapes(2 * (place - e) - 1);
        double[] slopes = new double[values.length];
        for (int q = 0; q < values.length; q++) {
            for (int i = 0; i < values.length; i++) {
                slopes[i] += values[q] * axis.element().slopes()[q][i];
            }
        }
        return List.of(new Span(
                axis,
                axis.starts()[e],
                values.length,
                List.of(new Station(1, nonzero(values, 1), nonzero(slopes, 2 / axis.elementSize())))));
    }

    private static SparseVector unit(int index, double value) {
        return new SparseVector(new int[] {index}, new double[] {value});
    }

    private static SparseVector nonzero(double[] values, double factor) {
        int[] indices =
                IntStream.range(0, values.length).filter(i -> values[i] != 0).toArray();
        return new SparseVector(
                indices,
                Arrays.stream(indices).mapToDouble(i -> factor * values[i]).toArray());
    }
}
