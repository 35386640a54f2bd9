package org.mortl.internal.inversion.descent;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.mortl.internal.inversion.Fit;

/** A misfit to minimise. */
public interface Objective {
    /** The misfit and its gradient at θ. */
    Fit at(double[] theta);

    /** A cheap model of the misfit at θ + t change, for t from 0 to 1; empty if none could be built. */
    Optional<DoubleUnaryOperator> along(Point start, double[] change);

    /** Whether θ can be solved for; the time step may be unstable there. */
    boolean allows(double[] theta);

    /** A misfit up to this size is rounding. */
    double noise();
}
