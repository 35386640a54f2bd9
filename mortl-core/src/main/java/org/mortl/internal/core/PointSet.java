package org.mortl.internal.core;

import java.io.Serializable;
import java.util.List;

/** Values of α, and the polynomial through what is known at them. */
public interface PointSet extends Serializable {
    /** The number of points. */
    int size();

    /** All points. */
    List<double[]> points();

    /** The weight of each point's value in the interpolating polynomial at α. */
    double[] lagrange(double[] alpha);

    /** Points that are well spread over another box, for polynomials of the same degrees. */
    PointSet spreadOver(Box box);
}
