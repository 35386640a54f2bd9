package org.mortl.internal.inversion.minimum;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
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

    /** How near an edge counts as on it, as a share of the range. */
    private static final double ON_EDGE = 1e-5;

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
        double[] onGrid = points.get(best);
        int[] free = IntStream.range(0, onGrid.length)
                .filter(axis -> box.halfWidth(axis) > 0)
                .toArray();
        double[] start = Arrays.stream(free)
                .mapToDouble(axis -> box.place(axis, onGrid[axis]))
                .toArray();
        UnaryOperator<double[]> toAlpha = places -> {
            double[] alpha = onGrid.clone();
            for (int k = 0; k < free.length; k++) {
                alpha[free[k]] = places[k] == start[k] ? onGrid[free[k]] : box.alpha(free[k], places[k]);
            }
            return alpha;
        };
        var refined = new NewtonRefinement(places -> misfit.applyAsDouble(toAlpha.apply(places)), start, misfits[best]);
        if (!flat) {
            refined.run(2.0 / (count - 1));
        }
        boolean atEnd = !flat && Vectors.largest(refined.best()) >= 1 - ON_EDGE;
        return new Minimum(points, misfits, onGrid, toAlpha.apply(refined.best()), refined.least(), atEnd, flat);
    }
}
