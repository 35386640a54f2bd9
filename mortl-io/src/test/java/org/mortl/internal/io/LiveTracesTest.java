package org.mortl.internal.io;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.primitives.Doubles;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mortl.api.InputException;
import org.mortl.internal.io.SegySample.Trace;
import org.mortl.internal.io.data.Component;
import org.mortl.internal.io.data.SeismicOptions;
import org.mortl.internal.io.data.TraceData;
import org.mortl.internal.io.data.TraceHeader;

/** A trace that is not live data has no effect, whatever it holds. */
class LiveTracesTest extends FileTestBase {
    private static final SeismicOptions ACOUSTIC = new SeismicOptions(Optional.empty(), SeismicOptions.SCALAR_CODES);

    private static Trace wild(int code, int samples) {
        return new Trace(0)
                .set(29, code)
                .setInt(9, 999)
                .setInt(53, 4000)
                .setInt(73, Integer.MAX_VALUE)
                .setInt(85, Integer.MIN_VALUE)
                .set(89, 2)
                .set(103, 9)
                .set(109, 30_000)
                .set(117, 333)
                .floats(DoubleStream.generate(() -> Double.NaN).limit(samples).toArray());
    }

    private TraceData read(String name, byte[] bytes) throws IOException {
        return TraceFiles.read(scratch.file(name, bytes), SegySample.TIME, ACOUSTIC, scratch);
    }

    /** With 72 samples a trace takes just the room of two others. */
    @ParameterizedTest
    @CsvSource({"2,6", "3,11", "2,0", "4,6", "4,72", "6,1000", "9,2", "12,6", "14,9", "-1,6", "300,7"})
    void whereverItLiesAndHoweverLongItIs(int code, int samples) throws IOException {
        TraceData clean = read("clean.sgy", SegySample.shot().bytes());
        for (int place = 0; place <= 3; place++) {
            SegySample sample = SegySample.shot().add(place, wild(code, samples));
            for (TraceData data : List.of(read("a.sgy", sample.bytes()), read("a.su", sample.su()))) {
                TraceData shot = data.shots(List.of(3)).orElseThrow().get(0);
                assertThat(shot.values()).isDeepEqualTo(clean.values());
                assertThat(shot.headers()).isEqualTo(clean.headers());
                assertThat(shot.step()).isEqualTo(clean.step());
            }
        }
        assertThat(scratch.warnings)
                .hasSize(code == 2 || code == 3 ? 0 : 8)
                .allSatisfy(warning -> assertThat(warning).contains("1 trace of code " + code));
    }

    @Test
    void aDeadOrTestTraceKeepsThePlaceOfAListedReceiver() throws IOException {
        SegySample sample = SegySample.shot()
                .add(1, wild(2, 6).set(115, 50))
                .add(4, wild(1, 6).set(35, 2))
                .add(5, new Trace(0).setInt(9, 2));
        List<TraceData> shots =
                read("a.sgy", sample.bytes()).shots(List.of(4, 2)).orElseThrow();
        assertThat(shots.get(0).headers()).extracting(TraceHeader::dead).containsExactly(false, true, false, false);
        assertThat(shots.get(1).values()).isDeepEqualTo(new double[][] {new double[6], SegySample.wave(0)});
        assertThat(read("a.sgy", sample.bytes()).shots(List.of(2, 4))).isEmpty();
    }

    @Test
    void componentsAreReadWhenAskedFor() throws IOException {
        SegySample sample = SegySample.shot();
        IntStream.range(0, 3).forEach(k -> sample.trace(k).set(29, 12 + k));
        Path file = scratch.file("a.sgy", sample.bytes());
        assertRefused(
                () -> TraceFiles.read(file, SegySample.TIME, ACOUSTIC, scratch),
                "code 12 (vertical)",
                "observed.trace_codes");
        assertThat(TraceFiles.read(
                                file, SegySample.TIME, new SeismicOptions(Optional.empty(), List.of(12, 14)), scratch)
                        .headers())
                .extracting(TraceHeader::component)
                .containsExactly(Component.VERTICAL, Component.IN_LINE);
    }

