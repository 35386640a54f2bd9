package org.mortl.internal.analysis.calibration;

import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.ChiSquaredDistribution;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.hipparchus.distribution.continuous.TDistribution;
import org.mortl.internal.linalg.kernels.Vectors;

/**
 * The noise of the records, as far as a fit's residual tells it.
 *
 * @param sigma that of one sample; 0 if nothing tells it
 * @param reach the multiple of a standard error that holds 95 %
 * @param correlation of the residual with itself, from lag 0 on, under a window; lag 0 alone if it is white
 * @param verdict what the residual says of the fit
 */
public record Noise(double sigma, double reach, double[] correlation, Verdict verdict) {
    private static final double UPPER_TAIL = 0.975;

    /** Chance leaves a larger residual this seldom. */
    private static final double UNLIKELY = 1e-4;

    /** Shorter traces tell nothing of correlation. */
    private static final int FEWEST_SAMPLES = 24;

    private static final int MOST_LAGS = 400;
    private static final int WINDOW_IN_DECAYS = 8;

    /** Shares of the records' norm that a good fit does not leave: of white noise, and of anything else. */
    private static final double MUCH_NOISE = 0.95;

    private static final double MUCH = 0.1;

    /** What a residual says of a fit. */
    public enum Verdict {
        /** It may well be noise. */
        GOOD,
        /** The parameters can fit any such records, so their noise is unknown. */
        UNTESTED,
        /** It is small, but runs on from sample to sample. */
        CORRELATED,
        /** It is too large. */
        POOR
    }

    /**
     * Judges a residual.
     *
     * @param fitted how many combinations of the parameters the records fix
     * @param samples those of each trace
     * @param modelError how much of the residual's norm may be the model's own error
     */
    static Noise of(Records records, double[] residual, long fitted, int samples, double modelError) {
        double norm = Vectors.norm(residual);
        double[] white = {1};
        if (records.noise().isPresent()) {
            double sigma = records.noise().getAsDouble();
            double most =
                    new ChiSquaredDistribution(Math.max(1, records.count())).inverseCumulativeProbability(1 - UNLIKELY);
            return new Noise(
                    sigma,
                    new NormalDistribution().inverseCumulativeProbability(UPPER_TAIL),
                    white,
                    norm > sigma * Math.sqrt(most) + modelError ? Verdict.POOR : Verdict.GOOD);
        }
        double freedom = records.count() - fitted;
        if (freedom < 1 && norm <= modelError) {
            return new Noise(0, 0, white, Verdict.UNTESTED);
        }
        freedom = Math.max(1, freedom);
        boolean tested = samples >= FEWEST_SAMPLES;
        double[] correlation = tested && norm > 0 ? correlation(residual, records.count(), samples) : white;
        boolean correlated = correlation.length > 1;
        // A variance summed over lags is known less well, by the sum of the squared window.
        double window = correlated ? 4.0 / 3 * correlation.length : 1;
        return new Noise(
                norm / Math.sqrt(freedom),
                new TDistribution(Math.max(1, freedom / window)).inverseCumulativeProbability(UPPER_TAIL),
                correlation,
                norm > (tested && !correlated ? MUCH_NOISE : MUCH) * records.norm() + modelError
                        ? Verdict.POOR
                        : correlated && norm > modelError ? Verdict.CORRELATED : Verdict.GOOD);
    }

    /** The 95 % bound on the noise's part along a combination of some columns, per unit of its norm. */
    double along(double[][] columns, double[] weights) {
        if (correlation.length == 1) {
            return reach * sigma;
        }
        double[] direction = new double[columns[0].length];
        IntStream.range(0, columns.length).forEach(k -> Vectors.addScaled(weights[k], columns[k], direction));
        double square = Vectors.dot(direction, direction);
        double variance = 1;
        for (int lag = 1; lag < correlation.length && square > 0; lag++) {
            variance += 2 * correlation[lag] * lagged(direction, lag) / square;
        }
        return reach * sigma * Math.sqrt(Math.max(1, variance));
    }

    /**
     * The window is flat over its first half, which biases the sum far less than a triangle (Politis and Romano, 1995).
     */
    private static double[] correlation(double[] residual, double count, int samples) {
        double square = Vectors.dot(residual, residual);
        double chance = Math.max(0.05, 4 / Math.sqrt(Math.max(1, count)));
        int most = Math.min(MOST_LAGS, samples / 2);
        // Lag 2 joins like parts of complex samples.
        int decay = lagged(residual, 2) > chance * square ? 3 : 1;
        while (decay < most && lagged(residual, decay) > chance * square) {
            decay++;
        }
        int lags = decay == 1 ? 1 : Math.min(most, WINDOW_IN_DECAYS * decay);
        return IntStream.range(0, lags)
                .mapToDouble(lag -> Math.min(1, 2 - 2.0 * lag / lags) * lagged(residual, lag) / square)
                .toArray();
    }

    private static double lagged(double[] values, int lag) {
        double sum = 0;
        for (int k = lag; k < values.length; k++) {
            sum += values[k] * values[k - lag];
        }
        return sum;
    }
}
