package org.mortl.internal.io;

import com.google.common.collect.ImmutableMap;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.mortl.api.InputException;
import org.mortl.api.Monitor;
import org.mortl.internal.io.data.GridShape;
import org.mortl.internal.io.data.SeismicOptions;
import org.mortl.internal.io.file.InputFile;
import org.mortl.internal.io.format.Format;
import org.mortl.internal.io.format.Source;
import org.mortl.internal.io.format.Target;
import org.mortl.internal.io.gmsh.GmshFormat;
import org.mortl.internal.io.matrix.MarketFormat;
import org.mortl.internal.io.matrix.MatlabFormat;
import org.mortl.internal.io.numpy.NpyFormat;
import org.mortl.internal.io.numpy.NpzFormat;
import org.mortl.internal.io.raw.RawFormat;
import org.mortl.internal.io.segy.SeismicFormat;
import org.mortl.internal.io.store.StoreFormat;
import org.mortl.internal.io.table.TextFormat;

/** The registry of formats. A file's is told from its content where that is sure, and else from its name. */
final class Formats {
    static final Format RAW = new RawFormat();

    /** Of several that a file resembles, the first is taken. */
    private static final List<Format> ALL = List.of(
            new NpyFormat(),
            new NpzFormat(),
            new MatlabFormat(),
            new MarketFormat(),
            new StoreFormat(),
            new GmshFormat(),
            new TextFormat(),
            RAW,
            SeismicFormat.SEGY,
            SeismicFormat.SU);

    private static final Map<String, String> FOREIGN = ImmutableMap.of(
            "PK\3\4", "a zip archive, such as .xlsx; save one array as .npy or CSV",
            "\u001f\u008b\b", "compressed with gzip; unpack it first",
            "\u0089HDF", "HDF5; save one array as .npy",
            "\u00d0\u00cf\u0011\u00e0", "an Excel workbook; save the sheet as CSV",
            "version https://git-lfs", "a Git LFS pointer; fetch the data with git lfs pull");

    private Formats() {}

    /** What {@code reader} makes of a file, which is open until it returns. */
    static <T> T read(
            Path path,
            Optional<GridShape> shape,
            SeismicOptions seismic,
            Monitor monitor,
            BiFunction<Format, Source, T> reader) {
        try (InputFile file = InputFile.open(path)) {
            Source source = new Source(file, shape, seismic, monitor);
            return reader.apply(detect(source), source);
        }
    }

    /** A file to write in the format that its name says. */
    static Target target(Path path, Monitor monitor) {
        return new Target(path, forWriting(path), OptionalDouble.empty(), false, monitor);
    }

    static Format forWriting(Path path) {
        return named(path)
                .orElseThrow(() -> new InputException(path + ": its extension names no format; expected one of "
                        + ALL.stream()
                                .flatMap(format -> format.extensions().stream())
                                .collect(Collectors.joining(", .", ".", ""))));
    }

    /** The format of a file; whatever fits none and has no telling name is raw. */
    static Format detect(Source source) {
        if (source.file().size() == 0) {
            throw source.refusal("the file is empty");
        }
        return first(format -> format.isSigned(source)).orElseGet(() -> unsigned(source));
    }

    private static Format unsigned(Source source) {
        Optional<Format> named = named(source.file().path());
        if (source.fitsShape() && named.equals(Optional.of(RAW))) {
            return RAW;
        }
        FOREIGN.forEach((mark, what) -> {
            if (source.startsWith(mark) && !source.fitsShape()) {
                throw source.refusal("it is " + what);
            }
        });
        Format stated = named.orElse(RAW);
        return first(format -> format.resembles(source, named))
                .or(() -> Optional.of(stated).filter(Format::trustsName))
                .orElseThrow(() -> source.refusal("its content is not " + stated.description()
                        + ", as its name says, nor any other known format; a raw grid needs a name such as .bin"));
    }

    private static Optional<Format> named(Path path) {
        String name = path.toString().toLowerCase(Locale.ROOT);
        return first(format -> format.extensions().stream().anyMatch(end -> name.endsWith("." + end)));
    }

    private static Optional<Format> first(Predicate<Format> test) {
        return ALL.stream().filter(test).findFirst();
    }
}
