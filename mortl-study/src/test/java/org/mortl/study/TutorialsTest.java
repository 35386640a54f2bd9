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
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles and runs the code of docs/plugins.md and docs/library.md. */
class TutorialsTest {
    private static final Path ROOT = Path.of(System.getProperty("mortl.root"));
    private static final Path EXAMPLE = ROOT.resolve("examples/membrane-plugin");
    private static final Path MEMBRANE = EXAMPLE.resolve("src/main/java/com/example/membrane/Membrane.java");
    private static final String SERVICES = "META-INF/services/org.mortl.api.ParametrizedProblem";

    @TempDir
    Path folder;

    @Test
    void thePluginTutorialQuotesTheExample() throws IOException {
        StringBuilder sources = new StringBuilder(Files.readString(EXAMPLE.resolve("pom.xml")));
        try (Stream<Path> files = Files.walk(EXAMPLE.resolve("src"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                sources.append(Files.readString(file));
            }
        }
        assertThat(blocks("plugins.md", "java|xml|properties"))
                .isNotEmpty()
                .allSatisfy(block -> assertThat(sources).containsIgnoringWhitespaces(block));
        assertThat(Files.readAllLines(MEMBRANE)).hasSizeLessThanOrEqualTo(60);
    }

    @Test
    void theMembraneFindsItsStepAndScalesAsTheTutorialSays() throws IOException {
        compile(MEMBRANE);
        Files.createDirectories(folder.resolve(SERVICES).getParent());
        Files.copy(EXAMPLE.resolve("src/main/resources").resolve(SERVICES), folder.resolve(SERVICES));
        Options options = Options.defaults().withPluginPath(List.of(folder));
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
