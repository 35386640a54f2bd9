package org.mortl.internal.compatibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary;
import org.mortl.study.Case;
import org.mortl.study.LineSearch;
import org.mortl.study.Options;
import org.mortl.study.Study;

/** The plugin of 0.1.0's tutorial and its test, compiled against 0.1.0, on today's classes. */
class ReleasedPluginTest {
    private static Path project;
    private static Path jar;

    @BeforeAll
    static void compile(@TempDir Path folder) throws IOException, InterruptedException {
        Release release = Release.of(Release.FIRST, folder);
        project = folder.resolve("examples/membrane-plugin");
        jar = release.jar(Javac.sourcesIn(project), project.resolve("src/main/resources"));
    }

    @Test
    void itFindsItsStepFromTheMisfitThatTheReleaseGave() {
        Case membrane = Case.read(project.resolve("membrane.toml")).with("mesh.elements", List.of(5, 4));
        LineSearch search = Study.of(membrane, Options.defaults().withPluginPath(List.of(jar)))
                .lineSearch();
        assertThat(search.alpha()[0]).isCloseTo(0.3, withinPercentage(1));
        assertThat(search.misfitStart()).isCloseTo(3.10356e-9, withinPercentage(0.5));
    }

    @Test
    void itsContractTestPasses() throws IOException, ClassNotFoundException {
        Thread thread = Thread.currentThread();
        ClassLoader own = thread.getContextClassLoader();
        SummaryGeneratingListener listener = new SummaryGeneratingListener();
        try (URLClassLoader loader = new URLClassLoader(new URL[] {jar.toUri().toURL()}, own)) {
            thread.setContextClassLoader(loader);
            Class<?> test = loader.loadClass("com.example.membrane.MembraneTest");
            LauncherFactory.create()
                    .execute(
                            LauncherDiscoveryRequestBuilder.request()
                                    .selectors(DiscoverySelectors.selectClass(test))
                                    .build(),
                            listener);
        } finally {
            thread.setContextClassLoader(own);
        }
        TestExecutionSummary summary = listener.getSummary();
        assertThat(summary.getFailures().stream().map(TestExecutionSummary.Failure::getException))
                .isEmpty();
        assertThat(summary.getTestsSucceededCount())
                .isEqualTo(summary.getTestsFoundCount())
                .isGreaterThanOrEqualTo(7);
    }
}
