package org.mortl.internal.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.primitives.Bytes;
import com.google.common.primitives.Doubles;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mortl.internal.io.SegySample.Trace;
import org.mortl.internal.io.data.Component;
import org.mortl.internal.io.data.Geometry;
import org.mortl.internal.io.data.SeismicOptions;
import org.mortl.internal.io.data.TraceData;
import org.mortl.internal.io.data.TraceHeader;

/** Each header field that changes what a file means is honoured, or named in a warning. */
class SegyFieldsTest extends FileTestBase {
    private static final double[][] WAVES = {SegySample.wave(0), SegySample.wave(1), SegySample.wave(2)};

    private TraceData read(byte[] bytes) throws IOException {
        return TraceFiles.read(scratch.file("a.sgy", bytes), scratch);
    }

    private TraceData read(SegySample sample) throws IOException {
        return read(sample.bytes());
    }

    private static Geometry place(TraceData data, int trace) {
        return data.headers().get(trace).geometry().orElseThrow();
    }

    private void assertPlain(TraceData data) throws IOException {
        assertThat(data.values()).isDeepEqualTo(WAVES);
        assertThat(data.step()).hasValue(0.002);
        assertThat(data.headers()).isEqualTo(read(SegySample.shot()).headers());
        assertThat(place(data, 1)).isEqualTo(new Geometry(100, 50, 200, 20));
        assertThat(scratch.warnings).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {3200, 0})
    void pairsOfBytesMayBeSwapped(int from) throws IOException {
        byte[] bytes = SegySample.shot().revision2().bytes();
        for (int at = from; at < bytes.length; at += 2) {
            if (from == 0 || at != 3500) {
                Bytes.reverse(bytes, at, at + 2);
            }
        }
        assertPlain(read(bytes));
        assertThat(Inspector.inspect(scratch.file("b.sgy", bytes), Optional.empty(), scratch))
                .containsAllEntriesOf(Map.of("byte_order", "pair-swapped", "revision", 2));
    }

    @Test
    void aTapeLabelTrailersAndAGapAreSkipped() throws IOException {
        byte[] trailer =
                String.format(Locale.ROOT, "%-6400s", "((SEG: User Data))").getBytes(StandardCharsets.US_ASCII);
        byte[] label = String.format(Locale.ROOT, "%-128s", "   1SY1.0RECORD").getBytes(StandardCharsets.US_ASCII);
        assertPlain(read(Bytes.concat(label, SegySample.shot().bytes())));
        assertPlain(
                read(Bytes.concat(SegySample.shot().revision2().setInt(3529, 2).bytes(), trailer)));
        assertPlain(
                read(Bytes.concat(SegySample.shot().revision2().setInt(3529, -1).bytes(), trailer)));
        assertPlain(read(Bytes.concat(
                SegySample.shot().revision2().setInt(3529, -1).setInt(3517, 3).bytes(), new byte[3200])));
        assertPlain(read(Bytes.concat(
                new SegySample().revision2().setInt(3525, 4096).bytes(),
                new byte[496],
                SegySample.shot().su())));
    }

    @ParameterizedTest
    @ValueSource(ints = {30, -30, -50})
    void depthsAreBelowTheDatum(int datum) throws IOException {
        assertPlain(read(SegySample.shot()
                .each(trace -> trace.setInt(41, datum - 20)
                        .setInt(45, datum)
                        .setInt(53, datum)
                        .setInt(57, datum))));
    }

    @ParameterizedTest
    @ValueSource(ints = {30, -30})
    void aSurfaceWithNoDatumIsToldOfTheKeyThatGivesOne(int surface) throws IOException {
        Path file = scratch.file(
                "b.sgy",
                SegySample.shot()
                        .each(trace -> trace.setInt(41, surface - 20).setInt(45, surface))
                        .bytes());
        assertPlain(TraceFiles.read(file, SegySample.TIME, SeismicOptions.NONE.withDatum(surface), scratch));
        TraceFiles.read(file, scratch);
        assertThat(scratch.warnings).singleElement().asString().endsWith("observed.datum_m = " + surface);
    }

    @Test
    void aDatumThatVariesIsLevelledAtItsHighest() throws IOException {
        SegySample sample = SegySample.shot().each(trace -> trace.setInt(53, 10).setInt(57, 10));
        sample.trace(2).setInt(53, 15);
        assertThat(place(read(sample), 0)).isEqualTo(new Geometry(100, 65, 150, 35));
        assertThat(scratch.warnings).singleElement().asString().contains("53-60", "15 m");
    }

