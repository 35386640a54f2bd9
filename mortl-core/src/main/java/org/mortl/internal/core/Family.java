package org.mortl.internal.core;

import java.io.Serializable;
import java.util.List;
import org.mortl.internal.linalg.kernels.Vectors;

/**
 * The parameters θ(α) = θ₀ + Σₖ αₖ δθₖ.
 *
 * @param theta θ₀ at the nodes
 * @param directions each δθₖ; there may be none
 */
public record Family(double[] theta, List<double[]> directions) implements Serializable {
    /** θ(α) at every node. */
    public double[] at(double[] alpha) {
        if (alpha.length != directions.size()) {
            throw new IllegalArgumentException(alpha.length + " steps for " + directions.size() + " directions");
        }
        if (Vectors.largest(alpha) == 0) {
            return theta;
        }
        double[] moved = theta.clone();
        for (int k = 0; k < alpha.length; k++) {
            Vectors.addScaled(alpha[k], directions.get(k), moved);
        }
        return moved;
    }

    /** θ(α) at one node. */
    public double at(double[] alpha, int node) {
        double value = theta[node];
        for (int k = 0; k < alpha.length; k++) {
            value += alpha[k] * directions.get(k)[node];
        }
        return value;
    }
}
