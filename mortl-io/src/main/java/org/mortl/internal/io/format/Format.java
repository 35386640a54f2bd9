package org.mortl.internal.io.format;

import java.util.List;
import java.util.Optional;
import org.mortl.api.SparseMatrix;
import org.mortl.internal.io.data.GridData;
import org.mortl.internal.io.data.NumberArray;
import org.mortl.internal.io.data.TraceData;

/** One kind of data file. It overrides what it can hold, and the rest is refused. */
public interface Format {
    /** Its name, as {@code inspect} prints it. */
    String label();

    /** What such a file is, to follow "it is" in a message. */
    String description();

    /** How the names of such files end, in lower case and without the first dot. */
    List<String> extensions();

    /** Whether the file starts with a mark that is this format's alone. */
    default boolean isSigned(Source source) {
        return false;
    }

    /** Whether a file that bears no format's mark looks like this one; {@code named} is what its name says. */
    default boolean resembles(Source source, Optional<Format> named) {
        return false;
    }

    /** Whether a file that looks like no format is read as this one if its name says so. */
    default boolean trustsName() {
        return false;
    }

    /** Whether a file can keep every digit of a double. */
    default boolean holdsFloat64() {
        return true;
    }

    /** Whether a file states the time between its samples. */
    default boolean holdsStep() {
        return true;
    }

    /** Adds what {@code inspect} prints. */
    void describe(Source source, Facts facts);

    default GridData readGrid(Source source) {
        throw source.refusal("it is " + description() + "; expected a grid");
    }

    default TraceData readTraces(Source source) {
        throw source.refusal("it is not .npy, text, or whole SEG-Y or SU; expected traces in one of these");
    }

    /** Reads complex traces, whose samples are the real and the imaginary part at one frequency after another. */
    default TraceData readSpectra(Source source) {
        throw source.refusal("it is " + description()
                + "; expected a complex array in .npy or .npz, with a value for each frequency");
    }

    /** Reads a file that should hold one function of time, such as a wavelet. */
    default TraceData readSignal(Source source) {
        return readTraces(source);
    }

    /** The names of the matrices that a file holds, if it is of a kind that names them. */
    default List<String> variables(Source source) {
        return List.of();
    }

    /** Reads a matrix; {@code variable} is one of {@link #variables}, and is empty only if there are none. */
    default SparseMatrix readMatrix(Source source, Optional<String> variable) {
        throw source.refusal("it is " + description()
                + "; expected a matrix as Matrix Market (.mtx or .mtx.gz, whose first line starts with"
                + " %%MatrixMarket), .mat, .npy or .npz");
    }

    /** Hands the file's content to {@code target}, as whatever the file says that it is. */
    default void convert(Source source, Target target) {
        throw source.refusal("it is " + description() + "; convert takes grids and traces");
    }

    /** Writes numbers as they lie, and tells whether the format can hold them so. */
    default boolean writeArray(Target target, NumberArray array) {
        return false;
    }

    default void writeGrid(Target target, GridData grid) {
        if (!writeArray(target, new NumberArray(new int[] {grid.nz(), grid.nx()}, grid.values()))) {
            throw target.refusal("a grid cannot be written as " + description() + "; write .npy, .csv or .sgy");
        }
    }

    default void writeTraces(Target target, TraceData traces) {
        requireWritable(target, traces);
    }

    /** Refuses, before the traces exist, what {@link #writeTraces} would refuse of their headers, step and length. */
    default void requireWritable(Target target, TraceData blank) {
        throw target.refusal("a " + label() + " file holds no traces; write them as .npy, .csv, .sgy or .su");
    }
}
