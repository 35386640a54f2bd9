package org.mortl.internal.linalg.factor;

import java.util.List;
import org.mortl.internal.linalg.threads.Workers;

/**
 * Solves with the triangular factors of a real matrix.
 *
 * @param factors the factors
 */
record FactoredSolver(Factors factors) implements Solver {
    @Override
    public void solve(double[] vector) {
        factors.solve(vector);
    }

    @Override
    public void solve(List<double[]> vectors, Workers workers) {
        factors.solve(vectors.stream().map(vector -> new double[][] {vector}).toList(), workers);
    }

    @Override
    public Solver transposed() {
        return new FactoredSolver(factors.transposed());
    }

    @Override
    public boolean isPositiveDefinite() {
        return factors.isPositiveDefinite();
    }

    @Override
    public double factorOperations() {
        return factors.factorOperations();
    }

    @Override
    public double solveOperations() {
        return factors.solveOperations();
    }

    @Override
    public void colour(double[] noise) {
        Substitution.colour(factors, noise);
    }
}
