package org.mortl.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mortl.api.Derivative;
import org.mortl.api.Scheme;
import org.mortl.api.TimeIntegrator;

class PluginPathTest extends CommandTestBase {
    /** A scheme that fails as its step says. It is registered only through the plugin path. */
    public static final class Faulty implements TimeIntegrator {
        @Override
        public String name() {
            return "faulty";
        }

        @Override
        public Scheme scheme(double step) {
            if (step < 0.015) {
                throw new OutOfMemoryError("Java heap space");
            }
            throw new IllegalStateException("no weights today");
        }

        @Override
        public boolean suits(Derivative highest) {
            return true;
        }
    }

    @Test
    void aPluginOnThePathIsListed() {
        assertThat(mortl.raw("plugins", register(Faulty.class.getName()))
                        .succeeded()
                        .out())
                .contains("faulty", "acoustic2d", "sem", "leapfrog", "mor-t", "svd", "mesh.degree");
        assertThat(mortl.raw("plugins").out()).doesNotContain("faulty");
    }

    @ParameterizedTest
    @CsvSource({"0.02, Faulty: no weights today", "0.01, JAVA_OPTS=-Xmx"})
    void aPluginThatThrowsExitsOneWithoutAStackTrace(String step, String message) {
        CommandFixture.Run run =
                mortl.run("solve", register(Faulty.class.getName()), "time.integrator=faulty", "time.step_s=" + step);
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.err()).contains(message).hasLineCount(1);
    }

    @Test
    void aPluginThatCannotLoadIsRefused() {
        mortl.run("solve", register("org.example.Absent")).refused("org.example.Absent");
        mortl.run("solve", "--plugin-path", mortl.write("broken.jar", "no zip").toString())
                .refused("broken.jar");
    }

    private String register(String className) {
        mortl.write("classes/META-INF/services/" + TimeIntegrator.class.getName(), className);
        return "--plugin-path=" + mortl.file("classes");
    }
}
