package org.mortl.internal.study.setup;

import java.util.Arrays;
import java.util.function.DoublePredicate;
import org.mortl.api.InputException;
import org.mortl.api.Medium;
import org.mortl.api.Monitor;
import org.mortl.api.Numbers;
import org.mortl.internal.core.Box;
import org.mortl.internal.core.Family;
import org.mortl.internal.core.assembly.Stability;
import org.mortl.internal.study.fields.FieldSizes;

/**
 * Which α a case can take: those whose θ is admissible, and stable at the case's time step.
 *
 * @param problem the equation
 * @param family θ(α)
 */
public record StepBounds(DiscreteProblem problem, Family family) {
    /** The default range ends where ‖α δθ‖ is this share of ‖θ₀‖. */
    private static final double DEFAULT_CHANGE = 0.2;

    /** The default range would still be admissible, and still stable, if it were this many times as long. */
    private static final double ADMISSIBLE_MARGIN = 2;

    private static final double STABLE_MARGIN = 1.25;
    private static final int MOST_CUTS = 40;
    private static final int BISECTIONS = 60;

    /** α with one entry for each of {@code count} directions. None, or a single 0, stands for all zeros. */
    public static double[] complete(double[] given, int count, String what) {
        if (given.length == 0 || (given.length == 1 && given[0] == 0)) {
            return new double[count];
        }
        if (given.length != count || !Arrays.stream(given).allMatch(Double::isFinite)) {
            throw new InputException(what + " is " + Numbers.brief(given) + "; expected "
                    + (count == 0
                            ? "0, since the case has no direction table"
                            : Numbers.count(count, "finite number") + ", one for each direction"));
        }
        return given.clone();
    }

    /** Refuses a box in which θ is inadmissible or the time step unstable; {@code what} names its source. */
    public void require(Box box, String what) {
        box.corners().forEach(corner -> requireAdmissible(corner, what));
        Stability.require(problem.dynamics(), family, box);
    }

    void requireAdmissible(double[] alpha, String what) {
        Medium medium = problem.medium();
        double[] theta = fields(family.at(alpha));
        double[] variables = medium.variables(theta);
        int[] faults = medium.faults(variables);
        if (faults.length > 0) {
            double[] found = at(theta, new int[] {faults[0]});
            throw new InputException(what + " reaches α = " + Numbers.brief(alpha) + ", where θ is "
                    + (found.length == 1 ? Numbers.brief(found[0]) : Numbers.brief(found)) + " at "
                    + Numbers.brief(problem.nodes().position(faults[0])) + " m; expected "
                    + medium.expected(variables, faults[0])
                    + ". The limit on that side is α = " + Numbers.brief(scaled(alpha, admissibleShare(alpha))));
        }
    }

    /** From 0 to a change of 20 % in each direction, cut back to stay well inside what is admissible and stable. */
    public Box defaultRange(Monitor monitor) {
        FieldSizes sizes = new FieldSizes(problem.medium());
        // A zero direction has no scale at all.
        double[] upper = family.directions().stream()
                .mapToDouble(direction -> sizes.step(DEFAULT_CHANGE, fields(family.theta()), fields(direction)))
                .map(end -> Double.isFinite(end) ? end : 1)
                .toArray();
        double share = fromZero(upper, ADMISSIBLE_MARGIN).corners().stream()
                .mapToDouble(this::admissibleShare)
                .min()
                .orElse(1);
        int cuts = 0;
        while (cuts < MOST_CUTS && !isStable(fromZero(upper, STABLE_MARGIN * share))) {
            share /= STABLE_MARGIN;
            cuts++;
        }
        if (share < 1) {
            monitor.note("the default search.range is cut back to " + fromZero(upper, share) + ", so that "
                    + (cuts > 0 ? "time.step_s stays stable" : "θ stays admissible"));
        }
        return fromZero(upper, share);
    }

    private boolean isStable(Box box) {
        return box.corners().stream().allMatch(alpha -> Stability.allows(problem.dynamics(), family.at(alpha)));
    }

    /** The largest share of α, up to all of it, that is admissible. The admissible θ form a convex set at each node. */
    private double admissibleShare(double[] alpha) {
        Medium medium = problem.medium();
        double[] end = fields(family.at(alpha));
        int[] faults = medium.faults(medium.variables(end));
        if (faults.length == 0) {
            return 1;
        }
        double[] from = at(fields(family.theta()), faults);
        double[] to = at(end, faults);
        DoublePredicate admitted = share -> {
            double[] theta = new double[from.length];
            Arrays.setAll(theta, k -> from[k] + share * (to[k] - from[k]));
            return medium.faults(medium.variables(theta)).length == 0;
        };
        double good = 0.5;
        while (good > 0 && !admitted.test(good)) {
            good /= 2;
        }
        double bad = 2 * good;
        for (int step = 0; step < BISECTIONS; step++) {
            double middle = (good + bad) / 2;
            if (admitted.test(middle)) {
                good = middle;
            } else {
                bad = middle;
            }
        }
        return good;
    }

    private double[] fields(double[] theta) {
        return Arrays.copyOf(theta, problem.fieldLength(theta));
    }

    /** The fields at some nodes only. */
    private double[] at(double[] fields, int[] nodes) {
        return problem.nodes().split(fields, problem.medium().size()).stream()
                .flatMapToDouble(field -> Arrays.stream(nodes).mapToDouble(node -> field[node]))
                .toArray();
    }

    private static Box fromZero(double[] upper, double share) {
        return new Box(new double[upper.length], scaled(upper, share));
    }

    private static double[] scaled(double[] alpha, double share) {
        return Arrays.stream(alpha).map(step -> step * share).toArray();
    }
}
