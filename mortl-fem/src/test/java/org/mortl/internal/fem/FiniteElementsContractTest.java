package org.mortl.internal.fem;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.CsvSource;
import org.mortl.api.Discretization;
import org.mortl.api.Settings;
import org.mortl.testkit.DiscretizationContract;

@ParameterizedClass
@CsvSource({"1, 2", "2, 1", "2, 2", "3, 1"})
class FiniteElementsContractTest extends DiscretizationContract {
    private final int dimension;
    private final int degree;

    FiniteElementsContractTest(int dimension, int degree) {
        this.dimension = dimension;
        this.degree = degree;
    }

    @Override
    protected Discretization plugin() {
        return new FiniteElements();
    }

    @Override
    protected Settings settings() {
        return Settings.of(Map.of(
                "domain.size_m", List.of(3.5, 2, 2).subList(0, dimension),
                "mesh.elements", List.of(3, 2, 2).subList(0, dimension),
                "mesh.degree", degree));
    }

    @Override
    protected double measure() {
        return 1.75 * (1 << dimension);
    }

    @Override
    protected int degree() {
        return degree;
    }
}
