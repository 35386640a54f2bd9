package org.mortl.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.mortl.api.Setting;
import org.mortl.internal.study.JobTables;
import org.mortl.internal.study.keys.Notation;
import org.mortl.internal.study.plugins.PluginPath;
import org.mortl.internal.study.setup.CheckedKeys;

class DocsTest extends CommandTestBase {
    private static final Pattern KEY_ROW =
            Pattern.compile("(?m)^\\| `([a-z_]+\\.[a-z_0-9.]+|boundary|outputs|parameters)` \\|");

    @Test
    void theReferenceHasARowForEveryKeyAndNoOther() throws IOException {
        Set<String> documented = KEY_ROW.matcher(page("case-files.md"))
                .results()
                .map(row -> row.group(1))
                .collect(Collectors.toSet());
        // The nested model tables are described once, as model.
        Set<String> declared = CheckedKeys.declared(JobTables::of, PluginPath.load(List.of())).stream()
                .map(key -> key.name().replaceFirst("^(direction\\.towards|observed\\.model)\\.", "model."))
                .collect(Collectors.toSet());
        assertThat(documented).containsExactlyInAnyOrderElementsOf(declared);
    }

    @Test
    void theReferenceGivesEveryDefault() throws IOException {
        List<String> rows = page("case-files.md").lines().toList();
        for (Setting<?> key : CheckedKeys.declared(JobTables::of, PluginPath.load(List.of()))) {
            key.fallback()
                    .ifPresent(fallback -> assertThat(rows)
                            .filteredOn(row -> row.startsWith("| `" + key.name() + "` |"))
                            .as(key.name())
                            .anySatisfy(row -> assertThat(row.split("\\|")[2].replace("\"", ""))
                                    .contains(Notation.of(fallback))));
        }
    }

    @Test
    void everyCommandAndOptionIsDescribed() throws IOException {
        List<String> commands = Pattern.compile("(?m)^  ([a-z][a-z-]+)  ")
                .matcher(mortl.raw("--help").out())
                .results()
                .map(line -> line.group(1))
                .toList();
        assertThat(commands).contains("line-search", "plugins");
        String page = page("commands.md");
        for (String command : commands) {
            assertThat(page).contains("`" + command);
            Pattern.compile("--[a-z][a-z0-9-]+")
                    .matcher(mortl.raw(command, "--help").succeeded().out())
                    .results()
                    .forEach(option -> assertThat(page).contains(option.group()));
        }
    }

    @Test
    void theExampleLowersTheMisfitOnACoarseMesh() {
        CommandFixture.Run run = mortl.runOn(
                "line-search",
                CommandFixture.root().resolve("examples/line-search.toml"),
                "mesh.elements=[60, 60]",
                "time.step_s=0.008",
                "time.steps=400");
        assertThat(run.number("misfit")).isLessThan(0.5 * run.number("misfit_start"));
        assertThat(run.summary()).containsEntry("at_range_end", false);
    }

    private static String page(String name) throws IOException {
        return Files.readString(CommandFixture.root().resolve("docs").resolve(name));
    }
}
