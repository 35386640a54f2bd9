package org.mortl.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.base.Joiner;
import com.google.common.primitives.Doubles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mortl.api.Grid;
import org.mortl.api.InputException;
import org.mortl.api.Traces;
import org.mortl.internal.io.numpy.Npy;
import org.mortl.internal.linalg.kernels.Vectors;

/** Problems with a model table, on mesh files. */
@Tag("thorough")
class WavesOnMeshesTest {
    private static final Path ROOT = Path.of(System.getProperty("mortl.root"));
    private static final Case LENS = Case.read(ROOT.resolve("examples/lens.toml"))
            .with("mesh.degree", 2)
            .override("time={step_s=0.003, steps=260}")
            .with("source.frequency_hz", 3)
            .with("receivers.count", 5);
    private static final Case HEATED = LENS.with("problem.kind", "heat2d")
            .override("domain={boundary={top='dirichlet', default='convective'}, transfer_m_s=1}")
            .override("time={integrator='crank-nicolson', step_s=20, steps=12}")
            .override("model={conductivity_m2_s={lens=100, rock=300}}")
            .override("observed={model={conductivity_m2_s=200}}")
            .override("source={position_m=[350, 200]}")
            .without("direction");

    @Test
    void twoCylindersGiveTheTracesOfAnotherProgram() {
        Path shared = ROOT.resolveSibling("shared");
        assumeTrue(Files.exists(shared.resolve("data/fem/two_cylinders.npy")));
        Case given = Case.read(shared.resolve("cases/two_cylinders.toml"))
                .override("observed.file='../data/fem/two_cylinders.npy'");
        Study study = Study.of(given);
        assertThat(error(values(study.solve().traces()), values(study.observed())))
                .isLessThan(1e-10);
    }

    @ParameterizedTest
    @CsvSource({"1,60", "4,60", "3,4"})
    void aRectangleInAFileHasTheTracesAndTheDescentOfTheBuiltInOne(int degree, double smoothing, @TempDir Path folder)
            throws IOException {
        Case builtIn = LENS.override("mesh={elements=[10, 7], degree=" + degree + "}")
                .override("domain={size_m=[1000, 700], boundary='absorbing'}")
                .override("model={layers=[{top_m=0, velocity_m_s=1500, density_kg_m3=1000}, {top_m=300,"
                        + " velocity_m_s=2000, density_kg_m3=2000}]}")
                .override("observed={model={velocity_m_s=1800}}")
                .override("direction={descent=true, mute_above_m=200, smooth_m=" + smoothing + "}");
        Study box = Study.of(builtIn);
        Study file = Study.of(builtIn.with("mesh.file", rectangle(folder)));
        assertThat(file.solve().warnings())
                .anyMatch(warning -> warning.contains("mesh.elements") && warning.contains("not used"));
        assertThat(error(values(file.solve().traces()), values(box.solve().traces())))
                .isLessThan(1e-11);
        assertThat(sorted(file.directions().get(0)))
                .containsExactly(sorted(box.directions().get(0)), within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"acoustic2d,sem,leapfrog", "acoustic2d,fem,newmark", "heat2d,sem,crank-nicolson", "heat2d,fem,steady"})
    void theGradientLeavesATaylorRemainderOfSecondOrder(String problem, String kind, String integrator) {
        Case given = (problem.equals("heat2d") ? HEATED : LENS.with("time.steps", 200))
                .with("mesh.kind", kind)
                .with("time.integrator", integrator);
        Study study = Study.of(given);
        Gradient gradient = study.gradient();
        Grid theta = study.theta();
        double[] change = new SplittableRandom(2).doubles(theta.values().length).toArray();
        Arrays.setAll(change, node -> change[node] * theta.values()[node]);
        Study along = Study.of(given.withDirections(new Grid(theta.x(), theta.z(), change)));
        double[] observed = values(study.observed());
        double scale =
                gradient.misfit() / Vectors.squaredDistance(values(along.solve().traces()), observed);
        double[] remainders = DoubleStream.of(1e-3, 1e-4)
                .map(alpha -> scale
                                * Vectors.squaredDistance(
                                        values(along.solve(alpha).traces()), observed)
                        - gradient.misfit()
                        - alpha * Vectors.dot(gradient.values().values(), change))
                .toArray();
        assertThat(remainders[0] / remainders[1]).isCloseTo(100, within(3.0));
    }

