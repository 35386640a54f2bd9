package org.mortl.internal.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.mortl.api.Monitor;
import org.mortl.api.SparseMatrix;
import org.mortl.internal.io.data.SeismicOptions;
import org.mortl.internal.io.file.Failures;
import org.mortl.internal.io.format.Format;
import org.mortl.internal.io.format.Source;
import org.mortl.internal.io.matrix.MarketFormat;

/** Reads matrices from Matrix Market, MATLAB, .npy and .npz files, and writes them as Matrix Market. */
public final class MatrixFiles {
    private MatrixFiles() {}

    /** The names of the matrices in a file; none if its format names none. */
    public static List<String> variables(Path path) {
        return Formats.read(path, Optional.empty(), SeismicOptions.NONE, Monitor.SILENT, Format::variables);
    }

    /**
     * Reads a matrix of finite entries, which come by columns and within each by rows.
     *
     * @param variable its name, which a file of several needs
     */
    public static SparseMatrix read(Path path, Optional<String> variable) {
        return Formats.read(
                path,
                Optional.empty(),
                SeismicOptions.NONE,
                Monitor.SILENT,
                (format, source) -> load(format, source, variable));
    }

    /** Writes Matrix Market, packed if the name ends in .gz. */
    public static void write(Path path, SparseMatrix matrix) {
        MarketFormat.write(path, matrix);
    }

    static SparseMatrix load(Format format, Source source, Optional<String> variable) {
        List<String> names = format.variables(source);
        if (variable.isPresent() && !names.contains(variable.get())) {
            throw source.refusal("it has no matrix named " + Failures.quote(variable.get()) + "; "
                    + (names.isEmpty()
                            ? "it is " + format.description() + " with no named matrices"
                            : "it holds " + String.join(", ", names)));
        }
        if (variable.isEmpty() && names.size() > 1) {
            throw source.refusal("it holds the matrices " + String.join(", ", names) + "; expected one alone");
        }
        return format.readMatrix(source, variable.or(() -> names.stream().findFirst()));
    }
}
