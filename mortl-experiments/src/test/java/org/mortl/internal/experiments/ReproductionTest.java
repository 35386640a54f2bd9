package org.mortl.internal.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.base.Splitter;
import com.google.common.base.Strings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mortl.api.InputException;
import org.mortl.api.Monitor;
import org.mortl.internal.experiments.exhibit.Claim;
import org.mortl.internal.report.Page;
import org.mortl.study.Options;

/** Runs every experiment once at the small scale, and reads the findings from the files that a reader gets. */
@Tag("thorough")
class ReproductionTest {
    private static final double TRUE_STEP = 2.12e-3;

    @TempDir
    static Path folder;

    private static List<Claim> claims = List.of();

    @BeforeAll
    static void reproduce() {
        Reproduction all = Reproduction.run(List.of(), Scale.SMALL, Options.defaults(), Monitor.SILENT);
        all.save(folder);
        claims = all.claims();
    }

    @Test
    void podLooksPoorOnlyByTheMeanErrorAndHoldsMoreMemory() throws IOException {
        for (String table : List.of("table1", "table2", "heterogeneous")) {
            assertThat(column(folder, table, "method")).containsExactly("SVD", "QR");
            double[] mean = numbers(table, "field_error_mean");
            double[] global = numbers(table, "field_error_global");
            double[] memory = numbers(table, "peak_memory_mb");
            assertThat(mean[1]).isLessThan(5e-3);
            assertThat(global[0]).isLessThan(2e-5).isLessThan(mean[0] / 10).isLessThan(global[1]);
            assertThat(memory[0]).isGreaterThan(memory[1]);
        }
    }

    @Test
    void higherOrdersCutTheErrorAndGrowTheBasis() throws IOException {
        double[] errors = numbers("table3", "field_error_mean");
        assertThat(errors).hasSize(6);
        assertThat(errors[0]).isGreaterThan(0.1);
        for (int order = 1; order <= 3; order++) {
            assertThat(errors[order]).isLessThan(errors[order - 1] / 2);
        }
        assertThat(numbers("table3", "basis_size")).isSorted().doesNotHaveDuplicates();
    }

    @Test
    void orderZeroMissesTheStepAndOrderThreeFindsItInNoise() throws IOException {
        for (int noise : new int[] {0, 1, 5}) {
            double[] steps = numbers("table4", "alpha_noise_" + noise);
            assertThat(steps[0]).isNotCloseTo(TRUE_STEP, withinPercentage(10)).isLessThan(4.0001e-3);
            for (int order = 3; order <= 5; order++) {
                assertThat(steps[order]).isCloseTo(TRUE_STEP, withinPercentage(1));
            }
        }
    }

    @Test
    void theToleranceIsMetWithFewerVectorsThanTheRecipeMissesItWith() throws IOException {
        assertThat(column(folder, "table5", "method")).hasSize(8).endsWith("recipe", "tolerance", "interpolation");
        double[] errors = numbers("table5", "checked_error");
        double[] sizes = numbers("table5", "basis_size");
        assertThat(errors[3]).isGreaterThan(2e-3);
        assertThat(errors[6]).isLessThan(2e-3);
        assertThat(errors[7]).isLessThan(2e-3);
        assertThat(sizes[6]).isLessThan(sizes[3]);
    }

    @Test
    void aSmallerEpsilonKeepsMoreAndCloserSnapshotsInEveryProduct() throws IOException {
        double[] sizes = numbers("sweep", "basis_size");
        double[] errors = numbers("sweep", "field_error_mean");
        double[] spacings = numbers("sweep", "spacing_periods");
        assertThat(sizes).hasSize(18);
        for (int first = 0; first < sizes.length; first += 6) {
            assertThat(Arrays.copyOfRange(sizes, first, first + 6)).isSorted();
            assertThat(errors[first + 5]).isLessThan(errors[first] / 1000);
            assertThat(spacings[first + 5]).isLessThan(spacings[first]);
        }
        assertThat(errors[3]).isEqualTo(numbers("table2", "field_error_mean")[1]);
    }

    @Test
    void theVerdictsFollowTheNumbers() {
        assertThat(claims)
                .filteredOn(Claim::holds)
                .extracting(Claim::statement)
                .contains("Order 0 misses the step", "L ≥ 3 finds it within 1 %, at every noise level")
                .doesNotContain("QR is at least as accurate as SVD, by the global error");
        assertThat(claims).extracting(Claim::evidence).noneMatch(text -> text.matches(".*(%s|NaN|\\[).*"));
    }

    @Test
    void allSixteenFiguresAreFilesAndOnThePage() throws IOException {
        assumeTrue(Page.canDraw());
        String page = Files.readString(folder.resolve("report.html"));
        List<String> names = files(folder);
        for (int figure = 1; figure <= 16; figure++) {
            String pattern = "figure" + Strings.padStart(String.valueOf(figure), 2, '0') + "-.*\\.png";
            assertThat(names).filteredOn(name -> name.matches(pattern)).hasSize(1);
            assertThat(page.contains("<img alt=\"Figure " + figure + ":"))
                    .as("Figure %s", figure)
                    .isTrue();
        }
    }

    @Test
    void oneTableAloneOnOneThreadGivesTheSameNumbers(@TempDir Path alone) throws IOException {
        Reproduction.run(
                        List.of(Experiment.named("Table2")),
                        Scale.SMALL,
                        Options.defaults().withThreads(1),
                        Monitor.SILENT)
                .save(alone);
        assertThat(files(alone)).filteredOn(name -> name.endsWith(".csv")).containsExactly("table2.csv");
        for (String key : List.of("basis_size", "field_error_mean", "field_error_global", "trace_error")) {
            assertThat(column(alone, "table2", key)).isEqualTo(column(folder, "table2", key));
        }
    }

    @Test
    void anUnknownExperimentListsTheKnownOnes() {
        assertThatThrownBy(() -> Experiment.named("table6"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("table6", "table5", "sweep");
    }

    private static List<String> files(Path place) throws IOException {
        try (Stream<Path> files = Files.list(place)) {
            return files.map(file -> file.getFileName().toString()).toList();
        }
    }

    private static double[] numbers(String table, String key) throws IOException {
        return column(folder, table, key).stream()
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    private static List<String> column(Path place, String table, String key) throws IOException {
        List<List<String>> rows = Files.readAllLines(place.resolve(table + ".csv")).stream()
                .map(Splitter.on(',')::splitToList)
                .toList();
        int index = rows.get(0).indexOf(key);
        return rows.stream().skip(1).map(row -> row.get(index)).toList();
    }
}
