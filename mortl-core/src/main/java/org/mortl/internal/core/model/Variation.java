package org.mortl.internal.core.model;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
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
 * @param phases for each direction, the phase in radians that a wave of the time scale's period gains over the record,
 * from the middle of the
 *     range to its end
 * @param changes for each direction, the largest relative change of a coefficient over the same stretch
 * @param shares the traces' share of energy in each of some equal parts of the record; a wave that has left gains no
 *     more phase
 */
public record Variation(double[] phases, double[] changes, double[] shares) {
    /** The most points along one direction. */
    public static final int MOST_POINTS = 1000;

    private static final int SAMPLED_NODES = 4000;
    private static final int PARTS = 100;
    private static final double NEGLIGIBLE = 1e-17;
    private static final int FEWEST_TO_JUDGE_DECAY = 5;

    /** Some paths cross more of the change than the mean one, and they set the number of points. */
    private static final double WORST_PATH = 1.15;

    /**
     * The spectrum is taken to be a Ricker wavelet's, at so many frequencies up to this multiple of the time scale's.
     */
    private static final int FREQUENCIES = 20;

    private static final double HIGHEST = 5;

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
            Map<Derivative, Double> meanChanges = new EnumMap<>(Derivative.class);
            for (Equation.Term term : dynamics.equation().terms()) {
                IntToDoubleFunction from = Coefficients.at(dynamics.equation(), task.family(), lower)
                        .field(term.coefficient());
                IntToDoubleFunction to = Coefficients.at(dynamics.equation(), task.family(), upper)
                        .field(term.coefficient());
                double[] relative = Arrays.stream(sample)
                        .mapToDouble(node -> relativeChange(from.applyAsDouble(node), to.applyAsDouble(node)))
                        .toArray();
                changes[axis] = Math.max(changes[axis], Vectors.largest(relative));
                meanChanges.merge(term.derivative(), Vectors.norm(relative) / Math.sqrt(sample.length), Math::max);
            }
            // Frequencies go as √(K / M).
            phases[axis] = WORST_PATH
                    * radians
                    * (meanChanges.getOrDefault(Derivative.VALUE, 0.0)
                            + meanChanges.getOrDefault(Derivative.ACCELERATION, 0.0))
                    / 2;
        }
        return new Variation(phases, changes, shares);
    }

    private static double relativeChange(double from, double to) {
        return from == to ? 0 : Math.abs(to - from) / (Math.abs(to) + Math.abs(from));
    }

    /** For each direction, how many Chebyshev points should interpolate the traces to {@code accuracy}. */
    public int[] pointsFor(double accuracy) {
        return IntStream.range(0, phases.length)
                .map(axis -> pointsFor(accuracy, errors(axis)))
                .toArray();
    }

    /** The fewest points that meet an accuracy, going by one direction's {@link #errors}. */
    public static int pointsFor(double accuracy, double[] errors) {
        return IntStream.range(1, errors.length)
                .filter(count -> errors[count] <= accuracy)
                .findFirst()
                .orElse(errors.length - 1);
    }

    /** How many terms of a polynomial in all directions exceed {@code size}, counting no further than {@code most}. */
    public double termsAbove(double size, int most) {
        return termsAbove(
                size, IntStream.range(0, phases.length).mapToObj(this::errors).toList(), most);
    }

    private static int termsAbove(double size, List<double[]> directions, int most) {
        if (directions.isEmpty()) {
            return 1;
        }
        int count = 0;
        for (double factor : directions.get(0)) {
            if (factor > size && count <= most) {
                count += termsAbove(size / factor, directions.subList(1, directions.size()), most);
            }
        }
        return count;
    }

    /** A first guess at the points through which a reduced model's traces can be interpolated. */
    public Surrogate.Smoothness smoothness(Box box, double accuracy) {
        int[] counts = Arrays.stream(pointsFor(accuracy))
                .map(count -> Math.max(FEWEST_TO_JUDGE_DECAY, count + 1))
                .toArray();
        return new Surrogate.Smoothness(Lattice.chebyshev(box, counts), accuracy);
    }

    /**
     * The error of interpolation along one direction on 0, 1, 2 … Chebyshev points. On n points, exp(iφξ) has an error
     * near 2 Jₙ(φ), which is summed in squares over the record and the spectrum; and 1 / (1 + cξ) has one near 2
     * (c/2)ⁿ.
     */
    public double[] errors(int axis) {
        double[] energies = energyByPhase();
        DoubleStream.Builder found = DoubleStream.builder().add(1);
        double error = 1;
        for (int count = 1; count <= MOST_POINTS && error > NEGLIGIBLE; count++) {
            double squared = 0;
            for (int part = 0; part < PARTS && phases[axis] > 0; part++) {
                squared += energies[part]
                        * Math.pow(Math.min(1, 2 * bessel(count, HIGHEST * phases[axis] * (part + 1) / PARTS)), 2);
            }
            error = Math.max(Math.sqrt(squared), 2 * Math.pow(changes[axis] / 2, count));
            found.add(error);
        }
        return found.build().toArray();
    }

    /**
     * The shares of the energy in equal parts of the largest phase, which the highest frequency has at the end of the
     * record.
     */
    private double[] energyByPhase() {
        double[] spectrum = IntStream.rangeClosed(1, FREQUENCIES)
                .mapToDouble(k -> Math.pow(HIGHEST * k / FREQUENCIES, 2))
                .map(squared -> squared * squared * Math.exp(-2 * squared))
                .toArray();
        double total = Arrays.stream(spectrum).sum();
        double[] energies = new double[PARTS];
        for (int k = 0; k < FREQUENCIES; k++) {
            for (int part = 0; part < PARTS; part++) {
                energies[part * (k + 1) / FREQUENCIES] += shares[part] * spectrum[k] / total;
            }
        }
        return energies;
    }

    /** Debye's form of Jₙ(x) for x below n, and 1 beyond, where no polynomial of that degree follows the wave. */
    private static double bessel(int order, double x) {
        if (x >= order) {
            return 1;
        }
        double root = Math.sqrt(1 - Math.pow(x / order, 2));
        return Math.pow(x / order * Math.exp(root) / (1 + root), order) / Math.sqrt(2 * Math.PI * order * root);
    }
}
