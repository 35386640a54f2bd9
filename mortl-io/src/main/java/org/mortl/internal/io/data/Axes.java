package org.mortl.internal.io.data;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mortl.api.InputException;
import org.mortl.api.Numbers;
import org.mortl.api.Sampling;
import org.mortl.internal.io.file.Failures;
import org.mortl.internal.io.file.InputFile;

/** Tells an evenly sampled axis from the values that a file prints for it. */
public final class Axes {
    /** Times printed to few digits stray from an even axis by this share of a step at most. */
    private static final double STRAY = 0.1;

    private Axes() {}

    /** The axis that {@code values} print, if there are two or more and they rise evenly. */
    public static Optional<Sampling> even(double[] values) {
        double step = (values[values.length - 1] - values[0]) / (values.length - 1);
        if (!(step > 0) || !Double.isFinite(step)) {
            return Optional.empty();
        }
        boolean even = IntStream.range(0, values.length)
                .allMatch(i -> Math.abs(values[i] - values[0] - i * step) <= STRAY * step);
        return even ? Optional.of(new Sampling(values.length, tidy(step), values[0])) : Optional.empty();
    }

    /** Removes the rounding that arithmetic adds to a decimal number. */
    public static double tidy(double value) {
        return new BigDecimal(value, new MathContext(14)).doubleValue();
    }

    /** The refusal of times that are no even axis. */
    public static InputException uneven(InputFile file, String name, double[] times) {
        double mean = (times[times.length - 1] - times[0]) / (times.length - 1);
        int worst = IntStream.range(1, times.length)
                .boxed()
                .max(Comparator.comparingDouble(i -> Math.abs(times[i] - times[i - 1] - mean)))
                .orElseThrow();
        return file.refusal("the times in column " + Failures.quote(name) + " go from "
                + Numbers.brief(times[worst - 1], 8) + " to " + Numbers.brief(times[worst], 8) + " at sample "
                + (worst + 1) + "; expected times that rise in even steps");
    }

    /** Whether the values count by 1, from 0 or from 1. */
    public static boolean counts(double[] values) {
        return (values[0] == 0 || values[0] == 1)
                && IntStream.range(0, values.length).allMatch(i -> values[i] == values[0] + i);
    }

    /** Whether the values are finite, and each is above the one before. */
    public static boolean rises(double[] values) {
        return IntStream.range(0, values.length)
                .allMatch(i -> Double.isFinite(values[i]) && (i == 0 || values[i] > values[i - 1]));
    }

    /** The largest magnitude among the samples that lie between two places of their axis. */
    public static double peak(double[] values, Sampling axis, double from, double to) {
        return IntStream.range(0, values.length)
                .filter(i -> axis.at(i) >= from && axis.at(i) <= to)
                .mapToDouble(i -> Math.abs(values[i]))
                .max()
                .orElse(0);
    }
}