    @Test
    void aSearchFindsTheLensAndItsModelGoesBackNodeForNode(@TempDir Path folder) {
        LineSearch search = Study.of(LENS).lineSearch();
        assertThat(search.alpha()[0])
                .isCloseTo((Math.pow(1800, -2) - 25e-8) / (Math.pow(1600, -2) - 25e-8), within(2e-3));
        search.save(folder);
        assertThat(folder.resolve("model.vtu")).content().contains("Name=\"velocity\"");
        Case again = LENS.with("model.file", folder.resolve("model.npy")).with("model.at_nodes", true);
        assertThat(Study.of(again).model().values())
                .containsExactly(search.model().values(), within(1e-9));
        Npy.write(folder.resolve("model.npy"), search.model().values());
        assertThat(Study.of(again).model().values())
                .containsExactly(search.model().values(), within(1e-9));
    }

    @Test
    void aSavedModelGivesFieldsWithoutItsMesh(@TempDir Path folder) throws IOException {
        Path mesh = Files.copy(ROOT.resolve("examples/meshes/lens.msh"), folder.resolve("gone.msh"));
        ReducedModel model = Study.of(
                        HEATED.with("mesh.file", mesh).override("direction.towards.conductivity_m2_s=200"))
                .buildWithBases();
        assertThat(model.compare(0.5).traceError()).isLessThan(1e-3);
        model.save(folder);
        Files.delete(mesh);
        model.evaluate(0.5).saveFields(folder.resolve("a/u.pvd"), 12);
        SavedModel.read(folder.resolve("model.rom")).evaluate(0.5).saveFields(folder.resolve("b/u.pvd"), 12);
        try (Stream<Path> written = Files.walk(folder.resolve("a"))) {
            assertThat(written.filter(file -> file.toString().endsWith(".vtu")).toList())
                    .hasSize(2)
                    .allSatisfy(file -> assertThat(folder.resolve("b")
                                    .resolve(folder.resolve("a").relativize(file)))
                            .hasSameBinaryContentAs(file));
        }
    }

    @Test
    void theWarningOfACoarseMeshNamesAnElementInTheSlowRegion() {
        Case fine = LENS.with("mesh.degree", 4).override("time={step_s=0.001, steps=1}");
        assertThat(Study.of(fine).solve().warnings()).noneMatch(warning -> warning.contains("per wavelength"));
        assertThat(Study.of(fine.override("model.velocity_m_s={lens=300, rock=2000}"))
                        .solve()
                        .warnings())
                .anyMatch(warning -> warning.matches(".*per wavelength \\(50 m.* element at \\[[2-7]\\d\\d[.,].*"));
    }

    @Test
    void aHarmonicCaseIsJudgedByItsHighestFrequency() {
        Case harmonic = LENS.override("time={integrator='harmonic'}").without("source.frequency_hz");
        assertThat(Study.of(harmonic.with("frequency.values_hz", List.of(0, 2)))
                        .solve()
                        .warnings())
                .isEmpty();
        assertThat(Study.of(harmonic.with("frequency.values_hz", List.of(20, 2)))
                        .solve()
                        .warnings())
                .singleElement()
                .asString()
                .contains("(100 m, at the highest frequency)");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "source.position_m=[20, 10]             | lies outside",
                "domain.boundary={roof='dirichlet'}     | top",
                "model.velocity_m_s={lens=1500}         | rock",
                "model.velocity_m_s={lense=1, default=2}| lens",
            })
    void badInputIsRefused(String assignment, String words) {
        assertThatThrownBy(() -> Study.of(LENS.override(assignment)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(words);
    }

    /** 10 × 7 squares of 100 m, out of order, each beginning at another corner. */
    private static Path rectangle(Path folder) throws IOException {
        StringBuilder text = new StringBuilder("$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n88\n");
        IntStream.range(0, 88).forEach(k -> text.append(k + 1 + " " + k % 11 * 100 + " " + k / 11 * 100 + " 0\n"));
        text.append("$EndNodes\n$Elements\n70\n");
        for (int k = 0; k < 70; k++) {
            int cell = 27 * k % 70;
            int first = 1 + cell + cell / 10;
            List<Integer> corners = new ArrayList<>(List.of(first, first + 1, first + 12, first + 11));
            Collections.rotate(corners, k);
            text.append(k + 1 + " 3 0 " + Joiner.on(' ').join(corners) + "\n");
        }
        return Files.writeString(folder.resolve("rectangle.msh"), text.append("$EndElements\n"));
    }

    private static double[] sorted(Grid grid) {
        return Arrays.stream(grid.values()).sorted().toArray();
    }

    private static double[] values(List<Traces> shots) {
        return Doubles.concat(shots.get(0).values());
    }

    private static double error(double[] found, double[] truth) {
        return Math.sqrt(Vectors.squaredDistance(found, truth)) / Vectors.norm(truth);
    }
}
