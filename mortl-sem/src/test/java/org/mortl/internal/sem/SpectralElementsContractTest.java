package org.mortl.internal.sem;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;
import org.mortl.api.Discretization;
import org.mortl.api.Settings;
import org.mortl.testkit.DiscretizationContract;

@ParameterizedClass
@ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
class SpectralElementsContractTest extends DiscretizationContract {
    private final int degree;

    SpectralElementsContractTest(int degree) {
        this.degree = degree;
    }

    @Override
    protected Discretization plugin() {
        return new SpectralElements();
    }

    @Override
    protected Settings settings() {
        return Settings.of(
                Map.of("domain.size_m", List.of(3.5, 2), "mesh.elements", List.of(3, 4), "mesh.degree", degree));
    }

    @Override
    protected double measure() {
        return 7;
    }

    @Override
    protected int degree() {
        return degree;
    }
}
