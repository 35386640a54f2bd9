package org.mortl.internal.core.parametric;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.mortl.api.BasisReducer;
import org.mortl.api.ComputationException;
import org.mortl.api.InputException;
import org.mortl.api.Monitor;
import org.mortl.api.Setting;
import org.mortl.api.Settings;
import org.mortl.internal.core.Box;
import org.mortl.internal.core.Dynamics;
import org.mortl.internal.core.Family;
import org.mortl.internal.core.ParameterBox;
import org.mortl.internal.core.Plugins;
import org.mortl.internal.core.Shot;
import org.mortl.internal.core.Task;
import org.mortl.internal.core.affine.Sampler;
import org.mortl.internal.core.assembly.Stability;
import org.mortl.internal.core.galerkin.GalerkinModel;
import org.mortl.internal.core.greedy.Goal;
import org.mortl.internal.core.greedy.Greedy;
import org.mortl.internal.core.interpolation.Interpolant;
import org.mortl.internal.core.model.Archive;
import org.mortl.internal.core.model.BoxModel;
import org.mortl.internal.core.model.Method;
import org.mortl.internal.core.model.Model;
import org.mortl.internal.linalg.threads.Workers;
import org.mortl.internal.memory.Heap;

/**
 * The case's method, over a box of named parameters. Where a solve is a factorisation, mor-t builds one small system
 * from Taylor vectors. An explicit scheme has nothing to reuse, so there each parameter is one more direction for the
 * method of a line search.
 *
 * @param alongDirections that method
 */
public record BoxMethod(Method.Builder alongDirections, Settings settings, Plugins plugins) implements Method.Builder {
    private static final Setting<Integer> ORDER =
            Setting.count("reduction.order", "the order of the Taylor vectors at each point", 0, 30);
    private static final Setting<String> REDUCER =
            Setting.word("reduction.reducer", "the basis reducer").orElse("svd");

    /** Sampled along more directions than this, a model would take thousands of solves. */
    private static final int MOST_DIRECTIONS = 8;

    /** Reads and checks the settings. */
    public static BoxMethod chosen(Settings settings, Plugins plugins) {
        return new BoxMethod(Method.chosen(settings.without(ORDER.name()), plugins), settings, plugins);
    }

    @Override
    public List<Setting<?>> usedSettings() {
        return Stream.concat(alongDirections.usedSettings().stream(), isTaylor() ? Stream.of(ORDER) : Stream.empty())
                .toList();
    }

    @Override
    public double bytes(Task task) {
        return alongDirections.bytes(task);
    }

    @Override
    public Model build(Task task) {
        return alongDirections.build(task);
    }

    /**
     * Builds the model of all shots.
     *
     * @param fields the values of the equation's parameter fields, which stay as they are
     * @param keepFields whether fields will be asked for; a small system keeps its basis in any case
     */
    public BoxModel build(
            Dynamics dynamics,
            List<Shot> shots,
            ParameterBox parameters,
            double[] fields,
            boolean keepFields,
            Workers workers,
            Monitor monitor) {
        boolean explicit = isExplicit(dynamics);
        boolean greedy = isTaylor()
                && (!explicit
                        || settings.has(ORDER.name())
                        || parameters.size() == 0
                        || parameters.size() > MOST_DIRECTIONS);
        if (!greedy && !settings.get(Method.KEY).equals("full") && parameters.size() > MOST_DIRECTIONS) {
            throw new InputException(Method.KEY.name() + " is \"" + settings.get(Method.KEY) + "\", which serves up to "
                    + MOST_DIRECTIONS + " parameters, and the case has " + parameters.size() + "; expected mor-t");
        }
        if (explicit) {
            requireStable(dynamics, parameters, fields);
        }
        Goal goal = new Goal(
                dynamics,
                shots,
                parameters,
                fields,
                settings.get(Method.TOLERANCE),
                settings.find(ORDER).map(OptionalInt::of).orElseGet(OptionalInt::empty),
                plugins.named(BasisReducer.class, REDUCER.name(), settings.get(REDUCER)),
                workers,
                monitor);
        if (greedy) {
            return Greedy.build(goal);
        }
        try {
            return sampled(goal, keepFields);
        } catch (InputException e) {
            throw new InputException(inParameters(e), e);
        } catch (ComputationException e) {
            throw new ComputationException(inParameters(e), e);
        }
    }

    private SampledModel sampled(Goal goal, boolean keepFields) {
        Axes axes = Axes.of(goal.parameters(), goal.dynamics().equation(), goal.shots());
        Dynamics dynamics = axes.restated(goal.dynamics());
        Family family = axes.family(dynamics.equation(), goal.fields());
        List<Model> models = new ArrayList<>();
        for (Shot shot : goal.shots()) {
            Task task = new Task(
                    dynamics, axes.restated(shot), family, axes.box(), keepFields, goal.workers(), goal.monitor());
            // Packed, an interpolant is small enough to keep, so the cheapest route will do.
            task = keepFields ? task : task.forSearch();
            Heap.require(bytes(task), "the model over the parameters");
            Model model = build(task);
            models.add(
                    !keepFields && model instanceof Interpolant plain
                            ? PackedTraces.of(plain, goal.tolerance(), goal.workers())
                            : model);
        }
        return SampledModel.of(
                goal.parameters(),
                axes,
                List.copyOf(models),
                goal.tolerance(),
                isExplicit(dynamics) ? 0 : Math.max(1, dynamics.frequencies().length));
    }

    /** A failure along directions, in the words of this case. */
    private static String inParameters(RuntimeException failure) {
        return String.valueOf(failure.getMessage())
                .replaceAll(" over \\[-1, 1]( × \\[-1, 1])*", " over the parameters")
                .replace("narrow search.range", "narrow the parameters' ranges")
                .replace("a narrower search.range", "a narrower box")
                .replace("fewer directions", "fewer parameters")
                .replace("every α", "every point");
    }

    private static boolean isExplicit(Dynamics dynamics) {
        return Double.isFinite(dynamics.integrator().stableStep(1));
    }

    /** The model that {@link BoxModel#save} wrote. */
    public static BoxModel restore(ParameterBox parameters, Archive archive) {
        return archive.has("shots")
                ? SampledModel.restore(parameters, archive)
                : GalerkinModel.restore(parameters, archive);
    }

    private boolean isTaylor() {
        return settings.get(Method.KEY).equalsIgnoreCase("mor-t");
    }

    private static void requireStable(Dynamics dynamics, ParameterBox parameters, double[] fields) {
        for (double[] point : new Sampler(parameters, 0).draw(3 << Math.min(5, parameters.size()))) {
            try {
                Stability.require(
                        dynamics,
                        new Family(parameters.theta(dynamics.equation(), fields, point), List.of()),
                        Box.at(new double[0]));
            } catch (InputException e) {
                throw new InputException("at " + parameters.describe(point) + ", " + e.getMessage(), e);
            }
        }
    }
}
