package org.mortl.internal.io.segy.layout;

import static org.mortl.internal.io.segy.layout.SegyFields.COORDINATE_SCALAR;
import static org.mortl.internal.io.segy.layout.SegyFields.COORDINATE_UNIT;
import static org.mortl.internal.io.segy.layout.SegyFields.DATA_USE;
import static org.mortl.internal.io.segy.layout.SegyFields.DEAD;
import static org.mortl.internal.io.segy.layout.SegyFields.DELAY;
import static org.mortl.internal.io.segy.layout.SegyFields.DEPTH;
import static org.mortl.internal.io.segy.layout.SegyFields.DUMMY;
import static org.mortl.internal.io.segy.layout.SegyFields.EBCDIC;
import static org.mortl.internal.io.segy.layout.SegyFields.ELEVATION_SCALAR;
import static org.mortl.internal.io.segy.layout.SegyFields.FINEST_DIVISOR;
import static org.mortl.internal.io.segy.layout.SegyFields.KIND;
import static org.mortl.internal.io.segy.layout.SegyFields.MIDPOINT_X;
import static org.mortl.internal.io.segy.layout.SegyFields.MIDPOINT_Y;
import static org.mortl.internal.io.segy.layout.SegyFields.OFFSET;
import static org.mortl.internal.io.segy.layout.SegyFields.RECEIVER_DATUM;
import static org.mortl.internal.io.segy.layout.SegyFields.RECEIVER_ELEVATION;
import static org.mortl.internal.io.segy.layout.SegyFields.RECEIVER_WATER;
import static org.mortl.internal.io.segy.layout.SegyFields.RECEIVER_X;
import static org.mortl.internal.io.segy.layout.SegyFields.RECEIVER_Y;
import static org.mortl.internal.io.segy.layout.SegyFields.RECORD;
import static org.mortl.internal.io.segy.layout.SegyFields.SAMPLES;
import static org.mortl.internal.io.segy.layout.SegyFields.SOURCE_DATUM;
import static org.mortl.internal.io.segy.layout.SegyFields.SOURCE_DEPTH;
import static org.mortl.internal.io.segy.layout.SegyFields.SOURCE_ELEVATION;
import static org.mortl.internal.io.segy.layout.SegyFields.SOURCE_TYPE;
import static org.mortl.internal.io.segy.layout.SegyFields.SOURCE_WATER;
import static org.mortl.internal.io.segy.layout.SegyFields.SOURCE_X;
import static org.mortl.internal.io.segy.layout.SegyFields.SOURCE_Y;
import static org.mortl.internal.io.segy.layout.SegyFields.STEP;
import static org.mortl.internal.io.segy.layout.SegyFields.SU_DEPTH;
import static org.mortl.internal.io.segy.layout.SegyFields.TAG;
import static org.mortl.internal.io.segy.layout.SegyFields.TIME_SCALAR;
import static org.mortl.internal.io.segy.layout.SegyFields.TRACE_HEADER_BYTES;
import static org.mortl.internal.io.segy.layout.SegyFields.TRANSDUCTION;
import static org.mortl.internal.io.segy.layout.SegyFields.TRANSDUCTION_POWER;
import static org.mortl.internal.io.segy.layout.SegyFields.TRANSDUCTION_UNIT;
import static org.mortl.internal.io.segy.layout.SegyFields.VALUE_UNIT;
import static org.mortl.internal.io.segy.layout.SegyFields.WEIGHTING;

import com.google.common.collect.ImmutableMap;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mortl.internal.io.file.InputFile;
import org.mortl.internal.io.file.NumberType;

/**
 * The headers of one trace. A field of Trace Header Extension 1 that is not zero overrides the standard one.
 *
 * @param standard as big-endian SEG-Y has it, with zeros in the fields that the file's revision does not define
 * @param extension all zeros if there is none
 */
public record TraceFields(ByteBuffer standard, ByteBuffer extension) {
    private static final ByteBuffer NO_EXTENSION =
            ByteBuffer.allocate(TRACE_HEADER_BYTES).asReadOnlyBuffer();

