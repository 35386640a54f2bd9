package org.mortl.internal.inversion.descent;

import java.util.Optional;
import org.mortl.api.Monitor;
import org.mortl.internal.core.Box;
import org.mortl.internal.inversion.minimum.Minimum;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.linalg.threads.Workers;

/**
 * A step to the minimum of a reduced model of the misfit. That model needs a straight segment, so the far end is
 * clipped to the bounds first. The next gradient, which is needed anyway, confirms the descent with the true misfit.
 */
final class ReducedSearch {
    /** The first segment's length, in guesses. */
    private static final double REACH = 3;

    /** A segment that proves too short or too long changes by this factor, a few times at most. */
    private static final double FACTOR = 4;

    private static final int MOST_CHANGES = 3;
    private static final int POINTS = 200;
    private static final Box UNIT = new Box(new double[] {0}, new double[] {1});

    /** The segment that ends at α = reach, and the minimum on it. */
    private record Segment(double reach, double[] change, Minimum minimum) {
        double share() {
            return minimum.alpha()[0];
        }
    }

    private ReducedSearch() {}

    /** The step; empty if even a short segment gives none that descends. */
    static Optional<Ray.Step> search(Ray ray, double guess) {
        double reach = REACH * guess;
        Optional<Ray.Step> step = segment(ray, reach).flatMap(first -> confirm(ray, lengthen(ray, first)));
        for (int changes = 0; changes < MOST_CHANGES && step.isEmpty(); changes++) {
            reach /= FACTOR;
            step = segment(ray, reach).flatMap(shorter -> confirm(ray, shorter));
        }
        return step;
    }

    /** Goes further while the minimum lies at the far end. */
    private static Segment lengthen(Ray ray, Segment first) {
        Segment best = first;
        for (int changes = 0; changes < MOST_CHANGES && best.minimum().atRangeEnd() && best.share() > 0.5; changes++) {
            Optional<Segment> longer = segment(ray, FACTOR * best.reach());
            if (longer.isEmpty()
                    || longer.get().minimum().misfit() >= best.minimum().misfit()) {
                break;
            }
            best = longer.get();
        }
        return best;
    }

    private static Optional<Segment> segment(Ray ray, double wanted) {
        double reach = ray.allowed(wanted, 0);
        double[] change = Region.difference(ray.theta(reach), ray.start().theta());
        if (!(Vectors.dot(ray.start().fit().slope(), change) < 0)) {
            return Optional.empty();
        }
        return ray.objective()
                .along(ray.start(), change)
                .map(curve ->
                        Minimum.of(t -> curve.applyAsDouble(t[0]), UNIT, POINTS, 0, Workers.SERIAL, Monitor.SILENT))
                .map(minimum -> new Segment(reach, change, minimum));
    }

    private static Optional<Ray.Step> confirm(Ray ray, Segment segment) {
        double[] theta = ray.region().move(ray.start().theta(), segment.share(), segment.change());
        return segment.share() > 0 && ray.objective().allows(theta)
                ? Optional.of(ray.solve(segment.share() * segment.reach(), theta))
                        .filter(ray::descends)
                : Optional.empty();
    }
}
