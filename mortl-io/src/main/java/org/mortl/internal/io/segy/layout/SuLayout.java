package org.mortl.internal.io.segy.layout;

import static org.mortl.internal.io.segy.layout.SegyFields.CHANNEL;
import static org.mortl.internal.io.segy.layout.SegyFields.IN_FILE_NUMBER;
import static org.mortl.internal.io.segy.layout.SegyFields.IN_LINE_NUMBER;
import static org.mortl.internal.io.segy.layout.SegyFields.KIND;
import static org.mortl.internal.io.segy.layout.SegyFields.RECORD;
import static org.mortl.internal.io.segy.layout.SegyFields.STEP;
import static org.mortl.internal.io.segy.layout.SegyFields.SU_DEPTH;
import static org.mortl.internal.io.segy.layout.SegyFields.SU_DEPTH_STEP;
import static org.mortl.internal.io.segy.layout.SegyFields.SU_TRACE_STEP;
import static org.mortl.internal.io.segy.layout.SegyFields.TRACE_HEADER_BYTES;

import java.nio.ByteBuffer;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mortl.internal.io.data.Spacing;
import org.mortl.internal.io.file.InputFile;
import org.mortl.internal.io.file.NumberType;

/** Works out the layout of a Seismic Unix file: float32 traces with no file header, in an unstated byte order. */
public final class SuLayout {
    private SuLayout() {}

    /** Whether traces of the stated length fill the file; a raw grid's constant top may do so too, but has no zeros. */
    public static boolean isLikely(InputFile file) {
        return file.size() > TRACE_HEADER_BYTES
                && isSparse(Endian.BIG.read(file, 0, TRACE_HEADER_BYTES))
                && candidates(file).anyMatch(run -> run.fits() && run.isConfirmed());
    }

    public static Layout of(InputFile file) {
        TraceRun run = candidates(file)
                .max(Comparator.comparing((TraceRun candidate) -> candidate.fits() && candidate.isConfirmed())
                        .thenComparing(TraceRun::isConfirmed)
                        .thenComparingDouble(SuLayout::plausibility))
                .orElseThrow();
        if (!run.fits()) {
            throw run.misfit();
        }
        ByteBuffer header = raw(run);
        Spacing spacing = new Spacing(decimal(header.getFloat(SU_TRACE_STEP)), decimal(header.getFloat(SU_DEPTH_STEP)));
        // In traces that came from SEG-Y these bytes hold something else.
        boolean stated = (header.getShort(KIND) == SU_DEPTH || header.getShort(STEP) == 0)
                && DoubleStream.of(spacing.x(), spacing.z()).allMatch(metres -> metres > 1e-6 && metres < 1e6);
        return new Layout(run, "", stated ? Optional.of(spacing) : Optional.empty());
    }

    private static Stream<TraceRun> candidates(InputFile file) {
        return Stream.of(Endian.LITTLE, Endian.BIG)
                .map(endian -> new TraceRun(file, FileHeader.ofSu(endian), NumberType.FLOAT32, 0, file.size(), 0))
                .map(run -> run.uneven().orElseGet(run::likeFirst));
    }

    /** The first header, with the fields that are SU's own. */
    private static ByteBuffer raw(TraceRun run) {
        return run.header().endian().read(run.file(), 0, TRACE_HEADER_BYTES);
    }

    /** Eight zero bytes in a row, which every trace header has and no velocity does. */
    private static boolean isSparse(ByteBuffer header) {
        return IntStream.rangeClosed(0, TRACE_HEADER_BYTES - Long.BYTES).anyMatch(at -> header.getLong(at) == 0);
    }

    /**
     * Decides when the length reads alike in both orders, as 257 and 1028 do. In the right order the header's counts
     * are small numbers, and neighbouring samples are of like size.
     */
    private static double plausibility(TraceRun run) {
        ByteBuffer header = raw(run);
        double counts = IntStream.of(IN_LINE_NUMBER, IN_FILE_NUMBER, RECORD, CHANNEL)
                .map(field -> Integer.numberOfLeadingZeros(header.getInt(field)))
                .sum();
        long middle = run.count() / 2;
        double[] values = run.count() == 0 ? new double[0] : run.values(middle, run.samples(middle));
        return counts
                - IntStream.range(1, values.length)
                        .filter(i -> values[i] != 0 && values[i - 1] != 0)
                        .map(i -> Math.abs(Math.getExponent(values[i]) - Math.getExponent(values[i - 1])))
                        .average()
                        .orElse(0);
    }

    /** The decimal number that was meant: 0.1, not 0.10000000149. */
    private static double decimal(float value) {
        return Double.parseDouble(Float.toString(value));
    }
}
