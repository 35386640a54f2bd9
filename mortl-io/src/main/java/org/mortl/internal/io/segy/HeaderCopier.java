package org.mortl.internal.io.segy;

import static org.mortl.internal.io.segy.layout.SegyFields.COORDINATE_SCALAR;
import static org.mortl.internal.io.segy.layout.SegyFields.COORDINATE_UNIT;
import static org.mortl.internal.io.segy.layout.SegyFields.DEAD;
import static org.mortl.internal.io.segy.layout.SegyFields.ELEVATION_SCALAR;
import static org.mortl.internal.io.segy.layout.SegyFields.FIRST_TIME;
import static org.mortl.internal.io.segy.layout.SegyFields.KIND;
import static org.mortl.internal.io.segy.layout.SegyFields.MIDPOINT_X;
import static org.mortl.internal.io.segy.layout.SegyFields.MIDPOINT_Y;
import static org.mortl.internal.io.segy.layout.SegyFields.OFFSET;
import static org.mortl.internal.io.segy.layout.SegyFields.RECEIVER_ELEVATION;
import static org.mortl.internal.io.segy.layout.SegyFields.RECEIVER_X;
import static org.mortl.internal.io.segy.layout.SegyFields.RECEIVER_Y;
import static org.mortl.internal.io.segy.layout.SegyFields.RECORD;
import static org.mortl.internal.io.segy.layout.SegyFields.SAMPLES;
import static org.mortl.internal.io.segy.layout.SegyFields.SOURCE_X;
import static org.mortl.internal.io.segy.layout.SegyFields.SOURCE_Y;
import static org.mortl.internal.io.segy.layout.SegyFields.TRANSDUCTION;
import static org.mortl.internal.io.segy.layout.SegyFields.VALUE_UNIT;
import static org.mortl.internal.io.segy.layout.SegyFields.WEATHERING_VELOCITY;
import static org.mortl.internal.io.segy.layout.SegyFields.WEIGHTING;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.mortl.api.Monitor;
import org.mortl.internal.io.segy.layout.SegyFields;
import org.mortl.internal.io.segy.layout.TraceFields;

/** Carries a trace's headers to another file, which has one header a trace, lengths in metres and scaled samples. */
final class HeaderCopier {
    private static final int[] ELEVATIONS = IntStream.iterate(
                    RECEIVER_ELEVATION, at -> at < ELEVATION_SCALAR, at -> at + Integer.BYTES)
            .toArray();
    private static final int[] COORDINATES = {SOURCE_X, SOURCE_Y, RECEIVER_X, RECEIVER_Y, MIDPOINT_X, MIDPOINT_Y};

    private final Path path;
    private final SeismicFile source;
    private final double unit;

    /** Warns of what the file at {@code path} will not keep. */
    HeaderCopier(Path path, SeismicFile source, Monitor monitor) {
        this.path = path;
        this.source = source;
        unit = source.run().header().unit();
        if (unit != 1) {
            monitor.warn(path + ": lengths in feet are written in metres, to as many digits as its headers hold");
        }
        if (source.run().extraHeaders(source.first()) > 0) {
            monitor.warn(path
                    + " has no extra trace headers; the positions in Extension 1 go"
                    + " into the standard one, to as many digits as that holds");
        }
        source.warnOfUnlike(monitor);
    }

    /** A new big-endian header. */
    ByteBuffer header(int trace) {
        TraceFields fields = source.run().fields(trace);
        ByteBuffer header =
                SegyFields.reordered(fields.standard(), ByteOrder.BIG_ENDIAN).putInt(RECORD, fields.record());
        if (unit != 1 || source.run().extraHeaders(trace) > 0) {
            inMetres(fields, header, source.selection().live().get(trace));
        }
        if (!source.isAlike(trace)) {
            header.putShort(KIND, DEAD);
        }
        if (header.getShort(KIND) == DEAD) {
            header.put(FIRST_TIME, new byte[SAMPLES - FIRST_TIME]);
        }
        if (fields.isWeighted(source.run().type())) {
            header.putShort(WEIGHTING, (short) 0);
        }
        if (fields.isTransduced()) {
            header.putShort(VALUE_UNIT, (short) fields.valueUnit()).putLong(TRANSDUCTION, 0);
        }
        return header;
    }

    private void inMetres(TraceFields fields, ByteBuffer header, boolean live) {
        header.putInt(OFFSET, (int) Math.round(fields.length(OFFSET) * unit));
        for (int at = WEATHERING_VELOCITY; at < FIRST_TIME; at += Short.BYTES) {
            header.putShort(at, (short) Math.round(fields.code(at) * unit));
        }
        put(
                header,
                ELEVATION_SCALAR,
                ELEVATIONS,
                live,
                at -> unit * (at == RECEIVER_ELEVATION ? fields.receiverElevation() : fields.length(at)));
        // Four decimals of a degree are 11 m, so degrees are written as seconds of arc.
        boolean degrees = fields.code(COORDINATE_UNIT) == 3;
        double factor = degrees ? 3600 : fields.isAngular() ? 1 : unit;
        header.putShort(COORDINATE_UNIT, (short) (degrees ? 2 : fields.code(COORDINATE_UNIT)));
        put(header, COORDINATE_SCALAR, COORDINATES, live, at -> factor * fields.length(at));
    }

    /** What no header holds is refused in a live trace, and dropped from any other. */
    private void put(ByteBuffer header, int scalarField, int[] fields, boolean live, IntToDoubleFunction length) {
        double[] values = Arrays.stream(fields)
                .mapToDouble(length)
                .map(value -> live || Math.abs(value) <= Integer.MAX_VALUE ? value : 0)
                .toArray();
        int divisor = HeaderEncoder.divisor(path, values, Integer.MAX_VALUE);
        header.putShort(scalarField, HeaderEncoder.scalar(divisor));
        for (int i = 0; i < fields.length; i++) {
            header.putInt(fields[i], (int) Math.round(values[i] * divisor));
        }
    }
}