    @Test
    void extension1OverridesAndSurvivesConversion() throws IOException {
        SegySample sample = SegySample.shot().revision2().setInt(3507, 2).each(trace -> {
            trace.extend("SEG00001")
                    .putLong(16, 77)
                    .putDouble(32, 7)
                    .putDouble(40, 20.25)
                    .putDouble(64, 7)
                    .putDouble(72, 7)
                    .putDouble(104, -3.5)
                    .putDouble(112, 150.4)
                    .putDouble(144, 2000.5);
            trace.extend("PRIVATE1").putDouble(96, 1e9);
        });
        Path file = scratch.file("b.sgy", sample.bytes());
        for (Path copy : List.of(file, scratch.convert(file, "c.sgy"))) {
            TraceData data = TraceFiles.read(copy, scratch);
            assertThat(data.values()).isDeepEqualTo(WAVES);
            assertThat(data.step()).hasValue(0.0020005);
            assertThat(data.headers().get(2).shot()).isEqualTo(77);
            assertThat(place(data, 2)).isEqualTo(new Geometry(100, -3.5, 57, 150.4, 0, 20.25));
        }
    }

    @Test
    void eachTraceMayHaveItsOwnNumberOfHeaders() throws IOException {
        SegySample sample = SegySample.shot()
                .revision2()
                .setInt(3507, 2)
                .each(trace ->
                        trace.set(115, 0).extend("SEG00001").putInt(136, 6).putShort(156, (short) 1));
        assertPlain(read(sample));
    }

    /** On a central meridian the northing is 0.9996 of the arc, which is 4,984,944.378 m to latitude 45 on WGS 84. */
    @ParameterizedTest
    @CsvSource({"2,1,32400,162000,32436", "3,-100,900,4500,901", "4,1,90000,450000,90036"})
    void anglesBecomeUtm(int unit, int scalar, int longitude, int latitude, int further) throws IOException {
        Geometry at = place(
                read(SegySample.shot()
                        .set(3255, 2)
                        .each(trace -> trace.set(89, unit)
                                .set(71, scalar)
                                .setInt(73, longitude)
                                .setInt(77, latitude)
                                .setInt(81, further)
                                .setInt(85, latitude))),
                0);
        assertThat(at.sourceX()).isEqualTo(500_000);
        assertThat(at.sourceY()).isCloseTo(0.9996 * 4_984_944.378, within(0.01));
        assertThat(at.receiverX() - at.sourceX()).isCloseTo(0.9996 * 788.468, within(0.01));
        assertThat(at.sourceZ()).isEqualTo(50 * 0.3048);
        assertThat(scratch.warnings).singleElement().asString().contains("UTM zone 32 north");
    }

    @Test
    void weightingAndTransductionScaleTheSamplesOnce() throws IOException {
        SegySample sample = SegySample.shot().set(3225, 2);
        for (int k = 0; k < 3; k++) {
            int power = 4 + 7 * k;
            sample.trace(k)
                    .set(169, power)
                    .setInt(205, -20)
                    .set(209, -1)
                    .set(211, 1)
                    .words(Arrays.stream(WAVES[k])
                            .mapToInt(value -> (int) Math.scalb(-value / 2, power))
                            .toArray());
        }
        Path file = scratch.file("b.sgy", sample.bytes());
        for (Path copy : List.of(file, scratch.convert(file, "c.sgy"), scratch.convert(file, "c.su"))) {
            assertThat(Doubles.concat(TraceFiles.read(copy, scratch).values()))
                    .containsExactly(Doubles.concat(WAVES), within(0.0));
        }
        assertThat(scratch.warnings).isEmpty();
    }

    @Test
    void revision0HasNoTransduction() throws IOException {
        assertPlain(read(SegySample.shot()
                .set(3501, 0)
                .each(trace -> trace.setInt(205, 7).set(217, 3))));
    }

    @ParameterizedTest
    @CsvSource({
        "31,4,31-32",
        "33,12,33-34",
        "35,2,35-36",
        "39,900,37-40",
        "41,0,41-52",
        "69,3,69-70",
        "71,-3,71-72",
        "89,9,89-90",
        "99,4,99-100",
        "101,4,101-102",
        "103,-8,103-104",
        "105,4,105-106",
        "107,4,107-108",
        "113,40,111-114",
        "121,24,121-122",
        "123,6,123-124",
        "125,2,125-126",
        "131,8000,127-140",
        "149,8,141-156",
        "169,3,169-170",
        "203,6,203-204",
        "207,1,205-212",
        "217,5,217-218",
        "221,450,219-224",
        "117,1000,step"
    })
    void aTraceFieldThatIsNotActedOnIsNamed(int number, int value, String named) throws IOException {
        assertThat(read(SegySample.shot().each(trace -> trace.set(number, value)))
                        .values())
                .isDeepEqualTo(WAVES);
        assertThat(scratch.warnings).singleElement().asString().contains("a.sgy", named);
    }