    // Offsets in the extension.
    private static final int LONG_RECORD = 16;
    private static final int RECEIVER_DEPTH = 40;
    private static final int OWN_SAMPLES = 136;
    private static final int OWN_STEP = 144;
    private static final int OWN_HEADERS = 156;

    /** Where the extension holds each length of the standard header, as a double with no scalar. */
    private static final Map<Integer, Integer> EXTENDED = ImmutableMap.<Integer, Integer>builder()
            .put(RECEIVER_ELEVATION, 32)
            .put(SOURCE_ELEVATION, 48)
            .put(SOURCE_DEPTH, 56)
            .put(RECEIVER_DATUM, 64)
            .put(SOURCE_DATUM, 72)
            .put(SOURCE_WATER, 80)
            .put(RECEIVER_WATER, 88)
            .put(SOURCE_X, 96)
            .put(SOURCE_Y, 104)
            .put(RECEIVER_X, 112)
            .put(RECEIVER_Y, 120)
            .put(OFFSET, 128)
            .put(MIDPOINT_X, 160)
            .put(MIDPOINT_Y, 168)
            .buildOrThrow();

    private static final int TEST = 2;
    private static final int MOST_HALVINGS = 100;
    private static final int MOST_DECADES = 30;

    /** The headers at {@code position}. */
    static TraceFields read(InputFile file, FileHeader header, long position) {
        ByteBuffer standard =
                SegyFields.reordered(header.endian().read(file, position, TRACE_HEADER_BYTES), ByteOrder.BIG_ENDIAN);
        if (header.revision().isEmpty()) {
            SegyFields.clearUnshared(standard);
            if (standard.getShort(KIND) == SU_DEPTH) {
                standard.putShort(KIND, DEPTH);
            }
        } else if (!header.isAtLeast(1)) {
            standard.put(VALUE_UNIT, new byte[TIME_SCALAR - VALUE_UNIT]).put(SOURCE_TYPE, new byte[TAG - SOURCE_TYPE]);
        }
        ByteBuffer next = header.extraHeaders() > 0 && position + 2 * TRACE_HEADER_BYTES <= file.size()
                ? header.endian().read(file, position + TRACE_HEADER_BYTES, TRACE_HEADER_BYTES)
                : NO_EXTENSION;
        return new TraceFields(standard, isExtension(next) ? next : NO_EXTENSION);
    }

    /** The field of two bytes at {@code offset}. */
    public int code(int offset) {
        return standard.getShort(offset);
    }

    public boolean isDead() {
        return code(KIND) == DEAD || code(KIND) == DUMMY;
    }

    /** Whether the trace is marked as a test of the equipment, and not as production. */
    public boolean isTest() {
        return code(DATA_USE) == TEST;
    }

    /** The field record number. One that takes over 32 bits is folded, which is enough to tell shots apart. */
    public int record() {
        long number = extension.getLong(LONG_RECORD);
        return number == 0 ? standard.getInt(RECORD) : number == (int) number ? (int) number : Long.hashCode(number);
    }

    /** The trace's own length, or 0 if it states none. */
    public int samples() {
        int extended = extension.getInt(OWN_SAMPLES);
        return extended != 0 ? extended : SegyFields.unsigned(standard, SAMPLES);
    }

    /** The trace's own step in microseconds, or 0 if it states none. */
    public double microseconds() {
        return hasExactStep() ? extension.getDouble(OWN_STEP) : SegyFields.unsigned(standard, STEP);
    }

    public boolean hasExactStep() {
        return extension.getDouble(OWN_STEP) != 0;
    }

    /** The offset, or an elevation, depth or coordinate with its scalar, in the file's unit. */
    public double length(int offset) {
        double exact = extension.getDouble(Objects.requireNonNull(EXTENDED.get(offset)));
        int scalar = offset == OFFSET ? 1 : code(offset < ELEVATION_SCALAR ? ELEVATION_SCALAR : COORDINATE_SCALAR);
        return exact != 0 ? exact : scaled(standard.getInt(offset), scalar);
    }

