package org.mortl.internal.inversion;

import java.util.List;
import org.mortl.internal.linalg.kernels.Vectors;

/**
 * A misfit and its derivative.
 *
 * @param misfit J
 * @param slope dJ/dθ at each node
 */
public record Gradient(double misfit, double[] slope) {
    /** The sum over shots, in their order, so that it does not depend on where they ran. */
    public static Gradient sum(List<Gradient> shots) {
        double misfit = 0;
        double[] slope = new double[shots.get(0).slope().length];
        for (Gradient shot : shots) {
            misfit += shot.misfit();
            Vectors.addScaled(1, shot.slope(), slope);
        }
        return new Gradient(misfit, slope);
    }
}
