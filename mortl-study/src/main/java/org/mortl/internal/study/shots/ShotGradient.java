package org.mortl.internal.study.shots;

import java.util.List;
import java.util.function.Function;
import org.mortl.api.Monitor;
import org.mortl.api.Traces;
import org.mortl.internal.core.Dynamics;
import org.mortl.internal.core.full.FullModel;
import org.mortl.internal.inversion.Fit;
import org.mortl.internal.inversion.LowPass;
import org.mortl.internal.inversion.Misfit;
import org.mortl.internal.inversion.Observation;
import org.mortl.internal.linalg.threads.Workers;

/**
 * A shot's misfit and gradient.
 *
 * @param theta the model
 * @param band the low-pass cutoff; infinite for none
 * @param matched each shot's filter, where the shots were fitted together; otherwise empty
 */
public record ShotGradient(double[] theta, double band, List<Fit.Matched> matched) implements ShotJob<Fit> {
    @Override
    public Function<Recording, Fit> prepare(ShotContext context, int threads) {
        Dynamics dynamics = context.resolved().dynamics();
        FullModel model = new FullModel(dynamics, theta);
        LowPass filter = LowPass.of(band, dynamics.time().step());
        Misfit misfit = context.resolved().misfit();
        return recording -> {
            int shot = recording.shot();
            Observation observed = recording.on(dynamics.time());
            Function<Traces, Fit.Matched> matching = traces ->
                    matched.isEmpty() ? Fit.Matched.alone(misfit, traces, observed, filter) : matched.get(shot);
            return Fit.of(
                    model,
                    context.resolved().shots().get(shot),
                    observed,
                    filter,
                    matching,
                    new Workers(threads),
                    Monitor.SILENT);
        };
    }
}
