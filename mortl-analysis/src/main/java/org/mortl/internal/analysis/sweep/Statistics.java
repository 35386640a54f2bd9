package org.mortl.internal.analysis.sweep;

import com.google.common.collect.Lists;
import com.google.common.math.IntMath;
import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.mortl.api.Monitor;
import org.mortl.internal.analysis.Shots;
import org.mortl.internal.core.Stage;
import org.mortl.internal.core.model.BoxModel;
import org.mortl.internal.linalg.dense.Dense;

/**
 * How each sample of the traces is spread over the box. Arrays hold all shots, trace after trace. Of complex samples
 * the mean is complex, the deviation is real, and the quantiles are those of the magnitude.
 *
 * @param quantiles one array for each of the {@link #LEVELS}
 */
public record Statistics(double[] mean, double[] deviation, List<double[]> quantiles) {
    /** The shares of the points that lie below each quantile. */
    public static final List<Double> LEVELS = List.of(0.05, 0.5, 0.95);

    /** The points that are evaluated before any is counted, and those of a chunk. */
    private static final int BATCH = 16;

    private static final int CHUNK = 256;

    /** The first points are kept whole: between so many and so many, as far as they fit in so many numbers. */
    private static final int FEWEST_KEPT = 64;

    private static final int MOST_KEPT = 1024;
    private static final int ROOM = 1 << 22;

    /** The memory that traces of so many samples in all take, whatever the number of points. */
    public static double bytes(long length, int slots) {
        double tally = 6 + Bins.EDGES / 2.0;
        return (double) Double.BYTES
                * length
                * (kept(length) + Bins.EDGES + tally + slots * (BATCH + ChunkRunner.HELD * tally));
    }

    /**
     * Evaluates every point.
     *
     * @param length the samples of all traces
     */
    public static Statistics of(Samples samples, int length, boolean complex, ChunkRunner runner, Monitor monitor) {
        Stage stage = new Stage(monitor, "sweeping", samples.count());
        int kept = Math.min(samples.count(), kept(length));
        List<double[]> first = new ArrayList<>();
        runner.forEach(new Values(samples), 0, IntMath.divide(kept, BATCH, RoundingMode.UP), batch -> {
            first.addAll(List.of(batch));
            stage.advance(batch.length);
        });
        Bins bins = Bins.of(first, complex);
        Tally all = new Tally(bins);
        all.add(first, bins);
        if (kept == samples.count()) {
            return new Statistics(all.mean(), all.deviation(), exactQuantiles(first, complex));
        }
        first.clear();
        runner.forEach(
                new Tallies(samples, kept, bins),
                0,
                IntMath.divide(samples.count() - kept, CHUNK, RoundingMode.UP),
                tally -> {
                    all.merge(tally);
                    stage.advance(tally.points());
                });
        return new Statistics(
                all.mean(),
                all.deviation(),
                LEVELS.stream()
                        .map(level -> IntStream.range(0, bins.edges().length)
                                .mapToDouble(place -> all.quantile(place, level, bins))
                                .toArray())
                        .toList());
    }

    private static int kept(long length) {
        return Ints.constrainToRange(Integer.highestOneBit((int) (ROOM / Math.max(1, length))), FEWEST_KEPT, MOST_KEPT);
    }

    private record Values(Samples samples) implements Chunks<double[][]> {
        @Override
        public double[][] run(BoxModel model, int chunk) {
            return samples.points(model.parameters(), chunk * BATCH, (chunk + 1) * BATCH).stream()
                    .map(point -> Shots.joined(model.traces(point)))
                    .toArray(double[][]::new);
        }
    }

    private record Tallies(Samples samples, int first, Bins bins) implements Chunks<Tally> {
        @Override
        public Tally run(BoxModel model, int chunk) {
            int from = first + chunk * CHUNK;
            Tally tally = new Tally(bins);
            for (List<double[]> batch :
                    Lists.partition(samples.points(model.parameters(), from, from + CHUNK), BATCH)) {
                tally.add(
                        batch.stream()
                                .map(point -> Shots.joined(model.traces(point)))
                                .toList(),
                        bins);
            }
            return tally;
        }
    }

    /** Each point stands at the middle of its share of the probability. */
    private static List<double[]> exactQuantiles(List<double[]> points, boolean complex) {
        int last = points.size() - 1;
        double[][] found = Bins.sorted(points, complex)
                .map(values -> LEVELS.stream()
                        .mapToDouble(level -> {
                            double rank = Doubles.constrainToRange(level * values.length - 0.5, 0, last);
                            int below = (int) rank;
                            return values[below] + (rank - below) * (values[Math.min(last, below + 1)] - values[below]);
                        })
                        .toArray())
                .toArray(double[][]::new);
        return List.of(Dense.transpose(found, LEVELS.size()));
    }
}
