package org.mortl.api;

import java.util.Arrays;
import java.util.OptionalDouble;

/**
 * A sampled signal. It is zero outside its samples and a cubic between them.
 *
 * @param time when the samples were taken
 * @param values one for each time
 */
public record TimeSeries(Sampling time, double[] values) implements Signal {
    private static final double ON_SAMPLE = 1e-6;

    /** Checks that each time has a value. */
    public TimeSeries {
        if (values.length != time.count()) {
            throw new IllegalArgumentException(values.length + " values for " + time.count() + " times");
        }
    }

    /** The samples of a signal. */
    public static TimeSeries of(Signal signal, Sampling time) {
        return new TimeSeries(time, Arrays.stream(time.values()).map(signal::at).toArray());
    }

    @Override
    public double at(double seconds) {
        double place = (seconds - time.first()) / time.step();
        if (place < -ON_SAMPLE || place > values.length - 1 + ON_SAMPLE) {
            return 0;
        }
        if (Math.abs(place - Math.rint(place)) <= ON_SAMPLE) {
            return values[(int) Math.round(place)];
        }
        int from = Math.max(0, Math.min((int) place - 1, values.length - 4));
        int to = Math.min(from + 4, values.length);
        double sum = 0;
        for (int i = from; i < to; i++) {
            double lagrange = 1;
            for (int j = from; j < to; j++) {
                lagrange *= j == i ? 1 : (place - j) / (i - j);
            }
            sum += lagrange * values[i];
        }
        return sum;
    }

    /**
     * One over the root-mean-square frequency, scaled so that a Ricker wavelet gives the period of its peak frequency.
     * Empty for a signal that is zero or constant.
     */
    public OptionalDouble period() {
        double energy = 0;
        double change = 0;
        for (int n = 1; n < values.length; n++) {
            double difference = values[n] - values[n - 1];
            energy += (values[n] * values[n] + values[n - 1] * values[n - 1]) / 2;
            change += difference * difference;
        }
        // By Parseval, ‖ḟ‖/‖f‖ is the rms angular frequency; a Ricker's is √(5/4) times that of its peak.
        return change > 0
                ? OptionalDouble.of(2 * Math.PI * time.step() * Math.sqrt(1.25 * energy / change))
                : OptionalDouble.empty();
    }
}
