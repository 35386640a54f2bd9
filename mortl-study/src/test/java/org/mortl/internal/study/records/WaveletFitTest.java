package org.mortl.internal.study.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mortl.api.InputException;
import org.mortl.api.Monitor;
import org.mortl.api.Traces;
import org.mortl.internal.io.TraceFiles;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.study.output.Exports;
import org.mortl.internal.study.survey.Survey;
import org.mortl.internal.study.survey.TraceLayout;
import org.mortl.study.Case;
import org.mortl.study.LineSearch;
import org.mortl.study.Study;

/** Records that were made at a known step, with a wavelet and gains that the case does not know. */
@Tag("thorough")
class WaveletFitTest {
    private static final double STEP = 0.6;
    private static final double[] GAINS = {3e4, -1e4};

    private static final Case CASE = Case.named("fit")
            .override("domain={size_m=[600,400], boundary='absorbing'}")
            .override("mesh={elements=[9,6], degree=2}")
            .override("time={step_s=0.006, steps=170}")
            .override("model.velocity_m_s=2000")
            .override("direction.towards.layers=[{top_m=0, velocity_m_s=2000}, {top_m=200, velocity_m_s=2300}]")
            .override("source={from_m=[100,30], to_m=[500,30], count=2, frequency_hz=6}")
            .override("receivers={from_m=[20,40], to_m=[580,370], count=6}")
            .override("search={range=[0,1], points=6}");
    private static final List<Traces> RECORDS = scaled(
            Study.of(CASE.with("source.frequency_hz", 5).with("source.delay_s", 0.3))
                    .solve(STEP)
                    .traces(),
            GAINS);
    private static final Case FITTED = CASE.with("source.estimate", "shot").with("reduction.method", "interpolation");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"shot,full", "shot,mor-t", "shot,interpolation", "survey,full", "survey,mor-t"})
    void everyMethodFindsTheStepUnderMutes(String estimate, String method) {
        LineSearch found = search(
                CASE.with("source.estimate", estimate)
                        .with("reduction.method", method)
                        .override(
                                "observed={offsets_m=[50,450], mute={velocity_m_s=2000, after_s=0.25, taper_s=0.05}}"),
                RECORDS);
        assertThat(found.alpha()[0]).isCloseTo(STEP, withinPercentage(0.5));
        assertThat(found.misfit()).isLessThan(0.02 * found.misfitStart());
    }

    @ParameterizedTest
    @ValueSource(strings = {"shot", "survey"})
    void theWaveletsAreThoseThatMadeTheRecords(String estimate) {
        search(FITTED.with("source.estimate", estimate), RECORDS).save(folder);
        double[][] wavelets =
                TraceFiles.read(folder.resolve("wavelets.npy"), Monitor.SILENT).values();
        for (int shot = 0; shot < GAINS.length; shot++) {
            double gain = GAINS[shot];
            double[] truth = IntStream.rangeClosed(0, 170)
                    .mapToDouble(n -> Math.pow(Math.PI * 5 * (0.006 * n - 0.3), 2))
                    .map(square -> gain * (1 - 2 * square) * Math.exp(-square))
                    .toArray();
            assertThat(wavelets[shot]).containsExactly(truth, within(0.02 * Math.abs(gain)));
        }
        assertThat(folder.resolve("report.html"))
                .content()
                .contains("Estimated wavelets", "interleaved", "Spectra", "Misfit of each shot");
    }

    @ParameterizedTest
    @ValueSource(strings = {"shot", "survey"})
    void theStepDoesNotDependOnTheRecordsScale(String estimate) {
        Case descending = FITTED.with("source.estimate", estimate)
                .without("search.range")
                .override("direction={descent=true, smooth_m=40}");
        double step = search(descending, RECORDS).alpha()[0];
        assertThat(step).isPositive();
        for (double factor : new double[] {1e12, 1e-12, -1}) {
            assertThat(search(descending, scaled(RECORDS, factor, factor)).alpha()[0])
                    .isCloseTo(step, withinPercentage(1e-4));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"shot", "survey"})
    void aSilentShotAndShotsOfOneTraceDoNoHarm(String estimate) {
        Case given = FITTED.with("source.estimate", estimate);
        assertThat(search(given, scaled(RECORDS, 0, 1)).alpha()[0]).isCloseTo(STEP, withinPercentage(0.5));
        // One trace of the first shot has this offset, and none of the second.
        var found = Study.of(given.override("observed.offsets_m=[140,150]").withObserved(RECORDS))
                .gradient();
        assertThat(Vectors.norm(found.values().values())).isFinite().isPositive();
        assertThat(search(given.override("observed.offsets_m=[140,150]"), RECORDS)
                        .misfit())
                .isFinite();
    }

    @Test
    void oneWaveletCannotFitShotsThatDiffer() {
        List<Traces> mixed = List.of(
                RECORDS.get(0),
                scaled(Study.of(CASE).solve(STEP).traces(), GAINS).get(1));
        assertThat(search(FITTED.with("source.estimate", "survey"), mixed).misfit())
                .isGreaterThan(100 * search(FITTED, mixed).misfit());
    }

    @Test
    void jobsThatCannotSucceedSaySo() {
        Path file = folder.resolve("records.npy");
        save(file, scaled(RECORDS, 1e3, 1e3));
        Case plain = FITTED.without("source.estimate").with("observed.file", file.toString());
        assertThat(Study.of(plain).lineSearch().warnings())
                .anyMatch(said -> said.matches(".*times the" + " size.*source.estimate.*"));
        var inversion = Study.of(plain.override("inversion={iterations=2, bounds_m_s=[1900,2400]}"))
                .invert(folder);
        assertThat(inversion.stoppedBecause()).isEqualTo("no progress");
        assertThat(inversion.warnings())
                .anyMatch(said -> said.contains("gained nothing"))
                .anyMatch(said -> said.contains("times the size"));
        assertThat(search(FITTED.override("search.range=[-1,0]"), RECORDS).warnings())
                .anyMatch(said -> said.contains("gained nothing"));

        save(file, scaled(Study.of(CASE).solve(STEP).traces(), -1, -1));
        assertThat(Study.of(plain).gradient().warnings()).anyMatch(said -> said.contains("opposite sign"));
        save(file, Study.of(CASE).solve(STEP).traces());
        assertThat(Study.of(plain).lineSearch().warnings()).noneMatch(said -> said.contains("source.estimate"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "time.steps=40 | too short to fit",
                "observed.offsets_m=[900,1000] | no sample counts",
                "observed.offsets_m=[300,100] | the smaller first",
                "observed.mute={velocity_m_s=1500, after_s=2} | no sample counts",
                "observed.mute={after_s=0.1} | observed.mute.velocity_m_s"
            })
    void whatLeavesNothingToFitIsRefused(String change, String message) {
        assertThatThrownBy(() -> Study.of(FITTED.with("observed.alpha", STEP).override(change))
                        .gradient())
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void theMisfitWeighsEachSampleAsTheMuteSays() {
        Study study = Study.of(CASE.withObserved(RECORDS)
                .override("observed.offsets_m=[50,450]")
                .override("observed.mute={velocity_m_s=1500, after_s=0.2, taper_s=0.1}"));
        List<Traces> computed = study.solve().traces();
        double sum = 0;
        for (int shot = 0; shot < 2; shot++) {
            for (int trace = 0; trace < 6; trace++) {
                double offset = Math.abs(20 + 112 * trace - (100 + 400 * shot));
                for (int n = 0; n <= 170 && offset >= 50 && offset <= 450; n++) {
                    double rise = Math.max(0, Math.min(1, (0.006 * n - offset / 1500 - 0.2) / 0.1));
                    double miss = computed.get(shot).values()[trace][n]
                            - RECORDS.get(shot).values()[trace][n];
                    sum += 0.003 * Math.pow((1 - Math.cos(Math.PI * rise)) / 2 * miss, 2);
                }
            }
        }
        assertThat(study.gradient().misfit()).isCloseTo(sum, withinPercentage(1e-9));
    }

    private static LineSearch search(Case given, List<Traces> records) {
        return Study.of(given.withObserved(records)).lineSearch();
    }

    private static List<Traces> scaled(List<Traces> shots, double... gains) {
        return IntStream.range(0, gains.length)
                .mapToObj(shot -> new Traces(
                        shots.get(shot).time(),
                        Arrays.stream(shots.get(shot).values())
                                .map(trace -> Arrays.stream(trace)
                                        .map(sample -> gains[shot] * sample)
                                        .toArray())
                                .toArray(double[][]::new)))
                .toList();
    }

    private static void save(Path file, List<Traces> shots) {
        Exports.array(file, shots, new Survey(List.of(), TraceLayout.PLAIN, "", ""));
    }
}
