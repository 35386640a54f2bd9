package org.mortl.internal.core.reduced;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mortl.api.Basis;
import org.mortl.api.Derivative;
import org.mortl.api.SparseVector;
import org.mortl.internal.core.Dynamics;
import org.mortl.internal.core.Task;
import org.mortl.internal.linalg.dense.Combination;
import org.mortl.internal.linalg.dense.Dense;
import org.mortl.internal.linalg.dense.Sketch;
import org.mortl.internal.linalg.products.Gram;
import org.mortl.internal.linalg.sparse.Diagonal;
import org.mortl.internal.linalg.sparse.Matrix;
import org.mortl.internal.linalg.threads.Workers;

/**
 * Projects the equation on one window's basis after another.
 *
 * <p>A state passes from window to window by least squares in the mass norm. The fit is made among sketches of the two
 * bases, so the earlier basis need not be kept, and costs next to nothing. Initial values are projected exactly.
 */
public final class Projector {
    private static final int SKETCH_PER_VECTOR = 32;

    private final Task task;
    private final AffineDecomposition pieces;
    /** The equation's pieces, and after them the norm if it is none of those. */
    private final List<Matrix> matrices;

    private final int massPiece;
    private final Sketch sketch;
    private final List<Window> windows = new ArrayList<>();
    private List<double[]> previousSketches = List.of();

    /** A projector for bases of about {@code typicalSize} vectors. */
    public Projector(Task task, AffineDecomposition pieces, int typicalSize) {
        this.task = task;
        this.pieces = pieces;
        Dynamics dynamics = task.dynamics();
        int highest = pieces.mean(
                dynamics.scheme().isSteady()
                        ? Derivative.VALUE
                        : dynamics.equation().highestDerivative());
        matrices = new ArrayList<>(pieces.matrices());
        Matrix mean = matrices.get(highest);
        if (mean.isSymmetric() && Arrays.stream(mean.diagonal()).allMatch(entry -> entry > 0)) {
            massPiece = highest;
        } else {
            double[] sums = mean.absoluteRowSums();
            double least = Arrays.stream(sums).filter(sum -> sum > 0).min().orElse(1);
            massPiece = matrices.size();
            matrices.add(Diagonal.of(
                    Arrays.stream(sums).map(sum -> Math.max(sum, least)).toArray()));
        }
        sketch = new Sketch(mass().diagonal(), SKETCH_PER_VECTOR * Math.max(typicalSize, SKETCH_PER_VECTOR));
    }

    /**
     * The operator of the highest time derivative, as a mean over the box; K in a steady case. If that gives no norm,
     * the diagonal of its rows' magnitudes.
     */
    public Matrix mass() {
        return matrices.get(massPiece);
    }

    /** Every piece between every pair of the vectors. */
    public Products products(List<double[]> vectors) {
        List<double[][]> all = Gram.project(vectors, matrices, task.workers());
        return new Products(vectors, all, all.get(massPiece));
    }

    /** Adds the window that ends at level {@code to}, given the products of its basis's vectors. */
    public void add(int to, Basis basis, Products products) {
        Optional<double[][]> weights = basis.weights();
        List<double[][]> operators = IntStream.range(0, matrices.size())
                .mapToObj(k -> {
                    double[][] matrix = products.pieces().get(k);
                    return weights.map(w -> matrices.get(k).isSymmetric()
                                    ? Dense.congruence(w, matrix)
                                    : Dense.times(Dense.times(w, matrix), Dense.transpose(w, matrix.length)))
                            .orElse(matrix);
                })
                .toList();
        boolean last = to == task.dynamics().lastLevel();
        List<double[]> sketches = windows.isEmpty() && last ? List.of() : sketches(basis);
        windows.add(new Window(
                windows.isEmpty()
                        ? task.dynamics().firstLevel()
                        : windows.get(windows.size() - 1).to(),
                to,
                operators.subList(0, pieces.matrices().size()),
                List.of(functionals(pieces.loads(), basis)),
                functionals(task.shot().receivers(), basis),
                windows.isEmpty() ? initialEntry(basis, operators.get(massPiece)) : transfer(sketches),
                task.keepFields() ? Optional.of(formed(basis)) : Optional.empty()));
        previousSketches = sketches;
    }

    /** The windows so far. */
    public List<Window> windows() {
        return List.copyOf(windows);
    }

    private Basis formed(Basis basis) {
        return basis.weights()
                .map(w -> List.of(Combination.of(basis.vectors(), w, mass().size(), task.workers())))
                .map(vectors -> new Basis(vectors, Optional.empty(), basis.times()))
                .orElse(basis);
    }

    private List<double[]> sketches(Basis basis) {
        List<double[]> vectors = basis.vectors();
        double[][] sketches = task.workers()
                .map(vectors.size(), k -> sketch.of(vectors.get(k)))
                .toArray(double[][]::new);
        return List.of(onBasis(basis, sketches));
    }

    /** Element [i][j] is functional i of basis vector j. */
    private static double[][] functionals(List<SparseVector> functionals, Basis basis) {
        double[][] values = new double[basis.vectors().size()][functionals.size()];
        for (int k = 0; k < values.length; k++) {
            for (int i = 0; i < functionals.size(); i++) {
                values[k][i] = functionals.get(i).dot(basis.vectors().get(k));
            }
        }
        return Dense.transpose(onBasis(basis, values), functionals.size());
    }

    /** From a row for each of the basis's stored vectors to a row for each basis vector. */
    private static double[][] onBasis(Basis basis, double[][] rows) {
        return basis.weights().map(w -> Dense.times(w, rows)).orElse(rows);
    }

    private double[][] initialEntry(Basis basis, double[][] reducedMass) {
        return task.dynamics()
                .initial()
                .map(initial ->
                        Gram.between(basis.vectors(), mass(), List.of(initial.value(), initial.rate()), task.workers()))
                .map(products -> Dense.times(ReducedStep.inverse(reducedMass), onBasis(basis, products)))
                .orElseGet(() -> new double[basis.size()][2]);
    }

    private double[][] transfer(List<double[]> sketches) {
        return Dense.times(
                ReducedStep.inverse(Gram.of(sketches, Workers.SERIAL)),
                Gram.between(sketches, previousSketches, Workers.SERIAL));
    }

    /**
     * The Gram matrices of some vectors.
     *
     * @param vectors the vectors
     * @param pieces their products in each piece of the operators
     * @param mass their products in {@link #mass()}
     */
    public record Products(List<double[]> vectors, List<double[][]> pieces, double[][] mass) {
        /** Whether these are the products of just those arrays. */
        public boolean areOf(List<double[]> others) {
            // Arrays are equal only to themselves, so this compares identities.
            return vectors.equals(others);
        }
    }
}
