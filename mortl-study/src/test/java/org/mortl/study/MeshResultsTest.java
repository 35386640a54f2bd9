package org.mortl.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assumptions.assumeThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mortl.internal.linalg.kernels.Vectors;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class MeshResultsTest {
    /** All of it moves as its boundary does, if it has no inertia to speak of. */
    private static final Case SHEARED = Toml.of("""
        problem.kind = elasticity
        parameters = [{name = "a", range = [0, 4]}]
        mesh = {kind = "fem", degree = 2, elements = [2, 2]}
        domain.size_m = [1, 1]
        time.integrator = steady
        material = {young_pa = 1, poisson = 0.25, density_kg_m3 = 1e-14}
        boundary.all = {displacement_m = ["a * y", "x"]}\
        """);

    @TempDir
    Path folder;

    @Test
    void aSteadyFieldIsWrittenWithItsFixedData() throws Exception {
        Study.of(SHEARED).solveAt(Map.of("a", 3.0)).save(folder);
        assertSheared(folder.resolve("field.vtu"), "u", 3, 1);
        assertThat(Files.readString(folder.resolve("report.html")))
                .contains("alt=\"Mesh and groups", "alt=\"ux", "4 elements");
    }

    @Test
    void aSeriesFollowsTheSignalOrTheFrequencies() throws Exception {
        Case moving = SHEARED.override("time = {integrator = \"newmark\", step_s = 0.25, steps = 4}")
                .with("input.signal", "t^2");
        Study.of(moving).solveAt(Map.of("a", 3.0)).saveFields(folder.resolve("time.pvd"), 2);
        assertSheared(folder.resolve("time/000001.vtu"), "u", 0.75, 0.25);
        Toml.solve(SHEARED.with("time.integrator", "harmonic").override("frequency.values_hz = [0.1, 0.2, 0.3]"))
                .saveFields(folder.resolve("hz.pvd"), 2);
        assertThat(Files.readString(folder.resolve("hz.pvd"))).contains("timestep=\"0.3\" file=\"hz/000001.vtu");
        assertSheared(folder.resolve("hz/000001.vtu"), "u_real", 2, 1);
        assertSheared(folder.resolve("hz/000001.vtu"), "u_imag", 0, 0);
    }

    /** All the chip's power leaves through the air: h ∫ u = P. */
    @Test
    void theHeatSinkLosesWhatItsChipGives() {
        Case sink = Case.read(Toml.root().resolve("examples/heat-sink.toml"))
                .with("mesh.degree", 1)
                .override("outputs = [{integral = \"air\"}]");
        assertThat(50 * Toml.values(sink)[0]).isCloseTo(10, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"fem_annulus", "fem_beams", "fem_regions"})
    void outsideCasesGiveTheNumbersOfScikitFem(String name) throws IOException {
        Path shared = Toml.root().resolveSibling("shared");
        assumeThat(shared.resolve("data/fem")).isDirectory();
        String rows = Files.readString(shared.resolve("data/fem/expected.json"))
                .replaceAll("(?s).*\"" + name + "\": \\[\\[(.*?)]].*", "$1");
        double[] expected = Pattern.compile("[\\[\\], ]+")
                .splitAsStream(rows)
                .mapToDouble(Double::parseDouble)
                .toArray();
        assertThat(Toml.values(Case.read(shared.resolve("cases/" + name + ".toml"))))
                .containsExactly(expected, within(1e-10 * Vectors.largest(expected)));
    }

    private static void assertSheared(Path file, String name, double across, double down) throws Exception {
        double[] points = array(file, "Points");
        double[] expected = IntStream.range(0, points.length)
                .mapToDouble(k -> k % 3 == 0 ? across * points[k + 1] : k % 3 == 1 ? down * points[k - 1] : 0)
                .toArray();
        assertThat(array(file, name)).hasSize(3 * 25).containsExactly(expected, within(1e-10));
    }

    private static double[] array(Path file, String name) throws Exception {
        NodeList arrays = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(file.toFile())
                .getElementsByTagName("DataArray");
        Element array = IntStream.range(0, arrays.getLength())
                .mapToObj(k -> (Element) arrays.item(k))
                .filter(one -> one.getAttribute("Name").equals(name))
                .findFirst()
                .orElseThrow();
        ByteBuffer bytes = ByteBuffer.wrap(Base64.getDecoder().decode(array.getTextContent()))
                .order(ByteOrder.LITTLE_ENDIAN);
        double[] values = new double[(int) bytes.getLong() / Double.BYTES];
        bytes.asDoubleBuffer().get(values);
        return values;
    }
}
