package org.mortl.internal.core.stepping;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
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

    /** A run also steps the quiet rows that it could reach. Runs are cut short to keep those few, down to this. */
    private static final int FEWEST_STEPS = 6;

    private final Recurrence recurrence;
    private final List<Layer> layers;
    private final Wavefront wavefront;
    private final int firstLevel;
    private final double[] floors;
    private int level;
    private Rows active;
    private Rows limit;

    /** Where {@link #correlate} sums, and the rows outside which the first layer has been zero so far. */
    private double @Nullable [] products;

    private Rows leading;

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
        active = widened(new Rows(limit.to(), 0), limit, layers);
        leading = active;
        floors = new double[layers.size()];
        Arrays.setAll(floors, k -> layers.get(k).links().isEmpty() ? FLOOR * size(layers.get(k)) : floors[0]);
    }

    private double size(Layer layer) {
        double size = layer.forcing().peak();
        for (int row = active.from(); row < active.to(); row++) {
            size = Math.max(size, Math.max(largest(layer.at(level), row), largest(layer.at(level - 1), row)));
        }
        return size;
    }

    int level() {
        return level;
    }

    /** The rows outside which all layers have been zero so far. */
    Rows active() {
        return active;
    }

    /** From now on steps these rows alone; the others keep what they hold. */
    void confine(Rows rows) {
        limit = rows;
    }

    /**
     * For two layers that are stepped in place and not linked: from now on each step adds to {@code sums} the first
     * one's current level times the second one's uⁿ⁺¹ − 2uⁿ + uⁿ⁻¹.
     */
    void correlate(double[] sums) {
        products = sums;
        leading = active;
        // The smaller floor keeps subnormal numbers out of both.
        Arrays.fill(
                floors, Arrays.stream(floors).filter(floor -> floor > 0).min().orElse(0));
    }

    /** One layer's unknowns at the present level, written to {@code unknowns}. */
    double[] read(int layer, double[] unknowns) {
        return recurrence.layout().read(layers.get(layer).at(level), unknowns);
    }

    /** Steps up to {@code target}, showing the first layer's new rows to the watcher. */
    void advanceTo(int target, Watcher watcher) {
        while (level < target) {
            int steps = Math.min(target - level, Wavefront.MOST_STEPS);
            for (Layer layer : layers) {
                layer.forcing().prepare(level - firstLevel, steps);
            }
            int end = level + steps;
            while (level < end) {
                run(Math.min(end - level, worthwhileSteps()), watcher);
            }
            watcher.reached(level);
        }
    }

    /** The longest run in which the quiet rows that are stepped stay a small share. */
    private int worthwhileSteps() {
        Rows known = (products == null ? active : leading).within(limit);
        int margin = known.grown(Wavefront.MOST_STEPS * recurrence.reach())
                        .within(limit)
                        .count()
                - known.count();
        int allowed = active.within(limit).count() / 4;
        return margin <= allowed / 2
                ? Wavefront.MOST_STEPS
                : Math.max(FEWEST_STEPS, allowed / Math.max(1, recurrence.reach()));
    }

    private void run(int steps, Watcher watcher) {
        int start = level;
        int reach = recurrence.reach();
        Levels[][] levels = new Levels[steps][layers.size()];
        Rows[] reachable = new Rows[steps];
        Rows[] paired = new Rows[steps];
        for (int step = 0; step < steps; step++) {
            reachable[step] = active.grown((step + 1) * reach).within(limit);
            paired[step] = leading.grown((step + 1) * reach).within(limit);
            for (int k = 0; k < layers.size(); k++) {
                levels[step][k] = layers.get(k).upTo(start + step + 1);
            }
        }
        level += steps;
        Rows all = reachable[steps - 1];
        if (all.count() == 0) {
            return;
        }
        double[] sums = products;
        wavefront.run(all.from(), all.to(), steps, (step, first, end) -> {
            int from = Math.max(first, reachable[step].from());
            int to = Math.min(end, reachable[step].to());
            if (from >= to) {
                return;
            }
            if (sums == null) {
                stepRows(start + step, from, to, levels[step]);
            } else {
                stepPair(start + step, from, to, paired[step], levels[step], sums);
            }
            watcher.rows(start + step + 1, from, to, levels[step][0].next());
        });
        active = widened(active, all, layers);
        leading = sums == null ? active : widened(leading, paired[steps - 1], layers.subList(0, 1));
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
        active = widened(active, new Rows(0, recurrence.layout().rows()), layers);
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

    /** Steps both layers on the paired rows among [from, to), and the second alone on the rest. */
    private void stepPair(int fromLevel, int from, int to, Rows paired, Levels[] levels, double[] sums) {
        int first = Math.min(to, Math.max(from, paired.from()));
        int end = Math.max(first, Math.min(to, paired.to()));
        int step = fromLevel - firstLevel;
        if (from < first) {
            recurrence.begin(from, first, levels[1], floors[1]);
        }
        if (first < end) {
            recurrence.beginPair(first, end, levels, floors[0], sums);
            layers.get(0).forcing().add(step, first, end, levels[0].next());
            layers.get(1).forcing().addTimes(levels[0].current(), step, first, end, sums);
        }
        if (end < to) {
            recurrence.begin(end, to, levels[1], floors[1]);
        }
        layers.get(1).forcing().add(step, from, to, levels[1].next());
    }

    /** The known rows, and those of the others in which some of these layers are not quiet. */
    private Rows widened(Rows known, Rows others, List<Layer> some) {
        int first = Math.min(others.from(), known.from());
        while (first < known.from() && isQuiet(first, some)) {
            first++;
        }
        int end = Math.max(others.to(), known.to());
        while (end > Math.max(known.to(), first) && isQuiet(end - 1, some)) {
            end--;
        }
        return first < end ? new Rows(first, end) : known;
    }

    private boolean isQuiet(int row, List<Layer> some) {
        for (Layer layer : some) {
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

    /** Rows [from, to), which are none unless from comes first. */
    record Rows(int from, int to) {
        int count() {
            return Math.max(0, to - from);
        }

        Rows grown(int rows) {
            return from < to ? new Rows(from - rows, to + rows) : this;
        }

        Rows within(Rows limit) {
            return new Rows(Math.max(from, limit.from), Math.min(to, limit.to));
        }
    }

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
