package org.mortl.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.util.CombinatoricsUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.mortl.api.InputException;

class MeshTest {
    @ParameterizedTest
    @EnumSource
    void eachShapeFunctionIsOneAtItsOwnNodeAlone(Element element) {
        for (int k = 0; k < element.nodeCount(); k++) {
            double[] unit = new double[element.nodeCount()];
            unit[k] = 1;
            assertThat(element.at(element.node(k)).values()).containsExactly(unit, within(1e-14));
        }
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "POINT")
    void quadratureIsExactToItsDegree(Shape shape) {
        for (int degree = 0; degree <= 7; degree++) {
            Quadrature rule = Quadrature.of(shape, degree);
            double exact = shape.isSimplex()
                    ? (double) CombinatoricsUtils.factorial(degree)
                            / CombinatoricsUtils.factorial(degree + shape.dimension())
                    : 1.0 / (degree + 1);
            for (int axis = 0; axis < shape.dimension(); axis++) {
                double sum = 0;
                for (int q = 0; q < rule.weights().length; q++) {
                    sum += rule.weights()[q] * Math.pow(rule.points()[q][axis], degree);
                }
                assertThat(sum).isCloseTo(exact, within(1e-14));
            }
        }
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "POINT")
    void aMirroredCellIsMeasuredAndItsMapInverted(Element element) {
        int last = element.shape().dimension() - 1;
        // A shear that is quadratic where the element can follow it, which keeps the volume.
        Mesh mesh = single(element, x -> {
            x[0] = -2 * x[0] + (last > 0 ? 0.4 * Math.pow(x[last], element.degree()) : 0);
            return x;
        });
        assertThat(mesh.measure())
                .isCloseTo(
                        2
                                * Arrays.stream(Quadrature.of(element.shape(), 0)
                                                .weights())
                                        .sum(),
                        within(1e-14));
        Mapping mapping = mesh.mapping().cell(0);
        assertThat(mapping.isAffine()).isEqualTo(last == 0 || element.degree() == 1);
        for (double[] point : Quadrature.of(element.shape(), 5).points()) {
            double[] position = IntStream.rangeClosed(0, last)
                    .mapToDouble(mapping.at(point)::position)
                    .toArray();
            assertThat(mesh.locate(position).point()).containsExactly(point, within(1e-13));
        }
    }

    @Test
    void aCellThatFoldsIsRefused() {
        assertThatThrownBy(() ->
                        single(Element.QUADRILATERAL_4, x -> x[0] + x[1] == 2 ? new double[] {0.3, 0.3, 0} : x))
                .hasMessageContaining("element 1")
                .hasMessageContaining("tangled");
        assertThatThrownBy(() ->
                        single(Element.TRIANGLE_6, x -> x[0] == 0.5 && x[1] == 0 ? new double[] {0.5, 0.6, 0} : x))
                .hasMessageContaining("tangled");
    }

    @Test
    void aBoxHasItsSidesAndHoldsItsPoints() {
        Mesh box = Mesh.box(new double[] {1, 2, 3}, new int[] {4, 5, 6});
        assertThat(box.measure()).isCloseTo(6, within(1e-13));
        assertThat(box.boundary()).hasSize(2 * (20 + 24 + 30));
        Mapping mapping = box.mapping();
        Faces facets = box.faces(2);
        double area = 0;
        for (int facet : box.members(box.groups("bottom", 0, 2).get(0))) {
            mapping.cell(facets.cell(facet)).at(Shape.HEXAHEDRON.centre(2, facets.local(facet)));
            assertThat(mapping.position(2)).isCloseTo(3, within(1e-14));
            area += mapping.density(2, facets.local(facet));
        }
        assertThat(area).isCloseTo(2, within(1e-13));
        Random random = new Random(1);
        for (int k = 0; k < 100; k++) {
            double[] x = {random.nextDouble(), 2 * random.nextDouble(), 3 * random.nextDouble()};
            assertThat(box.locate(x).cell())
                    .isEqualTo((int) (4 * x[0]) + 4 * (int) (2.5 * x[1]) + 20 * (int) (2 * x[2]));
        }
        assertThat(box.locate(1, 2, 3).cell()).isEqualTo(119);
        assertThatThrownBy(() -> box.locate(1.001, 1, 1))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("outside")
                .hasMessageContaining("from 0 to 3 in z");
        assertThatThrownBy(() -> Mesh.box(new double[] {1, 1}, new int[] {100_000, 100_000}))
                .hasMessageContaining("the limit is");
    }

    private static Mesh single(Element element, UnaryOperator<double[]> place) {
        MeshBuilder mesh = new MeshBuilder("one cell");
        int[] nodes = IntStream.range(0, element.nodeCount())
                .mapToObj(k -> place.apply(Arrays.copyOf(element.node(k), 3)))
                .mapToInt(x -> mesh.node(x[0], x[1], x[2]))
                .toArray();
        return mesh.element(element, 1, nodes).build();
    }
}
