package org.mortl.internal.io.file;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Writes arrays as little-endian float64, a block at a time. */
public final class Float64s {
    private static final int BLOCK = 1 << 14;

    private Float64s() {}

    public static void write(OutputStream out, double[] values) throws IOException {
        ByteBuffer block = ByteBuffer.allocate(Math.min(BLOCK, values.length) * Double.BYTES)
                .order(ByteOrder.LITTLE_ENDIAN);
        for (int done = 0; done < values.length; done += BLOCK) {
            int count = Math.min(BLOCK, values.length - done);
            block.asDoubleBuffer().put(values, done, count);
            out.write(block.array(), 0, count * Double.BYTES);
        }
    }
}
