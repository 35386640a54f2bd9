package org.mortl.internal.core.interpolation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mortl.api.Coefficient;
import org.mortl.api.Derivative;
import org.mortl.api.Equation;
import org.mortl.api.Monitor;
import org.mortl.api.Output;
import org.mortl.api.Sampling;
import org.mortl.api.Signal;
import org.mortl.api.Traces;
import org.mortl.internal.core.Box;
import org.mortl.internal.core.Dynamics;
import org.mortl.internal.core.Lattice;
import org.mortl.internal.core.ParameterBox;
import org.mortl.internal.core.Regime;
import org.mortl.internal.core.Rod;
import org.mortl.internal.core.Shot;
import org.mortl.internal.core.Task;
import org.mortl.internal.core.TraceError;
import org.mortl.internal.core.model.Archive;
import org.mortl.internal.core.model.Exact;
import org.mortl.internal.core.model.Model;
import org.mortl.internal.core.model.Surrogate;
import org.mortl.internal.core.planning.Request;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.linalg.threads.Workers;

/** Interpolation against full solves on a rod, where a relative error is hardest to hold. */
class InterpolationTest {
    private static final Rod ROD = new Rod(8, 1);
    private static final Coefficient A = Coefficient.parameter("a");
    private static final Coefficient B = Coefficient.parameter("b");
    private static final Coefficient C = Coefficient.parameter("c");

    /** The task whose α is the equation's named parameters, with the rod's free end as its one output. */
    private static Task task(Dynamics dynamics, double[] lower, double[] upper) {
        Equation equation = dynamics.equation();
        List<ParameterBox.Parameter> parameters = IntStream.range(0, lower.length)
                .mapToObj(k ->
                        new ParameterBox.Parameter(equation.parameters().get(k), lower[k], upper[k], false, lower[k]))
                .toList();
        return new Task(
                dynamics,
                Shot.of(equation.loads(), List.of(Output.of("end", ROD.point(1)))),
                new ParameterBox(parameters).family(equation, Vectors.filled(ROD.nodeCount(), 1)),
                new Box(lower, upper),
                false,
                Workers.SERIAL,
                Monitor.SILENT);
    }

    private static Task task(Dynamics dynamics, double lower, double upper) {
        return task(dynamics, new double[] {lower}, new double[] {upper});
    }

    private static Surrogate interpolate(Task task, double tolerance) {
        return new PlainRoute(Request.piloted(task, tolerance))
                .attempt(Map.of())
                .orElseThrow();
    }

    private static double worstError(Model model, Task task, List<double[]> alphas) {
        return alphas.stream()
                .mapToDouble(alpha -> TraceError.of(model.traces(alpha), new Exact(task).traces(alpha)))
                .max()
                .orElseThrow();
    }

