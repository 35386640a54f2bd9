package org.mortl.internal.core.accuracy;

import java.util.List;
import java.util.OptionalDouble;

/** A cheap estimate of a model's trace error, relative to the traces at the same α. Its shape counts, not its scale. */
public interface Indicator {
    /** The α among which the peaks are looked for. */
    List<double[]> candidates();

    /** The estimate, above 0. Threads may ask together. */
    double at(double[] alpha);

    /** The estimate without its guesses about singularities. One check must lie where this is near its peak. */
    default double plainlyAt(double[] alpha) {
        return at(alpha);
    }

    /** The true error over the estimate that is to be expected far from any check, if anything is known of it. */
    default OptionalDouble expectedRatio() {
        return OptionalDouble.empty();
    }
}
