package org.mortl.internal.core.affine;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.mortl.api.ComputationException;
import org.mortl.api.InputException;
import org.mortl.api.Numbers;
import org.mortl.internal.core.ParameterBox;
import org.mortl.internal.formula.Evaluation;
import org.mortl.internal.formula.Expression;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.memory.Heap;

/**
 * Writes a formula that mixes position and parameters as Σⱼ c(xⱼ, μ) ℓⱼ(x): its own values at a few nodes, times fixed
 * shapes (Barrault, Maday, Nguyen and Patera, 2004). Each step takes the sampled point that is interpolated worst, and
 * the node where it is. Fresh points, on all nodes, then measure the error; if it is too large they join the sample.
 */
final class EmpiricalInterpolation {
    private static final int MOST_TERMS = 600;
    private static final int FIRST_POINTS = 300;
    private static final int FIRST_NODES = 3000;
    private static final int FRESH_POINTS = 150;
    private static final int ROUNDS = 5;

    /** The sample is fitted this much better than is asked of fresh points. */
    private static final double MARGIN = 4;

    /** An operator's coefficient is held relative to its least value, down to this share of its largest. */
    private static final double CONTRAST = 1e-3;

    private final Expression formula;
    private final int[] nodes;
    private final ParameterBox parameters;
    private final boolean ofOperator;
    private final List<Integer> magic = new ArrayList<>();
    private final List<double[]> shapes = new ArrayList<>();

    /** One term: a formula in the parameters alone, and its shape on the nodes. */
    record Part(Expression factor, IntToDoubleFunction shape) {}

    /** The terms, and the largest error found at fresh points, relative to the formula's size there. */
    record Result(List<Part> parts, double error) {}

    /** For a formula in known fields and named parameters, of which only these nodes matter, in rising order. */
    EmpiricalInterpolation(Expression formula, int[] nodes, ParameterBox parameters, boolean ofOperator) {
        this.formula = formula;
        this.nodes = nodes;
        this.parameters = parameters;
        this.ofOperator = ofOperator;
    }

    Result within(double accuracy) {
        Sampler sampler = new Sampler(parameters, 2004);
        List<double[]> points = new ArrayList<>(sampler.draw(FIRST_POINTS));
        int[] all = IntStream.range(0, nodes.length).toArray();
        Set<Integer> candidates = new TreeSet<>();
        (all.length <= FIRST_NODES ? Arrays.stream(all) : new SplittableRandom(2004).ints(FIRST_NODES, 0, all.length))
                .forEach(candidates::add);
        double error = 0;
        for (int round = 0;
                round < ROUNDS && (round == 0 || (error > accuracy && magic.size() < MOST_TERMS));
                round++) {
            fit(points, Ints.toArray(candidates), all, accuracy / MARGIN);
            error = 0;
            for (double[] point : sampler.draw(FRESH_POINTS)) {
                double[] miss = values(point, all);
                double size = size(miss);
                subtractInterpolant(miss);
                error = Math.max(error, Vectors.largest(miss) / size);
                points.add(point);
                candidates.add(largest(miss));
            }
            points.addAll(sampler.draw(points.size() / 2));
        }
        if (error > accuracy) {
            throw new ComputationException(
                    "reduction.tolerance is out of reach: a formula that mixes position and parameters is still "
                            + Numbers.brief(error, 2) + " from its interpolant of " + magic.size() + " terms, where "
                            + Numbers.brief(accuracy, 2)
                            + " is needed. Ask for a larger tolerance, narrow the ranges, or make the formula"
                            + " smoother");
        }
        return new Result(IntStream.range(0, magic.size()).mapToObj(this::part).toList(), error);
    }

    private void fit(List<double[]> points, int[] places, int[] all, double accuracy) {
        magic.clear();
        shapes.clear();
        List<double[]> misses =
                points.stream().map(point -> values(point, places)).toList();
        misses.forEach(miss -> Vectors.scale(1 / size(miss), miss));
        while (magic.size() < MOST_TERMS) {
            double[] sizes = misses.stream().mapToDouble(Vectors::largest).toArray();
            int worst = largest(sizes);
            if (sizes[worst] <= accuracy) {
                return;
            }
            Heap.require(
                    (double) Double.BYTES * nodes.length, "interpolating a formula that mixes position and parameters");
            double[] step = misses.get(worst).clone();
            int at = largest(step);
            misses.forEach(miss -> Vectors.addScaled(-miss[at] / step[at], step, miss));
            // Lagrange's form: each shape is 1 at its own node, and 0 at the others.
            double[] shape = values(points.get(worst), all);
            subtractInterpolant(shape);
            Vectors.scale(1 / shape[places[at]], shape);
            shapes.forEach(earlier -> Vectors.addScaled(-earlier[places[at]], shape, earlier));
            shapes.add(shape);
            magic.add(places[at]);
        }
    }

    private void subtractInterpolant(double[] values) {
        double[] weights = magic.stream().mapToDouble(place -> values[place]).toArray();
        for (int j = 0; j < weights.length; j++) {
            Vectors.addScaled(-weights[j], shapes.get(j), values);
        }
    }

    private Part part(int j) {
        int node = nodes[magic.get(j)];
        double[] shape = shapes.get(j);
        return new Part(
                formula.substitute(variable -> variable instanceof Expression.Known known
                        ? new Expression.Constant(known.values()[node])
                        : variable),
                asked -> shape[Arrays.binarySearch(nodes, asked)]);
    }

    private double[] values(double[] point, int[] places) {
        IntToDoubleFunction field =
                Evaluation.known(formula.substitute(variable -> variable instanceof Expression.Parameter parameter
                        ? new Expression.Constant(point[parameters.names().indexOf(parameter.name())])
                        : variable));
        double[] values = Arrays.stream(places)
                .mapToDouble(place -> field.applyAsDouble(nodes[place]))
                .toArray();
        if (!Double.isFinite(Vectors.largest(values))) {
            throw new InputException(
                    "a coefficient of the equation is not finite somewhere at " + parameters.describe(point)
                            + "; expected ranges of the parameters on which every formula is finite");
        }
        return values;
    }

    private double size(double[] values) {
        double largest = Vectors.largest(values);
        double size = ofOperator
                ? Math.max(
                        CONTRAST * largest,
                        Arrays.stream(values)
                                .map(Math::abs)
                                .filter(value -> value > 0)
                                .min()
                                .orElse(0))
                : largest;
        return size > Double.MIN_NORMAL ? size : 1;
    }

    private static int largest(double[] values) {
        int best = 0;
        for (int k = 1; k < values.length; k++) {
            best = Math.abs(values[k]) > Math.abs(values[best]) ? k : best;
        }
        return best;
    }
}
