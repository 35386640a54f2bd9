package org.mortl.internal.core.stepping;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.mortl.api.SparseVector;
import org.mortl.internal.core.Dynamics;
import org.mortl.internal.core.Shot;
import org.mortl.internal.core.Stage;
import org.mortl.internal.linalg.kernels.Levels;
import org.mortl.internal.linalg.sparse.Diagonal;
import org.mortl.internal.linalg.stencil.Layout;
import org.mortl.internal.linalg.stencil.Recurrence;
import org.mortl.internal.linalg.stencil.Wavefront;
import org.mortl.internal.linalg.threads.Workers;

/**
 * The replay for an explicit scheme that is damped on a few unknowns only, its rim. Elsewhere the step reads the same
 * backwards, so the solution is run back from its last state, with the rim set from a log. It runs in one sweep with
 * the adjoint, and no field leaves the cache.
 *
 * <p>The log takes no more memory than {@link Recomputation} would. A record too long for that is cut into parts by
 * checkpoints, and each part but the last is solved once more for its log.
 */
final class Reversal implements Replay {
    private static final double LOG_SHARE = 0.6;

    private final Stepper model;
    private final Shot shot;
    private final Workers workers;
    private final int[] firstInRow;
    private final int[] places;
    private final int partLength;
    private final Layer solution;
    private final March march;

    /** The rim at the latest levels, level n at n modulo the length. */
    private final double[][] log;

    /** The rows that the solution has reached, from each level on at which they grew. */
    private final NavigableMap<Integer, March.Rows> reached = new TreeMap<>();

    private Deque<March.State> checkpoints = new ArrayDeque<>();

    private Reversal(Stepper model, Shot shot, Workers workers, int[] rim, int partLength) {
        this.model = model;
        this.shot = shot;
        this.workers = workers;
        this.partLength = partLength;
        Layout layout = model.recurrence().layout();
        firstInRow = layout.firstInRow(rim);
        places = Arrays.stream(layout.byRow(rim)).map(layout::index).toArray();
        log = new double[partLength + 2][rim.length];
        solution = model.start(shot, model.fewestLevels());
        march = model.march(solution, workers);
    }

    /** The reversal, if the equation allows it and it is the smaller. */
    static Optional<Replay> of(Stepper model, Shot shot, Workers workers) {
        Dynamics dynamics = model.dynamics();
        List<Optional<SparseVector>> damped = model
                .assembly()
                .parts(dynamics.scheme().step())
                .stream()
                .filter(part -> part.weights().next() != part.weights().previous())
                .map(part ->
                        part.matrix() instanceof Diagonal diagonal ? diagonal.sparse() : Optional.<SparseVector>empty())
                .toList();
        if (!model.recurrence().worksInPlace()
                || !model.assembly().isSymmetric()
                || !model.assembly().dependsOnThetaPointwise()
                || damped.contains(Optional.empty())) {
            return Optional.empty();
        }
        int[] rim = damped.stream()
                .flatMapToInt(entries -> Arrays.stream(entries.orElseThrow().indices()))
                .sorted()
                .distinct()
                .toArray();
        double values = Recomputation.bytes(dynamics) / Double.BYTES;
        int partLength = (int) Math.max(1, Math.min(dynamics.steps(), LOG_SHARE * values / (rim.length + 2)));
        double checkpointValues = 2.0 * dynamics.equation().space().unknownCount() * dynamics.steps() / partLength;
        return checkpointValues <= (1 - LOG_SHARE) * values
                ? Optional.of(new Reversal(model, shot, workers, rim, partLength))
                : Optional.empty();
    }

    @Override
    public long work() {
        return 2L * model.dynamics().steps();
    }

    @Override
    public double[][] forward(Stage stage) {
        int last = model.dynamics().lastLevel();
        Recorder recorder = model.recorder(shot, solution, stage);
        March.Watcher watcher = new March.Watcher() {
            private int before = march.level();

            @Override
            public void rows(int level, int from, int to, double[] field) {
                recorder.rows(level, from, to, field);
            }

            @Override
            public void reached(int level) {
                recorder.reached(level);
                if (reached.isEmpty()
                        || !march.active().equals(reached.lastEntry().getValue())) {
                    reached.put(before, march.active());
                }
                before = level;
            }
        };
        checkpoints = march.checkpoints(last - partLength, partLength, watcher);
        solveLogging(last, watcher);
        return recorder.traces();
    }

    @Override
    public void backward(Layer lambda, Sensitivity sensitivity, Stage stage) {
        int last = model.dynamics().lastLevel();
        Recurrence recurrence = model.recurrence();
        // This layer's level k is the solution at level last − 1 − k, the oldest that step last + 1 − k reads.
        Layer reversed = Layer.atRest(recurrence.layout(), 3, solution.forcing().reversed(), List.of());
        March both = new March(recurrence, List.of(lambda, reversed), 0, workers);
        March.Watcher watcher = (k, from, to, field) -> {
            double[] oldest = reversed.at(k);
            double[] rim = log[Math.floorMod(last - 1 - k, log.length)];
            for (int slot = firstInRow[from]; slot < firstInRow[to]; slot++) {
                oldest[places[slot]] = rim[slot];
            }
            sensitivity.addRows(
                    last + 1 - k, from, to, field, new Levels(reversed.at(k - 2), reversed.at(k - 1), oldest));
        };
        int start = last - partLength;
        while (true) {
            int end = march.level();
            both.restore(1, new March.State(last - end, solution.at(end - 1), solution.at(end)));
            while (both.level() < last - start) {
                int before = both.level();
                // λ counts only where the solution has been, and by reciprocity nothing comes back from beyond.
                both.confine(requireNonNull(reached.floorEntry(last - before)).getValue());
                both.advanceTo(Math.min(last - start, before + Wavefront.MOST_STEPS), watcher);
                stage.advance(both.level() - before);
            }
            if (checkpoints.isEmpty()) {
                return;
            }
            March.State earlier = checkpoints.pop();
            march.restore(0, earlier);
            solveLogging(start, March.Watcher.NONE);
            start = earlier.level();
        }
    }

    /** Marches up to {@code end}, and logs the rim from the level before the present one. */
    private void solveLogging(int end, March.Watcher other) {
        int rows = model.recurrence().layout().rows();
        // Rows that are skipped as quiet are not logged.
        Arrays.stream(log).forEach(rim -> Arrays.fill(rim, 0));
        note(march.level() - 1, 0, rows, solution.at(march.level() - 1));
        note(march.level(), 0, rows, solution.at(march.level()));
        march.advanceTo(end, new March.Watcher() {
            @Override
            public void rows(int level, int from, int to, double[] field) {
                note(level, from, to, field);
                other.rows(level, from, to, field);
            }

            @Override
            public void reached(int level) {
                other.reached(level);
            }
        });
    }

    private void note(int level, int from, int to, double[] field) {
        double[] rim = log[Math.floorMod(level, log.length)];
        for (int slot = firstInRow[from]; slot < firstInRow[to]; slot++) {
            rim[slot] = field[places[slot]];
        }
    }
}
