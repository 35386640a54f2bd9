package org.mortl.internal.io.gmsh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.mortl.api.Monitor;
import org.mortl.internal.io.Inspector;

class GmshFormatTest {
    private static final Path MESHES = Path.of("../../shared/data/meshes");

    @Test
    void inspectAgreesWithGmshOnFilesFromOtherProjects() throws IOException {
        assumeTrue(Files.isDirectory(MESHES));
        ObjectMapper json = new ObjectMapper();
        JsonNode files = json.readTree(MESHES.resolve("expected.json").toFile()).get("files");
        assertThat(files).hasSize(18);
        for (Map.Entry<String, JsonNode> file : files.properties()) {
            JsonNode facts = json.valueToTree(
                    Inspector.inspect(MESHES.resolve(file.getKey()), Optional.empty(), Monitor.SILENT));
            JsonNode expected = file.getValue();
            assertThat(facts.get("dimension")).as(file.getKey()).isEqualTo(expected.get("dimension"));
            assertThat(facts.get("nodes")).as(file.getKey()).isEqualTo(expected.get("nodes"));
            assertThat(facts.get("groups")).as(file.getKey()).isEqualTo(expected.get("physical_groups"));
            assertThat(facts.get("measure").asDouble())
                    .as(file.getKey())
                    .isCloseTo(expected.get("measure").asDouble(), withinPercentage(1e-8));
            String kinds = expected.get("dimension").asInt() == 3 ? "Tetrahedron.*" : "(Triangle|Quadrilateral).*";
            assertThat(facts.get("cells").asInt())
                    .isEqualTo(expected.get("elements").properties().stream()
                            .filter(kind -> kind.getKey().matches(kinds))
                            .mapToInt(kind -> kind.getValue().asInt())
                            .sum());
        }
    }
}
