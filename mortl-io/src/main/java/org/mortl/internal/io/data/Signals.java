package org.mortl.internal.io.data;

import java.util.Arrays;
import java.util.Optional;
import org.mortl.api.Numbers;
import org.mortl.api.Sampling;
import org.mortl.api.TimeSeries;

/** Brings a sampled load, such as a wavelet or a heating, to the times of a run. */
public final class Signals {
    /** The steps that are kept before and after the run, so that a short run still knows its wavelet's period. */
    private static final int MARGIN = 20_000;

    private static final double ROUNDING = 1e-6;
    private static final double NEGLIGIBLE = 0.01;
    private static final double MUCH = 0.25;

    private Signals() {}

    /**
     * The signal with a sample at each step of the run that it spans, and with no frequency that those cannot carry.
     */
    public static TimeSeries onSteps(TimeSeries signal, Sampling run) {
        if (run.count() == 1) {
            return signal;
        }
        Sampling own = signal.time();
        double from = Math.max(-MARGIN, Math.ceil((own.first() - run.first()) / run.step() - ROUNDING));
        double to =
                Math.min((double) run.count() + MARGIN, Math.floor((own.last() - run.first()) / run.step() + ROUNDING));
        Sampling steps = from > to
                ? new Sampling(1, run.step(), run.first())
                : new Sampling((int) (to - from + 1), run.step(), run.first() + from * run.step());
        return new TimeSeries(steps, Resampler.resample(signal.values(), own, steps));
    }

    /** What the run will miss of the signal, if that matters, and the remedy. */
    public static Optional<String> loss(TimeSeries signal, Sampling run) {
        Sampling own = signal.time();
        double[] values = signal.values();
        double faint = NEGLIGIBLE * Axes.peak(values, own, own.first(), own.last());
        if (run.count() == 1) {
            return Optional.empty();
        }
        if (Axes.peak(values, own, own.first(), run.first() - own.step() / 2) > faint) {
            return Optional.of(
                    "it starts at " + Numbers.brief(own.first()) + " s, and the run leaves out all before t = 0; add "
                            + Numbers.brief(-own.first()) + " s to its times to keep that");
        }
        if (Axes.peak(values, own, own.first(), run.last() + own.step()) < faint) {
            return Optional.of("its times go from " + Numbers.brief(own.first()) + " to " + Numbers.brief(own.last())
                    + " s, and it is still quiet when the run ends at " + Numbers.brief(run.last())
                    + " s; check their unit and their zero, or raise time.steps");
        }
        if (own.step() < run.step()
                && own.last() < run.last() + MARGIN * run.step()
                && energy(onSteps(signal, run)) < (1 - MUCH) * energy(signal)) {
            return Optional.of("much of it changes too fast for time.step_s = " + Numbers.brief(run.step())
                    + " and is filtered out; check the unit of its times, or lower the step towards its own, "
                    + Numbers.brief(own.step()));
        }
        return Optional.empty();
    }

    private static double energy(TimeSeries signal) {
        return signal.time().step()
                * Arrays.stream(signal.values()).map(value -> value * value).sum();
    }
}
