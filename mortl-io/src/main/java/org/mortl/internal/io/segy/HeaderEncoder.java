package org.mortl.internal.io.segy;

import static org.mortl.internal.io.segy.SegyFields.CHANNEL;
import static org.mortl.internal.io.segy.SegyFields.COORDINATE_SCALAR;
import static org.mortl.internal.io.segy.SegyFields.COORDINATE_UNIT;
import static org.mortl.internal.io.segy.SegyFields.CROSSLINE;
import static org.mortl.internal.io.segy.SegyFields.DEAD;
import static org.mortl.internal.io.segy.SegyFields.DELAY;
import static org.mortl.internal.io.segy.SegyFields.ELEVATION_SCALAR;
import static org.mortl.internal.io.segy.SegyFields.INLINE;
import static org.mortl.internal.io.segy.SegyFields.IN_FILE_NUMBER;
import static org.mortl.internal.io.segy.SegyFields.IN_LINE_NUMBER;
import static org.mortl.internal.io.segy.SegyFields.KIND;
import static org.mortl.internal.io.segy.SegyFields.LIVE;
import static org.mortl.internal.io.segy.SegyFields.MIDPOINT_X;
import static org.mortl.internal.io.segy.SegyFields.MIDPOINT_Y;
import static org.mortl.internal.io.segy.SegyFields.OFFSET;
import static org.mortl.internal.io.segy.SegyFields.RECEIVER_ELEVATION;
import static org.mortl.internal.io.segy.SegyFields.RECEIVER_X;
import static org.mortl.internal.io.segy.SegyFields.RECEIVER_Y;
import static org.mortl.internal.io.segy.SegyFields.RECORD;
import static org.mortl.internal.io.segy.SegyFields.SOURCE_DEPTH;
import static org.mortl.internal.io.segy.SegyFields.SOURCE_X;
import static org.mortl.internal.io.segy.SegyFields.SOURCE_Y;
import static org.mortl.internal.io.segy.SegyFields.TIME_SCALAR;
import static org.mortl.internal.io.segy.SegyFields.TRACE_HEADER_BYTES;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.mortl.api.InputException;
import org.mortl.api.Monitor;
import org.mortl.internal.io.data.TraceHeader;
import org.mortl.internal.text.Numbers;

/** Puts positions and delays into the whole numbers and scalars of SEG-Y trace headers. */
final class HeaderEncoder {
    private static final double EXACT = 1e-9;

    private HeaderEncoder() {}

    /** Makes each trace's header, with one scalar for all positions: the coarsest that holds them. */
    static IntFunction<ByteBuffer> of(Path path, List<TraceHeader> traces, Monitor monitor) {
        double[] lengths = traces.stream()
                .flatMap(trace -> trace.geometry().stream())
                .flatMapToDouble(at -> DoubleStream.of(at.sourceX(), at.sourceZ(), at.receiverX(), at.receiverZ()))
                .toArray();
        int divisor = divisor(path, lengths, Integer.MAX_VALUE);
        if (rounding(lengths, divisor) > EXACT) {
            monitor.warn(path + ": positions are rounded to " + Numbers.brief(1.0 / divisor)
                    + " m, the finest that its headers hold");
        }
        Map<Integer, Integer> counts = new HashMap<>();
        int[] channels = traces.stream()
                .mapToInt(trace -> counts.merge(trace.shot(), 1, Integer::sum))
                .toArray();
        return index -> {
            TraceHeader trace = traces.get(index);
            ByteBuffer header = numbered(index, trace.dead() ? DEAD : LIVE)
                    .putInt(RECORD, trace.shot())
                    .putInt(CHANNEL, channels[index])
                    .putInt(INLINE, trace.shot())
                    .putInt(CROSSLINE, channels[index]);
            putDelay(path, header, trace.delay());
            trace.geometry()
                    .ifPresent(at -> header.putShort(ELEVATION_SCALAR, scalar(divisor))
                            .putShort(COORDINATE_SCALAR, scalar(divisor))
                            .putShort(COORDINATE_UNIT, (short) 1)
                            .putInt(OFFSET, (int) Math.round(at.receiverX() - at.sourceX()))
                            .putInt(SOURCE_X, (int) Math.round(at.sourceX() * divisor))
                            .putInt(SOURCE_DEPTH, (int) Math.round(at.sourceZ() * divisor))
                            .putInt(RECEIVER_X, (int) Math.round(at.receiverX() * divisor))
                            .putInt(RECEIVER_ELEVATION, (int) Math.round(-at.receiverZ() * divisor)));
            return header;
        };
    }

