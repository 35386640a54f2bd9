package org.mortl.internal.linalg.factor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.linalg.sparse.Diagonal;
import org.mortl.internal.linalg.sparse.Matrix;
import org.mortl.internal.linalg.sparse.Samples;
import org.mortl.internal.linalg.threads.Workers;
import org.ojalgo.matrix.MatrixR064;
import org.ojalgo.matrix.store.RawStore;

class SolverTest {
    @Property(tries = 50, seed = "1")
    void invertsSpringsWithRepeatsAndLooseParts(
            @ForAll @IntRange(min = 1, max = 80) int size, @ForAll @IntRange(max = 300) int springs) {
        int[] ends = new Random(springs).ints(2L * springs, 0, size).toArray();
        Matrix matrix = Samples.of(size, true, entries -> {
            IntStream.range(0, springs).forEach(k -> Samples.spring(entries, ends[2 * k], ends[2 * k + 1], 1 + k % 7));
            IntStream.range(0, size).forEach(i -> entries.accept(i, i, 0.1));
        });
        Solver solver = Solver.of(matrix);
        assertThat(solver.isPositiveDefinite()).isTrue();
        assertThat(error(matrix, solver, 1)).isLessThan(1e-11);
    }

    @Property(tries = 50, seed = "2")
    void invertsAnyPatternAndItsTranspose(
            @ForAll @IntRange(min = 1, max = 120) int size, @ForAll @IntRange(max = 400) int extra) {
        Matrix matrix = Samples.scattered(size, extra, size + extra);
        Solver solver = Solver.of(matrix);
        for (int count : new int[] {1, 3 + extra % 9}) {
            assertThat(error(matrix, solver, count)).isLessThan(1e-10);
            assertThat(error(matrix.transposed(), solver.transposed(), count)).isLessThan(1e-10);
        }
    }

    @Property(tries = 30, seed = "3")
    void invertsComplexSumsAndTheirTransposes(
            @ForAll @IntRange(min = 1, max = 150) int size, @ForAll @IntRange(min = 1, max = 10) int count) {
        List<Matrix> terms = List.of(Samples.scattered(size, 2 * size, count), Samples.scattered(size, size, -count));
        double[] real = {1, count % 2};
        double[] imaginary = {-0.3, 2};
        ComplexSolver solver = Analysis.of(terms).factor(real, imaginary, Workers.SERIAL);
        Matrix a = Matrix.sum(terms, real);
        Matrix b = Matrix.sum(terms, imaginary);
        assertThat(error(a, b, solver, count)).isLessThan(1e-10);
        assertThat(error(a.transposed(), b.transposed(), solver.transposed(), count))
                .isLessThan(1e-10);
    }

    @Test
    void agreesWithTheDenseInverse() {
        Matrix matrix = Samples.scattered(40, 200, 5);
        double[][] dense = new double[40][40];
        matrix.forEachEntry((row, column, value) -> dense[row][column] = value);
        List<double[]> rows = IntStream.range(0, 40)
                .mapToObj(i ->
                        IntStream.range(0, 40).mapToDouble(j -> i == j ? 1 : 0).toArray())
                .toList();
        Solver.of(matrix).transposed().solve(rows, Workers.SERIAL);
        double[][] inverse =
                MatrixR064.FACTORY.copy(RawStore.wrap(dense)).invert().toRawCopy2D();
        IntStream.range(0, 40).forEach(i -> assertThat(rows.get(i)).containsExactly(inverse[i], within(1e-11)));
    }

    @Test
    void solvesAnIndefiniteMatrixWithAPositiveOrZeroDiagonal() {
        for (double shift : new double[] {-0.51, -4.001}) {
            Matrix helmholtz = Samples.grid(2, 30, i -> 1, shift);
            Solver solver = Solver.of(helmholtz);
            assertThat(solver.isPositiveDefinite()).isFalse();
            assertThat(error(helmholtz, solver, 1)).isLessThan(1e-10);
        }
        Solver negative = Solver.of(Diagonal.of(new double[] {2, -4}));
        assertThat(negative.isPositiveDefinite()).isFalse();
    }

    @Test
    void solvesAFloatingBodyHeldByMultipliers() {
        Matrix body = Samples.grid(2, 20, i -> 1e9, 0);
        Matrix saddle = Samples.of(420, true, entries -> {
            body.forEachEntry(entries);
            for (int i = 0; i < 400; i++) {
                entries.accept(i, 400 + i / 20, 1e-3);
                entries.accept(400 + i / 20, i, 1e-3);
            }
        });
        double[] solution = Samples.vector(420, 0);
        IntStream.range(400, 420).forEach(i -> solution[i] *= 1e12);
        double[] found = saddle.apply(solution);
        Solver.of(saddle).solve(found);
        for (int i = 0; i < 420; i++) {
            assertThat(found[i]).isCloseTo(solution[i], within(i < 400 ? 1e-11 : 10));
        }
    }

    @Test
    void theUnitsOfUnknownsAndEquationsDoNotMatter() {
        for (Matrix plain : List.of(Samples.grid(2, 15, i -> 1, -0.7), Samples.scattered(225, 900, 3))) {
            double[] rows = new Random(1).doubles(225, -20, 20).map(Math::exp).toArray();
            double[] columns =
                    new Random(2).doubles(225, -20, 20).map(Math::exp).toArray();
            Matrix scaled = Samples.of(
                    225,
                    false,
                    entries -> plain.forEachEntry((i, j, value) -> entries.accept(i, j, rows[i] * value * columns[j])));
            double[] solution = Samples.vector(225, 0);
            double[] found = plain.apply(solution);
            IntStream.range(0, 225).forEach(i -> found[i] *= rows[i]);
            Solver.of(scaled).solve(found);
            IntStream.range(0, 225).forEach(i -> found[i] *= columns[i]);
            assertThat(found).containsExactly(solution, within(1e-9));
        }
    }

