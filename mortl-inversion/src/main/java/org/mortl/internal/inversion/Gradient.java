package org.mortl.internal.inversion;

import java.util.List;
import org.mortl.internal.linalg.kernels.Vectors;

/**
 * The misfit of all shots and its derivative.
 *
 * @param agreement each shot's wavelet and J
 * @param slope dJ/dθ at each node
 */
public record Gradient(Agreement agreement, double[] slope) {
    /** The sum over shots, in their order, so that it does not depend on where they ran. */
    public static Gradient sum(List<Match> matches, List<Fit> shots) {
        double[] slope = new double[shots.get(0).slope().length];
        shots.forEach(shot -> Vectors.addScaled(1, shot.slope(), slope));
        return new Gradient(
                new Agreement(matches, shots.stream().mapToDouble(Fit::misfit).toArray()), slope);
    }

    /** J. */
    public double misfit() {
        return agreement.misfit();
    }
}
