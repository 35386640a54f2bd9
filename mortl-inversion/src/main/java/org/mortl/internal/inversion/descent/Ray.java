package org.mortl.internal.inversion.descent;

import org.mortl.internal.linalg.kernels.Vectors;

/**
 * The path along which a step is sought: straight on from a point, each node stopping at its bounds.
 *
 * @param objective the misfit
 * @param region the bounds
 * @param start α = 0
 * @param direction dθ/dα there
 */
record Ray(Objective objective, Region region, Point start, double[] direction) {
    private static final int MOST_HALVINGS = 60;

    /** A step that was taken. */
    record Step(double alpha, Point point) {
        double misfit() {
            return point.fit().misfit();
        }
    }

    double[] theta(double alpha) {
        return region.move(start.theta(), alpha, direction);
    }

    /** dJ/dα at a point of the path, going on. */
    double slope(Point point) {
        return Vectors.dot(point.fit().slope(), region.inward(point.theta(), direction));
    }

    /** α, or as much nearer to {@code safe} as it takes to be stable. */
    double allowed(double alpha, double safe) {
        double trial = alpha;
        for (int halvings = 0; halvings < MOST_HALVINGS; halvings++) {
            if (objective.allows(theta(trial))) {
                return trial;
            }
            trial = (trial + safe) / 2;
        }
        return safe;
    }

    Step solve(double alpha, double[] theta) {
        return new Step(alpha, new Point(theta, objective.at(theta)));
    }

    /** Armijo's condition, for the change that the bounds let through. */
    boolean descends(Step step) {
        double promised =
                Vectors.dot(start.fit().slope(), Region.difference(step.point().theta(), start.theta()));
        return step.misfit() < start.fit().misfit() + 1e-4 * Math.min(0, promised);
    }
}
