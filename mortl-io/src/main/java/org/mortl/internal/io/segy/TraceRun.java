package org.mortl.internal.io.segy;

import static org.mortl.internal.io.segy.SegyFields.SAMPLES;
import static org.mortl.internal.io.segy.SegyFields.TRACE_HEADER_BYTES;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.stream.LongStream;
import org.mortl.api.InputException;
import org.mortl.internal.io.file.InputFile;
import org.mortl.internal.io.file.NumberType;

/**
 * The part of a file that holds traces of one length, each a header and then samples.
 *
 * @param end where the last trace should end
 */
public record TraceRun(
        InputFile file, ByteOrder order, NumberType type, long start, long end, int headerBytes, int samples) {
    long stride() {
        return headerBytes + (long) samples * type.bytes();
    }

    public long count() {
        return (end - start) / stride();
    }

    /** Whether a whole number of traces, one or more, fills the run. */
    public boolean fits() {
        return samples > 0 && end > start && (end - start) % stride() == 0;
    }

    /** Whether the headers of the first, second and last whole traces all state this length. */
    boolean isConfirmed() {
        return samples > 0
                && count() > 0
                && LongStream.of(0, Math.min(1, count() - 1), count() - 1)
                        .allMatch(trace -> SegyFields.unsigned(header(trace), SAMPLES) == samples);
    }

    TraceRun withSamples(int length) {
        return new TraceRun(file, order, type, start, end, headerBytes, length);
    }

    ByteBuffer header(long trace) {
        return file.read(start + trace * stride(), TRACE_HEADER_BYTES, order);
    }

    public double[] values(long trace) {
        return file.values(start + trace * stride() + headerBytes, samples, type, order);
    }

    InputException misfit() {
        if (samples <= 0) {
            return file.refusal("its headers give " + samples + " samples a trace; expected 1 or more");
        }
        return file.refusal("the file is cut short, or its traces differ in length: with " + samples + " samples of "
                + type.label() + " a trace takes " + stride() + " bytes, which gives " + count() + " traces and "
                + (end - start) % stride() + " bytes over; expected whole traces of one length");
    }
}
