package org.mortl.internal.wave2d;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mortl.api.ComputationException;
import org.mortl.api.Derivative;
import org.mortl.api.Equation;
import org.mortl.api.Integrand;
import org.mortl.api.Monitor;
import org.mortl.api.Partial;
import org.mortl.api.Settings;
import org.mortl.api.Signal;
import org.mortl.api.Space;
import org.mortl.internal.core.Dynamics;
import org.mortl.internal.core.Lattice;
import org.mortl.internal.core.Shot;
import org.mortl.internal.core.Task;
import org.mortl.internal.core.TraceError;
import org.mortl.internal.core.model.Exact;
import org.mortl.internal.core.model.Method;
import org.mortl.internal.core.model.Model;
import org.mortl.internal.inversion.FittedWavelet;
import org.mortl.internal.inversion.Lags;
import org.mortl.internal.inversion.LineSearch;
import org.mortl.internal.inversion.Misfit;
import org.mortl.internal.inversion.Observation;
import org.mortl.internal.linalg.threads.Workers;

/** Which route the default method takes, and that each keeps the tolerance. */
class PlannerTest {
    /** Its step is a tenth of the longest stable one. */
    private static final SmallWave SHORT_STEPS = SmallWave.PLAIN
            .with("mesh.elements", List.of(60, 44))
            .with("mesh.degree", 1)
            .with("time.step_s", 0.001)
            .with("time.steps", 2700);

    private static final SmallWave TINY = SmallWave.PLAIN
            .with("mesh.elements", List.of(12, 9))
            .with("mesh.degree", 1)
            .with("time.step_s", 0.02)
            .with("time.steps", 130);

    private static Task kept(Task task) {
        return with(task, task.dynamics(), task.shot());
    }

    private static Task with(Task task, Dynamics dynamics, Shot shot) {
        return new Task(dynamics, shot, task.family(), task.box(), false, Workers.SERIAL, Monitor.SILENT);
    }

    private static Model build(Task task, double tolerance) {
        return SmallWave.build(task, Map.of("tolerance", tolerance));
    }

    private static void assertHolds(Model model, Task task, double tolerance) {
        for (double[] alpha : Lattice.even(task.box(), 6).points()) {
            assertThat(TraceError.of(model.traces(alpha), new Exact(task).traces(alpha)))
                    .isLessThan(tolerance);
        }
    }

    @ParameterizedTest
    @CsvSource({"absorbing,1e-2", "dirichlet,1e-4"})
    void aSearchTakesLongStepsWhereTheCaseTakesShortOnes(String sides, double tolerance) {
        Task task = SHORT_STEPS.with("domain.boundary", sides).task(0, 1).forSearch();
        Model model = build(task, tolerance);

        assertThat(model.choices())
                .containsEntry("route", "long steps")
                .containsKeys("reason", "forecast_interpolation");
        assertHolds(model, task, tolerance);
    }

    @Test
    void longStepsAreGivenUpWhenTheWaveletHasFrequenciesThatTheyLose() {
        Task plain = SHORT_STEPS.with("domain.boundary", "dirichlet").task(0, 1);
        Equation.Load load = plain.shot().loads().get(0);
        Signal kinked = time -> Math.max(0, load.signal().at(time));
        Task task = with(
                        plain,
                        plain.dynamics(),
                        plain.shot().with(List.of(new Equation.Load(load.form(), load.coefficient(), kinked))))
                .forSearch();
        Model model = build(task, 1e-4);
        assertThat(model.choices()).containsEntry("route", "interpolation");
        assertThat(model.choices().get("reason")).asString().contains("no long steps");
        assertHolds(model, task, 1e-4);
    }

    @Test
    void aBasisIsMadeForAModelThatIsKeptOrWhenAReducerIsNamed() {
        Task task = kept(TINY.task(0, 0.5));

        assertThat(build(task.forSearch(), 1e-2).basisSize()).isZero();
        assertThat(build(task, 1e-2).basisSize()).isPositive();
        assertThat(SmallWave.build(task.forSearch(), Map.of("tolerance", 1e-2, "reducer", "qr"))
                        .basisSize())
                .isPositive();
    }

    @Test
    void aLongRecordInAClosedBoxIsInterpolatedAndAsksForLittleMemory() {
        Task task = kept(TINY.with("domain.boundary", "dirichlet")
                .with("time.steps", 4000)
                .task(-1, 1));

        assertThat(Method.chosen(Settings.of(Map.of()), SmallWave.PLUGINS).bytes(task))
                .isLessThan(3e8);
        Model model = build(task, 1e-3);
        assertThat(model.choices()).containsEntry("route", "interpolation");
        assertHolds(model, task, 1e-3);
    }

    /** A wave in a wind, whose operator is not symmetric. In this medium it has no mode that grows. */
    private static Task inWind(double wind, int steps) {
        Task plain = TINY.with("time.steps", steps)
                .with("domain.boundary", "dirichlet")
                .task(0, 0.5);
        Space space = plain.dynamics().equation().space();
        Equation equation = Equation.on(space)
                .add(Derivative.ACCELERATION, space.mass(), theta -> theta)
                .add(Derivative.RATE, space.mass(), theta -> theta.times(0.5))
                .add(Derivative.VALUE, space.stiffness())
                .add(Derivative.VALUE, space.form(Integrand.of(Partial.slope(0, 0), Partial.value(0))), wind)
                .timeScale(1 / 1.5)
                .build();
        return with(
                plain,
                new Dynamics(
                        equation,
                        plain.dynamics().integrator(),
                        plain.dynamics().time()),
                plain.shot());
    }

    @Test
    void aBasisServesAnUnsymmetricEquation() {
        Task task = inWind(0.05, 130);
        Model model = build(task, 1e-3);

        assertThat(model.basisSize()).isPositive();
        assertHolds(model, task, 1e-3);
        assertHolds(SmallWave.build(task, Map.of("order", 2, "epsilon", 1e-12, "stride", 1)), task, 1e-4);
    }

    @Test
    void aRecipeThatIsUnstableFailsWithTheReason() {
        Task task = inWind(0.7, 1000);

        assertThatThrownBy(
                        () -> SmallWave.build(task, Map.of("order", 0, "epsilon", 0.05, "inner_product", "euclidean")))
                .isInstanceOf(ComputationException.class)
                .hasMessageContaining("unstable")
                .hasMessageContaining("not symmetric");
        assertHolds(build(task.forSearch(), 1e-2), task, 1e-2);
    }

    @ParameterizedTest
    @CsvSource({"true,false", "false,true"})
    void aSearchInTwoDirectionsFindsTheStep(boolean basis, boolean fitted) {
        Task task = TINY.task(new double[] {0, -0.3}, new double[] {0.5, 0.3}).forSearch();
        double[] step = {0.31, -0.12};
        Model model = SmallWave.build(
                task, basis ? Map.of("order", 2, "epsilon", 1e-8, "windows", 4) : Map.of("tolerance", 1e-4));
        Misfit misfit = fitted ? new FittedWavelet(new Lags(2, 5, 3), false) : Misfit.KNOWN;
        LineSearch search = LineSearch.run(
                List.of(task),
                List.of(model),
                List.of(Observation.whole(new Exact(task).traces(step))),
                misfit,
                8,
                Workers.SERIAL,
                Monitor.SILENT);

        assertThat(search.minimum().alpha()).containsExactly(step, within(2e-3));
    }
}
