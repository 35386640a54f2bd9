package org.mortl.internal.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.config.Options;
import japicmp.model.AccessModifier;
import japicmp.model.JApiClass;
import japicmp.output.OutputFilter;
import japicmp.output.stdout.StdoutOutputGenerator;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReleasedApiTest {
    @TempDir
    Path folder;

    /** Each release adds its commit here. */
    @ParameterizedTest
    @ValueSource(strings = Release.FIRST)
    void nothingThatWasReleasedBreaks(String commit) throws Exception {
        List<JApiClass> types = compare(Release.of(commit, folder).publicJar(), today());
        assertThat(types)
                .filteredOn(type -> type.getOldClass().isPresent())
                .extracting(JApiClass::getFullyQualifiedName)
                .contains("org.mortl.api.Equation", "org.mortl.study.Study", "org.mortl.testkit.PluginContract");
        List<JApiClass> broken = broken(types);
        assertThat(broken).withFailMessage(() -> describe(broken)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        interface T { void a(); } | interface T { void a(); default void b() {} } | 0
        interface T { void a(); } | interface T { void a(); void b(); }           | 1
        interface T { void a(); } | interface T { int a(); }                      | 1
        record T(int a) {}        | record T(int a, int b) {}                     | 1
        class T {}                | final class T {}                              | 1
        class T { T() {} }        | class T { T(int a) {} }                       | 0
        class T { public T() {} } | class T { T() {} }                            | 1
        class T { public T() {} } | class T { public T(int a) {} }                | 1
        class T {}                | class T { protected T() {} }                  | 1
        class T { protected int a; } | class T {}                                 | 1
        """)
    void theCheckTellsBreaksFromAdditions(String before, String after, int breaks) throws IOException {
        assertThat(broken(compare(jarOf(before, "before"), List.of(jarOf(after, "after")))))
                .hasSize(breaks);
    }

    private Path jarOf(String type, String name) throws IOException {
        Path source = Files.writeString(folder.resolve("T.java"), "public " + type);
        return Javac.jar(List.of(source), folder.resolve(name));
    }

    /** The reactor's modules, which are folders before the package phase and jars after it. */
    private List<Path> today() {
        List<Path> jars = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
            Path path = Path.of(entry);
            if (path.endsWith("classes") && Files.isDirectory(path)) {
                jars.add(Javac.pack(path, folder.resolve(jars.size() + ".jar")));
            } else if (path.getFileName().toString().startsWith("mortl-")) {
                jars.add(path);
            }
        }
        return jars;
    }

    private static List<JApiClass> compare(Path released, List<Path> today) {
        JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
        options.setAccessModifier(AccessModifier.PROTECTED);
        return new JarArchiveComparator(options)
                .compare(
                        List.of(new JApiCmpArchive(released.toFile(), "released")),
                        today.stream()
                                .map(jar -> new JApiCmpArchive(jar.toFile(), "today"))
                                .toList());
    }

    private static List<JApiClass> broken(List<JApiClass> types) {
        // The comparator also counts package-private members, which no user can reach.
        Options reachable = Options.newDefault();
        reachable.setAccessModifier(AccessModifier.PROTECTED);
        List<JApiClass> visible = new ArrayList<>(types);
        new OutputFilter(reachable).filter(visible);
        return visible.stream()
                .filter(type -> type.getOldClass().isPresent())
                .filter(type -> !type.isBinaryCompatible() || !type.isSourceCompatible())
                .toList();
    }

    private static String describe(List<JApiClass> broken) {
        Options options = Options.newDefault();
        options.setOutputOnlyModifications(true);
        return new StdoutOutputGenerator(options, new ArrayList<>(broken)).generate();
    }
}
