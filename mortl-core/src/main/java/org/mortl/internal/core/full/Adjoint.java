package org.mortl.internal.core.full;

import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.mortl.api.Monitor;
import org.mortl.api.Traces;
import org.mortl.internal.core.Coefficients;
import org.mortl.internal.core.Dynamics;
import org.mortl.internal.core.Shot;
import org.mortl.internal.core.TraceError;
import org.mortl.internal.core.stepping.Stepper;
import org.mortl.internal.linalg.threads.Workers;

/** dJ/dθ for a function J of one shot's traces, exact for the discrete equation. */
public final class Adjoint {
    private Adjoint() {}

    /**
     * The gradient, with an entry for each of θ's.
     *
     * @param slope called once with the shot's traces; returns ∂J/∂(each sample), and may reuse their arrays
     */
    public static double[] gradient(
            FullModel model, Shot shot, Function<Traces, double[][]> slope, Workers workers, Monitor monitor) {
        Coefficients coefficients = model.coefficients();
        double[] gradient = new double[model.theta().length];
        UnaryOperator<double[][]> drive = readings -> {
            double[][] byTrace = slope.apply(model.traces(shot, readings));
            return shot.readout()
                    .map(readout -> readout.pullBack(
                            byTrace, readout.sources(readings, model.dynamics()), coefficients, gradient))
                    .orElse(byTrace);
        };
        model.engine()
                .sensitivities(shot, drive, workers, monitor)
                .forEach((coefficient, byNode) -> coefficients.addGradient(coefficient, byNode, gradient));
        TraceError.requireFinite(new double[][] {gradient});
        return gradient;
    }

    /** At most how many bytes one shot's gradient holds, beside its traces. */
    public static double bytes(Dynamics dynamics) {
        return Stepper.adjointBytes(dynamics);
    }
}
