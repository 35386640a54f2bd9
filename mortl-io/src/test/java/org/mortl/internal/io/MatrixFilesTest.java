package org.mortl.internal.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mortl.api.InputException;
import org.mortl.api.Numbers;
import org.mortl.api.SparseMatrix;
import org.mortl.internal.io.numpy.Npy;

/** The binary samples are SciPy's, all of the matrix {@link #SAMPLE} or of that times 1 + 2i. */
class MatrixFilesTest extends FileTestBase {
    private static final String SAMPLE = "1 0 2 0; 0 0 -3 4.5";
    private static final String COMPLEX = "1+2i 0 2+4i 0; 0 0 -3-6i 4.5+9i";
    private static final Path SAMPLES =
            Path.of(System.getProperty("mortl.root"), "mortl-io/src/test/resources/matrices");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        coordinate real general          | 2 3 4/1 1 1.5/2 3 2e0/1 1 1D0/2 1 0 | 2.5 0 0; 0 0 2
        COORDINATE Integer Symmetric     | % note//2 2 2/1 1 4/2 1 -3          | 4 -3; -3 0
        coordinate real symmetric        | 2 2 1/1.0e+00 2 5                   | 0 5; 5 0
        coordinate real skew-symmetric   | 2 2 1/2 1 3                         | 0 -3; 3 0
        coordinate pattern symmetric     | 2 2 2/2 1/2 2                       | 0 1; 1 1
        coordinate complex hermitian     | 2 2 2/1 1 1 0/2 1 2 3               | 1 2-3i; 2+3i 0
        coordinate complex symmetric     | 2 2 1/2 1 2 3                       | 0 2+3i; 2+3i 0
        array real general               | 2 2/1/2/3/4                         | 1 3; 2 4
        array integer symmetric          | 2 2/1/2/3                           | 1 2; 2 3
        array real skew-symmetric        | 3 3/1/2/3                           | 0 -1 -2; 1 0 -3; 2 3 0
        array complex hermitian          | 2 2/1 0/2 3/4 0                     | 1 2-3i; 2+3i 4
        """)
    void readsEveryKindOfMatrixMarket(String kind, String lines, String matrix) throws IOException {
        String text = market(kind, lines);
        assertThat(shown(scratch.file("a.mtx", text))).isEqualTo(matrix);
        assertThat(shown(scratch.file("windows.txt", text.replace("\n", "\r\n").getBytes(StandardCharsets.UTF_16))))
                .isEqualTo(matrix);
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(scratch.path("a.gz")))) {
            out.write(text.strip().getBytes(StandardCharsets.UTF_8));
        }
        assertThat(shown(scratch.path("a.gz"))).isEqualTo(matrix);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        coordinate real general        | 2 2 1/0 1 1             | counts from 1
        coordinate real general        | 2 2 1/3 1 1             | a row from 1 to 2
        coordinate real general        | 2 2 1/1 1 NaN           | line 3 is "1 1 NaN"
        coordinate real general        | 2 2 1/1 1 1,5           | a finite number
        coordinate real general        | 2 2 1/1 1 1 2           | the header says real
        coordinate real general        | 1 1 2/1 1 1e308/1 1 1e308 | is Infinity
        coordinate real general        | 2 2 2/1 1 1             | claims 2 entries, and holds 1
        coordinate real general        | 2 2 1/1 1 1/2 2 1       | the end of the file
        coordinate real general        | 9 9 1000000000000/1 1 1 | claims 1e12 entries
        array real general             | 1000000 1000000/1       | claims 1e12 entries
        coordinate real symmetric      | 2 2 2/1 2 1/2 1 1       | both (1, 2) and (2, 1)
        coordinate real symmetric      | 2 3 0                   | a square matrix
        coordinate real skew-symmetric | 2 2 1/1 1 1             | zero on the diagonal
        coordinate real upper          | 2 2 0                   | general, symmetric
        """)
    void refusesMatrixMarketWithTheCause(String kind, String lines, String cause) throws IOException {
        Path file = scratch.file("bad.mtx", market(kind, lines));
        assertRefused(() -> shown(file), "bad.mtx", cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"csr", "csc", "coo", "bsr", "dia"})
    void readsScipysSparseArchives(String layout) {
        Path file = SAMPLES.resolve(layout + ".npz");
        assertThat(shown(file)).isEqualTo(layout.equals("csc") ? COMPLEX : SAMPLE);
        assertThat(Inspector.inspect(file, Optional.empty(), scratch))
                .containsEntry("layout", layout)
                .containsEntry("entries", 4)
                .containsEntry("sum", 4.5);
        assertRefused(() -> scratch.grid(file), "sparse matrix");
    }

    @ParameterizedTest
    @ValueSource(strings = {"v4.mat", "v6.mat", "v7.mat", "named.npz"})
    void readsMatricesByName(String name) {
        Path file = SAMPLES.resolve(name);
        assertThat(MatrixFiles.variables(file)).startsWith("A", "Z").doesNotContain("text");
        assertThat(shown(MatrixFiles.read(file, Optional.of("A")))).isEqualTo(SAMPLE);
        assertThat(shown(MatrixFiles.read(file, Optional.of("Z")))).isEqualTo(COMPLEX);
        assertRefused(() -> MatrixFiles.read(file, Optional.of("E")), "no matrix named \"E\"", "holds A, Z");
        assertThat(Inspector.inspect(file, Optional.empty(), scratch).get("variables"))
                .asString()
                .contains("A={shape=[2, 4]");
    }

    @Test
    void readsAMatrixInAStruct() {
        assertThat(shown(MatrixFiles.read(SAMPLES.resolve("v7.mat"), Optional.of("Problem.aux.E"))))
                .isEqualTo(SAMPLE);
    }

    @Test
    void readsASparseMatrixThatHadRoomToSpareInMatlab() throws IOException {
        byte[] bytes = Files.readAllBytes(SAMPLES.resolve("v6.mat"));
        int room = 128 + 8 + 8 + 4;
        assertThat(bytes[room]).isEqualTo((byte) 4);
        bytes[room] = 50;
        assertThat(shown(MatrixFiles.read(scratch.file("spare.mat", bytes), Optional.of("A"))))
                .isEqualTo(SAMPLE);
    }

    @Test
    void saysHowToSaveWhatItCannotRead() throws IOException {
        for (String start : List.of("MATLAB 7.3 MAT-file", "# Created by Octave 9.2")) {
            Path file = scratch.file("new.mat", start + " ".repeat(600));
            assertRefused(() -> shown(file), "'-v7'");
        }
    }

    @Test
    void writesEveryDigitOfAMatrixLongerThanTheReadersBuffer() {
        int count = 9000;
        double[] values =
                new Random(1).doubles(count, -300, 300).map(Math::sinh).toArray();
        int[] places = IntStream.range(0, count).toArray();
        SparseMatrix matrix = new SparseMatrix(count, count, places, places, values, Optional.of(values));
        MatrixFiles.write(scratch.path("a.mtx.gz"), matrix);
        SparseMatrix read = MatrixFiles.read(scratch.convert(scratch.path("a.mtx.gz"), "b.mtx"), Optional.empty());
        assertThat(read.real()).isEqualTo(values);
        assertThat(read.imaginary().orElseThrow()).isEqualTo(values);
        assertThat(read.columnIndices()).isEqualTo(places);
    }

    @Test
    void anArchiveOfOneArrayServesAsThatArray() {
        double[] values = {1, 2, 3, 4, 5, 6};
        Npy.write(scratch.path("a.npy"), values, 2, 3);
        Path archive = scratch.convert(scratch.path("a.npy"), "a.npz");
        assertThat(scratch.grid(archive).values()).isEqualTo(values);
        assertThat(TraceFiles.read(archive, scratch).values()[1]).containsExactly(4, 5, 6);
        assertThat(shown(archive)).isEqualTo("1 2 3; 4 5 6");
        assertRefused(() -> scratch.grid(SAMPLES.resolve("named.npz")), "the arrays A, Z");
    }

    @Test
    void complexArraysAreSpectraAndNotTraces() {
        double[] pairs = {1, 2, 3, 4};
        Path file = scratch.path("z.npy");
        Npy.writeRuns(file, List.of(pairs), true, 1, 2);
        assertThat(TraceFiles.readSpectra(file, 2, scratch).values()[0]).isEqualTo(pairs);
        assertRefused(() -> TraceFiles.readSpectra(file, 4, scratch), "has 2 values; expected 4");
        assertRefused(() -> TraceFiles.read(file, scratch), "complex");
        Npy.write(file, pairs);
        assertRefused(() -> TraceFiles.readSpectra(file, 2, scratch), "it is real");
    }

    @ParameterizedTest
    @ValueSource(strings = {"v4.mat", "v6.mat", "v7.mat", "csr.npz", "named.npz", "sample.mtx"})
    void aDamagedFileIsReadOrRefusedByName(String name) throws IOException {
        byte[] sound = Files.readAllBytes(SAMPLES.resolve(name));
        Random random = new Random(name.hashCode());
        for (int trial = 0; trial < 80; trial++) {
            byte[] bytes = Arrays.copyOf(sound, trial % 4 == 0 ? 1 + random.nextInt(sound.length) : sound.length);
            random.ints(1 + trial % 3, 0, bytes.length)
                    .forEach(at -> bytes[at] =
                            (byte) (random.nextBoolean() ? random.nextInt(256) : bytes[random.nextInt(bytes.length)]));
            Path file = scratch.file(name, bytes);
            try {
                assertThat(Inspector.inspect(file, Optional.empty(), scratch)).containsKey("type");
                SparseMatrix matrix = MatrixFiles.read(
                        file, MatrixFiles.variables(file).stream().findFirst());
                assertThat(Arrays.stream(matrix.real())).allMatch(Double::isFinite);
                assertThat(Arrays.stream(matrix.rowIndices())).allMatch(row -> row >= 0 && row < matrix.rows());
            } catch (InputException e) {
                assertThat(e).hasMessageContaining(name);
            }
        }
    }

    private static String market(String kind, String lines) {
        return "%%MatrixMarket matrix " + kind + "\n" + lines.replace('/', '\n') + "\n";
    }

    private static String shown(Path file) {
        return shown(MatrixFiles.read(file, Optional.empty()));
    }

    private static String shown(SparseMatrix matrix) {
        String[][] cells = new String[matrix.rows()][matrix.columns()];
        Arrays.stream(cells).forEach(row -> Arrays.fill(row, "0"));
        double[] imaginary = matrix.imaginary().orElse(new double[matrix.real().length]);
        for (int k = 0; k < imaginary.length; k++) {
            cells[matrix.rowIndices()[k]][matrix.columnIndices()[k]] = Numbers.brief(matrix.real()[k])
                    + (imaginary[k] == 0 ? "" : (imaginary[k] > 0 ? "+" : "") + Numbers.brief(imaginary[k]) + "i");
        }
        return Arrays.stream(cells).map(row -> String.join(" ", row)).collect(Collectors.joining("; "));
    }
}
