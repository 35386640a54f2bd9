package org.mortl.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mortl.api.Derivative;
import org.mortl.api.Scheme;
import org.mortl.api.TimeIntegrator;

class PluginPathTest extends DeskTest {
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
        assertThat(desk.raw("plugins", register(Faulty.class.getName()))
                        .succeeded()
                        .out())
                .contains("faulty", "acoustic2d", "sem", "leapfrog", "mor-t", "svd", "mesh.degree");
        assertThat(desk.raw("plugins").out()).doesNotContain("faulty");
    }

    @ParameterizedTest
    @CsvSource({"0.02, Faulty: no weights today", "0.01, JAVA_OPTS=-Xmx"})
    void aPluginThatThrowsExitsOneWithoutAStackTrace(String step, String message) {
        Desk.Run run =
                desk.run("solve", register(Faulty.class.getName()), "time.integrator=faulty", "time.step_s=" + step);
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.err()).contains(message).hasLineCount(1);
    }

    @Test
    void aPluginThatCannotLoadIsRefused() {
        desk.run("solve", register("org.example.Absent")).refused("org.example.Absent");
        desk.run("solve", "--plugin-path", desk.write("broken.jar", "no zip").toString())
                .refused("broken.jar");
    }

    private String register(String className) {
        desk.write("classes/META-INF/services/" + TimeIntegrator.class.getName(), className);
        return "--plugin-path=" + desk.file("classes");
    }
}
