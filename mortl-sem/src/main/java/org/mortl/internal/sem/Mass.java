package org.mortl.internal.sem;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.mortl.api.Form;
import org.mortl.api.Integrand;
import org.mortl.api.Operator;
import org.mortl.linalg.Operators;

/**
 * ∫ c Σₖ wₖ uₖ vₖ over the components k. The quadrature points are the nodes, so the matrix is diagonal.
 *
 * @param space of u and v
 * @param factors each wₖ
 */
record Mass(Rectangle space, double[] factors) implements Form {
    /** The mass that an integrand stands for, if it is one. */
    static Optional<Form> of(Rectangle space, Integrand integrand) {
        double[] factors = new double[space.components()];
        for (Integrand.Product product : integrand.products()) {
            if (!product.trial().isValue() || !product.trial().equals(product.test())) {
                return Optional.empty();
            }
            factors[product.trial().component()] = product.weight();
        }
        return Optional.of(new Mass(space, factors));
    }

    @Override
    public Operator assemble(IntToDoubleFunction coefficient) {
        Axis x = space.x();
        Axis z = space.z();
        double[] diagonal = new double[space.unknownCount()];
        space.forEachFreeRow((row, component, at) -> {
            double weight = factors[component] * z.weights()[row];
            for (int column = x.first(); column < x.end(); column++) {
                diagonal[at + column - x.first()] +=
                        x.weights()[column] * weight * coefficient.applyAsDouble(space.node(column, row));
            }
        });
        return Operators.diagonal(diagonal);
    }

    @Override
    public void addSensitivity(double[] u, double[] v, double[] nodal) {
        Axis x = space.x();
        Axis z = space.z();
        space.forEachFreeRow((row, component, at) -> {
            double weight = factors[component] * z.weights()[row];
            for (int column = x.first(); column < x.end(); column++) {
                int unknown = at + column - x.first();
                nodal[space.node(column, row)] += x.weights()[column] * weight * u[unknown] * v[unknown];
            }
        });
    }
}
