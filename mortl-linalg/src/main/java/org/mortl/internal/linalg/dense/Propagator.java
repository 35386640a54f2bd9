package org.mortl.internal.linalg.dense;

import org.mortl.internal.linalg.kernels.Aligned;

/** A dense matrix laid out for many products with single vectors: the step of a reduced model. */
public sealed interface Propagator permits Panels, SymmetricPanels {
    /** How far past their ends a product may read its input, and write its output. */
    int OVERHANG = 2 * Aligned.LINE;

    /**
     * Writes the product with x[from…] to out[to…]. Turning the direction at each call lets a matrix larger than the
     * cache begin with the part that is still in it.
     */
    void multiply(double[] x, int from, double[] out, int to, boolean backwards);
}
