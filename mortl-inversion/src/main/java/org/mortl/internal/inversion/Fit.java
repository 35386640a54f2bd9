package org.mortl.internal.inversion;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.Function;
import org.mortl.api.Monitor;
import org.mortl.api.Traces;
import org.mortl.internal.core.Shot;
import org.mortl.internal.core.full.Adjoint;
import org.mortl.internal.core.full.FullModel;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.linalg.threads.Workers;

/**
 * How well a model fits the data in one low-pass stage. The filter F acts on the residual r, after the samples that
 * do not count are zeroed, so that the true model has no misfit whatever the record's gaps or the initial state.
 *
 * @param misfit ½ Δt ‖F r‖²
 * @param unfiltered ½ Δt ‖r‖²
 * @param slope the derivative of {@code misfit} in θ at each node
 */
public record Fit(double misfit, double unfiltered, double[] slope) implements Serializable {
    /** One shot's fit at the model's θ. */
    public static Fit of(FullModel model, Shot shot, Observation observed, LowPass filter, Workers workers) {
        double step = observed.traces().time().step();
        double[] misfits = new double[2];
        Function<Traces, double[][]> drive = computed -> {
            for (int receiver = 0; receiver < computed.receiverCount(); receiver++) {
                double[] trace = computed.values()[receiver];
                observed.subtract(receiver, 0, trace.length, trace);
                misfits[1] += step * Vectors.dot(trace, trace) / 2;
                filter.apply(trace);
                misfits[0] += step * Vectors.dot(trace, trace) / 2;
                filter.applyTransposed(trace);
                Arrays.fill(trace, 0, observed.from()[receiver], 0);
                Arrays.fill(trace, observed.to()[receiver], trace.length, 0);
                Vectors.scale(step, trace);
            }
            return computed.values();
        };
        double[] slope = Adjoint.gradient(model, shot, drive, workers, Monitor.SILENT);
        return new Fit(misfits[0], misfits[1], slope);
    }

    /** The fit of this one's shots and another's. */
    public Fit plus(Fit other) {
        double[] sum = slope.clone();
        Vectors.addScaled(1, other.slope, sum);
        return new Fit(misfit + other.misfit, unfiltered + other.unfiltered, sum);
    }
}
