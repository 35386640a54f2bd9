package org.mortl.internal.io.store;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.CRC32C;
import org.mortl.internal.io.file.InputFile;
import org.mortl.internal.io.file.NumberType;
import org.mortl.internal.memory.Heap;

/** Reads what {@link StoreWriter} lays out. Nothing past the prefix is believed until the checksum holds. */
final class StoreReader {
    private static final ByteOrder ORDER = ByteOrder.LITTLE_ENDIAN;

    private final InputFile file;
    private long position = StoreWriter.PREFIX_BYTES;

    private StoreReader(InputFile file) {
        this.file = file;
    }

    static Store read(InputFile file) {
        verify(file);
        Heap.require((double) file.size(), "reading " + file.path());
        return new StoreReader(file).body();
    }

    static String tooNew(String format, int version, int newest) {
        return "its " + format + " is version " + version + ", and this mortl reads up to version " + newest
                + "; use a newer mortl, or write the file again with this one";
    }

    private static void verify(InputFile file) {
        if (!StoreWriter.MAGIC.startsWith(
                new String(file.head(StoreWriter.MAGIC.length()), StandardCharsets.ISO_8859_1))) {
            throw file.refusal("it is not a model or checkpoint that mortl wrote");
        }
        ByteBuffer prefix = file.read(0, StoreWriter.PREFIX_BYTES, ORDER).position(StoreWriter.MAGIC.length());
        int layout = prefix.getInt();
        if (layout > StoreWriter.LAYOUT) {
            throw file.refusal(tooNew("layout", layout, StoreWriter.LAYOUT));
        }
        long length = prefix.getLong();
        if (length != file.size()) {
            throw file.refusal("the file is " + (length > file.size() ? "cut short" : "altered") + ": it has "
                    + file.size() + " bytes, and its header says " + length + "; copy or write it again");
        }
        CRC32C checksum = new CRC32C();
        long end = length - Integer.BYTES;
        file.scan(0, end, 1, ORDER, checksum::update);
        if ((int) checksum.getValue() != file.read(end, Integer.BYTES, ORDER).getInt()) {
            throw file.refusal("the file is altered or damaged: its checksum does not match; copy or write it again");
        }
    }

    private Store body() {
        String kind = text();
        int version = take(Integer.BYTES).getInt();
        Map<String, String> texts = new LinkedHashMap<>();
        for (int left = length(1); left > 0; left--) {
            texts.put(text(), text());
        }
        Map<String, double[]> arrays = new LinkedHashMap<>();
        for (int left = length(1); left > 0; left--) {
            String name = text();
            int count = length(Double.BYTES);
            arrays.put(name, file.values(position, count, NumberType.FLOAT64, ORDER));
            position += (long) count * Double.BYTES;
        }
        return new Store(kind, version, arrays, texts);
    }

    private String text() {
        return new String(take(length(1)).array(), StandardCharsets.UTF_8);
    }

    private int length(long itemBytes) {
        int length = take(Integer.BYTES).getInt();
        if (length < 0 || length * itemBytes > file.size() - position) {
            throw file.refusal("the file is damaged: an entry of " + length + " items does not fit it");
        }
        return length;
    }

    private ByteBuffer take(int bytes) {
        ByteBuffer taken = file.read(position, bytes, ORDER);
        position += bytes;
        return taken;
    }
}
