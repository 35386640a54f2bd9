package org.mortl.internal.io;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.primitives.Bytes;
import com.google.common.primitives.Doubles;
import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.mortl.api.InputException;
import org.mortl.api.Sampling;
import org.mortl.internal.io.data.GridShape;
import org.mortl.internal.io.data.Signals;
import org.mortl.internal.io.table.NamedColumns;
import org.mortl.internal.io.toml.CaseFiles;

/** Files that are spliced from pieces of their own grammar either read or are refused, in little memory. */
class ReaderFuzzTest extends FileTestBase {
    private static final int TRIES = Integer.getInteger("mortl.fuzz", 150);
    private static final long MOST_BYTES = 64 << 20;
    private static final Sampling RUN = new Sampling(9, 0.002, 0);
    private static final List<String> NUMBERS = List.of(
            "0",
            "1",
            "2",
            "-1",
            "0.0",
            "1,5",
            "1e308",
            "-1e308",
            "1e999",
            "4.9e-324",
            "nan",
            "2147483648",
            "99999999999999999999");

    private final Random random = new Random(11);

    @Test
    void text() throws IOException {
        List<String> samples = List.of(
                "z,0,100,200\n0,1.5,2,3\n50,4,5,6\n",
                ",0\n0,1.0\n1,0.5\n",
                "0,1\n0.0,1.0\n0.5,2.0\n",
                "# dt = 2 ms\n1.5\n2\n",
                "n;t_ms;a\n0;0;1\n1;2;0,5\n",
                "t w\n0 1\n1 2\n",
                "0 .1 .2 .3 .4 .5 .6 .7\n1 2 3 4 3 2 1 0\n");
        List<String> pieces = List.of(
                ",",
                ";",
                "\t",
                " ",
                "\n",
                "\r",
                "\"",
                "#",
                "t",
                "time (d)",
                "z",
                "x",
                "depth_km",
                "sample",
                "NA",
                "\0");
        for (int i = 0; i < 2 * TRIES; i++) {
            Path file = scratch.file("a.csv", spliced(pick(samples), pieces));
            asData(file, Optional.empty());
            survives(file, () -> NamedColumns.read(file, scratch));
        }
    }

    @Test
    void npy() throws IOException {
        String sample = "{'descr': '<f4', 'fortran_order': True, 'shape': (2, 4), }";
        List<String> pieces =
                List.of("(", ")", ",", "1, ", "'", "'|b1'", "'>f16'", "'<i8'", "'<u0'", "False", "[", "L");
        for (int i = 0; i < TRIES; i++) {
            byte[] header = spliced(sample, pieces).getBytes(StandardCharsets.ISO_8859_1);
            byte[] prefix = {
                (byte) 0x93,
                'N',
                'U',
                'M',
                'P',
                'Y',
                (byte) (i % 9 == 0 ? random.nextInt(5) : 1),
                0,
                (byte) header.length,
                0
            };
            asData(
                    scratch.file("a.npy", Bytes.concat(prefix, header, noise(i % 5 == 0 ? random.nextInt(65) : 32))),
                    Optional.empty());
        }
    }

    @Test
    void raw() throws IOException {
        List<Integer> counts = List.of(1, 2, 3, 65_536, Integer.MAX_VALUE);
        for (int i = 0; i < TRIES; i++) {
            GridShape shape = new GridShape(pick(counts), pick(counts));
            asData(
                    scratch.file(i % 2 == 0 ? "a.bin" : "a", noise(pick(List.of(0, 3, 4, 8, 16, 24, 36, 4000)))),
                    Optional.of(shape));
        }
    }

    @Test
    void toml() throws IOException {
        String sample = "format = 1\n[a]\nb = [1, 2.5]\nc = {d = \"e\\f.npy\"}\n[[g]]\nh.i = 1979-05-27\n";
        List<String> pieces = List.of(
                "[", "]", "{", "}", "=", ".", ",", "\"", "\"\"\"", "'", "\\", "\\u00", "\n", "#", "A", "$", "\u00A0");
        for (int i = 0; i < TRIES; i++) {
            Path file = scratch.file("a.toml", spliced(sample, pieces));
            survives(file, () -> CaseFiles.read(file));
        }
    }

    private void asData(Path file, Optional<GridShape> shape) throws IOException {
        survives(file, () -> assertFinite(GridFiles.read(file, shape, scratch).values()));
        survives(
                file,
                () -> assertFinite(
                        Doubles.concat(TraceFiles.read(file, RUN, scratch).values())));
        survives(
                file,
                () -> assertThat(Signals.onSteps(TraceFiles.readSignal(file, RUN, scratch), RUN)
                                .time()
                                .step())
                        .isEqualTo(RUN.step()));
        survives(file, () -> assertThat(Inspector.inspect(file, shape, scratch)).containsKey("sum"));
    }

    private static void survives(Path file, Runnable reader) throws IOException {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        try {
            reader.run();
        } catch (InputException refusal) {
            assertThat(refusal.getMessage()).contains(file.toString());
        } catch (RuntimeException crash) {
            throw new AssertionError(Files.readString(file, StandardCharsets.ISO_8859_1), crash);
        }
        assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(MOST_BYTES);
    }

    private static void assertFinite(double[] values) {
        assertThat(Arrays.stream(values).allMatch(Double::isFinite)).isTrue();
    }

    /** The sample with a few of its words and marks replaced, dropped or added to. */
    private String spliced(String sample, List<String> pieces) {
        List<String> words = Pattern.compile("[\\w.]+|[^\\w.]")
                .matcher(sample)
                .results()
                .map(MatchResult::group)
                .collect(Collectors.toCollection(ArrayList::new));
        for (int left = 1 + random.nextInt(3); left > 0; left--) {
            int at = random.nextInt(words.size());
            String piece = pick(random.nextBoolean() ? pieces : NUMBERS);
            words.set(at, pick(List.of(piece, piece, "", words.get(at) + piece)));
        }
        return String.join("", words);
    }

    private byte[] noise(int length) {
        byte[] bytes = new byte[length];
        random.nextBytes(bytes);
        return bytes;
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
