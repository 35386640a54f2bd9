package org.mortl.internal.study.setup;

import java.util.Arrays;
import org.mortl.api.InputException;
import org.mortl.api.Monitor;
import org.mortl.api.Quantity;
import org.mortl.internal.core.Box;
import org.mortl.internal.core.Family;
import org.mortl.internal.core.assembly.Stability;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.text.Numbers;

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
        double[] theta = family.at(alpha);
        Quantity quantity = problem.quantity();
        for (int node = 0; node < problem.fieldLength(theta); node++) {
            if (!quantity.admits(theta[node])) {
                throw new InputException(what + " reaches α = " + Numbers.brief(alpha) + ", where θ is "
                        + Numbers.brief(theta[node]) + " at "
                        + Numbers.brief(problem.nodes().position(node))
                        + " m, which stands for no " + (quantity.isPositive() ? "positive " : "finite ")
                        + quantity.name() + "; the limit on that side is α = "
                        + Numbers.brief(scaled(alpha, admissibleShare(alpha))));
            }
        }
    }

    /** From 0 to a change of 20 % in each direction, cut back to stay well inside what is admissible and stable. */
    public Box defaultRange(Monitor monitor) {
        double size = Vectors.norm(family.theta());
        // Where θ₀ is zero, as a logarithm can be, the change is 0.2 a node; a zero direction has no scale at all.
        double change = DEFAULT_CHANGE * (size > 0 ? size : Math.sqrt(family.theta().length));
        double[] upper = family.directions().stream()
                .mapToDouble(direction -> change / Vectors.norm(direction))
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

    /** The largest share of α, up to all of it, that is admissible. The admissible θ form an interval at each node. */
    private double admissibleShare(double[] alpha) {
        Quantity quantity = problem.quantity();
        double[] end = family.at(alpha);
        double share = 1;
        for (int node = 0; node < end.length; node++) {
            double from = family.theta()[node];
            if (!quantity.admits(from + share * (end[node] - from))) {
                double good = 0;
                for (int step = 0; step < BISECTIONS; step++) {
                    double middle = (good + share) / 2;
                    if (quantity.admits(from + middle * (end[node] - from))) {
                        good = middle;
                    } else {
                        share = middle;
                    }
                }
                share = good;
            }
        }
        return share;
    }

    private static Box fromZero(double[] upper, double share) {
        return new Box(new double[upper.length], scaled(upper, share));
    }

    private static double[] scaled(double[] alpha, double share) {
        return Arrays.stream(alpha).map(step -> step * share).toArray();
    }
}
