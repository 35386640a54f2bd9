package org.mortl.internal.io.segy;

import static org.mortl.internal.io.segy.layout.SegyFields.ALIAS_FILTER;
import static org.mortl.internal.io.segy.layout.SegyFields.AMPLITUDE_RECOVERY;
import static org.mortl.internal.io.segy.layout.SegyFields.APPLIED_STATIC;
import static org.mortl.internal.io.segy.layout.SegyFields.COORDINATE_SCALAR;
import static org.mortl.internal.io.segy.layout.SegyFields.COORDINATE_UNIT;
import static org.mortl.internal.io.segy.layout.SegyFields.CORRELATED;
import static org.mortl.internal.io.segy.layout.SegyFields.DELAY;
import static org.mortl.internal.io.segy.layout.SegyFields.EARLY_GAIN;
import static org.mortl.internal.io.segy.layout.SegyFields.ELEVATION_SCALAR;
import static org.mortl.internal.io.segy.layout.SegyFields.FILE_CORRELATED;
import static org.mortl.internal.io.segy.layout.SegyFields.FILE_SUMMED;
import static org.mortl.internal.io.segy.layout.SegyFields.FILE_SWEEP_LENGTH;
import static org.mortl.internal.io.segy.layout.SegyFields.GAIN;
import static org.mortl.internal.io.segy.layout.SegyFields.GAIN_RECOVERED;
import static org.mortl.internal.io.segy.layout.SegyFields.HIGH_CUT;
import static org.mortl.internal.io.segy.layout.SegyFields.KIND;
import static org.mortl.internal.io.segy.layout.SegyFields.LAG_A;
import static org.mortl.internal.io.segy.layout.SegyFields.LAG_B;
import static org.mortl.internal.io.segy.layout.SegyFields.LENGTH_UNIT;
import static org.mortl.internal.io.segy.layout.SegyFields.LOW_CUT;
import static org.mortl.internal.io.segy.layout.SegyFields.MUTE_END;
import static org.mortl.internal.io.segy.layout.SegyFields.MUTE_START;
import static org.mortl.internal.io.segy.layout.SegyFields.NOTCH_FILTER;
import static org.mortl.internal.io.segy.layout.SegyFields.OFFSET;
import static org.mortl.internal.io.segy.layout.SegyFields.POLARITY;
import static org.mortl.internal.io.segy.layout.SegyFields.RECEIVER_STATIC;
import static org.mortl.internal.io.segy.layout.SegyFields.RECEIVER_WATER;
import static org.mortl.internal.io.segy.layout.SegyFields.RECEIVER_X;
import static org.mortl.internal.io.segy.layout.SegyFields.RECEIVER_Y;
import static org.mortl.internal.io.segy.layout.SegyFields.SORTING;
import static org.mortl.internal.io.segy.layout.SegyFields.SOURCE_DIRECTION;
import static org.mortl.internal.io.segy.layout.SegyFields.SOURCE_EFFORT;
import static org.mortl.internal.io.segy.layout.SegyFields.SOURCE_STATIC;
import static org.mortl.internal.io.segy.layout.SegyFields.SOURCE_TYPE;
import static org.mortl.internal.io.segy.layout.SegyFields.SOURCE_WATER;
import static org.mortl.internal.io.segy.layout.SegyFields.SOURCE_X;
import static org.mortl.internal.io.segy.layout.SegyFields.SOURCE_Y;
import static org.mortl.internal.io.segy.layout.SegyFields.STACKED;
import static org.mortl.internal.io.segy.layout.SegyFields.SUMMED;
import static org.mortl.internal.io.segy.layout.SegyFields.SWEEP_LENGTH;
import static org.mortl.internal.io.segy.layout.SegyFields.TIME_SCALAR;
import static org.mortl.internal.io.segy.layout.SegyFields.TRANSDUCTION;
import static org.mortl.internal.io.segy.layout.SegyFields.VIBRATOR_POLARITY;
import static org.mortl.internal.io.segy.layout.SegyFields.WEIGHTING;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mortl.api.Monitor;
import org.mortl.internal.io.data.Component;
import org.mortl.internal.io.file.Failures;
import org.mortl.internal.io.segy.layout.FileHeader;
import org.mortl.internal.io.segy.layout.Layout;
import org.mortl.internal.io.segy.layout.TraceFields;
import org.mortl.internal.io.segy.layout.TraceRun;

