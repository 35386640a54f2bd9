package org.mortl.internal.integrators;

import java.util.List;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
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
                new Leapfrog(), new Newmark(), new CrankNicolson(), new Steady(), new BackwardEuler(), new Bdf2());
    }

    @Override
    protected TimeIntegrator plugin() {
        return integrator;
    }

    @Override
    protected int order() {
        return integrator instanceof BackwardEuler ? 1 : 2;
    }
}
