package org.mortl.internal.io.segy;

import static org.mortl.internal.io.segy.SegyFields.COORDINATE_SCALAR;
import static org.mortl.internal.io.segy.SegyFields.COORDINATE_UNIT;
import static org.mortl.internal.io.segy.SegyFields.DEAD;
import static org.mortl.internal.io.segy.SegyFields.DELAY;
import static org.mortl.internal.io.segy.SegyFields.DUMMY;
import static org.mortl.internal.io.segy.SegyFields.ELEVATION_SCALAR;
import static org.mortl.internal.io.segy.SegyFields.KIND;
import static org.mortl.internal.io.segy.SegyFields.RECEIVER_ELEVATION;
import static org.mortl.internal.io.segy.SegyFields.RECEIVER_X;
import static org.mortl.internal.io.segy.SegyFields.RECEIVER_Y;
import static org.mortl.internal.io.segy.SegyFields.RECORD;
import static org.mortl.internal.io.segy.SegyFields.SOURCE_DEPTH;
import static org.mortl.internal.io.segy.SegyFields.SOURCE_ELEVATION;
import static org.mortl.internal.io.segy.SegyFields.SOURCE_X;
import static org.mortl.internal.io.segy.SegyFields.SOURCE_Y;
import static org.mortl.internal.io.segy.SegyFields.TIME_SCALAR;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mortl.api.Monitor;
import org.mortl.internal.io.data.Geometry;
import org.mortl.internal.io.data.TraceHeader;

/** The meaning of SEG-Y trace headers: positions with their scalars, the recording delay and the dead flag. */
final class TraceHeaders {
    static final double METRES_A_FOOT = 0.3048;

    static final int FINEST_DIVISOR = 10_000;

    private TraceHeaders() {}

    static List<TraceHeader> decode(Path path, List<ByteBuffer> headers, boolean feet, Monitor monitor) {
        double unit = feet ? METRES_A_FOOT : 1;
        boolean placed =
                headers.stream().anyMatch(header -> !geometry(header, 1).equals(new Geometry(0, 0, 0, 0)));
        if (placed && headers.stream().anyMatch(TraceHeaders::isAngular)) {
            monitor.warn(path + ": its positions are angles of latitude and longitude, so they are not used");
            placed = false;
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

    /** One of the header's times. Older files have other things in the scalar's place: only a power of ten counts. */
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
                unit * scaled(header.getInt(SOURCE_Y), across),
                unit * scaled(sourceZ, down),
                unit * scaled(header.getInt(RECEIVER_X), across),
                unit * scaled(header.getInt(RECEIVER_Y), across),
                unit * scaled(-(long) header.getInt(RECEIVER_ELEVATION), down));
    }

    static boolean isAngular(ByteBuffer header) {
        return header.getShort(COORDINATE_UNIT) >= 2 && header.getShort(COORDINATE_UNIT) <= 4;
    }

    /** A positive scalar multiplies, a negative one divides, and zero stands for one. */
    static double scaled(long value, int scalar) {
        return scalar < 0 ? (double) value / -scalar : (double) value * Math.max(scalar, 1);
    }
}
