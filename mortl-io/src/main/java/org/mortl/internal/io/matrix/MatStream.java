package org.mortl.internal.io.matrix;

import com.google.common.io.ByteStreams;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.InflaterInputStream;
import us.hebi.matlab.mat.types.MatlabType;
import us.hebi.matlab.mat.types.Source;

/** The bytes of a MATLAB file, for the MFL library. Its own sources use sun.misc.Unsafe, of which new JVMs warn. */
final class MatStream implements Source {
    /** The tag before an array's flags: eight bytes of uint32. */
    private static final long FLAGS_TAG = 6L << Integer.SIZE | 8;

    private static final int LOOK_AHEAD = 512;

    private final InputStream in;
    private ByteOrder order = ByteOrder.LITTLE_ENDIAN;
    private long position;
    private long lastTwoInts;

    MatStream(InputStream in) {
        this.in = new BufferedInputStream(in);
    }

    @Override
    public Source order(ByteOrder other) {
        order = other;
        return this;
    }

    @Override
    public ByteOrder order() {
        return order;
    }

    @Override
    public long getPosition() {
        return position;
    }

    @Override
    public byte readByte() throws IOException {
        return take(1).get();
    }

    @Override
    public void readBytes(byte[] into, int offset, int length) throws IOException {
        ByteStreams.readFully(in, into, offset, length);
        position += length;
    }

    @Override
    public short readShort() throws IOException {
        return take(Short.BYTES).getShort();
    }

    @Override
    public void readShorts(short[] into, int offset, int length) throws IOException {
        take(length * Short.BYTES).asShortBuffer().get(into, offset, length);
    }

    @Override
    public int readInt() throws IOException {
        int value = take(Integer.BYTES).getInt();
        lastTwoInts = lastTwoInts << Integer.SIZE | Integer.toUnsignedLong(value);
        if (value < 0) {
            throw new IOException("an element of more than 2 GB, which version 7 cannot hold");
        }
        return value;
    }

    /** MATLAB flags a sparse matrix with the room that it had in memory, and the library needs the entries saved. */
    @Override
    public void readInts(int[] into, int offset, int length) throws IOException {
        take(length * Integer.BYTES).asIntBuffer().get(into, offset, length);
        if (lastTwoInts == FLAGS_TAG && (byte) into[offset] == MatlabType.Sparse.id()) {
            into[offset + 1] = Math.max(1, savedEntries());
        }
    }

    @Override
    public long readLong() throws IOException {
        return take(Long.BYTES).getLong();
    }

    @Override
    public void readLongs(long[] into, int offset, int length) throws IOException {
        take(length * Long.BYTES).asLongBuffer().get(into, offset, length);
    }

    @Override
    public float readFloat() throws IOException {
        return take(Float.BYTES).getFloat();
    }

    @Override
    public void readFloats(float[] into, int offset, int length) throws IOException {
        take(length * Float.BYTES).asFloatBuffer().get(into, offset, length);
    }

    @Override
    public double readDouble() throws IOException {
        return take(Double.BYTES).getDouble();
    }

    @Override
    public void readDoubles(double[] into, int offset, int length) throws IOException {
        take(length * Double.BYTES).asDoubleBuffer().get(into, offset, length);
    }

    @Override
    public Source readInflated(int length, int unusedBufferSize) {
        InputStream own = new InputStream() {
            @Override
            public int read() throws IOException {
                return Byte.toUnsignedInt(readByte());
            }

            @Override
            public int read(byte[] into, int offset, int count) throws IOException {
                readBytes(into, offset, count);
                return count;
            }
        };
        return new MatStream(new InflaterInputStream(ByteStreams.limit(own, length))).order(order);
    }

    @Override
    public boolean isMutatedByChildren() {
        return true;
    }

    @Override
    public void readByteBuffer(ByteBuffer into) throws IOException {
        readBytes(into.array(), into.arrayOffset() + into.position(), into.remaining());
        into.position(into.limit());
    }

    @Override
    public void skip(long count) throws IOException {
        in.skipNBytes(count);
        position += count;
    }

    /** Reading past the end of a compressed variable tests its checksum. */
    @Override
    public void close() throws IOException {
        try (in) {
            in.readNBytes(1);
        }
    }

    /** The length of the row indices, which follow the sizes and the name. */
    private int savedEntries() throws IOException {
        in.mark(LOOK_AHEAD);
        ByteBuffer ahead = ByteBuffer.wrap(in.readNBytes(LOOK_AHEAD)).order(order);
        in.reset();
        for (int element = 0; ; element++) {
            // An element of up to four bytes has its length in the upper half of its type.
            int small = ahead.getInt() >>> Short.SIZE;
            int next = ahead.getInt();
            if (element == 2) {
                return (small > 0 ? small : next) / Integer.BYTES;
            }
            ahead.position(ahead.position() + (small > 0 ? 0 : (next + 7) / 8 * 8));
        }
    }

    private ByteBuffer take(int length) throws IOException {
        byte[] bytes = new byte[length];
        readBytes(bytes, 0, length);
        return ByteBuffer.wrap(bytes).order(order);
    }
}