    /** The elevation of the source itself, which lies at its depth below the surface. */
    public double sourceElevation() {
        return below(length(SOURCE_ELEVATION), length(SOURCE_DEPTH), SOURCE_DATUM);
    }

    /** The elevation of the receiver itself; only the extension can give it a depth. */
    public double receiverElevation() {
        return below(length(RECEIVER_ELEVATION), extension.getDouble(RECEIVER_DEPTH), RECEIVER_DATUM);
    }

    /** Whether the coordinates are longitude and latitude. */
    public boolean isAngular() {
        return code(COORDINATE_UNIT) >= 2 && code(COORDINATE_UNIT) <= 4;
    }

    /** The time of the first sample after the shot, in seconds. */
    public double delay() {
        return milliseconds(standard, DELAY) / 1000;
    }

    /** One of a header's times. Older files have other things in the scalar's place: only a power of ten counts. */
    public static double milliseconds(ByteBuffer header, int offset) {
        int scalar = header.getShort(TIME_SCALAR);
        return scaled(header.getShort(offset), isScalar(scalar) ? scalar : 1);
    }

    /** What samples of {@code type} are to be multiplied by: the weighting factor, and the transduction constant. */
    public double scale(NumberType type) {
        double weight = isWeighted(type) ? Math.scalb(1.0, -code(WEIGHTING)) : 1;
        return isTransduced()
                ? weight * standard.getInt(TRANSDUCTION) * Math.pow(10, code(TRANSDUCTION_POWER))
                : weight;
    }

    /** The weighting factor is the worth of the last bit, which only an integer has. */
    public boolean isWeighted(NumberType type) {
        boolean floating = type == NumberType.IBM32 || type == NumberType.FLOAT32 || type == NumberType.FLOAT64;
        return !floating && code(WEIGHTING) > 0 && code(WEIGHTING) <= MOST_HALVINGS;
    }

    /** Whether there is a transduction constant, and not something else in its place. */
    public boolean isTransduced() {
        return standard.getInt(TRANSDUCTION) != 0
                && Math.abs(code(TRANSDUCTION_POWER)) <= MOST_DECADES
                && code(TRANSDUCTION_UNIT) >= -1
                && code(TRANSDUCTION_UNIT) <= 9;
    }

    /** The code of the unit that the samples have once they are scaled. */
    public int valueUnit() {
        return code(isTransduced() ? TRANSDUCTION_UNIT : VALUE_UNIT);
    }

    /** Whether {@code scalar} is one that the standard allows. */
    public static boolean isScalar(int scalar) {
        return IntStream.of(0, 1, 10, 100, 1000, FINEST_DIVISOR).anyMatch(power -> power == Math.abs(scalar));
    }

    /** How many headers follow the standard one, of at most {@code most}. */
    int extraHeaders(int most) {
        int own = SegyFields.unsigned(extension, OWN_HEADERS);
        return own == 0 ? most : Math.min(own, most);
    }

    /** Modelling codes often state a depth twice, once as an elevation; they set no datum. */
    private double below(double surface, double depth, int datum) {
        return surface == -depth && length(datum) == 0 ? surface : surface - depth;
    }

    /** A positive scalar multiplies, a negative one divides, and zero stands for one. */
    private static double scaled(int value, int scalar) {
        return scalar < 0 ? (double) value / -scalar : (double) value * Math.max(scalar, 1);
    }

    /** Extension 1 comes first if there is one. Its name may be blank, and is swapped with the pairs or not. */
    private static boolean isExtension(ByteBuffer header) {
        byte[] name = new byte[Long.BYTES];
        header.get(TAG, name);
        return header.getLong(TAG) == 0
                || Stream.of(StandardCharsets.ISO_8859_1, EBCDIC)
                        .map(charset -> new String(name, charset))
                        .anyMatch(text -> text.equals("SEG00001") || text.equals("ES0G0010") || text.isBlank());
    }
}
