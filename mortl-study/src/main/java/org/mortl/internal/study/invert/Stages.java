package org.mortl.internal.study.invert;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.mortl.api.Numbers;
import org.mortl.internal.inversion.Fit;
import org.mortl.internal.inversion.descent.Descent;
import org.mortl.internal.inversion.descent.Iterate;
import org.mortl.internal.inversion.descent.Objective;
import org.mortl.internal.inversion.descent.Point;
import org.mortl.internal.study.setup.JobLog;

/** Takes an inversion through its stages, and writes a checkpoint after every line of its history. */
final class Stages {
    private final InversionPlan plan;
    private final Misfits misfits;
    private final Map<String, String> fingerprint;
    private final Path file;
    private final JobLog log;
    private long clock = System.nanoTime();

    /**
     * How the run ended.
     *
     * @param state the best model so far
     * @param reason why it went no further
     * @param solves all of them, a failed search's included
     */
    record End(Checkpoint state, String reason, long solves) {}

    Stages(InversionPlan plan, Misfits misfits, Map<String, String> fingerprint, Path file, JobLog log) {
        this.plan = plan;
        this.misfits = misfits;
        this.fingerprint = fingerprint;
        this.file = file;
        this.log = log;
    }

    End run(Optional<Checkpoint> saved) {
        Descent descent = plan.descent();
        Checkpoint state = saved.orElseGet(() -> begin(1, plan.bounds().start(), List.of()));
        while (true) {
            int stage = state.last().stage();
            if (state.doneInStage() >= plan.iterations() || state.hasConverged()) {
                if (stage == plan.bands().size()) {
                    return finished(state);
                }
                state = begin(stage + 1, state.variables(), state.history());
                continue;
            }
            Objective objective = objective(stage);
            Point point = state.iterate().point();
            if (descent.isStationary(objective, point)) {
                return early(state, "zero gradient", "no node that is free to move would lower the misfit");
            }
            Optional<Iterate> next = descent.advance(objective, state.iterate());
            if (next.isEmpty()) {
                return early(state, "line search failed", "no step along the steepest descent lowered the misfit");
            }
            double change = descent.change(point, next.get().point());
            state = save(next.get(), state.last().iteration() + 1, stage, change, state.history());
        }
    }

    /** A misfit that has stopped falling has converged only if it ever fell. */
    private End finished(Checkpoint state) {
        boolean gained =
                state.hasGained(Double.isInfinite(plan.bands().get(plan.bands().size() - 1)));
        if (!gained) {
            log.warn("the inversion gained nothing: the misfit went from "
                    + Numbers.brief(state.history().get(0).unfiltered(), 6)
                    + " to " + Numbers.brief(state.last().unfiltered(), 6)
                    + ", so the model is no better than at the start."
                    + " Check the positions, the bounds and the lowest of inversion.bands_hz and, if"
                    + " the records' wavelet or scale is not the case's, set source.estimate");
        }
        String reason = state.hasConverged() ? "converged" : "iterations done";
        return new End(state, gained ? reason : "no progress", state.last().solves());
    }

    private End early(Checkpoint state, String reason, String meaning) {
        log.warn("the inversion stopped after " + Numbers.count(state.last().iteration(), "iteration") + " (" + reason
                + "): " + meaning + ". The result is the best model so far");
        return new End(state, reason, state.last().solves() + misfits.takeSolves());
    }

    private Objective objective(int stage) {
        return misfits.in(plan.bands().get(stage - 1));
    }

    /** A new band is a new misfit, of which the optimizer's memory knows nothing. */
    private Checkpoint begin(int stage, double[] variables, List<HistoryRow> past) {
        Iterate start = Iterate.at(new Point(variables, objective(stage).at(variables)));
        return save(start, HistoryRow.last(past).iteration(), stage, 0, past);
    }

    private Checkpoint save(Iterate iterate, int iteration, int stage, double change, List<HistoryRow> past) {
        long now = System.nanoTime();
        Fit fit = iterate.point().fit();
        HistoryRow before = HistoryRow.last(past);
        HistoryRow entry = new HistoryRow(
                iteration,
                stage,
                fit.misfit(),
                fit.unfiltered(),
                change,
                before.solves() + misfits.takeSolves(),
                before.seconds() + (now - clock) / 1e9,
                plan.modelError(iterate.point().theta()));
        clock = now;
        Checkpoint state = new Checkpoint(
                fingerprint,
                iterate,
                Stream.concat(past.stream(), Stream.of(entry)).toList(),
                false);
        state.write(file);
        log.spent("checkpoints", (System.nanoTime() - now) / 1e9);
        log.note("iteration " + iteration + " of "
                + (long) plan.iterations() * plan.bands().size() + ", "
                + InversionReport.bandName(plan.bands().get(stage - 1)) + ": misfit "
                + Numbers.brief(fit.misfit(), 4)
                + (plan.truth().isPresent() ? ", model error " + Numbers.brief(entry.modelError(), 4) : ""));
        return state;
    }
}
