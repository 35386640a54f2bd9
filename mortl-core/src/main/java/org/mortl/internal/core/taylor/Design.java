package org.mortl.internal.core.taylor;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.mortl.api.Sampling;
import org.mortl.internal.core.Box;
import org.mortl.internal.core.Dynamics;
import org.mortl.internal.core.Lattice;
import org.mortl.internal.core.Task;
import org.mortl.internal.core.full.Chain;
import org.mortl.internal.core.model.TimeScale;

/**
 * The free choices of a reduced model, with the error that {@link Designer} expects of them.
 *
 * @param points expansion points in each direction
 * @param order of the derivatives at each
 * @param spacing the time between snapshots
 * @param windows how many
 * @param step the time step of the snapshot runs
 * @param cut where the reducer cuts
 * @param error the trace error expected
 */
record Design(int[] points, int order, double spacing, int windows, double step, double cut, double error) {
    /** Points are drawn in until their polynomial is this much larger at the ends, where the check is, than inside. */
    private static final double END_EMPHASIS = 1.5;

    double pointCount() {
        return Arrays.stream(points).asDoubleStream().reduce(1, (a, b) -> a * b);
    }

    /** The fields that advance together. */
    double runs() {
        return pointCount() * Chain.fieldCount(points.length, order);
    }

    /** The snapshots of a typical window, which takes one more time on either side. */
    double snapshots(Dynamics dynamics) {
        return runs()
                * (dynamics.scheme().isSteady()
                        ? 1
                        : Math.min(dynamics.time().count(), dynamics.time().last() / windows / spacing + 2));
    }

    /** The points, times and windows themselves. */
    Plan plan(Task task) {
        Dynamics dynamics = task.dynamics();
        if (dynamics.scheme().isSteady()) {
            return new Plan(expansionPoints(task.box()), order, dynamics.time(), new int[] {0}, false, new int[] {0});
        }
        int[] levels = levels(spacing / step, dynamics.time().last() / step, TimeScale.startsAbruptly(task));
        return new Plan(
                expansionPoints(task.box()),
                order,
                new Sampling(levels[levels.length - 1] + (int) (spacing / step) + 2, step, 0),
                levels,
                true,
                Plan.equalWindows(dynamics, windows));
    }

    private List<double[]> expansionPoints(Box box) {
        double[] lower = new double[points.length];
        double[] upper = new double[points.length];
        double angle = Math.log(END_EMPHASIS + Math.sqrt(END_EMPHASIS * END_EMPHASIS - 1));
        for (int axis = 0; axis < points.length; axis++) {
            double reach = box.halfWidth(axis) == 0 ? 0 : 1 / Math.cosh(angle / points[axis]);
            lower[axis] = box.alpha(axis, -reach);
            upper[axis] = box.alpha(axis, reach);
        }
        return Lattice.chebyshev(new Box(lower, upper), points).points();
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
