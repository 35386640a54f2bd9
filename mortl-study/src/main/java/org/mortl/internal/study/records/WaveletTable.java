package org.mortl.internal.study.records;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.mortl.api.Equation;
import org.mortl.api.InputException;
import org.mortl.api.Numbers;
import org.mortl.api.Sampling;
import org.mortl.api.Setting;
import org.mortl.api.Settings;
import org.mortl.api.Signal;
import org.mortl.internal.core.Dynamics;
import org.mortl.internal.core.Shot;
import org.mortl.internal.inversion.FittedWavelet;
import org.mortl.internal.inversion.Lags;
import org.mortl.internal.inversion.Match;
import org.mortl.internal.inversion.Misfit;
import org.mortl.internal.study.keys.OneOf;
import org.mortl.internal.study.keys.Table;

/** The keys that say whether the wavelet is fitted to the records. */
public final class WaveletTable implements Table {
    /** Which wavelets are fitted. */
    public static final Setting<String> ESTIMATE = Setting.choice(
                    "source.estimate",
                    "fits the wavelet to the records: each shot's, or one for the survey with a gain for each shot",
                    "none",
                    "shot",
                    "survey")
            .orElse("none");

    private static final Setting<Double> LENGTH =
            Setting.positive("source.estimate_length_s", "how long a fitted wavelet may last; 5 periods if not given");

    private static final double PERIODS = 5;

    /** A filter can move the wavelet's peak to t = 0, but no further ahead than this. */
    private static final double MOST_PERIODS_AHEAD = 1.5;

    /** Such taps reach 3.5 times the peak frequency, where a Ricker wavelet has 2e-4 of its peak. */
    private static final double TAPS_IN_PERIOD = 7;

    private static final int MOST_TAPS = 400;

    /** The misfit that the case asks for, refused if its equation has no one wavelet to fit. */
    public static Misfit misfit(Settings settings, Dynamics dynamics, Shot shot) {
        String estimate = settings.get(ESTIMATE);
        if (estimate.equals("none")) {
            return Misfit.KNOWN;
        }
        Equation equation = dynamics.equation();
        Sampling time = dynamics.time();
        String given = ESTIMATE.name() + " is \"" + estimate + "\", but ";
        if (time.count() == 1 || !equation.hasSources() || equation.timeScale().isEmpty()) {
            throw new InputException(given + "the case has no source with a wavelet of some period; expected \"none\"");
        }
        if (equation.initial().isPresent() || !equation.loads().isEmpty()) {
            throw new InputException(given + "initial values or fixed loads also move the solution, and a filter on the"
                    + " traces would change those too; expected \"none\", or a case that starts from rest");
        }
        double period = equation.timeScale().getAsDouble() / time.step();
        int stride = (int) Math.max(1, Math.min(time.count(), period / TAPS_IN_PERIOD));

        int ahead = (int) Math.ceil(Math.min(peak(shot, time), MOST_PERIODS_AHEAD * period) / stride);
        if (2 * ahead * stride >= time.count()) {
            throw new InputException(given + "the run of " + Numbers.brief(time.last()) + " s is too short to fit a"
                    + " wavelet; expected time.steps of at least "
                    + (int) Math.ceil(2 * (MOST_PERIODS_AHEAD * period + stride)));
        }
        double length =
                settings.find(LENGTH).map(seconds -> seconds / time.step()).orElse(PERIODS * period);
        int taps = Math.max(ahead, (int) (Math.min(length, time.count()) / stride)) + 1;
        if (taps > MOST_TAPS) {
            throw new InputException(LENGTH.name() + " is " + Numbers.brief(length * time.step())
                    + "; expected at most " + Numbers.brief((MOST_TAPS - 1) * stride * time.step())
                    + " s, which is a filter of " + MOST_TAPS + " taps");
        }
        return new FittedWavelet(new Lags(ahead, taps, stride), estimate.equals("survey"));
    }

    /** A shot's wavelet under its filter, at the solver's times. */
    public static double[] wavelet(Shot shot, Match match, Sampling time) {
        return Arrays.copyOf(
                match.apply(samples(shot, time, time.count() + match.lags().lead())), time.count());
    }

    /** The sample at which the wavelet of the solves is largest. */
    public static int peak(Shot shot, Sampling time) {
        double[] sizes =
                Arrays.stream(samples(shot, time, time.count())).map(Math::abs).toArray();
        return Doubles.indexOf(sizes, Doubles.max(sizes));
    }

    @Override
    public List<Setting<?>> keys() {
        return List.of(ESTIMATE, LENGTH);
    }

    @Override
    public List<OneOf> choices() {
        return List.of();
    }

    private static double[] samples(Shot shot, Sampling time, int count) {
        Signal signal = shot.loads().get(0).signal();
        return IntStream.range(0, count)
                .mapToDouble(sample -> signal.at(sample * time.step()))
                .toArray();
    }
}
