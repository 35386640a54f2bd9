package org.mortl.internal.integrators;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import org.mortl.api.Settings;
import org.mortl.api.TimeIntegrator;
import org.mortl.testkit.TimeIntegratorContract;

@ParameterizedClass
@MethodSource("integrators")
class IntegratorsContractTest extends TimeIntegratorContract {
    private final TimeIntegrator integrator;

    IntegratorsContractTest(TimeIntegrator integrator) {
        this.integrator = integrator;
    }

    static List<TimeIntegrator> integrators() {
        return List.of(
                new Leapfrog(),
                new Newmark(),
                new CrankNicolson(),
                new Steady(),
                new BackwardEuler(),
                new Bdf2(),
                new Harmonic());
    }

    @Override
    protected TimeIntegrator plugin() {
        return integrator;
    }

    @Override
    protected int order() {
        return integrator instanceof BackwardEuler ? 1 : 2;
    }

    @Override
    protected Settings frequencyKeys() {
        return Settings.of(Map.of("frequency.values_hz", List.of(0, 0.4, 2)));
    }
}