    @Test
    void dataOfOneOtherSensorAreUsedWithAWarning() throws IOException {
        Path file = scratch.file(
                "a.sgy", SegySample.shot().each(trace -> trace.set(29, 12)).bytes());
        assertThat(TraceFiles.read(file, SegySample.TIME, ACOUSTIC, scratch).values()[2])
                .isEqualTo(SegySample.wave(2));
        assertThat(scratch.warnings).singleElement().asString().contains("code 12 (vertical)");
    }

    @Test
    void aGunSignatureServesAsAWavelet() throws IOException {
        Path file = scratch.file(
                "a.sgy",
                new SegySample()
                        .add(0, wild(2, 6))
                        .add(1, new Trace(1).set(29, 10))
                        .bytes());
        assertThat(TraceFiles.readSignal(file, SegySample.TIME, scratch).values())
                .isEqualTo(SegySample.wave(1));
    }

    @Test
    void liveTracesMustBeSampledAlike() throws IOException {
        Path longer = scratch.file(
                "a.sgy", SegySample.shot().add(2, new Trace(0).floats(1, 2)).bytes());
        assertRefused(() -> TraceFiles.read(longer, scratch), "trace 3 has 2 samples");
        Path slower = scratch.file(
                "b.sgy", SegySample.shot().add(2, new Trace(0).set(117, 4000)).bytes());
        assertRefused(() -> TraceFiles.read(slower, scratch), "trace 3 has 4000 microseconds");
    }

    /** The test JVM's heap is small enough for a believed size to end in an error other than the refusal. */
    @Property(seed = "5", tries = 1200)
    void aFileWithAnyHeadersIsReadOrRefused(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        SegySample sample = SegySample.shot()
                .add(random.nextInt(4), wild(2 + random.nextInt(14), random.nextBoolean() ? 6 : random.nextInt(20)));
        boolean su = random.nextInt(4) == 0;
        if (!su && random.nextBoolean()) {
            sample.revision2().setInt(3507, 1).each(trace -> trace.extend("SEG00001"));
        }
        byte[] bytes = su ? sample.su() : sample.bytes();
        int[] values = {0, 1, 2, 3, 4, 12, 100, -1, -10, 0x7ff8, Short.MAX_VALUE, Short.MIN_VALUE, random.nextInt()};
        int[] layout = {3220, 3224, 3268, 3270, 3272, 3500, 3502, 3504, 3506, 3508, 3512, 3518, 3520, 3526, 3528, 3530};
        int from = su ? 0 : 3200;
        for (int left = 1 + random.nextInt(random.nextBoolean() ? 4 : 60); left > 0; left--) {
            int at = !su && random.nextInt(12) == 0
                    ? layout[random.nextInt(layout.length)]
                    : from + 2 * random.nextInt((bytes.length - from) / 2);
            ByteBuffer.wrap(bytes).putShort(at, (short) values[random.nextInt(values.length)]);
        }
        try (Scratch folder = new Scratch()) {
            Path file = folder.file(
                    su ? "a.su" : "a.sgy",
                    random.nextInt(10) == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes);
            try {
                switch (random.nextInt(4)) {
                    case 0 ->
                        assertThat(Inspector.inspect(file, Optional.empty(), folder))
                                .containsKey("sum");
                    case 1 ->
                        assertThat(folder.convert(
                                        file,
                                        List.of("b.sgy", "b.su", "b.npy", "b.csv")
                                                .get(random.nextInt(4))))
                                .isNotEmptyFile();
                    default ->
                        assertThat(Arrays.stream(Doubles.concat(TraceFiles.read(file, SegySample.TIME, ACOUSTIC, folder)
                                                .values()))
                                        .allMatch(Double::isFinite))
                                .isTrue();
                }
            } catch (InputException refusal) {
                assertThat(refusal).hasMessageContaining(folder.path("").toString());
            }
        }
    }
}
