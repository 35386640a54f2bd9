package org.mortl.internal.core.assembly;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.mortl.api.Derivative;
import org.mortl.api.InputException;
import org.mortl.api.Numbers;
import org.mortl.api.TimeIntegrator;
import org.mortl.internal.core.Box;
import org.mortl.internal.core.Dynamics;
import org.mortl.internal.core.Family;
import org.mortl.internal.core.Lattice;
import org.mortl.internal.linalg.factor.Solver;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.linalg.sparse.Diagonal;
import org.mortl.internal.linalg.sparse.Matrix;

/**
 * The longest stable time step, from the largest eigenvalue of M⁻¹K. Gershgorin's discs bound it from above at little
 * cost, and settle most cases; Lanczos's iteration, which closes in from below, settles the rest.
 */
public final class Stability {
    private static final int ROUND = 25;
    private static final int MOST_ROUNDS = 80;
    private static final double SETTLED = 1e-7;

    /** What the eigenvalue may still gain after the first round, and after the iteration has settled. */
    private static final double EARLY_MARGIN = 1.08;

    private static final double SETTLED_MARGIN = 1 + 2e-5;
    private static final int POINTS_FOR_CURVED_COEFFICIENTS = 9;

    private Stability() {}

    /** The longest stable step at θ, to about 1e-5 and on the safe side; infinite if every step is stable. */
    public static double limit(Dynamics dynamics, double[] theta) {
        return limit(dynamics, theta, Double.POSITIVE_INFINITY, MOST_ROUNDS);
    }

    /** Whether the time step is stable at θ. */
    public static boolean allows(Dynamics dynamics, double[] theta) {
        double step = dynamics.time().step();
        return step <= limit(dynamics, theta, step, MOST_ROUNDS);
    }

    /** A step of at most {@code wanted} that is stable throughout the box, found quickly and not always the longest. */
    public static double safeStep(Dynamics dynamics, Family family, Box box, double wanted) {
        double step = wanted;
        for (double[] alpha : extremes(dynamics, box)) {
            step = Math.min(step, limit(dynamics, family.at(alpha), step, 1));
        }
        return step;
    }

    /** Refuses a time step that is unstable anywhere in the box, with the limit. */
    public static void require(Dynamics dynamics, Family family, Box box) {
        List<double[]> extremes = extremes(dynamics, box);
        if (extremes.stream().allMatch(alpha -> allows(dynamics, family.at(alpha)))) {
            return;
        }
        double[] limits = extremes.stream()
                .mapToDouble(alpha -> limit(dynamics, family.at(alpha)))
                .toArray();
        int worst = IntStream.range(0, limits.length)
                .boxed()
                .min(Comparator.comparingDouble(k -> limits[k]))
                .orElseThrow();
        double[] alpha = extremes.get(worst);
        double roundedDown = new BigDecimal(limits[worst], new MathContext(4, RoundingMode.DOWN)).doubleValue();
        throw new InputException("time.step_s is "
                + Numbers.brief(dynamics.time().step(), 8) + ", which is unstable with "
                + dynamics.integrator().name() + (Vectors.largest(alpha) == 0 ? "" : " at α = " + Numbers.brief(alpha))
                + "; the stability limit is " + Numbers.brief(roundedDown) + " s");
    }

    /** With M and K affine in α each Rayleigh quotient is monotone along any line, so the corners are the worst. */
    private static List<double[]> extremes(Dynamics dynamics, Box box) {
        if (dynamics.integrator().stableStep(1) == Double.POSITIVE_INFINITY) {
            return List.of();
        }
        Derivative highest = dynamics.equation().highestDerivative();
        boolean affine = dynamics.equation().terms().stream()
                .filter(term -> term.derivative() == highest || term.derivative() == Derivative.VALUE)
                .allMatch(term -> term.coefficient().isAffine());
        int count = affine ? 2 : box.dimension() == 1 ? POINTS_FOR_CURVED_COEFFICIENTS : 3;
        return Lattice.even(box, count).points();
    }

    /** A stable step: the limit itself, unless one of at least {@code enough} is certain sooner. */
    private static double limit(Dynamics dynamics, double[] theta, double enough, int rounds) {
        TimeIntegrator integrator = dynamics.integrator();
        if (integrator.stableStep(1) == Double.POSITIVE_INFINITY) {
            return Double.POSITIVE_INFINITY;
        }
        Assembly assembly = Assembly.of(dynamics.equation(), theta);
        Matrix mass = assembly.symmetricSum(dynamics.equation().highestDerivative());
        Matrix stiffness = assembly.symmetricSum(Derivative.VALUE);
        double upper = gershgorin(mass, stiffness);
        if (integrator.stableStep(upper) >= enough) {
            return integrator.stableStep(upper);
        }
        Solver solver = Solver.of(mass);
        if (!solver.isPositiveDefinite()) {
            throw Solver.notPositiveDefinite();
        }
        Lanczos lanczos = new Lanczos(stiffness, solver);
        double lower = 0;
        for (int round = 1; round <= rounds; round++) {
            double before = lower;
            lower = lanczos.iterate(ROUND);
            if (lower - before <= SETTLED * lower || round == MOST_ROUNDS) {
                return integrator.stableStep(Math.min(upper, SETTLED_MARGIN * lower));
            }
            if (integrator.stableStep(EARLY_MARGIN * lower) >= enough) {
                break;
            }
        }
        return integrator.stableStep(Math.min(upper, EARLY_MARGIN * lower));
    }

    private static double gershgorin(Matrix mass, Matrix stiffness) {
        if (!(mass instanceof Diagonal)) {
            return Double.POSITIVE_INFINITY;
        }
        double[] sums = stiffness.absoluteRowSums();
        double[] diagonal = mass.diagonal();
        for (int i = 0; i < sums.length; i++) {
            sums[i] /= diagonal[i];
        }
        return Vectors.largest(sums);
    }
}
