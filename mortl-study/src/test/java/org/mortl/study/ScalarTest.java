package org.mortl.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mortl.api.InputException;
import org.mortl.internal.linalg.kernels.Vectors;

class ScalarTest {
    /** Two lines that meet at x = 1 and are also one group, and a third apart from them, in no group. */
    private static final String RODS = """
        $MeshFormat
        2.2 0 8
        $EndMeshFormat
        $PhysicalNames
        4
        0 1 "Cold end"
        1 2 "soft"
        1 3 "hard.1"
        1 4 "both"
        $EndPhysicalNames
        $Nodes
        5
        1 0 0 0
        2 1 0 0
        3 2 0 0
        4 5 0 0
        5 6 0 0
        $EndNodes
        $Elements
        8
        1 15 2 1 1 1
        2 15 2 7 1 3
        3 15 2 8 1 5
        4 1 2 2 1 1 2
        5 1 2 3 1 3 2
        6 1 2 4 1 1 2
        7 1 2 4 1 3 2
        8 1 2 0 1 4 5
        $EndElements
        """;

    private static final Case LINE = Toml.of("""
        problem.kind = scalar
        mesh = {kind = "fem", degree = 2, elements = [16]}
        domain.size_m = [1]
        time.integrator = steady
        coefficients.k = 1
        outputs = [{point = [1]}]\
        """);

    @TempDir
    Path folder;

    /** u = eˣ sin y, with every coefficient and each kind of condition a formula in the position. */
    @ParameterizedTest
    @CsvSource({"fem, 1", "fem, 2", "sem, 2"})
    void aManufacturedSolutionConvergesAtOneMoreThanTheDegree(String kind, int degree) {
        List<double[]> points = new Random(2)
                .doubles(60)
                .mapToObj(x -> new double[] {x, 97 * x % 1})
                .toList();
        Case given = Toml.of("""
                problem.kind = scalar
                domain.size_m = [1, 1]
                time.integrator = steady
                coefficients = {k = "exp(x)", b = ["cos(y)", 0], c = "x * z"}
            coefficients.f = "exp(x) * sin(y) * (cos(y) + x * y - exp(x))"
                boundary.all = {value = "exp(x) * sin(y)"}
                boundary.right = {transfer = "1 + y", flux = "exp(x) * sin(y) * (exp(x) + 1 + y)"}\
            """)
                .with("mesh", Map.of("kind", kind, "degree", degree))
                .with("receivers.positions_m", points);
        double[] exact = points.stream()
                .mapToDouble(x -> Math.exp(x[0]) * Math.sin(x[1]))
                .toArray();
        double[] errors = IntStream.of(4, 16)
                .mapToDouble(n -> Math.sqrt(
                        Vectors.squaredDistance(Toml.values(given.with("mesh.elements", List.of(n, n))), exact)))
                .toArray();
        assertThat(Math.log(errors[0] / errors[1]) / Math.log(4)).isCloseTo(degree + 1, within(0.2));
    }

