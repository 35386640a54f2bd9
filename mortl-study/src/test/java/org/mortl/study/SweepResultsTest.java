package org.mortl.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mortl.api.InputException;

class SweepResultsTest {
    /** One element, held by nothing but c: u = a / c everywhere. */
    private static final Case CELL = Toml.of("""
        parameters=[{name="a", range=[0, 2]}, {name="c", range=[0.1, 10], scale="log"}, {name="idle", range=[0, 1]}]
        problem.kind=scalar
        mesh={kind="fem", elements=[1], degree=1}
        domain.size_m=[1]
        coefficients={d=1, k=1, c="c", f="a"}
        outputs=[{mean="domain"}]
        time.integrator=steady
        sweep.samples=2048
        """);

    @Test
    void aQuotientHasTheIndicesOfItsClosedForm() {
        double mean = 9.9 / Math.log(100);
        double square = 99.99 / 2 / Math.log(100);
        double variance = 4.0 / 3 * square - mean * mean;
        Sweep found = Study.of(CELL, Options.defaults().withThreads(1)).sweep();
        assertThat(found.mean().get(0).values()[0][0]).isCloseTo(mean, within(0.01));
        assertThat(found.standardDeviation().get(0).values()[0][0]).isCloseTo(Math.sqrt(variance), within(0.01));
        assertThat(found.firstIndices().get("a")).isCloseTo(mean * mean / 3 / variance, within(0.02));
        assertThat(found.totalIndices().get("a")).isCloseTo(square / 3 / variance, within(0.02));
        assertThat(found.totalIndices().get("idle")).isZero();
        ParametricModel model =
                Study.of(CELL, Options.defaults().withThreads(3)).build().parametric();
        assertThat(model.sweep().figures()).isEqualTo(found.figures());
        assertThat(model.sweep(2048, 1).figures()).isNotEqualTo(found.figures());
        assertThatThrownBy(() -> model.sweep(0, 0))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("sweep.samples");
    }

    @Test
    void complexTracesOfSeveralShotsKeepTheirShape(@TempDir Path folder) throws IOException {
        Sweep found = Study.of(Toml.twoInputs(folder).with("sweep.samples", 3)).sweep();
        assertThat(found.warnings()).anyMatch(warning -> warning.contains("raise sweep.samples"));
        found.save(folder);
        Map.of("mean", "'<c16'.*\\(2, 2, 3\\)", "std", "'<f8'.*\\(2, 2, 3\\)", "quantiles", "'<f8'.*\\(3, 2, 2, 3\\)")
                .forEach((name, header) -> assertThat(folder.resolve(name + ".npy"))
                        .content(StandardCharsets.ISO_8859_1)
                        .containsPattern(header));
        assertThat(Files.readAllLines(folder.resolve("sobol.csv"))).hasSize(3).startsWith("parameter,first,total");
    }
}
