package org.mortl.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mortl.api.Discretization;
import org.mortl.api.Form;
import org.mortl.api.InputException;
import org.mortl.api.Settings;
import org.mortl.api.Space;
import org.mortl.internal.linalg.kernels.Vectors;

/** What every {@link Discretization} must do: give symmetric forms that are exact for its polynomials. */
public abstract class DiscretizationContract extends PluginContract<Discretization> {
    private static final double ROUNDING = 1e-9;

    /** For a plugin's test to extend. */
    protected DiscretizationContract() {
        super(Discretization.class);
    }

    /** The keys of a small mesh, of some hundred nodes, on a convex domain. */
    protected abstract Settings settings();

    /** The measure of that domain (in 2D, its area), worked out by hand. */
    protected abstract double measure();

    /** The degree of the polynomials that the space holds exactly. */
    protected int degree() {
        return 1;
    }

    @Test
    void formsAreSymmetricAndMatchTheirSensitivities() {
        Space whole = space();
        checkForms(whole);
        whole.boundaries().forEach(side -> checkForms(whole.fixing(Set.of(side))));
    }

    @Test
    void weightsMassAndIntegralAllGiveTheMeasure() {
        Space space = space();
        double[] one = power(space, 0, 0);
        assertThat(new double[] {
                    Arrays.stream(space.nodeWeights()).sum(), value(space.mass(), one, one), integral(space, one)
                })
                .as("the sum of the node weights, the mass of 1 and the integral of 1")
                .containsExactly(Vectors.filled(3, measure()), within(ROUNDING * measure()));
    }

    @Test
    void stiffnessIsExactForPolynomials() {
        Space space = space();
        for (int a = 0; a < space.dimension(); a++) {
            for (int b = 0; b < space.dimension(); b++) {
                double[] linear = power(space, b, 1);
                for (int p = 0; p <= degree(); p++) {
                    double[] polynomial = power(space, a, p);
                    double exact = a == b && p > 0 ? p * integral(space, power(space, a, p - 1)) : 0;
                    double scale = measure() * Vectors.largest(polynomial) / Vectors.largest(linear);
                    assertThat(value(space.stiffness(), polynomial, linear))
                            .as("the stiffness of (coordinate %d)^%d and coordinate %d", a, p, b)
                            .isCloseTo(exact, within(ROUNDING * scale));
                }
            }
        }
    }

    @Test
    void pointsBetweenNodesAreExactForPolynomials() {
        Space space = space();
        for (int axis = 0; axis < space.dimension(); axis++) {
            double[] polynomial = power(space, axis, degree());
            for (int node = 0; node < space.nodeCount(); node += 3) {
                double[] position = between(space, node, 7 * node % space.nodeCount());
                assertThat(space.point(position).assemble(unused -> 1).dot(polynomial))
                        .as("(coordinate %d)^%d at %s", axis, degree(), Arrays.toString(position))
                        .isCloseTo(Math.pow(position[axis], degree()), within(ROUNDING * Vectors.largest(polynomial)));
            }
        }
    }

    @Test
    void aPointOutsideIsRefused() {
        Space space = space();
        int rightmost = IntStream.range(0, space.nodeCount())
                .boxed()
                .max(Comparator.comparingDouble(node -> space.coordinate(node, 0)))
                .orElseThrow();
        double[] position = between(space, rightmost, rightmost);
        position[0] += Math.pow(measure(), 1.0 / space.dimension());
        assertThatThrownBy(() -> space.point(position)).isInstanceOf(InputException.class);
    }

    @Test
    void aFixedSpaceVanishesOnItsBoundaryAndKeepsItsForms() {
        Space whole = space();
        for (String side : whole.boundaries()) {
            Space fixed = whole.fixing(Set.of(side));
            double[] u = new Random(2).doubles(fixed.unknownCount()).toArray();
            assertThat(fixed.toUnknowns(fixed.toNodes(u)))
                    .as("unknowns, by way of the nodes")
                    .containsExactly(u, within(ROUNDING));
            double[] lifted = whole.toUnknowns(fixed.toNodes(u));
            double[] one = power(whole, 0, 0);
            Form boundary = whole.boundaryMass(Set.of(side));
            assertThat(value(boundary, lifted, lifted))
                    .as("the boundary mass on the fixed side %s", side)
                    .isLessThan(ROUNDING * value(boundary, one, one));
            assertThat(value(fixed.stiffness(), u, u))
                    .as("the stiffness with %s fixed", side)
                    .isCloseTo(value(whole.stiffness(), lifted, lifted), withinPercentage(100 * ROUNDING));
        }
    }

    private Space space() {
        return plugin().discretize(settings());
    }

    private static void checkForms(Space space) {
        FormChecks checks = new FormChecks(space);
        checks.check("the mass", space.mass());
        checks.check("the stiffness", space.stiffness());
        checks.check("the boundary mass", space.boundaryMass(Set.copyOf(space.boundaries())));
        checks.check("the integral", space.integral());
        checks.check("a point", space.point(between(space, 0, space.nodeCount() / 2)));
    }

    private static double[] between(Space space, int from, int to) {
        return IntStream.range(0, space.dimension())
                .mapToDouble(axis -> space.coordinate(from, axis)
                        + 0.3 * (space.coordinate(to, axis) - space.coordinate(from, axis)))
                .toArray();
    }

    private static double[] power(Space space, int axis, int exponent) {
        return space.toUnknowns(space.sample(position -> Math.pow(position[axis], exponent)));
    }

    private static double integral(Space space, double[] u) {
        return space.integral().assemble(node -> 1).dot(u);
    }

    private static double value(Form form, double[] u, double[] v) {
        return FormChecks.value(form.assemble(node -> 1), u, v);
    }
}
