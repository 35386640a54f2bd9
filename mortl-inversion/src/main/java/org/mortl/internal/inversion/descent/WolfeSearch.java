package org.mortl.internal.inversion.descent;

import java.util.Arrays;
import java.util.Optional;

/** A step that meets the strong Wolfe conditions, by bracketing and cubic interpolation. Each trial is a gradient. */
final class WolfeSearch {
    private static final int MOST_TRIALS = 12;
    private static final double MOST_GROWTH = 8;
    private static final double LEAST_GROWTH = 1.5;

    /** A trial keeps this share of the bracket between itself and each end. */
    private static final double MARGIN = 0.1;

    private WolfeSearch() {}

    /** The step; if the trials run out, the lowest that descends; empty if none does. */
    static Optional<Ray.Step> search(Ray ray, double guess, double flatness) {
        double flat = -flatness * ray.slope(ray.start());
        Ray.Step best = new Ray.Step(0, ray.start());
        Optional<Ray.Step> beyond = Optional.empty();
        double wanted = guess;
        for (int trials = 0; trials < MOST_TRIALS; trials++) {
            double alpha = ray.allowed(wanted, best.alpha());
            double[] theta = ray.theta(alpha);
            if (Arrays.equals(theta, best.point().theta())) {
                break;
            }
            Ray.Step trial = ray.solve(alpha, theta);
            Ray.Step before = best;
            if (!ray.descends(trial) || trial.misfit() >= best.misfit()) {
                beyond = Optional.of(trial);
            } else {
                best = trial;
                double slope = ray.slope(trial.point());
                if (Math.abs(slope) <= flat || (alpha != wanted && slope < 0)) {
                    break;
                }
                if (slope * (alpha - before.alpha()) > 0) {
                    beyond = Optional.of(before);
                }
            }
            wanted = beyond.isPresent() ? between(ray, best, beyond.get()) : further(ray, before, best);
        }
        return Optional.of(best).filter(step -> step.alpha() > 0);
    }

    /** Where the slope would vanish if it kept changing as it has. */
    private static double further(Ray ray, Ray.Step before, Ray.Step last) {
        double slope = ray.slope(last.point());
        double bend = (slope - ray.slope(before.point())) / (last.alpha() - before.alpha());
        double growth = bend > 0 ? 1 - slope / bend / last.alpha() : MOST_GROWTH;
        return last.alpha() * Math.max(LEAST_GROWTH, Math.min(MOST_GROWTH, growth));
    }

    /** The minimum of the cubic through both values and slopes (Nocedal and Wright, equation 3.59). */
    private static double between(Ray ray, Ray.Step best, Ray.Step other) {
        double width = other.alpha() - best.alpha();
        double near = width * ray.slope(best.point());
        double far = width * ray.slope(other.point());
        double mixed = near + far - 3 * (other.misfit() - best.misfit());
        double root = Math.sqrt(mixed * mixed - near * far);
        double share = 1 - (far + root - mixed) / (far - near + 2 * root);
        return best.alpha() + width * (Double.isNaN(share) ? 0.5 : Math.max(MARGIN, Math.min(1 - MARGIN, share)));
    }
}
