package org.mortl.internal.io.file;

import com.google.common.primitives.Ints;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.mortl.api.InputException;
import org.mortl.api.Numbers;
import org.mortl.internal.memory.Heap;

/** A file open for reading, whose every read is checked against its size and whose every error names it. */
public final class InputFile implements AutoCloseable {
    /** The most values that are read from one file; a Java array holds little more. */
    public static final long MOST_VALUES = 2_000_000_000L;

    private static final int CHUNK_BYTES = 1 << 18;

    private final Path path;
    private final Bytes bytes;
    private final long size;

    /** Where the bytes lie. */
    private interface Bytes extends Closeable {
        /** Reads some of those from {@code position} on, and tells how many, or -1 at the end. */
        int read(ByteBuffer into, long position) throws IOException;

        @Override
        default void close() throws IOException {}
    }

    private record OnDisk(FileChannel channel) implements Bytes {
        @Override
        public int read(ByteBuffer into, long position) throws IOException {
            return channel.read(into, position);
        }

        @Override
        public void close() throws IOException {
            channel.close();
        }
    }

    private InputFile(Path path, long size, Bytes bytes) {
        this.path = path;
        this.size = size;
        this.bytes = bytes;
    }

    /** A file that has been unpacked into memory; {@code path} is only its name in messages. */
    public static InputFile of(Path path, byte[] content) {
        return new InputFile(path, content.length, (into, position) -> {
            int count = (int) Math.min(into.remaining(), content.length - position);
            into.put(content, (int) position, count);
            return count > 0 ? count : -1;
        });
    }

    public static InputFile open(Path path) {
        if (Files.exists(path) && !Files.isRegularFile(path)) {
            throw new InputException(
                    path + " is a " + (Files.isDirectory(path) ? "folder" : "pipe or device") + "; expected a file");
        }
        try {
            return new InputFile(path, Files.size(path), new OnDisk(FileChannel.open(path)));
        } catch (IOException e) {
            throw unreadable(path, e);
        }
    }

    public static InputException unreadable(Path path, IOException error) {
        return new InputException("cannot read " + path + ": " + Failures.reason(error), error);
    }

    public Path path() {
        return path;
    }

    public long size() {
        return size;
    }

    public InputException refusal(String cause) {
        return new InputException(path + ": " + cause);
    }

    /** Refuses {@code count} values unless they fit the heap twice: as read, and as rearranged. */
    public void requireRoom(double count) {
        if (count > MOST_VALUES) {
            throw refusal("it holds " + Numbers.brief(count) + " values; the limit is " + Numbers.brief(MOST_VALUES));
        }
        Heap.require(2 * count * Double.BYTES, "reading " + path);
    }

    /** The first {@code most} bytes, or all of a shorter file. */
    public byte[] head(int most) {
        return read(0, (int) Math.min(most, size), ByteOrder.BIG_ENDIAN).array();
    }

    public ByteBuffer read(long position, int length, ByteOrder order) {
        if (position < 0 || length < 0 || position > size - length) {
            throw refusal("the file is cut short or damaged: it ends after " + size + " bytes");
        }
        ByteBuffer part = ByteBuffer.allocate(length).order(order);
        try {
            while (part.hasRemaining()) {
                if (bytes.read(part, position + part.position()) < 0) {
                    throw refusal("the file shrank while it was being read");
                }
            }
        } catch (IOException e) {
            throw unreadable(path, e);
        }
        return part.flip();
    }

    /** Passes {@code length} bytes to {@code action}, in pieces that hold whole values of {@code unit} bytes. */
    public void scan(long position, long length, int unit, ByteOrder order, Consumer<ByteBuffer> action) {
        int chunk = CHUNK_BYTES / unit * unit;
        for (long done = 0; done < length; done += chunk) {
            action.accept(read(position + done, (int) Math.min(chunk, length - done), order));
        }
    }

    public double[] values(long position, int count, NumberType type, ByteOrder order) {
        DoubleBuffer values = DoubleBuffer.allocate(count);
        scan(position, (long) count * type.bytes(), type.bytes(), order, part -> type.decode(part, values));
        return values.array();
    }

    /** The bytes from the start, unbuffered; the stream is good while this file is open. */
    public InputStream stream() {
        return new InputStream() {
            private long position;

            @Override
            public int read() throws IOException {
                byte[] one = new byte[1];
                return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
            }

            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                int count = length == 0
                        ? 0
                        : bytes.read(ByteBuffer.wrap(into, offset, Math.min(length, CHUNK_BYTES)), position);
                position += Math.max(0, count);
                return count;
            }

            @Override
            public long skip(long count) {
                long skipped = Math.max(0, Math.min(count, size - position));
                position += skipped;
                return skipped;
            }

            @Override
            public int available() {
                return Ints.saturatedCast(size - position);
            }
        };
    }

    @Override
    public void close() {
        try {
            bytes.close();
        } catch (IOException e) {
            throw unreadable(path, e);
        }
    }
}