    @Test
    void regionsInSeriesAddTheirResistances() throws IOException {
        Case rods = rods().override("parameters = [{name = \"a\", range = [1, 9], value = 4}]")
                .override("coefficients.k = {both = 7, soft = 1, \"hard.1\" = \"a\", default = 1}")
                .override(
                        "outputs = [{mean = 7}, {mean = \"HARD.1\"}, {integral = \"domain\"}, {mean = \"Cold end\"}]");
        assertThat(Toml.values(rods)).containsExactly(new double[] {5.5, 5.25, 4 + 5.25 - 1, 3}, within(1e-12));
        assertThat(Toml.solve(rods).warnings()).anyMatch(warning -> warning.contains("overlap"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        coefficients.k = {steel = 1}            | has no region "steel"; expected one of "soft" (tag 2), "hard.1"
        coefficients.k = {soft = 1}             | has no value for the region hard.1, both
        coefficients.k = {both = 1}             | the cells that lie in no region, as at 5
        coefficients.k = "x - 1"                | coefficients.k is -1 at 0
        coefficients.k = 0                      | k, b and c are all 0
        coefficients.f = "1 / (x - 2)"          | coefficients.f is Infinity at 2
        coefficients.b = [1, 2]                 | expected a list of 1 value
        boundary.8 = {flux = 1}                 | nothing holds one of the mesh's 2 separate bodies, that at 5
        boundary.hot = {value = 1}              | has no boundary group "hot"; expected one of "Cold end"
        boundary.7 = {value = 1, transfer = 1}  | expected {value = …} or {flux = …, transfer = …}
        outputs = [{point = [3]}]               | entry 1 of outputs: the point [3.0] lies outside
        outputs = [{mean = "core"}]             | the regions are soft, hard.1, both
        outputs = [{mean = 7, point = [1]}]     | expected a table with one of
        """)
    void aFaultIsNamed(String assignment, String message) throws IOException {
        Case faulty = rods().override(assignment);
        assertThatThrownBy(() -> Study.of(faulty))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aValueMustDoOverTheWholeRange() {
        Case given =
                LINE.override("parameters = [{name = \"a\", range = [-1, 9]}]").with("coefficients.k", "a");
        assertThatThrownBy(() -> Study.of(given)).hasMessageContaining("coefficients.k is -1, with a = -1");
    }

    /** u = cos(κ (1 − x)) / cos κ, with κ² = ω² m − i ω d. */
    @Test
    void aShakenStringHasItsComplexResponse() {
        Complex exact =
                new Complex(Math.PI * Math.PI, -0.5 * Math.PI).sqrt().cos().reciprocal();
        assertThat(Toml.values(LINE.with("time.integrator", "harmonic")
                        .with("frequency.values_hz", 0.5)
                        .with("coefficients.m", 1)
                        .with("coefficients.d", 0.5)
                        .with("boundary.left.value", 1)))
                .containsExactly(new double[] {exact.getReal(), exact.getImaginary()}, within(1e-5));
    }

    @Test
    void anInitialModeDecaysAtItsRate() {
        double[] trace = Toml.values(inTime().with("boundary.left.value", 0).with("initial.value", "sin(pi * x / 2)"));
        assertThat(trace[50]).isCloseTo(Math.exp(-Math.PI * Math.PI / 8), within(1e-4));
    }

    /** The heat in an insulated rod is the integral of all that it is given. */
    @Test
    void theSignalDrivesTheSourceAndWithoutOneTheBoundary() {
        Case rod = inTime().with("input.signal", "t")
                .with("boundary.left.flux", 1)
                .override("outputs = [{integral = \"domain\"}]");
        assertThat(Toml.values(rod)[50]).isCloseTo(0.125, within(1e-12));
        assertThat(Toml.values(rod.with("coefficients.f", 1))[50]).isCloseTo(0.125 + 0.5, within(1e-12));
        assertThat(Toml.values(rod.with("boundary.left.signal", "4 * t"))[50]).isCloseTo(0.5, within(1e-12));
    }

    @Test
    void fixedDataMayMixPositionAndParameters() {
        Case square = LINE.override("domain.size_m = [1, 1]")
                .override("mesh.elements = [3, 3]")
                .override("outputs = [{point = [0.4, 0.9]}, {mean = \"right\"}]");
        assertThat(Toml.values(square.override("parameters = [{name = \"a\", range = [1, 2]}]")
                        .with("boundary.all.value", "sin(a * x + y)")))
                .containsExactly(Toml.values(square.with("boundary.all.value", "sin(1.5 * x + y)")), within(1e-13));
    }

    @Test
    void aNodeInTwoFixedGroupsTakesTheLaterValue() {
        Case square = LINE.override("domain.size_m = [1, 1]")
                .override("mesh.elements = [2, 2]")
                .override("outputs = [{point = [0, 0]}]");
        assertThat(Toml.values(square.override("boundary = {top = {value = 1}, left = {value = 2}}")))
                .containsExactly(2);
        assertThat(Toml.values(square.override("boundary = {left = {value = 2}, top = {value = 1}}")))
                .containsExactly(1);
    }

    private static Case inTime() {
        return LINE.override("time = {integrator = \"crank-nicolson\", step_s = 0.01, steps = 50}")
                .with("coefficients.d", 1);
    }

    private Case rods() throws IOException {
        return LINE.without("domain")
                .without("mesh.elements")
                .with("mesh.file", Files.writeString(folder.resolve("rods.msh"), RODS))
                .override("boundary = {\"Cold end\" = {value = 3}, 7 = {flux = 2}, 8 = {value = -1}}");
    }
}
