package org.mortl.internal.study.invert;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.mortl.api.Medium;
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
import org.mortl.internal.study.shots.AllShots;
import org.mortl.internal.study.shots.ShotCurve;
import org.mortl.internal.study.shots.ShotService;

/** The misfit of all shots in each band.  */
final class Misfits {
    /** Forwards, forwards again from the checkpoints, and the adjoint. */
    private static final int SOLVES_IN_GRADIENT = 3;

    /** A reduced model's error is a share of the residual, which is what the search has to see, within limits. */
    private static final double RESIDUAL_SHARE = 0.3;

    private static final double TIGHTEST = 1e-4;
    static final double LOOSEST = 3e-2;

    /** Residuals are known to about this share of the observed traces. */
    private static final double ROUNDING = 1e-12;

    private final ResolvedCase resolved;
    private final AllShots shots;
    private final JobLog log;
    private final double energy;
    private long solves;

    Misfits(ResolvedCase resolved, ShotService.Session session, JobLog log) {
        this.resolved = resolved;
        shots = new AllShots(resolved, session, log);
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
                // A wavelet that the shots share takes one more solve of each.
                solves += (SOLVES_IN_GRADIENT + (resolved.misfit().couplesShots() ? 1L : 0))
                        * resolved.shots().size();
                Fit fit = shots.gradient(medium.theta(variables), band);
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
        return shots.agreement(theta);
    }

    private Optional<DoubleUnaryOperator> curve(ShotCurve job) {
        List<Misfit.Curve> forms = new ArrayList<>();
        for (ShotCurve.Curve curve : shots.collect("reduced models", job)) {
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
}
