package org.mortl.internal.sem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mortl.api.Form;
import org.mortl.api.InputException;
import org.mortl.api.Integrand;
import org.mortl.api.Partial;
import org.mortl.api.Scheme;
import org.mortl.api.Space;
import org.mortl.internal.linalg.kernels.Levels;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.linalg.schemes.Recurrences;
import org.mortl.internal.linalg.sparse.Matrix;
import org.mortl.internal.linalg.stencil.Layout;
import org.mortl.internal.linalg.stencil.Recurrence;
import org.mortl.internal.sem.lobatto.Lobatto;

class OpenRectangleTest {
    private static final Integrand DIVERGENCE = square(Partial.slope(0, 0), Partial.slope(1, 1));
    private static final Integrand STRAIN = square(Partial.slope(0, 0))
            .plus(square(Partial.slope(1, 1)))
            .times(2)
            .plus(square(Partial.slope(0, 1), Partial.slope(1, 0)));
    private static final double STEP = 0.01;

    private final Random random = new Random(16);

    @ParameterizedTest
    @CsvSource({"1, left right top bottom", "3, left top", "4, right"})
    void productsByRangesOfRowsEqualTheEntriesAndSensitivitiesTheForm(int degree, String open) {
        Space space = solid(degree, open);
        Form form = space.form(STRAIN.plus(Integrand.of(Partial.slope(0, 1), Partial.value(1))));
        double[] coefficient = random.doubles(space.nodeCount(), 1, 2).toArray();
        Matrix matrix = Matrix.of(form.assemble(node -> coefficient[node]));
        double[] u = random.doubles(matrix.size()).toArray();
        double[] v = random.doubles(matrix.size()).toArray();
        double[] listed = new double[u.length];
        matrix.forEachEntry((row, column, value) -> listed[row] += value * u[column]);
        double[] product = new double[u.length];
        for (int from = 0; from < u.length; from += 101) {
            matrix.apply(u, from, Math.min(u.length, from + 101), product, from);
        }
        double[] sensitivity = new double[coefficient.length];
        form.addSensitivity(u, v, sensitivity);

        assertThat(product).containsExactly(listed, within(1e-11));
        assertThat(Vectors.dot(sensitivity, coefficient)).isCloseTo(Vectors.dot(v, listed), withinPercentage(1e-9));
    }

    @Test
    void aTranslationStrainsNothingOutsideEither() {
        Space space = solid(4, "left right bottom");
        double[] shift = space.toUnknowns(Vectors.filled(2 * space.nodeCount(), 1));

        assertThat(Vectors.largest(
                        Matrix.of(space.form(STRAIN).assemble(node -> 1 + node)).apply(shift)))
                .isLessThan(1e-7);
    }

    /**
     * A soft plate on a fixed base has waves whose energy runs against their phase, and a matched layer amplifies them.
     */
    @ParameterizedTest
    @CsvSource({
        "4, 2, left right, bottom",
        "2, 2, left bottom, right",
        "4, 1, left top bottom, right",
        "1, 1, left right top, bottom"
    })
    void theFusedStepIsThePlainOneAndEnergyOnlyFalls(int degree, int components, String open, String fixed) {
        Space space = rectangle(degree)
                .opening(Set.of(open.split(" ")), 1)
                .withComponents(components)
                .fixing(Set.of(fixed));
        Matrix mass = Matrix.of(space.mass().assemble(node -> 1));
        IntToDoubleFunction modulus = node -> 1 + space.coordinate(node, 1);
        Matrix stiffness = components == 1
                ? Matrix.of(space.stiffness().assemble(modulus))
                : Matrix.sum(
                        List.of(
                                Matrix.of(space.form(DIVERGENCE).assemble(node -> 20)),
                                Matrix.of(space.form(STRAIN).assemble(modulus))),
                        new double[] {1, 1});
        List<Recurrence.Part> parts = List.of(
                new Recurrence.Part(mass, new Scheme.Weights(1, -2, 1).times(1 / (STEP * STEP))),
                new Recurrence.Part(
                        Matrix.of(space.boundaryMass(Set.of(open.split(" "))).assemble(node -> 3)),
                        new Scheme.Weights(1, 0, -1).times(0.5 / STEP)),
                new Recurrence.Part(stiffness, new Scheme.Weights(0, 1, 0)));
        Recurrence fused = Recurrences.of(parts);
        Recurrence plain = Recurrences.general(parts);
        double[] previous = random.doubles(mass.size()).toArray();
        double[] current = previous;
        assertThat(fused.layout().tail()).isPresent();

        double before = Double.POSITIVE_INFINITY;
        for (int step = 0; step < 100; step++) {
            double[] next = step(fused, current, previous);
            if (step < 2) {
                assertThat(next).containsExactly(step(plain, current, previous), within(1e-12));
            }
            double[] change = next.clone();
            Vectors.addScaled(-1, current, change);
            double energy = Vectors.dot(change, mass.apply(change)) / (STEP * STEP)
                    + Vectors.dot(next, stiffness.apply(current));
            assertThat(energy).isPositive().isLessThan(before);
            before = energy;
            previous = current;
            current = next;
        }
    }

    @Test
    void aWaveTooLongForAnyBasisIsRefused() {
        assertThatThrownBy(() -> rectangle(2).opening(Set.of("left"), 1e6))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("nodes; the limit is");
    }

    private static double[] step(Recurrence recurrence, double[] current, double[] previous) {
        Layout layout = recurrence.layout();
        Levels levels = new Levels(layout.allocate(), layout.allocate(), layout.allocate());
        layout.write(current, levels.current());
        layout.write(previous, levels.previous());
        recurrence.begin(0, layout.rows(), levels, 0);
        recurrence.finish(levels.next());
        return layout.read(levels.next());
    }

    private static Space solid(int degree, String open) {
        return rectangle(degree).withComponents(2).cutAt(1).opening(Set.of(open.split(" ")), 1);
    }

    private static Space rectangle(int degree) {
        Lobatto element = Lobatto.ofDegree(degree);
        return new Rectangle(Axis.of(element, 4, 4), Axis.of(element, 3, 3), 1);
    }

    private static Integrand square(Partial... terms) {
        return Stream.of(terms)
                .flatMap(trial -> Stream.of(terms).map(test -> Integrand.of(trial, test)))
                .reduce(Integrand.ZERO, Integrand::plus);
    }
}
