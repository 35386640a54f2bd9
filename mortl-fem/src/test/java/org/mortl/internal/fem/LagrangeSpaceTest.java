package org.mortl.internal.fem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.mortl.api.Drawing;
import org.mortl.api.Form;
import org.mortl.api.Integrand;
import org.mortl.api.LinearForm;
import org.mortl.api.Operator;
import org.mortl.api.Partial;
import org.mortl.api.Settings;
import org.mortl.api.Sides;
import org.mortl.api.Space;
import org.mortl.api.SparseVector;
import org.mortl.internal.linalg.factor.Solver;
import org.mortl.internal.linalg.sparse.Matrix;
import org.mortl.mesh.Element;
import org.mortl.mesh.Mesh;
import org.mortl.mesh.MeshBuilder;
import org.mortl.mesh.Shape;

class LagrangeSpaceTest {
    private static final Set<String> ALL = Set.of("all");
    private static final double BEND = 0.1;
    private static final double[] WAVE = {1.1, -0.7, 0.5};

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "POINT")
    void aManufacturedSolutionConvergesAtOneMoreThanTheDegree(Element element) {
        int n = element.shape().dimension() == 3 ? 2 : 6;
        for (int degree = 1; degree <= 2; degree++) {
            int coarse = degree == 1 ? 2 * n : n;
            double rate = Math.log(error(element, degree, coarse) / error(element, degree, 2 * coarse)) / Math.log(2);
            assertThat(rate).as("the order at degree %d", degree).isCloseTo(degree + 1, within(0.25));
        }
    }

    /** The patch test: a linear function leaves no residual, once its flux through the boundary is counted. */
    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "POINT")
    void aLinearFunctionIsExactOnBentCells(Element element) {
        for (int degree = element.degree(); degree <= 2; degree++) {
            Space space = LagrangeSpace.on(Meshes.bent(element, 2, BEND), degree);
            double[] u = space.toUnknowns(space.sample(LagrangeSpaceTest::phase));
            double[] residual = times(space.stiffness().assemble(node -> 1), u);
            for (int axis = 0; axis < space.dimension(); axis++) {
                double slope = WAVE[axis];
                add(space.boundaryIntegralOf(ALL, Partial.slope(0, axis)), space, x -> -slope, residual);
                double[] inside = Arrays.copyOf(new double[] {0.4, 0.6, 0.3}, space.dimension());
                assertThat(space.pointOf(Partial.slope(0, axis), inside)
                                .assemble(node -> 1)
                                .dot(u))
                        .isCloseTo(slope, within(1e-12));
            }
            assertThat(residual).containsExactly(new double[u.length], within(1e-12));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"LINE_3", "TRIANGLE_3", "QUADRILATERAL_8", "TETRAHEDRON_10"})
    void generalFormsOfVectorsMatchTheirSensitivities(Element element) {
        Space space = LagrangeSpace.on(Meshes.bent(element, 2, BEND), 2).withComponents(2);
        Integrand mixed = Integrand.of(Partial.slope(0, 0), Partial.value(1))
                .plus(Integrand.of(Partial.slope(1, space.dimension() - 1), Partial.slope(1, 0))
                        .times(3));
        Integrand shear = Integrand.of(Partial.slope(0, 0), Partial.value(1))
                .plus(Integrand.of(Partial.value(1), Partial.slope(0, 0)));
        Random random = new Random(3);
        double[] u = random.doubles(space.unknownCount()).toArray();
        double[] v = random.doubles(space.unknownCount()).toArray();
        for (Form form : new Form[] {space.form(mixed), space.form(shear), space.boundaryForm(ALL, mixed)}) {
            double[] sensitivity = new double[space.nodeCount()];
            form.addSensitivity(u, v, sensitivity);
            for (double[] c : new double[][] {random.doubles(space.nodeCount()).toArray(), space.region("2")}) {
                assertThat(dot(sensitivity, c))
                        .isCloseTo(dot(v, times(form.assemble(node -> c[node]), u)), within(1e-11));
            }
        }
        assertThat(space.form(mixed).assemble(node -> 1).isSymmetric()).isFalse();
    }

    @Test
    void theTrialFunctionPicksTheColumnAndARegionConfinesAForm() {
        Space space = LagrangeSpace.on(Meshes.bent(Element.TRIANGLE_3, 2, 0), 2);
        assertThat(space.nodeCount()).isEqualTo(space.unknownCount() + 5);
        Form advection =
                space.form(Integrand.of(Partial.slope(0, 0), Partial.value(0))).weighted(space.region("2"));
        double[] u = space.toUnknowns(space.sample(x -> x[0] * x[0]));
        double[] v = space.toUnknowns(space.sample(x -> x[1] * x[1]));
        // ∫ 2x y² over the right half.
        assertThat(dot(v, times(advection.assemble(node -> 1), u))).isCloseTo(0.75 / 3, within(1e-14));
        assertThat(dot(space.nodeWeights(), space.region("1"))).isCloseTo(0.5, within(1e-14));
        assertThat(Arrays.stream(space.nodeWeights())).allMatch(weight -> weight > 0);
    }

    /** The drawn cells make a valid mesh of the same measure. */
    @ParameterizedTest
    @EnumSource(names = {"LINE_2", "TRIANGLE_3", "QUADRILATERAL_4", "TETRAHEDRON_4", "HEXAHEDRON_8"})
    void aDrawingFillsTheDomain(Element element) {
        Space space = LagrangeSpace.on(Meshes.bent(element, 2, 0), 2);
        Drawing drawing = space.drawing().orElseThrow();
        assertThat(drawing.cells().get(0).count())
                .isEqualTo(2 * drawing.groups().get(1).cells().get(0).count());
        MeshBuilder mesh = new MeshBuilder("the drawing");
        for (int node = 0; node < space.nodeCount(); node++) {
            double[] x = new double[3];
            for (int axis = 0; axis < space.dimension(); axis++) {
                x[axis] = space.coordinate(node, axis);
            }
            mesh.node(x[0], x[1], x[2]);
        }
        Drawing.Cells cells = drawing.cells().get(0);
        for (int at = 0; at < cells.nodes().length; at += cells.corners()) {
            mesh.element(element, at, Arrays.copyOfRange(cells.nodes(), at, at + cells.corners()));
        }
        assertThat(mesh.build().measure()).isCloseTo(1, within(1e-13));
        Shape shape = element.shape();
        assertThat(cells.count()).isEqualTo(Meshes.bent(element, 2, 0).cellCount() << shape.dimension());
    }

    @Test
    void aTableOfSidesLeavesTheRestToItsDefault() {
        Space space = LagrangeSpace.on(Mesh.box(new double[] {3, 1}, new int[] {3, 2}), 1);
        Sides sides = Settings.of(Map.of("domain.boundary", Map.of("TOP", "free", "1", "wet", "default", "wet")))
                .get(Sides.setting("free", "wet", "dry"));
        double[] one = space.toUnknowns(space.sample(x -> 1));
        Map.of("free", 3.0, "wet", 5.0, "dry", 0.0)
                .forEach((condition, length) -> assertThat(dot(
                                one,
                                times(
                                        space.boundaryMass(sides.with(condition, space))
                                                .assemble(node -> 1),
                                        one)))
                        .isCloseTo(length, within(1e-13)));
    }

    /** −∇·(k ∇u) + u = f with k = 1 + x and u = sin(w·x), under its own flux; the error at scattered points. */
    private static double error(Element element, int degree, int n) {
        Space space = LagrangeSpace.on(Meshes.bent(element, n, BEND), degree);
        double squared = dot(Arrays.copyOf(WAVE, space.dimension()), WAVE);
        double[] u = new double[space.unknownCount()];
        add(
                space.integral(),
                space,
                x -> ((1 + x[0]) * squared + 1) * Math.sin(phase(x)) - WAVE[0] * Math.cos(phase(x)),
                u);
        for (int axis = 0; axis < space.dimension(); axis++) {
            double w = WAVE[axis];
            add(
                    space.boundaryIntegralOf(ALL, Partial.slope(0, axis)),
                    space,
                    x -> (1 + x[0]) * w * Math.cos(phase(x)),
                    u);
        }
        Operator stiffness = space.stiffness().assemble(node -> 1 + space.coordinate(node, 0));
        Operator mass = space.mass().assemble(node -> 1);
        Solver.of(Matrix.of(new Operator() {
                    @Override
                    public int size() {
                        return u.length;
                    }

                    @Override
                    public void forEachEntry(EntryConsumer consumer) {
                        stiffness.forEachEntry(consumer);
                        mass.forEachEntry(consumer);
                    }
                }))
                .solve(u);
        Random random = new Random(5);
        double sum = 0;
        for (int k = 0; k < 200; k++) {
            double[] x =
                    Meshes.place(random.doubles(space.dimension(), 0.03, 0.97).toArray(), BEND);
            sum += Math.pow(space.point(x).assemble(node -> 1).dot(u) - Math.sin(phase(x)), 2);
        }
        return Math.sqrt(sum);
    }

    private static double phase(double[] x) {
        return dot(x, WAVE);
    }

    private static void add(LinearForm form, Space space, ToDoubleFunction<double[]> coefficient, double[] sums) {
        double[] nodal = space.sample(coefficient);
        SparseVector load = form.assemble(node -> nodal[node]);
        for (int k = 0; k < load.indices().length; k++) {
            sums[load.indices()[k]] += load.values()[k];
        }
    }

    private static double[] times(Operator operator, double[] u) {
        double[] product = new double[u.length];
        operator.forEachEntry((row, column, value) -> product[row] += value * u[column]);
        return product;
    }

    private static double dot(double[] a, double[] b) {
        return IntStream.range(0, a.length).mapToDouble(k -> a[k] * b[k]).sum();
    }
}
