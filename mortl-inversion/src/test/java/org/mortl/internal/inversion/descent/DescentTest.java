package org.mortl.internal.inversion.descent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mortl.internal.inversion.Fit;
import org.mortl.internal.linalg.kernels.Vectors;

class DescentTest {
    private static final double[] START = {-1.2, 1};

    /** Rosenbrock's valley, whose minimum is at (1, 1). It notes every point that is asked for. */
    private static class Valley implements Objective {
        final List<double[]> tried = new ArrayList<>();

        @Override
        public Fit at(double[] x) {
            tried.add(x);
            double across = x[1] - x[0] * x[0];
            double value = 10 * across * across + (1 - x[0]) * (1 - x[0]);
            return new Fit(value, value, new double[] {-40 * across * x[0] - 2 * (1 - x[0]), 20 * across});
        }

        @Override
        public Optional<DoubleUnaryOperator> along(Point start, double[] change) {
            double[] x = start.theta();
            return Optional.of(t -> at(new double[] {x[0] + t * change[0], x[1] + t * change[1]})
                    .misfit());
        }

        @Override
        public boolean allows(double[] x) {
            return true;
        }

        @Override
        public double noise() {
            return 1e-16;
        }
    }

    @ParameterizedTest
    @CsvSource({"LBFGS,false,40", "LBFGS,true,40", "NLCG,false,60", "NLCG,true,60", "STEEPEST,false,3000"})
    void findsTheMinimum(Optimizer optimizer, boolean reduced, int iterations) {
        Point end = run(new Descent(upTo(5), optimizer, reduced, 0.02), new Valley(), iterations);
        assertThat(end.theta()).containsExactly(new double[] {1, 1}, within(1e-5));
    }

    @ParameterizedTest
    @CsvSource({"LBFGS,false", "LBFGS,true", "NLCG,false", "NLCG,true", "STEEPEST,false", "STEEPEST,true"})
    void keepsToTheBoundsThoughTheFirstTrialIsFarTooLong(Optimizer optimizer, boolean reduced) {
        Valley valley = new Valley();
        Point end = run(new Descent(upTo(0.5), optimizer, reduced, 1e9), valley, 300);
        assertThat(end.theta()).containsExactly(new double[] {0.5, 0.25}, within(1e-5));
        assertThat(valley.tried).allMatch(x -> x[0] >= -2 && x[0] <= 0.5 + 1e-15 && Math.abs(x[1]) <= 2 + 1e-15);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void neverSolvesWhereItIsUnstable(boolean reduced) {
        Valley valley = new Valley() {
            @Override
            public boolean allows(double[] x) {
                return x[0] < 0.3;
            }
        };
        Point end = run(new Descent(upTo(5), Optimizer.LBFGS, reduced, 1e9), valley, 40);
        assertThat(end.theta()[0]).isGreaterThan(0.29);
        assertThat(valley.tried).allMatch(valley::allows);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void givesUpWhenTheGradientPointsTheWrongWay(boolean reduced) {
        Valley liar = new Valley() {
            @Override
            public Fit at(double[] x) {
                Fit fit = super.at(x);
                Vectors.scale(-1, fit.slope());
                return fit;
            }
        };
        Iterate start = Iterate.at(new Point(START, liar.at(START)));
        assertThat(new Descent(upTo(5), Optimizer.LBFGS, reduced, 0.02).advance(liar, start))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-7, 1e-3, 1e3})
    void wolfesConditionsHoldFromAnyGuess(double guess) {
        Valley valley = new Valley();
        Point start = new Point(START, valley.at(START));
        Ray ray = new Ray(valley, upTo(5), start, new double[] {25.52, 8.8});
        Ray.Step step = WolfeSearch.search(ray, guess, 0.4).orElseThrow();
        assertThat(step.misfit()).isLessThan(start.fit().misfit());
        assertThat(Math.abs(ray.slope(step.point()))).isLessThanOrEqualTo(-0.4 * ray.slope(start));
    }

    private static Region upTo(double x) {
        return new Region(new double[] {-2, -2}, new double[] {x, 2}, new double[] {1, 1}, new double[] {1, 1});
    }

    private static Point run(Descent descent, Objective objective, int iterations) {
        Iterate now = Iterate.at(new Point(START, objective.at(START)));
        for (int k = 0; k < iterations && !descent.isStationary(objective, now.point()); k++) {
            Optional<Iterate> next = descent.advance(objective, now);
            if (next.isEmpty()) {
                break;
            }
            assertThat(next.get().point().fit().misfit())
                    .isLessThan(now.point().fit().misfit());
            now = next.get();
        }
        return now.point();
    }
}
