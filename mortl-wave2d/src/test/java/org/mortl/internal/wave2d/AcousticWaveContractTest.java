package org.mortl.internal.wave2d;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;
import org.mortl.api.ParametrizedProblem;
import org.mortl.api.Settings;
import org.mortl.testkit.ParametrizedProblemContract;

@ParameterizedClass
@ValueSource(strings = {"leapfrog", "newmark"})
class AcousticWaveContractTest extends ParametrizedProblemContract {
    private final String integrator;

    AcousticWaveContractTest(String integrator) {
        this.integrator = integrator;
    }

    @Override
    protected ParametrizedProblem plugin() {
        return new AcousticWave();
    }

    @Override
    protected Settings settings() {
        Map<String, String> sides =
                Map.of("top", "dirichlet", "left", "neumann", "bottom", "absorbing", "right", "absorbing");
        return Settings.of(Map.of(
                "domain", Map.of("size_m", List.of(600, 400), "boundary", sides),
                "mesh", Map.of("elements", List.of(6, 5), "degree", 2),
                "time", Map.of("integrator", integrator, "step_s", 0.005, "steps", 150),
                "source", Map.of("frequency_hz", 5)));
    }

    @Override
    protected double typicalValue() {
        return 1500;
    }
}
