package org.mortl.internal.analysis.sweep;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import org.mortl.internal.linalg.kernels.Vectors;

/** All that the statistics need of some points. Two tallies merge into that of all their points. */
final class Tally implements Serializable {
    private static final long serialVersionUID = 1;

    private final double[] mean;
    private final double[] squares;
    private final double[] least;
    private final double[] greatest;
    private final int[][] counts;
    private int points;

    /** That of no point. */
    Tally(Bins bins) {
        int values = bins.edges().length;
        mean = new double[bins.complex() ? 2 * values : values];
        squares = new double[mean.length];
        least = Vectors.filled(values, Double.POSITIVE_INFINITY);
        greatest = Vectors.filled(values, Double.NEGATIVE_INFINITY);
        counts = new int[values][Bins.EDGES + 1];
    }

    /** Counts some points. Welford's update keeps a small spread beside a large mean. */
    void add(List<double[]> batch, Bins bins) {
        for (double[] samples : batch) {
            points++;
            for (int k = 0; k < mean.length; k++) {
                double gap = samples[k] - mean[k];
                mean[k] += gap / points;
                squares[k] += gap * (samples[k] - mean[k]);
            }
        }
        for (int place = 0; place < counts.length; place++) {
            for (double[] samples : batch) {
                double value = Bins.value(samples, place, bins.complex());
                least[place] = Math.min(least[place], value);
                greatest[place] = Math.max(greatest[place], value);
                counts[place][bins.bin(place, value)]++;
            }
        }
    }

    void merge(Tally other) {
        double share = (double) other.points / (points + other.points);
        for (int k = 0; k < mean.length; k++) {
            double gap = other.mean[k] - mean[k];
            mean[k] += share * gap;
            squares[k] += other.squares[k] + points * share * gap * gap;
        }
        points += other.points;
        for (int place = 0; place < counts.length; place++) {
            least[place] = Math.min(least[place], other.least[place]);
            greatest[place] = Math.max(greatest[place], other.greatest[place]);
            for (int bin = 0; bin <= Bins.EDGES; bin++) {
                counts[place][bin] += other.counts[place][bin];
            }
        }
    }

    int points() {
        return points;
    }

    double[] mean() {
        return mean;
    }

    /** The root of the mean of |value − mean|². */
    double[] deviation() {
        return IntStream.range(0, counts.length)
                .mapToDouble(k -> mean.length == counts.length ? squares[k] : squares[2 * k] + squares[2 * k + 1])
                .map(sum -> Math.sqrt(sum / points))
                .toArray();
    }

    /** Within its bin, the values are taken to lie evenly. */
    double quantile(int place, double level, Bins bins) {
        double rank = level * points;
        int bin = 0;
        while (rank > counts[place][bin]) {
            rank -= counts[place][bin++];
        }
        double lower = bin == 0 ? least[place] : bins.edges()[place][bin - 1];
        double upper = bin == Bins.EDGES ? greatest[place] : bins.edges()[place][bin];
        return lower + (upper - lower) * rank / counts[place][bin];
    }
}
