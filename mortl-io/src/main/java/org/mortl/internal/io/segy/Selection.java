package org.mortl.internal.io.segy;

import static org.mortl.internal.io.segy.layout.SegyFields.KIND;
import static org.mortl.internal.io.segy.layout.SegyFields.LIVE;

import com.google.common.collect.Sets;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mortl.api.Monitor;
import org.mortl.api.Numbers;
import org.mortl.internal.io.data.Component;
import org.mortl.internal.io.data.SeismicOptions;
import org.mortl.internal.io.file.InputFile;
import org.mortl.internal.io.segy.layout.TraceFields;
import org.mortl.internal.io.segy.layout.TraceRun;

/**
 * Which traces of a file are live data, by their identification codes and data use.
 *
 * @param live the places in the file of the traces that count
 * @param dead those that only keep a receiver's place: dead, dummy and test traces
 * @param others how many of the rest have each code
 * @param tests the traces of a wanted code that are marked as tests
 * @param unasked the codes that count though others were wanted
 */
record Selection(BitSet live, BitSet dead, Map<Integer, Integer> others, BitSet tests, Set<Integer> unasked) {
    private static final List<Integer> COMPONENT_CODES =
            Arrays.stream(Component.values()).map(Component::code).toList();
    private static final List<String> NAMES = List.of(
            "time break",
            "uphole",
            "sweep",
            "timing",
            "water break",
            "near-field gun signature",
            "far-field gun signature",
            "pressure",
            "vertical",
            "cross-line",
            "in-line",
            "rotated vertical",
            "transverse",
            "radial",
            "vibrator reaction mass",
            "vibrator baseplate",
            "vibrator ground force",
            "vibrator reference",
            "time-velocity pairs",
            "time-depth pairs",
            "depth-velocity pairs",
            "depth data");
    private static final int FIRST_NAMED = 4;
    private static final int MOST_LISTED = 8;

    /** Takes the traces with {@code codes}; with none given, scalar data, or else components, or else anything. */
    static Selection of(TraceRun run, List<Integer> codes) {
        int[] kinds = new int[(int) run.count()];
        BitSet dead = new BitSet();
        BitSet tests = new BitSet();
        Map<Integer, Integer> others = new TreeMap<>();
        for (int trace = 0; trace < kinds.length; trace++) {
            TraceFields fields = run.fields(trace);
            kinds[trace] = known(fields.code(KIND));
            dead.set(trace, fields.isDead());
            tests.set(trace, fields.isTest());
            if (!fields.isDead()) {
                others.merge(kinds[trace], 1, Integer::sum);
            }
        }
        List<Integer> asked = codes.stream().map(Selection::known).toList();
        Set<Integer> wanted = Set.copyOf(
                codes.isEmpty() || (codes.equals(SeismicOptions.SCALAR_CODES) && isOneSensor(others.keySet()))
                        ? Stream.of(SeismicOptions.SCALAR_CODES, COMPONENT_CODES)
                                .filter(usual -> !Collections.disjoint(usual, others.keySet()))
                                .findFirst()
                                .orElse(List.copyOf(others.keySet()))
                        : asked);
        Set<Integer> found = Set.copyOf(Sets.intersection(wanted, others.keySet()));
        others.keySet().removeAll(wanted);
        BitSet live = new BitSet();
        IntStream.range(0, kinds.length)
                .filter(trace -> !dead.get(trace) && wanted.contains(kinds[trace]))
                .forEach(live::set);
        tests.and(live);
        // A file of nothing but tests is what the user means to read.
        if (!tests.equals(live)) {
            live.andNot(tests);
            dead.or(tests);
        }
        return new Selection(
                live, dead, others, tests, codes.isEmpty() ? Set.of() : Sets.difference(found, Set.copyOf(asked)));
    }

    /** Warns of the traces that are left out, and refuses a file that has no others. */
    void report(InputFile file, Monitor monitor) {
        String advice = "observed.trace_codes lists the codes that count as data";
        if (live.isEmpty() && !others.isEmpty()) {
            throw file.refusal("it has no live trace of the kind wanted, only " + describeOthers() + "; " + advice);
        }
        if (!others.isEmpty()) {
            monitor.warn(file.path() + ": left out are " + describeOthers() + "; " + advice);
        }
        unasked.forEach(code -> monitor.warn(file.path() + ": all its data have code " + code + name(code)
                + " in trace bytes 29-30, and are taken for the quantity that the case computes; " + advice));
        if (!tests.isEmpty()) {
            monitor.warn(file.path() + ": the data use (trace bytes 35-36) marks "
                    + Numbers.count(tests.cardinality(), "trace") + " as test data, "
                    + (tests.equals(live) ? "used because there is no other" : "counted as dead"));
        }
    }

    /** Data of a single kind can be meant by nothing else, whatever the sensor. */
    private static boolean isOneSensor(Set<Integer> codes) {
        return codes.size() == 1
                && codes.stream()
                        .allMatch(code ->
                                COMPONENT_CODES.contains(code) || name(code).isEmpty());
    }

    /** The traces that are neither live nor dead, by their codes. */
    String describeOthers() {
        return others.entrySet().stream()
                        .limit(MOST_LISTED)
                        .map(kind -> Numbers.count(kind.getValue(), "trace") + " of code " + kind.getKey()
                                + name(kind.getKey()))
                        .collect(Collectors.joining(", ", "", others.size() > MOST_LISTED ? " and more" : ""))
                + " in trace bytes 29-30";
    }

    private static String name(int code) {
        return code >= FIRST_NAMED && code < FIRST_NAMED + NAMES.size()
                ? " (" + NAMES.get(code - FIRST_NAMED) + ")"
                : "";
    }

    /** Many programs leave the code at 0, for "unknown", on plain data. */
    private static int known(int code) {
        return code == 0 ? LIVE : code;
    }
}
