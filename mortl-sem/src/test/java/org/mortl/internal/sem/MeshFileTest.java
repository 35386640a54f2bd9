package org.mortl.internal.sem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mortl.api.Drawing;
import org.mortl.api.Form;
import org.mortl.api.InputException;
import org.mortl.api.Integrand;
import org.mortl.api.LinearForm;
import org.mortl.api.Operator;
import org.mortl.api.Partial;
import org.mortl.api.Settings;
import org.mortl.api.Space;
import org.mortl.api.SparseVector;
import org.mortl.internal.linalg.factor.Solver;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.linalg.sparse.Matrix;

/** Spectral elements from mesh files, against the built-in rectangle, Gauss's theorem and a known solution. */
class MeshFileTest {
    private static final double[] SIZE = {3, 2};
    private static final ToDoubleFunction<double[]> COEFFICIENT = p -> 2 + Math.sin(p[0] - 2 * p[1]);

    @ParameterizedTest
    @CsvSource({"1,4", "2,8", "3,9", "4,4", "5,9", "8,4"})
    void aShuffledRectangleHasTheFormsOfTheBuiltInOne(int degree, int nodesInCell, @TempDir Path folder) {
        Space builtIn = new SpectralElements()
                .discretize(Settings.of(
                        Map.of("domain.size_m", List.of(3, 2), "mesh.elements", List.of(6, 3), "mesh.degree", degree)));
        assertThat(figures(space(MeshFiles.rectangle(folder, SIZE, 6, 3, nodesInCell, 0), degree)))
                .containsExactly(figures(builtIn), within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"1,4", "2,9", "3,4", "4,8", "4,9"})
    void aPoissonProblemConvergesOnCurvedElements(int degree, int nodesInCell, @TempDir Path folder) {
        double coarse = poissonError(space(MeshFiles.rectangle(folder, SIZE, 6, 6, nodesInCell, 0.1), degree));
        double fine = poissonError(space(MeshFiles.rectangle(folder, SIZE, 12, 12, nodesInCell, 0.1), degree));
        assertThat(Math.log(coarse / fine) / Math.log(2)).isGreaterThan(degree + 0.85);
    }

    @Test
    void gaussTheoremHoldsOnACurvedCell(@TempDir Path folder) {
        List<String> nodes = List.of(
                "1 0 0 0",
                "2 2 0.2 0",
                "3 2.3 2 0",
                "4 0 1.5 0",
                "5 1 -0.3 0",
                "6 2.4 1 0",
                "7 1 1.6 0",
                "8 0.2 0.7 0");
        for (String cell : List.of("16 2 5 5 1 2 3 4 5 6 7 8", "16 2 5 5 2 1 4 3 5 8 7 6")) {
            Space space = space(MeshFiles.write(folder, nodes, List.of(cell)), 6);
            double[] u = space.toUnknowns(space.sample(p -> p[0] * p[1] + p[0]));
            for (int axis = 0; axis < 2; axis++) {
                Partial slope = Partial.slope(0, axis);
                assertThat(space.integralOf(slope).assemble(node -> 1).dot(u))
                        .isGreaterThan(1)
                        .isCloseTo(
                                space.boundaryIntegralOf(Set.of("all"), slope)
                                        .assemble(node -> 1)
                                        .dot(u),
                                within(1e-12));
            }
            assertThat(space.pointOf(Partial.slope(0, 0), 2.1, 0.9)
                            .assemble(node -> 1)
                            .dot(u))
                    .isCloseTo(1.9, within(1e-9));
        }
    }

    @Test
    void aCoefficientJumpsAtRegionsAndAtCuts(@TempDir Path folder) {
        Space space = space(MeshFiles.rectangle(folder, SIZE, 4, 4, 4, 0), 3).cutAt(0.5, 0.7);
        assertThat(space.nodeCount()).isEqualTo(14 * 14);
        double[] west = space.region("west");
        double[] x = space.toUnknowns(space.sample(p -> p[0]));
        assertThat(value(space.stiffness().assemble(node -> west[node]), x, x)).isCloseTo(3, within(1e-12));
        assertThat(value(
                        space.stiffness()
                                .assemble(node -> space.coordinate(node, 1) + 1e-3 * space.side(node) < 0.5 ? 1 : 0),
                        x,
                        x))
                .isCloseTo(1.5, within(1e-12));
        Drawing drawing = space.drawing().orElseThrow();
        assertThat(drawing.cells().get(0).count()).isEqualTo(12 * 12);
        assertThat(drawing.groups().stream()
                        .map(group -> group.name() + " " + group.cells().get(0).count()))
                .containsExactly("top 12", "bottom 12", "left 12", "right 12", "west 72", "east 72");
    }

