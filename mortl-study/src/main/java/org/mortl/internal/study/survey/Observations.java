package org.mortl.internal.study.survey;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.mortl.api.InputException;
import org.mortl.api.Numbers;
import org.mortl.api.Sampling;
import org.mortl.api.Traces;
import org.mortl.internal.inversion.Observation;
import org.mortl.internal.study.keys.Notation;

/** Observed traces from memory, and noise on any. */
public final class Observations {
    private Observations() {}

    /** Traces given in memory, which must already fit the survey and the solver's times. */
    public static List<Observation> fitting(List<Traces> traces, Survey survey, Sampling time) {
        List<Integer> found = traces.stream().map(Traces::receiverCount).toList();
        if (!found.equals(survey.receiverCounts())) {
            throw new InputException("the observed shots have " + Notation.of(found) + " traces; expected "
                    + Notation.of(survey.receiverCounts()));
        }
        for (Traces shot : traces) {
            if (!shot.time().equals(time)) {
                throw new InputException(
                        "the observed traces have " + describe(shot.time()) + "; expected " + describe(time));
            }
            if (!Double.isFinite(largest(shot))) {
                throw new InputException("the observed traces hold NaN or infinity; expected finite numbers");
            }
        }
        return traces.stream().map(Observation::whole).toList();
    }

    /** With Gaussian noise on the samples that count, whose σ is {@code share} of the largest sample. */
    public static List<Observation> withNoise(List<Observation> clean, double share, long seed) {
        if (!(share >= 0 && Double.isFinite(share))) {
            throw new InputException("the noise is " + share + "; expected a number, 0 or more");
        }
        if (share == 0) {
            return clean;
        }
        double sigma = sigma(clean, share);
        // Random's sequence is fixed by its specification, so a seed means the same on every Java.
        Random random = new Random(seed);
        List<Observation> noisy = new ArrayList<>();
        for (Observation shot : clean) {
            double[][] values = shot.traces().values().clone();
            for (int receiver = 0; receiver < values.length; receiver++) {
                values[receiver] = values[receiver].clone();
                for (int sample = shot.from()[receiver]; sample < shot.to()[receiver]; sample++) {
                    values[receiver][sample] += sigma * random.nextGaussian();
                }
            }
            noisy.add(shot.holding(values));
        }
        return List.copyOf(noisy);
    }

    static double sigma(List<Observation> clean, double share) {
        return share
                * clean.stream()
                        .mapToDouble(shot -> largest(shot.traces()))
                        .max()
                        .orElse(0);
    }

    private static double largest(Traces traces) {
        return Arrays.stream(traces.values())
                .flatMapToDouble(Arrays::stream)
                .reduce(0, (peak, sample) -> Math.max(peak, Math.abs(sample)));
    }

    private static String describe(Sampling time) {
        return time.count() + " samples, " + Numbers.brief(time.step()) + " s apart, from "
                + Numbers.brief(time.first()) + " s";
    }
}
