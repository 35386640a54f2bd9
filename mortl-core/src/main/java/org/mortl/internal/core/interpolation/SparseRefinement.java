package org.mortl.internal.core.interpolation;

import java.util.List;
import java.util.stream.Stream;
import org.mortl.internal.core.Box;
import org.mortl.internal.core.Task;
import org.mortl.internal.core.accuracy.Audit;
import org.mortl.internal.core.accuracy.Surpluses;
import org.mortl.internal.core.model.Cost;
import org.mortl.internal.core.model.Model;
import org.mortl.internal.core.model.Variation;

/**
 * Interpolation to a tolerance in several directions, on a sparse grid. The grid grows by its own estimate of the
 * error, and a check that fails lowers what the estimate must reach.
 */
final class SparseRefinement {
    /** The estimate first aims at this share of the tolerance. */
    private static final double AIM = 0.4;

    /** The error has many peaks here, and the checks see few of them. */
    private static final double DOUBT = 1.3;

    /** An error of more than this many times the estimate comes from terms that the estimate does not see. */
    private static final double BLIND = 30;

    /** The most failed checks within which the error must halve. */
    private static final int PATIENCE = 5;

    private SparseRefinement() {}

    /** The points and checks that should meet a tolerance. */
    static double firstGuess(Box box, Variation variation, double tolerance) {
        return variation.termsAbove(AIM * tolerance, Cost.MOST_SOLVES)
                + checks(box).size();
    }

    /** The interpolant that meets the tolerance at every α, or a failure. */
    static Interpolant of(Task task, Audit audit, double tolerance) {
        Box box = task.box();
        int most = (int) Math.min(Cost.MOST_SOLVES, Cost.memory() / Cost.traces(task));
        Surpluses surpluses = new Surpluses(box, new Sketches(task, audit)::at);
        audit.truths(checks(box), "solves to check against");
        double aim = AIM * tolerance;
        double best = Double.POSITIVE_INFINITY;
        int failures = 0;
        while (true) {
            boolean grown = surpluses.growTo(aim, most);
            Interpolant model = Interpolant.through(surpluses.grid(), task, audit);
            Audit.Verdict verdict = audit.examine(model, surpluses, tolerance / DOUBT);
            Model.Check worst = verdict.worst();
            if (verdict.holds()) {
                return model.checked(worst);
            }
            failures = worst.error() < best / 2 ? 0 : failures + 1;
            best = Math.min(best, worst.error());
            if (!grown || failures == PATIENCE) {
                throw Cost.outOfReach(tolerance, best, "from " + audit.solves() + " full solves");
            }
            double estimate = surpluses.at(worst.alpha());
            if (worst.error() > BLIND * estimate) {
                surpluses.widen();
            } else {
                aim = Math.min(aim / 2, AIM * tolerance * estimate / worst.error());
            }
        }
    }

    /** The terms that are left out add up most at the corners. Two more checks lie at random. */
    private static List<double[]> checks(Box box) {
        return Stream.concat(Surpluses.corners(box).stream(), Surpluses.scattered(box, 2).stream())
                .toList();
    }
}
