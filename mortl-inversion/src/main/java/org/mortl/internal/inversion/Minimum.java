package org.mortl.internal.inversion;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.BOBYQAOptimizer;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.mortl.api.Monitor;
import org.mortl.internal.core.Box;
import org.mortl.internal.core.Lattice;
import org.mortl.internal.core.Stage;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.linalg.threads.Workers;

/**
 * The least J over a box: the best of a grid of points, refined between them.
 *
 * @param points the grid
 * @param misfits J at each
 * @param alphaGrid the best of them
 * @param alpha the refined minimum
 * @param misfit J there
 * @param atRangeEnd whether it lies on the box's edge, so that a lower J may lie beyond
 * @param flat whether J does not change over the box; α is then the point nearest 0
 */
public record Minimum(
        List<double[]> points,
        double[] misfits,
        double[] alphaGrid,
        double[] alpha,
        double misfit,
        boolean atRangeEnd,
        boolean flat) {
    private static final double FLAT = 1e-11;

    /** The refined α's precision, and how near an edge counts as on it, as shares of the range. */
    private static final double PRECISION = 1e-7;

    private static final double ON_EDGE = 1e-5;
    private static final int MOST_EVALUATIONS = 400;

    /**
     * Searches the box.
     *
     * @param count points in each direction
     * @param noise changes of J up to this size are rounding
     */
    public static Minimum of(
            ToDoubleFunction<double[]> misfit, Box box, int count, double noise, Workers workers, Monitor monitor) {
        List<double[]> points = Lattice.even(box, count).points();
        double[] misfits = new double[points.size()];
        Stage stage = new Stage(monitor, "searching", misfits.length);
        workers.forEach(misfits.length, k -> {
            misfits[k] = misfit.applyAsDouble(points.get(k));
            stage.advance(1);
        });
        var range = Arrays.stream(misfits).summaryStatistics();
        boolean flat = range.getMax() - range.getMin() <= FLAT * range.getMax() + noise;
        int best = IntStream.range(0, misfits.length)
                .boxed()
                .min(Comparator.comparingDouble(k -> flat ? Vectors.norm(points.get(k)) : misfits[k]))
                .orElseThrow();
        Best refined = new Best(misfit, box, points.get(best), misfits[best]);
        if (!flat) {
            refined.refine(2.0 / (count - 1));
        }
        boolean atEnd = !flat
                && Arrays.stream(refined.free)
                        .anyMatch(axis -> Math.abs(box.place(axis, refined.alpha[axis])) >= 1 - ON_EDGE);
        return new Minimum(points, misfits, points.get(best), refined.alpha, refined.value, atEnd, flat);
    }

    /** Runs an optimizer on places in [−1, 1], and keeps the best point that it tries. */
    private static final class Best {
        private final ToDoubleFunction<double[]> misfit;
        private final Box box;
        private final int[] free;
        private double[] alpha;
        private double value;

        Best(ToDoubleFunction<double[]> misfit, Box box, double[] alpha, double value) {
            this.misfit = misfit;
            this.box = box;
            this.alpha = alpha;
            this.value = value;
            free = IntStream.range(0, alpha.length)
                    .filter(axis -> box.halfWidth(axis) > 0)
                    .toArray();
        }

        void refine(double spacing) {
            double[] start = Arrays.stream(free)
                    .mapToDouble(axis -> Math.max(-1, Math.min(1, box.place(axis, alpha[axis]))))
                    .toArray();
            double scale = value > 0 ? value : 1;
            try {
                if (free.length == 1) {
                    new BrentOptimizer(PRECISION, PRECISION)
                            .optimize(
                                    new MaxEval(MOST_EVALUATIONS),
                                    new UnivariateObjectiveFunction(place -> evaluate(new double[] {place})),
                                    GoalType.MINIMIZE,
                                    new SearchInterval(
                                            Math.max(-1, start[0] - spacing),
                                            Math.min(1, start[0] + spacing),
                                            start[0]));
                } else {
                    new BOBYQAOptimizer(2 * free.length + 1, Math.min(spacing, 1) / 2, PRECISION)
                            .optimize(
                                    new MaxEval(MOST_EVALUATIONS * free.length),
                                    new ObjectiveFunction(places -> evaluate(places) / scale),
                                    GoalType.MINIMIZE,
                                    new InitialGuess(start),
                                    new SimpleBounds(Vectors.filled(free.length, -1), Vectors.filled(free.length, 1)));
                }
            } catch (MathIllegalStateException expected) {
                // The optimizer can go no further, in rounding or at its limit; the best point it tried stands.
                return;
            }
        }

        private double evaluate(double[] places) {
            double[] trial = alpha.clone();
            for (int k = 0; k < free.length; k++) {
                trial[free[k]] = box.alpha(free[k], places[k]);
            }
            double found = misfit.applyAsDouble(trial);
            if (found < value) {
                value = found;
                alpha = trial;
            }
            return found;
        }
    }
}
