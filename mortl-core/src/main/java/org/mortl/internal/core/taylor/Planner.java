package org.mortl.internal.core.taylor;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.mortl.api.Sampling;
import org.mortl.internal.core.Dynamics;
import org.mortl.internal.core.Lattice;
import org.mortl.internal.core.Task;
import org.mortl.internal.core.full.Stability;
import org.mortl.internal.core.model.TimeScale;
import org.mortl.internal.core.model.Variation;

/** Chooses the snapshots for a tolerance, from the time scale, the equation and the range. */
final class Planner {
    private final Task task;
    private final double tolerance;
    private final Variation variation;
    private final double timeScale;

    Planner(Task task, double tolerance) {
        this.task = task;
        this.tolerance = tolerance;
        variation = Variation.of(task);
        timeScale = TimeScale.of(task);
    }

    static double knob(String name, double fallback) {
        return Double.parseDouble(System.getProperty(name, "" + fallback));
    }

    Variation variation() {
        return variation;
    }

    double cut(int refinements) {
        return knob("cut", tolerance / 200) / Math.pow(4, refinements);
    }

    Plan plan(int refinements) {
        Dynamics dynamics = task.dynamics();
        int[] counts = Arrays.stream(variation.pointsFor(tolerance))
                .map(n -> (int) knob("points", Math.ceil(0.62 * n * Math.pow(1.25, refinements))))
                .toArray();
        List<double[]> points = Lattice.chebyshev(task.box(), counts).points();
        if (dynamics.scheme().isSteady()) {
            return new Plan(points, 0, dynamics.time(), new int[] {0}, new int[] {0});
        }
        double step = dynamics.time().step();
        double record = dynamics.time().last();
        double spacing = Math.max(step, timeScale / knob("density", 10 + 2 * refinements));
        int times = (int) knob("times", 10);
        int windows = (int) Math.ceil(record / (times * spacing) - 1e-9);
        spacing = record / windows / times;
        double longest =
                Math.max(step, Stability.safeStep(dynamics, task.family(), task.box(), timeScale / knob("steps", 100)));
        int stride = (int) Math.ceil(spacing / longest);
        double coarse = Math.max(step, spacing / stride);
        double apart = spacing / coarse;
        int[] levels = IntStream.rangeClosed(0, windows * times)
                .map(k -> (int) Math.round((k + 0.5) * apart))
                .distinct()
                .toArray();
        return new Plan(
                points,
                (int) knob("order", 0),
                new Sampling(levels[levels.length - 1] + 1, coarse, 0),
                levels,
                Plan.equalWindows(dynamics, windows));
    }
}
