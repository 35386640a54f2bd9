package org.mortl.internal.linalg.factor;

import java.util.SplittableRandom;
import org.mortl.api.InputException;
import org.mortl.internal.linalg.kernels.Vectors;

/**
 * Tells a singular matrix from one whose coefficients merely vary widely. The pivots cannot: rounding leaves the last
 * one of a floating body nonzero, and not even small. The measure here is the spectral radius of |A⁻¹| |A|, whose
 * inverse is about the least relative change of the entries that makes the matrix singular, in any units.
 */
final class Singularity {
    /** Beyond this the rounding of the entries decides the solution. */
    private static final double SINGULAR = 1e14;

    /** A matrix that magnifies a random vector less than this needs no closer look. */
    private static final double HARMLESS = 1e7;

    private static final int ITERATIONS = 3;

    private Singularity() {}

    /** Refuses a singular matrix. Most cost one substitution. */
    static void check(ScaledMatrix matrix, Factors factors) {
        double[][] start = new double[factors.parts()][factors.size()];
        start[0] = new SplittableRandom(0).doubles(factors.size()).toArray();
        double[] right = ScaledMatrix.magnitudes(solve(matrix, factors, start, false));
        if (Vectors.largest(right) < HARMLESS) {
            return;
        }
        // Near a singular matrix A⁻¹ is v uᵀ, so a load with the phases of ū has the image that |A⁻¹| would give.
        double[][] left = solve(matrix, factors, start, true);
        double[] sizes = ScaledMatrix.magnitudes(left);
        double growth = Vectors.largest(right);
        for (int iteration = 0; iteration < ITERATIONS && Double.isFinite(growth); iteration++) {
            Vectors.scale(1 / growth, right);
            double[] load = matrix.absoluteProduct(right);
            for (int k = 0; k < load.length; k++) {
                for (int part = 0; part < start.length; part++) {
                    start[part][k] = sizes[k] == 0 ? 0 : Panel.sign(part, part) * left[part][k] / sizes[k] * load[k];
                }
            }
            right = ScaledMatrix.magnitudes(solve(matrix, factors, start, false));
            growth = Vectors.largest(right);
        }
        if (!(growth < SINGULAR)) {
            int freest = 0;
            for (int k = 0; k < right.length; k++) {
                freest = right[k] > right[freest] ? k : freest;
            }
            throw undetermined(matrix.pattern().order()[freest]);
        }
    }

    static InputException undetermined(int unknown) {
        return because(
                "nothing determines unknown %d. Check that a steady case fixes some boundary of every body, and"
                        + " that no coefficient vanishes and no frequency is a resonance without damping",
                unknown);
    }

    /** The refusal, for a cause in which %d stands for a row or column. Users count those from 1. */
    static InputException because(String cause, int index) {
        return new InputException("the equation has no unique solution: its matrix is singular, since "
                + cause.replace("%d", Integer.toString(index + 1)));
    }

    /** Solves with the scaled matrix, in its own order. */
    private static double[][] solve(ScaledMatrix matrix, Factors factors, double[][] load, boolean transposed) {
        int[] order = matrix.pattern().order();
        double[] before = transposed ? matrix.columnScales() : matrix.rowScales();
        double[] after = transposed ? matrix.rowScales() : matrix.columnScales();
        double[][] vector = new double[load.length][order.length];
        for (int part = 0; part < load.length; part++) {
            for (int k = 0; k < order.length; k++) {
                vector[part][order[k]] = load[part][k] / before[k];
            }
        }
        (transposed ? factors.transposed() : factors).solve(vector);
        double[][] solution = new double[load.length][order.length];
        for (int part = 0; part < load.length; part++) {
            for (int k = 0; k < order.length; k++) {
                solution[part][k] = vector[part][order[k]] / after[k];
            }
        }
        return solution;
    }
}
