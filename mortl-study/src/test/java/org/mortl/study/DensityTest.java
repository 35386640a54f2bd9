package org.mortl.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mortl.api.Grid;
import org.mortl.api.InputException;
import org.mortl.api.Monitor;
import org.mortl.internal.linalg.kernels.Vectors;

class DensityTest {
    private static final Case SMALL = Case.named("small")
            .with("domain", Map.of("size_m", List.of(600, 400), "boundary", "absorbing"))
            .with("mesh", Map.of("elements", List.of(9, 6), "degree", 4))
            .with("time", Map.of("step_s", 0.002, "steps", 200))
            .with("source", Map.of("position_m", List.of(250, 50), "frequency_hz", 8))
            .with("receivers.positions_m", new double[][] {{100, 250}, {500, 100}});
    private static final Grid VELOCITY =
            new Grid(new double[] {0, 600}, new double[] {0, 400}, new double[] {1500, 1500, 2401, 1600});

    @TempDir
    Path folder;

    /** With one velocity the coefficient is the same at every angle, so the echo is that of an image source. */
    @Test
    void aJumpReflectsByTheAnalyticCoefficient() {
        double upper = 1000;
        double lower = 2500;
        Case wide = SMALL.with("domain.size_m", List.of(1200, 1200))
                .with("mesh.elements", List.of(16, 48))
                .with("time", Map.of("step_s", 0.001, "steps", 560))
                .with("source.position_m", List.of(600, 450))
                .with("receivers.positions_m", new double[][] {{750, 450}, {750, 750}});
        double[][] plain = traces(wide.with("model.velocity_m_s", 1500));
        double[][] layered = traces(wide.with("model.layers", List.of(layer(0, 1500, upper), layer(600, 1500, lower))));

        double coefficient = (lower - upper) / (lower + upper);
        double[] image = plain[1];
        double[] echo = IntStream.range(0, image.length)
                .mapToDouble(n -> layered[0][n] - plain[0][n])
                .toArray();
        double energy = Vectors.dot(image, image);
        assertThat(Vectors.dot(echo, image) / energy).isCloseTo(coefficient, within(2e-3));
        assertThat(Vectors.dot(layered[1], image) / energy).isCloseTo(1 + coefficient, within(2e-3));
    }

    @Test
    void aUniformDensityChangesNothing() {
        Case plain = SMALL.withModel(VELOCITY);
        assertThat(traces(plain.with("model.density_kg_m3", 2200))).isEqualTo(traces(plain));
    }

    @Test
    void aRuleIsTakenOnTheModelsOwnGrid() throws IOException {
        Path file = Files.writeString(folder.resolve("rho.csv"), "1,1\n2.17," + 0.31 * Math.sqrt(40) + "\n");
        double[] ruled = traces(SMALL.with("model.density_kg_m3", "Gardner").withModel(VELOCITY))[0];
        Case read = SMALL.with("model", Map.of("density_file", file, "density_units", "g/cm3"))
                .with("model.spacing_m", List.of(600, 400))
                .withModel(VELOCITY);
        assertThat(traces(read)[0])
                .containsExactly(ruled, within(1e-12))
                .isNotEqualTo(traces(SMALL.withModel(VELOCITY))[0]);
        assertThat(Study.of(read).solve().warnings()).noneMatch(warning -> warning.matches(".*(not used|looks).*"));
    }

    @Test
    void theObservedModelHasItsOwnDensity() {
        List<Map<String, Object>> layers = List.of(layer(0, 1500, 1000), layer(200, 2000, "gardner"));
        Case other = SMALL.withModel(VELOCITY).with("model.density_kg_m3", "gardner");
        assertThat(Study.of(other.with("observed.model.layers", layers))
                        .observed()
                        .get(0)
                        .values())
                .isEqualTo(traces(SMALL.with("model.layers", layers)));
        assertThat(Study.of(other.with("observed.model.velocity_m_s", 1700))
                        .observed()
                        .get(0)
                        .values())
                .isEqualTo(traces(SMALL.with("model.velocity_m_s", 1700)));
    }

