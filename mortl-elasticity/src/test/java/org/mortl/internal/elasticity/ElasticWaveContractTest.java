package org.mortl.internal.elasticity;

import java.util.List;
import java.util.Map;
import org.mortl.api.ParametrizedProblem;
import org.mortl.api.Settings;
import org.mortl.testkit.ParametrizedProblemContract;

class ElasticWaveContractTest extends ParametrizedProblemContract {
    @Override
    protected ParametrizedProblem plugin() {
        return new ElasticWave();
    }

    @Override
    protected Settings settings() {
        return Settings.of(Map.of(
                "domain",
                        Map.of(
                                "size_m",
                                List.of(300, 160),
                                "boundary",
                                Map.of(
                                        "top",
                                        "neumann",
                                        "bottom",
                                        "absorbing",
                                        "left",
                                        "dirichlet",
                                        "right",
                                        "absorbing")),
                "mesh", Map.of("elements", List.of(5, 2), "degree", 4),
                "time", Map.of("integrator", "leapfrog", "step_s", 0.002, "steps", 120),
                "source", Map.of("frequency_hz", 12, "moment_n", List.of(1, -0.5, 0.7))));
    }

    @Override
    protected double typicalValue() {
        return typicalValues()[0];
    }

    @Override
    protected double[] typicalValues() {
        return new double[] {2000, 1100, 1800};
    }
}
