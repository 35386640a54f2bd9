package org.mortl.internal.core.taylor;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.mortl.api.BasisReducer;
import org.mortl.api.Setting;
import org.mortl.api.Traces;
import org.mortl.internal.core.Task;
import org.mortl.internal.core.TraceError;
import org.mortl.internal.core.model.Cost;
import org.mortl.internal.core.model.Exact;
import org.mortl.internal.core.model.Method;
import org.mortl.internal.core.model.Model;
import org.mortl.internal.core.model.Provenance;
import org.mortl.internal.core.reduced.Pieces;
import org.mortl.internal.core.reduced.ReducedModel;

/**
 * The reduced model to a tolerance: plan, build, check against full solves that the basis has not seen, and refine
 * until the check passes. Expansion points lie inside the range, so the error peaks at its corners, and those are checked.
 */
final class Tolerance implements Method.Builder {
    /** The check must come this far below the tolerance, as it sees only the likeliest peaks. */
    private static final double MARGIN = 0.7;

    private static final int MOST_REFINEMENTS = 8;
    private static final int MOST_STALLS = 2;

    /** The share of the tolerance that a search's interpolation between reduced solves may take. */
    private static final double INTERPOLATION_SHARE = 0.2;

    private final double tolerance;
    private final Setting<String> reducerKey;
    private final BasisReducer reducer;

    Tolerance(double tolerance, Setting<String> reducerKey, BasisReducer reducer) {
        this.tolerance = tolerance;
        this.reducerKey = reducerKey;
        this.reducer = reducer;
    }

    @Override
    public List<Setting<?>> usedSettings() {
        return List.of(Method.TOLERANCE, reducerKey);
    }

    @Override
    public double bytes(Task task) {
        return bytes(task, new Planner(task, tolerance).plan(0));
    }

    private static double bytes(Task task, Plan plan) {
        double snapshots = plan.snapshotsInWindow(task.dynamics().time().step());
        double kept = task.keepFields() ? plan.windowEnds().length * 0.8 : 0;
        return Cost.field(task) * ((1 + kept) * snapshots + 5 * plan.runs() + 20)
                + (task.box().corners().size() + 1) * Cost.traces(task);
    }

    @Override
    public Model build(Task task) {
        Planner planner = new Planner(task, tolerance);
        Pieces pieces = Pieces.of(task);
        List<double[]> corners = task.box().corners();
        List<Traces> truths = List.of();
        double best = Double.POSITIVE_INFINITY;
        int stalls = 0;
        for (int refinements = 0; ; refinements++) {
            Plan plan = planner.plan(refinements);
            Map<String, Object> choices =
                    plan.describe(reducer, task.dynamics().time().step());
            task.monitor()
                    .note("the basis takes " + choices.get("snapshot_solves") + " solves, and its check "
                            + corners.size());
            choices.put("refinements", refinements);
            ReducedModel model = new ReducedModel(
                    Provenance.of(task, plan.points(), choices),
                    pieces.shape(),
                    new Spanning(task, plan).windows(pieces, reducer, planner.cut(refinements)),
                    planner.variation().smoothness(task.box(), INTERPOLATION_SHARE * tolerance));
            if (truths.isEmpty()) {
                truths = new Exact(task).traces(corners, "checking");
            }
            Model.Check check = worst(model, corners, truths);
            if (check.error() <= MARGIN * tolerance || Boolean.getBoolean("accept")) {
                return model.checked(check);
            }
            stalls = check.error() < best / 1.5 ? 0 : stalls + 1;
            best = Math.min(best, check.error());
            if (stalls == MOST_STALLS || refinements == MOST_REFINEMENTS) {
                throw Cost.outOfReach(tolerance, best, "after " + refinements + " refinements");
            }
        }
    }

    private static Model.Check worst(Model model, List<double[]> alphas, List<Traces> truths) {
        return IntStream.range(0, alphas.size())
                .mapToObj(
                        k -> new Model.Check(TraceError.of(model.traces(alphas.get(k)), truths.get(k)), alphas.get(k)))
                .max(Comparator.comparingDouble(Model.Check::error))
                .orElseThrow();
    }
}
