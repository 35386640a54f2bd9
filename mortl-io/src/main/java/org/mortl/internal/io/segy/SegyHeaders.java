package org.mortl.internal.io.segy;

import static org.mortl.internal.io.segy.SegyFields.EBCDIC;
import static org.mortl.internal.io.segy.SegyFields.FILE_HEADER_BYTES;
import static org.mortl.internal.io.segy.SegyFields.FILE_SAMPLES;
import static org.mortl.internal.io.segy.SegyFields.FILE_STEP;
import static org.mortl.internal.io.segy.SegyFields.FIRST_TRACE;
import static org.mortl.internal.io.segy.SegyFields.FIXED_LENGTH;
import static org.mortl.internal.io.segy.SegyFields.FORMAT;
import static org.mortl.internal.io.segy.SegyFields.LENGTH_UNIT;
import static org.mortl.internal.io.segy.SegyFields.LONG_SAMPLES;
import static org.mortl.internal.io.segy.SegyFields.LONG_STEP;
import static org.mortl.internal.io.segy.SegyFields.ORDER_MARK;
import static org.mortl.internal.io.segy.SegyFields.REVISION;
import static org.mortl.internal.io.segy.SegyFields.TRACE_COUNT;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mortl.api.Monitor;
import org.mortl.internal.text.Numbers;

/** The 3600 bytes that open a SEG-Y file: revision 1 where that can hold the data, and else revision 2. */
final class SegyHeaders {
    private static final int CARDS = 40;
    private static final int MOST_UNSIGNED = 0xffff;
    private static final int ORDER_MARK_VALUE = 0x01020304;

    private SegyHeaders() {}

    static byte[] of(Path path, SeismicContent content, boolean float64, Monitor monitor) {
        double step = content.microseconds();
        boolean plainStep = step == Math.rint(step) && step <= Short.MAX_VALUE;
        boolean plainLength = content.samples() <= Short.MAX_VALUE;
        if (!plainStep || !plainLength) {
            monitor.warn(path + " is SEG-Y revision 2, because revision 1 cannot hold "
                    + (plainStep
                            ? content.samples() + " samples"
                            : "a step of " + Numbers.brief(step, 12) + " microseconds")
                    + "; a program that knows only revision 1 will not read that exactly");
        }
        int revision = plainStep && plainLength && !float64 ? 1 : 2;
        byte[] bytes = new byte[FILE_HEADER_BYTES];
        ByteBuffer header = ByteBuffer.wrap(bytes)
                .put(text(content, revision).getBytes(EBCDIC))
                .putShort(FILE_STEP, narrow(step))
                .putShort(FILE_SAMPLES, narrow(content.samples()))
                .putShort(FORMAT, (short) (float64 ? 6 : 5))
                .putShort(LENGTH_UNIT, (short) 1)
                .put(REVISION, (byte) revision)
                .putShort(FIXED_LENGTH, (short) 1);
        if (revision == 2) {
            header.putInt(LONG_SAMPLES, content.samples())
                    .putDouble(LONG_STEP, step)
                    .putInt(ORDER_MARK, ORDER_MARK_VALUE)
                    .putLong(TRACE_COUNT, content.count())
                    .putLong(FIRST_TRACE, FILE_HEADER_BYTES);
        }
        return bytes;
    }

    /** The nearest value that two bytes hold, or 0 for "not stated" if there is none. */
    static short narrow(double value) {
        return value > MOST_UNSIGNED ? 0 : (short) Math.round(value);
    }

    private static String text(SeismicContent content, int revision) {
        List<String> cards = new ArrayList<>(List.of(
                "WRITTEN BY MORTL",
                content.count() + " TRACES OF " + content.samples() + " SAMPLES",
                "LENGTHS IN METRES. SOURCE: X 73-76, DEPTH 49-52. SHOT NUMBER 9-12",
                "RECEIVER: X 81-84, ELEVATION (MINUS DEPTH) 41-44. SCALARS 69-72"));
        content.spacing().ifPresent(spacing -> cards.add("GRID SPACING X " + spacing.x() + " Z " + spacing.z() + " M"));
        cards.addAll(Collections.nCopies(CARDS - 2 - cards.size(), ""));
        cards.addAll(List.of(revision == 1 ? "SEG Y REV1" : "SEG-Y_REV2.0", "END TEXTUAL HEADER"));
        return IntStream.range(0, CARDS)
                .mapToObj(card -> String.format(Locale.ROOT, "C%2d %-76s", card + 1, cards.get(card)))
                .collect(Collectors.joining());
    }
}