/** Names the header fields which change what the traces mean, and which reading does not act on. */
final class Caveats {
    private static final String IN_WAVELET = "the wavelet must allow for that, as source.estimate does";
    private static final String AS_STORED = "the amplitudes are used as they are";
    private static final String NO_SHIFT =
            "the traces are not shifted; only the delay (bytes 109-110) sets their times";
    private static final Pattern FEET = Pattern.compile("(?i)\\b(feet|foot|ftUS)\\b");
    private static final Pattern STANZA =
            Pattern.compile("(?i)\\(\\( *seg *: *(layout|data *sample *measurement *unit)[^()]{0,40}\\)\\)");

    /** The offset may be the distance on the map or in space, and is a whole number. */
    private static final double OFFSET_SLACK = 0.02;

    private static final List<Caveat> OF_TRACES = List.of(
            above(1, SUMMED, "a number of vertically summed traces", AS_STORED),
            above(
                    1,
                    STACKED,
                    "a number of horizontally stacked traces",
                    "each is taken as one source's record at one receiver"),
            new Caveat(
                    "an offset (trace bytes 37-40) that the coordinates do not give",
                    "the coordinates (bytes 71-88) are used",
                    Caveats::missesOffset),
            new Caveat(
                    "a water depth at the receiver (trace bytes 65-68) but no elevation of it (bytes 41-44)",
                    "the receiver is put at elevation 0, not on the bottom",
                    fields -> fields.length(RECEIVER_WATER) != 0 && fields.receiverElevation() == 0),
            new Caveat(
                    "a water depth at the source (trace bytes 61-64) but no depth of it (bytes 45-52)",
                    "the source is put at elevation 0",
                    fields -> fields.length(SOURCE_WATER) != 0 && fields.sourceElevation() == 0),
            where(
                    ELEVATION_SCALAR,
                    "an elevation scalar that is no power of ten",
                    "it is applied all the same",
                    code -> !TraceFields.isScalar(code)),
            where(
                    COORDINATE_SCALAR,
                    "a coordinate scalar that is no power of ten",
                    "it is applied all the same",
                    code -> !TraceFields.isScalar(code)),
            where(
                    COORDINATE_UNIT,
                    "unknown coordinate units",
                    "they are taken as lengths",
                    code -> code < 0 || code > 4),
            set(SOURCE_STATIC, "a source static correction", NO_SHIFT),
            set(RECEIVER_STATIC, "a group static correction", NO_SHIFT),
            set(
                    APPLIED_STATIC,
                    "a total static applied",
                    "it is not undone, so the arrivals are not at their recorded times"),
            set(LAG_A, "a lag time A", NO_SHIFT),
            set(LAG_B, "a lag time B", NO_SHIFT),
            new Caveat(
                    "mute times (trace bytes 111-114)",
                    "the muted samples count as data, unless observed.mute leaves them out",
                    fields -> fields.code(MUTE_END) != fields.code(MUTE_START)),
            set(GAIN, "an instrument gain constant in dB", AS_STORED),
            set(EARLY_GAIN, "an initial instrument gain in dB", AS_STORED),
            where(CORRELATED, "correlation with the sweep", IN_WAVELET, code -> code == 2),
            new Caveat(
                    "a sweep (trace bytes 127-140) and no correlation (bytes 125-126)",
                    "the wavelet must be the whole sweep",
                    fields -> fields.code(SWEEP_LENGTH) > 0 && fields.code(CORRELATED) != 2),
            new Caveat(
                    "alias, notch, low-cut or high-cut filters (trace bytes 141-156)",
                    IN_WAVELET,
                    fields -> IntStream.of(ALIAS_FILTER, NOTCH_FILTER, LOW_CUT, HIGH_CUT)
                            .anyMatch(at -> fields.code(at) > 0)),
            new Caveat(
                    "a transduction constant (trace bytes 205-212) of impossible size or unit",
                    "it is not applied",
                    fields -> fields.standard().getInt(TRANSDUCTION) != 0 && !fields.isTransduced()),
            new Caveat(
                    "a transduction constant (trace bytes 205-212) with no unit",
                    "it is applied all the same",
                    fields -> fields.isTransduced() && fields.valueUnit() == 0),
            new Caveat(
                    "a measurement unit (trace bytes 203-204 or 211-212) of motion, force or power, but no component",
                    "the samples are used as they are",
                    fields -> fields.valueUnit() >= 5
                            && fields.valueUnit() <= 9
                            && Component.of(fields.code(KIND)).code() <= Component.PRESSURE.code()),
            new Caveat(
                    "a time scalar (trace bytes 215-216) that is no power of ten",
                    "the delay is taken as milliseconds",
                    fields -> fields.code(DELAY) != 0 && !TraceFields.isScalar(fields.code(TIME_SCALAR))),
            where(
                    SOURCE_TYPE,
                    "a source type that is horizontal or distributed",
                    "the case says how a source acts",
                    code -> code > 1 && code != 4),
            new Caveat(
                    "a source energy direction (trace bytes 219-224)",
                    "the case says how a source acts",
                    fields -> IntStream.of(0, 2, 4).anyMatch(at -> fields.code(SOURCE_DIRECTION + at) != 0)));