    @Test
    void theGradientLeavesARemainderOfSecondOrder() {
        Case dense = SMALL.withModel(VELOCITY)
                .with("model.density_kg_m3", "gardner")
                .with("observed.model.velocity_m_s", 1700)
                .with("direction.towards.velocity_m_s", 1650);
        Study study = Study.of(dense);
        Gradient gradient = study.gradient();
        double[] direction = study.directions().get(0).values();
        double[] values = gradient.values().values();
        double slope = IntStream.range(0, values.length)
                .mapToDouble(node -> values[node] * direction[node])
                .sum();
        double[][] observed = study.observed().get(0).values();
        double start = squaredDistance(study.solve().traces().get(0).values(), observed);
        double[] remainders = Arrays.stream(new double[] {1e-3, 1e-4})
                .map(step -> gradient.misfit()
                                * (squaredDistance(
                                                        study.solve(step)
                                                                .traces()
                                                                .get(0)
                                                                .values(),
                                                        observed)
                                                / start
                                        - 1)
                        - step * slope)
                .toArray();
        assertThat(remainders[0] / remainders[1]).isCloseTo(100, within(2.0));
    }

    @Test
    void aSlipOfUnitsIsToldBeforeAnyRefusal() throws IOException {
        Path file = Files.writeString(folder.resolve("small.csv"), "2,2\n2.5,2.5\n");
        Case rock = SMALL.with("model.velocity_m_s", 2000);
        assertThat(told(SMALL.with("model.velocity_m_s", 2))).contains("model.units", "give 2000");
        assertThat(told(SMALL.with("model.file", file))).contains("model.units = \"km/s\"");
        assertThat(told(SMALL.with("model.layers", List.of(layer(0, 1500, 1), layer(9, 2, 2000)))))
                .contains("model.units", "km/s", "g/cm³");
        assertThat(told(rock.with("model.density_kg_m3", 2.2))).contains("g/cm³", "give 2200");
        assertThat(told(rock.with("model.density_file", file))).contains("model.density_units = \"g/cm3\"");
        assertThat(told(rock)).isEmpty();
    }

    @Test
    void aDensityGivenTwiceOrInPartIsRefused() {
        Case layered = SMALL.with("model.layers", List.of(layer(0, 1500, 1000)));
        assertThatThrownBy(() -> Study.of(layered.with("model.density_kg_m3", 2000)))
                .hasMessageContaining("only one of them");
        assertThatThrownBy(() -> Study.of(SMALL.with(
                        "model.layers", List.of(layer(0, 1500, 1000), Map.of("top_m", 9, "velocity_m_s", 1600)))))
                .hasMessageContaining("in every layer or in none");
        assertThatThrownBy(() -> Study.of(SMALL.withModel(VELOCITY).with("model.density_kg_m3", "gardener")))
                .hasMessageContaining("\"gardner\"");
    }

    /** The warnings of a case that is then refused for its source. */
    private static String told(Case given) {
        List<String> warnings = new ArrayList<>();
        Monitor monitor = new Monitor() {
            @Override
            public void warn(String message) {
                warnings.add(message);
            }
        };
        assertThatThrownBy(() -> Study.of(
                        given.with("source.position_m", List.of(-1, 0)),
                        Options.defaults().withMonitor(monitor)))
                .isInstanceOf(InputException.class);
        return String.join("\n", warnings);
    }

    private static Map<String, Object> layer(double top, double velocity, Object density) {
        return Map.of("top_m", top, "velocity_m_s", velocity, "density_kg_m3", density);
    }

    private static double[][] traces(Case given) {
        return Study.of(given).solve().traces().get(0).values();
    }

    private static double squaredDistance(double[][] a, double[][] b) {
        return IntStream.range(0, a.length)
                .mapToDouble(k -> Vectors.squaredDistance(a[k], b[k]))
                .sum();
    }
}
