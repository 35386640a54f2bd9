package org.mortl.internal.inversion;

import java.util.Arrays;
import org.mortl.api.Monitor;
import org.mortl.api.Traces;
import org.mortl.internal.core.Shot;
import org.mortl.internal.core.full.Adjoint;
import org.mortl.internal.core.full.FullModel;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.linalg.threads.Workers;

/**
 * One shot's observed traces, on the solver's times, and the misfit J = ½ Δt Σ (trace − observed)² against them.
 *
 * @param traces what was observed
 * @param from each trace's first sample that counts
 * @param to one past its last; equal to {@code from} for a dead trace
 */
public record Observation(Traces traces, int[] from, int[] to) {
    /** Traces of which every sample counts. */
    public static Observation whole(Traces traces) {
        int[] to = new int[traces.receiverCount()];
        Arrays.fill(to, traces.time().count());
        return new Observation(traces, new int[to.length], to);
    }

    /** J of computed traces. */
    public double misfit(Traces computed) {
        double sum = 0;
        for (int receiver = 0; receiver < from.length; receiver++) {
            double[] residual = computed.values()[receiver].clone();
            subtract(receiver, 0, residual.length, residual);
            sum += Vectors.dot(residual, residual);
        }
        return traces.time().step() * sum / 2;
    }

    /** ½ Δt ‖observed‖²: the scale of J. */
    public double energy() {
        return traces.time().step()
                * Arrays.stream(traces.values())
                        .mapToDouble(trace -> Vectors.dot(trace, trace))
                        .sum()
                / 2;
    }

    /** J and dJ/dθ at the model's θ. */
    public Gradient gradient(FullModel model, Shot shot, Workers workers, Monitor monitor) {
        double[] misfit = new double[1];
        double[] slope = Adjoint.gradient(
                model,
                shot,
                computed -> {
                    misfit[0] = misfit(computed);
                    for (int receiver = 0; receiver < from.length; receiver++) {
                        double[] trace = computed.values()[receiver];
                        subtract(receiver, 0, trace.length, trace);
                        Vectors.scale(traces.time().step(), trace);
                    }
                    return computed.values();
                },
                workers,
                monitor);
        return new Gradient(misfit[0], slope);
    }

    /** Turns {@code count} samples of a trace, which begin at sample {@code first}, into their residual. */
    void subtract(int receiver, int first, int count, double[] samples) {
        int start = Math.min(count, Math.max(0, from[receiver] - first));
        int end = Math.max(start, Math.min(count, to[receiver] - first));
        Arrays.fill(samples, 0, start, 0);
        Vectors.addScaled(-1, traces.values()[receiver], first + start, samples, start, end - start);
        Arrays.fill(samples, end, count, 0);
    }
}
