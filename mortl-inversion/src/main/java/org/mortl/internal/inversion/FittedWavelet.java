package org.mortl.internal.inversion;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.mortl.api.Monitor;
import org.mortl.api.Traces;
import org.mortl.internal.core.model.Surrogate;
import org.mortl.internal.linalg.dense.Dense;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.linalg.threads.Workers;

/**
 * The misfit under the wavelets that make it least: variable projection. Each model gets its own {@link Match}es, so J
 * depends on the model alone. A shot's sums are its normal equations.
 *
 * @param lags where the filters' taps lie
 * @param couplesShots whether all shots share one filter, each with a gain of its own
 */
public record FittedWavelet(Lags lags, boolean couplesShots) implements Misfit {
    private static final int MOST_SWEEPS = 1000;

    /** The shared filter has settled when a sweep moves it by less than this share of itself. */
    private static final double SETTLED = 1e-10;

    @Override
    public double[] sums(Traces computed, Observation observed, LowPass band) {
        return NormalEquations.of(computed, observed, lags, band).sums();
    }

    @Override
    public Curve curve(Surrogate model, Observation observed, LowPass band, Workers workers, Monitor monitor) {
        return PiecewiseCurve.of(
                model,
                workers,
                section -> NormalCurve.of(
                        section, traces -> NormalEquations.of(traces, observed, lags, band), workers, monitor));
    }

    @Override
    public Agreement agreement(List<double[]> sums) {
        List<NormalEquations> shots = sums.stream()
                .map(shot -> NormalEquations.of(shot, lags.count()))
                .toList();
        List<double[]> filters = couplesShots
                ? shared(shots)
                : shots.stream().map(NormalEquations::solve).toList();
        return new Agreement(
                filters.stream()
                        .map(taps -> new Match(lags, taps, NormalEquations.DAMPING))
                        .toList(),
                IntStream.range(0, shots.size())
                        .mapToDouble(shot -> shots.get(shot).misfit(filters.get(shot)))
                        .toArray());
    }

    /** Fits the gains and the filter in turn, from the filter of the shot that explains most. No sweep raises J. */
    private List<double[]> shared(List<NormalEquations> shots) {
        double[] filter = Collections.max(
                        shots, Comparator.comparingDouble(shot -> Vectors.dot(shot.right(), shot.solve())))
                .solve();
        for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
            double[] before = filter;
            filter = pooled(shots, before).solve();
            if (Math.sqrt(Vectors.squaredDistance(filter, before)) <= SETTLED * Vectors.norm(filter)) {
                break;
            }
        }
        double[] settled = filter;
        return shots.stream()
                .map(shot -> {
                    double[] own = settled.clone();
                    Vectors.scale(shot.gain(settled), own);
                    return own;
                })
                .toList();
    }

    /** The equations of one filter for all shots, under the gains that suit {@code filter}. */
    private static NormalEquations pooled(List<NormalEquations> shots, double[] filter) {
        double[][] matrix = new double[filter.length][filter.length];
        double[] right = new double[filter.length];
        double energy = 0;
        for (NormalEquations shot : shots) {
            double gain = shot.gain(filter);
            Dense.addScaled(gain * gain, shot.matrix(), matrix);
            Vectors.addScaled(gain, shot.right(), right);
            energy += shot.energy();
        }
        return new NormalEquations(matrix, right, energy);
    }
}
