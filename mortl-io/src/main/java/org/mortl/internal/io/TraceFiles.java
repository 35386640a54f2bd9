package org.mortl.internal.io;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.BiFunction;
import org.mortl.api.InputException;
import org.mortl.api.Monitor;
import org.mortl.api.Numbers;
import org.mortl.api.Sampling;
import org.mortl.api.TimeSeries;
import org.mortl.internal.io.data.SeismicOptions;
import org.mortl.internal.io.data.Signals;
import org.mortl.internal.io.data.TraceData;
import org.mortl.internal.io.format.Format;
import org.mortl.internal.io.format.Source;

/** Reads and writes traces as .npy, text, SEG-Y or SU. */
public final class TraceFiles {
    private TraceFiles() {}

    /** Reads traces of finite values; a dead trace reads as zeros. */
    public static TraceData read(Path path, Monitor monitor) {
        return read(path, SeismicOptions.NONE, monitor, Format::readTraces);
    }

    /** Reads traces for a case that runs at {@code run}, which settles what the file leaves unsaid of its times. */
    public static TraceData read(Path path, Sampling run, Monitor monitor) {
        return read(path, run, SeismicOptions.NONE, monitor);
    }

    /** Reads for a case the traces that {@code seismic} selects, if the file has identification codes. */
    public static TraceData read(Path path, Sampling run, SeismicOptions seismic, Monitor monitor) {
        return read(path, seismic, monitor, (format, source) -> format.readTraces(source.during(run)));
    }

    /** Reads complex traces, whose samples are the real and the imaginary part at each of so many frequencies. */
    public static TraceData readSpectra(Path path, int frequencies, Monitor monitor) {
        TraceData read = read(path, SeismicOptions.NONE, monitor, Format::readSpectra);
        if (read.samples() != 2 * frequencies) {
            throw new InputException(path + ": its last axis has " + Numbers.count(read.samples() / 2, "value")
                    + "; expected " + frequencies + ", one for each of the case's frequencies");
        }
        return read;
    }

    /** Reads one function of time: a column, a row, or times beside values. With no times it has the run's step. */
    public static TimeSeries readSignal(Path path, Sampling run, Monitor monitor) {
        TraceData read =
                read(path, SeismicOptions.NONE, monitor, (format, source) -> format.readSignal(source.during(run)));
        if (read.values().length != 1) {
            throw new InputException(path + ": it holds " + read.values().length + " traces; expected one");
        }
        TimeSeries signal = new TimeSeries(read.sampling(0, run.step()), read.values()[0]);
        Signals.loss(signal, run).ifPresent(loss -> monitor.warn(path + ": " + loss));
        return signal;
    }

    /** Writes traces in the format that the extension names. */
    public static void write(Path path, TraceData traces, Monitor monitor) {
        Formats.forWriting(path).writeTraces(Formats.target(path, monitor), traces);
    }

    /** Refuses, before the traces exist, what {@link #write} would refuse of their headers, step and length. */
    public static void requireWritable(Path path, TraceData blank) {
        Formats.forWriting(path).requireWritable(Formats.target(path, Monitor.SILENT), blank);
    }

    private static TraceData read(
            Path path, SeismicOptions seismic, Monitor monitor, BiFunction<Format, Source, TraceData> reader) {
        return Formats.read(path, Optional.empty(), seismic, monitor, (format, source) -> {
            TraceData traces = reader.apply(format, source);
            for (int trace = 0; trace < traces.values().length; trace++) {
                double[] values = traces.values()[trace];
                if (traces.headers().get(trace).dead()) {
                    Arrays.fill(values, 0);
                }
                for (int sample = 0; sample < values.length; sample++) {
                    if (!Double.isFinite(values[sample])) {
                        throw source.refusal("sample " + sample + " of trace " + trace + " (counted from 0) is "
                                + values[sample] + "; expected a finite number");
                    }
                }
            }
            return traces;
        });
    }
}
