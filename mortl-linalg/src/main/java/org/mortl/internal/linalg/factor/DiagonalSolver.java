package org.mortl.internal.linalg.factor;

import java.util.Arrays;
import java.util.List;
import org.mortl.internal.linalg.threads.Workers;

/**
 * Solves with a diagonal matrix.
 *
 * @param diagonal its entries
 */
record DiagonalSolver(double[] diagonal) implements Solver {
    DiagonalSolver {
        Analysis.requireFinite(diagonal);
        for (int i = 0; i < diagonal.length; i++) {
            if (diagonal[i] == 0) {
                throw Singularity.undetermined(i);
            }
        }
    }

    @Override
    public void solve(double[] vector) {
        for (int i = 0; i < vector.length; i++) {
            vector[i] /= diagonal[i];
        }
    }

    @Override
    public void solve(List<double[]> vectors, Workers workers) {
        workers.forEach(vectors.size(), k -> solve(vectors.get(k)));
    }

    @Override
    public Solver transposed() {
        return this;
    }

    @Override
    public boolean isPositiveDefinite() {
        return Arrays.stream(diagonal).allMatch(value -> value > 0);
    }

    @Override
    public double factorOperations() {
        return diagonal.length;
    }

    @Override
    public double solveOperations() {
        return diagonal.length;
    }

    @Override
    public void colour(double[] noise) {
        Arrays.setAll(noise, i -> noise[i] / Math.sqrt(diagonal[i]));
    }
}
