package org.mortl.internal.io;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import org.mortl.api.InputException;
import org.mortl.api.Monitor;
import org.mortl.internal.io.data.NumberArray;
import org.mortl.internal.io.data.TraceData;
import org.mortl.internal.io.data.TraceHeader;
import org.mortl.internal.io.file.Heap;
import org.mortl.internal.io.file.InputFile;
import org.mortl.internal.io.numpy.Npy;
import org.mortl.internal.io.numpy.NpyFile;
import org.mortl.internal.io.segy.SeismicContent;
import org.mortl.internal.io.segy.SeismicFile;
import org.mortl.internal.io.segy.SeismicWriter;
import org.mortl.internal.io.table.TextTableReader;
import org.mortl.internal.io.table.TraceTables;
import org.mortl.internal.text.Numbers;

/** Reads and writes traces as .npy, text, SEG-Y or SU. */
public final class TraceFiles {
    private TraceFiles() {}

    /** Reads traces of finite values; a dead trace reads as zeros. */
    public static TraceData read(Path path, Monitor monitor) {
        return read(path, (file, format) -> load(file, format, OptionalInt.empty(), monitor));
    }

    /** Reads traces, turning a text table with no times the way that gives each {@code expectedSamples}. */
    public static TraceData read(Path path, int expectedSamples, Monitor monitor) {
        return read(path, (file, format) -> load(file, format, OptionalInt.of(expectedSamples), monitor));
    }

    /** Reads one trace: a column, a row, or times beside values. */
    public static TraceData readWavelet(Path path, Monitor monitor) {
        return read(path, (file, format) -> Wavelets.read(file, format, monitor));
    }

    /** Writes traces in the format that the extension names. */
    public static void write(Path path, TraceData traces, Monitor monitor) {
        switch (Format.forWriting(path)) {
            case NPY -> {
                warnOfLosses(path, traces, false, monitor);
                Npy.writeRuns(path, Arrays.asList(traces.values()), traces.shape());
            }
            case TEXT -> TraceTables.write(path, traces, monitor);
            case SEGY, SU -> SeismicWriter.write(path, SeismicContent.of(path, traces, monitor), false, monitor);
            default -> throw notForTraces(path);
        }
    }

    /** Refuses, before the traces exist, what {@link #write} would refuse of their headers, step and length. */
    public static void requireWritable(Path path, TraceData blank) {
        switch (Format.forWriting(path)) {
            case NPY, TEXT -> {}
            case SEGY, SU -> SeismicWriter.requireRoom(path, SeismicContent.of(path, blank, Monitor.SILENT));
            default -> throw notForTraces(path);
        }
    }

    private static InputException notForTraces(Path path) {
        return new InputException(path + ": a raw file holds a grid; write traces as .npy, .csv, .sgy or .su");
    }

    static TraceData load(InputFile file, Format format, OptionalInt expectedSamples, Monitor monitor) {
        return switch (format) {
            case NPY -> array(file, NpyFile.of(file).read());
            case TEXT -> TraceTables.read(file, TextTableReader.read(file), expectedSamples, monitor);
            case SEGY, SU -> SeismicFile.open(file, format, monitor).traces(monitor);
            case RAW, STORE ->
                throw file.refusal("it is not .npy, text, or whole SEG-Y or SU; expected traces in one of these");
        };
    }

    public static TraceData array(InputFile file, NumberArray array) {
        if (array.shape().length > 3) {
            throw file.refusal("its shape is " + NumberArray.describe(array.shape())
                    + "; expected (receivers, samples) or (shots, receivers, samples)");
        }
        // Each trace costs a header too, which tells when they are very short.
        Heap.require(
                (double) array.values().length / array.width() * (80 + 8.0 * array.width()), "reading " + file.path());
        return TraceData.ofArray(array);
    }

    /** Warns of what changes the samples' meaning and has no place in an array or a table. */
    public static void warnOfLosses(Path path, TraceData traces, boolean keepsDelay, Monitor monitor) {
        if (!keepsDelay) {
            traces.headers().stream()
                    .filter(header -> header.delay() != 0)
                    .findFirst()
                    .ifPresent(header -> monitor.warn(path + " cannot hold the recording delay, which is "
                            + Numbers.brief(header.delay()) + " s for the first trace that has one"));
        }
        long dead = traces.headers().stream().filter(TraceHeader::dead).count();
        if (dead > 0) {
            monitor.warn(path + " cannot mark the " + dead + " dead traces as such");
        }
    }

    private static TraceData read(Path path, BiFunction<InputFile, Format, TraceData> reader) {
        try (InputFile file = InputFile.open(path)) {
            TraceData traces = reader.apply(file, Format.detect(file, Optional.empty()));
            for (int trace = 0; trace < traces.values().length; trace++) {
                double[] values = traces.values()[trace];
                if (traces.headers().get(trace).dead()) {
                    Arrays.fill(values, 0);
                }
                for (int sample = 0; sample < values.length; sample++) {
                    if (!Double.isFinite(values[sample])) {
                        throw file.refusal("sample " + sample + " of trace " + trace + " (counted from 0) is "
                                + values[sample] + "; expected a finite number");
                    }
                }
            }
            return traces;
        }
    }
}
