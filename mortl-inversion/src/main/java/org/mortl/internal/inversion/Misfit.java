package org.mortl.internal.inversion;

import java.io.Serializable;
import java.util.List;
import org.mortl.api.Monitor;
import org.mortl.api.Traces;
import org.mortl.internal.core.model.Surrogate;
import org.mortl.internal.linalg.threads.Workers;

/**
 * How traces are compared with records. Each shot's traces are first boiled down to a few sums, wherever they were
 * computed; J follows from the sums of all shots.
 */
public sealed interface Misfit extends Serializable permits KnownWavelet, FittedWavelet {
    /** The records were made with the wavelet of the solves. */
    Misfit KNOWN = new KnownWavelet();

    /** All that J needs of one shot's traces. */
    double[] sums(Traces computed, Observation observed, LowPass band);

    /** Those sums for every α of a model's box. */
    Curve curve(Surrogate model, Observation observed, LowPass band, Workers workers, Monitor monitor);

    /** Each shot's filter and J, from the sums of all. */
    Agreement agreement(List<double[]> sums);

    /** Whether a shot's filter depends on the other shots. */
    boolean couplesShots();

    /** One shot's sums as a function of α, in a form small enough to send. */
    interface Curve extends Serializable {
        /** The sums at α. */
        double[] sums(double[] alpha);
    }
}
