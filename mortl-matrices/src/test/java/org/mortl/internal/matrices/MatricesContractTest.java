package org.mortl.internal.matrices;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;
import org.mortl.api.Inputs;
import org.mortl.api.ParametrizedProblem;
import org.mortl.api.Setting;
import org.mortl.api.Settings;
import org.mortl.api.SparseMatrix;
import org.mortl.api.TimeSeries;
import org.mortl.testkit.ParametrizedProblemContract;

/** An unsymmetric system with a formula before each of its matrices, which are complex in frequency. */
@ParameterizedClass
@ValueSource(strings = {"steady", "backward-euler", "bdf2", "harmonic"})
class MatricesContractTest extends ParametrizedProblemContract {
    private static final int SIZE = 7;

    private final String integrator;

    MatricesContractTest(String integrator) {
        this.integrator = integrator;
    }

    @Override
    protected ParametrizedProblem plugin() {
        return new Matrices();
    }

    @Override
    protected Settings settings() {
        return Settings.of(Map.of(
                "system.E", List.of(Map.of("file", "E", "factor", "1 + a^2")),
                "system.A", List.of(Map.of("file", "A", "factor", "-exp(b)"), Map.of("file", "A1", "factor", "-a / b")),
                "system.B", List.of(Map.of("file", "B", "factor", "sqrt(a)")),
                "system.C", List.of("C", Map.of("file", "C1", "factor", "a * b")),
                "time", Map.of("integrator", integrator, "step_s", 0.1, "steps", 20),
                "frequency.values_hz", List.of(0, 0.1, 1)));
    }

    @Override
    protected Map<String, Double> typicalParameters() {
        return Map.of("a", 0.8, "b", 1.3);
    }

    @Override
    protected Inputs inputs() {
        return new Inputs() {
            @Override
            public Optional<double[]> field(Setting<Path> file) {
                return Optional.empty();
            }

            @Override
            public Optional<TimeSeries> series(Setting<Path> file) {
                return Optional.empty();
            }

            @Override
            public SparseMatrix matrix(String key, Path file, Optional<String> variable) {
                return random(
                        key.equals("system.C") ? 3 : SIZE,
                        key.equals("system.B") ? 2 : SIZE,
                        new Random(file.toString().hashCode()));
            }
        };
    }

    /** Full, with a dominant diagonal. */
    private SparseMatrix random(int rows, int columns, Random random) {
        int count = rows * columns;
        return new SparseMatrix(
                rows,
                columns,
                IntStream.range(0, count).map(k -> k % rows).toArray(),
                IntStream.range(0, count).map(k -> k / rows).toArray(),
                IntStream.range(0, count)
                        .mapToDouble(k -> random.nextDouble() + (k % rows == k / rows ? SIZE : 0))
                        .toArray(),
                integrator.equals("harmonic")
                        ? Optional.of(random.doubles(count).toArray())
                        : Optional.empty());
    }
}