    @Test
    void otherCellsAreRefused(@TempDir Path folder) {
        List<String> nodes = List.of("1 0 0 0", "2 1 0 0", "3 1 1 0", "4 0 1 0", "5 2 0 0", "6 0 0 1");
        assertThatThrownBy(() -> space(MeshFiles.write(folder, nodes, List.of("3 2 5 5 1 2 3 4", "2 2 5 5 2 5 3")), 2))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("has 1 triangle,", "\"fem\"", "Recombine");
        assertThatThrownBy(() -> space(MeshFiles.write(folder, nodes, List.of("4 2 7 7 1 2 4 6")), 2))
                .hasMessageContainingAll("has 1 tetrahedron,", "two dimensions");
        assertThatThrownBy(() -> space(MeshFiles.write(folder, nodes, List.of("3 2 5 5 1 2 4 3")), 2))
                .hasMessageContaining("tangled");
    }

    private static Space space(Path file, int degree) {
        return new SpectralElements().discretize(MeshFiles.settings(file, degree));
    }

    /** Every kind of form between two smooth functions of two components, and its sensitivity along a field. */
    private static double[] figures(Space scalar) {
        Space space = scalar.withComponents(2).fixing(Set.of("left"));
        double[] u = field(space, p -> p[0] * Math.cos(p[1]), p -> p[0] * p[0] - p[1]);
        double[] v = field(space, p -> Math.exp(p[1] - p[0]), p -> Math.sin(p[0] * p[1]));
        double[] c = space.sample(COEFFICIENT);
        Random random = new Random(3);
        Integrand all = IntStream.range(0, 36)
                .mapToObj(k -> Integrand.of(partial(k % 6), partial(k / 6)).times(random.nextDouble()))
                .reduce(Integrand.ZERO, Integrand::plus);
        Set<String> sides = Set.of("top", "right");
        DoubleStream.Builder figures = DoubleStream.builder();
        for (Form form : List.of(
                space.mass(),
                space.stiffness(),
                space.boundaryMass(sides),
                space.form(all),
                space.boundaryForm(sides, all),
                space.form(Integrand.of(Partial.value(0), Partial.value(1))))) {
            Operator operator = form.assemble(node -> c[node]);
            double[] sensitivity = new double[c.length];
            form.addSensitivity(u, v, sensitivity);
            Matrix matrix = Matrix.of(operator);
            figures.add(value(operator, u, v))
                    .add(Vectors.dot(matrix.apply(u), v))
                    .add(Vectors.dot(matrix.transposed().apply(v), u))
                    .add(Vectors.dot(matrix.diagonal(), v))
                    .add(Vectors.dot(sensitivity, c));
        }
        for (int k = 0; k < 6; k++) {
            for (LinearForm form : List.of(
                    space.integralOf(partial(k)),
                    space.boundaryIntegralOf(sides, partial(k)),
                    space.pointOf(partial(k), 0.3, 1.1))) {
                double[] sensitivity = new double[c.length];
                form.addSensitivity(v, sensitivity);
                figures.add(form.assemble(node -> c[node]).dot(v)).add(Vectors.dot(sensitivity, c));
            }
        }
        return figures.build().toArray();
    }

    /** −∇·(c ∇u) = f, with c = 1 + x and u = sin(ax) sin(bz). */
    private static double poissonError(Space whole) {
        Space space = whole.fixing(Set.of("all"));
        double a = Math.PI / SIZE[0];
        double b = Math.PI / SIZE[1];
        double[] exact = space.sample(p -> Math.sin(a * p[0]) * Math.sin(b * p[1]));
        double[] f = space.sample(
                p -> ((1 + p[0]) * (a * a + b * b) * Math.sin(a * p[0]) - a * Math.cos(a * p[0])) * Math.sin(b * p[1]));
        SparseVector load = space.integral().assemble(node -> f[node]);
        double[] u = new double[space.unknownCount()];
        IntStream.range(0, load.indices().length).forEach(k -> u[load.indices()[k]] = load.values()[k]);
        Solver.of(Matrix.of(space.stiffness().assemble(node -> 1 + space.coordinate(node, 0))))
                .solve(u);
        double[] error = space.toNodes(u);
        Vectors.addScaled(-1, exact, error);
        return Math.sqrt(Vectors.dot(error, space.nodeWeights(), error));
    }

    private static Partial partial(int k) {
        return new Partial(k / 3, k % 3 - 1);
    }

    private static double[] field(Space space, ToDoubleFunction<double[]> x, ToDoubleFunction<double[]> z) {
        return space.toUnknowns(DoubleStream.concat(Arrays.stream(space.sample(x)), Arrays.stream(space.sample(z)))
                .toArray());
    }

    private static double value(Operator operator, double[] u, double[] v) {
        double[] sum = {0};
        operator.forEachEntry((row, column, entry) -> sum[0] += v[row] * entry * u[column]);
        return sum[0];
    }
}
