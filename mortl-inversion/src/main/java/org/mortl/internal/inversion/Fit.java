package org.mortl.internal.inversion;

import java.io.Serializable;
import java.util.List;
import java.util.function.Function;
import org.mortl.api.Monitor;
import org.mortl.api.Traces;
import org.mortl.internal.core.Shot;
import org.mortl.internal.core.full.Adjoint;
import org.mortl.internal.core.full.FullModel;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.linalg.threads.Workers;

/**
 * How well a model fits the data in one low-pass stage. The filter F acts on the residual r, after its samples are
 * weighted, so that the true model has no misfit whatever the record's gaps or the initial state.
 *
 * @param misfit J in the band, as {@link Match} states it
 * @param unfiltered J of the whole traces
 * @param slope the derivative of {@code misfit} in θ at each node
 */
public record Fit(double misfit, double unfiltered, double[] slope) implements Serializable {
    /**
     * What a shot's gradient needs to know of its wavelet.
     *
     * @param match the filter of least J in the band
     * @param unfiltered J of the whole traces, under the filter that suits those
     */
    public record Matched(Match match, double unfiltered) implements Serializable {
        /** For a shot whose filter does not depend on the others. */
        public static Matched alone(Misfit misfit, Traces computed, Observation observed, LowPass band) {
            Agreement whole = misfit.agreement(List.of(misfit.sums(computed, observed, LowPass.NONE)));
            return of(
                    band == LowPass.NONE ? whole : misfit.agreement(List.of(misfit.sums(computed, observed, band))),
                    whole,
                    0);
        }

        /** For one of the shots that were fitted together, in the band and unfiltered. */
        public static Matched of(Agreement inBand, Agreement whole, int shot) {
            return new Matched(inBand.matches().get(shot), whole.misfits()[shot]);
        }
    }

    /** One shot's fit at the model's θ; {@code matching} is given the shot's traces there. */
    public static Fit of(
            FullModel model,
            Shot shot,
            Observation observed,
            LowPass band,
            Function<Traces, Matched> matching,
            Workers workers,
            Monitor monitor) {
        double[] misfits = new double[2];
        Function<Traces, double[][]> drive = computed -> {
            Matched matched = matching.apply(computed);
            misfits[0] = matched.match().differentiate(computed, observed, band);
            misfits[1] = band == LowPass.NONE ? misfits[0] : matched.unfiltered();
            return computed.values();
        };
        double[] slope = Adjoint.gradient(model, shot, drive, workers, monitor);
        return new Fit(misfits[0], misfits[1], slope);
    }

    /** The fit of this one's shots and another's. */
    public Fit plus(Fit other) {
        double[] sum = slope.clone();
        Vectors.addScaled(1, other.slope, sum);
        return new Fit(misfit + other.misfit, unfiltered + other.unfiltered, sum);
    }
}
