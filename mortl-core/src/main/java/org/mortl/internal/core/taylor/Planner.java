package org.mortl.internal.core.taylor;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.mortl.api.Sampling;
import org.mortl.internal.core.Box;
import org.mortl.internal.core.Dynamics;
import org.mortl.internal.core.Lattice;
import org.mortl.internal.core.Task;
import org.mortl.internal.core.assembly.Stability;
import org.mortl.internal.core.model.TimeScale;
import org.mortl.internal.core.model.Variation;

/**
 * Chooses the snapshots for a target error. Four things add to the error: too few expansion points, snapshots too far
 * apart in time, the phase error of snapshot runs at a long step, and the reducer's cut. Each rule below keeps one of
 * them near a quarter of the target, as measured on absorbing and closed domains at degrees 1 and 4.
 */
final class Planner {
    private static final int CAUSES = 4;

    /** The target at which the two densities in time are stated. */
    private static final double REFERENCE = 2e-3;

    private static final double SNAPSHOTS_IN_TIME_SCALE = 10;
    private static final double MORE_SNAPSHOTS_PER_DECADE = 4.6;
    private static final double FEWEST_SNAPSHOTS_IN_TIME_SCALE = 8.5;
    private static final double STEPS_IN_TIME_SCALE = 100;
    private static final double FEWEST_STEPS_IN_TIME_SCALE = 50;
    private static final double CUT_SHARE = 0.01;

    /** A Gram matrix resolves no finer cut, and reducers then take a slower route. */
    private static final double FINEST_QUICK_CUT = 4e-7;

    /**
     * Galerkin projection needs one more than this share of the points that interpolation would; fewer still in
     * diffusion.
     */
    private static final double POINT_SHARE = 0.6;

    private static final double POINT_SHARE_DECAYING = 0.3;

    /**
     * A window's Gram matrices cost (n + 2)² for n snapshot times, so short windows are cheap; shorter ones lose
     * accuracy.
     */
    private static final double WINDOW_IN_TIME_SCALES = 0.7;

    private static final double ROUNDING = 1e-9;
    private static final int MOST_TIMES_IN_WINDOW = 12;

    /** Points are drawn in until their polynomial is this much larger at the ends, where the check is, than inside. */
    private static final double END_EMPHASIS = 1.5;

    private static final int HIGHEST_STEADY_ORDER = 9;

    private final Task task;
    private final Variation variation;
    private final double timeScale;

    Planner(Task task, Variation variation) {
        this.task = task;
        this.variation = variation;
        timeScale = TimeScale.of(task);
    }

    /** Where the reducer cuts. */
    static double cut(double target) {
        return Math.max(CUT_SHARE * target, Math.min(FINEST_QUICK_CUT, 10 * CUT_SHARE * target));
    }

    /** The plan for a target, with {@code extra} more expansion points in each direction than the rule gives. */
    Plan plan(double target, int extra) {
        Dynamics dynamics = task.dynamics();
        int[] interpolating = variation.pointsFor(target / CAUSES);
        if (dynamics.scheme().isSteady()) {
            // Factoring is the cost here, and derivatives share one factorisation.
            int wanted = (int) Math.ceil(
                            POINT_SHARE * Arrays.stream(interpolating).max().orElse(0))
                    + 2 * extra;
            int count = Math.floorDiv(wanted - 1, HIGHEST_STEADY_ORDER) + 1;
            int[] counts = Arrays.stream(interpolating).map(unused -> count).toArray();
            return new Plan(
                    points(counts), Math.min(wanted, HIGHEST_STEADY_ORDER), dynamics.time(), new int[] {0}, new int[] {0
                    });
        }
        boolean oscillates = TimeScale.oscillates(dynamics);
        double share = oscillates ? POINT_SHARE : POINT_SHARE_DECAYING;
        List<double[]> points = points(Arrays.stream(interpolating)
                .map(n -> (int) Math.round(share * n + 1) + extra)
                .toArray());

        double step = dynamics.time().step();
        double record = dynamics.time().last();
        double density = Math.max(
                FEWEST_SNAPSHOTS_IN_TIME_SCALE,
                SNAPSHOTS_IN_TIME_SCALE + MORE_SNAPSHOTS_PER_DECADE * Math.log10(REFERENCE / target));
        double widest = Math.max(step, Math.min(timeScale, record) / density);
        int times = oscillates
                ? Math.min(MOST_TIMES_IN_WINDOW, (int) Math.round(WINDOW_IN_TIME_SCALES * density))
                : (int) Math.ceil(density);
        int windows = Math.max(1, (int) Math.ceil(record / (times * widest) - ROUNDING));
        double spacing = Math.max(step, record / windows / Math.ceil(record / windows / widest - ROUNDING));
        boolean abrupt = TimeScale.startsAbruptly(task);
        double coarse = abrupt ? step : snapshotStep(target, spacing);
        int[] levels = levels(spacing / coarse, record / coarse, abrupt);
        return new Plan(
                points,
                0,
                new Sampling(levels[levels.length - 1] + 1, coarse, 0),
                levels,
                Plan.equalWindows(dynamics, windows));
    }

    private List<double[]> points(int[] counts) {
        Box box = task.box();
        double[] lower = new double[counts.length];
        double[] upper = new double[counts.length];
        double angle = Math.log(END_EMPHASIS + Math.sqrt(END_EMPHASIS * END_EMPHASIS - 1));
        for (int axis = 0; axis < counts.length; axis++) {
            double reach = 1 / Math.cosh(angle / counts[axis]);
            lower[axis] = box.alpha(axis, box.halfWidth(axis) == 0 ? 0 : -reach);
            upper[axis] = box.alpha(axis, box.halfWidth(axis) == 0 ? 0 : reach);
        }
        return Lattice.chebyshev(new Box(lower, upper), counts).points();
    }

    /** Snapshots only have to span the space, so their runs may take a longer step than the user's. */
    private double snapshotStep(double target, double spacing) {
        double step = task.dynamics().time().step();
        double wanted =
                timeScale / Math.max(FEWEST_STEPS_IN_TIME_SCALE, STEPS_IN_TIME_SCALE * Math.sqrt(REFERENCE / target));
        if (wanted <= step) {
            return step;
        }
        double longest = Stability.safeStep(task.dynamics(), task.family(), task.box(), wanted);
        return Math.max(step, spacing / Math.ceil(spacing / longest));
    }

    /**
     * Levels {@code apart} apart, set off by half of that so that none lies on a window's end, up to the first past
     * {@code last}. After a jump at t = 0 they start a step apart and spread out.
     */
    private static int[] levels(double apart, double last, boolean abrupt) {
        IntStream even =
                IntStream.rangeClosed(0, (int) Math.round(last / apart)).map(k -> (int) Math.round((k + 0.5) * apart));
        IntStream opening = IntStream.iterate(
                0, level -> abrupt && level < Math.min(last, 2 * apart), level -> level + 1 + level / 2);
        return IntStream.concat(opening, even).sorted().distinct().toArray();
    }
}
