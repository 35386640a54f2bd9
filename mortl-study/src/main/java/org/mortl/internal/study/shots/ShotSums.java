package org.mortl.internal.study.shots;

import java.io.Serializable;
import java.util.function.Function;
import org.mortl.api.Traces;
import org.mortl.internal.core.full.FullModel;
import org.mortl.internal.inversion.LowPass;
import org.mortl.internal.inversion.Misfit;
import org.mortl.internal.inversion.Observation;
import org.mortl.internal.linalg.threads.Workers;
import org.mortl.internal.study.setup.ResolvedCase;

/**
 * The sums from which a shot's misfit follows, in a band and unfiltered, by one solve.
 *
 * @param theta the model
 * @param band the low-pass cutoff; infinite for none
 */
public record ShotSums(double[] theta, double band) implements ShotJob<ShotSums.Sums> {
    /**
     * What {@link Misfit#sums} gives.
     *
     * @param inBand below the cutoff
     * @param whole unfiltered
     */
    public record Sums(double[] inBand, double[] whole) implements Serializable {}

    @Override
    public Function<Recording, Sums> prepare(ShotContext context, int threads) {
        ResolvedCase resolved = context.resolved();
        FullModel model = new FullModel(resolved.dynamics(), theta);
        LowPass filter = LowPass.of(band, resolved.dynamics().time().step());
        return recording -> {
            Traces traces = model.solve(resolved.shots().get(recording.shot()), new Workers(threads));
            Observation observed = recording.on(traces.time());
            double[] whole = resolved.misfit().sums(traces, observed, LowPass.NONE);
            return new Sums(filter == LowPass.NONE ? whole : resolved.misfit().sums(traces, observed, filter), whole);
        };
    }
}
