package org.mortl.internal.core.taylor;

import java.util.Map;
import java.util.Optional;
import org.mortl.api.BasisReducer;
import org.mortl.api.ComputationException;
import org.mortl.api.InputException;
import org.mortl.api.Numbers;
import org.mortl.internal.core.Dynamics;
import org.mortl.internal.core.Task;
import org.mortl.internal.core.accuracy.Audit;
import org.mortl.internal.core.interpolation.PlainRoute;
import org.mortl.internal.core.model.Cost;
import org.mortl.internal.core.model.Provenance;
import org.mortl.internal.core.model.Surrogate;
import org.mortl.internal.core.planning.Operations;
import org.mortl.internal.core.planning.Request;
import org.mortl.internal.core.planning.Route;
import org.mortl.internal.core.reduced.AffineDecomposition;
import org.mortl.internal.core.reduced.Projectable;
import org.mortl.internal.core.reduced.ReducedModel;
import org.mortl.internal.core.reduced.Truncation;

/**
 * The reduced model to a tolerance: design, build, and check against full solves that the basis has not seen. The
 * expansion points are placed so that the error peaks at the box's corners, which are always checked. A check that
 * fails lowers the target.
 */
final class BasisRoute implements Route {
    /**
     * The shares of the tolerance that the design aims at, and that a search's interpolation between reduced solves may
     * take.
     */
    private static final double AIM = 0.5;

    private static final double INTERPOLATION_SHARE = 0.2;

    /** The target is lowered by twice the factor that was missed, within these bounds. */
    private static final double LEAST_TIGHTENING = 3;

    private static final double MOST_TIGHTENING = 100;

    /** No design does better than one for this target: rounding, summed over the steps, is larger. */
    private static final double FINEST_TARGET = 1e-12;

    /** The route closes after so many attempts that did not lower the error by the factor. */
    private static final int MOST_STALLS = 2;

    private static final double PROGRESS = 1.3;

    private static final int MOST_DIRECTIONS = 8;

    /**
     * The mean cost over that of one attempt. A design that fails its check is lost, which interpolation's solves never
     * are.
     */
    private static final double RETRIES = 1.4;

    /** A step of a derivative costs this many of the solution's, for its coupling to the lower ones. */
    private static final double COUPLED = 1.5;

    private final Request request;
    private final Task task;
    private final BasisReducer reducer;
    private final Surrogate.Smoothness smoothness;

    private double target;
    private double best = Double.POSITIVE_INFINITY;
    private int stalls;
    private int refinements;
    private int runs;
    private Optional<Design> design = Optional.empty();
    private Forecast forecast;

    BasisRoute(Request request, BasisReducer reducer) {
        this.request = request;
        this.reducer = reducer;
        task = request.task();
        smoothness = request.variation().smoothness(task.box(), INTERPOLATION_SHARE * request.tolerance());

        target = AIM * request.tolerance();
        forecast = Projectable.obstacle(task).map(Forecast::closed).orElseGet(this::plan);
    }

    @Override
    public String name() {
        return "basis";
    }

    @Override
    public Forecast forecast() {
        return forecast;
    }

    private Forecast plan() {
        if (task.box().freeAxes().length > MOST_DIRECTIONS) {
            return Forecast.closed("the box has too many corners to check");
        }
        if (target < FINEST_TARGET) {
            return Forecast.closed("rounding is too large for the tolerance");
        }
        double sampled = new PlainRoute(request).forecast().solves();
        int candidates =
                Truncation.candidates(task.box(), smoothness.lattice().counts()).size();
        Design cheapest = new Designer(request).cheapest(target, trial -> operations(trial, candidates, sampled));
        if (cheapest.runs() > Cost.MOST_RUNS) {
            return Forecast.closed("it would take " + Numbers.brief(cheapest.runs()) + " runs at once");
        }
        double bytes = bytes(cheapest.plan(task));
        if (bytes > Cost.memory()) {
            return Forecast.closed("it would take " + Numbers.brief(bytes / (1 << 30), 2) + " GB of memory");
        }
        design = Optional.of(cheapest);
        return Forecast.of(
                task.box().corners().size() + RETRIES * request.inSolves(operations(cheapest, candidates, sampled)),
                bytes);
    }

