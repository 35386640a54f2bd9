package org.mortl.internal.io.matrix;

import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.zip.GZIPOutputStream;
import org.mortl.api.SparseMatrix;
import org.mortl.internal.io.file.AtomicFiles;
import org.mortl.internal.io.format.Facts;
import org.mortl.internal.io.format.Format;
import org.mortl.internal.io.format.Source;

/** Matrix Market, as it is or packed by gzip. */
public final class MarketFormat implements Format {
    @Override
    public String label() {
        return "matrix-market";
    }

    @Override
    public String description() {
        return "a Matrix Market file";
    }

    @Override
    public List<String> extensions() {
        return List.of("mtx", "mtx.gz");
    }

    @Override
    public boolean isSigned(Source source) {
        return MarketFile.isMarked(source.file());
    }

    @Override
    public boolean resembles(Source source, Optional<Format> named) {
        return named.equals(Optional.of(this));
    }

    @Override
    public void describe(Source source, Facts facts) {
        MarketFile file = MarketFile.read(source.file());
        facts.put("layout", MarketFile.label(file.layout()));
        facts.put("field", MarketFile.label(file.field()));
        facts.put("symmetry", MarketFile.label(file.symmetry()));
        facts.matrix(file.matrix());
    }

    @Override
    public SparseMatrix readMatrix(Source source, Optional<String> variable) {
        return MarketFile.read(source.file()).matrix();
    }

    /** Writes every entry, by its coordinates and with every digit; a name that ends in .gz asks for gzip. */
    public static void write(Path path, SparseMatrix matrix) {
        boolean packed = path.toString().toLowerCase(Locale.ROOT).endsWith(".gz");
        AtomicFiles.write(path, bytes -> {
            try (Writer out = new BufferedWriter(
                    new OutputStreamWriter(packed ? new GZIPOutputStream(bytes) : bytes, StandardCharsets.US_ASCII))) {
                out.write("%%MatrixMarket matrix coordinate "
                        + (matrix.imaginary().isPresent() ? "complex" : "real") + " general\n");
                out.write(matrix.rows() + " " + matrix.columns() + " " + matrix.real().length + "\n");
                for (int k = 0; k < matrix.real().length; k++) {
                    out.write((matrix.rowIndices()[k] + 1) + " " + (matrix.columnIndices()[k] + 1) + " "
                            + matrix.real()[k]);
                    out.write(
                            matrix.imaginary().isPresent()
                                    ? " " + matrix.imaginary().get()[k] + "\n"
                                    : "\n");
                }
            }
        });
    }
}
