package org.mortl.api;

import java.util.stream.IntStream;

/**
 * An evenly sampled axis.
 *
 * @param count the number of samples
 * @param step the distance between two samples
 * @param first the place of the first sample
 */
public record Sampling(int count, double step, double first) {
    /** Checks that there is a sample, and that the step is positive. */
    public Sampling {
        if (count < 1 || !(step > 0) || !Double.isFinite(step) || !Double.isFinite(first)) {
            throw new IllegalArgumentException(count + " samples, " + step + " apart, from " + first);
        }
    }

    /** The place of sample {@code index}. */
    public double at(int index) {
        return first + index * step;
    }

    /** The place of the last sample. */
    public double last() {
        return at(count - 1);
    }

    /** The places of all samples. */
    public double[] values() {
        return IntStream.range(0, count).mapToDouble(this::at).toArray();
    }
}
