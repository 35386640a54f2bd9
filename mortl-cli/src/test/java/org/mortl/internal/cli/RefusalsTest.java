package org.mortl.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RefusalsTest extends CommandTestBase {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        solve       | time.step_s=0.2                      | time.step_s is 0.2 & stability limit
        solve       | source.position_m=[61, 5]            | source.position_m & 61 & 0 to 60
        solve       | receivers.to_m=[55, 41]              | receivers.to_m & outside the domain
        solve       | mesh.degre=2                         | mesh.degre & mean mesh.degree?
        solve       | recievers.count=2                    | recievers.count & mean receivers.count?
        solve       | model.velocity=2                     | mean model.velocity_m_s?
        solve       | time.degree=2                        | mean mesh.degree?
        solve       | mesh=3                               | mesh is 3 & table
        solve       | mesh.degree=9                        | mesh.degree is 9 & 1 to 8
        solve       | problem.kind=elastic                 | elastic & acoustic2d
        solve       | reduction.reducer=pod                | pod & qr, svd
        solve       | time.integrator=crank-nicolson       | crank-nicolson & acoustic2d & leapfrog, newmark
        solve       | model.velocity_m_s=-3                | model.velocity_m_s is -3 & above 0
        solve       | model.velocity_m_s=1e200             | model.velocity_m_s & 1e200
        solve       | model={}                             | model.velocity_m_s, model.layers, model.file
        solve       | model={velocity_m_s=1, file='a.npy'} | model.velocity_m_s and model.file
        solve       | model.layers=[{top_m=5, velocity_m_s=1}] | top_m = 5
        solve       | model.file=absent.npy                | model.file & absent.npy
        solve       | receivers={}                         | no receivers
        solve       | mesh.elements=[4000, 4000]           | mesh.elements & JAVA_OPTS=-Xmx
        solve       | time.steps=1e8                       | time.steps & JAVA_OPTS=-Xmx
        solve       | --alpha=5                            | --alpha & limit on that side is α = 3.27
        solve       | --alpha=1,2                          | --alpha is [1, 2] & 1 finite number
        solve       | --alpha=NaN                          | --alpha is NaN
        solve       | --threads=0                          | --threads is 0
        solve       | --plugin-path=absent.jar             | absent.jar
        solve       | --colour                             | --colour
        bench       | --runs=0                             | --runs is 0
        build       | reduction.method=full                | reduction.method & mor-t
        gradient    | observed={}                          | observed.file & observed.alpha & observed.model
        line-search | direction={}                         | no direction
        line-search | search.range=[0, 4]                  | search.range & θ is - & 3.27
        line-search | search.range=[0, 3.2]                | unstable & α = 3.2
        line-search | search.range=[1, 0]                  | search.range & from below to
        line-search | search.range=[[0, 1], [0, 1]]        | 2 pairs & 1 direction
        line-search | direction.descent=true               | observed.alpha & direction.descent
        line-search | observed.model.velocity_m_s=900      | observed.model & unstable
        line-search | reduction={order=1, tolerance=0.1}   | reduction.tolerance and reduction.order
        """)
    void badInputExitsTwoWithItsCause(String command, String argument, String causes) {
        mortl.run(command, argument).refused(causes.split(" & "));
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, 0, -15})
    void aBadVelocityIsRefusedWithItsPosition(double bad) {
        mortl.grid("bad.npy", 7, 5, (column, row) -> column == 4 && row == 3 ? bad : 15);
        CommandFixture.Run run = mortl.run("solve", "model.file=bad.npy");
        run.refused("bad.npy");
        assertThat(run.err()).containsPattern("row [34]").containsPattern("column [45]");
    }

    @Test
    void aFileThatDoesNotFitIsRefused() throws IOException {
        Path whole = mortl.grid("grid.npy", 7, 5, (column, row) -> 15);
        Files.write(mortl.file("cut.npy"), Arrays.copyOf(Files.readAllBytes(whole), 200));
        Files.write(mortl.file("raw.bin"), new byte[4 * 34]);
        mortl.run("solve", "model.file=cut.npy").refused("model.file", "cut.npy");
        mortl.run("solve", "model.file=raw.bin", "model.shape=[7, 5]").refused("raw.bin", "136", "140");
        mortl.run("solve", "model.file=grid.npy", "model.spacing_m=[9, 10]")
                .refused("does not cover", "[54, 40]", "[60, 40]");
        mortl.run("solve", "model.file=grid.npy", "model.at_nodes=true").refused("7 columns", "37 columns");
        mortl.run("gradient", "observed.file=grid.npy").refused("wrong shape", "5 traces of 7", "6 traces of 201");
    }

    @Test
    void aSourceOnADirichletSideIsRefused() {
        for (String position : List.of("[25, 0]", "[60, 13.7]", "[0, 40]", "[31.1, 40]")) {
            mortl.run("solve", "domain.boundary=dirichlet", "source.position_m=" + position)
                    .refused("source.position_m", "Dirichlet");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"solve", "compare"})
    void tracesThatSuCannotHoldAreRefusedBeforeAnySolve(String command) {
        CommandFixture.Run run = mortl.run(command, "--traces=su", "time.step_s=0.0012345");
        run.refused("traces.su", "1234.5 microseconds", ".sgy");
        assertThat(run.err()).hasLineCount(1);
        mortl.run(command, "--traces=su", "time.steps=70000").refused("traces.su", "70001 samples");
    }

    @Test
    void anUnwritableFolderIsRefused() {
        String small = mortl.file("small.toml").toString();
        mortl.raw("solve", small, "--out", small + "/results").refused("--out", "not a folder");
    }

    @Test
    void aToleranceOutOfReachExitsOne() {
        CommandFixture.Run run = mortl.run("build", "reduction.tolerance=1e-16", "reduction.method=interpolation");
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.err()).contains("out of reach").doesNotContain("\tat ");
        assertThat(run.results()).doesNotExist();
    }

    @Test
    void aRecordThatEndsBeforeAnyArrivalIsNamed() {
        String[] early = {"time.steps=3", "mesh={elements=[36,24], degree=1}", "receivers={position_m=[25, 10]}"};
        CommandFixture.Run run = mortl.run("build", early);
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.err()).contains("traces are zero", "time.steps");
    }

    @Test
    void aStepFarLongerThanThePeriodEndsWithAWarning() {
        assertThat(mortl.run("line-search", "time.integrator=newmark", "time.step_s=1000", "time.steps=10")
                        .warnings())
                .contains("steps in the wavelet's period")
                .doesNotContain("cut off");
    }

    @Test
    void likelyMistakesRunWithAWarning() {
        mortl.grid("kilometres.npy", 7, 5, (column, row) -> 1.5 + row);
        mortl.grid("turned.npy", 5, 7, (column, row) -> 15);
        mortl.grid("sideways.npy", 5, 5, (column, row) -> 15 + column);
        assertThat(mortl.run("solve", "model.file=kilometres.npy", "domain.size_m=[6000, 4000]")
                        .warnings())
                .contains("km/s");
        assertThat(mortl.run("solve", "model.file=turned.npy").warnings()).contains("transposed");
        assertThat(mortl.run("solve", "model.file=sideways.npy").warnings()).contains("transposed");
        assertThat(mortl.run("solve", "source.delay_s=0").warnings()).contains("cut off");
        assertThat(mortl.run("solve", "reduction.stride=5", "model.units=km/s").warnings())
                .contains("reduction.stride", "model.units", "not used");
        assertThat(mortl.run("line-search", "search.range=[0.1, 0.3]").warnings())
                .contains("end of the range");
        assertThat(mortl.run("line-search", "direction.towards.velocity_m_s=15", "search={}")
                        .warnings())
                .contains("flat");
    }
}
