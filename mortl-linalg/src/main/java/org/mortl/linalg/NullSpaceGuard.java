package org.mortl.linalg;

import org.mortl.api.ComputationException;
import org.mortl.api.InnerProduct;
import org.mortl.api.Monitor;

/**
 * Keeps out of a basis the vectors that a semi-definite product barely sees, such as nearly constant fields in the
 * stiffness product. Scaled to norm 1 they would be huge, and their products mostly rounding. It warns once.
 */
public final class NullSpaceGuard {
    /** What the user is told. */
    public static final String WARNING = "part of the snapshots is left out of the basis, because the inner product"
            + " gives it almost no norm, as the stiffness product does to a nearly constant field. The reduced model"
            + " may be inaccurate; reduction.inner_product = \"mass\" sees every field";

    /**
     * The product's noise is a worst case, and n roundings add up to about 1/(30 √n) of it. That must stay below 1e-10
     * of a squared norm.
     */
    private static final double LEAST_NORM_IN_NOISE = 1e10 / 30;

    /** A squared norm below this is made of numbers that underflow. */
    static final double UNDERFLOW = 1e-250;

    private final InnerProduct product;
    private final Monitor monitor;
    private boolean warned;

    /** A guard that warns {@code monitor}. */
    public NullSpaceGuard(InnerProduct product, Monitor monitor) {
        this.product = product;
        this.monitor = monitor;
    }

    /** A guard that tells nobody. */
    public static NullSpaceGuard silent(InnerProduct product) {
        return new NullSpaceGuard(product, Monitor.SILENT);
    }

    /** Whether a vector's squared norm stands clear of its rounding. One that is not finite fails the job. */
    public boolean admits(double[] vector, double squaredNorm) {
        if (!Double.isFinite(squaredNorm)) {
            throw new ComputationException("a snapshot is not finite, so no basis can be built");
        }
        double least = LEAST_NORM_IN_NOISE * product.noise(vector) / Math.sqrt(vector.length);
        if (squaredNorm <= least && least > UNDERFLOW && !warned) {
            warned = true;
            monitor.warn(WARNING);
        }
        return squaredNorm > Math.max(least, UNDERFLOW);
    }
}
