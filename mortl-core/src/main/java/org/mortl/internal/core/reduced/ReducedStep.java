package org.mortl.internal.core.reduced;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.mortl.api.ComputationException;
import org.mortl.api.Derivative;
import org.mortl.api.Scheme;
import org.mortl.internal.linalg.dense.Dense;
import org.mortl.internal.linalg.dense.Panels;
import org.mortl.internal.linalg.dense.Propagator;
import org.mortl.internal.linalg.dense.SymmetricPanels;
import org.mortl.internal.linalg.kernels.Vectors;

/**
 * One relation of the scheme in one window at one α, solved for the next level: vⁿ⁺¹ = P (vⁿ⁻¹, vⁿ) + Σ sₖ(n) qₖ.
 *
 * <p>For a small basis v is the coefficients a themselves. A large one would not stay in cache, so if it is symmetric
 * with A₀ = L Lᵀ it is stepped in v = Lᵀ a, where the matrices are symmetric and take half the room.
 */
final class ReducedStep {
    private static final int LARGEST_IN_CACHE = 200;

    private final int size;
    private final boolean usesPrevious;
    private final Propagator propagator;
    private final double[][] responses;
    private final double[][] receivers;
    private final UnaryOperator<double[]> toState;
    private final UnaryOperator<double[]> toCoefficients;

    ReducedStep(AffineWeights affine, Scheme.Relation relation, Window window, ToDoubleFunction<Mode> weight) {
        size = window.size();
        Map<Derivative, double[][]> operators = new EnumMap<>(Derivative.class);
        for (int k = 0; k < affine.operators().size(); k++) {
            AffineWeights.OperatorPiece piece = affine.operators().get(k);
            Dense.addScaled(
                    weight.applyAsDouble(piece.mode()),
                    window.operators().get(k),
                    operators.computeIfAbsent(piece.derivative(), unused -> new double[size][size]));
        }
        double[][] loads = new double[affine.amplitudes().size()][size];
        for (int k = 0; k < affine.loads().size(); k++) {
            AffineWeights.LoadPiece piece = affine.loads().get(k);
            Vectors.addScaled(weight.applyAsDouble(piece.mode()), window.loads().get(k), loads[piece.signal()]);
        }
        Function<ToDoubleFunction<Scheme.Weights>, double[][]> level = pick -> {
            double[][] sum = new double[size][size];
            operators.forEach(
                    (derivative, matrix) -> Dense.addScaled(pick.applyAsDouble(relation.of(derivative)), matrix, sum));
            return sum;
        };
        usesPrevious = operators.keySet().stream()
                .anyMatch(derivative -> relation.of(derivative).previous() != 0);
        List<double[][]> earlier = new ArrayList<>();
        if (usesPrevious) {
            earlier.add(level.apply(weights -> -weights.previous()));
        }
        earlier.add(level.apply(weights -> -weights.current()));
        double[][] next = level.apply(Scheme.Weights::next);
        boolean symmetric = isSymmetric(next) && earlier.stream().allMatch(ReducedStep::isSymmetric);
        Optional<double[][]> definite = symmetric && size > LARGEST_IN_CACHE ? Dense.whitening(next) : Optional.empty();
        if (definite.isEmpty()) {
            // The rows of Aₖᵀ A₀⁻ᵀ are the columns of A₀⁻¹ Aₖ.
            double[][] inverse = inverse(next);
            double[][] columns = earlier.stream()
                    .map(matrix -> Dense.transpose(matrix, size))
                    .flatMap(Arrays::stream)
                    .toArray(double[][]::new);
            propagator = new Panels(List.of(Dense.times(columns, Dense.transpose(inverse, size))), size);
            responses =
                    Arrays.stream(loads).map(load -> Dense.times(inverse, load)).toArray(double[][]::new);
            receivers = window.receivers();
            toState = UnaryOperator.identity();
            toCoefficients = UnaryOperator.identity();
        } else {
            double[][] whitening = definite.get();
            double[][] transposed = Dense.transpose(whitening, size);
            propagator = new SymmetricPanels(earlier.stream()
                    .map(matrix -> Dense.congruence(whitening, matrix))
                    .toList());
            responses = Dense.times(loads, transposed);
            receivers = Dense.times(window.receivers(), transposed);
            toState = coefficients -> Dense.times(whitening, Dense.times(next, coefficients));
            toCoefficients = state -> Dense.times(transposed, state);
        }
    }

    /** The inverse of a reduced matrix. */
    static double[][] inverse(double[][] matrix) {
        return (isSymmetric(matrix) ? Dense.whitening(matrix) : Optional.<double[][]>empty())
                .map(whitening -> Dense.times(Dense.transpose(whitening, matrix.length), whitening))
                .or(() -> Dense.inverse(matrix))
                .orElseThrow(() -> new ComputationException(
                        "the reduced equation is singular, as its basis vectors are nearly dependent; try"
                                + " reduction.inner_product = \"mass\" or a larger reduction.epsilon"));
    }

    /** Projection keeps a symmetric operator so to the last bit. */
    private static boolean isSymmetric(double[][] matrix) {
        return Arrays.deepEquals(matrix, Dense.transpose(matrix, matrix.length));
    }

    double[] toState(double[] coefficients) {
        return toState.apply(coefficients);
    }

    double[] toCoefficients(double[] state) {
        return toCoefficients.apply(state);
    }

    /** What each receiver reads from each entry of a state. */
    double[][] receivers() {
        return receivers;
    }

    /** From two consecutive states that begin at {@code at}, writes the unloaded next one behind them. */
    void propagate(double[] states, int at, boolean backwards) {
        propagator.multiply(states, usesPrevious ? at : at + size, states, at + 2 * size, backwards);
    }

    /** Adds the loads of one step to the state that begins at {@code at}. */
    void load(List<double[]> amplitudes, int step, double[] states, int at) {
        for (int signal = 0; signal < responses.length; signal++) {
            Vectors.addScaled(amplitudes.get(signal)[step], responses[signal], 0, states, at, size);
        }
    }
}
