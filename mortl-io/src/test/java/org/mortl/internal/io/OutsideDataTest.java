package org.mortl.internal.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mortl.internal.io.data.GridData;
import org.mortl.internal.io.data.GridShape;

/** Files that other programs wrote, which are kept beside the repository; these tests are skipped without them. */
@Tag("thorough")
class OutsideDataTest extends FileTestBase {
    private static final Path DATA = Path.of(System.getProperty("mortl.root", "."), "../shared/data");

    @BeforeEach
    void requireData() {
        assumeTrue(Files.isDirectory(DATA));
    }

    @Test
    void everySeismicSampleReadsAsSegyioAndObspyReadIt() throws IOException {
        ObjectMapper json = new ObjectMapper();
        JsonNode all = json.readTree(DATA.resolve("segy/expected.json").toFile());
        assertThat(all).isNotEmpty();
        for (Map.Entry<String, JsonNode> sample : all.properties()) {
            Path file = DATA.resolve("segy").resolve(sample.getKey());
            for (Path copy : List.of(file, scratch.file("nameless", Files.readAllBytes(file)))) {
                JsonNode found =
                        json.readTree(json.writeValueAsString(Inspector.inspect(copy, Optional.empty(), scratch)));
                for (String key : List.of(
                        "traces", "samples", "dt_us", "format", "byte_order", "min", "max", "first_trace_head")) {
                    assertThat(found.get(key))
                            .as("%s of %s", key, file)
                            .isEqualTo(sample.getValue().get(key));
                }
                double sum = sample.getValue().get("sum").asDouble();
                assertThat(found.get("sum").asDouble()).isCloseTo(sum, withinPercentage(1e-9));
                assertThat(TraceFiles.read(copy, scratch).values().length)
                        .isEqualTo(found.get("traces").asInt());
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "marmousi_vp,1601,401,1.028,4.7",
        "marmousi2_vp,500,174,1500,4767",
        "marmousi2_vp_smooth,500,174,1500,4153",
        "overthrust_vp,800,186,2360,6000",
        "overthrust_vp_smooth,800,186,2360,6000"
    })
    void modelsHaveTheirRangeAndAreFasterAtDepth(String name, int nx, int nz, double least, double most) {
        GridData grid =
                GridFiles.read(DATA.resolve("models/" + name + ".bin"), Optional.of(new GridShape(nx, nz)), scratch);
        DoubleSummaryStatistics range = Arrays.stream(grid.values()).summaryStatistics();
        assertThat(range.getMin()).isCloseTo(least, withinPercentage(0.05));
        assertThat(range.getMax()).isCloseTo(most, withinPercentage(0.05));
        assertThat(Arrays.stream(grid.values(), 0, nx).max().orElseThrow()).isLessThan(range.getAverage());
        assertThat(scratch.warnings).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"homogeneous.csv", "two_layer.csv"})
    void specfemTracesHaveTheirTimes(String name) {
        assertThat(Inspector.inspect(DATA.resolve("specfem2d").resolve(name), Optional.empty(), scratch))
                .containsAllEntriesOf(Map.of("traces", 7L, "samples", 1500, "dt_us", 1000L));
    }
}
