package org.mortl.internal.core.greedy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.mortl.api.ComputationException;
import org.mortl.api.Numbers;

/** Counts what a build has spent, tells the user how far it is, and gives up when the tolerance is out of reach. */
final class Tally {
    /** Beyond this a point of the model costs about what a full solve does. */
    static final int MOST_VECTORS = 700;

    private static final int MOST_POINTS = 500;

    /** The error of a model is the largest that so many points in a row have shown. */
    private static final int RECENT = 3;

    /** Below this an error that stops falling has met rounding; above it, it may not have begun to fall. */
    private static final double SMALL = 1e-8;

    private static final int PATIENCE = 12;

    private final Goal goal;
    private final List<Double> errors = new ArrayList<>();
    private int factorizations;
    private double best = Double.POSITIVE_INFINITY;
    private double lastHalved = Double.POSITIVE_INFINITY;
    private int pointsSinceHalved;
    private int sizeWhenHalved;

    Tally(Goal goal) {
        this.goal = goal;
    }

    void addFactorizations(int count) {
        factorizations += count;
    }

    int factorizations() {
        return factorizations;
    }

    int points() {
        return errors.size();
    }

    /** The largest of the last few errors; infinite until there are so many. */
    double recent(int count) {
        return errors.size() < count
                ? Double.POSITIVE_INFINITY
                : Collections.max(errors.subList(errors.size() - count, errors.size()));
    }

    /**
     * Takes the true error that a model had at the point where it seemed worst, and its size after learning from it.
     */
    void record(double error, int size, int mostVectors) {
        errors.add(Double.isNaN(error) ? Double.POSITIVE_INFINITY : error);
        best = Math.min(best, recent(RECENT));
        goal.monitor()
                .progress(
                        "building the model",
                        Math.max(0, Math.min(0.99, Math.log(best) / Math.log(goal.tolerance() / 10))));
        pointsSinceHalved++;
        if (best <= lastHalved / 2 || best <= goal.tolerance() / 10) {
            lastHalved = best;
            pointsSinceHalved = 0;
            sizeWhenHalved = size;
        }
        boolean stalled = pointsSinceHalved > PATIENCE
                && (best < SMALL || size == sizeWhenHalved || size > sizeWhenHalved + MOST_VECTORS / 2);
        if (stalled || size > mostVectors || errors.size() >= MOST_POINTS) {
            throw outOfReach(
                    Math.min(best, Collections.max(errors)),
                    "with " + size + " vectors from " + Numbers.count(errors.size(), "point")
                            + (size > mostVectors && mostVectors < MOST_VECTORS
                                    ? ", all that the heap holds (see JAVA_OPTS=-Xmx)"
                                    : ""));
        }
    }

    ComputationException outOfReach(double reached, String effort) {
        return new ComputationException("reduction.tolerance = " + Numbers.brief(goal.tolerance())
                + " is out of reach: the best trace error reached was " + Numbers.brief(reached, 2)
                + (reached <= goal.tolerance() ? ", too near it to vouch for the whole box, " : ", ") + effort
                + ". Ask for a larger tolerance, or narrow the ranges of the parameters");
    }
}