    private static Equation.Builder diffusion(Coefficient conductivity) {
        return Equation.on(ROD).add(Derivative.RATE, ROD.mass()).add(Derivative.VALUE, ROD.stiffness(), conductivity);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.3137, 1})
    void holdsBesideAnAlphaAtWhichTheTracesVanish(double root) {
        Task task = task(
                Regime.EULER.of(diffusion(A.times(3).exp())
                        .load(ROD.point(0.5), A.plus(-root), time -> 1)
                        .build()),
                0,
                1);
        List<double[]> alphas = new ArrayList<>(Lattice.even(task.box(), 41).points());
        DoubleStream.of(-1e-3, -1e-4, 1e-4, 1e-3)
                .mapToObj(offset -> new double[] {root + offset})
                .filter(task.box()::contains)
                .forEach(alphas::add);

        assertThat(worstError(interpolate(task, 1e-3), task, alphas)).isLessThan(1e-3);
    }

    @Test
    void holdsOnAFaceWhereTheTracesVanish() {
        Task task = task(
                Regime.EULER.of(diffusion(B.exp())
                        .load(ROD.point(0.5), A.sin(), time -> 1)
                        .build()),
                new double[] {0, -1},
                new double[] {1, 1});
        List<double[]> alphas = new ArrayList<>(Lattice.even(task.box(), 7).points());
        alphas.addAll(List.of(new double[] {1e-5, 0.9}, new double[] {1e-3, -0.77}));

        assertThat(worstError(interpolate(task, 1e-4), task, alphas)).isLessThan(1e-4);
    }

    @Test
    void holdsWhereTheTracesFadeTowardsACorner() {
        Task task = task(
                Regime.EULER.of(diffusion(A.plus(B).exp().times(0.1))
                        .add(Derivative.VALUE, ROD.mass(), 3)
                        .load(ROD.point(0.2), B.times(4).exp(), time -> 1)
                        .build()),
                new double[] {-1, -1},
                new double[] {1, 1});

        assertThat(worstError(
                        interpolate(task, 1e-3),
                        task,
                        Lattice.even(task.box(), 12).points()))
                .isLessThan(1e-3);
    }

    /** At 0.3 Hz the rod's first mode resonates where its stiffness is 1.44. */
    @Test
    void holdsAcrossAResonance() {
        Task task = task(
                Regime.HARMONIC.of(Equation.on(ROD)
                        .add(Derivative.ACCELERATION, ROD.mass())
                        .add(Derivative.RATE, ROD.mass(), 0.4)
                        .add(Derivative.VALUE, ROD.stiffness(), A)
                        .load(ROD.point(0.5), time -> 1)
                        .build()),
                1.1,
                2);

        assertThat(worstError(
                        interpolate(task, 1e-3),
                        task,
                        Lattice.even(task.box(), 70).points()))
                .isLessThan(1e-3);
    }

    @Test
    void threeDirectionsTakeOnlyPartOfTheLatticeAndAreSaved() {
        Dynamics dynamics = Regime.TRAPEZOIDAL.of(diffusion(A)
                .add(Derivative.VALUE, ROD.advection(), B)
                .add(Derivative.VALUE, ROD.mass(), C)
                .load(ROD.point(0.5), time -> time)
                .build());
        Task task = task(dynamics, new double[] {0.5, -1, 0}, new double[] {1, 1, 3});
        Surrogate model = interpolate(task, 1e-5);
        Archive archive = new Archive(new HashMap<>(), "");
        model.save(archive);
        double lattice = IntStream.range(0, 3)
                .mapToDouble(axis -> model.seen().stream()
                        .map(alpha -> alpha[axis])
                        .distinct()
                        .count())
                .reduce(1, (a, b) -> a * b);

        assertThat(worstError(
                        Interpolant.restore(archive),
                        task,
                        Lattice.even(task.box(), 5).points()))
                .isLessThan(1e-5);
        assertThat((double) model.seen().size()).isLessThan(0.6 * lattice);
    }

    /** Newmark's damping keeps in step with its frequencies, so the warp leaves nothing but its own rounding. */
    @Test
    void longStepsOfNewmarkGiveTheTracesOfShortOnes() {
        Signal pulse = time -> (time - 1.6) * Math.exp(-Math.pow(Math.PI * (time - 1.6), 2));
        Dynamics dynamics = Regime.NEWMARK.of(Equation.on(ROD)
                .add(Derivative.ACCELERATION, ROD.mass())
                .add(Derivative.RATE, ROD.boundaryMass(Set.of("right")), 0.2)
                .add(Derivative.VALUE, ROD.stiffness(), A)
                .load(ROD.point(0.5), pulse)
                .timeScale(1)
                .build());
        Task task = task(dynamics.at(new Sampling(1601, 0.005, 0)), 1, 2);
        double[] alpha = {1.7};
        Traces warped = new LongSolver(task, 0.03, 1).traces(List.of(alpha), "").get(0);

        assertThat(TraceError.of(warped, new Exact(task).traces(alpha))).isLessThan(1e-6);
    }
}
