package org.mortl.internal.inversion.descent;

import java.util.Optional;

/**
 * One iteration of a bounded minimisation. It keeps no state, so a run can go on from any saved {@link Iterate}.
 *
 * @param region the bounds and the preconditioner
 * @param optimizer makes the direction
 * @param reduced whether the step comes from a reduced model, and not from Wolfe's conditions
 * @param firstChange the largest relative change of any node in the very first trial
 */
public record Descent(Region region, Optimizer optimizer, boolean reduced, double firstChange) {
    /** Whether no node that is free to move has a slope, or the misfit is mere rounding. */
    public boolean isStationary(Objective objective, Point point) {
        return point.fit().misfit() <= objective.noise()
                || !(ray(objective, Iterate.at(point)).slope(point) < 0);
    }

    /** A model of lower misfit. If the optimizer's memory misleads it is dropped; empty if that fails too. */
    public Optional<Iterate> advance(Objective objective, Iterate from) {
        Optional<Iterate> next = step(objective, from);
        return next.isPresent() || from.gain() == 0 ? next : step(objective, Iterate.at(from.point()));
    }

    /** The largest relative change of any node between two models. */
    public double change(Point from, Point to) {
        return region.size(Region.difference(to.theta(), from.theta()));
    }

    private Optional<Iterate> step(Objective objective, Iterate from) {
        Ray ray = ray(objective, from);
        double fall = -ray.slope(from.point());
        if (!(fall > 0)) {
            return Optional.empty();
        }
        // A parabola with this slope that stays above zero has its minimum no further out.
        double guess = Math.min(guess(from, ray, fall), 2 * from.point().fit().misfit() / fall);
        return (reduced ? ReducedSearch.search(ray, guess) : WolfeSearch.search(ray, guess, optimizer.flatness()))
                .map(step -> new Iterate(
                        step.point(),
                        optimizer.remember(from.memory(), from.point(), ray.direction(), step.point()),
                        step.alpha() * fall));
    }

    private double guess(Iterate from, Ray ray, double fall) {
        if (from.gain() == 0) {
            return firstChange / region.size(ray.direction());
        }
        return optimizer == Optimizer.LBFGS && !from.memory().isEmpty() ? 1 : from.gain() / fall;
    }

    private Ray ray(Objective objective, Iterate from) {
        Point point = from.point();
        double[] direction = optimizer.direction(point.fit().slope(), region.metric(point), from.memory());
        return new Ray(objective, region, point, region.inward(point.theta(), direction));
    }
}