    @ParameterizedTest
    @CsvSource({
        "3229,4,stacked",
        "3231,2,summed",
        "3237,8000,sweep",
        "3249,2,correlated",
        "3251,2,gain",
        "3253,3,AGC",
        "3255,3,measurement",
        "3257,1,polarity",
        "3259,5,vibratory"
    })
    void aFileFieldThatIsNotActedOnIsNamed(int number, int value, String named) throws IOException {
        Path file = scratch.file("a.sgy", SegySample.shot().set(number, value).bytes());
        TraceFiles.read(file, scratch);
        scratch.convert(file, "a.su");
        assertThat(scratch.warnings)
                .hasSize(2)
                .allSatisfy(warning -> assertThat(warning).contains(number + "-", named));
    }

    @Test
    void theTextIsSearchedForUnitsAndLayouts() throws IOException {
        read(SegySample.shot().set(3255, 0).text("C 1 COORDINATES IN FEET ((SEG: Layout:text/xml))"));
        assertThat(scratch.warnings)
                .satisfiesExactly(
                        first -> assertThat(first).contains("feet"),
                        second -> assertThat(second).contains("Layout"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void mislabelledFloatsAreNoticedAndCanBeOverruled(boolean ibm) throws IOException {
        Random random = new Random(1);
        double[] values = new double[200];
        int[] words = new int[values.length];
        for (int i = 0; i < values.length; i++) {
            int power = random.nextInt(4) - 2;
            int fraction = (int) Math.pow(16, 5 + random.nextDouble());
            values[i] = fraction * Math.pow(16, power - 6);
            words[i] = ibm ? (64 + power) << 24 | fraction : Float.floatToIntBits((float) values[i]);
        }
        SegySample sample = new SegySample().set(3221, values.length).add(0, new Trace(0).words(words));
        assertThat(read(sample.set(3225, ibm ? 1 : 5)).values()[0]).isEqualTo(values);
        SeismicOptions override = SeismicOptions.NONE.withFloats(ibm ? "ibm" : "ieee");
        Path wrong = scratch.file("b.sgy", sample.set(3225, ibm ? 5 : 1).bytes());
        assertThat(TraceFiles.read(wrong, SegySample.TIME, override, scratch).values()[0])
                .isEqualTo(values);
        assertThat(scratch.warnings).isEmpty();
        TraceFiles.read(wrong, scratch);
        assertThat(scratch.warnings).singleElement().asString().contains("--sample-format " + (ibm ? "ibm" : "ieee"));
    }

    @Test
    void floatsThatPassForIntegersAreNoticed() throws IOException {
        double[] wave =
                IntStream.range(0, 200).mapToDouble(i -> Math.sin(0.3 * i)).toArray();
        Trace trace = new Trace(0)
                .words(Arrays.stream(wave)
                        .mapToInt(value -> (int) (2e9 * value))
                        .toArray());
        SegySample sample = new SegySample().set(3221, wave.length).set(3225, 2).add(0, trace);
        read(sample);
        assertThat(scratch.warnings).isEmpty();
        trace.floats(wave);
        read(sample);
        assertThat(scratch.warnings).singleElement().asString().contains("sample_format = \"ieee\"");
    }

    @Test
    void writtenGathersStateTheirSizeSortingAndComponents() throws IOException {
        List<TraceHeader> headers = IntStream.range(0, 6)
                .mapToObj(k -> new TraceHeader(
                        1 + k / 2, 0, false, Optional.of(new Geometry(1, 2, 3, 4 + k, 6, 7)), Component.VERTICAL))
                .toList();
        TraceFiles.write(
                scratch.path("a.sgy"), new TraceData(new double[6][4], OptionalDouble.of(0.002), headers), scratch);
        ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(scratch.path("a.sgy")));
        assertThat(IntStream.of(3213, 3215, 3227, 3229, 3600 + 29, 3600 + 35).map(number -> bytes.getShort(number - 1)))
                .containsExactly(2, 0, 2, 5, 12, 1);
        assertThat(TraceFiles.read(scratch.path("a.sgy"), scratch).headers()).isEqualTo(headers);
        assertThat(scratch.warnings).isEmpty();
    }
}
