package org.mortl.internal.svd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.contains;
import static org.mockito.ArgumentMatchers.same;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.verifyNoMoreInteractions;
import static org.mockito.Mockito.when;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mortl.api.Basis;
import org.mortl.api.BasisReducer;
import org.mortl.api.InnerProduct;
import org.mortl.api.Monitor;
import org.mortl.api.Settings;
import org.mortl.api.Snapshot;
import org.mortl.internal.linalg.dense.Dense;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.linalg.products.MatrixProduct;
import org.mortl.internal.linalg.sparse.Diagonal;
import org.mortl.internal.linalg.threads.Workers;
import org.mortl.linalg.NullSpaceGuard;
import org.mortl.testkit.BasisReducerContract;
import org.ojalgo.matrix.decomposition.SingularValue;
import org.ojalgo.matrix.store.RawStore;

class SvdReducerTest extends BasisReducerContract {
    @Override
    protected BasisReducer plugin() {
        return new SvdReducer();
    }

    @ParameterizedTest(name = "{0} × {1} of rank {2}, cut at {3}")
    @CsvSource({"400, 90, 90, 25", "50, 200, 50, 25", "300, 120, 9, 25", "60, 20, 20, 20"})
    void agreesWithTheDenseDecompositionInAWeightedProduct(int rows, int count, int rank, int cut) {
        double[][] columns = columns(rows, count, rank);
        double[] weights = new Random(1).doubles(rows, 0.5, 4).toArray();
        InnerProduct product = new MatrixProduct(Diagonal.of(weights), Workers.SERIAL);
        SingularValue<Double> dense = dense(columns, weights);

        RandomizedSvd.Modes modes = new RandomizedSvd(
                        product, NullSpaceGuard.silent(product), new Cut(Optional.of(cut), 0))
                .of(List.of(columns), share -> {});

        assertThat(modes.vectors()).hasSize(Math.min(rank, cut));
        for (int j = 0; j < modes.values().length; j++) {
            assertThat(modes.values()[j] / dense.getSingularValues().doubleValue(j))
                    .isCloseTo(1, within(1e-8));
            double cosine = 0;
            for (int i = 0; i < rows; i++) {
                cosine += Math.sqrt(weights[i])
                        * modes.vectors().get(j)[i]
                        * dense.getU().doubleValue(i, j);
            }
            assertThat(Math.abs(cosine)).isCloseTo(1, within(1e-8));
        }
    }

    @ParameterizedTest
    @CsvSource({"1e-2", "1e-6", "1e-10", "1e-18"})
    void keepsTheFewestVectorsThatHoldTheEnergy(double epsilon) {
        double[][] columns = columns(200, 110, 110);
        double[] values =
                dense(columns, Vectors.filled(200, 1)).getSingularValues().toRawCopy1D();
        int fewest = 0;
        while (energyFrom(fewest, values) > epsilon * energyFrom(0, values)) {
            fewest++;
        }
        assertThat(reduce(columns, Map.of("reduction.epsilon", epsilon), Monitor.SILENT))
                .hasSize(fewest);
    }

    @Test
    void warnsOnlyOfARankAboveWhatTheSnapshotsHold() {
        Monitor monitor = mock(Monitor.class);
        assertThat(reduce(columns(80, 40, 6), Map.of("reduction.rank", 6, "reduction.epsilon", 0.5), monitor))
                .hasSize(6);
        verify(monitor, never()).warn(any());
        assertThat(reduce(columns(80, 40, 6), Map.of("reduction.rank", 30), monitor))
                .hasSize(6);
        verify(monitor).warn(contains("reduction.rank is 30, but the snapshots span only 6"));
    }

    @Test
    void givesTheSameBasisEachTime() {
        Map<String, ?> settings = Map.of("reduction.rank", 10);
        assertThat(reduce(columns(80, 60, 60), settings, Monitor.SILENT))
                .containsExactlyElementsOf(reduce(columns(80, 60, 60), settings, Monitor.SILENT));
    }

    @Test
    void theMergeWeighsEachOrderByItsOwnFirstValue() {
        BasisReducer.Reduction reduction = plugin().begin(
                        MatrixProduct.euclidean(3, Workers.SERIAL),
                        Settings.of(Map.of("reduction.rank", 2)),
                        Monitor.SILENT);
        reduction.add(List.of(
                new Snapshot(0, 0, new double[] {100, 0, 0}),
                new Snapshot(0, 1, new double[] {0, 0, 1e-6}),
                new Snapshot(1, 0, new double[] {0, 50, 0})));
        assertThat(reduction.finish().vectors())
                .hasSize(2)
                .allSatisfy(vector -> assertThat(vector[1]).isCloseTo(0, within(1e-12)));
    }

    @Test
    void aCoarseSpanAsksOnlyForTheGramMatrixOfTheListItWasGiven() {
        List<double[]> snapshots = List.of(new double[] {2, 0}, new double[] {0, 1e-4});
        InnerProduct product = mock(InnerProduct.class);
        when(product.gram(same(snapshots))).thenReturn(new double[][] {{4, 0}, {0, 1e-8}});

        Basis basis = plugin().span(snapshots, product, 1e-3);

        assertThat(basis.size()).isOne();
        verify(product).gram(same(snapshots));
        verifyNoMoreInteractions(product);
    }

    private List<double[]> reduce(double[][] columns, Map<String, ?> settings, Monitor monitor) {
        BasisReducer.Reduction reduction = plugin().begin(
                        MatrixProduct.euclidean(columns[0].length, Workers.SERIAL), Settings.of(settings), monitor);
        for (int n = 0; n < columns.length; n++) {
            reduction.add(List.of(new Snapshot(n, 0, columns[n])));
        }
        return reduction.finish().vectors();
    }

    /** Random columns whose singular values fall by about a quarter from one to the next. */
    private static double[][] columns(int rows, int count, int rank) {
        Random random = new Random(rows);
        double[][] shapes = new double[rank][rows];
        double[][] amounts = new double[count][rank];
        Arrays.stream(shapes).forEach(shape -> Arrays.setAll(shape, i -> random.nextGaussian()));
        Arrays.stream(amounts).forEach(row -> Arrays.setAll(row, k -> Math.pow(0.75, k) * random.nextGaussian()));
        return Dense.times(amounts, shapes);
    }

    private static SingularValue<Double> dense(double[][] columns, double[] weights) {
        double[][] matrix = Dense.transpose(columns, weights.length);
        for (int i = 0; i < matrix.length; i++) {
            Vectors.scale(Math.sqrt(weights[i]), matrix[i]);
        }
        SingularValue<Double> svd = SingularValue.R064.make(RawStore.wrap(matrix));
        svd.decompose(RawStore.wrap(matrix));
        return svd;
    }

    private static double energyFrom(int first, double[] values) {
        return Arrays.stream(values).skip(first).map(value -> value * value).sum();
    }
}
