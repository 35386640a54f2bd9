package org.mortl.internal.study.shots;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.mortl.api.ComputationException;
import org.mortl.internal.core.Stage;
import org.mortl.internal.inversion.Agreement;
import org.mortl.internal.inversion.Fit;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.study.setup.Footprint;
import org.mortl.internal.study.setup.JobLog;
import org.mortl.internal.study.setup.ResolvedCase;

/**
 * Jobs on all shots of a case. Results are taken in the order of the shots, so it does not matter where they ran.
 *
 * @param resolved the case
 * @param session where its shots run
 * @param log hears of each job's progress and time
 */
public record AllShots(ResolvedCase resolved, ShotService.Session session, JobLog log) {
    /** Shots run in waves, so that the results on their way take no more than this. */
    private static final double WAVE_BYTES =
            Math.min(256e6, Runtime.getRuntime().maxMemory() / 16.0);

    /** The misfit below a cutoff and its gradient. */
    public Fit gradient(double[] theta, double band) {
        ShotGradient job = new ShotGradient(theta, band, matched(theta, band));
        Fit none = new Fit(0, 0, new double[theta.length]);
        Fit fit = fold("gradients", job, (double) Double.BYTES * theta.length, none, Fit::plus);
        if (!Double.isFinite(fit.unfiltered() + Vectors.norm(fit.slope()))) {
            throw new ComputationException("the misfit or its gradient overflows; scale the observations down");
        }
        return fit;
    }

    /** Each shot's wavelet and unfiltered misfit in a model. */
    public Agreement agreement(double[] theta) {
        return agreement(
                collect("shots' misfits", new ShotSums(theta, Double.POSITIVE_INFINITY)), ShotSums.Sums::whole);
    }

    /** Each shot's result, which is taken to be about as large as its traces. */
    public <T extends Serializable> List<T> collect(String name, ShotJob<T> job) {
        double bytes = new Footprint(resolved).traces() / resolved.shots().size();
        return fold(name, job, bytes, new ArrayList<T>(), (all, result) -> {
            all.add(result);
            return all;
        });
    }

    private Agreement agreement(List<ShotSums.Sums> shots, Function<ShotSums.Sums, double[]> part) {
        return resolved.misfit().agreement(shots.stream().map(part).toList());
    }

    /** A wavelet that all shots share must be fitted before any of their adjoints can start. */
    private List<Fit.Matched> matched(double[] theta, double band) {
        if (!resolved.misfit().couplesShots()) {
            return List.of();
        }
        List<ShotSums.Sums> sums = collect("fitting the wavelet", new ShotSums(theta, band));
        Agreement inBand = agreement(sums, ShotSums.Sums::inBand);
        Agreement whole = agreement(sums, ShotSums.Sums::whole);
        return IntStream.range(0, sums.size())
                .mapToObj(shot -> Fit.Matched.of(inBand, whole, shot))
                .toList();
    }

    private <T extends Serializable, S> S fold(
            String name, ShotJob<T> job, double bytesEach, S empty, BiFunction<S, T, S> add) {
        int shots = resolved.shots().size();
        int wave = (int) Math.min(
                shots, session.slots() * Math.max(1, Math.floor(WAVE_BYTES / (bytesEach * session.slots()))));
        Stage stage = new Stage(log, name, shots);
        return log.time(name, () -> {
            S sum = empty;
            for (int from = 0; from < shots; from += wave) {
                for (T result : session.run(job, from, Math.min(shots, from + wave), () -> stage.advance(1))) {
                    sum = add.apply(sum, result);
                }
            }
            return sum;
        });
    }
}
