package org.mortl.internal.analysis.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mortl.api.Monitor;
import org.mortl.api.Traces;
import org.mortl.internal.analysis.ClosedForm;
import org.mortl.internal.analysis.Shots;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.linalg.threads.Workers;

class BestFitTest {
    private static final int TRIALS = 300;

    private record Plain(double[] values, OptionalDouble noise) implements Records {
        @Override
        public double[] residual(List<Traces> computed) {
            double[] residual = Shots.joined(computed);
            Vectors.addScaled(-1, values, residual);
            return residual;
        }

        @Override
        public double[] slope(List<Traces> computed, List<Traces> change) {
            return Shots.joined(change);
        }

        @Override
        public double norm() {
            return Vectors.norm(values);
        }

        @Override
        public double count() {
            return values.length;
        }
    }

    @ParameterizedTest
    @CsvSource({
        "many data, 60, 0.02, false, 0, 1, 2",
        "few data, 4, 0.01, false, 0, 1, 2",
        "as many data as parameters, 2, 0.01, true, 0, 1, 2",
        "far from linear, 8, 0.15, true, 0, 1, 2",
        "a model that errs by more than the noise, 60, 1e-4, false, 2e-3, 1, 2",
        "noise that runs on, 500, 0.02, false, 0, 4, 2",
        "a truth near the end of its range, 20, 0.02, false, 0, 1, 9.8"
    })
    void intervalsCoverTheTruth(
            String what, int samples, double sigma, boolean known, double error, int run, double rate) {
        ClosedForm exact = ClosedForm.on(2, 0.1, 10, true, p -> course(samples, t -> p[0] * Math.exp(-p[1] * t)));
        double[] truth = {1.3, rate};
        Random random = new Random(1);
        int[] covered = new int[2];
        for (int trial = 0; trial < TRIALS; trial++) {
            double[] data = exact.formula().apply(truth);
            double[] white = DoubleStream.generate(random::nextGaussian)
                    .limit(samples + run)
                    .toArray();
            for (int lag = 0; lag < run; lag++) {
                Vectors.addScaled(sigma, white, lag, data, 0, samples);
            }
            Plain records = new Plain(data, known ? OptionalDouble.of(sigma) : OptionalDouble.empty());
            BestFit fit = BestFit.of(erring(exact, error), records, exact::traces, 1, Workers.SERIAL, Monitor.SILENT);
            for (int k = 0; k < 2; k++) {
                Estimate found = fit.estimates().get(k);
                covered[k] += found.lower() <= truth[k] && truth[k] <= found.upper() ? 1 : 0;
            }
        }

        for (int count : covered) {
            assertThat((double) count / TRIALS).as(what).isBetween(0.91, 0.99);
        }
    }

    @Test
    void fullSolvesTakeTheAnswerBeyondTheModelsError() {
        ClosedForm exact = ClosedForm.on(2, 0.1, 10, true, p -> course(30, t -> p[0] * Math.exp(-p[1] * t)));
        BestFit fit = fit(erring(exact, 1e-3), exact, 0.7, 3);
        assertThat(fit.point()).containsExactly(new double[] {0.7, 3}, within(1e-6));
        assertThat(fit.checkedError()).isBetween(1e-4, 1e-3);
        assertThat(fit.estimates().get(1).lower()).isBetween(3 - 1e-5, 3.0);
        assertThat(fit.estimates().get(1).upper()).isBetween(3.0, 3 + 1e-5);
    }

    @ParameterizedTest
    @CsvSource({"false, 0", "true, 0", "false, 1e-3", "true, 1e-3"})
    void parametersThatEnterAsASumAreUndetermined(boolean log, double error) {
        ClosedForm exact = ClosedForm.on(4, 1, 3, log, p -> course(30, t -> p[2] * Math.exp(-(p[0] + p[1]) * t)));
        BestFit fit = fit(erring(exact, error), exact, 2.8, 1.7, 1.5, 2);
        assertThat(fit.estimates()).extracting(Estimate::determined).containsExactly(false, false, true, false);
        assertThat(fit.point()[0] + fit.point()[1]).isCloseTo(4.5, within(1e-3));
        assertThat(fit.estimates().get(0).lower()).isCloseTo(1.5, within(0.05));
        assertThat(fit.estimates().get(0).upper()).isEqualTo(3);
        assertThat(fit.estimates().get(3))
                .extracting(Estimate::lower, Estimate::upper)
                .containsExactly(1.0, 3.0);
    }

    @Test
    void withFewerDataThanParametersSomeCanStillBeDetermined() {
        ClosedForm model = ClosedForm.on(3, 1, 3, false, p -> new double[] {p[0] * p[1], p[2]});
        BestFit fit = fit(model, model, 1.5, 2, 2.5);
        assertThat(fit.estimates()).extracting(Estimate::determined).containsExactly(false, false, true);
        assertThat(fit.noise().verdict()).isEqualTo(Noise.Verdict.UNTESTED);
    }

    @Test
    void severalStartsFindTheDeepestOfManyMinima() {
        ClosedForm model = ClosedForm.on(1, 5, 100, false, p -> course(200, t -> Math.sin(p[0] * t)));
        assertThat(fit(model, model, 83).point()[0]).isCloseTo(83, within(1e-8));
    }

    @Test
    void twoAnswersThatFitAlikeShareAnInterval() {
        ClosedForm model = ClosedForm.on(2, -2, 3, false, p -> course(5, t -> p[0] * p[0] + p[1] * t));
        List<Estimate> found = fit(model, model, 1, 2).estimates();
        assertThat(found).extracting(Estimate::determined).containsExactly(false, true);
        assertThat(new double[] {found.get(0).lower(), found.get(0).upper()})
                .containsExactly(new double[] {-1, 1}, within(1e-6));
    }

    @Test
    void aTruthBeyondTheRangeGivesTheBestPointOfItsFace() {
        ClosedForm model = ClosedForm.on(2, 0, 1, false, p -> new double[] {p[0], p[0] + p[1], p[1]});
        BestFit fit = fit(model, model, 1.6, 0.2);
        assertThat(fit.point()).containsExactly(new double[] {1, 0.5}, within(1e-4));
        assertThat(fit.point()[0]).isEqualTo(1);
        assertThat(fit.noise().verdict()).isEqualTo(Noise.Verdict.POOR);
    }

    @Test
    void recordsOfZerosAreFittedToo() {
        ClosedForm model = ClosedForm.on(1, -1, 2, false, p -> new double[] {p[0], 2 * p[0]});
        Estimate found = fit(model, model, 0).estimates().get(0);
        assertThat(new double[] {found.lower(), found.value(), found.upper()})
                .containsExactly(new double[3], within(1e-8));
    }

    private static BestFit fit(ClosedForm model, ClosedForm exact, double... truth) {
        Plain records = new Plain(exact.formula().apply(truth), OptionalDouble.empty());
        return BestFit.of(model, records, exact::traces, 8, Workers.SERIAL, Monitor.SILENT);
    }

    /** The model with a relative error that waves across the box, as an interpolant's does. */
    private static ClosedForm erring(ClosedForm exact, double error) {
        return new ClosedForm(
                exact.parameters(),
                p -> {
                    double[] values = exact.formula().apply(p);
                    Arrays.setAll(
                            values,
                            k -> values[k] * (1 + error * Math.sin(3 * p[0] - 2 * p[1] + 4.0 * k / values.length)));
                    return values;
                },
                error);
    }

    private static double[] course(int samples, DoubleUnaryOperator formula) {
        return IntStream.range(0, samples)
                .mapToDouble(k -> formula.applyAsDouble((double) k / samples))
                .toArray();
    }
}
