package org.mortl.internal.io.segy;

import static org.mortl.internal.io.segy.SegyFields.DEPTH;
import static org.mortl.internal.io.segy.SegyFields.KIND;
import static org.mortl.internal.io.segy.SegyFields.ROWS_TAG;
import static org.mortl.internal.io.segy.SegyFields.SAMPLES;
import static org.mortl.internal.io.segy.SegyFields.STEP;
import static org.mortl.internal.io.segy.SegyFields.SU_DEPTH;
import static org.mortl.internal.io.segy.SegyFields.TAG;
import static org.mortl.internal.io.segy.SegyFields.unsigned;

import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.AbstractList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.mortl.api.Monitor;
import org.mortl.internal.io.data.GridData;
import org.mortl.internal.io.data.NumberArray;
import org.mortl.internal.io.data.Spacing;
import org.mortl.internal.io.data.TraceData;
import org.mortl.internal.io.data.TraceHeader;
import org.mortl.internal.io.file.InputFile;

/**
 * A SEG-Y or SU file, read one trace at a time.
 *
 * @param revision empty for SU
 * @param microseconds the step, or 0 if the file has none
 * @param feet whether lengths are in feet
 */
public record SeismicFile(
        TraceRun run, OptionalInt revision, double microseconds, boolean feet, Optional<Spacing> spacing) {
    /** What a header costs in memory, counted in values. */
    private static final int HEADER_VALUES = 8;

    public SeismicFile {
        if (run.count() > InputFile.MOST_VALUES) {
            throw run.file().refusal("it holds " + run.count() + " traces; the limit is " + InputFile.MOST_VALUES);
        }
        run.file().requireRoom(run.samples());
    }

    public int count() {
        return (int) run.count();
    }

    public OptionalDouble step() {
        return microseconds == 0
                ? OptionalDouble.empty()
                : OptionalDouble.of(
                        BigDecimal.valueOf(microseconds).movePointLeft(6).doubleValue());
    }

    /** Whether the headers say that the traces run down in depth. */
    public boolean isGrid() {
        return spacing.isPresent() || header(0).getShort(KIND) == DEPTH;
    }

    /** A trace's header as big-endian SEG-Y would have it. */
    ByteBuffer header(int trace) {
        ByteBuffer header = SegyFields.reordered(run.header(trace), ByteOrder.BIG_ENDIAN);
        if (revision.isEmpty()) {
            SegyFields.clearUnshared(header);
            if (header.getShort(KIND) == SU_DEPTH) {
                header.putShort(KIND, DEPTH);
            }
        }
        return header;
    }

    /** Refuses a file in which a trace states another length or step than the first, whose own are in use. */
    public void requireUniform() {
        ByteBuffer first = run.header(0);
        for (int trace = 1; trace < count(); trace++) {
            ByteBuffer header = run.header(trace);
            requireSame(trace, "samples", run.samples(), unsigned(first, SAMPLES), unsigned(header, SAMPLES));
            requireSame(trace, "microseconds a step", microseconds, unsigned(first, STEP), unsigned(header, STEP));
        }
    }

    public TraceData traces(Monitor monitor) {
        return new TraceData(values(), step(), headers(monitor));
    }

    public List<TraceHeader> headers(Monitor monitor) {
        run.file().requireRoom((double) count() * HEADER_VALUES);
        List<ByteBuffer> all = new AbstractList<>() {
            @Override
            public ByteBuffer get(int trace) {
                return header(trace);
            }

            @Override
            public int size() {
                return count();
            }
        };
        return TraceHeaders.decode(run.file().path(), all, feet, monitor);
    }

    /** A trace is a column, unless it is tagged as having been an array's row. */
    public GridData grid() {
        NumberArray traces = NumberArray.ofRows(values());
        return GridData.of(header(0).getLong(TAG) == ROWS_TAG ? traces : traces.transposed(), spacing);
    }

    private double[][] values() {
        run.file().requireRoom((double) count() * (run.samples() + (double) HEADER_VALUES));
        requireUniform();
        return IntStream.range(0, count()).mapToObj(run::values).toArray(double[][]::new);
    }

    private void requireSame(int trace, String what, double used, int first, int own) {
        if (first == used && own != 0 && own != first) {
            throw run.file()
                    .refusal("trace " + (trace + 1) + " has " + own + " " + what + " and trace 1 has " + first
                            + "; expected traces that are all sampled alike");
        }
    }
}
