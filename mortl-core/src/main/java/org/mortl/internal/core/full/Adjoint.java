package org.mortl.internal.core.full;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import org.mortl.api.Monitor;
import org.mortl.api.Traces;
import org.mortl.internal.core.Dynamics;
import org.mortl.internal.core.Shot;
import org.mortl.internal.core.Stage;
import org.mortl.internal.core.TraceError;
import org.mortl.internal.linalg.Recurrence;
import org.mortl.internal.linalg.Workers;

/**
 * dJ/dθ for a function J of one shot's traces, exact for the discrete scheme.
 *
 * <p>The operators are symmetric, so the adjoint λ obeys the scheme itself, backwards in time, driven at the receivers
 * by ∂J/∂traces. Then dJ/dθ = −Σₙ λⁿ · ∂(step n)/∂θ, which needs u in reverse order. It is recomputed from checkpoints,
 * a stretch at a time. With one tier of checkpoints that is three solves and O(√steps) fields; where those do not fit,
 * each further tier costs one more solve and takes a higher root. The result is the same to the last bit.
 */
public final class Adjoint {
    private static final int MOST_TIERS = 4;
    private static final double MOST_BYTES = 384e6;

    private final Dynamics dynamics;
    private final Checkpoints plan;
    private final Stage stage;
    private final Layer history;
    private final March forward;
    private final Recorder recorder;

    private Adjoint(FullModel model, Shot shot, Workers workers, Monitor monitor) {
        dynamics = model.dynamics();
        plan = Checkpoints.of(dynamics);
        stage = new Stage(monitor, "gradient", (plan.tiers() + 1L) * (dynamics.lastLevel() - dynamics.firstLevel()));
        history = model.start(shot, plan.stretch() + 2);
        forward = model.march(history, workers);
        recorder = model.recorder(shot, history, stage);
    }

    /**
     * The gradient at each node.
     *
     * @param slope called once with the shot's traces; returns ∂J/∂(each sample), and may reuse their arrays
     */
    public static double[] gradient(
            FullModel model, Shot shot, Function<Traces, double[][]> slope, Workers workers, Monitor monitor) {
        return new Adjoint(model, shot, workers, monitor).run(model, shot, slope, workers);
    }

    /** The bytes of fields that one shot's gradient holds. */
    public static double bytes(Dynamics dynamics) {
        return Checkpoints.of(dynamics).bytes(dynamics);
    }

    private double[] run(FullModel model, Shot shot, Function<Traces, double[][]> slope, Workers workers) {
        int last = dynamics.lastLevel();
        March direct = model.march(model.start(shot, model.recurrence().worksInPlace() ? 2 : 3), workers);
        Deque<March.State> states = checkpoints(direct, last, plan.tiers(), recorder);
        TraceError.requireFinite(recorder.traces());
        double[][] drive = slope.apply(new Traces(dynamics.time(), recorder.traces()));
        Arrays.stream(drive).forEach(Adjoint::reverse);

        Recurrence recurrence = model.recurrence();
        Layer lambda = Layer.atRest(
                recurrence.layout(),
                recurrence.worksInPlace() ? 2 : 3,
                new Forcing(recurrence, shot.receivers(), drive),
                List.of());
        March backward = new March(recurrence, List.of(lambda), 0, workers);
        Sensitivity sensitivity = new Sensitivity(model, shot);
        unwind(states, last, plan.tiers(), direct, (start, end) -> {
            forward.restore(start);
            forward.advanceTo(end, March.Watcher.NONE);
            // The backward march's level k is λ at level last + 1 − k.
            March.Watcher watcher = (k, from, to, field) ->
                    sensitivity.addRows(last + 1 - k, from, to, field, history.upTo(last + 1 - k));
            if (sensitivity.needsWholeFields()) {
                for (int level = end; level > start.level(); level--) {
                    backward.advanceTo(last + 1 - level, watcher);
                    sensitivity.addWhole(lambda.at(backward.level()), history.upTo(level));
                }
            } else {
                backward.advanceTo(last - start.level(), watcher);
            }
            stage.advance(end - start.level());
        });
        dynamics.initial().ifPresent(initial -> sensitivity.addStart(initial, lambda.at(backward.level())));
        return sensitivity.gradient();
    }

    /** Marches up to {@code end}, saving the states of one tier; the latest is on top. */
    private Deque<March.State> checkpoints(March march, int end, int tier, March.Watcher watcher) {
        Deque<March.State> states = new ArrayDeque<>();
        while (march.level() < end) {
            states.push(march.save());
            march.advanceTo((int) Math.min(end, march.level() + plan.spacing(tier)), watcher);
        }
        return states;
    }

    private void unwind(Deque<March.State> states, int last, int tier, March march, Stretch stretch) {
        int end = last;
        while (!states.isEmpty()) {
            March.State start = states.pop();
            if (tier == 1) {
                stretch.run(start, end);
            } else {
                march.restore(start);
                unwind(checkpoints(march, end, tier - 1, March.Watcher.NONE), end, tier - 1, march, stretch);
                stage.advance(end - start.level());
            }
            end = start.level();
        }
    }

    private static void reverse(double[] values) {
        for (int i = 0, j = values.length - 1; i < j; i++, j--) {
            double value = values[i];
            values[i] = values[j];
            values[j] = value;
        }
    }

    private interface Stretch {
        void run(March.State start, int end);
    }

    /**
     * How the record is cut up.
     *
     * @param tiers of checkpoints
     * @param fanOut checkpoints of one tier between two of the tier above
     * @param stretch steps between the closest checkpoints, whose levels are all kept
     */
    private record Checkpoints(int tiers, int fanOut, int stretch) {
        static Checkpoints of(Dynamics dynamics) {
            int steps = dynamics.lastLevel() - dynamics.firstLevel();
            for (int tiers = 1; ; tiers++) {
                // A checkpoint is two fields, so the least memory has stretch = 2 fanOut.
                int fanOut = (int) Math.ceil(Math.pow(steps / 2.0, 1.0 / (tiers + 1)));
                Checkpoints plan = new Checkpoints(tiers, fanOut, 2 * fanOut);
                if (tiers == MOST_TIERS || plan.bytes(dynamics) <= MOST_BYTES) {
                    return plan;
                }
            }
        }

        long spacing(int tier) {
            return stretch * Math.round(Math.pow(fanOut, tier - 1));
        }

        double bytes(Dynamics dynamics) {
            return (2.0 * tiers * fanOut + stretch + 12)
                    * Double.BYTES
                    * dynamics.equation().space().unknownCount();
        }
    }
}
