package org.mortl.internal.core.reduced;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.mortl.api.ComputationException;
import org.mortl.api.Derivative;
import org.mortl.api.Scheme;
import org.mortl.internal.linalg.Dense;
import org.mortl.internal.linalg.Panels;
import org.mortl.internal.linalg.Vectors;

/** One relation of the scheme in one window at one α, solved for the next level: aⁿ⁺¹ = P (aⁿ⁻¹, aⁿ) + Σ sₖ(n) qₖ. */
final class ReducedStep {
    private final int size;
    private final boolean usesPrevious;
    private final Panels propagator;
    private final double[][] responses;

    ReducedStep(Shape shape, Scheme.Relation relation, Window window, ToDoubleFunction<Mode> weight) {
        size = window.size();
        double[][] next = new double[size][size];
        double[][] earlier = new double[2 * size][size];
        double[][] previous = Arrays.copyOfRange(earlier, 0, size);
        double[][] current = Arrays.copyOfRange(earlier, size, 2 * size);
        Map<Derivative, double[][]> sums = new EnumMap<>(Derivative.class);
        for (int k = 0; k < shape.operators().size(); k++) {
            Shape.OperatorPiece piece = shape.operators().get(k);
            Dense.addScaled(
                    weight.applyAsDouble(piece.mode()),
                    window.operators().get(k),
                    sums.computeIfAbsent(piece.derivative(), unused -> new double[size][size]));
        }
        sums.forEach((derivative, matrix) -> {
            Scheme.Weights weights = relation.of(derivative);
            Dense.addScaled(weights.next(), matrix, next);
            Dense.addScaled(-weights.current(), matrix, current);
            Dense.addScaled(-weights.previous(), matrix, previous);
        });
        double[][] inverse = inverse(next);
        usesPrevious = sums.keySet().stream()
                .anyMatch(derivative -> relation.of(derivative).previous() != 0);
        // All are symmetric, so the rows of Aₖ A₀⁻¹ are the columns of A₀⁻¹ Aₖ.
        propagator = new Panels(List.of(Dense.times(usesPrevious ? earlier : current, inverse)), size);
        double[][] loads = new double[shape.amplitudes().size()][size];
        for (int k = 0; k < shape.loads().size(); k++) {
            Shape.LoadPiece piece = shape.loads().get(k);
            Vectors.addScaled(weight.applyAsDouble(piece.mode()), window.loads().get(k), loads[piece.signal()]);
        }
        responses = Arrays.stream(loads).map(load -> Dense.times(inverse, load)).toArray(double[][]::new);
    }

    static double[][] inverse(double[][] matrix) {
        return Dense.inverse(matrix)
                .orElseThrow(() -> new ComputationException("the reduced equation is singular, as its basis vectors are"
                        + " nearly dependent; try reduction.inner_product = \"mass\" or a larger reduction.epsilon"));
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
