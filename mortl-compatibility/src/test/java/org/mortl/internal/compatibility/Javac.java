package org.mortl.internal.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/** The JDK's compiler and jar tool, on the tests' own class path. */
final class Javac {
    private Javac() {}

    static List<Path> sourcesIn(Path root) throws IOException {
        try (Stream<Path> files = Files.walk(root)) {
            return files.filter(file -> file.toString().endsWith(".java")).toList();
        }
    }

    /** Compiles into the folder {@code classes}, and packs all that it holds. */
    static Path jar(List<Path> sources, Path classes, String... options) {
        List<String> arguments = new ArrayList<>(List.of(options));
        arguments.addAll(List.of(
                "--add-modules=jdk.incubator.vector", "-proc:none", "-encoding", "UTF-8", "-d", classes.toString()));
        sources.forEach(source -> arguments.add(source.toString()));
        run("javac", arguments);
        return pack(classes, classes.resolveSibling(classes.getFileName() + ".jar"));
    }

    static Path pack(Path classes, Path jar) {
        run("jar", List.of("--create", "--file", jar.toString(), "-C", classes.toString(), "."));
        return jar;
    }

    private static void run(String tool, List<String> arguments) {
        StringWriter log = new StringWriter();
        PrintWriter out = new PrintWriter(log, true);
        int status = ToolProvider.findFirst(tool).orElseThrow().run(out, out, arguments.toArray(String[]::new));
        assertThat(status).as("%s", log).isZero();
    }
}
