package org.mortl.internal.analysis.calibration;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.mortl.internal.analysis.calibration.Landscape.Place;

/**
 * How far one parameter can move, with the others fitted again, before the cost has risen by radius². Unlike a standard
 * error, this respects the ranges, and does not depend on the parameters' scales.
 *
 * @param least the cost of the best fit
 * @param guess the step to the upper end, were the model linear
 */
record Profile(Landscape landscape, int parameter, double least, double radius, double[] guess) {
    /** An end is found when the root of its rise is within this share of the radius. */
    private static final double CLOSE = 0.02;

    private static final int MOST_TRIES = 30;
    private static final double LONGEST_STRIDE = 4;
    private static final double SHORTEST = 1e-15;

    /** The end on one side, −1 or 1, of a point within the interval. */
    double[] end(Place start, int side) {
        double room = side > 0 ? 1 - start.shares()[parameter] : start.shares()[parameter];
        double first = Math.max(SHORTEST, guess[parameter]);
        double[] inner = start.shares();
        double[] slope = Arrays.stream(guess).map(step -> side * step / first).toArray();
        Place linear = landscape.at(moved(inner, slope, first, inner[parameter] + side * Math.min(first, room)));
        if (first < room && Math.abs(rise(linear) - 1) < CLOSE && !isOnBoundary(linear.shares())) {
            return linear.shares();
        }
        Marquardt descent = new Marquardt(landscape, CLOSE * CLOSE * radius * radius);
        double inside = 0;
        double insideRise = rise(start);
        double outside = Double.POSITIVE_INFINITY;
        double distance = Math.min(first, room);
        double[] outer = inner;
        for (int tries = 0; tries < MOST_TRIES && inside < room; tries++) {
            double share = distance == room ? (side + 1) / 2.0 : start.shares()[parameter] + side * distance;
            Place found = descent.from(
                    moved(inner, slope, distance - inside, share), parameter, least + radius * radius / 16);
            double rise = rise(found);
            if (Math.abs(rise - 1) < CLOSE || (rise > 1 && distance - inside < CLOSE * distance / 4)) {
                return found.shares();
            }
            double secant = inside + (distance - inside) * (1 - insideRise) / (rise - insideRise);
            if (rise < 1) {
                for (int k = 0; k < slope.length; k++) {
                    slope[k] = (found.shares()[k] - inner[k]) / Math.max(SHORTEST, distance - inside);
                }
                inner = found.shares();
                inside = distance;
                secant = rise > insideRise ? secant : outside;
                insideRise = rise;
            } else {
                outer = found.shares();
                outside = distance;
            }
            distance = Double.isFinite(outside)
                    ? within(secant, inside, outside)
                    : Math.min(room, Math.min(secant, LONGEST_STRIDE * inside));
        }
        return inside < room && Double.isFinite(outside) ? outer : inner;
    }

    /** Whether some parameter is at an end of its range. */
    static boolean isOnBoundary(double[] shares) {
        return Arrays.stream(shares).anyMatch(share -> share == 0 || share == 1);
    }

    /** The root of the cost's rise, in radii. It grows linearly with the distance if the model does. */
    double rise(Place place) {
        return Math.sqrt(Math.max(0, place.cost() - least)) / radius;
    }

    /** The secant's point, unless it hugs an end of the bracket, as it does where the profile has a corner. */
    private static double within(double secant, double inside, double outside) {
        double share = (secant - inside) / (outside - inside);
        return share > 0.1 && share < 0.98 ? secant : (inside + outside) / 2;
    }

    private double[] moved(double[] from, double[] slope, double distance, double own) {
        return IntStream.range(0, from.length)
                .mapToDouble(k -> Doubles.constrainToRange(k == parameter ? own : from[k] + distance * slope[k], 0, 1))
                .toArray();
    }
}
