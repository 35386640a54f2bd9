package org.mortl.internal.io.segy.layout;

import static org.mortl.internal.io.segy.layout.SegyFields.DEAD;
import static org.mortl.internal.io.segy.layout.SegyFields.KIND;
import static org.mortl.internal.io.segy.layout.SegyFields.TRACE_HEADER_BYTES;

import com.google.common.primitives.ImmutableLongArray;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.stream.LongStream;
import org.mortl.api.InputException;
import org.mortl.internal.io.file.InputFile;
import org.mortl.internal.io.file.NumberType;

/**
 * The part of a file that holds traces, each some headers and then samples.
 *
 * @param end where the last trace should end
 * @param samples the length of every trace, unless each has its own
 * @param starts where each trace begins, and then {@code end}; empty if all have one size
 */
public record TraceRun(
        InputFile file,
        FileHeader header,
        NumberType type,
        long start,
        long end,
        int samples,
        ImmutableLongArray starts) {
    /** The codes from dead to far-field signature: such a trace may state any length. */
    private static final int LAST_AUXILIARY = 10;

    TraceRun(InputFile file, FileHeader header, NumberType type, long start, long end, int samples) {
        this(file, header, type, start, end, samples, ImmutableLongArray.of());
    }

    public long count() {
        return isEven() ? (end - start) / stride() : starts.length() - 1;
    }

    /** Whether all traces take the same room, whatever their headers say. */
    public boolean isEven() {
        return starts.isEmpty();
    }

    /** The same bytes as another kind of number of the same size. */
    public TraceRun as(NumberType other) {
        return new TraceRun(file, header, other, start, end, samples, starts);
    }

    public TraceFields fields(long trace) {
        return TraceFields.read(file, header, position(trace));
    }

    /** How many samples a trace has room for. */
    public int samples(long trace) {
        return (int) ((position(trace + 1) - position(trace) - headerBytes(trace)) / type.bytes());
    }

    /** The first {@code count} samples of a trace, as they are stored. */
    public double[] values(long trace, int count) {
        return header.endian().values(file, position(trace) + headerBytes(trace), count, type);
    }

    /** How many headers follow a trace's standard one. */
    public int extraHeaders(long trace) {
        return isEven() || header.extraHeaders() == 0
                ? header.extraHeaders()
                : fields(trace).extraHeaders(header.extraHeaders());
    }

    /** Whether a whole number of traces, one or more, fills the run. */
    boolean fits() {
        return !isEven() || (samples > 0 && end > start && (end - start) % stride() == 0);
    }

    /** Whether the headers of the first, second and last whole traces all state this length, if they hold data. */
    boolean isConfirmed() {
        return !isEven()
                || (samples > 0
                        && count() > 0
                        && LongStream.of(0, Math.min(1, count() - 1), count() - 1)
                                .mapToObj(this::fields)
                                .allMatch(fields -> fields.samples() == samples || isAuxiliary(fields)));
    }

    /** All traces at the length that the first one states. */
    TraceRun likeFirst() {
        return new TraceRun(file, header, type, start, end, fields(0).samples());
    }

    /** Each trace at its own size, if the sizes differ and lead from header to header exactly to the end. */
    Optional<TraceRun> uneven() {
        // A length of 0 means the file header's, or else that the trace is empty.
        return walk(samples).or(() -> samples == 0 ? Optional.empty() : walk(0));
    }

    InputException misfit() {
        if (samples <= 0) {
            return file.refusal("its headers give " + samples + " samples a trace; expected 1 or more");
        }
        return file.refusal("the file is cut short, or its traces do not have the lengths that they state: with "
                + samples + " samples of "
                + type.label() + " a trace takes " + stride() + " bytes, which gives " + count() + " traces and "
                + (end - start) % stride() + " bytes over; expected whole traces");
    }

    private Optional<TraceRun> walk(int unstated) {
        ImmutableLongArray.Builder found = ImmutableLongArray.builder();
        LongSummaryStatistics sizes = new LongSummaryStatistics();
        boolean fewerHeaders = false;
        long at = start;
        while (at <= end - TRACE_HEADER_BYTES) {
            TraceFields fields = TraceFields.read(file, header, at);
            // A run of zeros among the samples looks like a header of data that states no length.
            if (fields.samples() < 0
                    || (fields.samples() == 0 && !isAuxiliary(fields) && (unstated == 0 || fields.code(KIND) == 0))) {
                return Optional.empty();
            }
            int extra = fields.extraHeaders(header.extraHeaders());
            long size = TRACE_HEADER_BYTES * (1L + extra)
                    + (long) (fields.samples() == 0 ? unstated : fields.samples()) * type.bytes();
            fewerHeaders |= extra < header.extraHeaders();
            sizes.accept(size);
            found.add(at);
            at += size;
        }
        return at == end && (fewerHeaders || sizes.getMin() < sizes.getMax())
                ? Optional.of(new TraceRun(
                        file, header, type, start, end, samples, found.add(end).build()))
                : Optional.empty();
    }

    private static boolean isAuxiliary(TraceFields fields) {
        return fields.code(KIND) >= DEAD && fields.code(KIND) <= LAST_AUXILIARY;
    }

    private long stride() {
        return TRACE_HEADER_BYTES * (1L + header.extraHeaders()) + (long) samples * type.bytes();
    }

    private long position(long trace) {
        return isEven() ? start + trace * stride() : starts.get((int) trace);
    }

    private int headerBytes(long trace) {
        return TRACE_HEADER_BYTES * (1 + extraHeaders(trace));
    }
}
