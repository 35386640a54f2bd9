package org.mortl.api;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** A linear form l(c; v), linear also in a coefficient field c on the nodes. */
public interface LinearForm {
    /** The vector for one coefficient field, which is asked only for the nodes that matter. */
    SparseVector assemble(IntToDoubleFunction coefficient);

    /** Adds ∂l(c; v)/∂cᵢ to {@code nodal[i]} for every node i. */
    void addSensitivity(double[] v, double[] nodal);

    /** This form with its coefficient multiplied by a known field on the nodes. */
    default LinearForm weighted(double[] field) {
        LinearForm plain = this;
        return new LinearForm() {
            @Override
            public SparseVector assemble(IntToDoubleFunction coefficient) {
                return plain.assemble(node -> field[node] * coefficient.applyAsDouble(node));
            }

            @Override
            public void addSensitivity(double[] v, double[] nodal) {
                double[] unweighted = new double[nodal.length];
                plain.addSensitivity(v, unweighted);
                Arrays.setAll(nodal, node -> nodal[node] + field[node] * unweighted[node]);
            }
        };
    }
}
