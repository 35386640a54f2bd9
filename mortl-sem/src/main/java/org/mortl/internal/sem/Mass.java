package org.mortl.internal.sem;

import java.util.function.IntToDoubleFunction;
import org.mortl.api.Form;
import org.mortl.api.Operator;
import org.mortl.linalg.Operators;

/** ∫ c u v. The quadrature points are the nodes, so the matrix is diagonal. */
record Mass(Rectangle space) implements Form {
    @Override
    public Operator assemble(IntToDoubleFunction coefficient) {
        return Operators.diagonal(diagonal(coefficient));
    }

    double[] diagonal(IntToDoubleFunction coefficient) {
        Axis x = space.x();
        Axis z = space.z();
        double[] diagonal = new double[space.unknownCount()];
        int unknown = 0;
        for (int row = z.first(); row < z.end(); row++) {
            for (int column = x.first(); column < x.end(); column++) {
                diagonal[unknown++] =
                        x.weights()[column] * z.weights()[row] * coefficient.applyAsDouble(space.node(column, row));
            }
        }
        return diagonal;
    }

    @Override
    public void addSensitivity(double[] u, double[] v, double[] nodal) {
        Axis x = space.x();
        Axis z = space.z();
        int unknown = 0;
        for (int row = z.first(); row < z.end(); row++) {
            for (int column = x.first(); column < x.end(); column++) {
                nodal[space.node(column, row)] += x.weights()[column] * z.weights()[row] * u[unknown] * v[unknown];
                unknown++;
            }
        }
    }
}
