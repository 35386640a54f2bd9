package org.mortl.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.base.Splitter;
import com.google.common.primitives.Doubles;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mortl.api.InputException;
import org.mortl.internal.core.TraceError;

/** Models over named parameters, as users build, save and read them. */
class ParametricModelTest {
    private static final String PLATE = """
        parameters = [{name = "k", range = [0.1, 10], scale = "log"}, {name = "g", range = [-1, 2]}]
        outputs = [{mean = "domain", name = "</script><b>mean"}, {point = [0.3, 0.6]}]
        problem.kind = "scalar"
        domain.size_m = [1, 1]
        mesh = {kind = "fem", elements = [6, 6], degree = 1}
        coefficients = {k = "1 + sqrt(k) * x", d = 1, f = 1}
        boundary.left = {value = "2 + g"}
        time.integrator = "steady"
        reduction.tolerance = 1e-3
        """;
    private static final Map<String, Double> POINT = Map.of("k", 10.0, "g", 0.25);

    @TempDir
    private Path folder;

    private Case plate(String... overrides) throws IOException {
        Case given = Case.read(Files.writeString(folder.resolve("plate.toml"), PLATE));
        for (String override : overrides) {
            given = given.override(override);
        }
        return given;
    }

    @Test
    void aSavedModelKeepsItsBoundAtTheRowsOfATable() throws IOException {
        Study study = Study.of(plate("reduction.reducer=qr", "reduction.order=1"));
        study.build().save(folder);
        ParametricModel model = SavedModel.read(folder.resolve("model.rom")).parametric();
        assertThat(model.isCertified()).isTrue();
        Evaluations many = model.evaluate(Files.writeString(folder.resolve("points.csv"), "g,K\n0.25,10\n-1,0.1\n"));
        assertThat(TraceError.of(many.traces().get(0), study.solveAt(POINT).traces()))
                .isPositive()
                .isLessThan(many.errorBounds()[0]);
        assertThat(model.evaluate(POINT).errorBound()).hasValue(many.errorBounds()[0]);
        assertThat(study.compareAt(POINT).traceError()).isLessThan(1e-3);
        assertThatThrownBy(() -> model.evaluate(List.of(POINT, Map.of("k", 11.0))))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("point 2", "k = 11", "[0.1, 10]");
        assertThatThrownBy(() -> model.evaluate(Map.of("h", 1.0))).hasMessageContainingAll("names h", "k, g");
        assertThatThrownBy(() -> SavedModel.read(folder.resolve("model.rom")).evaluate(0.5))
                .hasMessageContaining("--at");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time.integrator=steady",
                "time={integrator=\"crank-nicolson\", step_s=0.05, steps=8};coefficients.b=[1, 0];input.signal=t",
                "time.integrator=harmonic;frequency.values_hz=[0.1, 0.5];coefficients.m=0.1"
            })
    void theReportSolvesTheModelAsEvaluateDoes(String overrides) throws IOException, InterruptedException {
        Optional<Path> browser = Stream.of(
                        System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .flatMap(place -> Stream.of("chromium", "chromium-browser", "google-chrome")
                        .map(name -> Path.of(place, name)))
                .filter(Files::isExecutable)
                .findFirst();
        assumeTrue(browser.isPresent(), "no Chromium on the PATH");
        ReducedModel model = Study.of(plate(overrides.split(";"))).build();
        model.save(folder);
        Path page = Files.writeString(
                folder.resolve("used.html"),
                Files.readString(folder.resolve("report.html")).replace("</body>", """
                    <script>
                    const use = (label, value, event) => {
                      const input = document.querySelector(`input[aria-label="${label}"]`);
                      input.value = value;
                      input.dispatchEvent(new Event(event));
                    };
                    use("g, as a number", "0.25", "change");
                    use("k", 1, "input");
                    const pixel = document.querySelector("canvas").getContext("2d").getImageData(99, 99, 1, 1);
                    const named = document.getElementById("explorer").textContent.includes("<b>mean");
                    const { bound, traces } = mortl.latest;
                    document.title = `numbers ${pixel.data[3]} ${+named} ${bound} ${traces[0].join()}`;
                    </script></body>\
                    """));
        double[] found = Splitter.onPattern("[ ,]")
                .splitToStream(title(browser.get(), page))
                .mapToDouble(Double::parseDouble)
                .toArray();
        Solution expected = model.parametric().evaluate(POINT);
        assertThat(found).startsWith(255, 1);
        assertThat(found[2]).isCloseTo(expected.errorBound().orElseThrow(), withinPercentage(1));
        assertThat(Arrays.copyOfRange(found, 3, found.length))
                .containsExactly(Doubles.concat(expected.traces().get(0).values()), within(1e-9));
    }

    private String title(Path browser, Path page) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                browser.toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + folder.resolve("profile"),
                "--dump-dom",
                page.toUri().toString()));
        if ("root".equals(System.getProperty("user.name"))) {
            command.add(1, "--no-sandbox");
        }
        Path dump = folder.resolve("dump.html");
        Process process = new ProcessBuilder(command)
                .redirectOutput(dump.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            assertThat(process.waitFor(2, TimeUnit.MINUTES)).isTrue();
        } finally {
            process.destroyForcibly();
        }
        Matcher title = Pattern.compile("<title>numbers (.*)</title>").matcher(Files.readString(dump));
        assertThat(title.find()).as("the page's script ran to its end").isTrue();
        return title.group(1);
    }
}
