package org.mortl.internal.io.segy.layout;

import com.google.common.primitives.Bytes;
import com.google.common.primitives.Longs;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Where SEG-Y keeps things, as offsets from 0: one less than the standard's byte numbers. SU shares those to 180. */
public final class SegyFields {
    public static final int TEXT_BYTES = 3200;
    public static final int FILE_HEADER_BYTES = 3600;
    public static final int TRACE_HEADER_BYTES = 240;

    // The binary file header.
    public static final int ENSEMBLE_TRACES = 3212;
    public static final int ENSEMBLE_AUXILIARIES = 3214;
    public static final int FILE_STEP = 3216;
    public static final int FIELD_STEP = 3218;
    public static final int FILE_SAMPLES = 3220;
    public static final int FIELD_SAMPLES = 3222;
    public static final int FORMAT = 3224;
    public static final int FOLD = 3226;
    public static final int SORTING = 3228;
    public static final int FILE_SUMMED = 3230;
    public static final int FILE_SWEEP_LENGTH = 3236;
    public static final int FILE_CORRELATED = 3248;
    public static final int GAIN_RECOVERED = 3250;
    public static final int AMPLITUDE_RECOVERY = 3252;
    public static final int LENGTH_UNIT = 3254;
    public static final int POLARITY = 3256;
    public static final int VIBRATOR_POLARITY = 3258;
    public static final int LONG_ENSEMBLE_TRACES = 3260;
    public static final int LONG_SAMPLES = 3268;
    public static final int LONG_STEP = 3272;
    public static final int LONG_FOLD = 3292;
    public static final int ORDER_MARK = 3296;
    public static final int REVISION = 3500;
    public static final int FIXED_LENGTH = 3502;
    public static final int EXTENDED_TEXTS = 3504;
    public static final int EXTRA_TRACE_HEADERS = 3506;
    public static final int TRACE_COUNT = 3512;
    public static final int FIRST_TRACE = 3520;
    public static final int TRAILERS = 3528;

    // A trace header.
    public static final int IN_LINE_NUMBER = 0;
    public static final int IN_FILE_NUMBER = 4;
    public static final int RECORD = 8;
    public static final int CHANNEL = 12;
    public static final int SOURCE_POINT = 16;
    public static final int KIND = 28;
    public static final int SUMMED = 30;
    public static final int STACKED = 32;
    public static final int DATA_USE = 34;
    public static final int OFFSET = 36;
    public static final int RECEIVER_ELEVATION = 40;
    public static final int SOURCE_ELEVATION = 44;
    public static final int SOURCE_DEPTH = 48;
    public static final int RECEIVER_DATUM = 52;
    public static final int SOURCE_DATUM = 56;
    public static final int SOURCE_WATER = 60;
    public static final int RECEIVER_WATER = 64;
    public static final int ELEVATION_SCALAR = 68;
    public static final int COORDINATE_SCALAR = 70;
    public static final int SOURCE_X = 72;
    public static final int SOURCE_Y = 76;
    public static final int RECEIVER_X = 80;
    public static final int RECEIVER_Y = 84;
    public static final int COORDINATE_UNIT = 88;
    public static final int WEATHERING_VELOCITY = 90;
    public static final int FIRST_TIME = 94;
    public static final int SOURCE_STATIC = 98;
    public static final int RECEIVER_STATIC = 100;
    public static final int APPLIED_STATIC = 102;
    public static final int LAG_A = 104;
    public static final int LAG_B = 106;
    public static final int DELAY = 108;
    public static final int MUTE_START = 110;
    public static final int MUTE_END = 112;
    public static final int SAMPLES = 114;
    public static final int STEP = 116;
    public static final int GAIN = 120;
    public static final int EARLY_GAIN = 122;
    public static final int CORRELATED = 124;
    public static final int SWEEP_LENGTH = 130;
    public static final int ALIAS_FILTER = 140;
    public static final int NOTCH_FILTER = 144;
    public static final int LOW_CUT = 148;
    public static final int HIGH_CUT = 150;
    public static final int WEIGHTING = 168;
    public static final int SHARED_BYTES = 180;
    public static final int MIDPOINT_X = 180;
    public static final int MIDPOINT_Y = 184;
    public static final int INLINE = 188;
    public static final int CROSSLINE = 192;
    public static final int VALUE_UNIT = 202;
    public static final int TRANSDUCTION = 204;
    public static final int TRANSDUCTION_POWER = 208;
    public static final int TRANSDUCTION_UNIT = 210;
    public static final int TIME_SCALAR = 214;
    public static final int SOURCE_TYPE = 216;
    public static final int SOURCE_DIRECTION = 218;
    public static final int SOURCE_EFFORT = 224;
    public static final int SU_DEPTH_STEP = 180;
    public static final int SU_TRACE_STEP = 188;

    /** Eight bytes that revision 1 and SU leave free. */
    public static final int TAG = 232;

    /** Marks traces that were the rows of an array which might as well have been a grid. */
    public static final long ROWS_TAG = Longs.fromByteArray("MORTLROW".getBytes(StandardCharsets.US_ASCII));

    // Kinds of trace.
    public static final short LIVE = 1;
    public static final short DEAD = 2;
    public static final short DUMMY = 3;
    public static final short DEPTH = 25;
    public static final short SU_DEPTH = 130;

    /** What bytes 3297-3300 hold in the file's own order. */
    public static final int ORDER_MARK_VALUE = 0x01020304;

    /** The most that a field of two bytes holds. */
    public static final int MOST_UNSIGNED = 0xffff;

    /** The largest scalar of a length or a time. */
    public static final int FINEST_DIVISOR = 10_000;

    public static final Charset EBCDIC = Charset.forName("IBM037");

    /** Runs of fields in a trace header, as the offset at which each run ends and the width of its fields. */
    private static final int[][] RUNS = {
        {28, 4}, {36, 2}, {68, 4}, {72, 2}, {88, 4}, {180, 2}, {200, 4}, {204, 2}, {208, 4}, {218, 2}, {224, 2},
        {228, 4}, {232, 2}
    };

    private SegyFields() {}

    /** A copy of a trace header with each field in {@code order}. */
    public static ByteBuffer reordered(ByteBuffer header, ByteOrder order) {
        byte[] bytes = new byte[TRACE_HEADER_BYTES];
        header.get(0, bytes);
        if (!header.order().equals(order)) {
            int at = 0;
            for (int[] run : RUNS) {
                for (; at < run[0]; at += run[1]) {
                    Bytes.reverse(bytes, at, at + run[1]);
                }
            }
        }
        return ByteBuffer.wrap(bytes).order(order);
    }

    public static int unsigned(ByteBuffer bytes, int offset) {
        return Short.toUnsignedInt(bytes.getShort(offset));
    }

    /** Clears the fields of a trace header that mean one thing in SEG-Y and another in SU. */
    public static void clearUnshared(ByteBuffer header) {
        header.put(SHARED_BYTES, new byte[TAG - SHARED_BYTES]);
    }
}
