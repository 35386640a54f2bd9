package org.mortl.internal.core.stepping;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.mortl.internal.core.Dynamics;
import org.mortl.internal.core.Shot;
import org.mortl.internal.core.Stage;
import org.mortl.internal.linalg.threads.Workers;

/**
 * The replay for any equation: from checkpoints, a stretch at a time. With one tier of checkpoints a gradient is three
 * solves and O(√steps) fields; where those are too large, each further tier costs one more solve and takes a higher
 * root. The result is the same to the last bit.
 */
final class Recomputation implements Replay {
    private static final int MOST_TIERS = 4;
    private static final double MOST_BYTES = 256e6;
    private static final int WORKING_FIELDS = 14;

    private final Stepper model;
    private final Shot shot;
    private final Workers workers;
    private final Tiers tiers;
    private final Layer solution;
    private final March march;
    private Deque<March.State> topTier = new ArrayDeque<>();

    Recomputation(Stepper model, Shot shot, Workers workers) {
        this.model = model;
        this.shot = shot;
        this.workers = workers;
        tiers = Tiers.of(model.dynamics());
        solution = model.start(shot, model.fewestLevels());
        march = model.march(solution, workers);
    }

    static double bytes(Dynamics dynamics) {
        return Tiers.of(dynamics).bytes(dynamics);
    }

    @Override
    public long work() {
        return (tiers.count() + 1L) * model.dynamics().steps();
    }

    @Override
    public double[][] forward(Stage stage) {
        Recorder recorder = model.recorder(shot, solution, stage);
        topTier = march.checkpoints(model.dynamics().lastLevel(), tiers.spacing(tiers.count()), recorder);
        return recorder.traces();
    }

    @Override
    public void backward(Layer lambda, Sensitivity sensitivity, Stage stage) {
        int last = model.dynamics().lastLevel();
        Layer history = model.start(shot, tiers.stretch() + 2);
        March again = model.march(history, workers);
        March adjoint = new March(model.adjoint(), List.of(lambda), 0, workers);
        March.Watcher watcher =
                (k, from, to, field) -> sensitivity.addRows(last + 1 - k, from, to, field, history.upTo(last + 1 - k));
        unwind(topTier, last, tiers.count(), stage, (start, end) -> {
            again.restore(0, start);
            again.advanceTo(end, March.Watcher.NONE);
            for (int level = end; sensitivity.needsWholeFields() && level > start.level(); level--) {
                adjoint.advanceTo(last + 1 - level, watcher);
                sensitivity.addWhole(lambda.at(adjoint.level()), history.upTo(level));
            }
            adjoint.advanceTo(last - start.level(), watcher);
        });
    }

    private void unwind(
            Deque<March.State> states, int last, int tier, Stage stage, ObjIntConsumer<March.State> stretch) {
        int end = last;
        while (!states.isEmpty()) {
            March.State start = states.pop();
            if (tier == 1) {
                stretch.accept(start, end);
            } else {
                march.restore(0, start);
                unwind(
                        march.checkpoints(end, tiers.spacing(tier - 1), March.Watcher.NONE),
                        end,
                        tier - 1,
                        stage,
                        stretch);
            }
            stage.advance(end - start.level());
            end = start.level();
        }
    }

    /**
     * How the record is cut up.
     *
     * @param count tiers of checkpoints
     * @param fanOut checkpoints of one tier between two of the tier above
     */
    private record Tiers(int count, int fanOut) {
        static Tiers of(Dynamics dynamics) {
            for (int count = 1; ; count++) {
                Tiers tiers = new Tiers(count, (int) Math.ceil(Math.pow(dynamics.steps() / 2.0, 1.0 / (count + 1))));
                if (count == MOST_TIERS || tiers.bytes(dynamics) <= MOST_BYTES) {
                    return tiers;
                }
            }
        }

        /**
         * Steps between the closest checkpoints, whose levels are all kept. A checkpoint is two fields, hence the 2.
         */
        int stretch() {
            return 2 * fanOut;
        }

        long spacing(int tier) {
            return stretch() * Math.round(Math.pow(fanOut, tier - 1));
        }

        double bytes(Dynamics dynamics) {
            return (2.0 * count * fanOut + stretch() + WORKING_FIELDS)
                    * Double.BYTES
                    * dynamics.equation().space().unknownCount();
        }
    }
}
