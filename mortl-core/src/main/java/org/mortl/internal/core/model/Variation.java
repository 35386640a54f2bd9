package org.mortl.internal.core.model;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.mortl.api.Derivative;
import org.mortl.api.Equation;
import org.mortl.api.Traces;
import org.mortl.internal.core.Box;
import org.mortl.internal.core.Coefficients;
import org.mortl.internal.core.Dynamics;
import org.mortl.internal.core.Lattice;
import org.mortl.internal.core.Task;
import org.mortl.internal.linalg.kernels.Vectors;

/**
 * How much the traces vary across the box. It gives first guesses of how many points are needed; a check against a
 * full solve has the last word.
 *
 * @param phases for each direction, the phase in radians that a wave gains over the record, from the middle of the
 *     range to its end
 * @param changes for each direction, the largest relative change of a coefficient over the same stretch
 * @param shares the traces' share of energy in each of some equal parts of the record; a wave that has left gains no
 *     more phase
 */
public record Variation(double[] phases, double[] changes, double[] shares) {
    private static final int SAMPLED_NODES = 4000;
    private static final int PARTS = 100;
    private static final int MOST_POINTS = 400;
    private static final int FEWEST_TO_JUDGE_DECAY = 5;

    /** Some paths cross more of the change than the mean one, and they set the number of points. */
    private static final double WORST_PATH = 1.5;

    /** Samples the coefficients at the ends of each range, and takes the energy from traces at any α in the box. */
    public static Variation of(Task task, Traces pilot) {
        double[] shares = new double[PARTS];
        int samples = pilot.time().count();
        for (double[] trace : pilot.values()) {
            for (int part = 0; part < PARTS; part++) {
                shares[part] += Vectors.dot(trace, trace, (int) ((long) samples * part / PARTS), (int)
                        ((long) samples * (part + 1) / PARTS));
            }
        }
        double total = Arrays.stream(shares).sum();
        Vectors.scale(total > 0 ? 1 / total : 0, shares);
        return of(task, shares);
    }

    /** The same before any trace is known: a low guess, as if all energy arrived within a few time scales. */
    public static Variation atLeast(Task task) {
        double[] shares = new double[PARTS];
        double early = 4
                * TimeScale.of(task)
                / (task.dynamics().time().count() * task.dynamics().time().step());
        shares[(int) Math.min(PARTS / 2.0, early * PARTS)] = 1;
        return of(task, shares);
    }

    private static Variation of(Task task, double[] shares) {
        Box box = task.box();
        Dynamics dynamics = task.dynamics();
        // No scheme turns a phase by more than π in a step, however short the period.
        double period = Math.max(TimeScale.of(task), 2 * dynamics.time().step());
        double radians = TimeScale.oscillates(dynamics) && !dynamics.isHarmonic()
                ? 2 * Math.PI * dynamics.time().last() / period
                : 0;
        double[] phases = new double[box.dimension()];
        double[] changes = new double[box.dimension()];
        int nodes = dynamics.equation().space().nodeCount();
        int[] sample = nodes <= SAMPLED_NODES
                ? IntStream.range(0, nodes).toArray()
                : new SplittableRandom(nodes).ints(SAMPLED_NODES, 0, nodes).toArray();
        for (int axis = 0; axis < phases.length; axis++) {
            double[] lower = box.centre();
            double[] upper = box.centre();
            lower[axis] = box.lower()[axis];
            upper[axis] = box.upper()[axis];
            for (Equation.Term term : dynamics.equation().terms()) {
                IntToDoubleFunction from = Coefficients.at(dynamics.equation(), task.family(), lower)
                        .field(term.coefficient());
                IntToDoubleFunction to = Coefficients.at(dynamics.equation(), task.family(), upper)
                        .field(term.coefficient());
                double[] relative = Arrays.stream(sample)
                        .mapToDouble(node -> relativeChange(from.applyAsDouble(node), to.applyAsDouble(node)))
                        .toArray();
                changes[axis] = Math.max(changes[axis], Vectors.largest(relative));
                if (term.derivative() != Derivative.RATE) {
                    // Frequencies go as √(K / M).
                    phases[axis] += WORST_PATH * radians * Vectors.norm(relative) / Math.sqrt(sample.length) / 2;
                }
            }
        }
        return new Variation(phases, changes, shares);
    }

    private static double relativeChange(double from, double to) {
        return from == to ? 0 : Math.abs(to - from) / (Math.abs(to) + Math.abs(from));
    }

    /** For each direction, how many Chebyshev points should interpolate the traces to {@code accuracy}. */
    public int[] pointsFor(double accuracy) {
        return IntStream.range(0, phases.length)
                .map(axis -> pointsFor(accuracy, phases[axis], changes[axis]))
                .toArray();
    }

    /** A first guess at the points through which a reduced model's traces can be interpolated. */
    public Surrogate.Smoothness smoothness(Box box, double accuracy) {
        int[] counts = Arrays.stream(pointsFor(accuracy))
                .map(count -> Math.max(FEWEST_TO_JUDGE_DECAY, count + 1))
                .toArray();
        return new Surrogate.Smoothness(Lattice.chebyshev(box, counts), accuracy);
    }

    /** On n points, exp(iφξ) has an error near 2 (φ/2)ⁿ / n!, and 1 / (1 + cξ) one near 2 (c/2)ⁿ. */
    private int pointsFor(double accuracy, double phase, double change) {
        double[] errors = Vectors.filled(PARTS, 2);
        for (int count = 1; ; count++) {
            double squared = 0;
            for (int part = 0; part < PARTS; part++) {
                errors[part] *= phase * (part + 1) / PARTS / (2 * count);
                squared += shares[part] * Math.min(1, errors[part] * errors[part]);
            }
            if (count == MOST_POINTS || Math.max(Math.sqrt(squared), 2 * Math.pow(change / 2, count)) <= accuracy) {
                return count;
            }
        }
    }
}
