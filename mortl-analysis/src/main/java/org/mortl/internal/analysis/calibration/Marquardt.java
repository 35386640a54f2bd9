package org.mortl.internal.analysis.calibration;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.mortl.internal.analysis.calibration.Landscape.Place;

/**
 * Levenberg and Marquardt's descent within the unit box. The damping is a multiple of the cost, which keeps the
 * convergence quadratic on exact data even where some parameters are undetermined (Yamashita and Fukushima, 2001).
 *
 * @param enough a fall of the cost that is not worth a step
 */
record Marquardt(Landscape landscape, double enough) {
    private static final int MOST_STEPS = 100;
    private static final int MOST_TRIES = 14;
    private static final double LEAST_DAMPING = 1e-8;

    /** A fall by this share of the cost moves a fit to a million data by 3 % of its standard error. */
    private static final double SETTLED = 1e-9;

    /** The minimum below a start. */
    Place from(double[] start) {
        return from(start, -1, 0);
    }

    /** The same while one parameter stays, and only until the cost is down to a goal. */
    Place from(double[] start, int fixed, double goal) {
        Place here = landscape.at(start);
        double damping = 1;
        boolean movable = start.length > (fixed < 0 ? 0 : 1) && Double.isFinite(here.cost());
        for (int count = 0; movable && count < MOST_STEPS && here.cost() > Math.max(goal, enough); count++) {
            double[] shares = here.shares();
            double[] lower = new double[shares.length];
            double[] upper = new double[shares.length];
            Arrays.setAll(lower, k -> k == fixed ? 0 : -shares[k]);
            Arrays.setAll(upper, k -> k == fixed ? 0 : 1 - shares[k]);
            Linearisation linear = landscape.linearised(shares);
            double negligible = enough + SETTLED * here.cost();
            if (linear.gain(linear.step(LEAST_DAMPING * here.cost(), lower, upper)) <= negligible) {
                break;
            }
            Place next = here;
            for (int tries = 0; tries < MOST_TRIES && next.cost() >= here.cost(); tries++) {
                double[] step = linear.step(damping * here.cost(), lower, upper);
                next = landscape.at(moved(shares, step, upper));
                double kept = (here.cost() - next.cost()) / linear.gain(step);
                damping = Math.max(LEAST_DAMPING, damping * (kept > 0.75 ? 0.1 : kept > 0.25 ? 1 : 5));
            }
            movable = next.cost() < here.cost();
            here = movable ? next : here;
        }
        return here;
    }

    private static double[] moved(double[] shares, double[] step, double[] upper) {
        return IntStream.range(0, shares.length)
                .mapToDouble(k -> step[k] > 0 && step[k] == upper[k] ? 1 : shares[k] + step[k])
                .toArray();
    }
}
