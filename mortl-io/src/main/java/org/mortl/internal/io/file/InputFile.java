package org.mortl.internal.io.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.mortl.api.InputException;
import org.mortl.internal.memory.Heap;
import org.mortl.internal.text.Numbers;

/** A file open for reading, whose every read is checked against its size and whose every error names it. */
public final class InputFile implements AutoCloseable {
    /** The most values that are read from one file; a Java array holds little more. */
    public static final long MOST_VALUES = 2_000_000_000L;

    private static final int CHUNK_BYTES = 1 << 18;

    private final Path path;
    private final FileChannel channel;
    private final long size;

    private InputFile(Path path) throws IOException {
        this.path = path;
        this.size = Files.size(path);
        this.channel = FileChannel.open(path);
    }

    public static InputFile open(Path path) {
        if (Files.exists(path) && !Files.isRegularFile(path)) {
            throw new InputException(
                    path + " is a " + (Files.isDirectory(path) ? "folder" : "pipe or device") + "; expected a file");
        }
        try {
            return new InputFile(path);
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
        ByteBuffer bytes = ByteBuffer.allocate(length).order(order);
        try {
            while (bytes.hasRemaining()) {
                if (channel.read(bytes, position + bytes.position()) < 0) {
                    throw refusal("the file shrank while it was being read");
                }
            }
        } catch (IOException e) {
            throw unreadable(path, e);
        }
        return bytes.flip();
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
        scan(position, (long) count * type.bytes(), type.bytes(), order, bytes -> type.decode(bytes, values));
        return values.array();
    }

    /** The bytes from the start; closing this file closes the stream. */
    public InputStream stream() {
        return Channels.newInputStream(channel);
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw unreadable(path, e);
        }
    }
}
