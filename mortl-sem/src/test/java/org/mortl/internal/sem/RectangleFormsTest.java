package org.mortl.internal.sem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mortl.api.Partial.slope;
import static org.mortl.api.Partial.value;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mortl.api.Form;
import org.mortl.api.Integrand;
import org.mortl.api.Operator;
import org.mortl.api.Partial;
import org.mortl.api.Space;
import org.mortl.internal.sem.lobatto.Lobatto;

/** General forms of two components on [0, 3] × [0, 2], against integrals done by hand. */
class RectangleFormsTest {
    private static final Lobatto CUBIC = Lobatto.ofDegree(3);
    private static final Space SPACE = new Rectangle(Axis.of(CUBIC, 2, 3), Axis.of(CUBIC, 4, 2), 2).cutAt(0.5, 0.7);

    /** u = (x z, x²) and v = (z, x + z). */
    private static final double[] U = field(p -> p[0] * p[1], p -> p[0] * p[0]);

    private static final double[] V = field(p -> p[1], p -> p[0] + p[1]);

    @Test
    void advectionOfOneComponentIntoTheOtherIsExactAndUnsymmetric() {
        Operator advection = SPACE.form(Integrand.of(slope(1, 0), value(0))).assemble(node -> 1);
        assertThat(advection.isSymmetric()).isFalse();
        assertThat(product(advection, U, V)).as("∫ 2x z").isCloseTo(18, within(1e-11));
    }

    @Test
    void aCoefficientJumpsAtACutOnAnElementsEdge() {
        assertThat(SPACE.nodeCount()).isEqualTo(7 * 14);
        IntToDoubleFunction above = node -> SPACE.coordinate(node, 1) + 1e-6 * SPACE.side(node) < 0.5 ? 1 : 0;
        assertThat(product(SPACE.form(Integrand.of(slope(0, 1), slope(1, 0))).assemble(above), U, V))
                .as("∫ x above z = 0.5")
                .isCloseTo(2.25, within(1e-11));
        assertThat(product(SPACE.mass().assemble(above), V, V))
                .as("∫ z² + (x + z)² there")
                .isCloseTo(5.875, within(1e-11));
    }

    @Test
    void onSidesADerivativeIsTheNormalOfGausssTheorem() {
        Set<String> all = Set.copyOf(SPACE.boundaries());
        for (Partial partial : List.of(slope(0, 0), slope(0, 1), slope(1, 0))) {
            assertThat(SPACE.boundaryIntegralOf(all, partial)
                            .assemble(node -> 1)
                            .dot(U))
                    .isCloseTo(SPACE.integralOf(partial).assemble(node -> 1).dot(U), within(1e-11))
                    .isGreaterThan(1);
        }
        assertThat(product(
                        SPACE.boundaryForm(all, Integrand.of(slope(0, 0), value(1)))
                                .assemble(node -> 1),
                        U,
                        V))
                .as("∫ 3z (3 + z) on the right")
                .isCloseTo(26, within(1e-11));
    }

    @Test
    void aPointReadsSlopes() {
        assertThat(SPACE.pointOf(slope(0, 1), 1.7, 0.3).assemble(node -> 1).dot(U))
                .isCloseTo(1.7, within(1e-12));
        assertThat(SPACE.pointOf(slope(1, 0), 1.7, 1.3).assemble(node -> 1).dot(U))
                .isCloseTo(3.4, within(1e-12));
    }

    @Test
    void sensitivitiesAreTheFormsDerivativesWithSidesFixed() {
        Space fixed = SPACE.fixing(Set.of("top", "right"));
        Random random = new Random(1);
        double[] u = random.doubles(fixed.unknownCount()).toArray();
        double[] v = random.doubles(fixed.unknownCount()).toArray();
        double[] c = random.doubles(fixed.nodeCount()).toArray();
        Integrand mixed = Integrand.of(slope(0, 0), value(1))
                .plus(Integrand.of(slope(1, 1), slope(0, 0)).times(3));
        for (Form form : List.of(
                fixed.form(mixed), fixed.boundaryForm(Set.of("left"), mixed), fixed.mass(), fixed.stiffness())) {
            double[] nodal = new double[c.length];
            form.addSensitivity(u, v, nodal);
            assertThat(IntStream.range(0, c.length)
                            .mapToDouble(node -> c[node] * nodal[node])
                            .sum())
                    .isCloseTo(product(form.assemble(node -> c[node]), u, v), within(1e-10));
        }
    }

    private static double[] field(ToDoubleFunction<double[]> first, ToDoubleFunction<double[]> second) {
        return SPACE.toUnknowns(
                DoubleStream.concat(Arrays.stream(SPACE.sample(first)), Arrays.stream(SPACE.sample(second)))
                        .toArray());
    }

    private static double product(Operator operator, double[] u, double[] v) {
        double[] sum = {0};
        operator.forEachEntry((row, column, entry) -> sum[0] += v[row] * entry * u[column]);
        return sum[0];
    }
}
