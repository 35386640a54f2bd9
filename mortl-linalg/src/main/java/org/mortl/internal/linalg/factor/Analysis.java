package org.mortl.internal.linalg.factor;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mortl.api.InputException;
import org.mortl.api.Operator;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.linalg.ordering.AssemblyTree;
import org.mortl.internal.linalg.ordering.Pattern;
import org.mortl.internal.linalg.ordering.Transversal;
import org.mortl.internal.linalg.sparse.Matrix;
import org.mortl.internal.linalg.threads.Workers;

/**
 * Some matrices of one size, ordered and laid out once, so that any number of threads can factor their weighted sums.
 */
public final class Analysis {
    /**
     * How far mirrored entries may differ, beside a unit diagonal: by rounding, or if said to be equal, by printing.
     */
    private static final double ROUNDING = 1e-15;

    private static final double PRINTING = 1e-11;

    /** Where each row has moved, if any has. */
    private final Optional<int[]> places;

    private final AssemblyTree tree;
    private final List<Entries> terms;

    /** A matrix's values, each with its slot in the pattern. */
    private record Entries(int[] slots, double[] values, boolean symmetric) {
        static Entries of(Operator matrix, Pattern pattern) {
            int[] count = {0};
            matrix.forEachEntry((row, column, value) -> count[0] += value == 0 ? 0 : 1);
            Entries entries = new Entries(new int[count[0]], new double[count[0]], matrix.isSymmetric());
            count[0] = 0;
            matrix.forEachEntry((row, column, value) -> {
                if (value != 0) {
                    entries.slots[count[0]] = pattern.slot(row, column);
                    entries.values[count[0]++] = value;
                }
            });
            return entries;
        }

        void addTo(double weight, double[] sum) {
            for (int k = 0; k < slots.length; k++) {
                sum[slots[k]] += weight * values[k];
            }
        }
    }

    private Analysis(List<Matrix> given) {
        places = Transversal.of(given);
        List<Operator> matrices = given.stream()
                .map(matrix ->
                        places.map(rows -> Transversal.apply(rows, matrix)).orElse(matrix))
                .toList();
        tree = AssemblyTree.of(matrices);
        terms = matrices.stream()
                .map(matrix -> Entries.of(matrix, tree.pattern()))
                .toList();
    }

    /** Analyses the union of the matrices' patterns. */
    public static Analysis of(List<Matrix> matrices) {
        if (matrices.stream().mapToInt(Matrix::size).distinct().count() != 1) {
            throw new IllegalArgumentException(
                    "matrices of sizes " + matrices.stream().map(Matrix::size).toList());
        }
        return new Analysis(matrices);
    }

    /**
     * Factors Σₖ weights[k] matrices[k]: as L D Lᵀ if it is symmetric and positive definite, and otherwise as L D U.
     *
     * @throws InputException if it is singular, or its factors would not fit the heap
     */
    public Solver factor(double[] weights, Workers workers) {
        double[] values = sum(weights);
        boolean declared = IntStream.range(0, weights.length)
                .allMatch(k -> weights[k] == 0 || terms.get(k).symmetric());
        return new FactoredSolver(ScaledMatrix.ifSymmetric(tree.pattern(), values, declared ? PRINTING : ROUNDING)
                .filter(matrix -> places.isEmpty())
                .flatMap(matrix -> Multifrontal.factor(tree, matrix, workers))
                .orElseGet(() -> withPivoting(workers, values)));
    }

    /**
     * Factors Σₖ (real[k] + i imaginary[k]) matrices[k].
     *
     * @throws InputException if it is singular, or its factors would not fit the heap
     */
    public ComplexSolver factor(double[] real, double[] imaginary, Workers workers) {
        return new ComplexSolver(withPivoting(workers, sum(real), sum(imaginary)));
    }

    /** The memory that one factorisation takes while it runs, unless many pivots are delayed. */
    public double bytes(boolean complex) {
        return Memory.bytes(tree, complex ? 2 : 1, false);
    }

    private Factors withPivoting(Workers workers, double[]... parts) {
        Factors factors = Multifrontal.factor(tree, ScaledMatrix.balanced(tree.pattern(), parts), workers)
                .orElseThrow();
        return places.map(factors::beforeRowsMoved).orElse(factors);
    }

    private double[] sum(double[] weights) {
        if (weights.length != terms.size()) {
            throw new IllegalArgumentException(weights.length + " weights for " + terms.size() + " matrices");
        }
        double[] sum = new double[tree.pattern().slots()];
        for (int k = 0; k < weights.length; k++) {
            if (weights[k] != 0) {
                terms.get(k).addTo(weights[k], sum);
            }
        }
        requireFinite(sum);
        return sum;
    }

    static void requireFinite(double[] entries) {
        double largest = Vectors.largest(entries);
        if (!Double.isFinite(largest)) {
            throw new InputException("the equation's matrix has an entry that is " + largest
                    + "; check that every coefficient is finite");
        }
    }
}
