package org.mortl.internal.core.taylor;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.mortl.internal.core.Dynamics;
import org.mortl.internal.core.model.TimeScale;
import org.mortl.internal.core.planning.Request;

/**
 * The model of a reduced model's error, and the search for the {@link Design} of fewest operations that keeps it within
 * a target. Four errors add up in squares:
 *
 * <ul>
 *   <li>P points of order L err as interpolation does on n points, times 2^L. With m = P (L + 1), n is min(m + 3, 5 m /
 * 3) for waves, 2 m + 1 for
 *       other symmetric equations, and m + 1 for the rest.
 *   <li>Snapshots at ρ times in a time scale, w of them in a window, err by 4e-4 · 10^((10 − ρ) / 3) · (0.5 + 3.5 / w).
 *   <li>Snapshot runs at a longer step Δ than the case's δ err by ω² (Δ² − δ²) / 8, where ω is 2π over the time scale.
 *   <li>A cut of the basis at c errs by 10 c.
 * </ul>
 *
 * <p>The third is the damping that a long step misses. The others are fits to measurements, and the check has the last
 * word.
 */
final class Designer {
    private static final int HIGHEST_ORDER = 9;
    private static final int[] TIMES_IN_WINDOW = {7, 10, 14};

    /** The shares of the squared target that are tried for the points, and of what they leave for the step. */
    private static final double[] POINT_SHARES = {0.8, 0.2};

    private static final double[] STEP_SHARES = {0, 0.3, 0.7};

    private static final double ERROR_PER_CUT = 10;

    /** The shares of the target that the cut takes, and may take if that spares a formed basis. */
    private static final double CUT_SHARE = 0.1;

    private static final double LARGEST_CUT_SHARE = 0.4;
    private static final int TYPICAL_SNAPSHOTS = 120;

    /** The law of the second error: its value at a density, the density that gains a digit, and where the law ends. */
    private static final double SAMPLING_ERROR = 4e-4;

    private static final double DENSITY = 10;
    private static final double DENSITY_PER_DIGIT = 3;
    private static final double LEAST_DENSITY = 9;

    /** With fewer points than this, staggering does little, and the second error is so many times as large. */
    private static final int FEWEST_TO_STAGGER = 3;

    private static final double UNSTAGGERED = 5;
    private static final double ROUNDING = 1e-9;

    private final Request request;
    private final Dynamics dynamics;
    private final List<double[]> interpolation;
    private final boolean abrupt;

    Designer(Request request) {
        this.request = request;
        dynamics = request.task().dynamics();
        interpolation = IntStream.range(0, request.task().box().dimension())
                .mapToObj(request.variation()::errors)
                .toList();
        abrupt = TimeScale.startsAbruptly(request.task());
    }

    /** The design of least cost among those that should meet the target. */
    Design cheapest(double target, ToDoubleFunction<Design> cost) {
        double cut = CUT_SHARE * target / ERROR_PER_CUT;
        double byGram = WindowBases.finestGramCut(TYPICAL_SNAPSHOTS);
        cut = Math.max(cut, ERROR_PER_CUT * byGram <= LARGEST_CUT_SHARE * target ? byGram : 0);
        List<Design> designs = new ArrayList<>();
        for (int order = 0; order <= (interpolation.isEmpty() ? 0 : HIGHEST_ORDER); order++) {
            for (double share : POINT_SHARES) {
                Design spatial = inAlpha(order, Math.sqrt(share) * target, cut);
                if (dynamics.scheme().isSteady()) {
                    designs.add(spatial);
                    continue;
                }
                double left = Math.max(target * target - spatial.error() * spatial.error(), target * target / 25);
                for (int times : TIMES_IN_WINDOW) {
                    for (double stepShare : STEP_SHARES) {
                        designs.add(inTime(spatial, times, left, abrupt ? 0 : stepShare));
                    }
                }
            }
        }
        return Collections.min(designs, Comparator.comparingDouble(cost));
    }

    /** The fewest points of one order whose error is within {@code allowed}. */
    private Design inAlpha(int order, double allowed, double cut) {
        int[] points = new int[interpolation.size()];
        double squared = Math.pow(ERROR_PER_CUT * cut, 2);
        for (int axis = 0; axis < points.length; axis++) {
            double[] errors = interpolation.get(axis);
            double error;
            int equivalent;
            do {
                points[axis]++;
                equivalent = Math.min(errors.length - 1, equivalentPoints(points[axis] * (order + 1)));
                error = Math.scalb(errors[equivalent], order);
            } while (error > allowed / Math.sqrt(points.length) && equivalent < errors.length - 1);
            squared += error * error;
        }
        return new Design(
                points, order, dynamics.time().step(), 1, dynamics.time().step(), cut, Math.sqrt(squared));
    }

    private int equivalentPoints(int conditions) {
        if (!request.operations().symmetric()) {
            return conditions + 1;
        }
        return TimeScale.oscillates(dynamics) && !dynamics.scheme().isSteady()
                ? Math.min(conditions + 3, 5 * conditions / 3)
                : 2 * conditions + 1;
    }

    /**
     * Spends what is left of the squared target: up to a share on the step, and the rest on the spacing of snapshots.
     */
    private Design inTime(Design spatial, int times, double left, double stepShare) {
        double own = dynamics.time().step();
        double record = dynamics.time().last();
        double scale = Math.min(request.timeScale(), record);
        double perSquaredStep = Math.pow(2 * Math.PI / request.timeScale(), 2) / 8;
        double longest = stepShare == 0
                ? own
                : request.stepWithin(Math.sqrt(own * own + Math.sqrt(stepShare * left) / perSquaredStep));
        double stepError = perSquaredStep * (longest * longest - own * own);
        double samplingError = Math.sqrt(left - stepError * stepError);
        double atDensity =
                SAMPLING_ERROR * (0.5 + 3.5 / times) * (spatial.pointCount() < FEWEST_TO_STAGGER ? UNSTAGGERED : 1);
        double density = Math.max(LEAST_DENSITY, DENSITY + DENSITY_PER_DIGIT * Math.log10(atDensity / samplingError));
        double widest = Math.max(own, scale / density);
        int windows = Math.max(1, (int) Math.ceil(record / (times * widest) - ROUNDING));
        double spacing = Math.max(own, record / windows / Math.ceil(record / windows / widest - ROUNDING));
        double step = longest == own ? own : Math.max(own, spacing / Math.ceil(spacing / longest));
        return new Design(
                spatial.points(),
                spatial.order(),
                spacing,
                windows,
                step,
                spatial.cut(),
                Math.sqrt(spatial.error() * spatial.error() + left));
    }
}
