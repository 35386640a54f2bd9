package org.mortl.internal.core.taylor;

import java.util.List;
import java.util.Map;
import org.mortl.api.BasisReducer;
import org.mortl.api.ComputationException;
import org.mortl.api.InputException;
import org.mortl.api.Setting;
import org.mortl.api.Traces;
import org.mortl.internal.core.Lattice;
import org.mortl.internal.core.Task;
import org.mortl.internal.core.accuracy.Audit;
import org.mortl.internal.core.interpolation.Refinement;
import org.mortl.internal.core.model.Cost;
import org.mortl.internal.core.model.Method;
import org.mortl.internal.core.model.Model;
import org.mortl.internal.core.model.Provenance;
import org.mortl.internal.core.model.Variation;
import org.mortl.internal.core.reduced.AffineDecomposition;
import org.mortl.internal.core.reduced.Projectable;
import org.mortl.internal.core.reduced.ReducedModel;
import org.mortl.internal.core.reduced.Truncation;
import org.mortl.internal.text.Numbers;

/**
 * The reduced model to a tolerance: plan, build, check against full solves that the basis has not seen, and refine
 * until the check passes. The expansion points are placed so that the error peaks at the box's corners, which are
 * checked.
 */
final class Tolerance implements Method.Builder {
    /** A refinement lowers the planner's target by twice the factor that was missed, within these bounds. */
    private static final double LEAST_TIGHTENING = 3;

    private static final double MOST_TIGHTENING = 30;

    /** No plan does better than one for this target: rounding, summed over the steps, is larger. */
    private static final double FINEST_TARGET = 1e-12;

    private static final int MOST_REFINEMENTS = 8;
    private static final int MOST_STALLS = 2;
    private static final double PROGRESS = 1.3;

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
        if (Projectable.obstacle(task).isPresent()) {
            return Refinement.bytes(task, Variation.atLeast(task), tolerance);
        }
        Plan plan = new Planner(task, Variation.atLeast(task)).plan(Math.max(tolerance, FINEST_TARGET), 0);
        Cost.require(
                plan.runs(),
                Cost.MOST_RUNS,
                "reduction.tolerance = " + Numbers.brief(tolerance) + " over " + task.box(),
                "narrow search.range, ask for a larger tolerance, or use fewer directions");
        return bytes(task, plan);
    }

    private static double bytes(Task task, Plan plan) {
        double snapshots = plan.snapshotsInWindow(task.dynamics().time().step());
        double kept = task.keepFields() ? plan.windowEnds().length : 0;
        return Cost.field(task) * ((1 + kept) * snapshots + 4 * plan.runs() + 20)
                + (task.box().corners().size() + 1) * Cost.traces(task);
    }

    @Override
    public Model build(Task task) {
        Audit audit = new Audit(task);
        if (Projectable.obstacle(task).isEmpty()) {
            try {
                return reduced(task, audit);
            } catch (ComputationException e) {
                task.monitor().note("no basis meets the tolerance, so full solves are interpolated");
            }
        }
        return Refinement.of(
                task, audit, Variation.of(task, audit.truth(task.box().upper())), tolerance);
    }

    private Model reduced(Task task, Audit audit) {
        AffineDecomposition pieces = AffineDecomposition.of(task);
        List<double[]> corners = task.box().corners();
        List<Traces> truths = audit.truths(corners, "solves to check against");
        Variation variation = Variation.of(task, truths.get(truths.size() - 1));
        Planner planner = new Planner(task, variation);
        double target = Math.max(tolerance, FINEST_TARGET);
        double best = Double.POSITIVE_INFINITY;
        int stalls = 0;
        for (int refinements = 0; ; refinements++) {
            Plan plan = planner.plan(target, refinements);
            requireRoom(task, plan, best);
            task.monitor()
                    .note("the basis takes " + Numbers.count((long) plan.runs(), "solve") + ", and its check "
                            + corners.size());
            Map<String, Object> choices =
                    plan.describe(reducer, task.dynamics().time().step());
            choices.put("refinements", refinements);
            ReducedModel model = new ReducedModel(
                    Provenance.of(task, plan.points(), choices),
                    pieces.affine(),
                    new WindowBases(task, plan).windows(pieces, reducer, Planner.cut(target)),
                    variation.smoothness(task.box(), INTERPOLATION_SHARE * tolerance));
            Audit.Verdict verdict = audit.examine(
                    model,
                    new Truncation(
                            model,
                            Lattice.extrema(
                                    task.box(), model.smoothness().lattice().counts())),
                    (1 - INTERPOLATION_SHARE) * tolerance);
            Model.Check check = verdict.worst();
            if (verdict.holds()) {
                return model.checked(check);
            }
            stalls = check.error() < best / PROGRESS ? 0 : stalls + 1;
            best = Math.min(best, check.error());
            if (stalls == MOST_STALLS || refinements == MOST_REFINEMENTS || target <= FINEST_TARGET) {
                throw Cost.outOfReach(tolerance, best, "and a finer basis no longer helps");
            }
            task.monitor()
                    .note("the check found an error of " + Numbers.brief(check.error(), 2)
                            + ", so the basis is refined");
            target /= Math.min(MOST_TIGHTENING, Math.max(LEAST_TIGHTENING, 2 * check.error() / (0.6 * tolerance)));
        }
    }

    private void requireRoom(Task task, Plan plan, double best) {
        double bytes = bytes(task, plan);
        if (plan.runs() <= Cost.MOST_RUNS && bytes <= Runtime.getRuntime().maxMemory()) {
            return;
        }
        String need = plan.runs() > Cost.MOST_RUNS
                ? Numbers.brief(plan.runs()) + " solves at once, and the limit is " + Cost.MOST_RUNS
                : "more memory: JAVA_OPTS=-Xmx" + (long) Math.ceil(1.6 * bytes / (1 << 30)) + "g would do";
        throw Double.isFinite(best)
                ? Cost.outOfReach(tolerance, best, "and a finer basis needs " + need)
                : new InputException("reduction.tolerance = " + Numbers.brief(tolerance) + " over " + task.box()
                        + " needs " + need + "; a narrower search.range or a larger tolerance needs less");
    }
}
