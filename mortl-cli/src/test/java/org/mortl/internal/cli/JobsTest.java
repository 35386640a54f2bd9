package org.mortl.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mortl.internal.report.Page;
import org.mortl.study.Case;
import org.mortl.study.SavedModel;
import org.mortl.study.Solution;
import org.mortl.study.Study;

class JobsTest extends CommandTestBase {
    private static final String TWO_SHOTS = "source.positions_m=[[25, 5], [40, 8]]";

    @Test
    void solveWritesTracesSummaryAndReport() {
        CommandFixture.Run run = mortl.run("solve");
        assertThat(run.traces()).hasDimensions(6, 201);
        assertThat(run.summary())
                .containsKeys("version", "kernels", "threads", "seconds")
                .containsEntry("command", "solve")
                .containsEntry("warnings", List.of());
        assertThat(run.summary().get("case").toString())
                .contains("kind=acoustic2d", "integrator=leapfrog", "method=mor-t");
        assertThat(run.text("report.html")).contains("<h1>mortl solve: small</h1>");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "reduction.method=mor-t",
                "reduction.method=interpolation",
                "reduction.method=full",
                "reduction.order=3"
            })
    void everyMethodFindsTheStepThatMadeTheData(String method) {
        CommandFixture.Run run = mortl.run("line-search", method, "search.points=21");
        assertThat(run.number("alpha")).isCloseTo(0.6, within(method.contains("order") ? 0.05 : 0.003));
        assertThat(run.number("alpha_grid")).isCloseTo(0.6, within(0.051));
        assertThat(run.number("misfit")).isLessThan(0.1 * run.number("misfit_start"));
        assertThat(run.summary()).containsEntry("at_range_end", false).containsKeys("basis_size", "checked_error");
        assertThat(run.text("misfit.csv")).startsWith("alpha,misfit\n0.0,").hasLineCount(22);
        double[][] model = run.rows("model.npy");
        double theta = 1 / 225.0 + run.number("alpha") * (1 / 324.0 - 1 / 225.0);
        assertThat(model).hasDimensions(25, 37);
        assertThat(model[24][3]).isCloseTo(1 / Math.sqrt(theta), within(1e-10));
        assertThat(run.rows("z.npy")[0]).hasSize(25).endsWith(40);
    }

    @Test
    void compareReportsTheErrorOfTheTracesItWrites() {
        CommandFixture.Run run = mortl.run("compare", "--alpha", "0.3", "--fields", "100", TWO_SHOTS);
        assertThat(run.rows("traces_full.npy"))
                .isDeepEqualTo(mortl.run("solve", "--alpha", "0.3", TWO_SHOTS).traces());
        assertThat(run.number("trace_error"))
                .isCloseTo(CommandFixture.error(run.traces(), run.rows("traces_full.npy")), withinPercentage(1e-6))
                .isStrictlyBetween(0.0, 1e-3);
        assertThat(run.number("field_error_global")).isStrictlyBetween(0.0, 1e-2);
        assertThat(run.text("fields_2.pvd")).contains("timestep=\"4.0\"");
    }

    @Test
    void aRecipeTakesAStepOutsideTheRangeAndAToleranceDoesNot() {
        assertThat(mortl.run("compare", "--alpha", "-0.1", "reduction.order=2").number("trace_error"))
                .isLessThan(0.2);
        mortl.run("compare", "--alpha", "-0.1").refused("-0.1", "[0, 1]");
    }

    @Test
    void theGradientOfTwoShotsIsTheSlopeOfTheirMisfit() {
        CommandFixture.Run gradient = mortl.run("gradient", TWO_SHOTS);
        List<double[]> curve = mortl.run(
                        "line-search",
                        TWO_SHOTS,
                        "reduction.method=full",
                        "search.range=[-1e-4, 1e-4]",
                        "search.points=3")
                .text("misfit.csv")
                .lines()
                .skip(1)
                .map(line -> Arrays.stream(line.split(","))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
        // δθ is constant below row 12, and half of that on it.
        double[][] slope = gradient.rows("gradient.npy");
        double along = IntStream.range(12, 25)
                .mapToDouble(
                        row -> (row == 12 ? 0.5 : 1) * Arrays.stream(slope[row]).sum() * (1 / 324.0 - 1 / 225.0))
                .sum();
        assertThat(along).isCloseTo((curve.get(2)[1] - curve.get(0)[1]) / 2e-4, withinPercentage(1e-4));
        assertThat(gradient.number("misfit")).isCloseTo(curve.get(1)[1], withinPercentage(1e-8));
    }

    @Test
    void twoDirectionsAreBothRecovered() {
        mortl.grid("left.npy", 3, 2, (column, row) -> column == 0 ? 5e-4 : 0);
        mortl.grid("right.npy", 3, 2, (column, row) -> column == 2 ? 5e-4 : 0);
        CommandFixture.Run run = mortl.run(
                "line-search",
                "direction.files=['left.npy', 'right.npy']",
                "observed.alpha=[0.3, 0.7]",
                "search.range=[[0, 1], [0, 1]]");
        List<?> alpha = (List<?>) run.summary().get("alpha");
        assertThat((Double) alpha.get(0)).isCloseTo(0.3, withinPercentage(1));
        assertThat((Double) alpha.get(1)).isCloseTo(0.7, withinPercentage(1));
        assertThat(run.text("misfit.csv"))
                .startsWith("alpha_1,alpha_2,misfit\n")
                .hasLineCount(1 + 15 * 15);
        assertThat(run.text("report.html").contains("Misfit over the range")).isEqualTo(Page.canDraw());
    }

    @Test
    void aSavedModelNeedsNoOtherFile() throws IOException {
        mortl.grid("bump.npy", 3, 3, (column, row) -> column == 1 && row == 1 ? 0.01 : 0);
        double[][] full = mortl.run("solve", "--alpha", "0.4", "initial.value_file=bump.npy")
                .traces();
        Path rom = mortl.run("build", "--bases", "initial.value_file=bump.npy")
                .succeeded()
                .results()
                .resolve("model.rom");
        Files.delete(mortl.file("small.toml"));
        Files.delete(mortl.file("bump.npy"));
        CommandFixture.Run run = mortl.runOn("evaluate", rom, "--alpha", "0.4", "--fields", "50");
        assertThat(CommandFixture.error(run.traces(), full)).isLessThan(1e-3);
        assertThat(run.results().resolve("fields/000004.vtr")).isNotEmptyFile();
        mortl.runOn("evaluate", rom, "--alpha", "1.5").refused("1.5", "[0, 1]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"mor-t", "interpolation"})
    void aModelSavedInVersionOneStillAgreesWithItsCase(String method) throws IOException {
        Path rom = CommandFixture.stored("v1/" + method + ".rom");
        double[][] full = mortl.run("solve", "--alpha", "0.4").traces();
        assertThat(CommandFixture.error(
                        mortl.runOn("evaluate", rom, "--alpha", "0.4").traces(), full))
                .isLessThan(1e-2);
        mortl.runOn("evaluate", rom, "--fields", "10").refused("--bases");
        Path cut = Files.write(mortl.file("cut.rom"), Arrays.copyOf(Files.readAllBytes(rom), 2000));
        mortl.runOn("evaluate", cut).refused("cut.rom");
        mortl.runOn("evaluate", mortl.file("small.toml")).refused("small.toml");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "certified | v2/rod.toml | --at=k=2,g=0.3 | time.steps=10 | time.step_s=0.05",
                "estimated | v2/rod.toml | --at=k=2,g=0.3 | time.integrator=harmonic | frequency.values_hz=[0.1,1]",
                "sampled | v2/layers.toml | --at=k=2,g=0.3 | time.steps=90 | time.step_s=0.03",
                "mor-t | v1/small.toml | --alpha=0.4 | time.steps=100 | time.step_s=0.02"
            })
    void aModelSavedInVersionTwoStillAgreesWithItsCase(
            String model, String file, String place, String key, String other) {
        Study study =
                Study.of(Case.read(CommandFixture.stored(file)).override(key).override(other));
        SavedModel saved = SavedModel.read(CommandFixture.stored("v2/" + model + ".rom"));
        Map<String, Double> point = Map.of("k", 2.0, "g", 0.3);
        Solution reduced = place.contains("--at") ? saved.parametric().evaluate(point) : saved.evaluate(0.4);
        Solution full = place.contains("--at") ? study.solveAt(point) : study.solve(0.4);
        assertThat(CommandFixture.error(
                        reduced.traces().get(0).values(), full.traces().get(0).values()))
                .isLessThan(reduced.errorBound().orElse(5e-3));
        mortl.runOn("evaluate", CommandFixture.stored("v2/" + model + ".rom"), place)
                .succeeded();
    }

    @ParameterizedTest
    @ValueSource(strings = {"heat-steady", "heat-transient"})
    void anotherEquationNeedsNothingOfTheWave(String example) {
        CommandFixture.Run run = mortl.runOn(
                "line-search",
                CommandFixture.root().resolve("examples/" + example + ".toml"),
                "mesh.elements=[12, 12]");
        assertThat(run.number("misfit")).isLessThan(0.1 * run.number("misfit_start"));
        assertThat(run.text("report.html")).doesNotContain("velocity");
    }

    @Test
    void resultsDoNotDependOnTheThreads() {
        String[] noisy = {TWO_SHOTS, "observed.noise=0.05", "--threads", "1"};
        String serial = mortl.run("line-search", noisy).text("misfit.csv");
        noisy[3] = "3";
        assertThat(mortl.run("line-search", noisy).text("misfit.csv")).isEqualTo(serial);
    }

    @Test
    void oneShotCutIntoBandsHasTheSameGradientToTheLastBit() {
        String[] banded = {"mesh.elements=[60, 40]", "time.step_s=0.004", "time.steps=700", "--threads", "1"};
        double[][] serial = mortl.run("gradient", banded).rows("gradient.npy");
        banded[4] = "5";
        assertThat(mortl.run("gradient", banded).rows("gradient.npy")).isDeepEqualTo(serial);
    }

    @Test
    void benchTimesTheSearchOnlyIfTheCaseHasOne() {
        assertThat(mortl.run("bench", "--runs", "1", "observed={}").summary())
                .containsKeys("solve_seconds", "ns_per_node_step")
                .doesNotContainKeys("line_search_seconds", "gradient_seconds");
        assertThat(mortl.run("bench", "--runs", "1").summary())
                .containsKeys("line_search_seconds", "line_search_in_solves", "evaluate_seconds", "basis_size")
                .containsKeys("gradient_seconds", "gradient_in_solves");
    }

    @ParameterizedTest
    @ValueSource(strings = {"homogeneous", "two_layer"})
    void tracesAgreeWithSpecfem2d(String name) throws IOException {
        Path shared = CommandFixture.root().resolveSibling("shared");
        Path table = shared.resolve("data/specfem2d/" + name + ".csv");
        Assumptions.assumeTrue(Files.exists(table));
        double[][] ours = mortl.runOn("solve", shared.resolve("cases/specfem_" + name + ".toml"))
                .traces();
        List<String[]> rows = Files.readAllLines(table).stream()
                .skip(1)
                .map(line -> line.split(","))
                .toList();
        assertThat(ours).hasDimensions(7, rows.size());
        for (int receiver = 0; receiver < ours.length; receiver++) {
            int column = receiver + 1;
            double[] theirs = rows.stream()
                    .mapToDouble(row -> Double.parseDouble(row[column]))
                    .toArray();
            assertThat(CommandFixture.error(new double[][] {ours[receiver]}, new double[][] {theirs}))
                    .isLessThan(2e-3);
        }
    }
}
