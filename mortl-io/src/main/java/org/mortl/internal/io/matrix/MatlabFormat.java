package org.mortl.internal.io.matrix;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.mortl.api.InputException;
import org.mortl.api.SparseMatrix;
import org.mortl.internal.io.data.GridData;
import org.mortl.internal.io.data.TraceData;
import org.mortl.internal.io.format.Facts;
import org.mortl.internal.io.format.Format;
import org.mortl.internal.io.format.Source;

/** MATLAB's files, up to version 7. */
public final class MatlabFormat implements Format {
    /** The header ends with the version and the letters MI, in the file's byte order. */
    private static final List<String> ENDINGS = List.of("\0\1IM", "\1\0MI");

    private static final List<String> HDF5_ENDINGS = List.of("\0\2IM", "\2\0MI");

    private static final int HEADER_BYTES = 128;

    @Override
    public String label() {
        return "matlab";
    }

    @Override
    public String description() {
        return "a MATLAB file";
    }

    @Override
    public List<String> extensions() {
        return List.of("mat");
    }

    @Override
    public boolean isSigned(Source source) {
        return source.startsWith("MATLAB 5") || hasHeader(source, ENDINGS) || isHdf5(source) || isOctaveText(source);
    }

    @Override
    public boolean resembles(Source source, Optional<Format> named) {
        return named.equals(Optional.of(this)) && new MatVersion4(source.file()).isPlausible();
    }

    @Override
    public void describe(Source source, Facts facts) {
        MatFile file = open(source);
        facts.variables(file.names(), (name, own) -> own.matrix(file.read(name)));
    }

    @Override
    public List<String> variables(Source source) {
        return open(source).names();
    }

    @Override
    public SparseMatrix readMatrix(Source source, Optional<String> variable) {
        return open(source)
                .read(variable.orElseThrow(
                        () -> source.refusal("it holds no matrix; take those of an object or a cell out, and save them"
                                + " under names of their own")));
    }

    @Override
    public GridData readGrid(Source source) {
        throw notAnArray(source);
    }

    @Override
    public TraceData readTraces(Source source) {
        throw notAnArray(source);
    }

    private static InputException notAnArray(Source source) {
        return source.refusal("it is a MATLAB file; save one array as .npy or CSV");
    }

    private static MatFile open(Source source) {
        if (isHdf5(source) || isOctaveText(source)) {
            throw source.refusal("it is "
                    + (isOctaveText(source) ? "in Octave's text format" : "a MATLAB file of version 7.3, which is HDF5")
                    + "; load it there, and save it again by save('file.mat', '-v7')");
        }
        return source.startsWith("MATLAB") || hasHeader(source, ENDINGS)
                ? new MatVersion5(source.file())
                : new MatVersion4(source.file());
    }

    private static boolean isHdf5(Source source) {
        return source.startsWith("MATLAB 7.3") || hasHeader(source, HDF5_ENDINGS);
    }

    /** What Octave saves unless it is told otherwise. Under another name it may be a table. */
    private static boolean isOctaveText(Source source) {
        return source.startsWith("# Created by Octave")
                && source.file().path().toString().toLowerCase(Locale.ROOT).endsWith(".mat");
    }

    private static boolean hasHeader(Source source, List<String> endings) {
        String header = new String(source.file().head(HEADER_BYTES), StandardCharsets.ISO_8859_1);
        return header.length() == HEADER_BYTES
                && header.contains("MAT")
                && endings.stream().anyMatch(header::endsWith);
    }
}
