package org.mortl.internal.io.segy;

import static org.mortl.internal.io.segy.layout.SegyFields.CHANNEL;
import static org.mortl.internal.io.segy.layout.SegyFields.COORDINATE_SCALAR;
import static org.mortl.internal.io.segy.layout.SegyFields.COORDINATE_UNIT;
import static org.mortl.internal.io.segy.layout.SegyFields.CROSSLINE;
import static org.mortl.internal.io.segy.layout.SegyFields.DATA_USE;
import static org.mortl.internal.io.segy.layout.SegyFields.DEAD;
import static org.mortl.internal.io.segy.layout.SegyFields.DELAY;
import static org.mortl.internal.io.segy.layout.SegyFields.ELEVATION_SCALAR;
import static org.mortl.internal.io.segy.layout.SegyFields.FINEST_DIVISOR;
import static org.mortl.internal.io.segy.layout.SegyFields.INLINE;
import static org.mortl.internal.io.segy.layout.SegyFields.IN_FILE_NUMBER;
import static org.mortl.internal.io.segy.layout.SegyFields.IN_LINE_NUMBER;
import static org.mortl.internal.io.segy.layout.SegyFields.KIND;
import static org.mortl.internal.io.segy.layout.SegyFields.OFFSET;
import static org.mortl.internal.io.segy.layout.SegyFields.RECEIVER_ELEVATION;
import static org.mortl.internal.io.segy.layout.SegyFields.RECEIVER_X;
import static org.mortl.internal.io.segy.layout.SegyFields.RECEIVER_Y;
import static org.mortl.internal.io.segy.layout.SegyFields.RECORD;
import static org.mortl.internal.io.segy.layout.SegyFields.SOURCE_DEPTH;
import static org.mortl.internal.io.segy.layout.SegyFields.SOURCE_POINT;
import static org.mortl.internal.io.segy.layout.SegyFields.SOURCE_X;
import static org.mortl.internal.io.segy.layout.SegyFields.SOURCE_Y;
import static org.mortl.internal.io.segy.layout.SegyFields.TIME_SCALAR;
import static org.mortl.internal.io.segy.layout.SegyFields.TRACE_HEADER_BYTES;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import org.mortl.api.InputException;
import org.mortl.api.Monitor;
import org.mortl.api.Numbers;
import org.mortl.internal.io.data.Geometry;
import org.mortl.internal.io.data.TraceHeader;

/** Puts positions and delays into the whole numbers and scalars of SEG-Y trace headers. */
final class HeaderEncoder {
    private static final double EXACT = 1e-9;

    private HeaderEncoder() {}

    /** Makes each trace's header, with one scalar for all positions: the coarsest that holds them. */
    static IntFunction<ByteBuffer> of(Path path, List<TraceHeader> traces, Monitor monitor) {
        double[] lengths = traces.stream()
                .flatMap(trace -> trace.geometry().stream())
                .flatMapToDouble(at -> DoubleStream.of(
                        at.sourceX(), at.sourceY(), at.sourceZ(), at.receiverX(), at.receiverY(), at.receiverZ()))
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
            ByteBuffer header = numbered(
                            index,
                            trace.dead() ? DEAD : (short) trace.component().code())
                    .putShort(DATA_USE, (short) 1)
                    .putInt(SOURCE_POINT, trace.shot())
                    .putInt(RECORD, trace.shot())
                    .putInt(CHANNEL, channels[index])
                    .putInt(INLINE, trace.shot())
                    .putInt(CROSSLINE, channels[index]);
            putDelay(path, header, trace.delay());
            trace.geometry()
                    .ifPresent(at -> header.putShort(ELEVATION_SCALAR, scalar(divisor))
                            .putShort(COORDINATE_SCALAR, scalar(divisor))
                            .putShort(COORDINATE_UNIT, (short) 1)
                            .putInt(OFFSET, (int) Math.round(offset(at)))
                            .putInt(SOURCE_Y, (int) Math.round(at.sourceY() * divisor))
                            .putInt(RECEIVER_Y, (int) Math.round(at.receiverY() * divisor))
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

    /** The distance on the map, negative for a receiver at a smaller x than its source. */
    private static double offset(Geometry at) {
        double along = at.receiverX() - at.sourceX();
        return Math.copySign(Math.hypot(along, at.receiverY() - at.sourceY()), along);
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
    static int divisor(Path path, double[] values, int limit) {
        double largest = Arrays.stream(values).map(Math::abs).max().orElse(0);
        if (!(largest <= limit)) {
            throw new InputException(path + ": a position in m or a delay in ms of " + Numbers.brief(largest)
                    + " is beyond the " + limit + " that a trace header holds; write .csv or .npy");
        }
        int divisor = 1;
        while (divisor < FINEST_DIVISOR && 10 * largest * divisor <= limit && rounding(values, divisor) > EXACT) {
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

    static short scalar(int divisor) {
        return (short) (divisor == 1 ? 1 : -divisor);
    }
}
