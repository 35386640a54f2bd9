package org.mortl.internal.compatibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A release's sources, taken from the repository's own history, so that no published artifact is needed.
 *
 * @param folder holds its files as a checkout would
 */
record Release(Path folder) {
    /** The commit of 0.1.0. */
    static final String FIRST = "9c1191194af1604311a9fbfb3855af9de5eb245d";

    /** Skips the test where the history is missing, as in a source archive, but never in CI. */
    static Release of(String commit, Path folder) throws IOException, InterruptedException {
        Path zip = folder.resolve("release.zip");
        boolean found = archive(commit, zip);
        String missing = "the API check needs git and commit " + commit + "; run git fetch --unshallow";
        assumeTrue(found || System.getenv("CI") != null, missing);
        assertThat(found).as(missing).isTrue();
        try (FileSystem archive = FileSystems.newFileSystem(zip);
                Stream<Path> entries = Files.walk(archive.getPath("/"))) {
            for (Path entry : entries.filter(Files::isRegularFile).toList()) {
                Path copy = folder.resolve(entry.toString().substring(1));
                Files.createDirectories(copy.getParent());
                Files.copy(entry, copy);
            }
        }
        return new Release(folder);
    }

    private static boolean archive(String commit, Path zip) throws InterruptedException {
        try {
            return new ProcessBuilder("git", "archive", "-0", "--format=zip", "-o", zip.toString(), commit)
                            .directory(new File(System.getProperty("mortl.root")))
                            .redirectErrorStream(true)
                            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                            .start()
                            .waitFor()
                    == 0;
        } catch (IOException noGit) {
            return false;
        }
    }

    /** A jar of the public packages: all those outside {@code org.mortl.internal}. */
    Path publicJar() throws IOException {
        List<Path> sources = new ArrayList<>();
        for (Path root : roots()) {
            Javac.sourcesIn(root).stream()
                    .filter(source -> !source.startsWith(root.resolve("org/mortl/internal")))
                    .forEach(sources::add);
        }
        return jar(sources, folder.resolve("public"));
    }

    /** A jar of some sources, compiled against this release, with all else that {@code classes} holds. */
    Path jar(List<Path> sources, Path classes) throws IOException {
        String sourcePath = roots().stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
        return Javac.jar(sources, classes, "-sourcepath", sourcePath, "-Xprefer:source", "-implicit:none");
    }

    private List<Path> roots() throws IOException {
        try (Stream<Path> modules = Files.list(folder)) {
            return modules.filter(module -> module.getFileName().toString().startsWith("mortl-"))
                    .map(module -> module.resolve("src/main/java"))
                    .filter(Files::isDirectory)
                    .toList();
        }
    }
}
