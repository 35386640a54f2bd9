package org.mortl.internal.study.invert;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mortl.api.Derivative;
import org.mortl.api.Equation;
import org.mortl.api.Quantity;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.study.fields.Nodes;
import org.mortl.internal.study.setup.ResolvedCase;

/**
 * A diagonal that turns dJ/dθ into a change of θ. It divides by the node weights, so that the mesh leaves no imprint;
 * it works in relative changes of the quantity; and it grows with depth, where sources and receivers see less.
 */
final class Preconditioner {
    private static final double NUDGE = 1e-3;

    /** The gain levels off within this share of the domain's depth from a source or a receiver. */
    private static final double NEAR = 0.05;

    private Preconditioner() {}

    /** At each node, the change of each variable for a change of 100 % in its starting quantity, to first order. */
    static double[] units(ResolvedCase resolved) {
        List<Quantity> quantities = resolved.problem().medium().quantities();
        List<double[]> values = resolved.problem().values(resolved.theta());
        return Doubles.concat(IntStream.range(0, values.size())
                .mapToObj(k -> units(quantities.get(k), values.get(k)))
                .toArray(double[][]::new));
    }

    private static double[] units(Quantity quantity, double[] values) {
        double largest = Vectors.largest(values) > 0 ? Vectors.largest(values) : 1;
        return Arrays.stream(values)
                .map(value -> Math.abs(quantity.toTheta(value + NUDGE * (quantity.isPositive() ? value : largest))
                                - quantity.toTheta(value))
                        / NUDGE)
                .toArray();
    }

    /** unit² (s r)^(power/2) / w, with s and r the distances in depth to the nearest source and receiver. */
    static double[] diagonal(ResolvedCase resolved, double[] unit, double power) {
        Nodes nodes = resolved.problem().nodes();
        double[] extent = nodes.extent(nodes.space().dimension() - 1);
        double near = NEAR * (extent[1] - extent[0]);
        double[] sources = depths(resolved.survey().sources().stream());
        double[] receivers = depths(resolved.survey().shots().stream().flatMap(shot -> shot.receivers().stream()));
        double[] weights = weights(resolved.dynamics().equation());
        double[] diagonal = new double[unit.length];
        Arrays.setAll(diagonal, slot -> {
            int node = slot % weights.length;
            double depth = nodes.depth(node);
            double fading = (1 + distance(sources, depth) / near) * (1 + distance(receivers, depth) / near);
            return unit[slot] * unit[slot] * StrictMath.pow(fading, power / 2) / weights[node];
        });
        return diagonal;
    }

    /**
     * The node weights. On a damped side θ also enters the dashpot, or all that lies beyond. So the slope is large and
     * the weight small, and their ratio would run ahead of the neighbours; such nodes take the mesh's largest weight.
     */
    private static double[] weights(Equation equation) {
        double[] weights = equation.space().nodeWeights().clone();
        double largest = Vectors.largest(weights);
        double[] ones = Vectors.filled(equation.space().unknownCount(), 1);
        for (Equation.Term term : equation.terms()) {
            if (term.derivative() == Derivative.VALUE) {
                continue;
            }
            double[] reach = new double[weights.length];
            term.form().addSensitivity(ones, ones, reach);
            int[] touched = IntStream.range(0, reach.length)
                    .filter(node -> reach[node] != 0)
                    .toArray();
            if (2 * touched.length < reach.length) {
                Arrays.stream(touched).forEach(node -> weights[node] = largest);
            }
        }
        return weights;
    }

    private static double[] depths(Stream<double[]> positions) {
        return positions
                .mapToDouble(position -> position[position.length - 1])
                .sorted()
                .toArray();
    }

    private static double distance(double[] sorted, double depth) {
        int found = Arrays.binarySearch(sorted, depth);
        return found >= 0
                ? 0
                : Arrays.stream(sorted, Math.max(0, -found - 2), Math.min(sorted.length, -found))
                        .map(other -> Math.abs(other - depth))
                        .min()
                        .orElse(0);
    }
}
