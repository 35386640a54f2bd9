package org.mortl.internal.io.segy.layout;

import static org.mortl.internal.io.segy.layout.SegyFields.EXTRA_TRACE_HEADERS;
import static org.mortl.internal.io.segy.layout.SegyFields.FILE_HEADER_BYTES;
import static org.mortl.internal.io.segy.layout.SegyFields.FILE_SAMPLES;
import static org.mortl.internal.io.segy.layout.SegyFields.FILE_STEP;
import static org.mortl.internal.io.segy.layout.SegyFields.FIXED_LENGTH;
import static org.mortl.internal.io.segy.layout.SegyFields.FORMAT;
import static org.mortl.internal.io.segy.layout.SegyFields.LENGTH_UNIT;
import static org.mortl.internal.io.segy.layout.SegyFields.LONG_SAMPLES;
import static org.mortl.internal.io.segy.layout.SegyFields.LONG_STEP;
import static org.mortl.internal.io.segy.layout.SegyFields.ORDER_MARK;
import static org.mortl.internal.io.segy.layout.SegyFields.ORDER_MARK_VALUE;
import static org.mortl.internal.io.segy.layout.SegyFields.REVISION;

import java.nio.ByteBuffer;
import java.util.OptionalInt;
import org.mortl.internal.io.file.InputFile;

/**
 * The binary header of a SEG-Y file. That of SU, which has none, is all zeros.
 *
 * @param revision the major number; empty for SU
 */
public record FileHeader(ByteBuffer bytes, Endian endian, OptionalInt revision) {
    private static final double METRES_A_FOOT = 0.3048;
    private static final int FEET = 2;
    private static final int PAIR_SWAPPED_MARK = 0x02010403;

    static FileHeader ofSu(Endian endian) {
        return new FileHeader(ByteBuffer.allocate(FILE_HEADER_BYTES), endian, OptionalInt.empty());
    }

    /** The header whose text begins at {@code position}. */
    static FileHeader read(InputFile file, long position) {
        ByteBuffer raw = Endian.BIG.read(file, position, FILE_HEADER_BYTES);
        // The format code is small, so its zero byte shows the order even where there is no mark.
        boolean big = raw.get(FORMAT) == 0 || raw.get(FORMAT + 1) != 0;
        Endian endian =
                big ? Endian.BIG : raw.getInt(ORDER_MARK) == PAIR_SWAPPED_MARK ? Endian.PAIR_SWAPPED : Endian.LITTLE;
        ByteBuffer bytes = endian.read(file, position, FILE_HEADER_BYTES);
        // The revision is two single bytes, which some writers swap all the same.
        byte first = raw.get(REVISION);
        byte second = raw.get(REVISION + 1);
        boolean swapped = second > first && (!big || bytes.getInt(ORDER_MARK) == ORDER_MARK_VALUE);
        int major = swapped ? second : first;
        bytes.put(REVISION + 1, swapped ? first : second);
        return new FileHeader(bytes, endian, OptionalInt.of(major == 1 || major == 2 ? major : 0));
    }

    /** The field of two bytes at {@code offset}. */
    public int code(int offset) {
        return bytes.getShort(offset);
    }

    /** Whether this is SEG-Y of revision {@code least} or later. */
    public boolean isAtLeast(int least) {
        return revision.orElse(-1) >= least;
    }

    /** The file's unit of length, in metres. */
    public double unit() {
        return code(LENGTH_UNIT) == FEET ? METRES_A_FOOT : 1;
    }

    /** Whether the header promises that all traces have its length and step. */
    public boolean isFixed() {
        return isAtLeast(1) && code(FIXED_LENGTH) != 0;
    }

    /** The step in microseconds, or 0 if there is none. */
    public double microseconds() {
        double exact = isAtLeast(2) ? bytes.getDouble(LONG_STEP) : 0;
        return exact != 0 ? exact : SegyFields.unsigned(bytes, FILE_STEP);
    }

    int samples() {
        int extended = extendedInt(LONG_SAMPLES);
        return extended != 0 ? extended : SegyFields.unsigned(bytes, FILE_SAMPLES);
    }

    /** The most headers that follow a trace's standard one. Revision 2.0 has four bytes for this, and 2.1 two. */
    int extraHeaders() {
        int wide = extendedInt(EXTRA_TRACE_HEADERS);
        boolean narrow = bytes.get(REVISION + 1) == 1 || (wide > 0 && (short) wide == 0);
        return isAtLeast(2) && narrow ? code(EXTRA_TRACE_HEADERS) : wide;
    }

    /** A field that revision 2 added; earlier files may hold anything there. */
    int extendedInt(int offset) {
        return isAtLeast(2) ? bytes.getInt(offset) : 0;
    }

    long extendedLong(int offset) {
        return isAtLeast(2) ? bytes.getLong(offset) : 0;
    }
}
