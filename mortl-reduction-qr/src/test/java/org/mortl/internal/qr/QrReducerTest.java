package org.mortl.internal.qr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mortl.api.Basis;
import org.mortl.api.BasisReducer;
import org.mortl.api.ComputationException;
import org.mortl.api.InputException;
import org.mortl.api.Monitor;
import org.mortl.api.Settings;
import org.mortl.api.Snapshot;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.linalg.products.MatrixProduct;
import org.mortl.internal.linalg.threads.Workers;
import org.mortl.testkit.BasisReducerContract;

class QrReducerTest extends BasisReducerContract {
    private static final int SIZE = 700;
    private static final int ORDERS = 3;

    @Override
    protected BasisReducer plugin() {
        return new QrReducer();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 0.1, 1e-2, 3e-3})
    void selectsAsPlainGramSchmidtDoes(double epsilon) {
        List<Snapshot> merged = new ArrayList<>();
        for (int order = 0; order < ORDERS; order++) {
            int l = order;
            merged.addAll(
                    oneByOne(IntStream.range(0, 150).mapToObj(n -> wave(n, l)).toList(), epsilon));
        }
        merged.sort(Comparator.comparingDouble(Snapshot::time));
        List<Snapshot> expected = oneByOne(merged, epsilon);

        BasisReducer.Reduction reduction = begin(epsilon);
        for (int n = 0; n < 150; n++) {
            reduction.add(List.of(wave(n, 0), wave(n, 1), wave(n, 2)));
        }
        Basis basis = reduction.finish();

        assertThat(basis.times())
                .isEqualTo(expected.stream().map(Snapshot::time).toList());
        for (int j = 0; j < basis.size(); j++) {
            assertThat(Vectors.dot(basis.vectors().get(j), expected.get(j).values()))
                    .isCloseTo(1, within(1e-6));
        }
    }

    @Test
    void letsGoOfRejectedSnapshots() {
        BasisReducer.Reduction reduction = begin(0.01);
        List<WeakReference<double[]>> offered = new ArrayList<>();
        for (int n = 0; n < 500; n++) {
            Snapshot snapshot = new Snapshot(n, 0, wave(50, 0).values());
            offered.add(new WeakReference<>(snapshot.values()));
            reduction.add(List.of(snapshot));
        }
        System.gc();
        assertThat(offered.stream().filter(array -> array.get() != null).count())
                .isLessThan(50);
        assertThat(reduction.finish().times()).containsExactly(0.0);
    }

    @Test
    void refusesAnEpsilonThatKeepsNothing() {
        assertThatThrownBy(() -> begin(1)).isInstanceOf(InputException.class).hasMessageContaining("reduction.epsilon");
    }

    @Test
    void failsOnASnapshotThatIsNotFinite() {
        BasisReducer.Reduction reduction = begin(0.01);
        reduction.add(List.of(new Snapshot(0, 0, Vectors.filled(SIZE, Double.NaN))));
        assertThatThrownBy(reduction::finish).isInstanceOf(ComputationException.class);
    }

    private BasisReducer.Reduction begin(double epsilon) {
        return plugin().begin(
                        MatrixProduct.euclidean(SIZE, Workers.SERIAL),
                        Settings.of(Map.of("reduction.epsilon", epsilon)),
                        Monitor.SILENT);
    }

    /** A packet that travels, and grows out of nothing by many orders of magnitude. */
    private static Snapshot wave(int step, int order) {
        double[] values = new double[SIZE];
        double strength = step == 0 ? 0 : Math.exp(-100.0 / step);
        for (int i = 0; i < SIZE; i++) {
            double x = (i - 40 - 4.0 * step) / 15;
            values[i] = strength * Math.exp(-x * x) * Math.cos(order * (x + 0.01 * i));
        }
        return new Snapshot(step, order, values);
    }

    private static List<Snapshot> oneByOne(List<Snapshot> snapshots, double epsilon) {
        List<Snapshot> kept = new ArrayList<>();
        for (Snapshot snapshot : snapshots) {
            double[] rest = snapshot.values();
            double before = Vectors.dot(rest, rest);
            for (int pass = 0; pass < 2; pass++) {
                kept.forEach(q -> Vectors.addScaled(-Vectors.dot(q.values(), rest), q.values(), rest));
            }
            if (Vectors.dot(rest, rest) > epsilon * before) {
                Vectors.scale(1 / Vectors.norm(rest), rest);
                kept.add(snapshot);
            }
        }
        return kept;
    }
}
