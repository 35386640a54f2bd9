package org.mortl.internal.linalg.products;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mortl.api.SparseVector;
import org.mortl.internal.linalg.dense.Combination;
import org.mortl.internal.linalg.dense.Panels;
import org.mortl.internal.linalg.dense.Propagator;
import org.mortl.internal.linalg.dense.Sketch;
import org.mortl.internal.linalg.dense.SymmetricPanels;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.linalg.sparse.Banded;
import org.mortl.internal.linalg.sparse.Compressed;
import org.mortl.internal.linalg.sparse.Diagonal;
import org.mortl.internal.linalg.sparse.Matrix;
import org.mortl.internal.linalg.threads.Workers;

/** The tall products against their definitions, on lengths that fit no vector, tile or slab. */
class TallProductsTest {
    private final SplittableRandom random = new SplittableRandom(1);

    @ParameterizedTest
    @CsvSource({"1,1,1", "7,2,5", "511,5,3", "1027,13,101", "17001,6,7"})
    void gramMatricesAreSumsOfProducts(int rows, int leftCount, int rightCount) {
        List<double[]> left = columns(leftCount, rows);
        List<double[]> right = columns(rightCount, rows);
        for (Matrix matrix : matrices(rows)) {
            double[][] between = Gram.between(left, matrix, right, new Workers(3));
            double[][] projected =
                    Gram.project(right, List.of(matrix), Workers.SERIAL).get(0);

            assertThat(between).isDeepEqualTo(Gram.between(left, matrix, right, Workers.SERIAL));
            for (int j = 0; j < rightCount; j++) {
                assertThat(between[j % leftCount][j])
                        .isCloseTo(form(left.get(j % leftCount), matrix, right.get(j)), within(1e-10));
                int other = (7 * j + 3) % rightCount;
                assertThat(projected[other][j]).isCloseTo(form(right.get(other), matrix, right.get(j)), within(1e-10));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"1,1,1", "23,3,5", "193,7,2", "7001,5,6"})
    void combinationsAreWeightedSums(int rows, int count, int results) {
        List<double[]> columns = columns(count, rows);
        double[][] weights = columns(results, count).toArray(double[][]::new);

        double[][] combined = Combination.of(columns, weights, rows, new Workers(2));

        for (int j = 0; j < results; j++) {
            double[] row = weights[j];
            double[] expected = new double[rows];
            Arrays.setAll(
                    expected,
                    i -> IntStream.range(0, count)
                            .mapToDouble(k -> row[k] * columns.get(k)[i])
                            .sum());
            assertThat(combined[j]).containsExactly(expected, within(1e-14));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 15, 17, 50})
    void panelsMultiplyInBothDirections(int size) {
        List<double[]> columns = columns(size + 1, size);
        double[] x = columns(1, size + 1 + Propagator.OVERHANG).get(0);
        double[] expected = new double[size];
        Arrays.setAll(
                expected,
                i -> IntStream.rangeClosed(0, size)
                        .mapToDouble(k -> columns.get(k)[i] * x[k])
                        .sum());
        for (boolean backwards : List.of(false, true)) {
            double[] product = new double[size + Propagator.OVERHANG];
            new Panels(columns, size).multiply(x, 0, product, 0, backwards);
            assertThat(Arrays.copyOf(product, size)).containsExactly(expected, within(1e-13));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 15, 16, 51})
    void symmetricPanelsMultiplyAsWholeMatricesDo(int size) {
        List<double[][]> matrices =
                List.of(Gram.of(columns(size, 3), Workers.SERIAL), Gram.of(columns(size, 3), Workers.SERIAL));
        double[] x = columns(1, 2 * size + Propagator.OVERHANG).get(0);
        double[] expected = new double[size];
        Arrays.setAll(
                expected,
                i -> IntStream.range(0, 2 * size)
                        .mapToDouble(k -> matrices.get(k / size)[i][k % size] * x[k])
                        .sum());
        Propagator panels = new SymmetricPanels(matrices);
        for (boolean backwards : List.of(false, true)) {
            double[] product = new double[size];
            panels.multiply(x, 0, product, 0, backwards);
            assertThat(product).containsExactly(expected, within(1e-13));
        }
    }

    @Test
    void aSketchKeepsTheNormOfASmoothVectorAndOfASpike() {
        Sketch sketch = new Sketch(Vectors.filled(50_000, 4), 2000);
        double[] spike = new double[50_000];
        spike[31_337] = 1;

        assertThat(Vectors.norm(sketch.of(spike))).isEqualTo(2);
        assertThat(Vectors.norm(sketch.of(Vectors.filled(50_000, 1))))
                .isCloseTo(2 * Math.sqrt(50_000), withinPercentage(6));
    }

    @Test
    void aFailureOnAnyThreadReachesTheCaller() {
        assertThatThrownBy(() -> new Workers(3).forEach(20, task -> Objects.checkIndex(task, 19)))
                .isInstanceOf(IndexOutOfBoundsException.class);
    }

    private List<Matrix> matrices(int size) {
        Banded.Builder banded = new Banded.Builder(size);
        IntStream.of(0, 1, 40)
                .filter(offset -> offset < size)
                .forEach(offset -> Arrays.setAll(banded.band(offset), i -> random.nextDouble()));
        int[] some = IntStream.range(0, size).filter(i -> i % 11 == 0).toArray();
        return List.of(
                Diagonal.of(columns(1, size).get(0)),
                Diagonal.of(size, new SparseVector(some, columns(1, some.length).get(0))),
                banded.build(),
                Compressed.gather(banded.build()));
    }

    private static double form(double[] x, Matrix matrix, double[] y) {
        double[] sum = {0};
        matrix.forEachEntry((i, j, value) -> sum[0] += x[i] * value * y[j]);
        return sum[0];
    }

    private List<double[]> columns(int count, int rows) {
        return Stream.generate(() -> random.doubles(rows, -1, 1).toArray())
                .limit(count)
                .toList();
    }
}
