package org.mortl.internal.analysis.calibration;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.mortl.internal.analysis.calibration.Landscape.Place;
import org.mortl.internal.core.ParameterBox.Parameter;

/**
 * Each parameter's interval. The model has been corrected at the best fit, so it errs less there than elsewhere.
 * Whether a parameter is determined is a question about the whole box, and is asked with the larger error.
 *
 * @param others the minima that all starts found
 * @param nearError the norm of the model's error in the residual, around the best fit
 * @param farError the same, anywhere
 */
record Confidence(
        Landscape landscape,
        Place best,
        List<Place> others,
        Linearisation linear,
        Noise noise,
        double nearError,
        double farError) {
    /** Within this share of its range a parameter is determined beyond doubt. */
    private static final double NARROW = 0.02;

    /** A valley that runs from one face of the box to another is flat if it spans this share of a range. */
    private static final double WIDE = 0.25;

    /** In ranges, the length of an axis that has no end. */
    private static final double ENDLESS = 1e6;

    Estimate of(int k) {
        Ellipsoid ellipsoid = Ellipsoid.of(linear);
        double chance = noise.along(linear.columns(), ellipsoid.farthest(k, noise.sigma() + nearError, 1));
        Profile near = profile(ellipsoid, k, chance + nearError);
        Profile far = farError - nearError < NARROW * near.radius() ? near : profile(ellipsoid, k, chance + farError);
        double unbounded = ellipsoid.farthest(k, far.radius(), ENDLESS)[k];
        List<Place> rivals = others.stream()
                .filter(other -> far.rise(other) < 1 && Math.abs(other.shares()[k] - best.shares()[k]) > NARROW)
                .sorted(Comparator.comparingDouble(other -> other.shares()[k]))
                .toList();
        if (unbounded > NARROW || !rivals.isEmpty()) {
            double[] low = far.end(best, -1);
            double[] high = far.end(best, 1);
            boolean flat = unbounded > 0.5
                    ? Profile.isOnBoundary(low) || Profile.isOnBoundary(high)
                    : high[k] - low[k] > WIDE && reachesFace(low, high) && reachesFace(high, low);
            boolean below = !rivals.isEmpty() && rivals.get(0).shares()[k] < low[k] - NARROW;
            boolean above = !rivals.isEmpty() && rivals.get(rivals.size() - 1).shares()[k] > high[k] + NARROW;
            if (flat || below || above || far.radius() == near.radius()) {
                return estimate(
                        k,
                        below ? far.end(rivals.get(0), -1) : low,
                        above ? far.end(rivals.get(rivals.size() - 1), 1) : high,
                        !(flat || below || above));
            }
        }
        return estimate(k, near.end(best, -1), near.end(best, 1), true);
    }

    private Profile profile(Ellipsoid ellipsoid, int k, double radius) {
        return new Profile(landscape, k, best.cost(), radius, ellipsoid.farthest(k, radius, 1));
    }

    /** Whether one end lies on a face of the box that the other does not. */
    private static boolean reachesFace(double[] end, double[] other) {
        return IntStream.range(0, end.length).anyMatch(k -> (end[k] == 0 || end[k] == 1) && other[k] != end[k]);
    }

    private Estimate estimate(int k, double[] low, double[] high, boolean determined) {
        Parameter parameter = landscape.model().parameters().parameters().get(k);
        return new Estimate(parameter.at(best.shares()[k]), parameter.at(low[k]), parameter.at(high[k]), determined);
    }
}
