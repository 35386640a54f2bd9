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
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mortl.api.Grid;
import org.mortl.api.InputException;
import org.mortl.api.Traces;
import org.mortl.internal.core.TraceError;
import org.mortl.internal.linalg.kernels.Vectors;

@Tag("thorough")
class ModelFormulasTest {
    private static final String SURVEY = """
        domain={size_m=[400, 300], boundary="absorbing"}
        mesh={elements=[8, 6], degree=3}
        time={step_s=0.002, steps=160}
        source={positions_m=[[120, 20], [310, 40]], frequency_hz=9}
        receivers={from_m=[30, 260], to_m=[370, 60], count=5}
        parameters=[{name="A", range=[1500, 2200]}, {name="B", range=[0.8, 1.25], scale="log"}]
        """;

    private static final Map<String, Double> POINT = Map.of("A", 1610.0, "B", 1.17);

    private static final String LAYERS = """
        model.layers=[{top_m=0, velocity_m_s=1700}, {top_m=100, velocity_m_s="A"}, {top_m=150, velocity_m_s="2000*B"}]
        """;

    private static final String HEAT = """
        problem.kind="heat2d"
        domain.boundary={top="convective", left="dirichlet", right="neumann", bottom="neumann"}
        domain.transfer_m_s="B/10"
        time={integrator="backward-euler", step_s=50, steps=20}
        source={position_m=[120, 20], strength_k_m2_s="A"}
        heating.rate_k_s="1e-2*B^2"
        model.layers=[{top_m=0, conductivity_m2_s=3}, {top_m=100, conductivity_m2_s="A/100"}, \
        {top_m=200, conductivity_m2_s="B^8"}]
        """;

    private static final String ELASTIC = """
        problem.kind="elastic2d"
        source.force_n_m=["B - 1", 1]
        model.density_kg_m3="2000*B"
        model.layers=[{top_m=0, vp_m_s="A", vs_m_s=900}, {top_m=100, vp_m_s="A", vs_m_s="A*B/2"}, \
        {top_m=170, vp_m_s=2300, vs_m_s=1000}]
        """;

    static Stream<String> models() {
        return Stream.of(
                LAYERS,
                HEAT,
                ELASTIC,
                "model={velocity_m_s=\"A + B*z\", density_kg_m3=\"1000*B + x\"}",
                LAYERS.replace("\"A\"", "\"A + 20 + z/B\"") + "model.density_kg_m3=\"gardner\"",
                "model.layers=[{top_m=0, velocity_m_s=\"A + 20\", density_kg_m3=\"gardner\"}, {top_m=150,"
                        + " velocity_m_s=1900, density_kg_m3=\"1500*B\"}]");
    }

    private static Case given(String model) {
        Case given = Toml.of(SURVEY);
        for (String line : model.lines().toList()) {
            given = given.override(line);
        }
        return given;
    }

    private static Case written(String model, Map<String, Double> point) {
        return given(model.replace("A", point.get("A").toString())
                        .replace("B", point.get("B").toString()))
                .without("parameters");
    }

    @ParameterizedTest
    @MethodSource("models")
    void aPointGivesTheTracesOfItsNumbers(String model) {
        assertThat(TraceError.of(
                        Study.of(given(model)).solveAt(POINT).traces(),
                        Study.of(written(model, POINT)).solve().traces()))
                .isLessThan(1e-12);
    }

    @Test
    void aFormulaGoesWithAGridAndWithRegions() {
        Grid vp = new Grid(new double[] {0, 400}, new double[] {0, 300}, new double[] {2400, 2500, 2700, 2600});
        String solid = "problem.kind=elastic2d\nmodel={vs_m_s=\"A/2\", density_kg_m3=\"2000*B\"}";
        assertThat(TraceError.of(
                        Study.of(given(solid).withModel(vp)).solveAt(POINT).traces(),
                        Study.of(written(solid, POINT).withModel(vp)).solve().traces()))
                .isLessThan(1e-12);
        String lens = "model={velocity_m_s={lens=\"A\", default=2000}, density_kg_m3={rock=\"2000*B\", lens=1900}}";
        UnaryOperator<Case> meshed = given -> given.without("domain.size_m")
                .without("mesh")
                .with("mesh.file", Path.of(System.getProperty("mortl.root"), "examples/meshes/lens.msh"))
                .with("mesh.degree", 2)
                .override("source.positions_m=[[400, 300]]")
                .override("receivers={from_m=[300, 400], to_m=[700, 400], count=3}");
        assertThat(TraceError.of(
                        Study.of(meshed.apply(given(lens))).solveAt(POINT).traces(),
                        Study.of(meshed.apply(written(lens, POINT))).solve().traces()))
                .isLessThan(1e-12);
    }

    @Test
    void calibrationFindsLayersFromNoisyRecords() {
        Calibration found = Study.of(given(LAYERS)
                        .with("mesh.elements", List.of(4, 3))
                        .with("observed", Map.of("at", POINT, "noise", 0.002)))
                .calibrate();
        POINT.forEach((name, truth) -> {
            assertThat(found.parameters().get(name)).isCloseTo(truth, withinPercentage(0.5));
            assertThat(found.intervals().get(name)[1] - found.intervals().get(name)[0])
                    .isBetween(1e-5 * truth, 0.02 * truth);
        });
    }

