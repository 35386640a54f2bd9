package org.mortl.internal.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.mortl.api.ComputationException;
import org.mortl.internal.io.file.AtomicFiles;
import org.mortl.internal.io.table.Csv;
import org.mortl.internal.memory.Heap;

class AtomicFilesTest extends FileTestBase {
    @Test
    void aFailedWriteLeavesTheOldFileAndNothingElse() throws IOException {
        Path file = scratch.file("a.txt", "old");
        assertThatThrownBy(() -> AtomicFiles.write(file, out -> {
                    out.write(new byte[200_000]);
                    throw new IOException("No space left on device");
                }))
                .isInstanceOf(ComputationException.class)
                .hasMessageContainingAll("a.txt", "No space left");
        assertThat(file).hasContent("old");
        assertThat(MoreFiles.listFiles(scratch.path(""))).containsExactly(file);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void makesFoldersAndGivesOrdinaryPermissions() throws IOException {
        Path file = scratch.path("new/a.txt");
        AtomicFiles.writeText(file, "a");
        assertThat(Files.getPosixFilePermissions(file)).isEqualTo(Files.getPosixFilePermissions(scratch.file("b", "")));
    }

    @Test
    void textStaysTextInCsv() {
        Csv.write(scratch.path("a.csv"), List.of("=name", "n"), List.of(List.of(" @a,\"b\"", -1.5), List.of("-x", 2)));
        assertThat(scratch.path("a.csv")).hasContent("'=name,n\n\"' @a,\"\"b\"\"\",-1.5\n'-x,2\n");
    }

    @Test
    void workBeyondTheHeapNamesTheOptionThatWouldDo() {
        assertRefused(() -> Heap.require(1e13, "mesh.elements"), "mesh.elements", "JAVA_OPTS=-Xmx");
    }
}
