package org.mortl.internal.wave2d;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mortl.api.ComputationException;
import org.mortl.api.Derivative;
import org.mortl.api.Equation;
import org.mortl.api.InputException;
import org.mortl.api.Monitor;
import org.mortl.api.Space;
import org.mortl.internal.core.Dynamics;
import org.mortl.internal.core.Lattice;
import org.mortl.internal.core.Shot;
import org.mortl.internal.core.Task;
import org.mortl.internal.core.TraceError;
import org.mortl.internal.core.model.Archive;
import org.mortl.internal.core.model.Exact;
import org.mortl.internal.core.model.Model;
import org.mortl.internal.core.model.Surrogate;
import org.mortl.internal.core.store.Surrogates;
import org.mortl.internal.linalg.threads.Workers;

/** Reduced models and interpolation against full solves. */
class ReducedModelTest {
    @ParameterizedTest
    @CsvSource({
        "mor-t,svd,1e-2,absorbing,0,1,false", "mor-t,qr,1e-3,dirichlet,-1,0.5,false",
                "mor-t,svd,1e-4,neumann,0.3,1,false",
        "mor-t,svd,1e-3,absorbing,0,1,true", "mor-t,svd,1e-7,absorbing,0,0.5,false",
                "interpolation,svd,1e-4,dirichlet,-1,1,false"
    })
    void theToleranceHoldsAcrossTheRange(
            String method, String reducer, double tolerance, String sides, double from, double to, boolean moving) {
        Task task = SmallWave.PLAIN
                .with("domain.boundary", sides)
                .withInitialValues(moving)
                .task(from, to);

        Model model = SmallWave.build(task, Map.of("method", method, "reducer", reducer, "tolerance", tolerance));

        assertThat(worstError(model, task, 20)).isLessThan(tolerance);
        Model.Check check = model.check().orElseThrow();
        assertThat(check.error()).isEqualTo(error(model, task, check.alpha()));
        assertThat(model.seen()).noneMatch(alpha -> Arrays.equals(alpha, check.alpha()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"mor-t", "interpolation"})
    void aToleranceBelowRoundingIsOutOfReach(String method) {
        Task task =
                SmallWave.PLAIN.with("mesh.degree", 1).with("time.steps", 120).task(0, 1);

        assertThatThrownBy(() -> SmallWave.build(task, Map.of("method", method, "tolerance", 1e-18)))
                .isInstanceOf(ComputationException.class)
                .hasMessageContaining("best trace error");
    }

    /** With a basis of the whole space only the series of √θ is left to differ. */
    @Test
    void aCompleteBasisReproducesTheAbsorbingTermAndTheStart() {
        Task task = SmallWave.PLAIN
                .with("mesh.elements", List.of(3, 2))
                .with("mesh.degree", 1)
                .withInitialValues(true)
                .task(-2, 3);

        Model model = SmallWave.build(task, Map.of("order", 2, "epsilon", 1e-12, "stride", 5, "inner_product", "mass"));

        assertThat(model.basisSize())
                .isEqualTo(task.dynamics().equation().space().unknownCount());
        assertThat(worstError(model, task, 7)).isLessThan(1e-10);
    }

    @Test
    void aLargeBasisIsSteppedAsAccuratelyAsASmallOne() {
        Task task = SmallWave.PLAIN.withInitialValues(true).task(0, 0.3);

        Model model = SmallWave.build(task, Map.of("order", 3, "epsilon", 1e-10, "stride", 1, "windows", 2));

        assertThat(model.basisSize()).isGreaterThan(200);
        assertThat(worstError(model, task, 3)).isLessThan(1e-4);
    }

    @Test
    void derivativesAndPointsEachLowerTheErrorOfARecipe() {
        Task task = SmallWave.PLAIN.task(0, 1);
        double[] errors = Stream.of(
                        Map.of("order", 0, "epsilon", 1e-4),
                        Map.of("order", 2, "epsilon", 1e-4),
                        Map.of("order", 1, "epsilon", 1e-6, "expansion_points", 3, "windows", 4))
                .mapToDouble(recipe -> worstError(SmallWave.build(task, recipe), task, 3))
                .toArray();

        assertThat(errors[1]).isLessThan(errors[0] / 3);
        assertThat(errors[2]).isLessThan(errors[1] / 3);
    }

    @Test
    void aConstantThatTheStiffnessCannotSeeStillReachesTheBasis() {
        Task plain = SmallWave.PLAIN.with("domain.boundary", "neumann").task(0, 0);
        Space space = plain.dynamics().equation().space();
        Equation offset = Equation.on(space)
                .add(Derivative.ACCELERATION, space.mass(), theta -> theta)
                .add(Derivative.VALUE, space.stiffness())
                .initial(space.sample(p -> 1 + 1e-7 * Math.cos(Math.PI * p[0] / 30)), space.sample(p -> 0))
                .build();
        Task task = new Task(
                new Dynamics(
                        offset, plain.dynamics().integrator(), plain.dynamics().time()),
                new Shot(List.of(), plain.shot().receivers()),
                plain.family(),
                plain.box(),
                false,
                Workers.SERIAL,
                Monitor.SILENT);

        assertThat(error(SmallWave.build(task, Map.of("order", 0)), task, new double[1]))
                .isLessThan(1e-6);
    }

    @ParameterizedTest
    @ValueSource(strings = {"mor-t", "interpolation"})
    void aRestoredModelGivesTheSameTracesAndKeepsItsRange(String method) {
        Surrogate model = (Surrogate)
                SmallWave.build(SmallWave.PLAIN.withInitialValues(true).task(0, 0.5), Map.of("method", method));
        Archive archive = new Archive(new HashMap<>(), "");
        model.save(archive);

        Surrogate restored = Surrogates.restore(archive);

        assertThat(restored.traces(new double[] {0.2}).values())
                .isDeepEqualTo(model.traces(new double[] {0.2}).values());
        assertThatThrownBy(() -> restored.traces(new double[] {0.6}))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("[0, 0.5]");
    }

    private static double worstError(Model model, Task task, int count) {
        return Lattice.even(task.box(), count).points().stream()
                .mapToDouble(alpha -> error(model, task, alpha))
                .max()
                .orElseThrow();
    }

    private static double error(Model model, Task task, double[] alpha) {
        return TraceError.of(model.traces(alpha), new Exact(task).traces(alpha));
    }
}
