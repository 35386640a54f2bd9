package org.mortl.internal.linalg.fused;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mortl.api.Scheme;
import org.mortl.api.SparseVector;
import org.mortl.internal.linalg.kernels.Backend;
import org.mortl.internal.linalg.kernels.Levels;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.linalg.schemes.Recurrences;
import org.mortl.internal.linalg.sparse.Banded;
import org.mortl.internal.linalg.sparse.Diagonal;
import org.mortl.internal.linalg.sparse.Kronecker;
import org.mortl.internal.linalg.sparse.Matrix;
import org.mortl.internal.linalg.stencil.Layout;
import org.mortl.internal.linalg.stencil.Recurrence;
import org.mortl.internal.linalg.stencil.Wavefront;
import org.mortl.internal.linalg.threads.Workers;

/** The fused, tiled and threaded sweep against plain steps on whole vectors. */
class StencilTest {
    private static final int STEPS = 11;

    @ParameterizedTest
    @CsvSource({
        "1,5,4,false",
        "1,24,9,false",
        "1,25,9,true",
        "1,33,7,false",
        "1,255,340,false",
        "2,17,11,true",
        "3,50,13,false",
        "4,97,70,false",
        "4,128,9,true",
        "4,161,30,false",
        "4,177,9,true",
        "4,9,5,false",
        "4,401,14,false",
        "2,67,6,false",
        "1,3,3,false",
        "7,64,22,false",
        "8,203,17,false"
    })
    void equalsTheGeneralRecurrence(int degree, int columns, int rows, boolean dampedThroughout) {
        Kronecker uniform = new Kronecker(factor(degree, columns), factor(degree, rows));
        SplittableRandom random = new SplittableRandom(columns);
        Banded varying = varied(uniform, random);
        assertFused(List.of(uniform), columns, rows, dampedThroughout);
        assertFused(List.of(varying), columns, rows, dampedThroughout);
        assertFused(List.of(uniform, varying), columns, rows, dampedThroughout);
        assertFused(List.of(balanced(varying)), columns, rows, dampedThroughout);
    }

    /** Fixed sides take the first nodes of an element away. */
    @ParameterizedTest
    @CsvSource({"1,1,39,15", "0,1,41,16", "1,0,16,13", "2,3,70,7"})
    void findsElementsThatBeginBeforeTheGrid(int left, int top, int columns, int rows) {
        Kronecker uniform =
                new Kronecker(without(left, factor(4, left + columns)), without(top, factor(4, top + rows)));
        for (Matrix stiffness : List.of(uniform, varied(uniform, new SplittableRandom(columns)))) {
            assertThat(assertFused(List.of(stiffness), columns, rows, false) instanceof QuarticStencil)
                    .isEqualTo(Backend.VECTOR);
        }
    }

    private static Kronecker.Factor without(int nodes, Kronecker.Factor whole) {
        UnaryOperator<double[]> cut = values -> Arrays.copyOfRange(values, nodes, values.length);
        return new Kronecker.Factor(
                cut.apply(whole.weights()),
                Arrays.stream(whole.bands()).map(cut).toArray(double[][]::new));
    }

    /** The same entries off the diagonal, and row sums of zero but in one row of nodes. */
    private static Banded balanced(Banded matrix) {
        Map<Integer, double[]> bands = new HashMap<>(matrix.upper());
        bands.put(0, new double[matrix.size()]);
        double[] diagonal = Banded.of(matrix.size(), bands).apply(Vectors.filled(matrix.size(), -1));
        diagonal[diagonal.length / 2] += 1;
        bands.put(0, diagonal);
        return Banded.of(matrix.size(), bands);
    }

    @ParameterizedTest
    @CsvSource({"1,4,40", "3,1,31", "2,2,5", "4,4,67"})
    void takesAnyEntriesAlongTheGridsLines(int reachX, int reachZ, int columns) {
        int rows = 12;
        SplittableRandom random = new SplittableRandom(columns);
        Banded.Builder full = new Banded.Builder(columns * rows);
        for (int i = 0; i < columns * rows; i++) {
            for (int d = 0; d <= reachX && i % columns + d < columns; d++) {
                full.band(d)[i] = random.nextDouble();
            }
            for (int d = 1; d <= reachZ && i / columns + d < rows; d++) {
                full.band(d * columns)[i] = random.nextDouble();
            }
        }
        assertFused(List.of(full.build()), columns, rows, false);

        full.band(1)[columns - 1] = 1;
        assertThat(GridBands.of(full.build()))
                .as("an entry that joins two rows' ends")
                .isEmpty();
    }

