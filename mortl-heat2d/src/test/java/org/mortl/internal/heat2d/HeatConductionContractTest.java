package org.mortl.internal.heat2d;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;
import org.mortl.api.Inputs;
import org.mortl.api.ParametrizedProblem;
import org.mortl.api.Settings;
import org.mortl.testkit.ParametrizedProblemContract;

/** With every kind of side, every kind of heating, and initial values. */
@ParameterizedClass
@ValueSource(strings = {"crank-nicolson", "steady"})
class HeatConductionContractTest extends ParametrizedProblemContract {
    private static final int NODES = 13 * 11;

    private final String integrator;

    HeatConductionContractTest(String integrator) {
        this.integrator = integrator;
    }

    @Override
    protected ParametrizedProblem plugin() {
        return new HeatConduction();
    }

    @Override
    protected Settings settings() {
        Map<String, String> sides =
                Map.of("top", "dirichlet", "left", "neumann", "bottom", "convective", "right", "neumann");
        return Settings.of(Map.of(
                "domain", Map.of("size_m", List.of(1.5, 1), "boundary", sides, "transfer_m_s", 0.3),
                "mesh", Map.of("elements", List.of(6, 5), "degree", 2),
                "time", Map.of("integrator", integrator, "step_s", 0.02, "steps", 60),
                "source", Map.of("strength_k_m2_s", 2),
                "heating", Map.of("rate_k_s", 3, "exponent", -0.7, "period_s", 0.5)));
    }

    @Override
    protected Inputs inputs() {
        Random random = new Random(1);
        return new GivenInputs(
                Map.of(
                        "heating.file", random.doubles(NODES).toArray(),
                        "initial.value_file", random.doubles(NODES).toArray()),
                Optional.empty());
    }

    @Override
    protected double typicalValue() {
        return 0.2;
    }
}
