package org.mortl.internal.io.segy;

import static org.mortl.internal.io.segy.layout.SegyFields.DEPTH;
import static org.mortl.internal.io.segy.layout.SegyFields.ENSEMBLE_TRACES;
import static org.mortl.internal.io.segy.layout.SegyFields.FILE_HEADER_BYTES;
import static org.mortl.internal.io.segy.layout.SegyFields.LONG_ENSEMBLE_TRACES;
import static org.mortl.internal.io.segy.layout.SegyFields.ROWS_TAG;
import static org.mortl.internal.io.segy.layout.SegyFields.SORTING;
import static org.mortl.internal.io.segy.layout.SegyFields.TAG;
import static org.mortl.internal.io.segy.layout.SegyFields.TEXT_BYTES;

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
 * @param known a big-endian file header that has what is known of the survey, such as its sorting and polarity
 * @param headers each a new big-endian SEG-Y trace header, whose length and step the writer fills in
 */
record SeismicContent(
        int count,
        int samples,
        OptionalDouble step,
        Optional<Spacing> spacing,
        ByteBuffer known,
        IntFunction<ByteBuffer> headers,
        IntFunction<double[]> values) {
    private static final short STACKED_SECTION = 4;
    private static final short COMMON_SOURCE = 5;

    static SeismicContent of(Path path, TraceData traces, Monitor monitor) {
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
                ByteBuffer.allocate(FILE_HEADER_BYTES).putShort(SORTING, COMMON_SOURCE),
                trace -> headers.apply(trace).putLong(TAG, bare ? ROWS_TAG : 0),
                trace -> traces.values()[trace]);
    }

    static SeismicContent of(GridData grid) {
        return new SeismicContent(
                grid.nx(),
                grid.nz(),
                OptionalDouble.empty(),
                grid.spacing(),
                ByteBuffer.allocate(FILE_HEADER_BYTES)
                        .putShort(SORTING, STACKED_SECTION)
                        .putShort(ENSEMBLE_TRACES, (short) 1),
                column -> HeaderEncoder.numbered(column, DEPTH),
                grid::column);
    }

    /** Another file's traces with their headers whole, in metres. */
    static SeismicContent of(Path path, SeismicFile source, OptionalDouble step, Monitor monitor) {
        HeaderCopier copier = new HeaderCopier(path, source, monitor);
        ByteBuffer stated = source.run().header().bytes();
        ByteBuffer known = ByteBuffer.allocate(FILE_HEADER_BYTES);
        for (int at = TEXT_BYTES; at < ENSEMBLE_TRACES; at += Integer.BYTES) {
            known.putInt(at, stated.getInt(at));
        }
        for (int at = ENSEMBLE_TRACES; at < LONG_ENSEMBLE_TRACES; at += Short.BYTES) {
            known.putShort(at, stated.getShort(at));
        }
        return new SeismicContent(
                source.count(),
                source.sampling().samples(),
                step,
                source.layout().spacing(),
                known,
                trace -> {
                    ByteBuffer header = copier.header(trace);
                    boolean bare = step.isEmpty() && header.getLong(TAG) == ROWS_TAG;
                    return header.putLong(TAG, bare ? ROWS_TAG : 0);
                },
                source::values);
    }

    /** The step in microseconds, whole if it is so but for rounding; 0 if there is none. */
    double microseconds() {
        double exact = BigDecimal.valueOf(step.orElse(0)).movePointRight(6).doubleValue();
        return Math.abs(exact - Math.rint(exact)) <= 1e-12 * exact ? Math.rint(exact) : exact;
    }
}
