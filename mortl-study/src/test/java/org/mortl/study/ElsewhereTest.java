package org.mortl.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A job whose work leaves the process gives what it gives on threads, bit for bit. */
@Tag("thorough")
class ElsewhereTest {
    private static final Case SURVEY = Toml.of("""
        domain={size_m=[600,400], boundary='absorbing'}
        mesh={elements=[8,6], degree=2}
        time={step_s=0.005, steps=140}
        model.velocity_m_s=2000
        source={from_m=[100,30], to_m=[500,30], count=3, frequency_hz=5}
        receivers={from_m=[20,40], to_m=[580,370], count=4}
        observed.model.layers=[{top_m=0, velocity_m_s=2000}, {top_m=200, velocity_m_s=2100}]
        direction.towards.velocity_m_s=2200
        search.points=5\
        """);

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
        reduction.tolerance=1e-2; search.range=[0,1];     ShotModel
        reduction.reducer='qr';   search.range=[0.1,0.4]; ShotModel ShotSums
        reduction.order=2;        search.range=[0,0.5];   ShotModel ShotTraces
        reduction.method='full';  search.range=[0,1];     ShotSums
        direction.descent=true;   source.estimate='survey'; ShotGradient ShotModel ShotSums
        """)
    void aLineSearch(String one, String other, String jobs) throws IOException {
        Case given = SURVEY.override(one).override(other);
        LineSearch there = Study.of(given, Elsewhere.options(folder)).lineSearch();
        assertSame(there, Study.of(given).lineSearch());
        assertThat(there.summary()).containsEntry("shots_on", "elsewhere").containsEntry("jobs", jobs);
    }

    @Test
    void aLineSearchOfRecordsOnAMeshNeedsNoFileOnceItIsRead() throws IOException {
        Path mesh = Files.copy(Toml.root().resolve("examples/meshes/lens.msh"), folder.resolve("lens.msh"));
        Case lens = Case.read(Toml.root().resolve("examples/lens.toml"))
                .with("mesh.file", mesh.toString())
                .override("mesh.degree=1")
                .override("time={step_s=0.002, steps=250}")
                .override("receivers.count=4");
        Path records = folder.resolve("records.npy");
        Study.of(lens).solve(0.5).saveTraces(records);
        Case fitted = lens.with("observed.file", records.toString()).override("source.estimate='shot'");
        LineSearch here = Study.of(fitted).lineSearch();

        Study study = Study.of(fitted, Elsewhere.options(folder));
        assertThat(study.observed()).hasSize(1);
        Files.delete(mesh);
        Files.delete(records);
        LineSearch there = study.lineSearch();
        assertSame(there, here);
    }

    @ParameterizedTest
    @CsvSource({"mor-t, 1300", "interpolation, 40", "full, 20"})
    void aSweepOfMatricesNeedsNoFileOnceTheyAreRead(String method, int samples) throws IOException {
        Path file = Files.writeString(folder.resolve("k.mtx"), """
            %%MatrixMarket matrix coordinate real general
            2 2 3
            1 1 2
            1 2 -1
            2 2 3
            """);
        Case system = Toml.of("""
            parameters=[{name='a', range=[1,2]}, {name='b', range=[0.1,1], scale='log'}]
            problem.kind='matrices'
            system={D='FILE', K=[{file='FILE', factor='a+b^2'}], B='FILE', C='FILE'}
            time={integrator='crank-nicolson', step_s=0.1, steps=5}\
            """.replace("FILE", file.toString()))
                .with("reduction.method", method)
                .with("sweep.samples", samples);
        Sweep here = Study.of(system).sweep();

        Study study = Study.of(system, Elsewhere.options(folder));
        Files.delete(file);
        Sweep there = study.sweep();

        assertThat(there.summary()).containsEntry("points_on", "elsewhere");
        assertThat(there.totalIndices()).isEqualTo(here.totalIndices());
        assertThat(List.of(there.mean(), there.standardDeviation(), there.quantiles()))
                .usingRecursiveComparison()
                .isEqualTo(List.of(here.mean(), here.standardDeviation(), here.quantiles()));
    }

    private static void assertSame(LineSearch there, LineSearch here) {
        assertThat(there.misfits()).containsExactly(here.misfits());
        for (String key : List.of("alpha", "misfit_start", "basis_size", "checked_error", "warnings", "chosen")) {
            assertThat(there.summary().get(key))
                    .as(key)
                    .isEqualTo(here.summary().get(key));
        }
    }
}
