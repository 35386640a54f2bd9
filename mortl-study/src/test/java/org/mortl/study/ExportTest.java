package org.mortl.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mortl.api.InputException;
import org.mortl.api.Traces;
import org.mortl.internal.core.TraceError;

class ExportTest {
    private static final Case ROD = Toml.of("""
        parameters=[{name="K", range=[0.5, 2], scale="log"}, {name="g", range=[-1, 3]}]
        problem.kind=scalar
        mesh={kind="fem", elements=[12], degree=1}
        domain.size_m=[1]
        coefficients={d=1, k="K^2 + x", f="-g"}
        boundary.left={value="g + 2"}
        outputs=[{mean="domain", name='the "mean" \\ all'}, {point=[0.7]}]
        time={integrator="steady", step_s=0.05, steps=12}
        frequency.values_hz=[0, 0.3, 2]
        reduction.tolerance=1e-2
        """);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time.integrator=steady; input.signal=3",
                "time.integrator=steady; coefficients.f='exp(-(x - g / 4)^2)'; boundary.left={value=0}",
                "time.integrator=harmonic; coefficients.m=0.1",
                "time.integrator=backward-euler",
                "time.integrator=backward-euler; coefficients.m=0.1",
                "time.integrator=crank-nicolson",
                "time.integrator=crank-nicolson; boundary.left={value=0}; input.signal='cos(3 * t)'",
                "time.integrator=bdf2; outputs=[{point=[0.7]}]",
                "time.integrator=bdf2; boundary.left={value=0}; input.signal_file=FOLDER/signal.txt",
                "time.integrator=newmark; coefficients.m=0.1",
                "time.integrator=newmark; coefficients.m=0.1; boundary.left={value=0}; input.signal='t^2'"
            })
    void theExportedCaseGivesTheModelsTraces(String changes, @TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("signal.txt"), "0 1\n0.2 3\n0.4 -1\n0.6 0\n");
        assertSame(built(changes.replace("FOLDER", folder.toString())), folder);
    }

    @Test
    void eachShotIsAColumnOfB(@TempDir Path folder) throws IOException {
        assertSame(Study.of(Toml.twoInputs(folder)).build().parametric(), folder.resolve("out"));
    }

    private static void assertSame(ParametricModel model, Path folder) {
        model.export().save(folder);
        Map<String, Double> point = Map.of("K", 1.7, "g", -0.4);
        List<Traces> solved =
                Study.of(Case.read(folder.resolve("case.toml"))).solveAt(point).traces();
        assertThat(TraceError.of(solved, model.evaluate(point).traces())).isLessThan(1e-11);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "time.integrator=bdf2 | values on fixed sides",
                "time.integrator=backward-euler; initial.value=1 | initial state",
                "time.integrator=backward-euler; input.signal=t | different signals",
                "reduction.method=full | not one small system"
            })
    void whatIsNoSuchSystemIsRefused(String changes, String reason) {
        assertThatThrownBy(built(changes)::export)
                .isInstanceOf(InputException.class)
                .hasMessageContaining(reason);
    }

    private static ParametricModel built(String changes) {
        Case given = ROD;
        for (String change : Splitter.on("; ").split(changes)) {
            given = given.override(change);
        }
        return Study.of(given).build().parametric();
    }
}
