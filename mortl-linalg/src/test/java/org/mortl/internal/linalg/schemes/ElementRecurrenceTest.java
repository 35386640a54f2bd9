package org.mortl.internal.linalg.schemes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mortl.api.Form;
import org.mortl.api.Integrand;
import org.mortl.api.Partial;
import org.mortl.api.Scheme;
import org.mortl.internal.linalg.kernels.Levels;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.linalg.products.Gram;
import org.mortl.internal.linalg.sparse.Banded;
import org.mortl.internal.linalg.sparse.Compressed;
import org.mortl.internal.linalg.sparse.Diagonal;
import org.mortl.internal.linalg.sparse.ElementMatrix;
import org.mortl.internal.linalg.sparse.Matrix;
import org.mortl.internal.linalg.stencil.Layout;
import org.mortl.internal.linalg.stencil.Recurrence;
import org.mortl.internal.linalg.stencil.Wavefront;
import org.mortl.internal.linalg.threads.Workers;
import org.mortl.linalg.Operators;
import org.mortl.linalg.Quadrilaterals;

/** Products and steps batch by batch, against those with the listed entries. */
class ElementRecurrenceTest {
    private static final int STEPS = 9;
    private static final Scheme.Weights EXPLICIT = new Scheme.Weights(0, 0.75, 0);

    private final SplittableRandom random = new SplittableRandom(5);

    @ParameterizedTest
    @CsvSource({
        "2,1,3,2,false,false",
        "2,2,19,4,true,false",
        "2,1,150,160,false,true",
        "3,1,70,5,false,true",
        "3,2,7,9,true,false",
        "5,1,21,70,false,false",
        "5,2,37,3,false,true",
        "5,2,5,4,true,false",
        "9,1,5,4,false,false"
    })
    void equalsTheStepWithStoredEntries(
            int n, int components, int columns, int rows, boolean coupled, boolean regular) {
        Quadrilaterals elements = grid(n, components, columns, rows);
        int size = elements.size();
        List<Matrix> forms = regular ? List.of(laplacianOfSquares(elements)) : forms(elements);
        List<Recurrence.Part> others = List.of(
                new Recurrence.Part(
                        Diagonal.of(random.doubles(size, 500, 600).toArray()), new Scheme.Weights(1, -2, 1)),
                new Recurrence.Part(dashpots(size, coupled), new Scheme.Weights(0.5, 0, -0.5)));
        Recurrence fused = Recurrences.of(with(others, forms.stream()));
        double[] start = random.doubles(size, -1, 1).toArray();
        double[] serial = run(fused, start, Workers.SERIAL);

        assertThat(fused).isInstanceOf(ElementRecurrence.class);
        assertThat(run(fused, start, new Workers(3))).isEqualTo(serial);
        for (Stream<Matrix> stiffness : List.of(forms.stream(), forms.stream().map(Compressed::gather))) {
            assertThat(Vectors.squaredDistance(
                            serial, run(Recurrences.general(with(others, stiffness)), start, Workers.SERIAL)))
                    .isLessThan(1e-24 * size);
        }
    }

    @Test
    void aSumHasTheRowsAndProjectionsOfItsEntries() {
        Quadrilaterals elements = grid(4, 2, 5, 7);
        int size = elements.size();
        List<Matrix> terms = new ArrayList<>(forms(elements));
        terms.add(dashpots(size, true));
        List<double[]> columns = Stream.generate(
                        () -> random.doubles(size, -1, 1).toArray())
                .limit(30)
                .toList();
        for (double advection : new double[] {0, 3}) {
            Matrix sum = Matrix.sum(terms, new double[] {-2, advection, 0.5});
            Matrix stored = Compressed.gather(sum);
            assertThat(sum).isInstanceOf(ElementMatrix.class);
            assertThat(sum.isSymmetric()).isEqualTo(advection == 0);
            double[] rows = new double[150];
            sum.apply(columns.get(0), 201, 351, rows, 0);
            assertThat(rows).containsExactly(Arrays.copyOfRange(stored.apply(columns.get(0)), 201, 351), within(1e-11));
            assertThat(sum.diagonal()).containsExactly(stored.diagonal(), within(1e-11));
            double[] excess = sum.absoluteRowSums();
            Vectors.addScaled(-1, stored.absoluteRowSums(), excess);
            assertThat(Arrays.stream(excess).min().orElseThrow()).isGreaterThan(-1e-11);
            List<double[][]> projected = Gram.project(columns, List.of(sum, stored), Workers.SERIAL);
            for (int i = 0; i < columns.size(); i++) {
                assertThat(projected.get(0)[i]).containsExactly(projected.get(1)[i], within(1e-9));
            }
        }
    }

