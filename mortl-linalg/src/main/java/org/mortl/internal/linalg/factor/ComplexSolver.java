package org.mortl.internal.linalg.factor;

import java.util.List;
import java.util.stream.IntStream;
import org.mortl.internal.linalg.threads.Workers;

/** A complex matrix, factored once for any number of right-hand sides and threads. */
public final class ComplexSolver {
    private final Factors factors;

    ComplexSolver(Factors factors) {
        this.factors = factors;
    }

    /** Replaces a right-hand side by the solution. */
    public void solve(double[] real, double[] imaginary) {
        factors.solve(real, imaginary);
    }

    /** Replaces each right-hand side by its solution, several times as fast as one by one. */
    public void solve(List<double[]> real, List<double[]> imaginary, Workers workers) {
        factors.solve(
                IntStream.range(0, real.size())
                        .mapToObj(k -> new double[][] {real.get(k), imaginary.get(k)})
                        .toList(),
                workers);
    }

    /** The solver of the transposed matrix, not conjugated, which shares these factors. */
    public ComplexSolver transposed() {
        return new ComplexSolver(factors.transposed());
    }

    /** The real additions and multiplications that the factorisation took. */
    public double factorOperations() {
        return factors.factorOperations();
    }

    /** The real additions and multiplications for one right-hand side. */
    public double solveOperations() {
        return factors.solveOperations();
    }
}
