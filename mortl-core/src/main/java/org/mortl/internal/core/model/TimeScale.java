package org.mortl.internal.core.model;

import java.util.List;
import org.mortl.api.Derivative;
import org.mortl.api.Equation;
import org.mortl.api.TimeSeries;
import org.mortl.internal.core.Dynamics;
import org.mortl.internal.core.Task;
import org.mortl.internal.core.assembly.Assembly;
import org.mortl.internal.linalg.kernels.Vectors;

/** The time over which a shot's solution changes: a wavelet's period, say. Snapshots are spaced by it. */
public final class TimeScale {
    private static final double ABRUPT = 1e-3;

    private TimeScale() {}

    /** The equation's own figure, or else the shortest of its signals' periods, its initial state's, and the record. */
    public static double of(Task task) {
        Dynamics dynamics = task.dynamics();
        if (dynamics.isHarmonic()) {
            return 1 / Vectors.largest(dynamics.frequencies());
        }
        return dynamics.equation().timeScale().orElseGet(() -> {
            double scale = dynamics.time().count() * dynamics.time().step();
            for (Equation.Load load : task.shot().loads()) {
                scale = Math.min(
                        scale,
                        TimeSeries.of(load.signal(), dynamics.time()).period().orElse(scale));
            }
            if (oscillates(dynamics) && dynamics.initial().isPresent()) {
                Assembly assembly =
                        Assembly.of(dynamics.equation(), task.family().theta());
                for (double[] state : List.of(
                        dynamics.initial().get().value(),
                        dynamics.initial().get().rate())) {
                    double squaredFrequency = Vectors.dot(
                                    state, assembly.sum(Derivative.VALUE).apply(state))
                            / Vectors.dot(
                                    state, assembly.sum(Derivative.ACCELERATION).apply(state));
                    scale = squaredFrequency > 0 ? Math.min(scale, 2 * Math.PI / Math.sqrt(squaredFrequency)) : scale;
                }
            }
            return scale;
        });
    }

    /** Whether the equation has inertia, so that its solutions carry a phase. */
    public static boolean oscillates(Dynamics dynamics) {
        return dynamics.equation().highestDerivative() == Derivative.ACCELERATION;
    }

    /** Whether the shot begins with a jump, which holds every time scale down to the step. */
    public static boolean startsAbruptly(Task task) {
        return openingJump(task) > ABRUPT;
    }

    /** The largest share of its peak that a signal has at t = 0; 1 with an initial state. */
    public static double openingJump(Task task) {
        return task.dynamics().initial().isPresent()
                ? 1
                : task.shot().loads().stream()
                        .map(load -> TimeSeries.of(
                                        load.signal(), task.dynamics().time())
                                .values())
                        .mapToDouble(samples -> samples[0] == 0 ? 0 : Math.abs(samples[0]) / Vectors.largest(samples))
                        .max()
                        .orElse(0);
    }
}
