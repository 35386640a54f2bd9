package org.mortl.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.primitives.Ints;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mortl.api.InputException;
import org.mortl.api.Monitor;
import org.mortl.api.Traces;
import org.mortl.internal.io.TraceFiles;
import org.mortl.internal.io.data.TraceData;
import org.mortl.internal.io.numpy.Npy;
import org.mortl.internal.linalg.kernels.Vectors;

/** A problem of several quantities and components, through the jobs. */
class ElasticTest {
    private static final String SOFT = "{top_m=0, vp_m_s=2000, vs_m_s=1100, density_kg_m3=1800}";
    private static final String TRUTH =
            "layers=[" + SOFT + ", {top_m=50, vp_m_s=2300, vs_m_s=1250, density_kg_m3=1800}]";
    private static final Case CASE = Case.named("elastic")
            .override("problem.kind=elastic2d")
            .override("domain={size_m=[250,100], boundary={top='neumann', bottom='absorbing', left='absorbing',"
                    + " right='absorbing'}}")
            .override("mesh={elements=[5,2], degree=4}")
            .override("time={step_s=0.0016, steps=200}")
            .override("model={vp_m_s=2000, vs_m_s=1100, density_kg_m3=1800}")
            .override("source={position_m=[90,10], frequency_hz=8, force_n_m=[0.3,1]}")
            .override("receivers={from_m=[20,0], to_m=[230,60], count=4}")
            .override("observed.model={" + TRUTH + "}");

    @TempDir
    Path folder;

    @Test
    void lambsProblemMeetsItsExactAnswer() {
        Path shared = Path.of(System.getProperty("mortl.root")).resolveSibling("shared");
        assumeTrue(Files.isDirectory(shared));
        double[][] exact = TraceFiles.read(shared.resolve("data/elastic/lamb.csv"), Monitor.SILENT)
                .values();

        double[][] found = Study.of(Case.read(shared.resolve("cases/lamb.toml")))
                .solve()
                .traces()
                .get(0)
                .values();

        for (int row = 0; row < found.length; row++) {
            assertThat(Math.sqrt(Vectors.squaredDistance(found[row], exact[row])) / Vectors.norm(exact[row]))
                    .isLessThan(1e-2);
        }
    }

