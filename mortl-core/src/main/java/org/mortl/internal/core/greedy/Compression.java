package org.mortl.internal.core.greedy;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mortl.internal.core.affine.Skeleton;
import org.mortl.internal.core.galerkin.ErrorMeasure;
import org.mortl.internal.core.galerkin.Response;
import org.mortl.internal.core.galerkin.Response.Course;
import org.mortl.internal.linalg.dense.Dense;
import org.mortl.internal.linalg.dense.Rows;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.linalg.products.Gram;
import org.mortl.internal.linalg.threads.Workers;

/**
 * Orders a draft's basis so that few of its vectors serve a whole training set: a proper orthogonal decomposition of
 * the draft's own solutions there. That is best on average, so the points that come out worst are given more weight,
 * and it is done again (Lawson's iteration).
 */
final class Compression {
    private static final int ROUNDS = 2;
    private static final double MOST_CHANGE_OF_WEIGHT = 30;

    /** A size is searched for in steps of this share. */
    private static final int STEPS_PER_DOUBLING = 32;

    private static final int BATCH = 1000;

    private final Draft draft;
    private final List<double[]> points;
    private final Workers workers;
    private final List<Training> training;

    /**
     * Takes coordinates to those in which the energy is their sum of squares; its inverse is transposed in {@code
     * toBasis}.
     */
    private final double[][] toEnergy;

    private final double[][] toBasis;

    /** The draft's traces at a point, and its snapshots scaled to norm 1 together. */
    private record Training(List<double[][]> traces, List<double[]> snapshots) {}

    /** How bad a smaller draft is at a point, given the whole draft's traces there. */
    interface Judge {
        double error(Draft smaller, double[] point, List<double[][]> traces);
    }

    /**
     * A draft whose first {@code size} vectors are enough.
     *
     * @param weights its basis, as combinations of the given draft's
     * @param magnitudes the size of each coordinate in the solutions, relative to the first
     */
    record Ordered(Draft draft, int size, double[][] weights, double[] magnitudes) {}

    /** Solves the draft at every point. Its energy is the matrix in which solutions are to be close. */
    Compression(Draft draft, List<double[]> points, boolean withDuals, Optional<double[][]> energy, Workers workers) {
        this.draft = draft;
        this.points = points;
        this.workers = workers;
        double[][] identity = Rows.identity(draft.size(), 1).toArrays();
        Optional<double[][]> whitening = energy.flatMap(Dense::whitening);
        toBasis = whitening.orElse(identity);
        toEnergy =
                whitening.map(rows -> Dense.times(rows, energy.orElseThrow())).orElse(identity);
        Skeleton skeleton = draft.system().skeleton();
        int[] samples = skeleton.timing().isHarmonic()
                ? IntStream.range(0, skeleton.timing().equations()).toArray()
                : Enrichment.samples(skeleton.timing(), skeleton.hasInertia());
        training = workers.map(points.size(), k -> {
            Response response = draft.system().at(points.get(k));
            List<double[]> snapshots = Stream.concat(
                            snapshots(response.shots(), samples),
                            snapshots(withDuals ? response.duals() : List.of(), samples))
                    .toList();
            return new Training(response.traces(), snapshots);
        });
    }

    /** The order in which the fewest vectors keep the error within a target at every point. */
    Ordered within(double target, Judge judge) {
        double[] weights = Vectors.filled(points.size(), 1);
        Ordered best = order(weights, target, judge);
        Ordered last = best;
        for (int round = 1; round < ROUNDS && last.size() > STEPS_PER_DOUBLING / 2; round++) {
            double[] errors = errors(last.draft().leading(Math.min(last.size(), draft.size() - 1)), judge);
            double mean = Math.exp(Arrays.stream(errors)
                    .map(error -> Math.log(Math.max(error, Projection.NOISE)))
                    .filter(Double::isFinite)
                    .average()
                    .orElse(0));
            Arrays.setAll(
                    weights,
                    k -> weights[k]
                            * (errors[k] < MOST_CHANGE_OF_WEIGHT * mean
                                    ? Math.max(errors[k] / mean, 1 / MOST_CHANGE_OF_WEIGHT)
                                    : MOST_CHANGE_OF_WEIGHT));
            last = order(weights, target, judge);
            best = last.size() < best.size() ? last : best;
        }
        return best;
    }

    /**
     * The least size, from {@code first} on, at which an ordered draft keeps the target; its whole size if none does.
     */
    int smallest(Draft ordered, int first, double target, Judge judge) {
        Draft smaller = ordered.leading(Math.min(first, ordered.size()));
        // More vectors are not always better, so every point must pass at the last size.
        for (int k = 0, passed = 0; passed < points.size() && smaller.size() < ordered.size(); ) {
            if (judge.error(smaller, points.get(k), training.get(k).traces()) <= target) {
                passed++;
                k = (k + 1) % points.size();
            } else {
                passed = 0;
                smaller = ordered.leading(
                        Math.min(ordered.size(), smaller.size() + 1 + smaller.size() / STEPS_PER_DOUBLING));
            }
        }
        return smaller.size();
    }

    private double[] errors(Draft smaller, Judge judge) {
        return Doubles.toArray(workers.map(
                points.size(),
                k -> judge.error(smaller, points.get(k), training.get(k).traces())));
    }

    private Ordered order(double[] weights, double target, Judge judge) {
        int size = draft.size();
        double[][] covariance = new double[size][size];
        List<double[]> batch = new ArrayList<>();
        for (int k = 0; k < points.size(); k++) {
            for (double[] snapshot : training.get(k).snapshots()) {
                batch.add(snapshot.clone());
                Vectors.scale(Math.sqrt(weights[k]), batch.get(batch.size() - 1));
            }
            if (batch.size() >= BATCH || k == points.size() - 1) {
                Dense.addScaled(
                        1,
                        Gram.of(List.of(Dense.transpose(batch.toArray(double[][]::new), size)), workers),
                        covariance);
                batch.clear();
            }
        }
        Dense.Spectrum spectrum = Dense.eigen(Dense.congruence(toEnergy, covariance));
        double[][] basis = Dense.times(spectrum.vectors(), toBasis);
        Draft ordered = draft.on(basis, Dense.times(spectrum.vectors(), toEnergy));
        double[] magnitudes = Arrays.stream(spectrum.values())
                .map(value -> Math.sqrt(Math.max(value / spectrum.values()[0], Math.ulp(1.0))))
                .toArray();
        return new Ordered(ordered, smallest(ordered, 1, target, judge), basis, magnitudes);
    }

    private Stream<double[]> snapshots(List<Course> courses, int[] samples) {
        List<double[]> snapshots = courses.stream()
                .flatMap(course ->
                        Arrays.stream(samples).mapToObj(sample -> Arrays.copyOf(course.states()[sample], draft.size())))
                .toList();
        double norm = ErrorMeasure.norm(List.<double[][]>of(snapshots.toArray(double[][]::new)));
        snapshots.forEach(snapshot -> Vectors.scale(1 / norm, snapshot));
        return norm > 0 && Double.isFinite(norm) ? snapshots.stream() : Stream.empty();
    }
}
