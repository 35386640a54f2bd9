package org.mortl.internal.sem;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.mortl.api.Form;
import org.mortl.api.Operator;
import org.mortl.linalg.Operators;

/**
 * ∫ c ∇u · ∇v of one component on uncut axes. With quadrature at the nodes, it couples nodes only along the lines of
 * the grid.
 */
record Stiffness(Rectangle space) implements Form {
    @Override
    public Operator assemble(IntToDoubleFunction coefficient) {
        Axis x = space.x();
        Axis z = space.z();
        double first = coefficient.applyAsDouble(0);
        int node = 1;
        while (node < space.nodeCount() && coefficient.applyAsDouble(node) == first) {
            node++;
        }
        if (node == space.nodeCount()) {
            return Operators.kroneckerSum(free(x, x.weights()), bands(x, first), free(z, z.weights()), bands(z, first));
        }
        double[] values = new double[space.nodeCount()];
        Arrays.setAll(values, coefficient);
        Map<Integer, double[]> bands = new HashMap<>();
        IntFunction<double[]> band =
                offset -> bands.computeIfAbsent(offset, unused -> new double[space.unknownCount()]);
        addAlongX(values, band);
        addAlongZ(values, band);
        return Operators.banded(space.unknownCount(), bands);
    }

    @Override
    public void addSensitivity(double[] u, double[] v, double[] nodal) {
        double[] nodalU = space.toNodes(u);
        double[] nodalV = space.toNodes(v);
        Axis x = space.x();
        Axis z = space.z();
        for (int row = 0; row < z.count(); row++) {
            x.addStiffnessSensitivity(z.weights()[row], nodalU, nodalV, space.node(0, row), 1, nodal);
        }
        for (int column = 0; column < x.count(); column++) {
            z.addStiffnessSensitivity(x.weights()[column], nodalU, nodalV, column, x.count(), nodal);
        }
    }

    private void addAlongX(double[] values, IntFunction<double[]> bands) {
        Axis x = space.x();
        Axis z = space.z();
        for (int row = z.first(); row < z.end(); row++) {
            int start = space.node(0, row);
            double[][] line = x.stiffness(column -> values[start + column]);
            int at = space.unknown(x.first(), row, 0);
            for (int d = 0; d < Math.min(line.length, x.unknowns()); d++) {
                double[] band = bands.apply(d);
                for (int i = 0; i + d < x.unknowns(); i++) {
                    band[at + i] += z.weights()[row] * line[d][x.first() + i];
                }
            }
        }
    }

    /** A whole row of entries at a time, since a column's lie far apart in memory. */
    private void addAlongZ(double[] values, IntFunction<double[]> bands) {
        Axis x = space.x();
        Axis z = space.z();
        int degree = z.element().degree();
        double[][] weighted = new double[degree + 1][x.unknowns()];
        for (int top = 0; top < z.count() - 1; top += degree) {
            for (int q = 0; q <= degree; q++) {
                int start = space.node(x.first(), top + q);
                Arrays.setAll(weighted[q], column -> x.weights()[x.first() + column] * values[start + column]);
            }
            for (int i = Math.max(0, z.first() - top); i <= degree; i++) {
                for (int j = i; j <= degree && z.isFree(top + j); j++) {
                    double[] band = bands.apply((j - i) * x.unknowns());
                    for (int q = 0; q <= degree; q++) {
                        addScaled(z.share(q, i, j), weighted[q], band, space.unknown(x.first(), top + i, 0));
                    }
                }
            }
        }
    }

    private static void addScaled(double factor, double[] row, double[] band, int at) {
        for (int column = 0; column < row.length; column++) {
            band[at + column] += factor * row[column];
        }
    }

    private static double[][] bands(Axis axis, double coefficient) {
        return Arrays.stream(axis.stiffness(node -> coefficient))
                .map(band -> free(axis, band))
                .toArray(double[][]::new);
    }

    private static double[] free(Axis axis, double[] nodal) {
        return Arrays.copyOfRange(nodal, axis.first(), axis.end());
    }
}
