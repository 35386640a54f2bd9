package org.mortl.internal.core.planning;

import org.jspecify.annotations.Nullable;
import org.mortl.internal.core.Task;
import org.mortl.internal.core.accuracy.Audit;
import org.mortl.internal.core.assembly.Stability;
import org.mortl.internal.core.model.TimeScale;
import org.mortl.internal.core.model.Variation;

/**
 * A task and its tolerance, with what every route needs to know of them. The costly parts are found when first asked
 * for.
 */
public final class Request {
    /** No run takes fewer steps than this in a time scale. */
    private static final double FEWEST_STEPS = 32;

    private final Task task;
    private final double tolerance;
    private final Audit audit;
    private final Variation variation;
    private final double timeScale;
    private @Nullable Operations operations;
    private double longestStep;

    private Request(Task task, double tolerance, Audit audit, Variation variation) {
        this.task = task;
        this.tolerance = tolerance;
        this.audit = audit;
        this.variation = variation;
        timeScale = TimeScale.of(task);
    }

    /** Makes one full solve, the pilot, which shows when the traces' energy arrives and later serves as a check. */
    public static Request piloted(Task task, double tolerance) {
        Audit audit = new Audit(task);
        return new Request(
                task,
                tolerance,
                audit,
                Variation.of(task, audit.truth(task.box().upper())));
    }

    /** A hopeful guess that takes no solve, for judging sizes. */
    public static Request guessed(Task task, double tolerance) {
        Request request = new Request(task, tolerance, new Audit(task), Variation.atLeast(task));
        request.longestStep = Math.max(task.dynamics().time().step(), request.timeScale / FEWEST_STEPS);
        return request;
    }

    /** What is to be modelled. */
    public Task task() {
        return task;
    }

    /** The worst trace error allowed. */
    public double tolerance() {
        return tolerance;
    }

    /** The full solves so far, which all routes share. */
    public Audit audit() {
        return audit;
    }

    /** How much the traces vary. */
    public Variation variation() {
        return variation;
    }

    /** The time over which the solution changes. */
    public double timeScale() {
        return timeScale;
    }

    /** The model of cost. */
    public Operations operations() {
        if (operations == null) {
            operations = Operations.of(task);
        }
        return operations;
    }

    /** Operations in units of one full solve. */
    public double inSolves(double count) {
        return count / operations().solve(task.dynamics().steps());
    }

    /** The longest step up to {@code wanted} that is stable throughout the box; never shorter than the case's own. */
    public double stepWithin(double wanted) {
        double own = task.dynamics().time().step();
        double longest = timeScale / FEWEST_STEPS;
        if (Math.min(wanted, longest) <= own) {
            return own;
        }
        if (longestStep == 0) {
            longestStep = Math.max(own, Stability.safeStep(task.dynamics(), task.family(), task.box(), longest));
        }
        return Math.min(wanted, longestStep);
    }
}
