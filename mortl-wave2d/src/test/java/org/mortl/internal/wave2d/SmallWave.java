package org.mortl.internal.wave2d;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.mortl.api.Discretization;
import org.mortl.api.Inputs;
import org.mortl.api.Monitor;
import org.mortl.api.Setting;
import org.mortl.api.Settings;
import org.mortl.api.Space;
import org.mortl.api.TimeIntegrator;
import org.mortl.api.TimeSeries;
import org.mortl.internal.core.Box;
import org.mortl.internal.core.Dynamics;
import org.mortl.internal.core.Family;
import org.mortl.internal.core.Plugins;
import org.mortl.internal.core.Shot;
import org.mortl.internal.core.Task;
import org.mortl.internal.core.model.Method;
import org.mortl.internal.core.model.Model;
import org.mortl.internal.linalg.threads.Workers;

/**
 * A small heterogeneous case on the real plugins, for the tests of the core.
 *
 * @param settings its keys
 * @param moving whether it has initial values
 */
record SmallWave(Settings settings, boolean moving) {
    static final Plugins PLUGINS = new Plugins(SmallWave.class.getClassLoader());
    static final SmallWave PLAIN = new SmallWave(
            Settings.of(Map.of(
                    "domain.size_m",
                    List.of(30, 22),
                    "domain.boundary",
                    Map.of("top", "dirichlet", "left", "neumann", "bottom", "absorbing", "right", "absorbing"),
                    "mesh.elements",
                    List.of(12, 9),
                    "mesh.degree",
                    3,
                    "time.integrator",
                    "leapfrog",
                    "time.step_s",
                    0.01,
                    "time.steps",
                    300,
                    "source.frequency_hz",
                    1.5)),
            false);

    SmallWave with(String key, Object value) {
        return new SmallWave(settings.with(key, value), moving);
    }

    SmallWave withInitialValues(boolean wanted) {
        return new SmallWave(settings, wanted);
    }

    Space space() {
        return PLUGINS.named(Discretization.class, "", "sem").discretize(settings);
    }

    Dynamics dynamics() {
        Space space = space();
        Inputs inputs = new Inputs() {
            @Override
            public Optional<double[]> field(Setting<Path> file) {
                double centre = file.name().contains("rate") ? 27 : 20;
                return Optional.of(space.sample(p -> 0.1 * bump(p, centre, 17, 4)))
                        .filter(unused -> moving);
            }

            @Override
            public Optional<TimeSeries> series(Setting<Path> file) {
                return Optional.empty();
            }
        };
        TimeIntegrator integrator =
                PLUGINS.named(TimeIntegrator.class, "", settings.get(Setting.word("time.integrator", "")));
        return new Dynamics(
                new AcousticWave().equation(space, settings, inputs), integrator, integrator.time(settings));
    }

    /** The task on a box of one or two directions, each of which changes θ by up to 20 % at α = 1. */
    Task task(double[] lower, double[] upper) {
        Dynamics dynamics = dynamics();
        Space space = dynamics.equation().space();
        List<double[]> directions = List.of(
                space.sample(p -> 8e-4 * bump(p, 22, 16, 12)),
                space.sample(p -> 6e-4 * Math.sin(p[0] / 5) * Math.cos(p[1] / 7)));
        return new Task(
                dynamics,
                Shot.of(
                        space,
                        dynamics.equation().loadsAt(11.3, 6.1),
                        List.of(new double[] {3, 9.5}, new double[] {30, 14}, new double[] {19.2, 20})),
                new Family(
                        space.sample(p -> Math.pow(14 + 0.2 * p[1] + Math.sin(p[0] / 4), -2)),
                        directions.subList(0, lower.length)),
                new Box(lower, upper),
                true,
                Workers.SERIAL,
                Monitor.SILENT);
    }

    Task task(double lower, double upper) {
        return task(new double[] {lower}, new double[] {upper});
    }

    static Model build(Task task, Map<String, ?> reduction) {
        return Method.chosen(Settings.of(Map.of("reduction", reduction)), PLUGINS)
                .build(task);
    }

    private static double bump(double[] p, double x, double z, double width) {
        return Math.exp(-(Math.pow(p[0] - x, 2) + Math.pow(p[1] - z, 2)) / (width * width));
    }
}