    private Caveats() {}

    /** Warns of the file's headers, and of its live traces'. */
    static void report(Layout layout, BitSet live, boolean placed, Monitor monitor) {
        TraceRun run = layout.run();
        Stream.of(ofFile(run.header(), placed), ofText(layout), ofTraces(run, live))
                .flatMap(List::stream)
                .forEach(caveat -> monitor.warn(run.file().path() + ": " + caveat));
    }

    /** What the binary header says, and SU cannot. */
    static List<String> ofFile(FileHeader header, boolean placed) {
        List<String> found = new ArrayList<>();
        BiConsumer<Integer, String> state = (offset, what) -> found.add("file header bytes " + (offset + 1) + "-"
                + (offset + 2) + " hold " + header.code(offset) + ": " + what);
        int sorting = header.code(SORTING);
        if (sorting == 3 || sorting == 4) {
            state.accept(
                    SORTING, "its sorting code says that it is a stacked or single-fold section, not shot records");
        } else if (!placed && (sorting == 2 || sorting > 5)) {
            state.accept(
                    SORTING,
                    "its sorting code says that it is not in order of shots; with"
                            + " no positions, only the record numbers regroup it");
        }
        if (header.code(FILE_CORRELATED) == 2) {
            state.accept(FILE_CORRELATED, "the traces are correlated with the sweep; " + IN_WAVELET);
        } else if (header.code(FILE_SWEEP_LENGTH) > 0) {
            state.accept(
                    FILE_SWEEP_LENGTH,
                    "the length of a sweep, with which the traces are not said to be correlated; the wavelet must be"
                            + " the whole sweep");
        }
        if (header.code(FILE_SUMMED) > 1) {
            state.accept(FILE_SUMMED, "so many records are summed in each trace; " + AS_STORED);
        }
        if (header.code(GAIN_RECOVERED) == 2) {
            state.accept(GAIN_RECOVERED, "the binary gain is not recovered; " + AS_STORED);
        }
        if (header.code(AMPLITUDE_RECOVERY) > 1) {
            state.accept(
                    AMPLITUDE_RECOVERY,
                    "an amplitude recovery, such as spherical divergence or AGC, was applied; it is not undone");
        }
        if (header.code(LENGTH_UNIT) < 0 || header.code(LENGTH_UNIT) > 2) {
            state.accept(LENGTH_UNIT, "the measurement system is unknown; lengths are taken as metres");
        }
        if (header.code(POLARITY) == 1) {
            state.accept(
                    POLARITY,
                    "in this polarity a rise in pressure is a negative number; the sign is not changed, so "
                            + IN_WAVELET);
        }
        if (header.code(VIBRATOR_POLARITY) > 1) {
            state.accept(VIBRATOR_POLARITY, "in this vibratory polarity the signal lags the pilot; " + IN_WAVELET);
        }
        return found;
    }

