package org.mortl.internal.cli.jobs;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mortl.api.ComputationException;
import org.mortl.internal.study.keys.Notation;
import org.mortl.study.Result;
import picocli.CommandLine.Option;

/** The option {@code --out}, and what is printed once results are there. */
final class Destination {
    @Option(names = "--out", paramLabel = "DIR", description = "Where results go; results/<case name> by default.")
    private @Nullable Path folder;

    /** The folder for a case's results, which is refused now if it cannot be written. */
    Path open(String caseName) {
        Path chosen = folder == null ? Path.of("results", caseName) : folder;
        Result.requireWritable(chosen);
        return chosen;
    }

    /** Saves a result, and prints its figures. */
    static void deliver(Result result, Path folder, PrintWriter out) {
        Map<String, Object> lines = new LinkedHashMap<>(result.figures());
        try {
            result.save(folder);
        } catch (ComputationException e) {
            // A full disk must not take the figures too.
            print(lines, out);
            throw e;
        }
        lines.put("results", folder);
        print(lines, out);
    }

    private static void print(Map<String, Object> lines, PrintWriter out) {
        int width = lines.keySet().stream().mapToInt(String::length).max().orElse(0) + 2;
        lines.forEach((name, value) -> out.println(name + " ".repeat(width - name.length()) + Notation.of(value)));
    }
}
