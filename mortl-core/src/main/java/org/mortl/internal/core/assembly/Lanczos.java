package org.mortl.internal.core.assembly;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import org.mortl.internal.linalg.factor.Solver;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.linalg.sparse.Matrix;

/** The largest λ of K x = λ M x, from below. Lost orthogonality only repeats eigenvalues, so none is restored. */
public final class Lanczos {
    private static final long SEED = 1950;
    private static final int BISECTIONS = 60;

    private final Matrix stiffness;
    private final Solver mass;
    private final List<Double> diagonal = new ArrayList<>();
    private final List<Double> couplings = new ArrayList<>();

    /** M times the last vector, and M times the next one before it is normalised. */
    private double[] last;

    private double[] residual;

    /** Starts from a seeded random vector. */
    public Lanczos(Matrix stiffness, Solver mass) {
        this.stiffness = stiffness;
        this.mass = mass;
        last = new double[stiffness.size()];
        residual = new SplittableRandom(SEED).doubles(last.length, -1, 1).toArray();
    }

    /** The estimate after {@code steps} more steps. */
    public double iterate(int steps) {
        for (int step = 0; step < steps; step++) {
            double[] vector = residual.clone();
            mass.solve(vector);
            double norm = Math.sqrt(Vectors.dot(vector, residual));
            if (!(norm > 0)) {
                break;
            }
            Vectors.scale(1 / norm, vector);
            Vectors.scale(1 / norm, residual);
            double[] next = stiffness.apply(vector);
            double quotient = Vectors.dot(vector, next);
            Vectors.addScaled(-quotient, residual, next);
            Vectors.addScaled(-norm, last, next);
            couplings.add(diagonal.isEmpty() ? 0 : norm);
            diagonal.add(quotient);
            last = residual;
            residual = next;
        }
        double lower = Collections.max(diagonal);
        double upper = lower + 2 * Collections.max(couplings);
        for (int bisection = 0; bisection < BISECTIONS; bisection++) {
            double middle = (lower + upper) / 2;
            if (exceedsSpectrum(middle)) {
                upper = middle;
            } else {
                lower = middle;
            }
        }
        return lower;
    }

    /** Whether shift · I − T is positive definite, by the pivots of the tridiagonal T. */
    private boolean exceedsSpectrum(double shift) {
        double pivot = 1;
        for (int i = 0; i < diagonal.size() && pivot > 0; i++) {
            pivot = shift - diagonal.get(i) - couplings.get(i) * couplings.get(i) / pivot;
        }
        return pivot > 0;
    }
}