    private static Banded varied(Kronecker uniform, SplittableRandom random) {
        Banded.Builder varied = new Banded.Builder(uniform.size());
        uniform.banded()
                .upper()
                .forEach(
                        (offset, band) -> Arrays.setAll(varied.band(offset), i -> band[i] * random.nextDouble(0.9, 1)));
        return varied.build();
    }

    private static Recurrence assertFused(List<Matrix> stiffnesses, int columns, int rows, boolean dampedThroughout) {
        SplittableRandom random = new SplittableRandom(columns);
        int size = columns * rows;
        int[] damped = IntStream.range(0, size)
                .filter(i -> dampedThroughout
                        || i < columns
                        || i % columns == 0
                        || (i % columns == columns - 1 && 2 * i < size))
                .toArray();
        List<Recurrence.Part> parts = new ArrayList<>(List.of(
                new Recurrence.Part(Diagonal.of(random.doubles(size, 50, 60).toArray()), new Scheme.Weights(1, -2, 1)),
                new Recurrence.Part(
                        Diagonal.of(
                                size,
                                new SparseVector(
                                        damped,
                                        random.doubles(damped.length, 1, 9).toArray())),
                        new Scheme.Weights(0.5, 0, -0.5))));
        stiffnesses.forEach(stiffness -> parts.add(new Recurrence.Part(stiffness, new Scheme.Weights(0, 0.75, 0))));
        double[] start = random.doubles(size, -1, 1).toArray();
        Recurrence fused = Recurrences.of(parts);

        double[] serial = run(fused, start, Workers.SERIAL);

        assertThat(fused).isInstanceOf(Stencil.class);
        assertThat(Vectors.squaredDistance(serial, run(Recurrences.general(parts), start, Workers.SERIAL)))
                .isLessThan(1e-24 * size);
        assertThat(run(fused, start, new Workers(3))).isEqualTo(serial);
        assertPaired(fused, size, damped, random);
        return fused;
    }

    /** A pair steps as its fields do alone, and sums what it says, but where the second is damped. */
    private static void assertPaired(Recurrence fused, int size, int[] damped, SplittableRandom random) {
        Layout layout = fused.layout();
        Levels[] alone = new Levels[2];
        Levels[] pair = new Levels[2];
        for (int k = 0; k < 2; k++) {
            alone[k] = new Levels(layout.allocate(), layout.allocate(), layout.allocate());
            layout.write(random.doubles(size).toArray(), alone[k].current());
            layout.write(random.doubles(size).toArray(), alone[k].previous());
            double[] other = alone[k].previous().clone();
            pair[k] = new Levels(other, alone[k].current().clone(), other);
            fused.begin(0, layout.rows(), alone[k], 0);
        }
        double[] products = layout.allocate();
        fused.beginPair(0, layout.rows(), pair, 0, products);
        double[] expected = alone[1].sum(new Scheme.Weights(1, -2, 1));
        Arrays.setAll(expected, i -> expected[i] * alone[0].current()[i]);

        for (int unknown : damped) {
            int place = layout.index(unknown);
            products[place] = expected[place];
            pair[1].next()[place] = alone[1].next()[place];
        }
        double error = Vectors.squaredDistance(layout.read(products), layout.read(expected));
        for (int k = 0; k < 2; k++) {
            error += Vectors.squaredDistance(layout.read(pair[k].next()), layout.read(alone[k].next()));
        }
        assertThat(error).isLessThan(1e-28 * size);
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

    /** Entries that repeat from element to element, with a different weight at each end. */
    private static Kronecker.Factor factor(int degree, int size) {
        double[] weights = new double[size];
        Arrays.setAll(weights, i -> i == 0 || i == size - 1 ? 0.5 : 1 + 0.1 * (i % degree));
        double[][] bands = new double[degree + 1][size];
        for (int d = 0; d <= degree; d++) {
            for (int i = 0; i < size; i++) {
                bands[d][i] = d == 0 ? 2 * degree : i % degree + d <= degree ? -1.0 / (d + i % degree) : 0;
            }
        }
        return new Kronecker.Factor(weights, bands);
    }
}
