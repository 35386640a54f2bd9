package org.mortl.internal.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mortl.api.Settings;
import org.mortl.internal.io.numpy.Npy;
import org.mortl.internal.io.toml.Assignment;
import org.mortl.internal.io.toml.CaseFiles;

class CaseFilesTest extends FileTestBase {
    @ParameterizedTest
    @CsvSource({
        "UTF-8,false",
        "UTF-8,true",
        "UTF-16LE,false",
        "UTF-16LE,true",
        "UTF-16BE,false",
        "UTF-16BE,true",
        "windows-1252,false"
    })
    void readsAnyEncodingLineEndAndLetterCase(String encoding, boolean marked) throws IOException {
        for (String end : List.of("\n", "\r\n", "\r")) {
            String text = (marked ? "\uFEFF" : "")
                    + String.join(end, "[Model]", "FILE = \"modèle.npy\"", "n =\u00A0[4e3, 2]");
            Settings settings = CaseFiles.read(scratch.file("case.toml", text.getBytes(Charset.forName(encoding))));
            assertThat(settings.asMap())
                    .isEqualTo(Map.of("model", Map.of("file", "modèle.npy", "n", List.of(4e3, 2L))));
            assertThat(settings.resolve(Path.of("a.npy"))).isEqualTo(scratch.path("a.npy"));
        }
    }

    @Test
    void keepsTheBackslashesOfAWindowsPathAndRealEscapes() throws IOException {
        Path file = scratch.file("case.toml", "a = \"data\\new\\true.npy\"\nb = \"data\\\\x.npy\"\nc = \"one\\ttwo\"");
        assertThat(CaseFiles.read(file).asMap())
                .containsExactly(
                        Map.entry("a", "data\\new\\true.npy"),
                        Map.entry("b", "data\\x.npy"),
                        Map.entry("c", "one\ttwo"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"step_s = 0,5|decimal point", "kind = sem|in quotes", "kind = “sem”|straight quotes"})
    void namesTheLineAndTheFix(String line, String fix) throws IOException {
        Path file = scratch.file("case.toml", "[time]\n" + line + "\n");
        assertRefused(() -> CaseFiles.read(file), "case.toml", "line 2, column", fix);
    }

    @Test
    void refusesWhatIsNoCaseFile() throws IOException {
        Path deep = scratch.file("deep.toml", "a = " + "[".repeat(20_000));
        Path twice = scratch.file("twice.toml", "a = 1\nA = 2");
        Npy.write(scratch.path("a.npy"), new double[3]);
        assertRefused(() -> CaseFiles.read(deep), "deep.toml");
        assertRefused(() -> CaseFiles.read(twice), "twice.toml", "given twice");
        assertRefused(() -> CaseFiles.read(scratch.path("a.npy")), "binary");
        assertRefused(() -> CaseFiles.read(scratch.path("")), "folder");
        assertRefused(() -> CaseFiles.read(scratch.path("none.toml")), "none.toml", "no such file");
    }

    @Test
    void refusesALargeFileWithTheLineOrTheLimit() throws IOException {
        Path keys = scratch.file("keys.toml", "k=1\n".repeat(100_001));
        Path table = scratch.file("table.toml", "a = 1\n" + "1500 1600\n".repeat(100_000));
        Path gaps = scratch.file("gaps.toml", "a = [1," + "\r".repeat(100_000) + "2]\rb = 1\rb = 2");
        Path tables = scratch.file("tables.toml", "[[a]]\n".repeat(100_001));
        Path items = scratch.file("items.toml", "a = [" + "1,".repeat(500_001) + "]");
        assertRefused(() -> CaseFiles.read(tables), "100001 keys", "limit");
        assertRefused(() -> CaseFiles.read(items), "500001 items", "limit");
        assertRefused(() -> CaseFiles.read(keys), "100001 keys", "limit");
        assertRefused(() -> CaseFiles.read(table), "line 2,", "1500 1600");
        assertRefused(() -> CaseFiles.read(gaps), "line 100003,", "at line 100002", "b = 2");
    }

    @Test
    void readsItsOwnFormatAndRefusesANewerOne() throws IOException {
        Path own = scratch.file("own.toml", "format = 1\n[mesh]\ndegree = 4");
        Path newer = scratch.file("newer.toml", "format = 2\n[mesh]\ndegree = 4");
        assertThat(CaseFiles.read(own).asMap()).containsOnlyKeys("mesh");
        assertRefused(() -> CaseFiles.read(newer), "newer.toml", "format is 2", "newer mortl");
    }

    @Test
    void parsesAssignments() {
        assertThat(CaseFiles.assignment("Mesh.Degree = 4")).isEqualTo(new Assignment("mesh.degree", 4L));
        assertThat(CaseFiles.assignment("a.b=mor-t").value()).isEqualTo("mor-t");
        assertThat(CaseFiles.assignment("a.b=../x=1.npy").value()).isEqualTo("../x=1.npy");
        assertThat(CaseFiles.assignment("a.b=1#2.npy").value()).isEqualTo("1#2.npy");
        assertThat(CaseFiles.assignment("a.b=.5").value()).isEqualTo(0.5);
        assertThat(CaseFiles.assignment("a.b={c=[1,2.5]}").value()).isEqualTo(Map.of("c", List.of(1L, 2.5)));
        assertRefused(() -> CaseFiles.assignment("a.b=[1,"), "a.b=[1,", "not TOML");
        assertRefused(() -> CaseFiles.assignment("degree"), "table.key=value");
    }
}