    /** The snapshot runs, the windows, and the reduced solves of the check and of a search, each at so many α. */
    private double operations(Design trial, int candidates, double sampled) {
        Operations counts = request.operations();
        Dynamics dynamics = task.dynamics();
        double steps = dynamics.steps() * dynamics.time().step() / trial.step();
        double stepping = counts.step() * steps * (trial.pointCount() + COUPLED * (trial.runs() - trial.pointCount()));
        double snapshots = trial.snapshots(dynamics);
        double size = Math.min(snapshots, counts.unknowns());
        boolean formed = task.keepFields() || trial.cut() < WindowBases.finestGramCut(snapshots);
        double receivers = task.shot().receivers().size();
        double checking = 2.0 * candidates * counts.reducedSolve(size, trial.windows(), dynamics.steps(), 0);
        double searching = sampled
                * (counts.reducedSolve(size, trial.windows(), dynamics.steps(), receivers) + counts.recording());
        return trial.pointCount() * counts.setUp()
                + stepping
                + trial.windows() * counts.window(snapshots, formed)
                + checking
                + searching;
    }

    /**
     * One window's snapshots, the runs, the bases if they are kept, every window's reduced matrices, and the checks.
     */
    private double bytes(Plan plan) {
        double snapshots = plan.snapshotsInWindow(task.dynamics().time().step());
        double size = Math.min(snapshots, request.operations().unknowns());
        int windows = plan.windowEnds().length;
        double small = request.operations().pieces() * (2 * windows * size * size + 10 * snapshots * snapshots);
        return Cost.field(task) * (snapshots + (task.keepFields() ? windows : 1) * size + 4 * plan.runs() + 20)
                + Double.BYTES * small
                + (task.box().corners().size() + 1) * Cost.traces(task);
    }

    @Override
    public Optional<Surrogate> attempt(Map<String, Object> why) {
        Audit audit = request.audit();
        audit.truths(task.box().corners(), "solves to check against");
        Audit.Verdict verdict;
        ReducedModel model;
        try {
            model = build(design.orElseThrow());
            verdict = audit.examine(model, new Truncation(model), (1 - INTERPOLATION_SHARE) * request.tolerance());
        } catch (ComputationException | InputException e) {
            // A projection may be unstable or singular where the equation is not.
            forecast = Forecast.closed("its reduced equation could not be solved");
            return Optional.empty();
        }
        double error = verdict.worst().error();
        if (verdict.holds()) {
            return Optional.of(model.with(model.provenance()
                    .checked(verdict.worst())
                    .choosing(Map.of(Cost.SOLVES, runs + audit.solves()))
                    .choosing(why)));
        }
        task.monitor().note("the check found an error of " + Numbers.brief(error, 2) + " in the basis");
        stalls = error < best / PROGRESS ? 0 : stalls + 1;
        best = Math.min(best, error);
        refinements++;
        target /= Math.min(MOST_TIGHTENING, Math.max(LEAST_TIGHTENING, 2 * error / (AIM * request.tolerance())));
        forecast = stalls < MOST_STALLS && Double.isFinite(error)
                ? plan()
                : Forecast.closed("its error stayed at " + Numbers.brief(best, 2));
        return Optional.empty();
    }

    private ReducedModel build(Design chosen) {
        Plan plan = chosen.plan(task);
        runs += (int) plan.runs();
        task.monitor()
                .note("the basis takes " + Numbers.count((long) plan.runs(), "solve") + ", and its check "
                        + task.box().corners().size());
        Map<String, Object> choices =
                plan.describe(reducer, task.dynamics().time().step());
        choices.put("expected_error", chosen.error());
        choices.put("refinements", refinements);
        AffineDecomposition pieces = AffineDecomposition.of(task);
        return new ReducedModel(
                Provenance.of(task, plan.points(), choices),
                pieces.affine(),
                new WindowBases(task, plan).windows(pieces, reducer, chosen.cut()),
                smoothness);
    }
}
