package org.mortl.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import org.mortl.api.Monitor;
import org.mortl.internal.io.TraceFiles;
import org.mortl.internal.io.file.AtomicFiles;
import org.mortl.internal.io.numpy.Npy;
import org.mortl.internal.study.output.Json;

/** A folder that holds the small case, and the command run on it in this process. */
final class CommandFixture {
    private final Path folder;
    private int runs;

    /** What one run printed and wrote. */
    record Run(int exit, String out, String err, Path results) {
        Run succeeded() {
            assertThat(exit).as(err).isZero();
            return this;
        }

        void refused(String... causes) {
            assertThat(exit).as(err).isEqualTo(2);
            assertThat(err).containsOnlyOnce("error: ").contains(causes).doesNotContain("\tat ", "Exception");
            assertThat(out).isEmpty();
            assertThat(results).doesNotExist();
        }

        Map<String, Object> summary() {
            return Json.read(text("summary.json"));
        }

        double number(String key) {
            return ((Number) summary().get(key)).doubleValue();
        }

        String warnings() {
            return succeeded().summary().get("warnings").toString();
        }

        String text(String name) {
            try {
                return Files.readString(succeeded().results.resolve(name));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        /** The rows of a .npy file. */
        double[][] rows(String name) {
            return TraceFiles.read(succeeded().results.resolve(name), Monitor.SILENT)
                    .values();
        }

        double[][] traces() {
            return rows("traces.npy");
        }
    }

    CommandFixture(Path folder) {
        this.folder = folder;
        write("small.toml", smallCase());
    }

    static Path root() {
        return Path.of(System.getProperty("mortl.root"));
    }

    static Path stored(String name) {
        return root().resolve("mortl-cli/src/test/resources").resolve(name);
    }

    static String smallCase() {
        try {
            return Files.readString(stored("v1/small.toml"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** ‖a − b‖ / ‖b‖. */
    static double error(double[][] a, double[][] b) {
        assertThat(a).hasSameDimensionsAs(b);
        double miss = 0;
        double size = 0;
        for (int row = 0; row < b.length; row++) {
            for (int column = 0; column < b[row].length; column++) {
                miss += Math.pow(a[row][column] - b[row][column], 2);
                size += Math.pow(b[row][column], 2);
            }
        }
        return Math.sqrt(miss / size);
    }

    Path file(String name) {
        return folder.resolve(name);
    }

    Path write(String name, String text) {
        AtomicFiles.writeText(file(name), text);
        return file(name);
    }

    /** Writes a grid whose value is a function of column and row. */
    Path grid(String name, int nx, int nz, DoubleBinaryOperator value) {
        double[] values = new double[nx * nz];
        Arrays.setAll(values, index -> value.applyAsDouble(index % nx, index / nx));
        Npy.write(file(name), values, nz, nx);
        return file(name);
    }

    /** Runs a command on the small case. An argument with an equals sign and no dash is a --set. */
    Run run(String command, String... arguments) {
        return runOn(command, file("small.toml"), arguments);
    }

    Run runOn(String command, Path input, String... arguments) {
        Path results = file("results" + ++runs);
        List<String> all = new ArrayList<>(List.of(command, input.toString(), "--out", results.toString()));
        for (String argument : arguments) {
            all.addAll(
                    argument.contains("=") && !argument.startsWith("-")
                            ? List.of("--set", argument)
                            : List.of(argument));
        }
        Run run = raw(all.toArray(String[]::new));
        return new Run(run.exit(), run.out(), run.err(), results);
    }

    Run raw(String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exit = Main.run(new PrintWriter(out, true), new PrintWriter(err, true), arguments);
        return new Run(exit, out.toString(), err.toString(), file("nothing"));
    }
}
