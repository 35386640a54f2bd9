package org.mortl.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.mortl.api.Form;
import org.mortl.api.LinearForm;
import org.mortl.api.Operator;
import org.mortl.api.Space;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.linalg.sparse.Matrix;

/** The identities that any form obeys, tried on random fields. */
final class FormChecks {
    private static final double ROUNDING = 1e-11;

    private final Space space;
    private final double[] u;
    private final double[] v;
    private final double[] coefficient;

    FormChecks(Space space) {
        Random random = new Random(1);
        this.space = space;
        u = random.doubles(space.unknownCount(), -1, 1).toArray();
        v = random.doubles(space.unknownCount(), -1, 1).toArray();
        coefficient = random.doubles(space.nodeCount(), -1, 2).toArray();
    }

    /** a(u, v), which is vᵀ A u. */
    static double value(Operator operator, double[] u, double[] v) {
        double[] sum = {0};
        operator.forEachEntry((row, column, entry) -> sum[0] += v[row] * entry * u[column]);
        return sum[0];
    }

    /** A form is linear in its coefficient, so the sensitivity times any coefficient is the form's value for it. */
    void check(String name, Form form) {
        double[] sensitivity = new double[space.nodeCount()];
        // Twice, since it must add to what is there.
        form.addSensitivity(u, v, sensitivity);
        form.addSensitivity(u, v, sensitivity);
        for (double[] field : new double[][] {coefficient, Vectors.filled(space.nodeCount(), -3)}) {
            Operator operator = form.assemble(node -> field[node]);
            assertThat(operator.size()).as("the size of %s", name).isEqualTo(space.unknownCount());
            double rounding = ROUNDING
                    * Arrays.stream(Matrix.of(operator).absoluteRowSums()).sum();
            if (operator.isSymmetric()) {
                assertThat(value(operator, u, v))
                        .as("the symmetry of %s, whose operator does not override isSymmetric to deny it", name)
                        .isCloseTo(value(operator, v, u), within(rounding));
            }
            assertThat(Vectors.dot(sensitivity, field) / 2)
                    .as("the sensitivity of %s, times a coefficient", name)
                    .isCloseTo(value(operator, u, v), within(rounding));
        }
    }

    void check(String name, LinearForm form) {
        double[] sensitivity = new double[space.nodeCount()];
        form.addSensitivity(v, sensitivity);
        form.addSensitivity(v, sensitivity);
        assertThat(Vectors.dot(sensitivity, coefficient) / 2)
                .as("the sensitivity of %s, times a coefficient", name)
                .isCloseTo(
                        form.assemble(node -> coefficient[node]).dot(v), within(ROUNDING * Vectors.norm(sensitivity)));
    }
}
