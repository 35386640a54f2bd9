package org.mortl.internal.io.store;

import com.google.common.collect.ImmutableMap;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import org.mortl.api.InputException;
import org.mortl.internal.io.file.AtomicFiles;
import org.mortl.internal.io.file.Failures;
import org.mortl.internal.io.file.InputFile;

/**
 * Named arrays and texts in one file, with a checksum.
 *
 * @param kind what the file is for, such as {@code model} or {@code checkpoint}
 * @param version the version of that kind's names and meanings
 */
public record Store(String kind, int version, Map<String, double[]> arrays, Map<String, String> texts) {
    /** Keeps the maps in their order; the arrays are not copied. */
    public Store {
        arrays = ImmutableMap.copyOf(arrays);
        texts = ImmutableMap.copyOf(texts);
    }

    /**
     * Reads a store of one kind, in any version up to {@code newestVersion}.
     *
     * @throws InputException if the file is cut, altered, of another kind or newer
     */
    public static Store read(Path path, String kind, int newestVersion) {
        try (InputFile file = InputFile.open(path)) {
            Store store = StoreReader.read(file);
            if (!store.kind.equals(kind)) {
                throw file.refusal("it holds a " + Failures.quote(store.kind) + "; expected a " + Failures.quote(kind));
            }
            if (store.version > newestVersion) {
                throw file.refusal(StoreReader.tooNew(kind + " format", store.version, newestVersion));
            }
            return store;
        }
    }

    /** Whether a file begins as a store does. */
    public static boolean isStore(Path path) {
        try (InputFile file = InputFile.open(path)) {
            return StoreWriter.MAGIC.equals(
                    new String(file.head(StoreWriter.MAGIC.length()), StandardCharsets.ISO_8859_1));
        }
    }

    /** Writes the store, whole or not at all. */
    public void write(Path path) {
        AtomicFiles.writeDurably(path, out -> StoreWriter.write(this, out));
    }

    /** The array of this name, which must be there. */
    public double[] array(String name) {
        return entry(arrays, name);
    }

    /** The text of this name, which must be there. */
    public String text(String name) {
        return entry(texts, name);
    }

    private <T> T entry(Map<String, T> entries, String name) {
        T entry = entries.get(name);
        if (entry == null) {
            throw new InputException("the stored " + kind + " has no entry " + name + "; write it again");
        }
        return entry;
    }
}
