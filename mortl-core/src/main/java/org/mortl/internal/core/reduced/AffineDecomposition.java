package org.mortl.internal.core.reduced;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.mortl.api.Derivative;
import org.mortl.api.Equation;
import org.mortl.api.Scheme;
import org.mortl.api.SparseVector;
import org.mortl.internal.core.Dynamics;
import org.mortl.internal.core.Task;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.linalg.sparse.Matrix;

/**
 * The equation over the box as a sum of fixed operators and loads, each weighted by a polynomial in α.
 *
 * @param affine what each piece is, and how it is weighted
 * @param matrices one for each of the weights' operators
 * @param loads one for each of the weights' loads
 */
public record AffineDecomposition(AffineWeights affine, List<Matrix> matrices, List<SparseVector> loads) {
    /** The relative accuracy of the series of a coefficient that is not affine in θ. */
    private static final double ACCURACY = 1e-11;

    /** Splits the task's equation. */
    public static AffineDecomposition of(Task task) {
        Dynamics dynamics = task.dynamics();
        Map<AffineWeights.OperatorPiece, List<Matrix>> operators = new LinkedHashMap<>();
        for (Equation.Term term : dynamics.equation().terms()) {
            CoefficientSeries.of(term.coefficient(), task, ACCURACY, term.form()::assemble)
                    .forEach((mode, operator) -> operators
                            .computeIfAbsent(
                                    new AffineWeights.OperatorPiece(term.derivative(), mode),
                                    unused -> new ArrayList<>())
                            .add(Matrix.of(operator)));
        }
        List<AffineWeights.LoadPiece> loadPieces = new ArrayList<>();
        List<SparseVector> loads = new ArrayList<>();
        List<double[]> amplitudes = new ArrayList<>();
        for (Equation.Load load : task.shot().loads()) {
            CoefficientSeries.of(load.coefficient(), task, ACCURACY, load.form()::assemble)
                    .forEach((mode, vector) -> {
                        loadPieces.add(new AffineWeights.LoadPiece(amplitudes.size(), mode));
                        loads.add(vector);
                    });
            amplitudes.add(dynamics.amplitudes(load.signal()));
        }
        Scheme scheme = dynamics.scheme();
        return new AffineDecomposition(
                new AffineWeights(
                        List.copyOf(operators.keySet()), loadPieces, amplitudes, scheme.step(), scheme.start()),
                operators.values().stream()
                        .map(same -> Matrix.sum(same, Vectors.filled(same.size(), 1)))
                        .toList(),
                loads);
    }

    /** The position of the piece that is the mean over the box of the operator on {@code derivative}. */
    public int mean(Derivative derivative) {
        return IntStream.range(0, matrices.size())
                .filter(k -> affine.operators().get(k).derivative() == derivative
                        && affine.operators().get(k).mode().isConstant())
                .findFirst()
                .orElseThrow();
    }
}
