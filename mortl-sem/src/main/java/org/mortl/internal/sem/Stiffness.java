package org.mortl.internal.sem;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.mortl.api.Form;
import org.mortl.api.Operator;
import org.mortl.internal.linalg.sparse.Banded;
import org.mortl.internal.linalg.sparse.Kronecker;

/** ∫ c ∇u · ∇v. With quadrature at the nodes, it couples nodes only along the lines of the grid. */
record Stiffness(Rectangle space) implements Form {
    @Override
    public Operator assemble(IntToDoubleFunction coefficient) {
        double first = coefficient.applyAsDouble(0);
        int node = 1;
        while (node < space.nodeCount() && coefficient.applyAsDouble(node) == first) {
            node++;
        }
        if (node == space.nodeCount()) {
            return new Kronecker(factor(space.x(), first), factor(space.z(), first));
        }
        double[] values = new double[space.nodeCount()];
        Arrays.setAll(values, coefficient);
        Axis x = space.x();
        Axis z = space.z();
        Banded.Builder matrix = new Banded.Builder(space.unknownCount());
        for (int row = z.first(); row < z.end(); row++) {
            int start = space.node(0, row);
            double[][] line = x.stiffness(column -> values[start + column]);
            addLine(matrix, x, line, z.weights()[row], space.unknown(x.first(), row), 1);
        }
        for (int column = x.first(); column < x.end(); column++) {
            int start = space.node(column, 0);
            double[][] line = z.stiffness(row -> values[start + row * x.count()]);
            addLine(matrix, z, line, x.weights()[column], space.unknown(column, z.first()), x.unknowns());
        }
        return matrix.build();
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

    private static Kronecker.Factor factor(Axis axis, double coefficient) {
        return new Kronecker.Factor(
                Arrays.copyOfRange(axis.weights(), axis.first(), axis.end()),
                Arrays.stream(axis.stiffness(node -> coefficient))
                        .map(band -> Arrays.copyOfRange(band, axis.first(), axis.end()))
                        .toArray(double[][]::new));
    }

    private static void addLine(Banded.Builder matrix, Axis axis, double[][] line, double weight, int at, int stride) {
        for (int d = 0; d < Math.min(line.length, axis.unknowns()); d++) {
            double[] band = matrix.band(d * stride);
            for (int i = 0; i + d < axis.unknowns(); i++) {
                band[at + i * stride] += weight * line[d][axis.first() + i];
            }
        }
    }
}
