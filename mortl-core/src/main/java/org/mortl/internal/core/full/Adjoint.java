package org.mortl.internal.core.full;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.mortl.api.Monitor;
import org.mortl.api.Traces;
import org.mortl.internal.core.Dynamics;
import org.mortl.internal.core.Shot;
import org.mortl.internal.core.Stage;
import org.mortl.internal.core.TraceError;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.linalg.stencil.Recurrence;
import org.mortl.internal.linalg.threads.Workers;

/**
 * dJ/dθ for a function J of one shot's traces, exact for the discrete scheme.
 *
 * <p>The operators are symmetric, so the adjoint λ obeys the scheme itself, backwards in time, driven at the receivers
 * by ∂J/∂traces. Then dJ/dθ = −Σₙ λⁿ · ∂(step n)/∂θ, which needs u in reverse order: a {@link Replay} gives that.
 */
public final class Adjoint {
    private Adjoint() {}

    /**
     * The gradient at each node.
     *
     * @param slope called once with the shot's traces; returns ∂J/∂(each sample), and may reuse their arrays
     */
    public static double[] gradient(
            FullModel model, Shot shot, Function<Traces, double[][]> slope, Workers workers, Monitor monitor) {
        Dynamics dynamics = model.dynamics();
        Replay replay = Reversal.of(model, shot, workers).orElseGet(() -> new Recomputation(model, shot, workers));
        Stage stage = new Stage(monitor, "gradient", replay.work());
        double[][] traces = replay.forward(stage);
        TraceError.requireFinite(traces);
        double[][] drive = slope.apply(new Traces(dynamics.time(), traces));
        Arrays.stream(drive).forEach(Vectors::reverse);

        Recurrence recurrence = model.recurrence();
        Layer lambda = Layer.atRest(
                recurrence.layout(), model.fewestLevels(), new Forcing(recurrence, shot.receivers(), drive), List.of());
        Sensitivity sensitivity = new Sensitivity(model, shot);
        replay.backward(lambda, sensitivity, stage);
        dynamics.initial().ifPresent(initial -> sensitivity.addStart(initial, lambda.at(dynamics.steps())));
        return sensitivity.gradient();
    }

    /** At most how many bytes one shot's gradient holds, beside its traces. */
    public static double bytes(Dynamics dynamics) {
        return Recomputation.bytes(dynamics);
    }
}
