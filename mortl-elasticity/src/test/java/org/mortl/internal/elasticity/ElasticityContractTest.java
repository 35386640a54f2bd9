package org.mortl.internal.elasticity;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;
import org.mortl.api.ParametrizedProblem;
import org.mortl.api.Settings;
import org.mortl.testkit.ParametrizedProblemContract;

/** With damping, and every kind of load. */
@ParameterizedClass
@ValueSource(strings = {"steady", "newmark", "harmonic"})
class ElasticityContractTest extends ParametrizedProblemContract {
    private final String integrator;

    ElasticityContractTest(String integrator) {
        this.integrator = integrator;
    }

    @Override
    protected ParametrizedProblem plugin() {
        return new Elasticity();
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
                "material",
                Map.of(
                        "young_pa",
                        "p * (1 + x)",
                        "poisson",
                        "q / 6",
                        "density_kg_m3",
                        "q",
                        "force_n_m3",
                        List.of(0, "p"),
                        "damping",
                        Map.of("mass", 0.2, "stiffness", "p / 20")),
                "boundary",
                Map.of(
                        "left",
                        Map.of("displacement_m", List.of("q * y", 0)),
                        "right",
                        Map.of("traction_pa", List.of(1, "p"))),
                "outputs",
                List.of(Map.of("mean", "domain", "component", "y"))));
    }
}
