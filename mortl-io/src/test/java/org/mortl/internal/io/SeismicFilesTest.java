package org.mortl.internal.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mortl.api.Sampling;
import org.mortl.api.Traces;
import org.mortl.internal.io.data.Geometry;
import org.mortl.internal.io.data.TraceData;
import org.mortl.internal.io.data.TraceHeader;

/** Byte numbers here are the standard's, counted from 1, and owe nothing to the code's table of fields. */
class SeismicFilesTest extends FileTestBase {
    private static final int TRACE = 3600;

    /** One trace of two IBM floats, 100 and −118.625, with the text header left blank. */
    private static ByteBuffer segy(ByteOrder order) {
        return ByteBuffer.allocate(TRACE + 248)
                .order(order)
                .putShort(3217 - 1, (short) 2000)
                .putShort(3221 - 1, (short) 2)
                .putShort(3225 - 1, (short) 1)
                .putInt(TRACE + 240, 0x42640000)
                .putInt(TRACE + 244, 0xC276A000);
    }

    private static TraceData traces(int samples, double step, double first) {
        return TraceData.of(List.of(new Traces(new Sampling(samples, step, first), new double[1][samples])));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void headersKeepTheirMeaningThroughSuAndBack(boolean big) throws IOException {
        ByteBuffer bytes = segy(big ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN)
                .putShort(3255 - 1, (short) 2)
                .putInt(TRACE + 9 - 1, 7)
                .putInt(TRACE + 21 - 1, 1234)
                .putInt(TRACE + 41 - 1, -250)
                .putInt(TRACE + 45 - 1, -20)
                .putInt(TRACE + 49 - 1, 80)
                .putShort(TRACE + 69 - 1, (short) -10)
                .putShort(TRACE + 71 - 1, (short) 100)
                .putInt(TRACE + 73 - 1, 10)
                .putInt(TRACE + 81 - 1, 30)
                .putShort(TRACE + 109 - 1, (short) 1000)
                .putShort(TRACE + 215 - 1, (short) -10);
        Path first = scratch.file("nameless", bytes.array());
        Path su = scratch.convert(first, "a.su");
        Path last = scratch.convert(su, "a.sgy");
        for (Path file : List.of(first, su, last)) {
            TraceData traces = TraceFiles.read(file, scratch);
            Geometry at = traces.headers().get(0).geometry().orElseThrow();
            assertThat(traces.values()[0]).containsExactly(100, -118.625);
            assertThat(traces.sampling(0, 1)).isEqualTo(new Sampling(2, 0.002, 0.1));
            assertThat(traces.headers().get(0).shot()).isEqualTo(7);
            assertThat(new double[] {at.sourceX(), at.sourceZ(), at.receiverX(), at.receiverZ()})
                    .containsExactly(new double[] {304.8, 3.048, 914.4, 7.62}, within(1e-9));
        }
        assertThat(ByteBuffer.wrap(Files.readAllBytes(last)).getInt(TRACE + 21 - 1))
                .isEqualTo(1234);
    }

    @Test
    void aDeadTraceIsFlaggedAndZero() throws IOException {
        ByteBuffer bytes = segy(ByteOrder.BIG_ENDIAN).putShort(TRACE + 29 - 1, (short) 2);
        TraceData traces = TraceFiles.read(scratch.file("a.sgy", bytes.array()), scratch);
        assertThat(traces.headers()).containsExactly(new TraceHeader(0, 0, true, Optional.empty()));
        assertThat(traces.values()[0]).containsExactly(0, 0);
    }

    @Test
    void aStaleFileHeaderYieldsToTheTraces() throws IOException {
        ByteBuffer bytes =
                segy(ByteOrder.BIG_ENDIAN).putShort(3221 - 1, (short) 900).putShort(TRACE + 115 - 1, (short) 2);
        assertThat(TraceFiles.read(scratch.file("a.sgy", bytes.array()), scratch)
                        .samples())
                .isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource({
        "5,0.002,0,1,",
        "5,0.0002125,0,2,whole",
        "5,0.1,0,2,whole",
        "70000,0.001,0,2,70000",
        "5,0.001,0.0125,1,delay"
    })
    void segyTakesTheRevisionThatHoldsTheDataAndSuRefuses(
            int samples, double step, double first, int revision, String cause) throws IOException {
        TraceData traces = traces(samples, step, first);
        TraceFiles.write(scratch.path("a.sgy"), traces, scratch);
        assertThat(Files.readAllBytes(scratch.path("a.sgy"))[3501 - 1]).isEqualTo((byte) revision);
        assertThat(scratch.warnings).hasSize(revision - 1);
        assertThat(TraceFiles.read(scratch.path("a.sgy"), scratch).sampling(0, 1))
                .isEqualTo(new Sampling(samples, step, first));
        if (cause != null) {
            assertRefused(() -> TraceFiles.write(scratch.path("a.su"), traces, scratch), cause, ".sgy");
            assertThat(scratch.path("a.su")).doesNotExist();
        }
    }

    @Test
    void nothingIsRoundedInSilence() {
        Traces third = new Traces(new Sampling(1, 0.001, 0), new double[][] {{1.0 / 3}});
        List<double[]> place = List.of(new double[] {100.0 / 3, 5});
        TraceFiles.write(scratch.path("a.sgy"), TraceData.of(List.of(third), place, place), scratch);
        assertThat(scratch.warnings)
                .satisfiesExactly(
                        warning -> assertThat(warning).contains("positions are rounded"),
                        warning -> assertThat(warning).contains("float32", "--float64"));
        third.values()[0][0] = 1e300;
        assertRefused(() -> TraceFiles.write(scratch.path("b.sgy"), TraceData.of(List.of(third)), scratch), "1e300");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.sgy", "a.su"})
    void aCutFileIsRefused(String name) throws IOException {
        TraceFiles.write(scratch.path(name), traces(50, 0.001, 0), scratch);
        byte[] whole = Files.readAllBytes(scratch.path(name));
        Path cut = scratch.file(name, Arrays.copyOf(whole, whole.length - 8));
        assertRefused(() -> TraceFiles.read(cut, scratch), name, "cut short");
    }

    @Test
    void tellsTheOrderOfSuWhoseLengthReadsAlikeBothWays() throws IOException {
        for (ByteOrder order : List.of(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN)) {
            ByteBuffer bytes = ByteBuffer.allocate(240 + 4 * 257).order(order).putShort(115 - 1, (short) 257);
            IntStream.range(0, 257).forEach(i -> bytes.putFloat(240 + 4 * i, (float) Math.cos(0.1 * i)));
            assertThat(TraceFiles.read(scratch.file("a.su", bytes.array()), scratch)
                            .values()[0][0])
                    .isEqualTo(1);
        }
    }
}
