package org.mortl.internal.report;

import java.util.stream.IntStream;

/** Shortens a long series to what its plot can show. */
final class Thinning {
    private Thinning() {}

    /** Both ends, and the lowest and highest point of each of {@code bins} runs, so that no peak is lost. */
    static int[] extremes(int[] points, double[] y, int bins) {
        if (points.length <= 2 * bins) {
            return points;
        }
        IntStream.Builder kept = IntStream.builder().add(points[0]).add(points[points.length - 1]);
        for (int bin = 0; bin < bins; bin++) {
            int from = (int) ((long) bin * points.length / bins);
            int to = (int) ((bin + 1L) * points.length / bins);
            int lowest = points[from];
            int highest = points[from];
            for (int k = from; k < to; k++) {
                lowest = y[points[k]] < y[lowest] ? points[k] : lowest;
                highest = y[points[k]] > y[highest] ? points[k] : highest;
            }
            kept.add(lowest).add(highest);
        }
        return kept.build().sorted().distinct().toArray();
    }
}
