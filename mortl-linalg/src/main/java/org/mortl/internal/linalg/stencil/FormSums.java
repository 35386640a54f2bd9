package org.mortl.internal.linalg.stencil;

import org.mortl.internal.linalg.sparse.Matrix;

/**
 * Sums the derivatives of some forms in their coefficients over many pairs of fields, as an adjoint run needs them. It
 * reads the fields as a recurrence lays them out, and all forms share one pass over them.
 */
public interface FormSums {
    /**
     * Takes a form on, if it can.
     *
     * @param unit the form's matrix for a coefficient of 1
     * @param nodal gains {@code factor} times the form's sum, at the {@link #finish}
     */
    boolean take(Matrix unit, double factor, double[] nodal);

    /** Adds one pair of fields: the solution, and the test function. */
    void add(double[] u, double[] v);

    /** Hands over the sums. */
    void finish();
}
