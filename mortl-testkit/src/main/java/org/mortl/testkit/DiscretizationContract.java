package org.mortl.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mortl.api.Discretization;
import org.mortl.api.Form;
import org.mortl.api.InputException;
import org.mortl.api.Integrand;
import org.mortl.api.LinearForm;
import org.mortl.api.Partial;
import org.mortl.api.Settings;
import org.mortl.api.Space;
import org.mortl.internal.linalg.kernels.Vectors;

/**
 * What every {@link Discretization} must do: give symmetric forms that are exact for its polynomials. General forms,
 * components and regions are checked if its space has them.
 */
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

    /** ∫ ∂ₐu v, in which u picks the column and v the row. */
    @Test
    void generalFormsAreExactForLinearFunctions() {
        Space space = space();
        for (int a = 0; a < space.dimension(); a++) {
            Partial slope = Partial.slope(0, a);
            Form advection = ifItHas(() -> space.form(Integrand.of(slope, Partial.value(0))));
            new FormChecks(space).check("the advection", advection);
            for (int b = 0; b < space.dimension(); b++) {
                double[] linear = power(space, b, 1);
                double size = Vectors.largest(linear);
                assertThat(value(advection, linear, linear))
                        .as("∫ ∂u v along axis %d, for u = v = coordinate %d", a, b)
                        .isCloseTo(a == b ? integral(space, linear) : 0, within(ROUNDING * measure() * size));
                assertThat(value(advection, linear, power(space, 0, 0)))
                        .as("∫ ∂u along axis %d, for u = coordinate %d", a, b)
                        .isCloseTo(a == b ? measure() : 0, within(ROUNDING * measure()));
            }
        }
    }

    @Test
    void integralsAndPointValuesOfSlopesAreExact() {
        Space space = space();
        for (int axis = 0; axis < space.dimension(); axis++) {
            Partial slope = Partial.slope(0, axis);
            LinearForm integral = ifItHas(() -> space.integralOf(slope));
            LinearForm point = ifItHas(() -> space.pointOf(slope, between(space, 0, space.nodeCount() / 2)));
            new FormChecks(space).check("the integral of a slope", integral);
            new FormChecks(space).check("a slope at a point", point);
            double[] linear = power(space, axis, 1);
            assertThat(new double[] {
                        integral.assemble(node -> 1).dot(linear) / measure(),
                        point.assemble(node -> 1).dot(linear)
                    })
                    .as("the mean slope of coordinate %d, and that at a point", axis)
                    .containsExactly(new double[] {1, 1}, within(ROUNDING));
        }
    }

    /** Gauss's theorem: ∮ xₐ nₐ is the measure. */
    @Test
    void onABoundaryASlopeIsTheOutwardNormal() {
        Space space = space();
        Set<String> all = Set.copyOf(space.boundaries());
        for (int axis = 0; axis < space.dimension(); axis++) {
            Partial normal = Partial.slope(0, axis);
            LinearForm integral = ifItHas(() -> space.boundaryIntegralOf(all, normal));
            Form form = ifItHas(() -> space.boundaryForm(all, Integrand.of(normal, Partial.value(0))));
            new FormChecks(space).check("the flux through the boundary", integral);
            new FormChecks(space).check("a general form on the boundary", form);
            double[] linear = power(space, axis, 1);
            assertThat(new double[] {integral.assemble(node -> 1).dot(linear), value(form, linear, power(space, 0, 0))})
                    .as("the flux of coordinate %d, by an integral and by a form", axis)
                    .containsExactly(Vectors.filled(2, measure()), within(ROUNDING * measure()));
        }
    }

    @Test
    void componentsAreKeptApartAndFixedTogether() {
        Space scalar = space();
        Space pair = ifItHas(() -> scalar.withComponents(2));
        double[] nodal = DoubleStream.concat(
                        Arrays.stream(scalar.sample(x -> 3)), Arrays.stream(scalar.sample(x -> x[0])))
                .toArray();
        double[] u = pair.toUnknowns(nodal);
        assertThat(pair.toNodes(u))
                .as("two components, by way of the unknowns")
                .containsExactly(nodal, within(ROUNDING * Vectors.largest(nodal)));
        Form coupling = pair.form(Integrand.of(Partial.slope(1, 0), Partial.value(0)));
        new FormChecks(pair).check("a form that couples components", coupling);
        assertThat(new double[] {
                    value(coupling, u, u),
                    pair.integralOf(Partial.value(0)).assemble(node -> 1).dot(u)
                })
                .as("∫ ∂ₓu₁ u₀ and ∫ u₀, for u = (3, x)")
                .containsExactly(Vectors.filled(2, 3 * measure()), within(ROUNDING * measure()));
        Set<String> all = Set.copyOf(scalar.boundaries());
        assertThat(pair.fixing(all).unknownCount())
                .as("the unknowns of two components that are fixed")
                .isEqualTo(2 * scalar.fixing(all).unknownCount());
    }

    @Test
    void aRegionConfinesAFormToItself() {
        Space space = space();
        assumeFalse(space.regions().isEmpty(), "the space has no regions");
        for (String name : space.regions()) {
            double[] inside = space.region(name);
            double[] linear = power(space, 0, 1);
            double[] one = power(space, 0, 0);
            assertThat(inside)
                    .as("the region %s at the nodes", name)
                    .hasSize(space.nodeCount())
                    .contains(1)
                    .matches(values -> Arrays.stream(values).allMatch(value -> value == 0 || value == 1));
            assertThat(value(space.stiffness().weighted(inside), linear, linear))
                    .as("the measure of %s, by the stiffness and by the mass", name)
                    .isCloseTo(value(space.mass().weighted(inside), one, one), within(ROUNDING * measure()));
        }
    }

    /** Skips the test if the space refuses what is asked of it. */
    private static <T> T ifItHas(Supplier<T> ability) {
        try {
            return ability.get();
        } catch (InputException e) {
            return abort(e.getMessage());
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
