package org.mortl.internal.sem;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;
import org.mortl.api.Discretization;
import org.mortl.api.Settings;
import org.mortl.testkit.DiscretizationContract;

@ParameterizedClass
@ValueSource(ints = {1, 4, 7})
class MeshFileContractTest extends DiscretizationContract {
    private final int degree;
    private Path folder = Path.of("");

    MeshFileContractTest(int degree) {
        this.degree = degree;
    }

    @BeforeEach
    void chooseFolder(@TempDir Path temporary) {
        folder = temporary;
    }

    @Override
    protected Discretization plugin() {
        return new SpectralElements();
    }

    @Override
    protected Settings settings() {
        return MeshFiles.settings(MeshFiles.rectangle(folder, new double[] {3.5, 2}, 3, 2, 4, 0), degree);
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
