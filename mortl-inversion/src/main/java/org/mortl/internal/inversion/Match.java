package org.mortl.internal.inversion;

import java.io.Serializable;
import java.util.Arrays;
import org.mortl.api.Traces;
import org.mortl.internal.linalg.kernels.Vectors;

/**
 * The filter f that turns the wavelet of the solves into one shot's own. The equation is linear and does not change in
 * time, so f turns the computed traces u into those of that wavelet. Under it a shot's misfit is
 *
 * <pre>J = ½ Δt ‖F W (f ∗ u − observed)‖² + ½ Δt damping ‖f‖² ‖F W u‖²</pre>
 *
 * <p>with the weights W and the band's filter F. Both terms scale with the square of the records, and neither changes
 * with the size of u, so the best model depends on the units of neither.
 *
 * @param lags where the taps lie
 * @param taps f
 * @param damping 0 for a filter that was not fitted
 */
public record Match(Lags lags, double[] taps, double damping) implements Serializable {
    /** The wavelet of the solves is the shot's own. */
    public static final Match IDENTITY = new Match(Lags.NONE, new double[] {1}, 0);

    /** f ∗ signal. */
    public double[] apply(double[] signal) {
        return convolve(signal, 1);
    }

    /** f ∗ each trace. */
    public Traces apply(Traces computed) {
        return new Traces(
                computed.time(),
                Arrays.stream(computed.values()).map(this::apply).toArray(double[][]::new));
    }

    /** The observation without the last samples, for which f ∗ u would need u beyond the end of the run. */
    public Observation window(Observation observed) {
        return observed.shortenedBy(lags.lead());
    }

    /** Replaces the traces u by ∂J/∂u with f held fixed, and gives J. Where f minimises J, that is all of dJ/du. */
    double differentiate(Traces computed, Observation observed, LowPass band) {
        Observation window = window(observed);
        double step = computed.time().step();
        double penalty = damping * Vectors.dot(taps, taps);
        double sum = 0;
        for (int receiver = 0; receiver < computed.receiverCount(); receiver++) {
            double[] trace = computed.values()[receiver];
            double[] residual = apply(trace);
            window.subtract(receiver, 0, residual.length, residual);
            sum += squareAndReturn(residual, receiver, window, band);
            double[] slope = convolve(residual, -1);
            if (penalty > 0) {
                window.weigh(receiver, 0, trace.length, trace);
                sum += penalty * squareAndReturn(trace, receiver, window, band);
                Vectors.addScaled(penalty, trace, slope);
            }
            Vectors.scale(step, slope);
            computed.values()[receiver] = slope;
        }
        return step * sum / 2;
    }

    /** Gives ‖F x‖², and replaces x by W Fᵀ F x. */
    private static double squareAndReturn(double[] weighted, int receiver, Observation window, LowPass band) {
        band.apply(weighted);
        double square = Vectors.dot(weighted, weighted);
        band.applyTransposed(weighted);
        window.weigh(receiver, 0, weighted.length, weighted);
        return square;
    }

    /** The filter, or with {@code sense} −1 its transpose. */
    private double[] convolve(double[] signal, int sense) {
        double[] out = new double[signal.length];
        for (int tap = 0; tap < taps.length; tap++) {
            Lags.addDelayed(taps[tap], signal, sense * lags.delay(tap), out);
        }
        return out;
    }
}
