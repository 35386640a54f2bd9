package org.mortl.internal.io.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.mortl.api.Monitor;
import org.mortl.api.Sampling;
import org.mortl.internal.io.data.Axes;
import org.mortl.internal.io.data.TraceData;
import org.mortl.internal.io.data.TraceHeader;
import org.mortl.internal.io.file.InputFile;
import org.mortl.internal.io.format.Target;

/** Traces as text: a row is a time and a column is a trace, unless the table is bare numbers. */
final class TraceTables {
    private static final Pattern SHOT = Pattern.compile("(?i)shot[ _]?(\\d{1,9})\\D.*");
    private static final int LEAST_UNNAMED_TIMES = 8;

    private TraceTables() {}

    /** A table with no header and no times lies like a .npy file, unless only the other way has the samples due. */
    static TraceData read(InputFile file, TextTable table, OptionalInt expectedSamples, Monitor monitor) {
        Optional<TimeColumn> time = TimeColumn.find(file, table)
                .or(() -> unnamedTimes(table).map(times -> {
                    monitor.note(file.path() + ": the first column rises evenly, so it is taken as time in seconds");
                    return new TimeColumn(0, Optional.of(times));
                }));
        int due = expectedSamples.orElse(0);
        boolean columnsFit = due == table.rows().length;
        boolean rowsFit = due == table.width();
        boolean byColumn = columnsFit == rowsFit ? !table.headers().isEmpty() : columnsFit;
        return time.isPresent() || byColumn ? columns(table, time) : TraceData.ofArray(table.array());
    }

    /** Each column but the time's is a trace. */
    static TraceData columns(TextTable table, Optional<TimeColumn> time) {
        Optional<Sampling> times = time.flatMap(TimeColumn::times);
        int skipped = time.map(TimeColumn::index).orElse(-1);
        int[] columns =
                IntStream.range(0, table.width()).filter(i -> i != skipped).toArray();
        List<List<String>> names = table.headers();
        return new TraceData(
                Arrays.stream(columns).mapToObj(table::column).toArray(double[][]::new),
                times.stream().mapToDouble(Sampling::step).findFirst(),
                Arrays.stream(columns)
                        .mapToObj(i -> TraceHeader.plain(
                                shot(names, i), times.map(Sampling::first).orElse(0.0)))
                        .toList());
    }

    static void write(Target target, TraceData traces) {
        List<String> header =
                new ArrayList<>(List.of(traces.step().isPresent() ? TimeColumn.SECONDS : TimeColumn.COUNT));
        boolean stacked = traces.shape().length == 3;
        int perShot = stacked ? traces.shape()[1] : traces.values().length;
        for (int trace = 0; trace < traces.values().length; trace++) {
            header.add((stacked ? "shot" + (trace / perShot + 1) + "_" : "") + "trace" + (trace % perShot + 1));
        }
        double delay = traces.headers().get(0).delay();
        boolean shared = traces.step().isPresent() && traces.headers().stream().allMatch(h -> h.delay() == delay);
        target.warnOfLosses(traces, shared);
        Csv.writeRows(target.path(), header, traces.samples(), sample -> {
            List<Number> row = new ArrayList<>(List.of(sample));
            traces.step().ifPresent(step -> row.set(0, time(shared ? delay : 0, step, sample)));
            Arrays.stream(traces.values()).forEach(trace -> row.add(trace[sample]));
            return row;
        });
    }

    /** In decimal arithmetic, so that the third millisecond prints as 0.003. */
    private static double time(double delay, double step, int sample) {
        return BigDecimal.valueOf(step)
                .multiply(BigDecimal.valueOf(sample))
                .add(BigDecimal.valueOf(delay))
                .doubleValue();
    }

    /** A tall table's first column is time if it rises evenly from near zero in steps of under a second. */
    private static Optional<Sampling> unnamedTimes(TextTable table) {
        if (table.width() < 2 || table.rows().length < Math.max(LEAST_UNNAMED_TIMES, table.width())) {
            return Optional.empty();
        }
        return Axes.even(table.column(0)).filter(axis -> axis.step() < 1 && axis.first() < axis.last() / 2);
    }

    private static int shot(List<List<String>> headers, int column) {
        return headers.stream()
                .map(header -> SHOT.matcher(header.get(column)))
                .filter(Matcher::matches)
                .mapToInt(name -> Integer.parseInt(name.group(1)))
                .findFirst()
                .orElse(1);
    }
}
