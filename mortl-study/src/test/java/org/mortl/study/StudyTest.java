package org.mortl.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.common.primitives.Doubles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mortl.api.Basis;
import org.mortl.api.Grid;
import org.mortl.api.InputException;
import org.mortl.api.Monitor;
import org.mortl.api.Sampling;
import org.mortl.api.Settings;
import org.mortl.internal.core.Plugins;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.linalg.threads.Workers;
import org.mortl.internal.study.JobTables;
import org.mortl.internal.study.output.Json;
import org.mortl.internal.study.plugins.PluginPath;
import org.mortl.internal.study.setup.CaseSetup;
import org.mortl.internal.study.setup.ResolvedCase;

class StudyTest {
    private static final double[] X = {0, 60};
    private static final double[] Z = {0, 40};
    private static final Case SMALL = Case.named("small")
            .with("domain.size_m", new double[] {60, 40})
            .with("domain.boundary", "absorbing")
            .with("mesh", Map.of("elements", List.of(9, 6), "degree", 4))
            .with("time", Map.of("step_s", 0.02, "steps", 200))
            .with("source", Map.of("position_m", List.of(25, 5), "frequency_hz", 0.8))
            .with("receivers.positions_m", new double[][] {{10, 25}, {50, 30}})
            .with("observed.alpha", 0.5)
            .withModel(new Grid(X, Z, new double[] {15, 15, 19, 19}))
            .withDirections(new Grid(X, Z, new double[] {0, 0, 1e-3, 5e-4}));

    @Test
    void aModelFromMemoryIsInterpolatedInVelocity() {
        Grid model = Study.of(SMALL).model();
        for (int row = 0; row < model.z().length; row++) {
            assertThat(model.at(5, row)).isCloseTo(15 + model.z()[row] / 10, within(1e-12));
        }
        assertThat(Study.of(SMALL.with("model.velocity_m_s", 16)).model().values())
                .containsOnly(new double[] {16}, within(1e-12));
    }

    @Test
    void oneModelServesSeveralStepsAndObservations() {
        Study study = Study.of(SMALL.with("search.range", List.of(0, 1)));
        ReducedModel model = study.buildWithBases();
        for (double alpha : new double[] {0.2, 0.9}) {
            Comparison comparison = model.compare(alpha);
            assertThat(comparison.traceError()).isLessThan(1e-3);
            assertThat(comparison.fieldErrors().time()).isEqualTo(new Sampling(20, 0.2, 0.2));
            assertThat(model.lineSearch(comparison.full().traces()).alpha())
                    .containsExactly(new double[] {alpha}, within(2e-3));
        }
        assertThatThrownBy(() -> model.evaluate(2)).isInstanceOf(InputException.class);
        assertThatThrownBy(() -> model.lineSearch(List.of())).isInstanceOf(InputException.class);
    }

    @Test
    void aRecipesBasisIsOrthonormalAndTimed() {
        Study study = Study.of(SMALL.with("reduction", Map.of("order", 0, "inner_product", "euclidean")));
        Basis basis = study.buildWithBases().bases(0).get(0);
        assertThat(basis.times()).hasSize(basis.size()).isSorted();
        assertThat(Vectors.dot(basis.vectors().get(3), basis.vectors().get(3))).isCloseTo(1, within(1e-10));
        assertThat(Vectors.dot(basis.vectors().get(3), basis.vectors().get(4))).isCloseTo(0, within(1e-10));
    }

    @Test
    void theDefaultRangeChangesThetaByAFifth() {
        Study study = Study.of(SMALL.with("reduction.method", "full"));
        double end = study.build().range().get(0)[1];
        assertThat(end * Vectors.norm(study.directions().get(0).values()))
                .isCloseTo(0.2 * Vectors.norm(study.theta().values()), withinPercentage(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"leapfrog", "newmark"})
    void theDefaultRangeStaysAdmissibleAndStable(String integrator) {
        Grid spike = new Grid(new double[] {0, 29, 30, 31, 60}, Z, new double[] {0, 0, -1, 0, 0, 0, 0, -1, 0, 0});
        Study study = Study.of(SMALL.with("reduction.method", "full")
                .with("time.step_s", 0.04)
                .with("time.integrator", integrator)
                .with("model.velocity_m_s", 15)
                .withDirections(spike));
        double end = study.build().range().get(0)[1];
        assertThat(end).isStrictlyBetween(0.05 / 225, 0.5001 / 225);
        assertThat(study.solve(1.2 * end).traces()).hasSize(1);
    }

    @Test
    void descentIsTheGradientsDensityMutedAndScaled() {
        Case descent = SMALL.with("observed.model.velocity_m_s", 17).with("direction.descent", true);
        Study study = Study.of(descent.with("direction.mute_above_m", 10));
        Grid gradient = study.gradient().values();
        Grid weights = study.nodeWeights();
        double[] expected = new double[weights.values().length];
        Arrays.setAll(expected, node -> node / 37 < 6 ? 0 : -gradient.values()[node] / weights.values()[node]);
        Vectors.scale(1 / Vectors.largest(expected), expected);
        assertThat(study.directions().get(0).values()).containsExactly(expected, within(1e-12));

        // Under a Gaussian far wider than the domain, only the mean is left.
        double sign = -Math.signum(Arrays.stream(gradient.values()).sum());
        assertThat(Study.of(descent.with("direction.smooth_m", 1e7))
                        .directions()
                        .get(0)
                        .values())
                .containsOnly(new double[] {sign}, within(1e-6));
    }

    @Test
    void noiseIsSeededAndScaledByTheLargestSample() {
        Study study = Study.of(SMALL.with("observed.noise", 0.05).with("observed.seed", 3));
        double[] clean = Doubles.concat(study.observed(0, 0).get(0).values());
        double[] noisy = Doubles.concat(study.observed().get(0).values());
        assertThat(Math.sqrt(Vectors.squaredDistance(noisy, clean) / clean.length))
                .isCloseTo(0.05 * Vectors.largest(clean), withinPercentage(10));
        assertThat(Doubles.concat(study.observed(0.05, 3).get(0).values())).isEqualTo(noisy);
        assertThat(Doubles.concat(study.observed(0.05, 4).get(0).values())).isNotEqualTo(noisy);
    }

    @Test
    void aResolvedCaseIsRebuiltFromSettingsAndArraysAlone(@TempDir Path folder) throws IOException {
        Path wavelet = Files.writeString(folder.resolve("wavelet.txt"), "0\n0\n1\n3\n1\n-2\n-3\n0\n");
        Case given = SMALL.without("source.frequency_hz").with("source.wavelet_file", wavelet);
        Plugins plugins = PluginPath.load(List.of());
        CaseSetup setup = new CaseSetup(given.input(), JobTables::of, plugins, Workers.SERIAL, Monitor.SILENT);
        ResolvedCase original = setup.observed().observing();
        Files.delete(wavelet);
        Settings sent = Settings.of(Json.read(Json.write(setup.keys().resolved().asMap())));
        ResolvedCase copy = ResolvedCase.restore(sent, plugins, original.arrays());
        assertThat(copy.gradient(copy.theta(), Workers.SERIAL, Monitor.SILENT).slope())
                .isEqualTo(original.gradient(original.theta(), Workers.SERIAL, Monitor.SILENT)
                        .slope());
    }
}
