package org.mortl.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.common.primitives.Doubles;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mortl.api.InputException;
import org.mortl.api.Traces;
import org.mortl.internal.linalg.kernels.Vectors;

class CalibrationTest {
    static final Case ROD = Toml.of("""
        parameters=[{name="K", range=[0.1, 10], scale="log"}, {name="h", range=[0, 5]}]
        problem.kind=scalar
        mesh={kind="fem", elements=[20], degree=1}
        domain.size_m=[1]
        coefficients={d=1, k="K", f=1}
        boundary={left={value=0}, right={flux=1, transfer="h"}}
        outputs=[{point=[0.3]}, {point=[0.7]}, {point=[1]}]
        time.integrator=steady
        """);

    @ParameterizedTest
    @ValueSource(strings = {"steady", "backward-euler", "harmonic"})
    void cleanDataInAFileGiveTheirParametersBack(String integrator, @TempDir Path folder) {
        Case given = ROD.with("time", Map.of("integrator", integrator, "step_s", 0.05, "steps", 20))
                .with("frequency.values_hz", List.of(2, 0.1, 0.5));
        Study.of(given).solveAt(Map.of("K", 0.4, "h", 3.0)).saveTraces(folder.resolve("traces.npy"));
        Calibration found = Study.of(given.with("observed.file", folder.resolve("traces.npy")))
                .calibrate();
        assertThat(found.parameters().get("K")).isCloseTo(0.4, within(1e-6));
        assertThat(found.parameters().get("h")).isCloseTo(3, within(1e-5));
        assertThat(3.0)
                .isBetween(found.intervals().get("h")[0], found.intervals().get("h")[1]);
        assertThat(found.undetermined()).isEmpty();
        assertThat(found.warnings()).allMatch(warning -> warning.contains("not used"));
    }

    @Test
    void theMisfitIsThatOfAFullSolveAndThreadsChangeNothing() {
        Case given = ROD.override("observed={at={K=2, h=1}, noise=0.01, seed=3}");
        Study study = Study.of(given, Options.defaults().withThreads(1));
        Calibration found = study.calibrate();
        double[] fitted =
                Doubles.concat(study.solveAt(found.parameters()).traces().get(0).values());
        double[] observed = Doubles.concat(study.observed().get(0).values());
        assertThat(found.misfit()).isCloseTo(Vectors.squaredDistance(fitted, observed) / 2, within(1e-15));
        assertThat(Study.of(given, Options.defaults().withThreads(3))
                        .calibrate()
                        .figures())
                .isEqualTo(found.figures());
    }

    @Test
    void aSumIsNamed(@TempDir Path folder) {
        Calibration found = Study.of(
                        ROD.override("parameters=[{name='a', range=[0.1, 10], scale='log'}, {name='b', range=[0, 1]},"
                                        + " {name='h', range=[0, 5]}]")
                                .with("coefficients.k", "a + b")
                                .override("observed.at={a=2, b=0.3, h=1}"))
                .calibrate();
        assertThat(found.undetermined()).containsExactly("a", "b");
        assertThat(found.intervals().get("a")).containsExactly(new double[] {1.3, 2.3}, within(0.02));
        assertThat(found.parameters().get("h")).isCloseTo(1, within(1e-6));
        found.save(folder);
        assertThat(folder.resolve("report.html")).content().contains("<td>undetermined</td>");
    }

    @Test
    void aPoorFitAtTheEndOfARangeIsSaid() {
        Calibration found = Study.of(ROD.override("observed.at={K=1, h=9}")).calibrate();
        assertThat(found.parameters().get("h")).isEqualTo(5);
        assertThat(found.warnings())
                .anyMatch(warning -> warning.contains("end of the range of h"))
                .anyMatch(warning -> warning.contains("the fit is poor"));
    }

    @Test
    void mutedRecordsOfAnUnknownWaveletGiveTheVelocity() {
        Case wave = Toml.of("""
            parameters=[{name="c", range=[1800, 2100]}]
            domain={size_m=[600, 300], boundary="absorbing"}
            mesh={elements=[6, 3], degree=4}
            time={step_s=0.004, steps=170}
            model.layers=[{top_m=0, velocity_m_s=1500}, {top_m=100, velocity_m_s="c"}]
            source={position_m=[100, 50], frequency_hz=6}
            receivers={from_m=[200, 50], to_m=[550, 250], count=5}
            """);
        List<Traces> late = Study.of(wave.with("source.delay_s", 0.22))
                .solveAt(Map.of("c", 2020.0))
                .traces();
        Calibration found = Study.of(wave.override("observed.mute={velocity_m_s=3000, after_s=0.05, taper_s=0.05}")
                        .with("source.estimate", "shot")
                        .with("calibrate.starts", 2)
                        .withObserved(late))
                .calibrate();

        assertThat(found.parameters().get("c")).isCloseTo(2020, within(1.0));
        assertThat(found.undetermined()).isEmpty();
    }

    @Test
    void badInputIsRefused() {
        assertThatThrownBy(() -> Study.of(ROD).calibrate())
                .isInstanceOf(InputException.class)
                .hasMessageContaining("observed.at");
        assertThatThrownBy(() -> Study.of(ROD.override("observed.at={q=1}")).calibrate())
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("observed.at names q", "K, h");
    }
}
