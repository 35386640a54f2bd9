package org.mortl.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mortl.api.Monitor;
import org.mortl.internal.io.TraceFiles;
import org.mortl.internal.io.data.Geometry;
import org.mortl.internal.io.data.TraceData;
import org.mortl.internal.io.data.TraceHeader;
import org.mortl.internal.io.numpy.Npy;
import org.mortl.internal.study.output.Json;

class DataFilesTest extends CommandTestBase {
    private static final String TWO_SHOTS = "source.positions_m=[[25, 5], [40, 8]]";

    @Test
    void oneModelInEveryFormatAndSpellingGivesTheSameTraces() throws IOException {
        String npy = mortl.grid("c.npy", 4, 3, (column, row) -> 15 + row + column / 4)
                .toString();
        double[][] expected = mortl.run("solve", "model.file=c.npy").traces();
        for (String name : List.of("c.sgy", "c.su", "c.csv", "c.bin")) {
            mortl.raw("convert", npy, mortl.file(name).toString(), "--grid").succeeded();
            String extra = name.endsWith("bin") ? "model.shape=[4, 3]" : "model.spacing_m=20";
            assertThat(mortl.run("solve", "model.file=" + name, extra).traces())
                    .as(name)
                    .isDeepEqualTo(expected);
        }
        mortl.write(
                "km.txt",
                "\uFEFFVelocity\r\n\r\n0,015;0,01525;0,0155;0,01575\r\n"
                        + "0,016;0,01625;0,0165;0,01675\r\n0,017;0,01725;0,0175;0,01775\r\n");
        String shouting = CommandFixture.smallCase()
                .replace("velocity_m_s = 15.0", "File = 'km.txt'\nUNITS = 'KM/S'")
                .replace("steps = 200", "Steps = 2e2")
                .replace("\"neumann\"", "\"Neumann\"")
                .replace("\n", "\r\n");
        Path wide = Files.writeString(mortl.file("wide.toml"), shouting, StandardCharsets.UTF_16);
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr-TR"));
        try {
            assertThat(CommandFixture.error(mortl.runOn("solve", wide).traces(), expected))
                    .isLessThan(1e-12);
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void anUpdatedModelGoesBackInNodeForNode() {
        CommandFixture.Run search = mortl.run("line-search");
        double[][] stepped =
                mortl.run("solve", "--alpha", "" + search.number("alpha")).traces();
        String file = "model.file='" + search.results().resolve("model.npy") + "'";
        assertThat(CommandFixture.error(
                        mortl.run("solve", file, "model.at_nodes=true").traces(), stepped))
                .isLessThan(1e-12);
    }

    @ParameterizedTest
    @CsvSource({"20, 20", "20, 13", "23.333333333333333, 10", "0, 0", "60, 40"})
    void aPointOnAnEdgeOrACornerCountsOnce(double x, double z) {
        String near = "[" + (x + (x > 0 ? -1e-9 : 1e-9)) + ", " + (z + (z > 0 ? -1e-9 : 1e-9)) + "]";
        String on = "[" + x + ", " + z + "]";
        assertThat(CommandFixture.error(
                        mortl.run("solve", "source.position_m=" + on, "receivers.positions_m=[" + on + "]")
                                .traces(),
                        mortl.run("solve", "source.position_m=" + near, "receivers.positions_m=[" + near + "]")
                                .traces()))
                .isLessThan(1e-7);
    }

    @ParameterizedTest
    @ValueSource(strings = {"sgy", "su"})
    void positionsComeFromTheHeaders(String format) {
        CommandFixture.Run recorded = mortl.run("solve", "--alpha", "0.6", TWO_SHOTS, "--traces", format);
        Path file = recorded.succeeded().results().resolve("traces." + format);
        CommandFixture.Run run =
                mortl.run("gradient", "observed.file='" + file + "'", "source={frequency_hz=0.8}", "receivers={}");
        assertThat(CommandFixture.error(
                        run.rows("gradient.npy"),
                        mortl.run("gradient", TWO_SHOTS).rows("gradient.npy")))
                .isLessThan(1e-5);
        assertThat(run.warnings()).isEqualTo("[]");
        assertThat(Json.read(mortl.raw("inspect", file.toString()).out()))
                .containsEntry("traces", 12)
                .containsEntry("samples", 201);
        mortl.run("gradient", "observed.file='" + file + "'", TWO_SHOTS, "time.steps=300")
                .refused("ends at 4 s", "at most 200");
    }

    @Test
    void aDelayedCoarseRecordWithDeadTracesAndUnequalShotsStillGivesTheStep() {
        double[][] fine = mortl.run("solve", "--alpha", "0.6", TWO_SHOTS, "time.steps=260")
                .traces();
        List<TraceHeader> headers = new ArrayList<>();
        double[][] coarse = new double[11][];
        for (int trace = 0; trace < coarse.length; trace++) {
            double[] whole = fine[trace];
            boolean dead = trace == 2;
            coarse[trace] = IntStream.range(0, 116)
                    .mapToDouble(k -> dead ? 7 : whole[30 + 2 * k])
                    .toArray();
            Geometry place = new Geometry(trace < 6 ? 25 : 40, trace < 6 ? 5 : 8, 5 + 10 * (trace % 6), 25);
            headers.add(new TraceHeader(1 + trace / 6, 0.6, dead, Optional.of(place)));
        }
        TraceFiles.write(
                mortl.file("field.sgy"), new TraceData(coarse, OptionalDouble.of(0.04), headers), Monitor.SILENT);
        String[] keys = {"observed.file=field.sgy", "source={frequency_hz=0.8}", "receivers={}"};
        CommandFixture.Run run = mortl.run("line-search", keys);
        assertThat(run.number("alpha")).isCloseTo(0.6, withinPercentage(0.5));
        assertThat(run.number("misfit")).isLessThan(1e-3 * run.number("misfit_start"));
        assertThat(run.warnings()).contains("1 dead trace");
        assertThat(mortl.run("solve", keys).traces().length).isEqualTo(10);
    }

    @Test
    void aStepInTheWrongUnitAndAnUnmarkedDeadTraceAreQuestioned() {
        double[][] traces = mortl.run("solve").traces();
        Arrays.fill(traces[2], 0);
        Npy.write(mortl.file("killed.npy"), traces);
        assertThat(mortl.run("gradient", "observed.file=killed.npy", "observed.step_s=20")
                        .warnings())
                .contains("1 trace of zeros", "step is not 20 s");
        mortl.run("gradient", "observed.file=killed.npy", "observed.step_s=2e-5")
                .refused("a longer record. If", "observed.step_s");
    }

    @Test
    void namesStayText() {
        Assumptions.assumeTrue(File.separatorChar == '/');
        mortl.grid("<script>.npy", 5, 7, (column, row) -> 15);
        CommandFixture.Run run = mortl.runOn(
                "solve", mortl.write("=<script>.toml", CommandFixture.smallCase()), "model.file='<script>.npy'");
        assertThat(run.text("report.html"))
                .contains("=&lt;script&gt;", "&lt;script&gt;.npy")
                .doesNotContain("<script");
        assertThat(run.summary()).containsEntry("case_name", "=<script>");
    }

    @Test
    void aCutOrAlteredCaseGivesAResultOrOneCleanError() {
        String whole = CommandFixture.smallCase();
        Random random = new Random(6);
        String letters = "=[]{}\",.-e0x# \n";
        for (int trial = 0; trial < 80; trial++) {
            int at = random.nextInt(whole.length());
            String text = whole.substring(0, at)
                    + (trial % 4 == 0
                            ? ""
                            : letters.charAt(random.nextInt(letters.length())) + whole.substring(at + 1));
            CommandFixture.Run run = mortl.runOn("gradient", mortl.write("altered.toml", text));
            if (run.exit() == 0) {
                assertThat(run.number("misfit")).as(text).isFinite();
            } else {
                run.refused("error");
            }
        }
    }
}
