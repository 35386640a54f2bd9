package org.mortl.internal.analysis.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mortl.api.Monitor;
import org.mortl.internal.analysis.ClosedForm;
import org.mortl.internal.linalg.threads.Workers;

class SweepTest {
    private static final Samples USUAL = new Samples(10_000, 0);

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3})
    void ishigamisIndicesAreFound(int seed) {
        ClosedForm model = ClosedForm.on(4, -Math.PI, Math.PI, false, p ->
                new double[] {1e6 + Math.sin(p[0]) * (1 + 0.1 * Math.pow(p[2], 4)) + 7 * Math.pow(Math.sin(p[1]), 2)});
        List<SobolIndex> found = sobol(model, new Samples(10_000, seed)).indices();
        assertThat(found.stream().mapToDouble(SobolIndex::first).toArray())
                .containsExactly(new double[] {0.3139, 0.4424, 0, 0}, within(0.015));
        assertThat(found.stream().mapToDouble(SobolIndex::total).toArray())
                .containsExactly(new double[] {0.5576, 0.4424, 0.2437, 0}, within(0.015));
        assertThat(found.get(3)).isEqualTo(new SobolIndex(0, 0, 0));
    }

    /** Sobol's product of (|4x − 2| + a) / (1 + a), each of variance 1 / (3 (1 + a)²). */
    @Test
    void thirtyParametersSettleWithinTheBudget() {
        ClosedForm model = ClosedForm.on(30, 0, 1, false, p -> new double[] {
            IntStream.range(0, 30)
                    .mapToDouble(k -> (Math.abs(4 * p[k] - 2) + k) / (1 + k))
                    .reduce(1, (a, b) -> a * b)
        });
        double[] own = IntStream.range(0, 30)
                .mapToDouble(k -> 1 / (3.0 * (1 + k) * (1 + k)))
                .toArray();
        double all = Arrays.stream(own).reduce(1, (product, one) -> product * (1 + one));
        SobolIndices found = sobol(model, USUAL);
        for (int k = 0; k < 30; k++) {
            assertThat(found.indices().get(k).first()).isCloseTo(own[k] / (all - 1), within(0.02));
            assertThat(found.indices().get(k).total()).isCloseTo(own[k] * all / (1 + own[k]) / (all - 1), within(0.02));
        }
        assertThat(found.evaluations()).isLessThanOrEqualTo(20L * USUAL.count());
    }

    @Test
    void momentsAndQuantilesAreThoseOfTheLaw() {
        // Even in the logarithm over four decades; a small spread on a large mean; a value that most points share.
        ClosedForm model = ClosedForm.on(3, 0.01, 100, true, p ->
                new double[] {p[0], 1e9 + Math.log10(p[1]), Math.min(p[2], 0.1), 7});
        Statistics found = Statistics.of(USUAL, 4, false, ChunkRunner.on(model, Workers.SERIAL), Monitor.SILENT);
        assertThat(found.mean()[0]).isCloseTo(99.99 / Math.log(1e4), within(0.01));
        assertThat(found.deviation()[1]).isCloseTo(4 / Math.sqrt(12), within(1e-3));
        assertThat(found.deviation()[3]).isZero();
        for (int k = 0; k < 3; k++) {
            double exponent = 4 * Statistics.LEVELS.get(k) - 2;
            double[] quantiles = found.quantiles().get(k);
            assertThat(Math.log10(quantiles[0])).isCloseTo(exponent, within(2e-3));
            assertThat(quantiles[1] - 1e9).isCloseTo(exponent, within(2e-3));
            assertThat(quantiles[2]).isCloseTo(Math.min(Math.pow(10, exponent), 0.1), within(1e-4));
            assertThat(quantiles[3]).isEqualTo(7);
        }
    }

    @Test
    void complexSamplesHaveARealDeviationAndQuantilesOfTheirMagnitude() {
        ClosedForm model = ClosedForm.on(2, 0, 1, false, p ->
                new double[] {p[0] * Math.cos(2 * Math.PI * p[1]), p[0] * Math.sin(2 * Math.PI * p[1])});
        Statistics found = Statistics.of(USUAL, 2, true, ChunkRunner.on(model, Workers.SERIAL), Monitor.SILENT);
        assertThat(found.mean()).containsExactly(new double[2], within(1e-3));
        assertThat(found.deviation()).containsExactly(new double[] {Math.sqrt(1.0 / 3)}, within(1e-3));
        assertThat(found.quantiles().get(2)).containsExactly(new double[] {0.95}, within(1e-3));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7, 100, 1025, 3000})
    void chunksThatTravelGiveTheSameBits(int count) {
        ClosedForm model = ClosedForm.on(2, 1, 2, false, p -> new double[] {p[0] / p[1], p[1]});
        Samples samples = new Samples(count, 5);
        ChunkRunner here = ChunkRunner.on(model, Workers.SERIAL);
        ChunkRunner away = new ChunkRunner() {
            @Override
            public int slots() {
                return 3;
            }

            @Override
            public <T extends Serializable> List<T> run(Chunks<T> work, int from, int to) {
                return here.run(sent(work), from, to).stream()
                        .map(SweepTest::sent)
                        .toList();
            }
        };
        Function<ChunkRunner, List<Object>> all = runner -> List.of(
                Statistics.of(samples, 2, false, runner, Monitor.SILENT),
                SobolIndices.of(samples, 2, runner, Monitor.SILENT),
                BoundCheck.of(samples, 1e-3, runner));
        assertThat(all.apply(away)).usingRecursiveComparison().isEqualTo(all.apply(here));
        assertThat(Statistics.of(samples, 2, false, here, Monitor.SILENT).quantiles())
                .allSatisfy(quantiles -> assertThat(quantiles[1]).isBetween(1.0, 2.0));
        assertThat(sobol(model, samples).indices())
                .allSatisfy(index -> assertThat(index.first()).isBetween(0.0, index.total()));
    }

    @Test
    void oneParameterHasAllOfTheVarianceIfThereIsAny() {
        assertThat(sobol(ClosedForm.on(1, 0, 1, false, p -> new double[] {p[0]}), USUAL)
                        .indices()
                        .get(0)
                        .first())
                .isCloseTo(1, within(1e-12));
        SobolIndices rounding = sobol(ClosedForm.on(1, 1, 2, false, p -> new double[] {(0.1 + p[0]) - p[0]}), USUAL);
        assertThat(rounding.varies()).isFalse();
        assertThat(rounding.indices()).containsExactly(new SobolIndex(0, 0, 0));
    }

    @Test
    void boundsBeyondTheToleranceAreCounted() {
        ClosedForm exact = ClosedForm.on(1, 0, 1, false, p -> p);
        ClosedForm model = new ClosedForm(exact.parameters(), exact.formula(), 4e-3);
        BoundCheck found = BoundCheck.of(USUAL, 1e-3, ChunkRunner.on(model, Workers.SERIAL));
        assertThat(found.beyond()).isEqualTo(found.points() * 3L / 4);
        assertThat(found.where()[0]).isGreaterThan(0.99);
    }

    private static SobolIndices sobol(ClosedForm model, Samples samples) {
        return SobolIndices.of(
                samples, model.parameters().size(), ChunkRunner.on(model, Workers.SERIAL), Monitor.SILENT);
    }

    @SuppressWarnings("unchecked")
    private static <T> T sent(T value) {
        try {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
                out.writeObject(value);
            }
            return (T) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
        } catch (IOException | ClassNotFoundException e) {
            throw new AssertionError(e);
        }
    }
}