    /** The direction of each field is read from a stack of grids, and the model jumps. */
    @ParameterizedTest
    @CsvSource({"0,1e9,absorbing", "1,1e9,absorbing", "2,1e3,absorbing", "0,1e9,open", "1,1e9,open", "2,1e3,open"})
    void theGradientPassesItsTaylorTestInEachField(int field, double size, String side) {
        double[] change = new Random(field).doubles(9 * 21, -size, size).toArray();
        double[] stack = new double[3 * change.length];
        System.arraycopy(change, 0, stack, field * change.length, change.length);
        Npy.write(folder.resolve("change.npy"), stack, 3, 9, 21);
        Study study = Study.of(CASE.override("domain.boundary.left=" + side)
                .override("domain.boundary.bottom=" + side)
                .override("model.layers=[" + SOFT + ", {top_m=50, vp_m_s=2200, vs_m_s=1150, density_kg_m3=2000}]")
                .with("direction", Map.of("file", folder.resolve("change.npy"), "at_nodes", true)));
        Gradient gradient = study.gradient();
        double slope = Vectors.dot(gradient.fields().get(field).values(), change);
        DoubleUnaryOperator remainder = alpha -> misfit(study, alpha) - gradient.misfit() - alpha * slope;

        assertThat(remainder.applyAsDouble(1e-3) / remainder.applyAsDouble(1e-4))
                .isCloseTo(100, withinPercentage(1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"absorbing", "open"})
    void aReducedSearchFindsTheLayer(String side) {
        LineSearch search = Study.of(CASE.override("domain.boundary.right=" + side)
                        .override("direction.towards={" + TRUTH + "}")
                        .override("search.range=[0,1.3]")
                        .override("reduction.reducer=qr"))
                .lineSearch();

        assertThat(search.alpha()[0]).isCloseTo(1, withinPercentage(0.5));
        assertThat(search.checkedError()).isLessThan(1e-3);
        assertThat(search.basisSize()).isPositive();
        assertThat(search.quantities())
                .hasEntrySatisfying("vs", vs -> assertThat(vs.at(3, 8)).isCloseTo(1250, withinPercentage(0.1)));
    }

    @Test
    void anInversionMovesBothSpeedsWithinTheirBoundsAndItsModelCanBeReadBack() {
        Inversion inversion = Study.of(
                        CASE.override("inversion={iterations=5, vp_bounds_m_s=[1990,2100], vs_bounds_m_s=[1000,1200]}"))
                .invert(folder);
        inversion.save(folder);

        assertThat(inversion.misfit()).isLessThan(0.2 * inversion.misfitStart());
        assertThat(inversion.quantities().values().stream().map(grid -> Math.round(Vectors.largest(grid.values()))))
                .containsExactly(2100L, 1200L, 1800L);
        Case again = CASE.with(
                "model",
                Map.of(
                        "vp_file",
                        folder.resolve("vp.npy"),
                        "vs_file",
                        folder.resolve("vs.npy"),
                        "density_kg_m3",
                        1800,
                        "at_nodes",
                        true));
        assertThat(Study.of(again).gradient().misfit()).isCloseTo(inversion.misfit(), withinPercentage(1e-6));
    }

    @Test
    void componentsComeBackFromSegyInAnyOrderAndWithGaps() {
        Path file = folder.resolve("records.sgy");
        Study.of(CASE).solve().saveTraces(file);
        TraceData written = TraceFiles.read(file, Monitor.SILENT);
        assertThat(written.headers().stream().map(header -> header.component().code()))
                .startsWith(14, 12, 14, 12);
        // All vertical traces come first. The second receiver is lost, and so is the last one's in-line trace.
        int[] order = {1, 5, 7, 0, 4};
        TraceFiles.write(
                file,
                new TraceData(
                        Arrays.stream(order).mapToObj(k -> written.values()[k]).toArray(double[][]::new),
                        written.step(),
                        Arrays.stream(order).mapToObj(written.headers()::get).toList()),
                Monitor.SILENT);
        Case records = CASE.with("observed", Map.of("file", file));

        double[][] placed = Study.of(records).observed().get(0).values();
        Study fromHeaders = Study.of(records.without("receivers").without("source.position_m"));

        for (int row = 0; row < placed.length; row++) {
            assertThat(placed[row])
                    .containsExactly(Ints.contains(order, row) ? written.values()[row] : new double[written.samples()]);
        }
        assertThat(fromHeaders.receivers(0)).hasSize(3);
        assertThat(fromHeaders.gradient().misfit()).isLessThan(1e-12 * Vectors.dot(placed[0], placed[0]));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "model.layers=[{top_m=0, vs_m_s=900}, {top_m=33, vs_m_s=1733}, {top_m=34, vs_m_s=900}] | top_m = 33:"
                        + " vp is 2000 m/s, vs is 1733 m/s",
                "model.layers=[{top_m=0, vs_m_s=0}, {top_m=50, vs_m_s=900}] | top_m = 0: the vs is 0; expected a"
                        + " number above 0, since a fluid",
                "model={vp_m_s=2000, vs_m_s=1100} | no density in model",
                "source.force_n_m=[0,0] | not all 0",
                "receivers.components=['z','z'] | receivers.components"
            })
    void whatMakesNoSolidOrNoShotIsRefused(String assignment, String words) {
        assertThatThrownBy(() -> Study.of(CASE.override(assignment)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(words);
    }

    /** 1100 m/s in the bulk is 1018 along the surface, which is 63.6 m at twice 8 Hz. */
    @Test
    void theResolutionIsJudgedByTheRayleighWave() {
        assertThat(Study.of(CASE.override("mesh.elements=[3,2]")).solve().warnings())
                .singleElement()
                .asString()
                .contains("63.6 m");
    }

    private static double misfit(Study study, double alpha) {
        Traces computed = study.solve(alpha).traces().get(0);
        double[][] observed = study.observed().get(0).values();
        return IntStream.range(0, observed.length)
                        .mapToDouble(row -> Vectors.squaredDistance(computed.values()[row], observed[row]))
                        .sum()
                * computed.time().step()
                / 2;
    }
}
