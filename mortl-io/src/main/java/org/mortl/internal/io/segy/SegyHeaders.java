package org.mortl.internal.io.segy;

import static org.mortl.internal.io.segy.layout.SegyFields.DUMMY;
import static org.mortl.internal.io.segy.layout.SegyFields.EBCDIC;
import static org.mortl.internal.io.segy.layout.SegyFields.ENSEMBLE_AUXILIARIES;
import static org.mortl.internal.io.segy.layout.SegyFields.ENSEMBLE_TRACES;
import static org.mortl.internal.io.segy.layout.SegyFields.FIELD_SAMPLES;
import static org.mortl.internal.io.segy.layout.SegyFields.FIELD_STEP;
import static org.mortl.internal.io.segy.layout.SegyFields.FILE_HEADER_BYTES;
import static org.mortl.internal.io.segy.layout.SegyFields.FILE_SAMPLES;
import static org.mortl.internal.io.segy.layout.SegyFields.FILE_STEP;
import static org.mortl.internal.io.segy.layout.SegyFields.FIRST_TRACE;
import static org.mortl.internal.io.segy.layout.SegyFields.FIXED_LENGTH;
import static org.mortl.internal.io.segy.layout.SegyFields.FOLD;
import static org.mortl.internal.io.segy.layout.SegyFields.FORMAT;
import static org.mortl.internal.io.segy.layout.SegyFields.KIND;
import static org.mortl.internal.io.segy.layout.SegyFields.LENGTH_UNIT;
import static org.mortl.internal.io.segy.layout.SegyFields.LONG_ENSEMBLE_TRACES;
import static org.mortl.internal.io.segy.layout.SegyFields.LONG_FOLD;
import static org.mortl.internal.io.segy.layout.SegyFields.LONG_SAMPLES;
import static org.mortl.internal.io.segy.layout.SegyFields.LONG_STEP;
import static org.mortl.internal.io.segy.layout.SegyFields.MOST_UNSIGNED;
import static org.mortl.internal.io.segy.layout.SegyFields.ORDER_MARK;
import static org.mortl.internal.io.segy.layout.SegyFields.ORDER_MARK_VALUE;
import static org.mortl.internal.io.segy.layout.SegyFields.RECORD;
import static org.mortl.internal.io.segy.layout.SegyFields.REVISION;
import static org.mortl.internal.io.segy.layout.SegyFields.TRACE_COUNT;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mortl.api.Monitor;
import org.mortl.api.Numbers;
import org.mortl.internal.io.data.Component;

/** The 3600 bytes that open a SEG-Y file: revision 1 where that can hold the data, and else revision 2. */
final class SegyHeaders {
    private static final int CARDS = 40;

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
        int data = mostInRecord(content, false);
        int revision = plainStep && plainLength && !float64 && data <= Short.MAX_VALUE ? 1 : 2;
        byte[] bytes = content.known().array().clone();
        ByteBuffer header = ByteBuffer.wrap(bytes)
                .put(text(content, revision).getBytes(EBCDIC))
                .putShort(FILE_STEP, narrow(step))
                .putShort(FILE_SAMPLES, narrow(content.samples()))
                .putShort(FORMAT, (short) (float64 ? 6 : 5))
                .putShort(LENGTH_UNIT, (short) 1)
                .put(REVISION, (byte) revision)
                .putShort(FIXED_LENGTH, (short) 1);
        if (header.getShort(ENSEMBLE_TRACES) == 0) {
            header.putShort(ENSEMBLE_TRACES, narrow(data))
                    .putShort(ENSEMBLE_AUXILIARIES, narrow(mostInRecord(content, true)));
            if (data > Short.MAX_VALUE) {
                header.putInt(LONG_ENSEMBLE_TRACES, data).putInt(LONG_FOLD, data);
            }
        }
        fillIn(header, FOLD, ENSEMBLE_TRACES);
        fillIn(header, FIELD_STEP, FILE_STEP);
        fillIn(header, FIELD_SAMPLES, FILE_SAMPLES);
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

    private static void fillIn(ByteBuffer header, int field, int from) {
        if (header.getShort(field) == 0) {
            header.putShort(field, header.getShort(from));
        }
    }

    /** The most data traces, or auxiliary ones, that share a record number. A dead trace has the place of data. */
    private static int mostInRecord(SeismicContent content, boolean auxiliary) {
        Map<Integer, Integer> counts = new HashMap<>();
        for (int trace = 0; trace < content.count(); trace++) {
            ByteBuffer header = content.headers().apply(trace);
            int kind = header.getShort(KIND);
            if (auxiliary == (kind > DUMMY && Component.of(kind) == Component.UNSTATED)) {
                counts.merge(header.getInt(RECORD), 1, Integer::sum);
            }
        }
        return counts.values().stream().max(Comparator.naturalOrder()).orElse(0);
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
