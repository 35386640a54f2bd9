package org.mortl.internal.study.shots;

import java.util.function.Function;
import org.mortl.internal.core.Dynamics;
import org.mortl.internal.core.full.FullModel;
import org.mortl.internal.inversion.Fit;
import org.mortl.internal.inversion.LowPass;
import org.mortl.internal.linalg.threads.Workers;

/**
 * A shot's misfit and gradient.
 *
 * @param theta the model
 * @param band the low-pass cutoff; infinite for none
 */
public record ShotGradient(double[] theta, double band) implements ShotJob<Fit> {
    @Override
    public Function<Recording, Fit> prepare(ShotContext context, int threads) {
        Dynamics dynamics = context.resolved().dynamics();
        FullModel model = new FullModel(dynamics, theta);
        LowPass filter = LowPass.of(band, dynamics.time().step());
        return recording -> Fit.of(
                model,
                context.resolved().shots().get(recording.shot()),
                recording.on(dynamics.time()),
                filter,
                new Workers(threads));
    }
}