    /** A header with inline and crossline numbers too, since many programs will not open a file without them. */
    static ByteBuffer numbered(int index, short kind) {
        return ByteBuffer.allocate(TRACE_HEADER_BYTES)
                .putInt(IN_LINE_NUMBER, index + 1)
                .putInt(IN_FILE_NUMBER, index + 1)
                .putInt(INLINE, 1)
                .putInt(CROSSLINE, index + 1)
                .putShort(KIND, kind);
    }

    /** Rewrites the lengths of a header that is in feet. */
    static ByteBuffer inMetres(Path path, ByteBuffer header) {
        header.putInt(OFFSET, (int) Math.round(header.getInt(OFFSET) * TraceHeaders.METRES_A_FOOT));
        toMetres(
                path,
                header,
                ELEVATION_SCALAR,
                IntStream.iterate(RECEIVER_ELEVATION, at -> at < ELEVATION_SCALAR, at -> at + 4)
                        .toArray());
        if (!TraceHeaders.isAngular(header)) {
            toMetres(
                    path,
                    header,
                    COORDINATE_SCALAR,
                    SOURCE_X,
                    SOURCE_Y,
                    RECEIVER_X,
                    RECEIVER_Y,
                    MIDPOINT_X,
                    MIDPOINT_Y);
        }
        return header;
    }

    private static void toMetres(Path path, ByteBuffer header, int scalarField, int... fields) {
        double[] metres = Arrays.stream(fields)
                .mapToDouble(field -> TraceHeaders.METRES_A_FOOT
                        * TraceHeaders.scaled(header.getInt(field), header.getShort(scalarField)))
                .toArray();
        int divisor = divisor(path, metres, Integer.MAX_VALUE);
        header.putShort(scalarField, scalar(divisor));
        for (int i = 0; i < fields.length; i++) {
            header.putInt(fields[i], (int) Math.round(metres[i] * divisor));
        }
    }

    private static void putDelay(Path path, ByteBuffer header, double seconds) {
        double[] milliseconds = {seconds * 1000};
        int divisor = divisor(path, milliseconds, Short.MAX_VALUE);
        if (rounding(milliseconds, divisor) > EXACT) {
            throw new InputException(path + ": the traces start at " + seconds
                    + " s, which has more digits than a trace header holds; write .csv");
        }
        header.putShort(DELAY, (short) Math.round(milliseconds[0] * divisor)).putShort(TIME_SCALAR, scalar(divisor));
    }

    /** The least power of ten that makes the values whole, or else the greatest that keeps them within the limit. */
    private static int divisor(Path path, double[] values, int limit) {
        double largest = Arrays.stream(values).map(Math::abs).max().orElse(0);
        if (!(largest <= limit)) {
            throw new InputException(path + ": a position in m or a delay in ms of " + Numbers.brief(largest)
                    + " is beyond the " + limit + " that a trace header holds; write .csv or .npy");
        }
        int divisor = 1;
        while (divisor < TraceHeaders.FINEST_DIVISOR
                && 10 * largest * divisor <= limit
                && rounding(values, divisor) > EXACT) {
            divisor *= 10;
        }
        return divisor;
    }

    private static double rounding(double[] values, int divisor) {
        return Arrays.stream(values)
                .map(value -> Math.abs(value - Math.rint(value * divisor) / divisor))
                .max()
                .orElse(0);
    }

    private static short scalar(int divisor) {
        return (short) (divisor == 1 ? 1 : -divisor);
    }
}
