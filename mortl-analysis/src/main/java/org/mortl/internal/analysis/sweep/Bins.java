package org.mortl.internal.analysis.sweep;

import com.google.common.primitives.Ints;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The bins in which each value of the traces is counted, to find its quantiles. Their edges are the values at some
 * first points, and crowd around each quantile that is wanted. Counts, unlike a sketch, add up exactly in any order.
 *
 * @param complex whether samples come in pairs, of which the magnitude is counted
 * @param edges {@link #EDGES} for each value, in rising order
 */
record Bins(boolean complex, double[][] edges) implements Serializable {
    /** The edges around a quantile, in standard deviations of its rank among the first points. */
    private static final double[] OFFSETS = {-4, -2, -1, -0.5, -0.2, 0, 0.2, 0.5, 1, 2, 4};

    static final int EDGES = OFFSETS.length * Statistics.LEVELS.size();

    /** The bins that suit the samples at some points. */
    static Bins of(List<double[]> first, boolean complex) {
        int count = first.size();
        int[] ranks = Statistics.LEVELS.stream()
                .flatMapToDouble(level -> Arrays.stream(OFFSETS)
                        .map(offset -> level * count + offset * Math.sqrt(level * (1 - level) * count)))
                .mapToInt(rank -> Ints.constrainToRange((int) rank, 0, count - 1))
                .sorted()
                .toArray();
        return new Bins(
                complex,
                sorted(first, complex)
                        .map(values -> Arrays.stream(ranks)
                                .mapToDouble(rank -> values[rank])
                                .toArray())
                        .toArray(double[][]::new));
    }

    /** Each value that is counted, at all of some points, in rising order. */
    static Stream<double[]> sorted(List<double[]> points, boolean complex) {
        return IntStream.range(0, points.get(0).length / (complex ? 2 : 1)).mapToObj(place -> {
            double[] values = new double[points.size()];
            Arrays.setAll(values, k -> value(points.get(k), place, complex));
            Arrays.sort(values);
            return values;
        });
    }

    static double value(double[] samples, int place, boolean complex) {
        return complex ? Math.hypot(samples[2 * place], samples[2 * place + 1]) : samples[place];
    }

    /** Bin k lies between the edges k − 1 and k. A value that many points share gets a bin of no width. */
    int bin(int place, double value) {
        double[] own = edges[place];
        int below = 0;
        for (double edge : own) {
            below += edge < value ? 1 : 0;
        }
        return below + 1 < EDGES && own[below + 1] == value ? below + 1 : below;
    }
}
