package org.mortl.internal.io.file;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.mortl.api.ComputationException;

/** Writes a file under a temporary name and then renames it, so that it is either whole or as it was before. */
public final class AtomicFiles {
    private static final int BUFFER_BYTES = 1 << 16;

    /** Temporary files still being written, which an interrupt (Ctrl-C) would otherwise leave behind. */
    private static final Set<Path> UNFINISHED = ConcurrentHashMap.newKeySet();

    static {
        try {
            Runtime.getRuntime().addShutdownHook(new Thread(() -> UNFINISHED.forEach(AtomicFiles::discard)));
        } catch (IllegalStateException alreadyShuttingDown) {
            // The writer is itself a shutdown hook, so it will run to its end.
        }
    }

    private AtomicFiles() {}

    /** What goes into a file. */
    @FunctionalInterface
    public interface Content {
        /** Writes the bytes; the stream is buffered, and may be left open. */
        void writeTo(OutputStream out) throws IOException;
    }

    /**
     * Writes a file, and the folders above it if they are missing.
     *
     * @throws ComputationException if it cannot be written
     */
    public static void write(Path file, Content content) {
        replace(file, content, false);
    }

    /** Writes text in UTF-8. */
    public static void writeText(Path file, String text) {
        write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    /** Writes a file whose bytes reach the disk before its name does, so that a power cut cannot empty it. */
    public static void writeDurably(Path file, Content content) {
        replace(file, content, true);
    }

    private static void replace(Path file, Content content, boolean durable) {
        // Files.createTempFile would give the result owner-only permissions.
        Path temporary = file.toAbsolutePath().resolveSibling(".mortl-" + UUID.randomUUID() + ".tmp");
        UNFINISHED.add(temporary);
        try {
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                throw new IOException("it is a folder or a device");
            }
            Path folder = temporary.resolveSibling("");
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            try (OutputStream out = new BufferedOutputStream(
                    Files.newOutputStream(temporary, StandardOpenOption.CREATE_NEW), BUFFER_BYTES)) {
                content.writeTo(out);
            }
            if (durable) {
                try (FileChannel channel = FileChannel.open(temporary, StandardOpenOption.WRITE)) {
                    channel.force(true);
                }
            }
            Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw new ComputationException("cannot write " + file + ": " + Failures.reason(e), e);
        } finally {
            discard(temporary);
        }
    }

    private static void discard(Path temporary) {
        try {
            Files.deleteIfExists(temporary);
            UNFINISHED.remove(temporary);
        } catch (IOException e) {
            // It stays listed for another try at exit; the failure that led here is the one to report.
        }
    }
}
