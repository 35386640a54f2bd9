package org.mortl.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mortl.api.InputException;

class GmshTest {
    /** Tags with gaps and out of order, an unused node off the plane, both orientations, and a cell in no group. */
    private static final String SQUARE = """
            $MeshFormat
            2.2 0 8
            $EndMeshFormat
            $Notes
            $Nodes come next
            $EndNotes
            $PhysicalNames
            1
            2 4 "Côté gauche"
            $EndPhysicalNames
            $Nodes
            5
            1 0 0 0
            9000000000 3.0D0 0 0
            7 9 9 9
            30 3 1 0
            2 0 1 0
            $EndNodes
            $Elements
            3
            5 2 2 4 1 1 9000000000 30
            8 2 0 1 2 30
            9 1 2 6 1 1 2
            $EndElements
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"plate22", "plate22-bin", "plate41", "plate41-bin"})
    void aPartitionedParametricFileReadsAlikeInEveryFormat(String name) throws IOException {
        Mesh mesh = read(sample(name));
        assertThat(mesh.cellCount()).isEqualTo(6);
        assertThat(mesh.nodeCount()).isEqualTo(25);
        assertThat(mesh.measure()).isCloseTo(2, within(1e-12));
        assertThat(mesh.groups())
                .containsExactly(
                        new Group(0, 1, "Cold side", 1),
                        new Group(1, 1, "Cold side", 1),
                        new Group(1, 7, "", 1),
                        new Group(2, 1, "Whole plate", 6),
                        new Group(2, 2, "right", 2));
        assertThat(mesh.groups("cold SIDE", 0, 1)).hasSize(2);
        assertThat(mesh.groups("1", 0, 1)).containsExactly(mesh.groups().get(1));
        assertThat(mesh.faces(1).isShared(mesh.members(mesh.groups("7", 0, 1).get(0))[0]))
                .isTrue();
        assertThat(mesh.members(mesh.groups("right", 2, 2).get(0)))
                .contains(mesh.locate(1.2, 0.5).cell());
        assertThatThrownBy(() -> mesh.groups("left", 2, 2))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("no region \"left\"; expected one of \"Whole plate\" (tag 1), \"right\" (tag 2)");
    }

    @Test
    void textReadsAlikeHoweverItWasSaved() throws IOException {
        for (byte[] bytes : List.of(
                SQUARE.getBytes(StandardCharsets.UTF_8),
                SQUARE.replace("\n", "\r\n").getBytes(StandardCharsets.ISO_8859_1),
                SQUARE.replace("\n", " \r").strip().getBytes(StandardCharsets.UTF_16),
                ("\ufeff" + SQUARE.replace("\n", "\n\n")).getBytes(StandardCharsets.UTF_8))) {
            Mesh mesh = read(bytes);
            assertThat(mesh.measure()).isEqualTo(3);
            assertThat(mesh.boundary()).hasSize(4);
            assertThat(mesh.groups()).containsExactly(new Group(1, 6, "", 1), new Group(2, 4, "Côté gauche", 1));
        }
    }

    @Test
    void aBigEndianFileIsRead() throws IOException {
        ByteBuffer file = ByteBuffer.allocate(300);
        file.put("$MeshFormat\n2.2 1 8\n".getBytes(StandardCharsets.UTF_8)).putInt(1);
        file.put("\n$EndMeshFormat\n$Nodes\n2\n".getBytes(StandardCharsets.UTF_8));
        file.putInt(1).putDouble(0).putDouble(1).putDouble(0);
        file.putInt(2).putDouble(0).putDouble(3.5).putDouble(0);
        file.put("\n$EndNodes\n$Elements\n1\n".getBytes(StandardCharsets.UTF_8));
        Arrays.stream(new int[] {1, 1, 0, 1, 2, 1}).forEach(file::putInt);
        file.put("\n$EndElements\n".getBytes(StandardCharsets.UTF_8));
        assertThat(read(file.array()).measure()).isEqualTo(2.5);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2.2 0 8     | 4 0 8       | the version is "4"
            $MeshFormat | (0 Fluent)  | does not begin with $MeshFormat
            30 3 1 0    | 30 3 0 0    | element 5, at [2, 0], is flat
            2 0 1 0     | 2 2 0.1 0   | is tangled: it overlaps its neighbour 5
            30 3 1 0    | 30 3 1 1    | holds only surfaces
            30 3 1 0    | 30 3 1,5 0  | line 16, in "$Nodes": found "1,5"; expected a number
            30 3 1 0    | 30 3 nan 0  | expected a finite number
            7 9 9 9     | 30 9 9 9    | node 30 is given twice
            1 2 30      | 1 2 31      | element 8 uses node 31
            8 2 0       | 8 6 0       | element type 6 is a prism
            8 2 0       | 8 21 0      | of an order above 2
            $EndElements | ''         | cut short
            """)
    void aFaultIsNamed(String from, String to, String message) {
        assertThatThrownBy(() -> read(SQUARE.replace(from, to).getBytes(StandardCharsets.UTF_8)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("mesh.msh")
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"plate22", "plate22-bin", "plate41", "plate41-bin"})
    void aDamagedFileIsRefusedOrGivesAValidMesh(String name) throws IOException {
        byte[] whole = sample(name);
        Random random = new Random(14);
        int trials = Integer.getInteger("mortl.fuzz", 250);
        int refused = 0;
        for (int trial = 0; trial < trials; trial++) {
            byte[] bytes = Arrays.copyOf(whole, trial % 10 == 0 ? 1 + random.nextInt(whole.length) : whole.length);
            for (int k = random.nextInt(3); k >= 0; k--) {
                bytes[random.nextInt(bytes.length)] = (byte)
                        (random.nextBoolean() ? random.nextInt() : "0123456789-\n \1\2\3".charAt(random.nextInt(16)));
            }
            try {
                Mesh mesh = read(bytes);
                assertThat(mesh.measure()).isPositive().isFinite();
                mesh.groups().forEach(group -> assertThat(mesh.members(group)).hasSize(group.size()));
                assertThat(mesh.locate(0.3, 0.4).cell()).isLessThan(mesh.cellCount());
            } catch (InputException e) {
                assertThat(e).hasMessageContaining("mesh.msh");
                refused++;
            }
        }
        assertThat(refused).isStrictlyBetween(trials / 4, trials);
    }

    private Mesh read(byte[] bytes) throws IOException {
        return Mesh.read(Files.write(folder.resolve("mesh.msh"), bytes));
    }

    private static byte[] sample(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(GmshTest.class.getResourceAsStream(name + ".msh"))) {
            return in.readAllBytes();
        }
    }
}
