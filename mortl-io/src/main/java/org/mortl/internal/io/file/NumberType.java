package org.mortl.internal.io.file;

import com.google.common.primitives.UnsignedLong;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.util.Locale;

/** The ways in which binary files hold a real number. */
public enum NumberType {
    INT8(1),
    INT16(2),
    INT24(3),
    INT32(4),
    INT64(8),
    UINT8(1),
    UINT16(2),
    UINT24(3),
    UINT32(4),
    UINT64(8),
    FLOAT16(2),
    FLOAT32(4),
    FLOAT64(8),
    /** The x86 80-bit type padded to 16 bytes: NumPy's longdouble on Intel and AMD processors. */
    FLOAT128(16),
    IBM32(4);

    private final int bytes;

    NumberType(int bytes) {
        this.bytes = bytes;
    }

    public int bytes() {
        return bytes;
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Appends all that remains of {@code from} to {@code to}. */
    public void decode(ByteBuffer from, DoubleBuffer to) {
        if (this == FLOAT64) {
            to.put(from.asDoubleBuffer());
            return;
        }
        while (from.hasRemaining()) {
            to.put(next(from));
        }
    }

    private double next(ByteBuffer from) {
        return switch (this) {
            case INT8 -> from.get();
            case INT16 -> from.getShort();
            case INT24 -> (threeBytes(from) << 8) >> 8;
            case INT32 -> from.getInt();
            case INT64 -> (double) from.getLong();
            case UINT8 -> Byte.toUnsignedInt(from.get());
            case UINT16 -> Short.toUnsignedInt(from.getShort());
            case UINT24 -> threeBytes(from);
            case UINT32 -> (double) Integer.toUnsignedLong(from.getInt());
            case UINT64 -> UnsignedLong.fromLongBits(from.getLong()).doubleValue();
            case FLOAT16 -> half(from.getShort());
            case FLOAT32 -> from.getFloat();
            case FLOAT64 -> from.getDouble();
            case FLOAT128 -> extended(from);
            case IBM32 -> ibm(from.getInt());
        };
    }

    private static int threeBytes(ByteBuffer from) {
        int first = Byte.toUnsignedInt(from.get());
        int middle = Byte.toUnsignedInt(from.get()) << 8;
        int last = Byte.toUnsignedInt(from.get());
        return from.order().equals(ByteOrder.BIG_ENDIAN)
                ? (first << 16) | middle | last
                : (last << 16) | middle | first;
    }

    private static double half(short bits) {
        int exponent = (bits >> 10) & 0x1f;
        int fraction = bits & 0x3ff;
        double magnitude = switch (exponent) {
            case 0 -> Math.scalb((double) fraction, -24);
            case 0x1f -> fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN;
            default -> Math.scalb(1024.0 + fraction, exponent - 25);
        };
        return bits < 0 ? -magnitude : magnitude;
    }

    /** Any other layout of 16 bytes breaks the rule of the explicit leading bit, and so reads as NaN. */
    private static double extended(ByteBuffer from) {
        boolean big = from.order().equals(ByteOrder.BIG_ENDIAN);
        long first = from.getLong();
        long second = from.getLong();
        long significand = big ? second : first;
        short top = (short) (big ? first : second);
        int exponent = top & 0x7fff;
        if ((exponent != 0) != (significand < 0)) {
            return Double.NaN;
        }
        double magnitude = Math.scalb(UnsignedLong.fromLongBits(significand).doubleValue(), exponent - 16383 - 63);
        return top < 0 ? -magnitude : magnitude;
    }

    /** A 24-bit fraction, which need not be normalised, times a power of 16 in excess 64. */
    private static double ibm(int bits) {
        double magnitude = Math.scalb((double) (bits & 0xffffff), 4 * (((bits >> 24) & 0x7f) - 64) - 24);
        return bits < 0 ? -magnitude : magnitude;
    }
}