    @Test
    void theOrderOfTheEquationsAddsNoFill() {
        Matrix grid = Samples.grid(2, 25, i -> 1, 0.1);
        Matrix shuffled = Samples.of(
                625,
                false,
                entries -> grid.forEachEntry((i, j, value) -> entries.accept((377 * i + 5) % 625, j, value)));
        Solver solver = Solver.of(shuffled);
        assertThat(solver.isPositiveDefinite()).isFalse();
        assertThat(solver.factorOperations()).isEqualTo(2 * Solver.of(grid).factorOperations());
        for (int count : new int[] {1, 5}) {
            assertThat(error(shuffled, solver, count)).isLessThan(1e-12);
            assertThat(error(shuffled.transposed(), solver.transposed(), count)).isLessThan(1e-12);
        }
    }

    @Test
    void solvesInBlocksThroughFrontsOfSeveralPanels() {
        Random random = new Random(7);
        double[] values = random.doubles(300 * 300, -1, 1).toArray();
        Matrix full = Samples.of(
                300,
                false,
                entries -> IntStream.range(0, values.length).forEach(k -> entries.accept(k / 300, k % 300, values[k])));
        ComplexSolver solver = Analysis.of(List.of(full, full.transposed()))
                .factor(new double[] {1, 0}, new double[] {0, 1}, new Workers(2));
        assertThat(error(full, full.transposed(), solver, 9)).isLessThan(1e-10);
        assertThat(error(full.transposed(), full, solver.transposed(), 1)).isLessThan(1e-10);
    }

    @Test
    void noBitDependsOnTheThreads() {
        Matrix cube = Samples.grid(3, 13, i -> 1 + i % 3, 1e-2);
        Matrix far = Samples.scattered(cube.size(), 0, 1);
        Matrix links = Samples.of(
                cube.size(),
                false,
                entries -> far.forEachEntry((i, j, value) -> entries.accept(i, j, i < 150 ? value : 0)));
        Analysis analysis = Analysis.of(List.of(cube, links));
        for (double[] weights : new double[][] {{1, 0}, {1, 3}}) {
            Solver serial = analysis.factor(weights, Workers.SERIAL);
            List<double[]> expected = vectors(cube.size(), 35, 0);
            List<double[]> found = vectors(cube.size(), 35, 0);
            serial.solve(expected, Workers.SERIAL);
            analysis.factor(weights, new Workers(3)).solve(found, new Workers(3));
            assertThat(found.toArray()).isEqualTo(expected.toArray());
            assertThat(serial.isPositiveDefinite()).isEqualTo(weights[1] == 0);
            Matrix sum = Matrix.sum(List.of(cube, links), weights);
            assertThat(IntStream.range(1, 5).parallel().mapToDouble(count -> error(sum, serial, count)))
                    .allMatch(error -> error < 1e-9);
        }
    }

    @Test
    void countsTheOperationsOfADenseMatrix() {
        Matrix full = Samples.of(
                90,
                true,
                entries -> IntStream.range(0, 8100).forEach(k -> entries.accept(k / 90, k % 90, k % 91 == 0 ? 2 : 1)));
        Analysis analysis = Analysis.of(List.of(full));
        Solver cholesky = analysis.factor(new double[] {1}, Workers.SERIAL);
        assertThat(cholesky.factorOperations()).isCloseTo(90 * 90 * 90 / 3.0, within(1.0));
        assertThat(cholesky.solveOperations()).isEqualTo(2 * 90 * 90);
        assertThat(analysis.factor(new double[] {-1}, Workers.SERIAL).factorOperations())
                .isCloseTo(2 * 90 * 90 * 90 / 3.0, within(1.0));
    }

    private static List<double[]> vectors(int size, int count, int seed) {
        return IntStream.range(0, count)
                .mapToObj(k -> Samples.vector(size, seed + k))
                .toList();
    }

    private static double error(Matrix matrix, Solver solver, int count) {
        List<double[]> solutions = vectors(matrix.size(), count, 0);
        List<double[]> found = solutions.stream().map(matrix::apply).toList();
        solver.solve(found, Workers.SERIAL);
        return distance(found, solutions);
    }

    /** For the matrix a + i b. */
    private static double error(Matrix a, Matrix b, ComplexSolver solver, int count) {
        List<double[]> x = vectors(a.size(), count, 0);
        List<double[]> y = vectors(a.size(), count, 100);
        List<double[]> real = x.stream().map(a::apply).toList();
        List<double[]> imaginary = y.stream().map(a::apply).toList();
        for (int k = 0; k < count; k++) {
            Vectors.addScaled(-1, b.apply(y.get(k)), real.get(k));
            Vectors.addScaled(1, b.apply(x.get(k)), imaginary.get(k));
        }
        solver.solve(real, imaginary, Workers.SERIAL);
        return distance(real, x) + distance(imaginary, y);
    }

    private static double distance(List<double[]> found, List<double[]> expected) {
        return IntStream.range(0, found.size())
                .mapToDouble(
                        k -> Math.sqrt(Vectors.squaredDistance(found.get(k), expected.get(k)) / found.get(k).length))
                .max()
                .orElseThrow();
    }
}
