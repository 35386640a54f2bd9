package org.mortl.internal.linalg.sparse;

import java.util.Arrays;
import org.mortl.api.InputException;

/** A symmetric positive definite matrix, factored once for any number of right-hand sides and threads. */
@FunctionalInterface
public interface Solver {
    /** Replaces a right-hand side by the solution. */
    void solve(double[] vector);

    /**
     * Factors the matrix.
     *
     * @throws InputException if it is not positive definite
     */
    static Solver of(Matrix matrix) {
        double[] diagonal = matrix.diagonal();
        if (!Arrays.stream(diagonal).allMatch(value -> value > 0)) {
            throw notPositiveDefinite();
        }
        if (!(matrix instanceof Diagonal) && matrix.size() > 1) {
            return new SparseFactor(matrix, diagonal);
        }
        return vector -> {
            for (int i = 0; i < vector.length; i++) {
                vector[i] /= diagonal[i];
            }
        };
    }

    /** The refusal of an equation that has no unique solution. */
    static InputException notPositiveDefinite() {
        return new InputException("the equation has no unique solution: the operator that each step solves with is not"
                + " positive definite. Check the signs of the model, and that a steady case fixes some boundary");
    }
}
