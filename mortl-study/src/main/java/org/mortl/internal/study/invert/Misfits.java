package org.mortl.internal.study.invert;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.mortl.api.ComputationException;
import org.mortl.api.Medium;
import org.mortl.internal.core.Stage;
import org.mortl.internal.core.assembly.Stability;
import org.mortl.internal.inversion.Agreement;
import org.mortl.internal.inversion.Fit;
import org.mortl.internal.inversion.Misfit;
import org.mortl.internal.inversion.Observation;
import org.mortl.internal.inversion.descent.Objective;
import org.mortl.internal.inversion.descent.Point;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.study.setup.JobLog;
import org.mortl.internal.study.setup.ResolvedCase;
import org.mortl.internal.study.shots.ShotCurve;
import org.mortl.internal.study.shots.ShotGradient;
import org.mortl.internal.study.shots.ShotJob;
import org.mortl.internal.study.shots.ShotService;
import org.mortl.internal.study.shots.ShotSums;

/** The misfit of all shots in each band. Shots are summed in their order, so it does not matter where they ran. */
final class Misfits {
    /** Forwards, forwards again from the checkpoints, and the adjoint. */
    private static final int SOLVES_IN_GRADIENT = 3;

    /** Shots run in waves, so that the results that wait to be summed take no more than this. */
    private static final double WAVE_BYTES =
            Math.min(256e6, Runtime.getRuntime().maxMemory() / 16.0);

    /** A reduced model's error is a share of the residual, which is what the search has to see, within limits. */
    private static final double RESIDUAL_SHARE = 0.3;

    private static final double TIGHTEST = 1e-4;
    static final double LOOSEST = 3e-2;

    /** Residuals are known to about this share of the observed traces. */
    private static final double ROUNDING = 1e-12;

    private final ResolvedCase resolved;
    private final ShotService.Session session;
    private final JobLog log;
    private final double energy;
    private long solves;

    Misfits(ResolvedCase resolved, ShotService.Session session, JobLog log) {
        this.resolved = resolved;
        this.session = session;
        this.log = log;
        energy = resolved.observed().stream().mapToDouble(Observation::energy).sum();
    }

    /** The solves since this was last asked. */
    long takeSolves() {
        long taken = solves;
        solves = 0;
        return taken;
    }

    /** The misfit below a cutoff, as a function of the quantities' variables. */
    Objective in(double band) {
        Medium medium = resolved.problem().medium();
        return new Objective() {
            @Override
            public Fit at(double[] variables) {
                double[] theta = medium.theta(variables);
                Fit fit = gradient(new ShotGradient(theta, band, matched(theta, band)));
                return new Fit(fit.misfit(), fit.unfiltered(), medium.pullBack(variables, fit.slope()));
            }

            @Override
            public Optional<DoubleUnaryOperator> along(Point start, double[] change) {
                double wanted = RESIDUAL_SHARE * Math.sqrt(start.fit().misfit() / energy);
                return curve(new ShotCurve(
                        medium.theta(start.theta()),
                        chord(medium, start.theta(), change),
                        band,
                        Math.max(TIGHTEST, Math.min(LOOSEST, wanted))));
            }

            @Override
            public boolean allows(double[] variables) {
                return log.time(
                        "checking stability", () -> Stability.allows(resolved.dynamics(), medium.theta(variables)));
            }

            @Override
            public double noise() {
                return ROUNDING * ROUNDING * energy;
            }
        };
    }

    /**
     * A reduced model runs straight in θ. That meets the variables' line at both ends, and is near enough between them.
     */
    private static double[] chord(Medium medium, double[] variables, double[] change) {
        double[] end = variables.clone();
        Vectors.addScaled(1, change, end);
        double[] chord = medium.theta(end);
        Vectors.addScaled(-1, medium.theta(variables), chord);
        return chord;
    }

    /** Each shot's wavelet and unfiltered misfit in a model. Its solves serve the results, and are not counted. */
    Agreement agreement(double[] theta) {
        return agreement(
                collect("shots' misfits", new ShotSums(theta, Double.POSITIVE_INFINITY)), ShotSums.Sums::whole);
    }

    private Agreement agreement(List<ShotSums.Sums> shots, Function<ShotSums.Sums, double[]> part) {
        return resolved.misfit().agreement(shots.stream().map(part).toList());
    }

    /** A wavelet that all shots share must be fitted before any of their adjoints can start. */
    private List<Fit.Matched> matched(double[] theta, double band) {
        if (!resolved.misfit().couplesShots()) {
            return List.of();
        }
        solves += resolved.shots().size();
        List<ShotSums.Sums> sums = collect("fitting the wavelet", new ShotSums(theta, band));
        Agreement inBand = agreement(sums, ShotSums.Sums::inBand);
        Agreement whole = agreement(sums, ShotSums.Sums::whole);
        return IntStream.range(0, sums.size())
                .mapToObj(shot -> Fit.Matched.of(inBand, whole, shot))
                .toList();
    }

    private Fit gradient(ShotGradient job) {
        solves += (long) SOLVES_IN_GRADIENT * resolved.shots().size();
        Fit none = new Fit(0, 0, new double[job.theta().length]);
        Fit fit = fold("gradients", job, none, Fit::plus);
        if (!Double.isFinite(fit.unfiltered() + Vectors.norm(fit.slope()))) {
            throw new ComputationException("the misfit or its gradient overflows; scale the observations down");
        }
        return fit;
    }

    private Optional<DoubleUnaryOperator> curve(ShotCurve job) {
        List<Misfit.Curve> forms = new ArrayList<>();
        for (ShotCurve.Curve curve : collect("reduced models", job)) {
            solves += curve.solves();
            Misfit.Curve form = curve.form();
            if (form == null) {
                log.note("no reduced model for this step: " + curve.failure());
                return Optional.empty();
            }
            forms.add(form);
        }
        return Optional.of(share -> resolved.misfit()
                .agreement(forms.stream()
                        .map(form -> form.sums(new double[] {share}))
                        .toList())
                .misfit());
    }

    private <T extends Serializable> List<T> collect(String name, ShotJob<T> job) {
        return fold(name, job, new ArrayList<T>(), (all, result) -> {
            all.add(result);
            return all;
        });
    }

    private <T extends Serializable, S> S fold(String name, ShotJob<T> job, S empty, BiFunction<S, T, S> add) {
        int shots = resolved.shots().size();
        double round = (double) Double.BYTES * resolved.theta().length * session.slots();
        int wave = (int) Math.min(shots, session.slots() * Math.max(1, Math.floor(WAVE_BYTES / round)));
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