    @Test
    void fieldsComeBackFromASavedModel(@TempDir Path folder) throws IOException {
        Study study = Study.of(given(LAYERS)
                .with("mesh.elements", List.of(4, 3))
                .with("reduction", Map.of("method", "interpolation", "tolerance", 0.05)));
        study.buildWithBases().save(folder);
        SavedModel.read(folder.resolve("model.rom"))
                .parametric()
                .evaluate(POINT)
                .saveFields(folder.resolve("saved/u.pvd"), 100);
        study.solveAt(POINT).saveFields(folder.resolve("solved/u.pvd"), 100);
        try (Stream<Path> files = Files.walk(folder.resolve("solved"))) {
            assertThat(files.filter(Files::isRegularFile))
                    .hasSizeGreaterThan(2)
                    .allSatisfy(file -> assertThat(file)
                            .hasSameBinaryContentAs(folder.resolve("saved")
                                    .resolve(folder.resolve("solved").relativize(file))));
        }
    }

    @Test
    void aFormulaWithoutParametersIsItsNumber() {
        Case plain = given("model.velocity_m_s=1875").without("parameters");
        Study study = Study.of(given(LAYERS).with("observed.model.velocity_m_s", "1500*1.25"));
        assertThat(TraceError.of(study.observed(), Study.of(plain).solve().traces()))
                .isZero();
        assertThat(study.model().values()).contains(new double[] {1700}, within(1e-9));
        assertThat(Doubles.max(study.model().values())).isCloseTo(2000, within(1e-9));
        assertThat(study.solve().warnings()).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("models")
    void theGradientInEachParameterIsTheMisfitsSlope(String model) {
        Case given = given(model).with("observed.at", POINT);
        Study study = Study.of(given);
        Map<?, ?> found =
                (Map<?, ?>) Objects.requireNonNull(study.gradient().figures().get("gradient"));
        double step = study.observed().get(0).time().step();
        ToDoubleFunction<Map<String, Double>> misfit = point ->
                step / 2 * Vectors.squaredDistance(flat(study.solveAt(point).traces()), flat(study.observed()));
        Map.of("A", 1850.0, "B", 1.0)
                .forEach((name, own) -> assertThat((Double) found.get(name))
                        .isCloseTo(
                                (misfit.applyAsDouble(Map.of(name, own * 1.00001))
                                                - misfit.applyAsDouble(Map.of(name, own * 0.99999)))
                                        / (2e-5 * own),
                                withinPercentage(1e-3)));
    }

    @Test
    void openSidesAreThoseOfTheParametersOwnValues() {
        String model = LAYERS + "domain.boundary=\"open\"";
        assertThat(TraceError.of(
                        Study.of(given(model)).solve().traces(),
                        Study.of(written(model, Map.of("A", 1850.0, "B", 1.0)))
                                .solve()
                                .traces()))
                .isLessThan(1e-10);
    }

    @ParameterizedTest
    @ValueSource(strings = {LAYERS, HEAT + "time={integrator=\"steady\"}"})
    void aSavedModelKeepsItsBound(String model, @TempDir Path folder) {
        Study study = Study.of(given(model).with("mesh.elements", List.of(4, 3)).with("reduction.tolerance", 0.01));
        study.build().save(folder);
        ParametricModel saved = SavedModel.read(folder.resolve("model.rom")).parametric();
        assertThat(saved.isCertified()).isEqualTo(model.startsWith(HEAT));
        for (Map<String, Double> point :
                List.of(POINT, Map.of("A", 1500.0, "B", 0.8), Map.of("A", 2200.0, "B", 0.83))) {
            Solution found = saved.evaluate(point);
            assertThat(TraceError.of(found.traces(), study.solveAt(point).traces()))
                    .isLessThan(0.01)
                    .isLessThan(2 * found.errorBound().orElseThrow());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        model.velocity_m_s="A - 1500" | model.velocity_m_s: with A = 1500 the velocity is 0
        model.velocity_m_s="(A - 1777)^2" | with A = 1777 the velocity is 0
        model.velocity_m_s="sqrt(A - 1600)" | is NaN, with A = 1500
        model.velocity_m_s="C" | unknown name C
        model.layers=[{top_m=0, velocity_m_s=1500}, {top_m=50, velocity_m_s="A - 6*z"}] | velocity is -300
        model.density_kg_m3="gardner" | the rule for the density is not smooth
        model.density_kg_m3="gardener" | A rule would do too: "gardner"
        observed.model.velocity_m_s="A" | observed.at
        """)
    void aBoxThatHoldsNoMaterialIsRefused(String change, String message) {
        assertThatThrownBy(() -> Study.of(given(LAYERS + change)).observed())
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void pointsAreNamedInRefusals() {
        assertThatThrownBy(() -> Study.of(given(ELASTIC.replace("A*B/2", "1100*B"))))
                .hasMessageContainingAll("model.layers", "A = 1500, B = 1.25", "vs is 1375 m/s", "bulk modulus");
        assertThatThrownBy(() -> Study.of(given(LAYERS)).solveAt(Map.of("A", -1800.0)))
                .hasMessageContainingAll("--at", "top_m = 100", "A = -1800");
        assertThatThrownBy(() ->
                        Study.of(given(LAYERS.replace("2000*B", "B^3*2500"))).build())
                .hasMessageContainingAll("B = 1.25", "stability limit");
        assertThatThrownBy(() -> Study.of(given(LAYERS)).lineSearch()).hasMessageContaining("calibrate");
    }

    @Test
    void resolutionIsJudgedAtTheSlowestPoint() {
        assertThat(Study.of(given("model.velocity_m_s=\"(A - 1100)*2*B\""))
                        .solve()
                        .warnings())
                .singleElement()
                .asString()
                .contains("35.6 m");
    }

    private static double[] flat(List<Traces> shots) {
        return shots.stream()
                .flatMap(shot -> Arrays.stream(shot.values()))
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }
}
