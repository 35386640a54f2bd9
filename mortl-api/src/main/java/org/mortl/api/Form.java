package org.mortl.api;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * A bilinear form a(c; u, v) of the solution u and a test function v, linear in a coefficient field c on the nodes. In
 * its matrix v picks the row and u the column.
 */
public interface Form {
    /** The matrix for one coefficient field, which is asked only for the nodes that matter. */
    Operator assemble(IntToDoubleFunction coefficient);

    /** Adds ∂a(c; u, v)/∂cᵢ to {@code nodal[i]} for every node i. */
    void addSensitivity(double[] u, double[] v, double[] nodal);

    /** This form with its coefficient multiplied by a known field on the nodes. */
    default Form weighted(double[] field) {
        Form plain = this;
        return new Form() {
            @Override
            public Operator assemble(IntToDoubleFunction coefficient) {
                return plain.assemble(node -> field[node] * coefficient.applyAsDouble(node));
            }

            @Override
            public void addSensitivity(double[] u, double[] v, double[] nodal) {
                double[] unweighted = new double[nodal.length];
                plain.addSensitivity(u, v, unweighted);
                Arrays.setAll(nodal, node -> nodal[node] + field[node] * unweighted[node]);
            }
        };
    }
}