    /** A grid's elements with random shapes. Its first column of points is fixed, and the others interleave. */
    private Quadrilaterals grid(int n, int components, int columns, int rows) {
        int degree = n - 1;
        int width = columns * degree;
        int[] nodes = new int[columns * rows * n * n];
        int[] unknowns = new int[components * nodes.length];
        for (int k = 0; k < nodes.length; k++) {
            int element = k / (n * n);
            int x = element % columns * degree + k % n;
            int z = element / columns * degree + k / n % n;
            nodes[k] = z * (width + 1) + x;
            for (int c = 0; c < components; c++) {
                unknowns[(element * components + c) * n * n + k % (n * n)] =
                        x == 0 ? -1 : (z * components + c) * width + (x - 1) % degree * columns + (x - 1) / degree;
            }
        }
        double[] halves = random.doubles(n * n, -0.5, 0.5).toArray();
        double[][] slopes = new double[n][n];
        IntStream.range(0, n * n).forEach(k -> slopes[k / n][k % n] = halves[k] - halves[n * n - 1 - k]);
        return new Quadrilaterals(
                slopes,
                components,
                components * width * (rows * degree + 1),
                unknowns,
                nodes,
                random.doubles(nodes.length, 1, 2).toArray(),
                Stream.generate(() -> random.doubles(nodes.length, -1, 1).toArray())
                        .limit(4)
                        .toArray(double[][]::new));
    }

    private static List<Matrix> forms(Quadrilaterals elements) {
        Function<Integrand, Form> forms = Operators.onQuadrilaterals(elements);
        int last = elements.components() - 1;
        Integrand skew = Integrand.of(Partial.slope(last, 0), Partial.value(0))
                .plus(Integrand.of(Partial.slope(0, 1), Partial.slope(last, 0)));
        return Stream.of(Integrand.ofGradients(last + 1, 2), skew)
                .map(integrand -> Matrix.of(forms.apply(integrand).assemble(node -> 1 + Math.sin(node))))
                .toList();
    }

    private static Matrix laplacianOfSquares(Quadrilaterals grid) {
        double[] one = Vectors.filled(grid.nodes().length, 1);
        double[] zero = new double[one.length];
        Quadrilaterals squares = new Quadrilaterals(
                grid.slopes(), grid.components(), grid.size(), grid.unknowns(), grid.nodes(), one, new double[][] {
                    one, zero, zero, one
                });
        return Matrix.of(Operators.onQuadrilaterals(squares)
                .apply(Integrand.ofGradients(grid.components(), 2))
                .assemble(node -> 3));
    }

    private static Matrix dashpots(int size, boolean coupled) {
        Banded.Builder entries = new Banded.Builder(size);
        for (int i = 0; i + 2 < size; i += 7) {
            entries.band(0)[i] = 90;
            entries.band(2)[i] = coupled ? 40 : 0;
        }
        return Compressed.gather(entries.build());
    }

    private static List<Recurrence.Part> with(List<Recurrence.Part> others, Stream<Matrix> stiffness) {
        return Stream.concat(others.stream(), stiffness.map(matrix -> new Recurrence.Part(matrix, EXPLICIT)))
                .toList();
    }

    private static double[] run(Recurrence recurrence, double[] start, Workers workers) {
        Layout layout = recurrence.layout();
        int length = recurrence.worksInPlace() ? 2 : 3;
        double[][] ring = Stream.generate(layout::allocate).limit(length).toArray(double[][]::new);
        layout.write(start, ring[1]);
        new Wavefront(recurrence, 3, workers).run(0, layout.rows(), STEPS, (step, from, to) -> {
            double[] next = ring[(step + 2) % length];
            recurrence.begin(from, to, new Levels(next, ring[(step + 1) % length], ring[step % length]), 0);
            recurrence.finish(next);
        });
        return layout.read(ring[(STEPS + 1) % length]);
    }
}
