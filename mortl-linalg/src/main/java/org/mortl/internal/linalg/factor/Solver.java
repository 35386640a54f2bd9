package org.mortl.internal.linalg.factor;

import java.util.List;
import org.mortl.api.InputException;
import org.mortl.internal.linalg.sparse.Diagonal;
import org.mortl.internal.linalg.sparse.Matrix;
import org.mortl.internal.linalg.threads.Workers;

/** A real matrix, factored once for any number of right-hand sides and threads. */
public sealed interface Solver permits FactoredSolver, DiagonalSolver {
    /**
     * Factors the matrix, on one thread.
     *
     * @throws InputException if it is singular, or its factors would not fit the heap
     */
    static Solver of(Matrix matrix) {
        return of(matrix, Workers.SERIAL);
    }

    /** Factors the matrix. A pattern that was met lately is not ordered again. */
    static Solver of(Matrix matrix, Workers workers) {
        return matrix instanceof Diagonal
                ? new DiagonalSolver(matrix.diagonal())
                : Analysis.of(List.of(matrix)).factor(new double[] {1}, workers);
    }

    /** The refusal of an operator that an explicit step needs to be positive definite. */
    static InputException notPositiveDefinite() {
        return new InputException("the equation has no unique solution: the operator that each step solves with is not"
                + " positive definite. Check the signs of the model, and that a steady case fixes some boundary");
    }

    /** Replaces a right-hand side by the solution. */
    void solve(double[] vector);

    /** Replaces each right-hand side by its solution, several times as fast as one by one. */
    void solve(List<double[]> vectors, Workers workers);

    /**
     * Of a positive definite A, replaces white noise by noise s of covariance A⁻¹, so that (s · r)² has mean rᵀ A⁻¹ r.
     */
    void colour(double[] noise);

    /** The solver of the transposed matrix, which shares these factors. */
    Solver transposed();

    /** Whether the matrix is symmetric and positive definite. */
    boolean isPositiveDefinite();

    /** The additions and multiplications that the factorisation took. */
    double factorOperations();

    /** The additions and multiplications for one right-hand side. */
    double solveOperations();
}
