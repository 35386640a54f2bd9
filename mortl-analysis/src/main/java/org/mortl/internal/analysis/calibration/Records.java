package org.mortl.internal.analysis.calibration;

import java.util.List;
import java.util.OptionalDouble;
import org.mortl.api.Traces;

/** What a model is fitted to. Its misfit is a multiple of the squared norm of the residual. Threads may share it. */
public interface Records {
    /** The weighted differences from the records, trace after trace. */
    double[] residual(List<Traces> computed);

    /** The residual's derivative as the traces move along {@code change}. */
    double[] slope(List<Traces> computed, List<Traces> change);

    /** The norm of the weighted records. */
    double norm();

    /** The sum of the squared weights, less whatever the residual itself fits. */
    double count();

    /** The σ of each sample's noise, if it is known. */
    OptionalDouble noise();
}
