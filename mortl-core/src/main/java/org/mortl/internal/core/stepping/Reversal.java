package org.mortl.internal.core.stepping;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.mortl.api.SparseVector;
import org.mortl.internal.core.Dynamics;
import org.mortl.internal.core.Shot;
import org.mortl.internal.core.Stage;
import org.mortl.internal.core.assembly.Assembly;
import org.mortl.internal.linalg.sparse.Diagonal;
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

    /** A rim may have this many sides of a square of all unknowns, or this share of them. */
    private static final double LONGEST_RIM = 16;

    private static final double RIM_SHARE = 1 / 16.0;

    private final Stepper model;
    private final Shot shot;
    private final Workers workers;

    private final int partLength;
    private final Layer solution;
    private final March march;

    private final RimLog log;

    /** The rows that the solution has reached, from each level on at which they grew. */
    private final NavigableMap<Integer, March.Rows> reached = new TreeMap<>();

    private Deque<March.State> checkpoints = new ArrayDeque<>();

    private Reversal(Stepper model, Shot shot, Workers workers, int[] rim, int partLength) {
        this.model = model;
        this.shot = shot;
        this.workers = workers;
        this.partLength = partLength;
        log = new RimLog(model.recurrence().layout(), rim, partLength + 2);
        solution = model.start(shot, model.fewestLevels());
        march = model.march(solution, workers);
    }

    /** The reversal, if the equation allows it and it is the smaller. */
    static Optional<Replay> of(Stepper model, Shot shot, Workers workers) {
        Dynamics dynamics = model.dynamics();
        Assembly assembly = model.assembly();
        List<Recurrence.Part> parts = assembly.parts(dynamics.scheme().step());
        if (!model.recurrence().worksInPlace()
                || !assembly.isSymmetric()
                || !parts.stream().allMatch(part -> part.weights().next() == 0 || part.matrix() instanceof Diagonal)
                || !assembly.dependsOnThetaPointwise()) {
            return Optional.empty();
        }
        List<Optional<SparseVector>> damped = IntStream.range(0, parts.size())
                .filter(k ->
                        parts.get(k).weights().next() != parts.get(k).weights().previous())
                .mapToObj(k -> assembly.diagonal(k).flatMap(Diagonal::sparse))
                .toList();
        if (damped.contains(Optional.empty())) {
            return Optional.empty();
        }
        int[] rim = damped.stream()
                .flatMapToInt(entries -> Arrays.stream(entries.orElseThrow().indices()))
                .sorted()
                .distinct()
                .toArray();
        int unknowns = dynamics.equation().space().unknownCount();
        // Logging a whole damped region, such as lies beyond open sides, costs more than solving again.
        if (rim.length > Math.max(LONGEST_RIM * Math.sqrt(unknowns), RIM_SHARE * unknowns)) {
            return Optional.empty();
        }
        double values = Recomputation.bytes(dynamics) / Double.BYTES;
        int partLength = (int) Math.max(1, Math.min(dynamics.steps(), LOG_SHARE * values / (rim.length + 2)));
        double checkpointValues = 2.0 * unknowns * dynamics.steps() / partLength;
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
        Correlation correlation = new Correlation(recurrence.layout(), log, sensitivity.diagonalWeights());
        // This layer's level k is the solution at level last − k. So the step to level k begins from λ at level
        // last + 2 − k, and spans the three levels of the solution that λ's equation there reads.
        Layer reversed = Layer.atRest(recurrence.layout(), 2, solution.forcing().reversed(), List.of());
        March both = new March(recurrence, List.of(lambda, reversed), 0, workers);
        both.advanceTo(1, March.Watcher.NONE);
        both.correlate(correlation.withDifferences());
        March.Watcher watcher = (k, from, to, field) -> {
            log.write(log.at(last - k), from, to, reversed.at(k));
            correlation.addRows(last + 2 - k, from, to, lambda.at(k - 1), reversed.at(k - 1));
            sensitivity.addLoads(last + 2 - k, from, to, lambda.at(k - 1));
        };
        int start = last - partLength;
        while (true) {
            int end = march.level();
            both.restore(1, new March.State(last + 1 - end, solution.at(end - 1), solution.at(end)));
            for (int level = end; level > start; level -= Wavefront.MOST_STEPS) {
                int steps = Math.min(level - start, Wavefront.MOST_STEPS);
                // λ counts only where the solution has been, and by reciprocity nothing comes back from beyond.
                both.confine(requireNonNull(reached.floorEntry(level)).getValue());
                both.advanceTo(both.level() + steps, watcher);
                for (int back = 0; back < steps; back++) {
                    correlation.addRim(level - back);
                }
                stage.advance(steps);
            }
            if (checkpoints.isEmpty()) {
                sensitivity.addDiagonals(correlation::sums);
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
        log.open(march.level() - 1, Math.min(end, march.level() + Wavefront.MOST_STEPS) + 1);
        log.note(march.level() - 1, 0, rows, solution.at(march.level() - 1));
        log.note(march.level(), 0, rows, solution.at(march.level()));
        march.advanceTo(end, new March.Watcher() {
            @Override
            public void rows(int level, int from, int to, double[] field) {
                log.note(level, from, to, field);
                other.rows(level, from, to, field);
            }

            @Override
            public void reached(int level) {
                log.open(level + 1, Math.min(end, level + Wavefront.MOST_STEPS) + 1);
                other.reached(level);
            }
        });
    }
}
