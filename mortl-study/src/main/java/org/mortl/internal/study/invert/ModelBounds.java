package org.mortl.internal.study.invert;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.mortl.api.InputException;
import org.mortl.api.Monitor;
import org.mortl.api.Quantity;
import org.mortl.api.Setting;
import org.mortl.api.Settings;
import org.mortl.internal.core.assembly.Stability;
import org.mortl.internal.inversion.descent.Region;
import org.mortl.internal.study.fields.Nodes;
import org.mortl.internal.study.keys.Notation;
import org.mortl.internal.study.setup.ResolvedCase;
import org.mortl.internal.text.Numbers;

/**
 * How far an inversion may take the quantity: the case's bounds, narrowed to what its time step is stable for.
 *
 * @param resolved the case
 * @param least the lower bound, in the quantity's unit
 * @param greatest the upper bound
 */
record ModelBounds(ResolvedCase resolved, double least, double greatest) {
    /** A starting model may pass a bound by the rounding of a float32 file. */
    private static final double SLACK = 1e-6;

    /** Without bounds, a positive quantity may go this factor beyond the starting model's extremes. */
    private static final double DEFAULT_FACTOR = 4;

    private static final int BISECTIONS = 10;

    /** The case's bounds, which must hold its starting model, or else wide ones. */
    static ModelBounds of(ResolvedCase resolved, Settings settings) {
        Quantity quantity = resolved.problem().quantity();
        double[] start = resolved.problem().model(resolved.theta()).values();
        double low = Doubles.min(start);
        double high = Doubles.max(start);
        Setting<List<Double>> key = new InversionTable(quantity).bounds();
        double room = 100 * (high > low || high != 0 ? Math.max(-low, high) : 1);
        List<Double> bounds = settings.find(key)
                .orElse(
                        quantity.isPositive()
                                ? List.of(low / DEFAULT_FACTOR, high * DEFAULT_FACTOR)
                                : List.of(low - room, high + room));
        if (low < bounds.get(0) - SLACK * Math.abs(low) || high > bounds.get(1) + SLACK * Math.abs(high)) {
            throw new InputException(key.name() + " is " + Notation.of(bounds) + ", but the starting model's "
                    + quantity.name() + " runs from " + Numbers.brief(low, 7) + " to " + Numbers.brief(high, 7) + " "
                    + quantity.unit() + "; expected bounds that hold it");
        }
        return new ModelBounds(resolved, bounds.get(0), bounds.get(1));
    }

    /** θ as the quantity, which the rounding of that map must not take out of bounds. */
    double[] values(double[] theta) {
        return Arrays.stream(resolved.problem().model(theta).values())
                .map(value -> Math.max(least, Math.min(greatest, value)))
                .toArray();
    }

    /** The bounds on θ at each node, and the preconditioner. */
    Region region(Settings settings, Monitor monitor) {
        Quantity quantity = resolved.problem().quantity();
        Nodes nodes = resolved.problem().nodes();
        IntPredicate fixed = nodes.above(settings.get(InversionTable.MUTE), InversionTable.MUTE.name());
        Monitor told = settings.has(new InversionTable(quantity).bounds().name()) ? monitor : Monitor.SILENT;
        double[] ends = {quantity.toTheta(least), quantity.toTheta(greatest)};
        double[] theta = resolved.theta();
        double[] unit = Preconditioner.units(resolved);
        return new Region(
                stableEdge(Doubles.min(ends), Doubles.max(theta), Math::min, fixed, told),
                stableEdge(Doubles.max(ends), Doubles.min(theta), Math::max, fixed, told),
                unit,
                Preconditioner.diagonal(resolved, unit, settings.get(InversionTable.DEPTH_POWER)));
    }

    /**
     * The starting model with every free node taken out to {@code bound}, or as far as is stable. A search that met the
     * stability limit only as a wall would stall as soon as one node touched it; a bound lets the others go on.
     *
     * @param safe a bound that moves no node
     */
    private double[] stableEdge(
            double bound, double safe, DoubleBinaryOperator outer, IntPredicate fixed, Monitor monitor) {
        double[] theta = resolved.theta();
        DoubleFunction<double[]> edge = end -> IntStream.range(0, theta.length)
                .mapToDouble(node -> fixed.test(node) ? theta[node] : outer.applyAsDouble(theta[node], end))
                .toArray();
        if (Stability.allows(resolved.dynamics(), edge.apply(bound))) {
            return edge.apply(bound);
        }
        Quantity quantity = resolved.problem().quantity();
        double good = quantity.fromTheta(safe);
        double bad = quantity.fromTheta(bound);
        for (int step = 0; step < BISECTIONS; step++) {
            double middle = quantity.isPositive() ? Math.sqrt(good * bad) : (good + bad) / 2;
            if (Stability.allows(resolved.dynamics(), edge.apply(quantity.toTheta(middle)))) {
                good = middle;
            } else {
                bad = middle;
            }
        }
        monitor.warn("time.step_s is unstable at the bound of " + Numbers.brief(quantity.fromTheta(bound)) + " "
                + quantity.unit() + ", so the " + quantity.name() + " stops at " + Numbers.brief(good, 4)
                + "; a shorter time step lets it go further");
        return edge.apply(quantity.toTheta(good));
    }
}
