package org.mortl.internal.io.segy;

import static org.mortl.internal.io.segy.layout.SegyFields.DEPTH;
import static org.mortl.internal.io.segy.layout.SegyFields.FIRST_TIME;
import static org.mortl.internal.io.segy.layout.SegyFields.KIND;
import static org.mortl.internal.io.segy.layout.SegyFields.MOST_UNSIGNED;
import static org.mortl.internal.io.segy.layout.SegyFields.SAMPLES;
import static org.mortl.internal.io.segy.layout.SegyFields.STEP;
import static org.mortl.internal.io.segy.layout.SegyFields.SU_DEPTH;
import static org.mortl.internal.io.segy.layout.SegyFields.SU_DEPTH_STEP;
import static org.mortl.internal.io.segy.layout.SegyFields.SU_TRACE_STEP;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import org.mortl.api.InputException;
import org.mortl.api.Monitor;
import org.mortl.api.Numbers;
import org.mortl.internal.io.file.AtomicFiles;
import org.mortl.internal.io.file.Narrowing;
import org.mortl.internal.io.format.Target;
import org.mortl.internal.io.segy.layout.SegyFields;
import org.mortl.internal.io.segy.layout.TraceFields;

/** Writes big-endian SEG-Y, and SU in the little-endian order of the machines that it runs on today. */
final class SeismicWriter {

    private SeismicWriter() {}

    /** Writes float32 samples, or float64 to SEG-Y if that is asked for. */
    static void write(Target target, SeismicContent content) {
        requireRoom(target, content);
        Path path = target.path();
        boolean float64 = target.float64();
        Monitor monitor = target.monitor();
        boolean su = target.format() == SeismicFormat.SU;
        byte[] opening = su ? new byte[0] : SegyHeaders.of(path, content, float64, monitor);
        ByteOrder order = su ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
        Narrowing narrowing = new Narrowing(path);
        AtomicFiles.write(path, out -> {
            out.write(opening);
            for (int trace = 0; trace < content.count(); trace++) {
                ByteBuffer header = content.headers()
                        .apply(trace)
                        .putShort(SAMPLES, SegyHeaders.narrow(content.samples()))
                        .putShort(STEP, SegyHeaders.narrow(content.microseconds()));
                out.write(SegyFields.reordered(su ? forSu(path, header, content) : header, order)
                        .array());
                double[] values = content.values().apply(trace);
                out.write(float64 ? wide(values) : narrowing.bytes(values, order));
            }
        });
        narrowing.report(su ? "write .npy" : "write .npy, or convert with --float64,", monitor);
    }

    private static byte[] wide(double[] values) {
        ByteBuffer bytes = ByteBuffer.allocate(Math.multiplyExact(values.length, Double.BYTES));
        bytes.asDoubleBuffer().put(values);
        return bytes.array();
    }

    /** Refuses a step or a length that the format cannot hold. SEG-Y revision 2 holds any. */
    static void requireRoom(Target target, SeismicContent content) {
        Path path = target.path();
        if (target.format() != SeismicFormat.SU) {
            return;
        }
        double step = content.microseconds();
        if (step != Math.rint(step) || step > MOST_UNSIGNED) {
            throw beyondSu(
                    path, "a step of " + Numbers.brief(step, 12) + " microseconds", "whole ones to " + MOST_UNSIGNED);
        }
        if (content.samples() > MOST_UNSIGNED) {
            throw beyondSu(path, content.samples() + " samples a trace", "up to " + MOST_UNSIGNED);
        }
    }

    /** SU has no time scalar, and its own use for the bytes past 180. */
    private static ByteBuffer forSu(Path path, ByteBuffer header, SeismicContent content) {
        for (int field = FIRST_TIME; field < SAMPLES; field += Short.BYTES) {
            double time = TraceFields.milliseconds(header, field);
            if (time != (short) time) {
                throw beyondSu(
                        path,
                        "a delay or other header time of " + Numbers.brief(time, 12) + " ms",
                        "whole ones to " + Short.MAX_VALUE);
            }
            header.putShort(field, (short) time);
        }
        SegyFields.clearUnshared(header);
        if (header.getShort(KIND) == DEPTH) {
            header.putShort(KIND, SU_DEPTH);
        }
        content.spacing()
                .ifPresent(spacing -> header.putFloat(SU_DEPTH_STEP, (float) spacing.z())
                        .putFloat(SU_TRACE_STEP, (float) spacing.x()));
        return header;
    }

    private static InputException beyondSu(Path path, String found, String limit) {
        return new InputException(path + ": SU cannot hold " + found + ", only " + limit + "; write .sgy, which can");
    }
}
