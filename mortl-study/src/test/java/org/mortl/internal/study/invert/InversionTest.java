package org.mortl.internal.study.invert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.mortl.internal.study.invert.SmallSurvey.CASE;

import com.google.common.primitives.Doubles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mortl.api.Grid;
import org.mortl.api.InputException;
import org.mortl.api.Monitor;
import org.mortl.study.Case;
import org.mortl.study.Inversion;
import org.mortl.study.Options;
import org.mortl.study.Study;

@Tag("thorough")
class InversionTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"lbfgs,wolfe", "nlcg,wolfe", "steepest,wolfe", "lbfgs,mor-t"})
    void theMisfitFallsWithinBoundsThoughTheFirstTrialIsFarTooLong(String optimizer, String step) {
        Inversion result = Study.of(CASE.with("inversion.optimizer", optimizer)
                        .with("inversion.step", step)
                        .with("inversion.first_change", 1e6))
                .invert(folder);
        assertThat(result.iterations()).isEqualTo(6);
        assertThat(result.misfit()).isLessThan(0.7 * result.misfitStart());
        assertThat(result.stageMisfits())
                .hasSize(2)
                .allSatisfy(stage -> assertThat(Doubles.asList(stage)).isSortedAccordingTo(Comparator.reverseOrder()));
        Grid model = result.model();
        assertThat(Doubles.min(model.values())).isGreaterThanOrEqualTo(1950);
        assertThat(Doubles.max(model.values())).isBetween(2100 - 1e-9, 2100.0);
        double[] muted = Arrays.copyOf(model.values(), 3 * model.x().length);
        assertThat(muted).containsOnly(new double[] {2000}, within(1e-9));
    }

    @Test
    void aBoundBeyondTheStabilityLimitIsNarrowed() {
        Case wide = CASE.override("inversion.bounds_m_s=[1000,9000]").with("inversion.first_change", 1e6);
        Inversion result = Study.of(wide).invert(folder);
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("unstable at the bound of 9000 m/s"));
        assertThat(result.misfit()).isLessThan(0.2 * result.misfitStart());
    }

    @Test
    void aStageThatHasConvergedHandsOverToTheNext() {
        Inversion result = Study.of(CASE.with("inversion.iterations", 500)).invert(folder);
        assertThat(result.stageMisfits()).hasSize(2);
        assertThat(result.stoppedBecause()).isEqualTo("converged");
    }

    @Test
    void theTrueModelStopsAtOnce() {
        Inversion result =
                Study.of(CASE.override("observed.model={velocity_m_s=2000}")).invert(folder);
        assertThat(result.stoppedBecause()).isEqualTo("zero gradient");
        assertThat(result.iterations()).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"lbfgs", "nlcg"})
    void aRunThatIsKilledAgainAndAgainEndsAsAnUnbrokenOne(String optimizer) {
        Case given = CASE.with("inversion.optimizer", optimizer);
        Inversion unbroken = Study.of(given, Options.defaults().withThreads(1)).invert(folder.resolve("unbroken"));
        for (int line = 0; line < 8; line++) {
            assertThatThrownBy(() -> dying(given).resumeInversion(folder)).hasMessage("killed");
        }
        Inversion resumed = Study.of(given).resumeInversion(folder);
        assertThat(resumed.model().values()).containsExactly(unbroken.model().values());
        assertThat(resumed.figures()).isEqualTo(unbroken.figures());
    }

    @Test
    void onlyAFinishedRunIsOverwritten() throws IOException {
        Inversion result = Study.of(CASE).invert(folder);
        assertThatThrownBy(() -> Study.of(CASE).invert(folder))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("--resume");
        result.save(folder);
        assertThat(Files.readAllLines(folder.resolve("history.csv"))).hasSize(9);
        assertThat(folder.resolve("report.html")).content().contains("True model");
        assertThat(Study.of(CASE.with("inversion.iterations", 1)).invert(folder).iterations())
                .isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource({
        "source.frequency_hz=7, source.frequency_hz was 6 and is 7",
        "observed.noise=0.1, observed.noise",
        "source.estimate=shot, source.estimate was not given and is shot",
        "observed.mute.velocity_m_s=3000, observed.mute.velocity_m_s",
        "'observed.offsets_m=[0,300]', observed.offsets_m",
        "model.density_kg_m3=gardner, model.density_kg_m3",
        "inversion.optimizer=nlcg, inversion.optimizer"
    })
    void aChangedCaseIsNotResumed(String change, String message) {
        assertThatThrownBy(() -> dying(CASE).invert(folder)).hasMessage("killed");
        assertThatThrownBy(() -> Study.of(CASE.override(change)).resumeInversion(folder))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource({"shot,mor-t", "survey,wolfe"})
    void aRunWithFittedWaveletsResumesToTheSameModel(String estimate, String step) {
        Case given = CASE.with("source.estimate", estimate)
                .with("inversion.step", step)
                .with("inversion.iterations", 1);
        assertThatThrownBy(() -> dying(given).invert(folder)).hasMessage("killed");
        Inversion resumed = Study.of(given).resumeInversion(folder);
        assertThat(resumed.misfit()).isLessThan(0.9 * resumed.misfitStart());
        assertThat(resumed.model().values())
                .containsExactly(
                        Study.of(given).invert(folder.resolve("fresh")).model().values());
    }

    @Test
    void changedDataAreNotResumed() {
        Study study = Study.of(CASE);
        assertThatThrownBy(() -> dying(CASE.withObserved(study.observed())).invert(folder))
                .hasMessage("killed");
        assertThatThrownBy(() ->
                        Study.of(CASE.withObserved(study.observed(1e-6, 0))).resumeInversion(folder))
                .hasMessageContaining("the observed data differs");
    }

    @Test
    void aCheckpointOfVersionOneIsResumed() throws IOException {
        try (InputStream stored = InversionTest.class.getResourceAsStream("version-1.checkpoint")) {
            Files.copy(stored, folder.resolve(Checkpoint.FILE));
        }
        Inversion resumed = Study.of(CASE).resumeInversion(folder);
        Inversion fresh = Study.of(CASE).invert(folder.resolve("fresh"));
        assertThat(resumed.model().values()).containsExactly(fresh.model().values(), within(1e-4));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "inversion.bounds_m_s=[2100,1900] | [least, greatest]",
                "inversion.bounds_m_s=[2050,2100] | runs from 2000 to 2000",
                "inversion.bands_hz=[5,3]         | lowest first",
                "inversion.bands_hz=[200]         | Nyquist",
                "inversion.mute_above_m=400       | mutes everything"
            })
    void badKeysAreRefusedBeforeAnythingIsWritten(String change, String message) {
        assertThatThrownBy(() -> Study.of(CASE.override(change)).invert(folder))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
        assertThat(folder).isEmptyDirectory();
    }

    /** A study that dies as soon as it has written a checkpoint. */
    private static Study dying(Case given) {
        Monitor killer = new Monitor() {
            @Override
            public void note(String message) {
                if (message.startsWith("iteration")) {
                    throw new IllegalStateException("killed");
                }
            }
        };
        return Study.of(given, Options.defaults().withMonitor(killer));
    }
}