    /** What the textual headers say that can be told without reading prose. */
    static List<String> ofText(Layout layout) {
        List<String> found = new ArrayList<>();
        if (layout.run().header().code(LENGTH_UNIT) == 0
                && FEET.matcher(layout.text()).find()) {
            found.add("its textual header speaks of feet, but its measurement system"
                    + " (bytes 3255-3256) is not set; lengths are taken as metres");
        }
        STANZA.matcher(layout.text())
                .results()
                .limit(2)
                .forEach(stanza ->
                        found.add("its extended textual header has the stanza " + Failures.quote(stanza.group())
                                + ", which is not read; the standard's fields and units are used"));
        return found;
    }

    private static List<String> ofTraces(TraceRun run, BitSet live) {
        List<Caveat> caveats = new ArrayList<>(OF_TRACES);
        caveats.add(new Caveat(
                "a weighting factor (trace bytes 169-170)",
                "it is not applied, since it takes integer samples and an exponent of 1 to 100",
                fields -> fields.code(WEIGHTING) != 0 && !fields.isWeighted(run.type())));
        TraceFields first = run.fields(Math.max(0, live.nextSetBit(0)));
        caveats.add(new Caveat(
                "another measurement unit (trace bytes 203-204 or 211-212) than the first live trace",
                AS_STORED,
                fields -> fields.valueUnit() != first.valueUnit()));
        caveats.add(new Caveat(
                "another source measurement (trace bytes 225-232) than the first live trace",
                IN_WAVELET,
                fields -> fields.standard().getLong(SOURCE_EFFORT)
                        != first.standard().getLong(SOURCE_EFFORT)));
        int[] counts = new int[caveats.size()];
        int[] firsts = new int[caveats.size()];
        live.stream().forEach(trace -> {
            TraceFields fields = run.fields(trace);
            for (int i = 0; i < counts.length; i++) {
                if (caveats.get(i).applies().test(fields) && counts[i]++ == 0) {
                    firsts[i] = trace + 1;
                }
            }
        });
        return IntStream.range(0, counts.length)
                .filter(i -> counts[i] > 0)
                .mapToObj(i -> "trace " + firsts[i]
                        + (counts[i] == 1 ? " states " : " and " + (counts[i] - 1) + " more state ")
                        + caveats.get(i).what() + "; " + caveats.get(i).outcome())
                .toList();
    }

    private static boolean missesOffset(TraceFields fields) {
        double stated = Math.abs(fields.length(OFFSET));
        double onMap = Math.hypot(
                fields.length(RECEIVER_X) - fields.length(SOURCE_X),
                fields.length(RECEIVER_Y) - fields.length(SOURCE_Y));
        double inSpace = Math.hypot(onMap, fields.receiverElevation() - fields.sourceElevation());
        double slack = OFFSET_SLACK * stated + 2 * Math.max(1, fields.code(COORDINATE_SCALAR));
        return stated != 0 && !fields.isAngular() && (stated < onMap - slack || stated > inSpace + slack);
    }

    private static Caveat set(int offset, String what, String outcome) {
        return where(offset, what, outcome, code -> code != 0);
    }

    private static Caveat above(int usual, int offset, String what, String outcome) {
        return where(offset, what + " above " + usual, outcome, code -> code > usual);
    }

    private static Caveat where(int offset, String what, String outcome, IntPredicate test) {
        return new Caveat(
                what + " (trace bytes " + (offset + 1) + "-" + (offset + 2) + ")",
                outcome,
                fields -> test.test(fields.code(offset)));
    }

    private record Caveat(String what, String outcome, Predicate<TraceFields> applies) {}
}
