package org.mortl.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.mortl.api.Discretization;
import org.mortl.api.Equation;
import org.mortl.api.Inputs;
import org.mortl.api.Medium;
import org.mortl.api.Output;
import org.mortl.api.ParametrizedProblem;
import org.mortl.api.Setting;
import org.mortl.api.Settings;
import org.mortl.api.Space;
import org.mortl.api.TimeIntegrator;
import org.mortl.internal.core.Dynamics;
import org.mortl.internal.core.Family;
import org.mortl.internal.core.Plugins;
import org.mortl.internal.core.Shot;
import org.mortl.internal.core.full.Chain;
import org.mortl.internal.core.full.FullModel;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.linalg.threads.Workers;

/**
 * A problem set up for testing, with one shot, a rough θ₀ and two rough directions.
 *
 * @param dynamics the equation and its scheme
 * @param shot its loads, and receivers spread over the domain
 * @param family θ(α), in which α = 1 changes each quantity and named parameter by up to a tenth
 */
record Trial(Dynamics dynamics, Shot shot, Family family) {
    private static final Setting<String> MESH = Setting.word("mesh.kind", "the discretization");
    private static final Setting<String> INTEGRATOR = Setting.word("time.integrator", "the time scheme");
    private static final double ROUGHNESS = 0.1;
    private static final int RECEIVERS = 5;

    static Trial of(
            ParametrizedProblem problem,
            Settings settings,
            Inputs inputs,
            double[] typicalValues,
            Map<String, Double> parameters) {
        Plugins plugins = new Plugins(Thread.currentThread().getContextClassLoader());
        Space whole = !problem.needsMesh()
                ? Space.ofSize(1)
                : settings.has("mesh")
                        ? plugins.named(Discretization.class, MESH.name(), settings.get(MESH.orElse("sem")))
                                .discretize(settings)
                        : new Line(24);
        TimeIntegrator integrator = settings.find(INTEGRATOR)
                .map(name -> plugins.named(TimeIntegrator.class, INTEGRATOR.name(), name))
                .orElseGet(BackwardDifferences::new);
        double[] frequencies = integrator.frequencies(settings);
        boolean steady = integrator.scheme(1).isSteady() && frequencies.length == 0;
        Equation equation = problem.equation(whole, settings, new TrialInputs(inputs, parameters, steady, frequencies));
        assertThat(parameters.keySet()).as("the names in typicalParameters()").containsAll(equation.parameters());
        int nodes = equation.space().nodeCount();
        Random random = new Random(3);
        Shot shot = shot(equation, random);
        double[] theta = theta(problem.medium(), typicalValues);
        double[] spread = theta(
                problem.medium(),
                Arrays.stream(typicalValues)
                        .map(value -> (1 + ROUGHNESS) * value)
                        .toArray());
        // Several fields share the roughness, so that together they stay admissible.
        Arrays.setAll(spread, k -> Math.abs(spread[k] - theta[k]) / theta.length);
        double[] zero = new double[theta.length];
        double[] named =
                equation.parameters().stream().mapToDouble(parameters::get).toArray();
        double[] spreads = Arrays.stream(named).map(Trial::spread).toArray();
        BiFunction<double[], double[], double[]> joined = (fields, own) ->
                DoubleStream.concat(Arrays.stream(fields), Arrays.stream(own)).toArray();
        double[] middle = joined.apply(rough(theta, spread, -1, nodes, random), named);
        List<double[]> directions = DoubleStream.of(0, -1)
                .mapToObj(least -> joined.apply(
                        rough(zero, spread, least, nodes, random),
                        rough(new double[named.length], spreads, least, 1, random)))
                .toList();
        return new Trial(Dynamics.of(equation, integrator, settings), shot, new Family(middle, directions));
    }

    /** How far a named parameter is moved from its usual value. */
    static double spread(double value) {
        return ROUGHNESS * (value == 0 ? 1 : Math.abs(value));
    }

    /** The equation's own last shot and outputs, where it has them, and otherwise a source and receivers at nodes. */
    private static Shot shot(Equation equation, Random random) {
        Space space = equation.space();
        List<Output> outputs = equation.outputs().isEmpty()
                ? random.ints(RECEIVERS, 0, space.nodeCount())
                        .mapToObj(node -> equation.receiverAt(position(space, node)))
                        .flatMap(List::stream)
                        .toList()
                : equation.outputs();
        return Shot.of(
                equation.shots().isEmpty()
                        ? equation.loadsAt(position(space, space.nodeCount() * 5 / 12))
                        : equation.shots().get(equation.shots().size() - 1),
                outputs);
    }

    /** θ for one value of each quantity. */
    static double[] theta(Medium medium, double[] values) {
        return medium.theta(IntStream.range(0, values.length)
                .mapToDouble(k -> medium.quantities().get(k).toTheta(values[k]))
                .toArray());
    }

    /** Fields that lie between {@code least} times their spread and their whole spread from their middle. */
    private static double[] rough(double[] middle, double[] spread, double least, int nodes, Random random) {
        return IntStream.range(0, middle.length)
                .boxed()
                .flatMapToDouble(k -> random.doubles(nodes, middle[k] + least * spread[k], middle[k] + spread[k]))
                .toArray();
    }

    FullModel model(double... alpha) {
        return new FullModel(dynamics, family.at(alpha));
    }

    /** All traces at α, one after another. */
    double[] traces(double... alpha) {
        return Arrays.stream(model(alpha).solve(shot, Workers.SERIAL).values())
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    /** The traces' Taylor coefficients in h, for α = (h, h), from order 0 on: sums of the cross derivatives. */
    double[][] diagonalSeries(int order) {
        Chain chain = new Chain(model(0, 0), shot, family.directions(), order, Workers.SERIAL);
        List<double[][]> traces = chain.traces();
        double[][] series =
                new double[order + 1][shot.traceCount() * dynamics.time().count()];
        for (int k = 0; k < traces.size(); k++) {
            Vectors.addScaled(
                    1,
                    Arrays.stream(traces.get(k)).flatMapToDouble(Arrays::stream).toArray(),
                    series[chain.order(k)]);
        }
        return series;
    }

    private static double[] position(Space space, int node) {
        return IntStream.range(0, space.dimension())
                .mapToDouble(axis -> space.coordinate(node, axis))
                .toArray();
    }
}
