package org.mortl.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles and runs the code of docs/plugins.md and docs/library.md. */
class TutorialsTest {
    private static final Path ROOT = Path.of(System.getProperty("mortl.root"));
    private static final Path ARCHETYPE = ROOT.resolve("mortl-archetype/src/main/resources/archetype-resources");
    private static final Path RIVER = ARCHETYPE.resolve("src/main/java/River.java");
    private static final Path EXAMPLE = ROOT.resolve("examples/membrane-plugin");
    private static final Path MEMBRANE = EXAMPLE.resolve("src/main/java/com/example/membrane/Membrane.java");
    private static final String SERVICES = "META-INF/services/org.mortl.api.ParametrizedProblem";

    @TempDir
    Path folder;

    @Test
    void thePluginTutorialQuotesTheArchetypeAndTheExample() throws IOException {
        StringBuilder sources = new StringBuilder(Files.readString(MEMBRANE));
        try (Stream<Path> files = Files.walk(ARCHETYPE)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                sources.append(Files.readString(file).replace("$package", "com.example"));
            }
        }
        assertThat(blocks("plugins.md", "java|toml"))
                .isNotEmpty()
                .allSatisfy(block -> assertThat(sources).containsIgnoringWhitespaces(block));
        assertThat(Files.readAllLines(RIVER)).hasSizeLessThanOrEqualTo(35);
    }

    /** The outlet is Wehner and Wilhelm's, of a reactor with axial mixing. */
    @Test
    void theRiverKeepsItsBalanceAndMatchesTheClosedForm() throws IOException {
        // Before Maven fills it in, $package is a name like any other.
        Study study = Study.of(Case.read(ARCHETYPE.resolve("river.toml")), installed(RIVER, "$package.River"));
        double[][] full = study.solve().traces().get(0).values();
        assertThat(full[0][0] + 0.01 * full[1][0]).isCloseTo(1, within(1e-9));
        assertThat(full[0][0]).isCloseTo(outlet(1), withinPercentage(1e-5));

        double[][] reduced = study.build()
                .parametric()
                .evaluate(Map.of("speed", 2.0))
                .traces()
                .get(0)
                .values();
        assertThat(2 * reduced[0][0] + 0.01 * reduced[1][0]).isCloseTo(1, within(1e-3));
        assertThat(reduced[0][0]).isCloseTo(outlet(2), withinPercentage(0.1));
    }

    @Test
    void theMembraneFindsItsStepAndScalesWithItsTension() throws IOException {
        Options options = installed(MEMBRANE, "com.example.membrane.Membrane");
        Case membrane = Case.read(EXAMPLE.resolve("membrane.toml")).with("mesh.elements", List.of(5, 4));

        LineSearch search = Study.of(membrane, options).lineSearch();
        assertThat(search.alpha()[0]).isCloseTo(0.3, withinPercentage(1));
        assertThat(search.checkedError()).isLessThan(1e-3);

        Case doubled = membrane.with("model.density_kg_m2", 0.5).with("membrane.tension_n_m", 200);
        assertThat(Study.of(doubled, options).solve().traces().get(0).values()[0])
                .containsExactly(
                        Study.of(membrane, options).solve().traces().get(0).values()[0], within(1e-14));
    }

    @Test
    void theLibraryPageRunsWithItsAssertionsOn() throws IOException, ReflectiveOperationException {
        List<String> blocks = blocks("library.md", "java");
        String program = blocks.stream()
                .skip(1)
                .collect(Collectors.joining(
                        "\n", blocks.get(0) + "public class Page { public static void main(String[] args) {\n", "}}"));
        compile(Files.writeString(folder.resolve("Page.java"), program));
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            loader.setDefaultAssertionStatus(true);
            Object arguments = new String[] {folder.toString()};
            loader.loadClass("Page").getMethod("main", String[].class).invoke(null, arguments);
        }
        assertThat(folder.resolve("search/report.html")).isNotEmptyFile();
    }

    private static double outlet(double speed) {
        double half = speed * 100 / 5 / 2;
        double root = Math.sqrt(1 + 4 * 0.01 * 5 / (speed * speed));
        return 4
                * root
                * Math.exp(half)
                / speed
                / (Math.pow(1 + root, 2) * Math.exp(root * half) - Math.pow(1 - root, 2) * Math.exp(-root * half));
    }

    private Options installed(Path source, String className) throws IOException {
        compile(source);
        Files.createDirectories(folder.resolve(SERVICES).getParent());
        Files.writeString(folder.resolve(SERVICES), className);
        return Options.defaults().withPluginPath(List.of(folder));
    }

    private static List<String> blocks(String page, String languages) throws IOException {
        return Pattern.compile("```(?:" + languages + ")\\R(.*?)```", Pattern.DOTALL)
                .matcher(Files.readString(ROOT.resolve("docs").resolve(page)))
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    private void compile(Path source) {
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler()
                .run(
                        null,
                        errors,
                        errors,
                        "-proc:none",
                        "-encoding",
                        "UTF-8",
                        "-d",
                        folder.toString(),
                        source.toString());
        assertThat(status).as(errors.toString(StandardCharsets.UTF_8)).isZero();
    }
}
