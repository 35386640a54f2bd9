package org.mortl.internal.inversion;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.mortl.api.Traces;
import org.mortl.internal.core.TraceError;
import org.mortl.internal.linalg.dense.Dense;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.linalg.products.Gram;
import org.mortl.internal.linalg.threads.Workers;

/**
 * One shot's J as a function of its filter: fᵀ A f − 2 bᵀ f + c. Each delayed copy of the traces is weighted and
 * filtered by itself, as the residual is, so this is exact under mutes and at the ends of a record. Correlations of the
 * weighted traces would not be.
 *
 * @param matrix A, damping included
 * @param right b
 * @param energy c
 */
record NormalEquations(double[][] matrix, double[] right, double energy) {
    /** The share of the traces' energy that is added to A's diagonal. It decides only where they have next to none. */
    static final double DAMPING = 1e-5;

    /** The share of A's trace that keeps it positive in rounding, when the undelayed traces are silent. */
    private static final double ROUNDING = 1e-14;

    static NormalEquations of(Traces computed, Observation observed, Lags lags, LowPass band) {
        Observation window = observed.shortenedBy(lags.lead());
        int taps = lags.count();
        int samples = computed.time().count();
        List<double[]> columns = Arrays.asList(new double[taps + 1][samples]);
        double[][] gram = new double[taps + 1][taps + 1];
        for (int receiver = 0; receiver < computed.receiverCount(); receiver++) {
            if (!window.counts(receiver)) {
                continue;
            }
            for (int tap = 0; tap <= taps; tap++) {
                double[] column = columns.get(tap);
                Arrays.fill(column, 0);
                Traces source = tap < taps ? computed : window.traces();
                Lags.addDelayed(1, source.values()[receiver], tap < taps ? lags.delay(tap) : 0, column);
                window.weigh(receiver, 0, samples, column);
                band.apply(column);
            }
            Dense.addScaled(computed.time().step() / 2, Gram.of(columns, Workers.SERIAL), gram);
        }
        TraceError.requireFinite(gram);
        double ridge = DAMPING * gram[lags.ahead()][lags.ahead()];
        for (int tap = 0; tap < taps; tap++) {
            ridge += ROUNDING * gram[tap][tap];
        }
        double[][] matrix = new double[taps][];
        for (int tap = 0; tap < taps; tap++) {
            matrix[tap] = Arrays.copyOf(gram[tap], taps);
            matrix[tap][tap] += ridge;
        }
        return new NormalEquations(matrix, Arrays.copyOf(gram[taps], taps), gram[taps][taps]);
    }

    /** The equations that gave {@link #sums}. */
    static NormalEquations of(double[] sums, int taps) {
        double[][] matrix = new double[taps][];
        Arrays.setAll(matrix, row -> Arrays.copyOfRange(sums, row * taps, (row + 1) * taps));
        return new NormalEquations(
                matrix, Arrays.copyOfRange(sums, taps * taps, taps * taps + taps), sums[sums.length - 1]);
    }

    /** A's rows, b and c, end to end. */
    double[] sums() {
        int taps = right.length;
        double[] sums = new double[taps * taps + taps + 1];
        for (int row = 0; row <= taps; row++) {
            System.arraycopy(row < taps ? matrix[row] : right, 0, sums, row * taps, taps);
        }
        sums[sums.length - 1] = energy;
        return sums;
    }

    /** V with V A Vᵀ = I; empty if no computed sample counts. */
    Optional<double[][]> whitening() {
        return Dense.whitening(matrix);
    }

    /** The filter of least J; zero if no computed sample counts. */
    double[] solve() {
        return whitening()
                .map(root -> Dense.times(Dense.transpose(root, right.length), Dense.times(root, right)))
                .orElseGet(() -> new double[right.length]);
    }

    /** The multiple of a filter that has the least J. */
    double gain(double[] taps) {
        double square = Vectors.dot(taps, Dense.times(matrix, taps));
        return square > 0 ? Vectors.dot(right, taps) / square : 0;
    }

    /** J under a filter. */
    double misfit(double[] taps) {
        return Math.max(0, energy - 2 * Vectors.dot(right, taps) + Vectors.dot(taps, Dense.times(matrix, taps)));
    }
}
