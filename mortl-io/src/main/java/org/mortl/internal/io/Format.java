package org.mortl.internal.io;

import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.io.MoreFiles;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.mortl.api.InputException;
import org.mortl.internal.io.data.GridShape;
import org.mortl.internal.io.file.Encodings;
import org.mortl.internal.io.file.InputFile;
import org.mortl.internal.io.numpy.Npy;
import org.mortl.internal.io.segy.SegyLayout;
import org.mortl.internal.io.segy.SuLayout;
import org.mortl.internal.io.store.StoreWriter;

/** The kinds of data file, told from the content where that is sure and else from the name. */
public enum Format {
    NPY("npy"),
    TEXT("csv", "tsv", "txt"),
    SEGY("sgy", "segy"),
    SU("su"),
    RAW("bin", "raw", "f32"),
    STORE;

    private static final int SAMPLE_BYTES = 4096;
    private static final Map<String, String> FOREIGN = ImmutableMap.of(
            "PK\3\4", "a zip archive, such as .npz or .xlsx; save one array as .npy or CSV",
            "\u001f\u008b\b", "compressed with gzip; unpack it first",
            "\u0089HDF", "HDF5; save one array as .npy",
            "MATLAB 5", "a MATLAB file; save one array as .npy or CSV",
            "\u00d0\u00cf\u0011\u00e0", "an Excel workbook; save the sheet as CSV",
            "version https://git-lfs", "a Git LFS pointer; fetch the data with git lfs pull");

    private final ImmutableList<String> extensions;

    Format(String... extensions) {
        this.extensions = ImmutableList.copyOf(extensions);
    }

    static Optional<Format> named(Path path) {
        String extension = MoreFiles.getFileExtension(path).toLowerCase(Locale.ROOT);
        return Arrays.stream(values())
                .filter(format -> format.extensions.contains(extension))
                .findFirst();
    }

    public static Format forWriting(Path path) {
        return named(path)
                .orElseThrow(() -> new InputException(path + ": its extension names no format; expected one of "
                        + Arrays.stream(values())
                                .flatMap(format -> format.extensions.stream())
                                .collect(Collectors.joining(", .", ".", ""))));
    }

    /** The format of a file; whatever fits none and has no telling name is raw. */
    static Format detect(InputFile file, Optional<GridShape> shape) {
        if (file.size() == 0) {
            throw file.refusal("the file is empty");
        }
        byte[] head = file.head(SAMPLE_BYTES);
        String start = new String(head, StandardCharsets.ISO_8859_1);
        if (start.startsWith(Npy.MAGIC) || start.startsWith(StoreWriter.MAGIC)) {
            return start.startsWith(Npy.MAGIC) ? NPY : STORE;
        }
        Optional<Format> named = named(file.path());
        boolean fitsShape = shape.filter(raw -> raw.fitsRaw(file.size())).isPresent();
        if (fitsShape && named.equals(Optional.of(RAW))) {
            return RAW;
        }
        FOREIGN.forEach((magic, what) -> {
            if (start.startsWith(magic) && !fitsShape) {
                throw file.refusal("it is " + what);
            }
        });
        if (named.equals(Optional.of(TEXT)) ? isText(head) : isTable(head)) {
            return TEXT;
        }
        if (fitsShape && named.isEmpty()) {
            return RAW;
        }
        return binary(file, named);
    }

    boolean isSeismic() {
        return this == SEGY || this == SU;
    }

    String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    private static Format binary(InputFile file, Optional<Format> named) {
        boolean segy = SegyLayout.isLikely(file);
        if (SuLayout.isLikely(file) && !(segy && SegyLayout.fits(file))) {
            return SU;
        }
        if (segy && !named.equals(Optional.of(SU))) {
            return SEGY;
        }
        Format format = named.orElse(RAW);
        if (format == NPY || format == TEXT) {
            throw file.refusal("its content is not " + (format == NPY ? "what numpy.save writes" : "text")
                    + ", as its name says, nor any other known format; a raw grid needs a name such as .bin");
        }
        return segy && SegyLayout.fits(file) ? SEGY : format;
    }

    private static boolean isText(byte[] head) {
        return Encodings.isText(Encodings.decode(head));
    }

    /** The bytes of one repeated float can all be letters, so ask for digits too. */
    private static boolean isTable(byte[] head) {
        String text = Encodings.decode(head);
        return Encodings.isText(text)
                && CharMatcher.inRange('0', '9').matchesAnyOf(text)
                && (text.contains("\n")
                        || CharMatcher.anyOf("0123456789.,;|eE+- \t\"").matchesAllOf(text));
    }
}
