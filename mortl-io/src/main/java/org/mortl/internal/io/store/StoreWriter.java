package org.mortl.internal.io.store;

import com.google.common.io.CountingOutputStream;
import com.google.common.io.LittleEndianDataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;
import org.mortl.internal.io.file.Float64s;

/**
 * Lays out a store, little-endian: the magic, the layout's version, the file's length, the kind and its version, the
 * texts, the arrays, and a CRC-32C of all that comes before. Each string, array and list starts with its length.
 */
public final class StoreWriter {
    /** Like PNG's, it does not survive a transfer as text. */
    public static final String MAGIC = "\u0089MORTL\r\n";

    static final int LAYOUT = 1;
    public static final int PREFIX_BYTES = 20;

    private StoreWriter() {}

    public static void write(Store store, OutputStream out) throws IOException {
        CountingOutputStream counter = new CountingOutputStream(OutputStream.nullOutputStream());
        writeBody(store, new LittleEndianDataOutputStream(counter));
        CheckedOutputStream checked = new CheckedOutputStream(out, new CRC32C());
        LittleEndianDataOutputStream data = new LittleEndianDataOutputStream(checked);
        data.write(MAGIC.getBytes(StandardCharsets.ISO_8859_1));
        data.writeInt(LAYOUT);
        data.writeLong(PREFIX_BYTES + counter.getCount() + Integer.BYTES);
        writeBody(store, data);
        data.writeInt((int) checked.getChecksum().getValue());
    }

    private static void writeBody(Store store, LittleEndianDataOutputStream data) throws IOException {
        writeText(data, store.kind());
        data.writeInt(store.version());
        data.writeInt(store.texts().size());
        for (Map.Entry<String, String> text : store.texts().entrySet()) {
            writeText(data, text.getKey());
            writeText(data, text.getValue());
        }
        data.writeInt(store.arrays().size());
        for (Map.Entry<String, double[]> array : store.arrays().entrySet()) {
            writeText(data, array.getKey());
            data.writeInt(array.getValue().length);
            Float64s.write(data, array.getValue());
        }
    }

    private static void writeText(LittleEndianDataOutputStream data, String text) throws IOException {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        data.writeInt(bytes.length);
        data.write(bytes);
    }
}
