package org.mortl.internal.core.stepping;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.mortl.internal.linalg.kernels.Levels;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.linalg.stencil.Recurrence;
import org.mortl.internal.linalg.stencil.Wavefront;
import org.mortl.internal.linalg.threads.Workers;

/**
 * The stepper: advances some layers together through one recurrence, when its caller asks. Rows that the solution has
 * not reached hold exact zeros, and are skipped.
 */
final class March {
    /**
     * Values ahead of a wavefront dwindle to subnormal numbers, which some processors handle very slowly. Adding and
     * subtracting this share of the loads' size rounds all below 1e-40 of it to zero.
     */
    private static final double FLOOR = 1e-24;

    private final Recurrence recurrence;
    private final List<Layer> layers;
    private final Wavefront wavefront;
    private final int firstLevel;
    private final double[] floors;
    private int level;
    private int top;
    private int bottom;
    private Rows limit;

    /** Starts from what the layers hold at {@code firstLevel} and the level before. */
    March(Recurrence recurrence, List<Layer> layers, int firstLevel, Workers workers) {
        this.recurrence = recurrence;
        this.layers = layers;
        this.firstLevel = firstLevel;
        level = firstLevel;
        int arrays = 1;
        for (Layer layer : layers) {
            arrays +=
                    Math.min(3, layer.ring().length) + Math.min(1, layer.links().size());
        }
        wavefront = new Wavefront(recurrence, arrays, workers);
        limit = new Rows(0, recurrence.layout().rows());
        top = recurrence.layout().rows();
        widen(0, recurrence.layout().rows());
        floors = new double[layers.size()];
        Arrays.setAll(floors, k -> layers.get(k).links().isEmpty() ? FLOOR * size(layers.get(k)) : floors[0]);
    }

    private double size(Layer layer) {
        double size = layer.forcing().peak();
        for (int row = top; row < bottom; row++) {
            size = Math.max(size, Math.max(largest(layer.at(level), row), largest(layer.at(level - 1), row)));
        }
        return size;
    }

    int level() {
        return level;
    }

    /** The rows outside which all layers have been zero so far. */
    Rows active() {
        return new Rows(top, bottom);
    }

    /** From now on steps these rows alone; the others keep what they hold. */
    void confine(Rows rows) {
        limit = rows;
    }

    /** One layer's unknowns at the present level, written to {@code unknowns}. */
    double[] read(int layer, double[] unknowns) {
        return recurrence.layout().read(layers.get(layer).at(level), unknowns);
    }

    /** Steps up to {@code target}, showing the first layer's new rows to the watcher. */
    void advanceTo(int target, Watcher watcher) {
        int reach = recurrence.reach();
        while (level < target) {
            int start = level;
            int steps = Math.min(target - start, Wavefront.MOST_STEPS);
            int from = Math.max(limit.from(), top - steps * reach);
            int to = Math.min(limit.to(), bottom + steps * reach);
            Levels[][] levels = new Levels[steps][layers.size()];
            for (int step = 0; step < steps; step++) {
                for (int k = 0; k < layers.size(); k++) {
                    levels[step][k] = layers.get(k).upTo(start + step + 1);
                }
            }
            if (top < bottom && from < to) {
                wavefront.run(from, to, steps, (step, first, end) -> {
                    stepRows(start + step, first, end, levels[step]);
                    watcher.rows(start + step + 1, first, end, levels[step][0].next());
                });
                widen(from, to);
            }
            level += steps;
            watcher.reached(level);
        }
    }

    /** Steps up to {@code end}, saving the first layer's state every {@code spacing} steps; the latest is on top. */
    Deque<State> checkpoints(int end, long spacing, Watcher watcher) {
        Deque<State> states = new ArrayDeque<>();
        while (level < end) {
            states.push(save());
            advanceTo((int) Math.min(end, level + spacing), watcher);
        }
        return states;
    }

    private State save() {
        Layer layer = layers.get(0);
        return new State(level, layer.at(level).clone(), layer.at(level - 1).clone());
    }

    /** Goes on from a state's level, with that state in one layer. */
    void restore(int index, State state) {
        level = state.level();
        Layer layer = layers.get(index);
        System.arraycopy(state.current(), 0, layer.at(level), 0, state.current().length);
        System.arraycopy(state.previous(), 0, layer.at(level - 1), 0, state.previous().length);
        // Rows stay active, since the ring may hold later levels in them.
        widen(0, recurrence.layout().rows());
    }

    private void stepRows(int fromLevel, int from, int to, Levels[] levels) {
        for (int k = 0; k < levels.length; k++) {
            Layer layer = layers.get(k);
            double[] next = levels[k].next();
            recurrence.begin(from, to, levels[k], floors[k]);
            layer.forcing().add(fromLevel - firstLevel, from, to, next);
            for (int link = 0; link < layer.links().size(); link++) {
                Layer.Link used = layer.links().get(link);
                used.coupling().add(from, to, levels[used.source()], next);
            }
            recurrence.finish(next);
        }
    }

    /** Takes the rows of [from, to) that are not quiet into the active ones. */
    private void widen(int from, int to) {
        int first = from;
        while (first < top && isQuiet(first)) {
            first++;
        }
        int end = to;
        while (end > Math.max(bottom, first) && isQuiet(end - 1)) {
            end--;
        }
        top = first;
        bottom = end;
    }

    private boolean isQuiet(int row) {
        for (Layer layer : layers) {
            if (layer.forcing().touches(row)) {
                return false;
            }
            for (int back = 0; back < Math.min(3, layer.ring().length); back++) {
                if (largest(layer.at(level - back), row) != 0) {
                    return false;
                }
            }
        }
        return true;
    }

    private double largest(double[] field, int row) {
        double[] largest = {0};
        recurrence
                .layout()
                .forEachStretch(
                        row,
                        row + 1,
                        (start, end) -> largest[0] = Math.max(largest[0], Vectors.largest(field, start, end)));
        return largest[0];
    }

    /** Rows [from, to). */
    record Rows(int from, int to) {}

    /** Two consecutive levels of a layer, as stored. */
    record State(int level, double[] current, double[] previous) {}

    /** Sees rows as they are computed: in no fixed order between rows, and perhaps on several threads. */
    interface Watcher {
        Watcher NONE = (level, from, to, field) -> {};

        void rows(int level, int from, int to, double[] field);

        /** All rows have reached this level. It is called at least once every {@link Wavefront#MOST_STEPS} steps. */
        default void reached(int level) {}
    }
}
