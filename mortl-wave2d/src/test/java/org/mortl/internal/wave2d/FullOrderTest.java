package org.mortl.internal.wave2d;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mortl.api.Derivative;
import org.mortl.api.Equation;
import org.mortl.api.InputException;
import org.mortl.api.Sampling;
import org.mortl.api.Signal;
import org.mortl.api.Space;
import org.mortl.api.TimeSeries;
import org.mortl.api.Traces;
import org.mortl.api.Wavelet;
import org.mortl.internal.core.Dynamics;
import org.mortl.internal.core.Shot;
import org.mortl.internal.core.Task;
import org.mortl.internal.core.TraceError;
import org.mortl.internal.core.assembly.Stability;
import org.mortl.internal.core.full.FullModel;
import org.mortl.internal.core.model.Exact;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.linalg.threads.Workers;

/** The solver against analytic solutions, and the stability limit against what happens beyond it. */
class FullOrderTest {
    @ParameterizedTest
    @CsvSource({"1,8", "2,4", "3,4"})
    void aStandingWaveConvergesInSpaceAtOrderPPlusOne(int degree, int elements) {
        double coarse = standingWaveError(degree, elements, 8000);
        double fine = standingWaveError(degree, 2 * elements, 8000);

        assertThat(coarse / fine).isGreaterThan(0.9 * Math.pow(2, degree + 1));
    }

    @Test
    void aStandingWaveConvergesAtSecondOrderInTime() {
        assertThat(standingWaveError(7, 4, 200) / standingWaveError(7, 4, 400)).isCloseTo(4, withinPercentage(2));
    }

    @Test
    void aPointSourceGivesTheGreenFunctionConvolvedWithItsWavelet() {
        SmallWave wave = SmallWave.PLAIN
                .with("domain.size_m", List.of(8, 8))
                .with("mesh.elements", List.of(24, 24))
                .with("mesh.degree", 5)
                .with("time.step_s", 0.002)
                .with("time.steps", 1700)
                .with("source.frequency_hz", 1);
        Dynamics dynamics = wave.dynamics();
        Space space = dynamics.equation().space();
        Shot shot = Shot.of(space, dynamics.equation().loadsAt(3.9, 4.1), List.of(new double[] {4.8, 5.3}));
        Signal ricker = Wavelet.ricker(1, 1.2);
        // With c = 1, u(r, t) = ∫ f(t − r cosh s) ds / 2π over s > 0.
        Signal exact = t -> IntStream.range(0, 400)
                        .mapToDouble(k -> ricker.at(t - 1.5 * Math.cosh((k + 0.5) / 200)))
                        .sum()
                / (400 * Math.PI);

        Traces traces = new FullModel(dynamics, space.sample(p -> 1)).solve(shot, Workers.SERIAL);

        Traces expected = new Traces(
                dynamics.time(),
                new double[][] {TimeSeries.of(exact, dynamics.time()).values()});
        assertThat(TraceError.of(traces, expected)).isLessThan(1e-3);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4})
    void theStabilityLimitIsSharp(int degree) {
        SmallWave wave = SmallWave.PLAIN
                .with("mesh.degree", degree)
                .with("domain.boundary", "neumann")
                .with("time.steps", 1000);
        double limit = Stability.limit(wave.dynamics(), wave.task(0, 0).family().theta());
        Task unstable = wave.with("time.step_s", 1.001 * limit).task(0, 0);
        Task stable = wave.with("time.step_s", 0.999 * limit).task(0, 0);

        assertThat(peak(stable)).isLessThan(1e4);
        assertThat(peak(unstable)).isGreaterThan(1e12);
        assertThat(Stability.allows(stable.dynamics(), stable.family().theta())).isTrue();
        assertThatThrownBy(() -> Stability.require(unstable.dynamics(), unstable.family(), unstable.box()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("stability limit");
    }

    @Test
    void aStepThatIsStableAtTheStartIsRefusedForARangeThatSpeedsUp() {
        double limit = Stability.limit(
                SmallWave.PLAIN.dynamics(), SmallWave.PLAIN.task(0, 0).family().theta());
        Task task = SmallWave.PLAIN.with("time.step_s", 0.98 * limit).task(-1, 0);

        assertThatThrownBy(() -> Stability.require(task.dynamics(), task.family(), task.box()))
                .hasMessageContaining("at α = -1");
    }

    private static double peak(Task task) {
        Iterator<double[]> fields = new Exact(task)
                .fields(new double[1], task.dynamics().lastLevel())
                .orElseThrow();
        fields.next();
        return Vectors.largest(fields.next());
    }

    /** The largest error up to t = 1 in sin(πx) cos(2πz/3) (cos ωt + sin ωt), between fixed and free sides. */
    private static double standingWaveError(int degree, int elements, int steps) {
        Space whole = SmallWave.PLAIN
                .with("domain.size_m", List.of(1, 1.5))
                .with("mesh.elements", List.of(elements, elements + elements))
                .with("mesh.degree", degree)
                .space();
        Space space = whole.fixing(Set.of("left", "right"));
        double omega = Math.PI * Math.hypot(1, 2.0 / 3);
        ToDoubleFunction<double[]> mode = p -> Math.sin(Math.PI * p[0]) * Math.cos(2 * Math.PI * p[1] / 3);
        Equation equation = Equation.on(space)
                .add(Derivative.ACCELERATION, space.mass(), theta -> theta)
                .add(Derivative.VALUE, space.stiffness())
                .initial(space.sample(mode), space.sample(p -> omega * mode.applyAsDouble(p)))
                .build();
        Dynamics dynamics = new Dynamics(
                equation, SmallWave.PLAIN.dynamics().integrator(), new Sampling(steps + 1, 1.0 / steps, 0));
        Iterator<double[]> fields = new FullModel(dynamics, space.sample(p -> 1))
                .fields(new Shot(List.of(), List.of()), steps / 20, Workers.SERIAL);
        double largest = 0;
        for (int frame = 0; fields.hasNext(); frame++) {
            double[] error = space.toNodes(fields.next());
            Vectors.addScaled(-Math.cos(omega * frame / 20) - Math.sin(omega * frame / 20), space.sample(mode), error);
            largest = Math.max(largest, Math.sqrt(Vectors.dot(error, space.nodeWeights(), error)));
        }
        return largest;
    }
}
