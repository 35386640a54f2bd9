package org.mortl.testkit;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.mortl.api.Discretization;
import org.mortl.api.Equation;
import org.mortl.api.Inputs;
import org.mortl.api.Medium;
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
import org.mortl.internal.linalg.threads.Workers;

/**
 * A problem set up for testing, with one shot, a rough θ₀ and two rough directions.
 *
 * @param dynamics the equation and its scheme
 * @param shot its loads, and receivers spread over the domain
 * @param family θ(α), in which α = 1 changes the quantity by up to a tenth
 */
record Trial(Dynamics dynamics, Shot shot, Family family) {
    private static final Setting<String> MESH = Setting.word("mesh.kind", "the discretization");
    private static final Setting<String> INTEGRATOR = Setting.word("time.integrator", "the time scheme");
    private static final double ROUGHNESS = 0.1;
    private static final int RECEIVERS = 5;

    static Trial of(ParametrizedProblem problem, Settings settings, Inputs inputs, double[] typicalValues) {
        Plugins plugins = new Plugins(Thread.currentThread().getContextClassLoader());
        Space whole = settings.has("mesh")
                ? plugins.named(Discretization.class, MESH.name(), settings.get(MESH.orElse("sem")))
                        .discretize(settings)
                : new Line(24);
        TimeIntegrator integrator = settings.find(INTEGRATOR)
                .map(name -> plugins.named(TimeIntegrator.class, INTEGRATOR.name(), name))
                .orElseGet(BackwardDifferences::new);
        Equation equation = problem.equation(whole, settings, inputs);

        int nodes = whole.nodeCount();
        Random random = new Random(3);
        List<double[]> receivers = random.ints(RECEIVERS, 0, nodes)
                .mapToObj(node -> position(whole, node))
                .toList();
        double[] theta = theta(problem.medium(), typicalValues);
        double[] spread = theta(
                problem.medium(),
                Arrays.stream(typicalValues)
                        .map(value -> (1 + ROUGHNESS) * value)
                        .toArray());
        // Several fields share the roughness, so that together they stay admissible.
        Arrays.setAll(spread, k -> Math.abs(spread[k] - theta[k]) / theta.length);
        double[] zero = new double[theta.length];
        return new Trial(
                new Dynamics(equation, integrator, integrator.time(settings)),
                Shot.of(
                        equation.loadsAt(position(whole, nodes * 5 / 12)),
                        receivers.stream()
                                .flatMap(position -> equation.receiverAt(position).stream())
                                .toList()),
                new Family(
                        rough(theta, spread, -1, nodes, random),
                        List.of(rough(zero, spread, 0, nodes, random), rough(zero, spread, -1, nodes, random))));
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
        int samples = dynamics.time().count();
        double[][] series = new double[order + 1][shot.receivers().size() * samples];
        double[] field = new double[dynamics.equation().space().unknownCount()];
        for (int level = 0; level < samples; level++) {
            chain.advanceTo(level);
            for (int k = 0; k < chain.indices().size(); k++) {
                chain.read(k, field);
                for (int r = 0; r < shot.receivers().size(); r++) {
                    series[chain.order(k)][r * samples + level] +=
                            shot.receivers().get(r).dot(field);
                }
            }
        }
        return series;
    }

    private static double[] position(Space space, int node) {
        return IntStream.range(0, space.dimension())
                .mapToDouble(axis -> space.coordinate(node, axis))
                .toArray();
    }
}
