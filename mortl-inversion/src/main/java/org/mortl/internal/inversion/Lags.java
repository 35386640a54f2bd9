package org.mortl.internal.inversion;

import java.io.Serializable;
import org.mortl.internal.linalg.kernels.Vectors;

/**
 * The delays of a filter's taps, evenly spaced. One of them is zero.
 *
 * @param ahead the taps before that one, which advance a trace
 * @param count all taps
 * @param stride the samples from one to the next
 */
public record Lags(int ahead, int count, int stride) implements Serializable {
    /** One tap, with no delay. */
    static final Lags NONE = new Lags(0, 1, 1);

    /** The samples by which the first tap advances a trace. So many at its end would need later ones. */
    public int lead() {
        return ahead * stride;
    }

    /** A tap's delay, in samples. */
    public int delay(int tap) {
        return (tap - ahead) * stride;
    }

    /** out(t) += factor · trace(t − delay), where the trace has a sample. */
    static void addDelayed(double factor, double[] trace, int delay, double[] out) {
        int length = trace.length - Math.abs(delay);
        if (length > 0) {
            Vectors.addScaled(factor, trace, Math.max(0, -delay), out, Math.max(0, delay), length);
        }
    }
}
