package org.mortl.internal.analysis.sweep;

import com.google.common.collect.Lists;
import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.mortl.api.Monitor;
import org.mortl.internal.analysis.EvenPoints;
import org.mortl.internal.analysis.Shots;
import org.mortl.internal.core.ParameterBox;
import org.mortl.internal.core.Stage;
import org.mortl.internal.core.model.BoxModel;
import org.mortl.internal.linalg.kernels.Vectors;

/**
 * Sobol's indices, from pairs of points A and B, and for each parameter the point C that is A with that one value of
 * B's. With Jansen's (1999) differences of the traces, the variance is the mean of ½ ‖B − A‖², the total part that of ½
 * ‖C − A‖², and the first part that of ½ ‖B − A‖² − ½ ‖B − C‖². They need no mean, and are exact for a parameter that
 * changes nothing, or everything.
 *
 * <p>The pairs double until the chunks agree, and each parameter drops out once its own indices have settled.
 * Small indices settle first, and most of many parameters have small ones.
 *
 * @param indices one for each parameter; all zero if nothing varies
 * @param varies whether the traces change by more than rounding
 * @param evaluations how many points it took
 */
public record SobolIndices(List<SobolIndex> indices, boolean varies, long evaluations) {
    /** The standard error at which an index has settled. */
    public static final double SETTLED = 0.005;

    private static final int FIRST_CHUNKS = 8;
    private static final int LARGEST_CHUNK = 128;
    /** The pairs do not double if that would take more evaluations in all than so many for each sample. */
    private static final int BUDGET = 20;

    private static final int GROUPS = 16;
    private static final double ROUNDING = 1e-13;

    /**
     * One chunk's sums.
     *
     * @param square that of ‖A‖²
     * @param parts the first and the total part of each parameter that was asked for
     */
    private record Sums(double square, double variance, double[][] parts) implements Serializable {}

    /** Finds them, with an effort that the number of samples limits. */
    public static SobolIndices of(Samples samples, int parameters, ChunkRunner runner, Monitor monitor) {
        int size = Ints.constrainToRange(Integer.highestOneBit(samples.count() / FIRST_CHUNKS), 1, LARGEST_CHUNK);

        SobolIndex[] found = new SobolIndex[parameters];
        int[] open = IntStream.range(0, parameters).toArray();
        List<Sums> all = new ArrayList<>();
        long evaluations = 0;
        boolean varies = false;
        long budget = Math.min(Integer.MAX_VALUE, (long) BUDGET * samples.count());
        while (open.length > 0 && evaluations + (2L + open.length) * all.size() * size <= budget) {
            int[] asked = open;
            int from = all.size();
            int to = Math.max(FIRST_CHUNKS, 2 * from);
            Stage stage = new Stage(monitor, "Sobol indices, to " + to * size + " pairs", to - from);
            runner.forEach(new Pairs(samples.seed(), size, asked), from, to, sums -> {
                all.add(sums);
                stage.advance(1);
            });
            evaluations += (2L + asked.length) * (to - from) * size;
            varies = all.stream().mapToDouble(Sums::variance).sum()
                    > ROUNDING
                            * ROUNDING
                            * all.stream().mapToDouble(Sums::square).sum();
            for (int k : asked) {
                found[k] = varies ? index(all, k) : new SobolIndex(0, 0, 0);
            }
            open = Arrays.stream(asked).filter(k -> found[k].error() > SETTLED).toArray();
        }
        return new SobolIndices(List.of(found), varies, evaluations);
    }

    /** So many pairs to a chunk, and the point C of each parameter that is asked for. */
    private record Pairs(long seed, int size, int[] asked) implements Chunks<Sums> {
        @Override
        public Sums run(BoxModel model, int chunk) {
            int from = chunk * size;
            ParameterBox parameters = model.parameters();
            int count = parameters.size();
            List<double[]> pairs = new EvenPoints(2 * count, seed).between(from, from + size);
            double square = 0;
            double variance = 0;
            double[][] parts = new double[count][2];
            for (double[] pair : pairs) {
                double[] point = parameters.at(pair);
                double[] other = parameters.at(Arrays.copyOfRange(pair, count, 2 * count));
                double[] a = Shots.joined(model.traces(point));
                double[] b = Shots.joined(model.traces(other));
                double apart = Vectors.squaredDistance(b, a);
                square += Vectors.dot(a, a);
                variance += apart / 2;
                for (int k : asked) {
                    double[] mixed = point.clone();
                    mixed[k] = other[k];
                    double[] c = Shots.joined(model.traces(mixed));
                    parts[k][0] += (apart - Vectors.squaredDistance(b, c)) / 2;
                    parts[k][1] += Vectors.squaredDistance(c, a) / 2;
                }
            }
            return new Sums(square, variance, parts);
        }
    }

    /**
     * The error is that of independent groups of chunks. These fill each other's gaps, so the true one is mostly
     * smaller.
     */
    private static SobolIndex index(List<Sums> all, int parameter) {
        double variance = all.stream().mapToDouble(Sums::variance).sum();
        double[] shares = new double[2];
        double error = 0;
        for (int part = 0; part < 2; part++) {
            for (Sums chunk : all) {
                shares[part] += chunk.parts()[parameter][part] / variance;
            }
            double scatter = 0;
            List<List<Sums>> groups = Lists.partition(all, Math.max(1, all.size() / GROUPS));
            for (List<Sums> group : groups) {
                double gap = 0;
                for (Sums chunk : group) {
                    gap += (chunk.parts()[parameter][part] - shares[part] * chunk.variance()) / variance;
                }
                scatter += gap * gap;
            }
            error = Math.max(error, Math.sqrt(scatter * groups.size() / (groups.size() - 1)));
        }
        double total = Math.min(1, shares[1]);
        return new SobolIndex(Doubles.constrainToRange(shares[0], 0, total), total, Math.min(1, error));
    }
}
