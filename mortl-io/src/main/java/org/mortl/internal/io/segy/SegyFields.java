package org.mortl.internal.io.segy;

import com.google.common.primitives.Bytes;
import com.google.common.primitives.Longs;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Where SEG-Y keeps things, as offsets from 0: one less than the standard's byte numbers. SU shares those to 180. */
final class SegyFields {
    static final int TEXT_BYTES = 3200;
    static final int FILE_HEADER_BYTES = 3600;
    static final int TRACE_HEADER_BYTES = 240;

    // The binary file header.
    static final int FILE_STEP = 3216;
    static final int FILE_SAMPLES = 3220;
    static final int FORMAT = 3224;
    static final int LENGTH_UNIT = 3254;
    static final int LONG_SAMPLES = 3268;
    static final int LONG_STEP = 3272;
    static final int ORDER_MARK = 3296;
    static final int REVISION = 3500;
    static final int FIXED_LENGTH = 3502;
    static final int EXTENDED_TEXTS = 3504;
    static final int EXTRA_TRACE_HEADERS = 3506;
    static final int TRACE_COUNT = 3512;
    static final int FIRST_TRACE = 3520;
    static final int TRAILERS = 3528;

    // A trace header.
    static final int IN_LINE_NUMBER = 0;
    static final int IN_FILE_NUMBER = 4;
    static final int RECORD = 8;
    static final int CHANNEL = 12;
    static final int KIND = 28;
    static final int OFFSET = 36;
    static final int RECEIVER_ELEVATION = 40;
    static final int SOURCE_ELEVATION = 44;
    static final int SOURCE_DEPTH = 48;
    static final int ELEVATION_SCALAR = 68;
    static final int COORDINATE_SCALAR = 70;
    static final int SOURCE_X = 72;
    static final int SOURCE_Y = 76;
    static final int RECEIVER_X = 80;
    static final int RECEIVER_Y = 84;
    static final int COORDINATE_UNIT = 88;
    static final int FIRST_TIME = 94;
    static final int DELAY = 108;
    static final int SAMPLES = 114;
    static final int STEP = 116;
    static final int SHARED_BYTES = 180;
    static final int MIDPOINT_X = 180;
    static final int MIDPOINT_Y = 184;
    static final int INLINE = 188;
    static final int CROSSLINE = 192;
    static final int TIME_SCALAR = 214;
    static final int SU_DEPTH_STEP = 180;
    static final int SU_TRACE_STEP = 188;

    /** Eight bytes that revision 1 and SU leave free. */
    static final int TAG = 232;

    /** Marks traces that were the rows of an array which might as well have been a grid. */
    static final long ROWS_TAG = Longs.fromByteArray("MORTLROW".getBytes(StandardCharsets.US_ASCII));

    // Kinds of trace.
    static final short LIVE = 1;
    static final short DEAD = 2;
    static final short DUMMY = 3;
    static final short DEPTH = 25;
    static final short SU_DEPTH = 130;

    static final Charset EBCDIC = Charset.forName("IBM037");

    /** Runs of fields in a trace header, as the offset at which each run ends and the width of its fields. */
    private static final int[][] RUNS = {
        {28, 4}, {36, 2}, {68, 4}, {72, 2}, {88, 4}, {180, 2}, {200, 4}, {204, 2}, {208, 4}, {218, 2}, {224, 2},
        {228, 4}, {232, 2}
    };

    private SegyFields() {}

    /** A copy of a trace header with each field in {@code order}. */
    static ByteBuffer reordered(ByteBuffer header, ByteOrder order) {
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

    static int unsigned(ByteBuffer bytes, int offset) {
        return Short.toUnsignedInt(bytes.getShort(offset));
    }

    /** Clears the fields of a trace header that mean one thing in SEG-Y and another in SU. */
    static void clearUnshared(ByteBuffer header) {
        header.put(SHARED_BYTES, new byte[TAG - SHARED_BYTES]);
    }
}
