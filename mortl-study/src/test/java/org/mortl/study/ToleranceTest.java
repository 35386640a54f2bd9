package org.mortl.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mortl.api.ComputationException;
import org.mortl.api.Traces;
import org.mortl.internal.core.TraceError;

/** A tolerance against the true error at many α, where the traces' size changes by orders of magnitude. */
class ToleranceTest {
    private static final Options SERIAL = Options.defaults().withThreads(1);

    /** Heat that must cross a layer whose conductivity goes from the first value at α = 0 to the second at α = 1. */
    private static Case barrier(double from, double to, String method, double tolerance) {
        return Case.named("barrier")
                .with("problem.kind", "heat2d")
                .with("domain.size_m", List.of(1, 1))
                .with("domain.boundary", "dirichlet")
                .with("mesh.elements", List.of(6, 16))
                .with("mesh.degree", 1)
                .with("time.integrator", "crank-nicolson")
                .with("time.step_s", 0.1)
                .with("time.steps", 30)
                .with("model.layers", layers(from))
                .with("direction.towards.layers", layers(to))
                .with("source.position_m", List.of(0.3, 0.2))
                .with("receivers.positions_m", List.of(List.of(0.2, 0.7), List.of(0.8, 0.7)))
                .with("search.range", List.of(0, 1))
                .with("reduction.method", method)
                .with("reduction.tolerance", tolerance);
    }

    private static List<Map<String, Double>> layers(double lower) {
        return List.of(
                Map.of("top_m", 0.0, "conductivity_m2_s", 0.01), Map.of("top_m", 0.4, "conductivity_m2_s", lower));
    }

    @ParameterizedTest
    @CsvSource({"interpolation,1e-2,1e-4,1e-3", "interpolation,2e-4,5e-2,1e-5", "mor-t,1e-2,1e-4,1e-3"})
    void holdsWhereTheTracesAreFaint(String method, double from, double to, double tolerance) {
        assertHolds(barrier(from, to, method, tolerance), tolerance);
    }

    @ParameterizedTest
    @ValueSource(strings = {"interpolation", "mor-t"})
    void holdsForEachOfSeveralShots(String method) {
        assertHolds(
                barrier(1e-2, 1e-3, method, 1e-4)
                        .without("source.position_m")
                        .with("source.positions_m", List.of(List.of(0.3, 0.1), List.of(0.5, 0.75))),
                1e-4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"interpolation", "mor-t"})
    void failsWhereRoundingDrownsTheTraces(String method) {
        Study study = Study.of(barrier(1e-2, 1e-9, method, 1e-6).with("time.steps", 8), SERIAL);

        assertThatThrownBy(study::build)
                .isInstanceOf(ComputationException.class)
                .hasMessageContaining("out of reach");
    }

    @ParameterizedTest
    @ValueSource(strings = {"interpolation", "mor-t"})
    void aSearchSeesTheMisfitOfFaintTraces(String method) {
        Case given =
                barrier(1e-2, 1e-4, method, 1e-3).with("observed.alpha", 0.93).with("search.points", 21);

        LineSearch search = Study.of(given, SERIAL).lineSearch();

        double[] truth = Study.of(given.with("reduction.method", "full"), SERIAL)
                .lineSearch()
                .misfits();
        assertThat(truth[0]).isGreaterThan(1e9 * truth[20]);
        for (int k = 0; k < truth.length; k++) {
            assertThat(search.misfits()[k]).isCloseTo(truth[k], withinPercentage(1));
        }
        assertThat(search.alpha()[0]).isCloseTo(0.93, withinPercentage(0.01));
    }

    @Test
    void aSavedModelGivesFieldsEvenIfItHasNoBasis(@TempDir Path folder) throws IOException {
        Study study = Study.of(barrier(1e-2, 1e-3, "interpolation", 1e-3), SERIAL);
        study.buildWithBases().save(folder);
        SavedModel.read(folder.resolve("model.rom")).evaluate(0.4).saveFields(folder.resolve("saved/u.pvd"), 30);
        study.solve(0.4).saveFields(folder.resolve("full/u.pvd"), 30);

        try (Stream<Path> files = Files.walk(folder.resolve("full"))) {
            assertThat(files.filter(Files::isRegularFile))
                    .hasSizeGreaterThan(2)
                    .allSatisfy(file -> assertThat(folder.resolve("saved")
                                    .resolve(folder.resolve("full").relativize(file)))
                            .hasSameBinaryContentAs(file));
        }
    }

    private static void assertHolds(Case given, double tolerance) {
        Study study = Study.of(given, SERIAL);
        ReducedModel model = study.build();
        for (int k = 0; k <= 40; k++) {
            List<Traces> reduced = model.evaluate(k / 40.0).traces();
            List<Traces> full = study.solve(k / 40.0).traces();
            for (int shot = 0; shot < full.size(); shot++) {
                assertThat(TraceError.of(reduced.get(shot), full.get(shot))).isLessThan(tolerance);
            }
        }
    }
}
