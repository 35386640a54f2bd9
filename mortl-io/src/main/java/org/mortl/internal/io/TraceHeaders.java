package org.mortl.internal.io;

import static org.mortl.internal.io.SegyFields.CHANNEL;
import static org.mortl.internal.io.SegyFields.COORDINATE_SCALAR;
import static org.mortl.internal.io.SegyFields.COORDINATE_UNIT;
import static org.mortl.internal.io.SegyFields.DEAD;
import static org.mortl.internal.io.SegyFields.DELAY;
import static org.mortl.internal.io.SegyFields.DUMMY;
import static org.mortl.internal.io.SegyFields.ELEVATION_SCALAR;
import static org.mortl.internal.io.SegyFields.IN_FILE_NUMBER;
import static org.mortl.internal.io.SegyFields.IN_LINE_NUMBER;
import static org.mortl.internal.io.SegyFields.KIND;
import static org.mortl.internal.io.SegyFields.LIVE;
import static org.mortl.internal.io.SegyFields.MIDPOINT_X;
import static org.mortl.internal.io.SegyFields.MIDPOINT_Y;
import static org.mortl.internal.io.SegyFields.OFFSET;
import static org.mortl.internal.io.SegyFields.RECEIVER_ELEVATION;
import static org.mortl.internal.io.SegyFields.RECEIVER_X;
import static org.mortl.internal.io.SegyFields.RECEIVER_Y;
import static org.mortl.internal.io.SegyFields.RECORD;
import static org.mortl.internal.io.SegyFields.SOURCE_DEPTH;
import static org.mortl.internal.io.SegyFields.SOURCE_ELEVATION;
import static org.mortl.internal.io.SegyFields.SOURCE_X;
import static org.mortl.internal.io.SegyFields.SOURCE_Y;
import static org.mortl.internal.io.SegyFields.TIME_SCALAR;
import static org.mortl.internal.io.SegyFields.TRACE_HEADER_BYTES;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.mortl.api.InputException;
import org.mortl.api.Monitor;
import org.mortl.internal.text.Numbers;

/** The meaning of SEG-Y trace headers: positions with their scalars, the recording delay and the dead flag. */
final class TraceHeaders {
    static final double METRES_A_FOOT = 0.3048;

    private static final int FINEST_DIVISOR = 10_000;
    private static final double EXACT = 1e-9;

    private TraceHeaders() {}

    static List<TraceHeader> decode(Path path, List<ByteBuffer> headers, boolean feet, Monitor monitor) {
        double unit = feet ? METRES_A_FOOT : 1;
        boolean placed =
                headers.stream().anyMatch(header -> !geometry(header, 1).equals(new Geometry(0, 0, 0, 0)));
        if (placed && headers.stream().anyMatch(TraceHeaders::isAngular)) {
            monitor.warn(path + ": its positions are angles of latitude and longitude, so they are not used");
            placed = false;
        }
        if (placed && headers.stream().anyMatch(header -> header.getInt(SOURCE_Y) != header.getInt(RECEIVER_Y))) {
            monitor.warn(path + ": its sources and receivers differ in y, which a 2D model ignores");
        }
        List<TraceHeader> decoded = new ArrayList<>();
        for (ByteBuffer header : headers) {
            decoded.add(new TraceHeader(
                    header.getInt(RECORD),
                    milliseconds(header, DELAY) / 1000,
                    header.getShort(KIND) == DEAD || header.getShort(KIND) == DUMMY,
                    placed ? Optional.of(geometry(header, unit)) : Optional.empty()));
        }
        return decoded;
    }

    /** Makes each trace's header, with one scalar for all positions: the coarsest that holds them. */
    static IntFunction<ByteBuffer> encoder(Path path, List<TraceHeader> traces, Monitor monitor) {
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
                    .putInt(CHANNEL, channels[index]);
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

    static ByteBuffer numbered(int index, short kind) {
        return ByteBuffer.allocate(TRACE_HEADER_BYTES)
                .putInt(IN_LINE_NUMBER, index + 1)
                .putInt(IN_FILE_NUMBER, index + 1)
                .putShort(KIND, kind);
    }

    /** Rewrites the lengths of a header that is in feet. */
    static ByteBuffer inMetres(Path path, ByteBuffer header) {
        header.putInt(OFFSET, (int) Math.round(header.getInt(OFFSET) * METRES_A_FOOT));
        toMetres(
                path,
                header,
                ELEVATION_SCALAR,
                IntStream.iterate(RECEIVER_ELEVATION, at -> at < ELEVATION_SCALAR, at -> at + 4)
                        .toArray());
        if (!isAngular(header)) {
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

    /** One of the header's times; older files have other things in the scalar's place, so only a power of ten counts. */
    static double milliseconds(ByteBuffer header, int field) {
        short scalar = header.getShort(TIME_SCALAR);
        boolean valid = IntStream.of(10, 100, 1000, FINEST_DIVISOR).anyMatch(power -> power == Math.abs(scalar));
        return scaled(header.getShort(field), valid ? scalar : 1);
    }

    private static Geometry geometry(ByteBuffer header, double unit) {
        short across = header.getShort(COORDINATE_SCALAR);
        short down = header.getShort(ELEVATION_SCALAR);
        long depth = header.getInt(SOURCE_DEPTH);
        long surface = header.getInt(SOURCE_ELEVATION);
        // Modelling codes often state the source's depth twice, once as an elevation.
        long sourceZ = surface == -depth ? depth : depth - surface;
        return new Geometry(
                unit * scaled(header.getInt(SOURCE_X), across),
                unit * scaled(sourceZ, down),
                unit * scaled(header.getInt(RECEIVER_X), across),
                unit * scaled(-(long) header.getInt(RECEIVER_ELEVATION), down));
    }

    private static boolean isAngular(ByteBuffer header) {
        return header.getShort(COORDINATE_UNIT) >= 2 && header.getShort(COORDINATE_UNIT) <= 4;
    }

    private static void toMetres(Path path, ByteBuffer header, int scalarField, int... fields) {
        double[] metres = Arrays.stream(fields)
                .mapToDouble(field -> METRES_A_FOOT * scaled(header.getInt(field), header.getShort(scalarField)))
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

    private static short scalar(int divisor) {
        return (short) (divisor == 1 ? 1 : -divisor);
    }

    /** A positive scalar multiplies, a negative one divides, and zero stands for one. */
    private static double scaled(long value, int scalar) {
        return scalar < 0 ? (double) value / -scalar : (double) value * Math.max(scalar, 1);
    }
}
