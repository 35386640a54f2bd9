package com.example.membrane;

import java.util.Map;
import org.mortl.api.ParametrizedProblem;
import org.mortl.api.Settings;
import org.mortl.testkit.ParametrizedProblemContract;

class MembraneTest extends ParametrizedProblemContract {
    @Override
    protected ParametrizedProblem plugin() {
        return new Membrane();
    }

    @Override
    protected Settings settings() {
        return Settings.of(Map.of(
                "membrane", Map.of("tension_n_m", 100, "damping_1_s", 5, "shaking_hz", 20),
                "time", Map.of("step_s", 1e-3, "steps", 200)));
    }

    @Override
    protected double typicalValue() {
        return 0.25;
    }
}
