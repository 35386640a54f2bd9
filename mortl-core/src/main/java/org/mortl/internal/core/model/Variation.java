package org.mortl.internal.core.model;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.mortl.api.Derivative;
import org.mortl.api.Equation;
import org.mortl.internal.core.Box;
import org.mortl.internal.core.Dynamics;
import org.mortl.internal.core.Lattice;
import org.mortl.internal.core.Task;

/**
 * How much the solution varies across the box, judged from the equation alone. It gives first guesses of how many points
 * are needed; a check against a full solve has the last word.
 *
 * @param phases for each direction, the phase in radians that a wave gains over the record, from the middle of the
 *     range to its end
 * @param changes for each direction, the largest relative change of a coefficient over the same stretch
 */
public record Variation(double[] phases, double[] changes) {
    private static final int SAMPLED_NODES = 4000;
    private static final int MOST_POINTS = 400;
    private static final int FEWEST_TO_JUDGE_DECAY = 5;

    /** Samples the coefficients at the ends of each range. */
    public static Variation of(Task task) {
        Box box = task.box();
        Dynamics dynamics = task.dynamics();
        double radians =
                TimeScale.oscillates(dynamics) ? 2 * Math.PI * dynamics.time().last() / TimeScale.of(task) : 0;
        double[] phases = new double[box.dimension()];
        double[] changes = new double[box.dimension()];
        int nodes = task.family().theta().length;
        int[] sample = nodes <= SAMPLED_NODES
                ? IntStream.range(0, nodes).toArray()
                : new SplittableRandom(nodes).ints(SAMPLED_NODES, 0, nodes).toArray();
        for (int axis = 0; axis < phases.length; axis++) {
            double[] lower = box.centre();
            double[] upper = box.centre();
            lower[axis] = box.lower()[axis];
            upper[axis] = box.upper()[axis];
            for (Equation.Term term : dynamics.equation().terms()) {
                double squares = 0;
                for (int node : sample) {
                    double from = term.coefficient().at(task.family().at(lower, node));
                    double to = term.coefficient().at(task.family().at(upper, node));
                    double change = from == to ? 0 : Math.abs(to - from) / (Math.abs(to) + Math.abs(from));
                    squares += change * change;
                    changes[axis] = Math.max(changes[axis], change);
                }
                // Frequencies go as √(K / M).
                phases[axis] +=
                        term.derivative() == Derivative.RATE ? 0 : radians * Math.sqrt(squares / sample.length) / 2;
            }
        }
        return new Variation(phases, changes);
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
                .map(count -> Math.max(FEWEST_TO_JUDGE_DECAY, count + 2))
                .toArray();
        return new Surrogate.Smoothness(Lattice.chebyshev(box, counts), accuracy);
    }

    /** On n points, exp(iφξ) has an error near 2 (φ/2)ⁿ / n!, and 1 / (1 + cξ) one near 2 (c/2)ⁿ. */
    private static int pointsFor(double accuracy, double phase, double change) {
        int count = 1;
        double wave = phase;
        while (count < MOST_POINTS && Math.max(wave, 2 * Math.pow(change / 2, count)) > accuracy) {
            count++;
            wave *= phase / (2 * count);
        }
        return count;
    }
}
