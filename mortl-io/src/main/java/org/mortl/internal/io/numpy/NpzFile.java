package org.mortl.internal.io.numpy;

import java.io.IOException;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.mortl.api.InputException;
import org.mortl.api.Numbers;
import org.mortl.internal.io.file.InputFile;
import org.mortl.internal.memory.Heap;

/** A zip archive of .npy files, each unpacked when it is asked for. */
record NpzFile(InputFile file, List<String> names) {
    private static final String SUFFIX = ".npy";
    private static final int MOST_BYTES = 2_000_000_000;

    static NpzFile of(InputFile file) {
        try (ZipFile zip = new ZipFile(file.path().toFile())) {
            return new NpzFile(
                    file,
                    zip.stream()
                            .map(ZipEntry::getName)
                            .filter(name -> name.endsWith(SUFFIX))
                            .map(name -> name.substring(0, name.length() - SUFFIX.length()))
                            .distinct()
                            .toList());
        } catch (IOException | IllegalArgumentException e) {
            throw damaged(file);
        }
    }

    /** The .npy file of one array. */
    InputFile member(String name) {
        if (!names.contains(name)) {
            throw file.refusal("it has no array " + name + ", only " + String.join(", ", names));
        }
        try (ZipFile zip = new ZipFile(file.path().toFile())) {
            ZipEntry entry = zip.getEntry(name + SUFFIX);
            if (entry.getSize() < 0 || entry.getSize() > MOST_BYTES) {
                throw file.refusal("its array " + name + " takes " + entry.getSize() + " bytes; the limit is "
                        + Numbers.brief(MOST_BYTES) + ", so save it as .npy");
            }
            Heap.require(2.0 * entry.getSize(), "reading " + file.path());
            byte[] content = zip.getInputStream(entry).readNBytes((int) entry.getSize());
            CRC32 checksum = new CRC32();
            checksum.update(content);
            if (checksum.getValue() != entry.getCrc()) {
                throw damaged(file);
            }
            return InputFile.of(file.path().resolve(name + SUFFIX), content);
        } catch (IOException | IllegalArgumentException e) {
            throw damaged(file);
        }
    }

    private static InputException damaged(InputFile file) {
        return file.refusal("it starts as a zip archive, such as .npz, but is cut short or damaged");
    }
}
