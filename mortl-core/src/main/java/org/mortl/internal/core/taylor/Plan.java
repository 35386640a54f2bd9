package org.mortl.internal.core.taylor;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.mortl.api.BasisReducer;
import org.mortl.api.Sampling;
import org.mortl.internal.core.Dynamics;
import org.mortl.internal.core.full.Chain;

/**
 * Which snapshots are taken, and how the record is cut into windows.
 *
 * @param points the expansion points
 * @param order of the derivatives at each
 * @param time the levels of the snapshot runs, whose step may be longer than the user's
 * @param levels those that give snapshots, in increasing order
 * @param staggered whether each point takes its snapshots a little before or after those levels
 * @param windowEnds the last level of each window, on the user's step
 */
record Plan(List<double[]> points, int order, Sampling time, int[] levels, boolean staggered, int[] windowEnds) {
    /** Rounding in times, as a share of the step. */
    private static final double SLACK = 1e-6;

    /**
     * From one point to the next, snapshots move on by this share of their spacing: the golden section spreads any
     * number of them.
     */
    private static final double STAGGER = 0.382;

    /** The ends of windows of equal length, each of a step at least. */
    static int[] equalWindows(Dynamics dynamics, int count) {
        long last = dynamics.lastLevel();
        int windows = (int) Math.max(1, Math.min(count, last));
        return IntStream.rangeClosed(1, windows)
                .map(w -> (int) (last * w / windows))
                .toArray();
    }

    /** The number of fields that advance together. */
    double runs() {
        return points.size() * Chain.fieldCount(points.get(0).length, order);
    }

    /**
     * The level of one point's snapshot. Much of a solution is the same at all points, such as the field near a source,
     * and staggered snapshots sample that part many times as densely.
     */
    int level(int position, int point) {
        if (!staggered || levels.length == 1) {
            return levels[position];
        }
        double shift = (0.5 + STAGGER * point) % 1 - 0.5;
        int after = Math.max(1, Math.min(levels.length - 1, shift > 0 ? position + 1 : position));
        return (int) Math.max(0, Math.round(levels[position] + shift * (levels[after] - levels[after - 1])));
    }

    /** The position in {@link #levels} of a window's first snapshot: the last one before it begins. */
    int firstSnapshot(int window, double step) {
        double start = window == 0 ? 0 : windowEnds[window - 1] * step / time.step();
        return Math.max(0, countBelow(start - SLACK) - 1);
    }

    /** One past the position of a window's last snapshot: the first one after it ends. */
    int endSnapshot(int window, double step) {
        return Math.min(levels.length, countBelow(windowEnds[window] * step / time.step() + SLACK) + 1);
    }

    /** The most snapshots that any window takes. */
    int snapshotsInWindow(double step) {
        int times = IntStream.range(0, windowEnds.length)
                .map(w -> endSnapshot(w, step) - firstSnapshot(w, step))
                .max()
                .orElse(0);
        return (int) Math.min(Integer.MAX_VALUE, times * runs());
    }

    /** For the summary. */
    Map<String, Object> describe(BasisReducer reducer, double step) {
        int last = levels.length - 1;
        Map<String, Object> choices = new LinkedHashMap<>();
        choices.put("reducer", reducer.name());
        choices.put("expansion_points", points.size());
        choices.put("order", order);
        choices.put("windows", windowEnds.length);
        choices.put("stride", last == 0 ? 1 : (int) Math.round((levels[last] - levels[last - 1]) * time.step() / step));
        choices.put("snapshot_step_s", time.step());
        choices.put("snapshot_solves", (int) runs());
        return choices;
    }

    private int countBelow(double level) {
        int found = Arrays.binarySearch(levels, (int) Math.ceil(level));
        return found < 0 ? -found - 1 : found;
    }
}
