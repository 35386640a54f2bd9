package org.mortl.internal.study.invert;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.mortl.api.InputException;
import org.mortl.api.Medium;
import org.mortl.api.Monitor;
import org.mortl.api.Numbers;
import org.mortl.api.Quantity;
import org.mortl.api.Setting;
import org.mortl.api.Settings;
import org.mortl.internal.core.assembly.Stability;
import org.mortl.internal.inversion.descent.Region;
import org.mortl.internal.study.keys.Notation;
import org.mortl.internal.study.setup.ResolvedCase;

/**
 * How far an inversion may take each quantity: the case's bounds, narrowed to what its time step is stable for. The
 * optimizer moves the quantities' {@link Medium#variables}, in which those bounds are a box.
 *
 * @param resolved the case
 * @param start the variables of its starting model
 * @param ranges one for each quantity that the inversion changes
 */
record ModelBounds(ResolvedCase resolved, double[] start, List<Range> ranges) {
    /** A starting model may pass a bound by the rounding of a float32 file. */
    private static final double SLACK = 1e-6;

    /** Without bounds, a positive quantity may go this factor beyond the starting model's extremes. */
    private static final double DEFAULT_FACTOR = 4;

    private static final int BISECTIONS = 10;

    /**
     * The bounds of one quantity, in its unit.
     *
     * @param index its place in the medium
     * @param given whether the case states them
     */
    record Range(int index, Quantity quantity, double least, double greatest, boolean given) {}

    /** The case's bounds, which must hold its starting model, or else wide ones. */
    static ModelBounds of(ResolvedCase resolved, Settings settings) {
        Medium medium = resolved.problem().medium();
        InversionTable table = new InversionTable(medium);
        List<double[]> start = resolved.problem().values(resolved.theta());
        List<Range> ranges = new ArrayList<>();
        for (int k = 0; k < medium.size(); k++) {
            Quantity quantity = medium.quantities().get(k);
            if (table.changes(quantity, settings)) {
                ranges.add(range(
                        k,
                        quantity,
                        start.get(k),
                        table.bounds(quantity).stream()
                                .filter(key -> settings.has(key.name()))
                                .findFirst(),
                        settings));
            }
        }
        return new ModelBounds(resolved, medium.variables(resolved.theta()), ranges);
    }

    private static Range range(
            int index, Quantity quantity, double[] start, Optional<Setting<List<Double>>> key, Settings settings) {
        double low = Doubles.min(start);
        double high = Doubles.max(start);
        if (key.isEmpty()) {
            double room = 100 * (high > low || high != 0 ? Math.max(-low, high) : 1);
            return quantity.isPositive()
                    ? new Range(index, quantity, low / DEFAULT_FACTOR, high * DEFAULT_FACTOR, false)
                    : new Range(index, quantity, low - room, high + room, false);
        }
        List<Double> bounds = settings.get(key.get());
        if (low < bounds.get(0) - SLACK * Math.abs(low) || high > bounds.get(1) + SLACK * Math.abs(high)) {
            throw new InputException(key.get().name() + " is " + Notation.of(bounds) + ", but the starting model's "
                    + quantity.name() + " runs from " + Numbers.brief(low, 7) + " to " + Numbers.brief(high, 7) + " "
                    + quantity.unit() + "; expected bounds that hold it");
        }
        return new Range(index, quantity, bounds.get(0), bounds.get(1), true);
    }

    /** θ for the optimizer's variables. */
    double[] theta(double[] variables) {
        return resolved.problem().medium().theta(variables);
    }

    /** The variables as the quantities, which the rounding of that map must not take out of bounds. */
    List<double[]> values(double[] variables) {
        List<double[]> values = resolved.problem().values(theta(variables));
        for (Range range : ranges) {
            double[] own = values.get(range.index());
            Arrays.setAll(own, node -> Math.max(range.least(), Math.min(range.greatest(), own[node])));
        }
        return values;
    }

    /** The bounds on the variables at each node, and the preconditioner. */
    Region region(Settings settings, Monitor monitor) {
        IntPredicate fixed =
                resolved.problem().nodes().above(settings.get(InversionTable.MUTE), InversionTable.MUTE.name());
        double[] lower = start.clone();
        double[] upper = start.clone();
        for (Range range : ranges) {
            double[] own = Arrays.copyOfRange(start, first(range), first(range) + nodes());
            double[] ends = {
                range.quantity().toTheta(range.least()), range.quantity().toTheta(range.greatest())
            };
            Monitor told = range.given() ? monitor : Monitor.SILENT;
            System.arraycopy(
                    stableEdge(range, Doubles.min(ends), Doubles.max(own), Math::min, fixed, told),
                    first(range),
                    lower,
                    first(range),
                    nodes());
            System.arraycopy(
                    stableEdge(range, Doubles.max(ends), Doubles.min(own), Math::max, fixed, told),
                    first(range),
                    upper,
                    first(range),
                    nodes());
        }
        double[] unit = Preconditioner.units(resolved);
        return new Region(
                lower,
                upper,
                unit,
                Preconditioner.diagonal(resolved, unit, settings.get(InversionTable.DEPTH_POWER)),
                this::retreat);
    }

    /** Values within their own bounds may still not go together. A node stays as it was where they do not. */
    private double[] retreat(double[] from, double[] to) {
        for (int node : resolved.problem().medium().faults(to)) {
            for (int slot = node; slot < to.length; slot += nodes()) {
                to[slot] = from[slot];
            }
        }
        return to;
    }

    /**
     * The starting model with one quantity taken out to {@code bound} at every free node, or as far as is stable. A
     * search that met the stability limit only as a wall would stall as soon as one node touched it; a bound lets the
     * others go on.
     *
     * @param safe a bound that moves no node
     */
    private double[] stableEdge(
            Range range, double bound, double safe, DoubleBinaryOperator outer, IntPredicate fixed, Monitor monitor) {
        DoubleFunction<double[]> edge = end -> {
            double[] moved = start.clone();
            IntStream.range(0, nodes())
                    .filter(fixed.negate())
                    .map(node -> first(range) + node)
                    .forEach(slot -> moved[slot] = outer.applyAsDouble(start[slot], end));
            return moved;
        };
        DoublePredicate stable = end -> Stability.allows(resolved.dynamics(), theta(retreat(start, edge.apply(end))));
        if (stable.test(bound)) {
            return edge.apply(bound);
        }
        Quantity quantity = range.quantity();
        double good = quantity.fromTheta(safe);
        double bad = quantity.fromTheta(bound);
        for (int step = 0; step < BISECTIONS; step++) {
            double middle = quantity.isPositive() ? Math.sqrt(good * bad) : (good + bad) / 2;
            if (stable.test(quantity.toTheta(middle))) {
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

    private int first(Range range) {
        return range.index() * nodes();
    }

    private int nodes() {
        return resolved.problem().nodes().space().nodeCount();
    }
}
