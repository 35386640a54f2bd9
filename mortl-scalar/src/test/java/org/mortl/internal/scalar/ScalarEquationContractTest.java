package org.mortl.internal.scalar;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;
import org.mortl.api.ParametrizedProblem;
import org.mortl.api.Settings;
import org.mortl.testkit.ParametrizedProblemContract;

/** With every term and condition, and fixed data that mix position and parameters. */
@ParameterizedClass
@ValueSource(strings = {"steady", "newmark", "harmonic"})
class ScalarEquationContractTest extends ParametrizedProblemContract {
    private final String integrator;

    ScalarEquationContractTest(String integrator) {
        this.integrator = integrator;
    }

    @Override
    protected ParametrizedProblem plugin() {
        return new ScalarEquation();
    }

    @Override
    protected Map<String, Double> typicalParameters() {
        return Map.of("p", 1.5, "q", 1.2);
    }

    @Override
    protected Settings settings() {
        return Settings.of(Map.of(
                "domain.size_m",
                List.of(1.5, 1),
                "mesh",
                Map.of("kind", "fem", "elements", List.of(3, 2), "degree", 2),
                "time",
                Map.of("integrator", integrator, "step_s", 0.1, "steps", 12),
                "frequency.values_hz",
                List.of(0.1, 0.3),
                "coefficients",
                Map.of(
                        "m",
                        "q",
                        "d",
                        0.3,
                        "k",
                        "p^2 * (1 + x * y)",
                        "b",
                        List.of("q * y", -1),
                        "c",
                        "1 / p",
                        "f",
                        "sin(q * x)"),
                "boundary",
                Map.of(
                        "left",
                        Map.of("value", "cos(p * y)"),
                        "right",
                        Map.of("flux", "q * y", "transfer", "p", "signal", "cos(t)")),
                "outputs",
                List.of(Map.of("mean", "domain"), Map.of("integral", "top"))));
    }
}
