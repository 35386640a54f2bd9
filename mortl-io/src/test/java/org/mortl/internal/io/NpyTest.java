package org.mortl.internal.io;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.primitives.Bytes;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mortl.internal.io.data.TraceData;
import org.mortl.internal.io.numpy.Npy;

class NpyTest extends FileTestBase {
    private Path npy(int version, String type, boolean fortran, String shape, String hex) throws IOException {
        String header = "{'descr': '" + type + "', 'fortran_order': " + (fortran ? "True" : "False") + ", 'shape': "
                + shape + ", }\n";
        String prefix = Npy.MAGIC + (char) version + "\0" + (char) header.length() + (version == 1 ? "\0" : "\0\0\0");
        return scratch.file(
                "a",
                Bytes.concat(
                        (prefix + header).getBytes(StandardCharsets.ISO_8859_1),
                        HexFormat.of().parseHex(hex)));
    }

    @ParameterizedTest
    @CsvSource({
        "1,<f2,00c1,-2.5",
        "2,>f2,0001,5.9604644775390625e-8",
        "3,>f4,44bb8000,1500",
        "1,<f8,000000000000f83f,1.5",
        "1,|i1,ff,-1",
        "1,|u1,ff,255",
        "1,>i2,fffe,-2",
        "1,<u2,feff,65534",
        "1,<u4,ffffffff,4294967295",
        "1,>i8,fffffffffffffffd,-3",
        "1,<u8,0000000000000080,9223372036854775808",
        "1,|b1,01,1",
        "1,<f16,00000000000000c000c0000000000000,-3"
    })
    void readsEveryRealType(int version, String type, String hex, double value) throws IOException {
        assertThat(scratch.grid(npy(version, type, false, "(1, 1)", hex)).values())
                .containsExactly(value);
    }

    @Test
    void readsFortranOrderInThreeAxes() throws IOException {
        TraceData traces = TraceFiles.read(npy(1, "|u1", true, "(2, 2, 3)", "000102030405060708090a0b"), scratch);
        assertThat(traces.values()).isDeepEqualTo(new double[][] {{0, 4, 8}, {2, 6, 10}, {1, 5, 9}, {3, 7, 11}});
        assertThat(traces.shots()).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "<c8;(1, 1);0000000000000000;real numbers", "|O;(1, 1);00;real numbers",
                        "<f8;(40000, 40000);00;cut short",
                "<f8;(99999999999999999999, 1);00;its shape", "<f8;(0, 3);'';its shape",
                        "|u1;(2,);0102;expected a grid",
                "<f2;(1, 2);0000007e;row 0, column 1"
            })
    void refusesWithTheCause(String type, String shape, String hex, String cause) throws IOException {
        Path file = npy(1, type, false, shape, hex);
        assertRefused(() -> scratch.grid(file), cause);
    }

    @Test
    void writesTheHeaderThatNumpyDocuments() throws IOException {
        Npy.write(scratch.path("a.npy"), new double[] {1.5});
        String text = Files.readString(scratch.path("a.npy"), StandardCharsets.ISO_8859_1);
        assertThat(text)
                .startsWith("\u0093NUMPY\1\0v\0{'descr': '<f8', 'fortran_order': False, 'shape': (1,), } ")
                .endsWith(" \n\0\0\0\0\0\0\u00f8?")
                .hasSize(128 + 8);
    }
}
