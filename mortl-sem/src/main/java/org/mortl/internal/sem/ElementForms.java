package org.mortl.internal.sem;

import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mortl.api.Form;
import org.mortl.api.Integrand;
import org.mortl.internal.sem.lobatto.Lobatto;
import org.mortl.linalg.Operators;
import org.mortl.linalg.Quadrilaterals;

/**
 * The forms of a rectangle with several components, which are too large to store and are multiplied element by element.
 */
final class ElementForms {
    private @Nullable Function<Integrand, Form> forms;

    /** All forms come from one function, so that their sums are multiplied in one pass. */
    synchronized Form of(Rectangle space, Integrand integrand) {
        if (forms == null) {
            forms = Operators.onQuadrilaterals(quadrilaterals(space));
        }
        return forms.apply(integrand);
    }

    private static Quadrilaterals quadrilaterals(Rectangle space) {
        Axis x = space.x();
        Axis z = space.z();
        Lobatto element = x.element();
        int n = element.degree() + 1;
        int components = space.components();
        long count = (long) x.elements() * z.elements() * n * n;
        Quadrilaterals.requireRoom(
                count,
                components,
                "a solve for " + components + " components with mesh.elements = [" + x.elements() + ", " + z.elements()
                        + "]");
        int[] nodes = new int[Math.toIntExact(count)];
        int[] unknowns = new int[Math.toIntExact(components * count)];
        double[] weights = new double[nodes.length];
        for (int k = 0; k < nodes.length; k++) {
            int cell = k / (n * n);
            int point = k % (n * n);
            int column = x.starts()[cell % x.elements()] + point % n;
            int row = z.starts()[cell / x.elements()] + point / n;
            nodes[k] = space.node(column, row);
            weights[k] = element.weights()[point % n]
                    * x.elementSize()
                    / 2
                    * element.weights()[point / n]
                    * z.elementSize()
                    / 2;
            for (int component = 0; component < components; component++) {
                unknowns[(cell * components + component) * n * n + point] = space.unknown(column, row, component);
            }
        }
        double[][] inverses = new double[4][nodes.length];
        Arrays.fill(inverses[0], 2 / x.elementSize());
        Arrays.fill(inverses[3], 2 / z.elementSize());
        return new Quadrilaterals(
                element.slopes(), components, space.unknownCount(), unknowns, nodes, weights, inverses);
    }
}
