package org.mortl.internal.heat2d;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.exp;
import static java.lang.Math.sin;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mortl.api.Discretization;
import org.mortl.api.Equation;
import org.mortl.api.InputException;
import org.mortl.api.Inputs;
import org.mortl.api.Sampling;
import org.mortl.api.Settings;
import org.mortl.api.Space;
import org.mortl.api.TimeIntegrator;
import org.mortl.api.TimeSeries;
import org.mortl.internal.core.Dynamics;
import org.mortl.internal.core.Plugins;
import org.mortl.internal.core.Shot;
import org.mortl.internal.core.full.FullModel;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.linalg.threads.Workers;

/** On the unit square, against solutions known in closed form. */
class ManufacturedSolutionsTest {
    private static final Plugins PLUGINS = new Plugins(ManufacturedSolutionsTest.class.getClassLoader());
    private static final ToDoubleFunction<double[]> SLOPE = x -> x[0] + 0.5 * x[1];
    /** Zero at the left and the right, and flat at the top and the bottom. */
    private static final ToDoubleFunction<double[]> MODE = x -> sin(PI * x[0]) * cos(PI * x[1]);

    private static final Map<String, String> MODE_SIDES =
            Map.of("left", "dirichlet", "right", "dirichlet", "top", "neumann", "bottom", "neumann");

    /** With θ = SLOPE and u = MODE, −∇·(k ∇u) = k (2π² u − ∇θ · ∇u): a source in proportion to k. */
    @ParameterizedTest
    @CsvSource({"1, 2", "2, 3", "3, 4", "4, 5"})
    void theSteadyErrorFallsWithTheMeshAtDegreePlusOne(int degree, int rate) {
        assertThat(rate(4, elements -> {
                    Settings settings = mesh(2 * elements, degree, MODE_SIDES).with("heating.exponent", 1);
                    double[] source = space(settings)
                            .sample(x -> 2 * PI * PI * MODE.applyAsDouble(x)
                                    - PI * cos(PI * x[0]) * cos(PI * x[1])
                                    + 0.5 * PI * sin(PI * x[0]) * sin(PI * x[1]));
                    return error(settings, field("heating.file", source), SLOPE, MODE);
                }))
                .isGreaterThan(rate - 0.1);
    }

    /** With k = 0.1 and u = MODE (1 + sin 3t), the source is MODE (3 cos 3t + 0.2 π² (1 + sin 3t)). */
    @Test
    void theTransientErrorFallsWithTheSquareOfTheStep() {
        assertThat(rate(20, steps -> {
                    Settings settings = transientRun(mesh(3, 8, MODE_SIDES), steps);
                    double[] mode = space(settings).sample(MODE);
                    TimeSeries signal = TimeSeries.of(
                            t -> 3 * cos(3 * t) + 0.2 * PI * PI * (1 + sin(3 * t)),
                            new Sampling(steps + 1, 1.0 / steps, 0));
                    Inputs inputs = new GivenInputs(
                            Map.of("heating.file", mode, "initial.value_file", mode), Optional.of(signal));
                    return error(settings, inputs, x -> Math.log(0.1), x -> (1 + sin(3)) * MODE.applyAsDouble(x));
                }))
                .isCloseTo(2, within(0.05));
    }

    /** With θ = x − 2 and u = e⁻ᵗ MODE, the source is e⁻ᵗ (−MODE + k (2π² MODE − ∂MODE/∂x)). */
    @Test
    void meshAndStepRefinedTogetherGiveSecondOrderWithAVaryingConductivity() {
        assertThat(rate(16, count -> {
                    Settings settings = transientRun(mesh(count, 1, MODE_SIDES), count);
                    Space space = space(settings);
                    double[] source = space.sample(x -> -MODE.applyAsDouble(x)
                            + exp(x[0] - 2)
                                    * (2 * PI * PI * MODE.applyAsDouble(x) - PI * cos(PI * x[0]) * cos(PI * x[1])));
                    Inputs inputs = new GivenInputs(
                            Map.of("heating.file", source, "initial.value_file", space.sample(MODE)),
                            Optional.of(TimeSeries.of(t -> exp(-t), new Sampling(count + 1, 1.0 / count, 0))));
                    return error(settings, inputs, x -> x[0] - 2, x -> exp(-1) * MODE.applyAsDouble(x));
                }))
                .isCloseTo(2, within(0.1));
    }

