package org.mortl.internal.inversion.descent;

import java.util.Optional;
import org.mortl.api.Monitor;
import org.mortl.internal.core.Box;
import org.mortl.internal.inversion.Minimum;
import org.mortl.internal.linalg.Vectors;
import org.mortl.internal.linalg.Workers;

/**
 * A step to the minimum of a reduced model of the misfit. That model needs a straight segment, so the far end is
 * clipped to the bounds first. The next gradient, which is needed anyway, confirms the descent with the true misfit.
 */
final class ReducedSearch {
    /** The segment's length, in guesses. */
    private static final double REACH = 3;

    private static final double SHRINK = 4;
    private static final int MOST_SEGMENTS = 4;
    private static final int POINTS = 200;
    private static final Box UNIT = new Box(new double[] {0}, new double[] {1});

    private ReducedSearch() {}

    /** The step; empty if even a short segment gives none that descends. */
    static Optional<Ray.Step> search(Ray ray, double guess) {
        double reach = REACH * guess;
        for (int segments = 0; segments < MOST_SEGMENTS; segments++) {
            reach = ray.allowed(reach, 0);
            Optional<Ray.Step> step = searchUpTo(ray, reach);
            if (step.isPresent()) {
                return step;
            }
            reach /= SHRINK;
        }
        return Optional.empty();
    }

    private static Optional<Ray.Step> searchUpTo(Ray ray, double reach) {
        double[] start = ray.start().theta();
        double[] change = Region.difference(ray.theta(reach), start);
        if (!(Vectors.dot(ray.start().fit().slope(), change) < 0)) {
            return Optional.empty();
        }
        return ray.objective()
                .along(ray.start(), change)
                .map(curve -> Minimum.of(
                                t -> curve.applyAsDouble(t[0]), UNIT, POINTS, 0, Workers.SERIAL, Monitor.SILENT)
                        .alpha()[0])
                .filter(share -> share > 0)
                .flatMap(share -> Optional.of(ray.region().move(start, share, change))
                        .filter(ray.objective()::allows)
                        .map(theta -> ray.solve(share * reach, theta)))
                .filter(ray::descends);
    }
}
