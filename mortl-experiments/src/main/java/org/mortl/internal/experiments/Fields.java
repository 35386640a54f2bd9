package org.mortl.internal.experiments;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.mortl.api.Grid;

/** Arithmetic on square grids whose two axes are the same. */
final class Fields {
    private Fields() {}

    static Grid sample(double[] axis, DoubleBinaryOperator ofXAndZ) {
        return filled(axis, node -> ofXAndZ.applyAsDouble(axis[node % axis.length], axis[node / axis.length]));
    }

    static Grid map(Grid grid, DoubleUnaryOperator function) {
        return filled(grid.x(), node -> function.applyAsDouble(grid.values()[node]));
    }

    static Grid zip(Grid a, Grid b, DoubleBinaryOperator function) {
        return filled(a.x(), node -> function.applyAsDouble(a.values()[node], b.values()[node]));
    }

    static double peak(Grid grid) {
        return Arrays.stream(grid.values()).map(Math::abs).max().orElse(0);
    }

    static double norm(Grid grid) {
        return Math.sqrt(
                Arrays.stream(grid.values()).map(value -> value * value).sum());
    }

    /** A Gaussian average along each axis in turn. Its weights sum to 1 at every node, the edges included. */
    static Grid blur(Grid grid, double sigma) {
        Grid weights = sample(grid.x(), (a, b) -> Math.exp(-(a - b) * (a - b) / (2 * sigma * sigma)));
        return averageRowsAndTranspose(averageRowsAndTranspose(grid, weights), weights);
    }

    private static Grid averageRowsAndTranspose(Grid grid, Grid weights) {
        int count = grid.x().length;
        return filled(grid.x(), node -> {
            double sum = 0;
            double total = 0;
            for (int k = 0; k < count; k++) {
                sum += weights.at(k, node / count) * grid.at(k, node % count);
                total += weights.at(k, node / count);
            }
            return sum / total;
        });
    }

    private static Grid filled(double[] axis, IntToDoubleFunction ofNode) {
        double[] values = new double[axis.length * axis.length];
        Arrays.setAll(values, ofNode);
        return new Grid(axis, axis, values);
    }
}