    /** All the heat f leaves at the top, so u = f/h there, and a parabola below. */
    @Test
    void aConvectiveSideCarriesAwayAUniformHeating() {
        Map<String, String> sides =
                Map.of("top", "convective", "left", "neumann", "right", "neumann", "bottom", "neumann");
        Settings settings = mesh(3, 2, sides).with("domain.transfer_m_s", 4).with("heating.rate_k_s", 6);
        assertThat(error(settings, Inputs.none(), x -> Math.log(2), x -> 1.5 + 3 * (x[1] - x[1] * x[1] / 2)))
                .isLessThan(1e-12);
    }

    /** The heating averages one half over a whole period. */
    @Test
    void anInsulatedPlateKeepsAllTheHeatOfAPointSource() {
        Settings settings = transientRun(mesh(5, 2, "neumann"), 20)
                .with("source.strength_k_m2_s", 7)
                .with("heating.period_s", 0.5);
        assertThat(Vectors.dot(
                        solve(settings, Inputs.none(), SLOPE), space(settings).nodeWeights()))
                .isCloseTo(3.5, within(1e-11));
    }

    @Test
    void anInsulatedPlateHasNoSteadyState() {
        Settings settings = mesh(9, 3, "neumann").with("heating.rate_k_s", 1);
        assertThatThrownBy(() -> solve(settings, Inputs.none(), SLOPE))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("no unique solution");
    }

    @Test
    void aCaseThatNothingHeatsIsRefused() {
        assertThatThrownBy(() -> solve(mesh(2, 1, "dirichlet"), Inputs.none(), SLOPE))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("heating.rate_k_s");
    }

    private static double rate(int coarse, IntToDoubleFunction error) {
        return Math.log(error.applyAsDouble(coarse) / error.applyAsDouble(2 * coarse)) / Math.log(2);
    }

    private static Settings mesh(int elements, int degree, Object sides) {
        return Settings.of(Map.of(
                "domain", Map.of("size_m", List.of(1, 1), "boundary", sides),
                "mesh", Map.of("elements", List.of(elements, elements), "degree", degree)));
    }

    private static Settings transientRun(Settings mesh, int steps) {
        return mesh.with("time", Map.of("step_s", 1.0 / steps, "steps", steps));
    }

    private static Inputs field(String key, double[] values) {
        return new GivenInputs(Map.of(key, values), Optional.empty());
    }

    private static Space space(Settings settings) {
        return PLUGINS.named(Discretization.class, "mesh.kind", "sem").discretize(settings);
    }

    private static double error(
            Settings settings, Inputs inputs, ToDoubleFunction<double[]> theta, ToDoubleFunction<double[]> exact) {
        double[] difference = solve(settings, inputs, theta);
        Vectors.addScaled(-1, space(settings).sample(exact), difference);
        return Vectors.largest(difference);
    }

    /** The last temperature at the nodes; the steady one if the settings give no steps. */
    private static double[] solve(Settings settings, Inputs inputs, ToDoubleFunction<double[]> theta) {
        Equation equation = new HeatConduction().equation(space(settings), settings, inputs);
        String name = settings.has("time.steps") ? "crank-nicolson" : "steady";
        TimeIntegrator integrator = PLUGINS.named(TimeIntegrator.class, "time.integrator", name);
        Iterator<double[]> fields = new FullModel(
                        new Dynamics(equation, integrator, integrator.time(settings)),
                        equation.space().sample(theta))
                .fields(new Shot(equation.loadsAt(0.33, 0.41), List.of()), 1, Workers.SERIAL);
        double[] last = fields.next();
        while (fields.hasNext()) {
            last = fields.next();
        }
        return equation.space().toNodes(last);
    }
}
