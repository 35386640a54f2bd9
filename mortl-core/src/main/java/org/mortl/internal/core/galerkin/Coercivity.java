package org.mortl.internal.core.galerkin;

/**
 * A lower bound α(μ) on vᵀK(μ)v / vᵀXv, where X = Σ centre[q] Aᵩ. For any m, K = m X + Σ (cᵩ − m centre[q]) Aᵩ; and
 * with m the least ratio cᵩ / centre[q] among the semi-definite terms of X, none of those takes anything away. Terms on
 * u̇ have a centre of 0, and must only not be negative.
 *
 * @param centre each term's factor in X
 * @param least a bound from below on vᵀAᵩv / vᵀXv, which may be infinite
 * @param most the same from above
 */
public record Coercivity(double[] centre, double[] least, double[] most) {
    /** The bound; if it is not positive, nothing is proved at this point. */
    public double at(double[] factors) {
        double ratio = Double.POSITIVE_INFINITY;
        for (int q = 0; q < factors.length; q++) {
            ratio = isSemiDefinite(q) ? Math.min(ratio, factors[q] / centre[q]) : ratio;
        }
        double multiple = Double.isFinite(ratio) ? ratio : 1;
        double bound = multiple;
        for (int q = 0; q < factors.length; q++) {
            double rest = factors[q] - multiple * centre[q];
            bound += isSemiDefinite(q) || rest == 0 ? 0 : rest * (rest > 0 ? least[q] : most[q]);
        }
        return bound;
    }

    /** The largest ratio of a factor to its value in X, and at least 1. */
    public double stiffest(double[] factors) {
        double ratio = 1;
        for (int q = 0; q < factors.length; q++) {
            ratio = isSemiDefinite(q) ? Math.max(ratio, factors[q] / centre[q]) : ratio;
        }
        return ratio;
    }

    private boolean isSemiDefinite(int term) {
        return centre[term] != 0 && Double.isInfinite(centre[term] > 0 ? most[term] : least[term]);
    }
}
