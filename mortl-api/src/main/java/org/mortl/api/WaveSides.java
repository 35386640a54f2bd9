package org.mortl.api;

import static org.mortl.internal.formula.Formula.Trees.tree;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.mortl.internal.formula.Evaluation;
import org.mortl.internal.formula.Expression;

/**
 * The key {@code domain.boundary} of a wave, in any physics. A side is {@code neumann}, {@code dirichlet}, {@code
 * absorbing} or {@code open}, and a problem states one dashpot for the last two:
 *
 * <pre>{@code
 * WaveSides sides = WaveSides.on(whole, speed, settings, inputs);
 * Space space = sides.space();
 * Equation.Builder equation = Equation.on(space).add(ACCELERATION, space.mass(), THETA).add(VALUE, space.stiffness());
 * sides.addDashpot(equation, space::boundaryMass, THETA.sqrt());
 * }</pre>
 */
public final class WaveSides {
    private static final Setting<Sides> BOUNDARY = Sides.setting("absorbing", "dirichlet", "neumann", "open");

    private final Set<String> absorbing;
    private final Set<String> open;
    private final Optional<double[]> start;
    private final Space space;

    private WaveSides(Space whole, Coefficient speed, Settings settings, Inputs inputs) {
        Sides sides = settings.get(BOUNDARY);
        absorbing = sides.with("absorbing", whole);
        open = sides.with("open", whole);
        start = open.isEmpty() ? Optional.empty() : inputs.model();
        Space fixed = whole.fixing(sides.with("dirichlet", whole));
        space = open.isEmpty() ? fixed : fixed.opening(open, wavelength(whole, speed, settings, inputs));
    }

    /** The key, for a problem to declare. */
    public static Setting<Sides> setting() {
        return BOUNDARY;
    }

    /**
     * The case's sides.
     *
     * @param speed that of the fastest wave, as a formula in the fields
     */
    public static WaveSides on(Space whole, Coefficient speed, Settings settings, Inputs inputs) {
        return new WaveSides(whole, speed, settings, inputs);
    }

    /** The space that vanishes on the Dirichlet sides, and goes on beyond the open ones. */
    public Space space() {
        return space;
    }

    /**
     * Adds the damping of the sides that let waves out. Beyond open ones it stays as it is in the starting model, so
     * that it leaves the equation affine.
     *
     * @param form a form of {@link #space()} on some sides
     * @param impedance its coefficient, with which a wave that meets a side head-on is not reflected
     */
    public void addDashpot(Equation.Builder equation, Function<Set<String>, Form> form, Coefficient impedance) {
        if (open.isEmpty() || !absorbing.isEmpty()) {
            equation.add(Derivative.RATE, form.apply(absorbing), impedance);
        }
        if (!open.isEmpty()) {
            equation.add(
                    Derivative.RATE, form.apply(open), atStart(impedance, space).orElse(impedance));
        }
    }

    /** With no wavelet, the waves of an initial state are no longer than the domain. */
    private double wavelength(Space whole, Coefficient speed, Settings settings, Inputs inputs) {
        OptionalDouble period = inputs.frequencies().length == 0
                ? Wavelet.period(settings, inputs)
                : Arrays.stream(inputs.frequencies())
                        .filter(frequency -> frequency > 0)
                        .map(frequency -> 1 / frequency)
                        .max();
        return atStart(speed, whole)
                .filter(unused -> period.isPresent())
                .map(speeds -> IntStream.range(0, whole.nodeCount())
                                .mapToDouble(Evaluation.known(tree(speeds)))
                                .max()
                                .orElseThrow()
                        * period.orElseThrow())
                .orElseGet(() -> Math.sqrt(Arrays.stream(whole.nodeWeights()).sum()));
    }

    private Optional<Coefficient> atStart(Coefficient coefficient, Space on) {
        int nodes = on.nodeCount();
        return start.map(theta -> new Coefficient(
                tree(coefficient)
                        .substitute(variable -> variable instanceof Expression.Field field
                                ? new Expression.Known(
                                        Arrays.copyOfRange(theta, field.index() * nodes, (field.index() + 1) * nodes))
                                : variable),
                false));
    }
}
