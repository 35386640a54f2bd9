package org.mortl.internal.io.data;

import com.google.common.base.Preconditions;
import org.mortl.api.Sampling;

/**
 * Band-limited resampling with a Kaiser-windowed sinc.
 *
 * <p>Towards a finer or equal step the kernel interpolates, so the given samples are kept. Towards a coarser one it is
 * a low-pass filter that has stopped by the new Nyquist frequency, so nothing aliases. Either way, frequencies up to
 * 0.8 of the lower Nyquist frequency pass with an error below 1e-5. Past its ends the trace is continued by odd
 * reflection, which keeps its value and slope, so that a record that stops mid-wave does not ring.
 */
public final class Resampler {
    /** The kernel's reach to each side, in zero crossings of the sinc. */
    private static final int REACH = 36;

    private static final double KAISER_BETA = 12;

    /** The filter's half-gain point, over the new Nyquist frequency. */
    private static final double CUTOFF = 0.9;

    private static final int TABLE_DENSITY = 2048;
    private static final double[] KERNEL = tabulate();

    /** Times this close, in samples, are the same time. */
    private static final double SAME = 1e-6;

    private Resampler() {}

    /** The trace {@code values}, sampled at {@code from}, at the times {@code to}; zero outside the record. */
    public static double[] resample(double[] values, Sampling from, Sampling to) {
        Preconditions.checkArgument(values.length == from.count(), "one value a sample");
        double ratio = to.step() / from.step();
        double band = (ratio - 1) * to.count() > SAME ? CUTOFF / ratio : 1;
        double[] result = new double[to.count()];
        for (int sample = 0; sample < result.length; sample++) {
            double place = (to.at(sample) - from.first()) / from.step();
            if (place >= -SAME && place <= values.length - 1 + SAME) {
                boolean given = band == 1 && Math.abs(place - Math.rint(place)) <= SAME;
                result[sample] = given ? values[(int) Math.rint(place)] : filtered(values, place, band);
            }
        }
        return result;
    }

    private static double filtered(double[] values, double place, double band) {
        int last = values.length - 1;
        if (last == 0) {
            return values[0];
        }
        // A trace much shorter than the new step needs no more reflections than this to show its trend.
        double reach = Math.min(REACH / band, (double) REACH * last);
        double sum = 0;
        double weights = 0;
        for (long i = (long) Math.ceil(place - reach); i <= place + reach; i++) {
            double at = Math.abs(i - place) * band * TABLE_DENSITY;
            int cell = (int) at;
            double weight = KERNEL[cell] + (at - cell) * (KERNEL[cell + 1] - KERNEL[cell]);
            sum += weight * continued(values, i);
            weights += weight;
        }
        return sum / weights;
    }

    /** Odd reflection at both ends, over and over: each two reflections repeat the trace, raised by twice its rise. */
    private static double continued(double[] values, long index) {
        int last = values.length - 1;
        if (index >= 0 && index <= last) {
            return values[(int) index];
        }
        long period = 2L * last;
        long place = Math.floorMod(index, period);
        double value = place <= last ? values[(int) place] : 2 * values[last] - values[(int) (period - place)];
        return value + 2.0 * Math.floorDiv(index, period) * (values[last] - values[0]);
    }

    private static double[] tabulate() {
        double[] kernel = new double[REACH * TABLE_DENSITY + 2];
        kernel[0] = besselI0(KAISER_BETA);
        for (int i = 1; i < REACH * TABLE_DENSITY; i++) {
            double x = (double) i / TABLE_DENSITY;
            double window = besselI0(KAISER_BETA * Math.sqrt(1 - x * x / (REACH * REACH)));
            kernel[i] = window * Math.sin(Math.PI * x) / (Math.PI * x);
        }
        return kernel;
    }

    private static double besselI0(double x) {
        double sum = 1;
        double term = 1;
        for (int k = 1; term > 1e-17 * sum; k++) {
            term *= x * x / (4.0 * k * k);
            sum += term;
        }
        return sum;
    }
}
