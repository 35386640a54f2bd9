package org.mortl.internal.inversion;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mortl.api.ComputationException;
import org.mortl.api.Monitor;
import org.mortl.internal.core.Box;
import org.mortl.internal.core.Lattice;
import org.mortl.internal.core.PointSet;
import org.mortl.internal.core.Stage;
import org.mortl.internal.core.TraceError;
import org.mortl.internal.core.accuracy.Section;
import org.mortl.internal.core.model.Surrogate;
import org.mortl.internal.linalg.dense.Dense;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.linalg.products.Gram;
import org.mortl.internal.linalg.threads.Workers;

/**
 * One shot's J(α) over a box as a small quadratic form. Traces are smooth in α, so the residual at any α is Σⱼ ℓⱼ(α) rⱼ
 * for a few points j, and J = ℓᵀ G ℓ with Gᵢⱼ = ½ Δt rᵢ · rⱼ. G is summed a stretch of time at a time, so the traces at
 * those points are never whole in memory.
 *
 * @param points the points j
 * @param gram G
 */
record MisfitForm(PointSet points, double[][] gram) implements Misfit.Curve {
    private static final int STRETCH = 192;

    /** The Chebyshev tail comes from G, so it is lost in rounding below this share of the residual. */
    private static final double RESOLUTION = 3e-8;

    /** Samples the model on more and more points, until the highest Chebyshev terms of its traces are negligible. */
    static MisfitForm of(Surrogate model, Observation observed, LowPass filter, Workers workers, Monitor monitor) {
        double accuracy = model.smoothness().accuracy();
        if (accuracy == 0) {
            PointSet points = model.smoothness().points();
            return new MisfitForm(
                    points,
                    sample(model, observed, filter, points, workers, monitor).gram());
        }
        Lattice lattice = model.smoothness().lattice();
        while (true) {
            Sums sums = sample(model, observed, filter, lattice, workers, monitor);
            MisfitForm form = new MisfitForm(lattice, sums.gram());
            double residual = IntStream.range(0, lattice.size())
                    .mapToDouble(k -> sums.gram()[k][k])
                    .max()
                    .orElse(0);
            double allowed = Math.max(accuracy * accuracy * sums.energy(), RESOLUTION * RESOLUTION * residual);
            Lattice used = lattice;
            int[] counts = lattice.counts();
            int[] finer = IntStream.range(0, counts.length)
                    .map(axis ->
                            form.missing(used, axis) > allowed ? counts[axis] + 2 + counts[axis] / 3 : counts[axis])
                    .toArray();
            if (Arrays.equals(finer, counts)) {
                return form;
            }
            lattice = affordable(model.box(), finer);
        }
    }

    /** So many Chebyshev points in each direction, unless they are too many. */
    static Lattice affordable(Box box, int[] counts) {
        Lattice lattice = Lattice.chebyshev(box, counts);
        if (lattice.size() > Section.MOST_POINTS) {
            throw new ComputationException(
                    "the traces change too fast over α in " + box + " to be searched; narrow search.range");
        }
        return lattice;
    }

    @Override
    public double[] sums(double[] alpha) {
        return new double[] {Math.max(0, square(points.lagrange(alpha)))};
    }

    private double square(double[] weights) {
        return Vectors.dot(weights, Dense.times(gram, weights));
    }

    /** The squared size of the first Chebyshev term left out along one axis, from the decay of the last ones kept. */
    private double missing(Lattice lattice, int axis) {
        int count = lattice.counts()[axis];
        if (count == 1) {
            return 0;
        }
        double last = term(lattice, axis, count - 1);
        double before = term(lattice, axis, count - 2);
        double decay = Math.min(
                1,
                Math.sqrt(Math.max(last, before)
                        / Math.max(term(lattice, axis, count - 3), term(lattice, axis, count - 4))));
        return decay > 0 ? Math.max(last, before * decay) * decay : last;
    }

    private double term(Lattice lattice, int axis, int degree) {
        return IntStream.range(0, lattice.size())
                .mapToObj(lattice::indices)
                .filter(degrees -> degrees[axis] == degree)
                .mapToDouble(degrees -> Math.abs(square(lattice.chebyshevWeights(degrees))))
                .sum();
    }

    private static Sums sample(
            Surrogate model, Observation observed, LowPass filter, PointSet where, Workers workers, Monitor monitor) {
        List<double[]> points = where.points();
        List<Surrogate.Cursor> cursors = workers.map(points.size(), k -> model.open(points.get(k)));
        int samples = model.time().count();
        int receivers = model.receiverCount();
        int length = Math.min(STRETCH, samples);
        double[][][] stretches = new double[points.size()][receivers][length];
        List<double[]> flat = Stream.generate(() -> new double[receivers * length])
                .limit(points.size())
                .toList();
        double[][][] filtering = new double[points.size()][receivers][filter.atRest().length];
        double[] energies = new double[points.size()];
        double[][] gram = new double[points.size()][points.size()];
        double half = model.time().step() / 2;
        Stage stage = new Stage(monitor, "reduced solves", samples);
        for (int start = 0; start < samples; start += length) {
            int first = start;
            int count = Math.min(length, samples - first);
            workers.forEach(points.size(), k -> {
                cursors.get(k).addNext(count, stretches[k]);
                for (int receiver = 0; receiver < receivers; receiver++) {
                    double[] trace = stretches[k][receiver];
                    energies[k] += k == points.size() / 2 ? half * Vectors.dot(trace, trace) : 0;
                    observed.subtract(receiver, first, count, trace);
                    filter.applyNext(trace, count, filtering[k][receiver]);
                    System.arraycopy(trace, 0, flat.get(k), receiver * length, length);
                    Arrays.fill(trace, 0);
                }
            });
            Dense.addScaled(half, Gram.of(flat, workers), gram);
            stage.advance(count);
        }
        TraceError.requireFinite(gram);
        return new Sums(gram, energies[points.size() / 2]);
    }

    /** G, and ½ Δt ‖traces‖² at one of the points. */
    private record Sums(double[][] gram, double energy) {}
}
