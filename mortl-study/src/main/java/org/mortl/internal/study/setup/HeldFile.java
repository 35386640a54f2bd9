package org.mortl.internal.study.setup;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import org.mortl.api.ComputationException;
import org.mortl.api.InputException;

/** A file's content, which travels with a case's arrays to where the file is out of reach. */
public final class HeldFile {
    /** So many bytes make a whole number that a double holds exactly. */
    private static final int BYTES_IN_NUMBER = 6;

    private final byte[] bytes;

    private HeldFile(byte[] bytes) {
        this.bytes = bytes;
    }

    static HeldFile read(Path file) {
        try {
            return new HeldFile(Files.readAllBytes(file));
        } catch (IOException e) {
            throw new InputException(file + " cannot be read: " + e.getMessage(), e);
        }
    }

    /** The file that gave {@link #packed}. */
    static HeldFile unpacked(double[] packed) {
        if (packed.length == 0 || !(packed[0] >= 0 && packed[0] <= BYTES_IN_NUMBER * (packed.length - 1.0))) {
            throw new InputException("the stored copy of a file is damaged; build the model again");
        }
        byte[] bytes = new byte[(int) packed[0]];
        for (int k = 0; k < bytes.length; k++) {
            bytes[k] = (byte) ((long) packed[1 + k / BYTES_IN_NUMBER] >> shift(k));
        }
        return new HeldFile(bytes);
    }

    /** Its length, and then its bytes. */
    double[] packed() {
        double[] packed = new double[2 + bytes.length / BYTES_IN_NUMBER];
        packed[0] = bytes.length;
        for (int k = 0; k < bytes.length; k++) {
            packed[1 + k / BYTES_IN_NUMBER] += (double) (Byte.toUnsignedLong(bytes[k]) << shift(k));
        }
        return packed;
    }

    /** What {@code reader} makes of a copy, which lasts as long as it runs. */
    <T> T lend(Function<Path, T> reader) {
        try {
            Path copy = Files.createTempFile("mortl-", ".msh");
            try {
                return reader.apply(Files.write(copy, bytes));
            } finally {
                Files.deleteIfExists(copy);
            }
        } catch (IOException e) {
            throw new ComputationException(
                    "the stored mesh cannot be unpacked in " + System.getProperty("java.io.tmpdir") + ": "
                            + e.getMessage(),
                    e);
        }
    }

    private static int shift(int index) {
        return Byte.SIZE * (index % BYTES_IN_NUMBER);
    }
}
