package org.mortl.internal.io.segy;

import static org.mortl.internal.io.segy.SegyFields.DEPTH;
import static org.mortl.internal.io.segy.SegyFields.ROWS_TAG;
import static org.mortl.internal.io.segy.SegyFields.TAG;

import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import org.mortl.api.Monitor;
import org.mortl.internal.io.data.GridData;
import org.mortl.internal.io.data.Spacing;
import org.mortl.internal.io.data.TraceData;

/**
 * What a SEG-Y or SU file is to hold, made one trace at a time.
 *
 * @param step in seconds
 * @param headers each a new big-endian SEG-Y trace header, whose length and step the writer fills in
 */
public record SeismicContent(
        int count,
        int samples,
        OptionalDouble step,
        Optional<Spacing> spacing,
        IntFunction<ByteBuffer> headers,
        IntFunction<double[]> values) {
    public static SeismicContent of(Path path, TraceData traces, Monitor monitor) {
        IntFunction<ByteBuffer> headers = HeaderEncoder.of(path, traces.headers(), monitor);
        boolean bare = traces.step().isEmpty();
        if (bare) {
            monitor.warn(path + " has no time step, and a trace for each row; give --dt SECONDS for traces,"
                    + " or --grid for a model, whose columns are the traces");
        }
        return new SeismicContent(
                traces.values().length,
                traces.samples(),
                traces.step(),
                Optional.empty(),
                trace -> headers.apply(trace).putLong(TAG, bare ? ROWS_TAG : 0),
                trace -> traces.values()[trace]);
    }

    public static SeismicContent of(GridData grid) {
        return new SeismicContent(
                grid.nx(),
                grid.nz(),
                OptionalDouble.empty(),
                grid.spacing(),
                column -> HeaderEncoder.numbered(column, DEPTH),
                grid::column);
    }

    /** Another file's traces with their headers whole, in metres. */
    public static SeismicContent of(Path path, SeismicFile source, OptionalDouble step, Monitor monitor) {
        source.requireUniform();
        if (source.feet()) {
            monitor.warn(path + ": lengths in feet are written in metres, to as many digits as its headers hold");
        }
        return new SeismicContent(
                source.count(),
                source.run().samples(),
                step,
                source.spacing(),
                trace -> {
                    ByteBuffer header = source.header(trace);
                    boolean bare = step.isEmpty() && header.getLong(TAG) == ROWS_TAG;
                    header.putLong(TAG, bare ? ROWS_TAG : 0);
                    return source.feet() ? HeaderEncoder.inMetres(path, header) : header;
                },
                source.run()::values);
    }

    /** The step in microseconds, whole if it is so but for rounding; 0 if there is none. */
    double microseconds() {
        double exact = BigDecimal.valueOf(step.orElse(0)).movePointRight(6).doubleValue();
        return Math.abs(exact - Math.rint(exact)) <= 1e-12 * exact ? Math.rint(exact) : exact;
    }
}
