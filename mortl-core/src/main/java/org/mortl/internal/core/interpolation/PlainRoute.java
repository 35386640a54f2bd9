package org.mortl.internal.core.interpolation;

import java.util.Map;
import java.util.Optional;
import org.mortl.api.Numbers;
import org.mortl.internal.core.Lattice;
import org.mortl.internal.core.Task;
import org.mortl.internal.core.accuracy.Audit;
import org.mortl.internal.core.model.Cost;
import org.mortl.internal.core.model.Model;
import org.mortl.internal.core.model.Surrogate;
import org.mortl.internal.core.planning.Request;
import org.mortl.internal.core.planning.Route;

/**
 * Interpolation of full solves. It serves any equation.
 *
 * @param request what is asked for
 */
public record PlainRoute(Request request) implements Route {
    private static final int FIELDS_IN_SOLVE = 10;

    @Override
    public String name() {
        return "interpolation";
    }

    @Override
    public Forecast forecast() {
        double solves = solves(request.tolerance());
        return Forecast.of(solves, bytes(solves));
    }

    /** Refuses a first guess of too many solves. */
    public void requireAffordable() {
        Cost.require(
                forecast().solves(),
                Cost.MOST_SOLVES,
                "interpolation over " + request.task().box(),
                "narrow search.range, or use fewer directions");
    }

    @Override
    public Optional<Surrogate> attempt(Map<String, Object> why) {
        requireAffordable();
        Cost.requireMemory(
                forecast().bytes(), request.tolerance(), request.task().box());
        request.task()
                .monitor()
                .note("interpolation takes about "
                        + Numbers.count((long) forecast().solves(), "full solve") + ", checks included");
        Interpolant model = refine(request.audit(), request.tolerance());
        return Optional.of(
                model.choosing(Map.of(Cost.SOLVES, request.audit().solves())).choosing(why));
    }

    /** The solves that should meet a tolerance, with the check. */
    double solves(double tolerance) {
        int[] axes = request.task().box().freeAxes();
        return switch (axes.length) {
            case 0 -> 1;
            case 1 -> LineRefinement.firstGuess(request.variation(), axes[0], tolerance) + 1;
            default -> SparseRefinement.firstGuess(request.task().box(), request.variation(), tolerance);
        };
    }

    double bytes(double solves) {
        Task task = request.task();
        return (solves + 2) * Cost.traces(task)
                + FIELDS_IN_SOLVE
                        * Cost.field(task)
                        * (task.keepFields() ? solves + 2 : task.workers().threads());
    }

    /** The polynomial that meets a tolerance against the audit's solves at every α, or a failure. */
    Interpolant refine(Audit audit, double tolerance) {
        Task task = request.task();
        return switch (task.box().freeAxes().length) {
            case 0 ->
                Interpolant.through(Lattice.even(task.box(), 1), task, audit)
                        .checked(new Model.Check(0, task.box().upper()));
            case 1 -> LineRefinement.of(task, audit, request.variation(), tolerance);
            default -> SparseRefinement.of(task, audit, tolerance);
        };
    }
}
