package org.mortl.internal.study.records;

import java.util.Optional;
import java.util.stream.IntStream;
import org.mortl.api.Numbers;
import org.mortl.api.Traces;
import org.mortl.internal.inversion.Observation;
import org.mortl.internal.linalg.kernels.Vectors;

/** Tells of records that no model could match under the case's wavelet, by their size or their sign. */
public final class ScaleCheck {
    /** Models that differ change the size of a whole gather by far less than this factor. */
    private static final double FAR = 10;

    private static final double OPPOSITE = -0.7;

    private static final String ADVICE =
            ". No change of the model will mend that: if the wavelet and its strength are not"
                    + " known, set source.estimate = \"shot\" or \"survey\"";

    private ScaleCheck() {}

    /** The warning, if one shot's records and its traces in the starting model deserve one. */
    public static Optional<String> of(Observation observed, Traces computed, int shot) {
        double[][] records = observed.weighted().values();
        double[][] traces = observed.weighted(computed).values();
        double recorded = Math.sqrt(dot(records, records));
        double modelled = Math.sqrt(dot(traces, traces));
        if (recorded == 0 || modelled == 0) {
            return Optional.empty();
        }
        String subject = "the records of shot " + (shot + 1);
        if (recorded > FAR * modelled || modelled > FAR * recorded) {
            return Optional.of(subject + " are " + Numbers.brief(recorded / modelled, 2)
                    + " times the size of its traces in the starting model" + ADVICE);
        }
        return dot(records, traces) < OPPOSITE * recorded * modelled
                ? Optional.of(
                        subject + " have the opposite sign to its traces in the starting model. Unless that model is"
                                + " half a period off, their polarity is reversed: set source.estimate ="
                                + " \"shot\" or \"survey\"")
                : Optional.empty();
    }

    private static double dot(double[][] left, double[][] right) {
        return IntStream.range(0, left.length)
                .mapToDouble(trace -> Vectors.dot(left[trace], right[trace]))
                .sum();
    }
}
