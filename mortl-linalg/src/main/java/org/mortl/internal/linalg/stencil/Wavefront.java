package org.mortl.internal.linalg.stencil;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.IntConsumer;
import org.mortl.internal.linalg.threads.Workers;

/**
 * Orders several time steps over the rows of a grid, so that rows are advanced many times while they are in cache.
 *
 * <p>A tile of rows takes all the steps before the next tile takes any, moving up by the stencil's reach at each, which
 * is just what its inputs allow, even in place. Threads take a band each, which narrows at every step. The wedge
 * between two bands is filled by whichever is done with its side last, so no thread waits. Each row's step is the same
 * arithmetic in any order, so results never change.
 */
public final class Wavefront {
    /** The most steps of one run. */
    public static final int MOST_STEPS = 48;

    /** Tiles fill part of the second cache. Those that fit the first are so small that their calls cost the gain. */
    private static final int CACHE = 256 * 1024;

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
        long rowBytes = (long) Double.BYTES * (arrays + recurrence.storedFields()) * layout.pitch();
        tileRows = Math.max(Math.max(recurrence.leastRowsInTile(), 4 * reach), (int) (CACHE / rowBytes) - 2 * reach);
        int worthwhile = Math.min(
                (int) ((long) layout.rows() * layout.columns() * reach / FEWEST_NODES_IN_BAND),
                layout.rows() / (2 * Math.max(1, reach) * FEWEST_STEPS_IN_BAND));
        bands = Math.max(1, Math.min(workers.threads(), worthwhile));
    }

    /** Takes up to {@link #MOST_STEPS} steps on rows [top, bottom), outside which all stays zero. */
    public void run(int top, int bottom, int steps, RowStep task) {
        if (bands == 1) {
            runWhole(top, bottom, steps, task);
            return;
        }
        // A band narrows at every step, so thin ones take the steps in several passes.
        int passes = 1 + (steps - 1) / (layout.rows() / (2 * reach * bands));
        for (int pass = 0; pass < passes; pass++) {
            int done = steps * pass / passes;
            runBands(
                    top,
                    bottom,
                    steps * (pass + 1) / passes - done,
                    (step, from, to) -> task.run(done + step, from, to));
        }
    }

    private void runWhole(int top, int bottom, int steps, RowStep task) {
        sweep(new Trapezoid(top, 0, bottom, 0), top, Integer.MAX_VALUE, steps, task);
    }

    private void runBands(int top, int bottom, int steps, RowStep task) {
        int count = Math.max(1, Math.min(bands, (bottom - top) / (2 * reach * steps)));
        if (count == 1) {
            runWhole(top, bottom, steps, task);
            return;
        }
        // The band above a wedge usually fills it, so the edges move up by half a wedge.
        int[] edges = new int[count + 1];
        Arrays.setAll(
                edges,
                band -> top
                        + (int) ((long) (bottom - top) * band / count)
                        - (band % count == 0 ? 0 : steps * reach / 2));
        AtomicIntegerArray sidesDone = new AtomicIntegerArray(count);
        IntConsumer sideDone = edge -> {
            if (edge % count != 0 && sidesDone.incrementAndGet(edge) == 2) {
                sweep(
                        new Trapezoid(edges[edge], -reach, edges[edge], reach),
                        edges[edge],
                        Integer.MAX_VALUE,
                        steps,
                        task);
            }
        };
        workers.forEach(count, band -> {
            Trapezoid rows =
                    new Trapezoid(edges[band], band == 0 ? 0 : reach, edges[band + 1], band == count - 1 ? 0 : -reach);
            // Tiles from here on touch no row that the wedge above does.
            int clear = rows.top() + 2 * (steps + 1) * reach;
            sweep(rows, rows.top(), clear, steps, task);
            sideDone.accept(band);
            sweep(rows, clear, Integer.MAX_VALUE, steps, task);
            sideDone.accept(band + 1);
        });
    }

    /** Takes all steps on the tiles that begin in rows [first, end). */
    private void sweep(Trapezoid rows, int first, int end, int steps, RowStep task) {
        int last = Math.min(end, rows.bottom() + (steps - 1) * (rows.bottomSlope() + reach));
        for (int tile = first; tile < last; tile += tileRows) {
            int tileEnd = Math.min(last, tile + tileRows);
            for (int step = 0; step < steps; step++) {
                int from = Math.max(rows.top() + step * rows.topSlope(), tile - step * reach);
                int to = Math.min(rows.bottom() + step * rows.bottomSlope(), tileEnd - step * reach);
                if (from < to) {
                    task.run(step, from, to);
                }
            }
        }
    }

    /** Rows [top + s · topSlope, bottom + s · bottomSlope) at each step s. */
    private record Trapezoid(int top, int topSlope, int bottom, int bottomSlope) {}

    /** One time step on some rows. */
    @FunctionalInterface
    public interface RowStep {
        /** Takes the run's step number {@code step} on rows [from, to). */
        void run(int step, int from, int to);
    }
}
