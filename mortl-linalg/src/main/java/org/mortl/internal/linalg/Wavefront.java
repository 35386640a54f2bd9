package org.mortl.internal.linalg;

import java.util.Arrays;

/**
 * Orders several time steps over the rows of a grid, so that rows are advanced many times while they are in cache.
 *
 * <p>A tile of rows takes all the steps before the next tile takes any, moving up by the stencil's reach at each, which
 * is just what its inputs allow, even in place. Threads take a band each, which narrows at every step, and then fill
 * the wedges between the bands. Each row's step is the same arithmetic in any order, so results never change.
 */
public final class Wavefront {
    /** The most steps of one run. */
    public static final int MOST_STEPS = 48;

    private static final int FIRST_CACHE = 32 * 1024;
    private static final int SECOND_CACHE = 512 * 1024;
    private static final int FEWEST_NODES_IN_BAND = 40_000;
    private static final int FEWEST_STEPS_IN_BAND = 8;

    private final Layout layout;
    private final int reach;
    private final int tileRows;
    private final int bands;
    private final Workers workers;

    /** A schedule for steps that each touch {@code arrays} fields. */
    public Wavefront(Recurrence recurrence, int arrays, Workers workers) {
        layout = recurrence.layout();
        reach = recurrence.reach();
        this.workers = workers;
        long rowBytes = (long) Double.BYTES * arrays * layout.pitch();
        int inFirst = (int) (FIRST_CACHE / rowBytes) - 2 * reach;
        int inSecond = (int) (SECOND_CACHE / rowBytes) - 2 * reach;
        tileRows = Math.max(1, inFirst >= 4 * reach ? inFirst : Math.max(inSecond, 4 * reach));
        int worthwhile = Math.min(
                (int) ((long) layout.rows() * layout.columns() * reach / FEWEST_NODES_IN_BAND),
                layout.rows() / (2 * Math.max(1, reach) * FEWEST_STEPS_IN_BAND));
        bands = Math.max(1, Math.min(workers.threads(), worthwhile));
    }

    /** The most steps that one {@link #run} should take. */
    public int depth() {
        return bands == 1 ? MOST_STEPS : Math.min(MOST_STEPS, layout.rows() / (2 * reach * bands));
    }

    /** Takes {@code steps} steps on rows [top, bottom), outside which all stays zero. */
    public void run(int top, int bottom, int steps, RowStep task) {
        int count = bands == 1 ? 1 : Math.max(1, Math.min(bands, (bottom - top) / (2 * reach * steps)));
        int[] edges = new int[count + 1];
        Arrays.setAll(edges, band -> top + (int) ((long) (bottom - top) * band / count));
        workers.forEach(
                count,
                band -> sweep(
                        edges[band],
                        band == 0 ? 0 : reach,
                        edges[band + 1],
                        band == count - 1 ? 0 : -reach,
                        steps,
                        task));
        workers.forEach(count - 1, gap -> sweep(edges[gap + 1], -reach, edges[gap + 1], reach, steps, task));
    }

    /** Covers rows [top + s · topSlope, bottom + s · bottomSlope) at each step s. */
    private void sweep(int top, int topSlope, int bottom, int bottomSlope, int steps, RowStep task) {
        for (int tile = top; tile < bottom + (steps - 1) * (bottomSlope + reach); tile += tileRows) {
            for (int step = 0; step < steps; step++) {
                int from = Math.max(top + step * topSlope, tile - step * reach);
                int to = Math.min(bottom + step * bottomSlope, tile + tileRows - step * reach);
                if (from < to) {
                    task.run(step, from, to);
                }
            }
        }
    }

    /** One time step on some rows. */
    @FunctionalInterface
    public interface RowStep {
        /** Takes the run's step number {@code step} on rows [from, to). */
        void run(int step, int from, int to);
    }
}
