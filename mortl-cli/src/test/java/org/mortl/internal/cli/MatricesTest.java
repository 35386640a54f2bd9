package org.mortl.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.mortl.api.Monitor;
import org.mortl.internal.io.MatrixFiles;
import org.mortl.internal.io.TraceFiles;

class MatricesTest extends CommandTestBase {
    private Path system;

    /** u̇ = −u + s and v̇ = u − 2v, with y = v. The first entry is given in two parts. */
    @BeforeEach
    void writeSystem() {
        matrix("A", "2 2 4", "1 1 -0.25", "1 1 -0.75", "2 1 1", "2 2 -2");
        matrix("B", "2 1 1", "1 1 1");
        matrix("C", "1 2 1", "1 2 1");
        system = mortl.write("system.toml", """
            problem.kind = "matrices"
            system = { A = "A.mtx", B = "B.mtx", C = "C.mtx" }
            time = { integrator = "bdf2", step_s = 0.002, steps = 500 }
            """);
    }

    @Test
    void aStepResponseIsTheAnalyticOne() {
        CommandFixture.Run run = mortl.runOn("solve", system);
        assertThat(run.traces()[0][500]).isCloseTo(0.5 - Math.exp(-1) + 0.5 * Math.exp(-2), within(1e-5));
        assertThat(run.text("report.html")).contains("Response in time", "output 1");
    }

    @Test
    void aComplexStiffnessDampsAtAFrequencyAndIsRefusedInTime() {
        mortl.write("K.mtx", "%%MatrixMarket matrix array complex general\n1 1\n3 4\n");
        matrix("one", "1 1 1", "1 1 1");
        Path spring = mortl.write("spring.toml", """
            problem.kind = "matrices"
            system = { M = "one.mtx", K = "K.mtx", B = "one.mtx", C = "K.mtx" }
            time = { integrator = "harmonic", step_s = 1, steps = 1 }
            frequency.values_hz = [0.15915494309189535]
            """);
        // (3 + 4i) / (2 + 4i)
        assertThat(spectra(mortl.runOn("solve", spring), 1)[0])
                .containsExactly(new double[] {1.1, -0.2}, within(1e-14));
        mortl.runOn("solve", spring, "time.integrator=newmark").refused("complex", "harmonic");
    }

    @Test
    void theFinSettlesAsTheTextbookSays() {
        double[][] steady = mortl.runOn(
                        "solve",
                        CommandFixture.root().resolve("examples/fin.toml"),
                        "--at=k=300,h=20",
                        "time.integrator=steady")
                .traces();
        double decay = Math.sqrt(20 * 0.104 / (300 * 2e-4));
        double tip = 10 / (300 * 2e-4 * decay * Math.sinh(0.1 * decay));
        assertThat(steady[2][0]).isCloseTo(tip, withinPercentage(0.01));
        assertThat(steady[0][0]).isCloseTo(tip * Math.cosh(0.1 * decay), withinPercentage(0.01));
    }

    @Test
    void theSpaceStationHasItsPublishedGains() {
        Path file = CommandFixture.root().resolve("../shared/data/systems/iss.mat");
        assumeTrue(Files.exists(file));
        double[] omega = MatrixFiles.read(file, Optional.of("w")).real();
        double[] gains = MatrixFiles.read(file, Optional.of("mag")).real();
        List<Double> hertz = IntStream.range(0, 8)
                .mapToObj(k -> omega[70 * k] / (2 * Math.PI))
                .toList();
        Path station = mortl.write(
                "iss.toml",
                "problem.kind = 'matrices'\ntime.integrator = 'harmonic'\nsystem.file = '" + file
                        + "'\nfrequency.values_hz = " + hertz);
        double[][] found = spectra(mortl.runOn("solve", station), 8);
        for (int pair = 0; pair < 9; pair++) {
            for (int k = 0; k < 8; k++) {
                assertThat(Math.hypot(found[pair][2 * k], found[pair][2 * k + 1]))
                        .isCloseTo(gains[pair * omega.length + 70 * k], withinPercentage(1e-7));
            }
        }
    }

    @Test
    void complexObservationsAreWhatSolveWrites() {
        String[] harmonic = {
            "time.integrator=harmonic",
            "frequency.values_hz=[0.1, 0.3]",
            "parameters=[{name='a', range=[1, 3], value=1}]",
            "system.B=[{file='B.mtx', factor='a'}]",
            "--at=a=2"
        };
        CommandFixture.Run twice = mortl.runOn("solve", system, harmonic);
        harmonic[4] = "observed.file=" + twice.results().resolve("traces.npy");
        double energy =
                Arrays.stream(spectra(twice, 2)[0]).map(value -> value * value).sum();
        assertThat(mortl.runOn("gradient", system, harmonic).number("misfit"))
                .isCloseTo(energy / 8, withinPercentage(1e-9));
    }

    @Test
    void badSystemsAreRefusedWithTheirCause() {
        matrix("E", "3 3 1", "1 1 1");
        mortl.runOn("solve", system, "system.E=E.mtx").refused("E.mtx) is 3 × 3", "A.mtx) is 2 × 2");
        mortl.runOn("solve", system, "system.K=A.mtx").refused("both A and K");
        mortl.runOn("solve", system, "system.A=[{file='A.mtx', factor='2 * q'}]")
                .refused("unknown name q");
        mortl.runOn("solve", system, "system.output_names=['a', 'b']").refused("2 names; expected 1");
        matrix("A", "2 2 4", "1 1 1", "1 2 2", "2 1 2", "2 2 4");
        mortl.runOn("solve", system, "time.integrator=steady").refused("singular");
    }

    private void matrix(String name, String... lines) {
        mortl.write(name + ".mtx", "%%MatrixMarket matrix coordinate real general\n" + String.join("\n", lines));
    }

    private static double[][] spectra(CommandFixture.Run run, int frequencies) {
        return TraceFiles.readSpectra(run.succeeded().results().resolve("traces.npy"), frequencies, Monitor.SILENT)
                .values();
    }
}
