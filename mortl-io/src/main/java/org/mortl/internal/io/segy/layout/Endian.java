package org.mortl.internal.io.segy.layout;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import org.mortl.internal.io.file.InputFile;
import org.mortl.internal.io.file.NumberType;

/** The three orders in which SEG-Y allows the bytes of a number. */
public enum Endian {
    BIG("big"),
    LITTLE("little"),
    /** Big-endian, but with the two bytes of each pair exchanged. */
    PAIR_SWAPPED("pair-swapped");

    private final String label;

    Endian(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** Bytes of the file whose numbers read right. */
    ByteBuffer read(InputFile file, long position, int length) {
        return arranged(file.read(position, length, order()));
    }

    double[] values(InputFile file, long position, int count, NumberType type) {
        DoubleBuffer values = DoubleBuffer.allocate(count);
        file.scan(
                position,
                (long) count * type.bytes(),
                type.bytes(),
                order(),
                bytes -> type.decode(arranged(bytes), values));
        return values.array();
    }

    private ByteOrder order() {
        return this == LITTLE ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
    }

    private ByteBuffer arranged(ByteBuffer bytes) {
        for (int at = 0; this == PAIR_SWAPPED && at + 1 < bytes.limit(); at += 2) {
            bytes.putShort(at, Short.reverseBytes(bytes.getShort(at)));
        }
        return bytes;
    }
}
