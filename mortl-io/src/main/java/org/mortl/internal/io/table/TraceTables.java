package org.mortl.internal.io.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.mortl.api.Sampling;
import org.mortl.api.Traces;
import org.mortl.internal.io.data.Axes;
import org.mortl.internal.io.data.TraceData;
import org.mortl.internal.io.data.TraceHeader;
import org.mortl.internal.io.format.BareTimes;
import org.mortl.internal.io.format.Source;
import org.mortl.internal.io.format.Target;

/** Traces as text: a row is a time and a column is a trace, unless the table is bare numbers. */
final class TraceTables {
    private static final Pattern SHOT = Pattern.compile("(?i)shot[ _]?(\\d{1,9})\\D.*");
    private static final Pattern UNNAMED = Pattern.compile("(?i)|index|unnamed: ?0");
    private static final int LEAST_UNNAMED_TIMES = 8;

    private TraceTables() {}

    /** A table with no header and no times lies like a .npy file, unless only the other way has the samples due. */
    static TraceData read(Source source, TextTable table) {
        return timed(source, table).or(() -> unnamed(source, table)).orElseGet(() -> {
            Remarks.reviewTimes(source, table);
            int due = source.run().map(Sampling::count).orElse(0);
            boolean columnsFit = due == table.rows().length;
            boolean rowsFit = due == table.width();
            boolean byColumn = columnsFit == rowsFit ? !table.headers().isEmpty() : columnsFit;
            return byColumn
                    ? columns(source, table, new TimeColumn(-1, Optional.empty(), false))
                    : TraceData.ofArray(table.array());
        });
    }

    /** One function of time. */
    static TraceData signal(Source source, TextTable table) {
        return timed(source, table).orElseGet(() -> {
            TraceData signal = source.signal(table.array());
            if (signal.step().isEmpty()) {
                Remarks.reviewTimes(source, table);
            }
            return signal;
        });
    }

    /** The traces of a table whose header shows where its times are. */
    static Optional<TraceData> timed(Source source, TextTable table) {
        Optional<double[]> across = table.labels(table.hasCorner() ? 1 : 0)
                .filter(labels -> !Axes.counts(labels) && areTimes(source, labels, table.rows().length));
        return TimeColumn.find(source, table)
                .filter(time -> across.isEmpty() || time.times().isPresent())
                .map(time -> columns(source, table, time))
                .or(() -> across.map(
                        times -> rows(source, times, (table.hasCorner() ? table.without(0) : table).rows())));
    }

    /** Times that no header names: down the first column, or along the first row. */
    private static Optional<TraceData> unnamed(Source source, TextTable table) {
        double[][] rows = table.rows();
        if (table.names(0, GridTables.DEPTH) && GridTables.isGrid(table)) {
            throw source.refusal(
                    "it has a column of depths, as a grid does; expected traces, with a row for each time");
        }
        if (table.width() > 1
                && (table.hasCorner() || table.names(0, UNNAMED) || areTimes(source, table.column(0), table.width()))) {
            return Optional.of(assumed(source, "column", columns(source, table, TimeColumn.of(source, table, 0, "1"))));
        }
        if (rows.length > 1 && table.headers().isEmpty() && areTimes(source, rows[0], rows.length)) {
            return Optional.of(assumed(source, "row", rows(source, rows[0], Arrays.copyOfRange(rows, 1, rows.length))));
        }
        return Optional.empty();
    }

    /** Unnamed numbers that step by 1 or more are as likely a count, milliseconds or metres. */
    private static TraceData assumed(Source source, String line, TraceData traces) {
        if (source.run().isPresent() && traces.step().orElse(0) >= 1) {
            throw source.refusal("its first " + line + " rises evenly, as times or a count would; " + BareTimes.REMEDY);
        }
        source.monitor()
                .note(source.file().path() + ": the first " + line
                        + " rises evenly, so it is taken as time in seconds");
        return traces;
    }

    /** Whether the longer side of a table rises evenly from near zero. With no run to go by, it may be a grid's. */
    private static boolean areTimes(Source source, double[] values, int otherSide) {
        return values.length >= Math.max(LEAST_UNNAMED_TIMES, otherSide)
                && Axes.even(values)
                        .filter(axis -> axis.first() < axis.last() / 2
                                && (axis.step() < 1 || source.run().isPresent()))
                        .isPresent();
    }

    private static TraceData rows(Source source, double[] times, double[][] traces) {
        return BareTimes.review(
                source, TraceData.of(List.of(new Traces(Axes.even(times).orElseThrow(), traces))));
    }

    /** Each column but the time's and a count's is a trace. */
    private static TraceData columns(Source source, TextTable table, TimeColumn time) {
        int counter = table.width() > 2 ? TimeColumn.counter(table).orElse(-1) : -1;
        int[] columns = IntStream.range(0, table.width())
                .filter(i -> i != time.index() && i != counter)
                .toArray();
        List<List<String>> names = table.headers();
        double delay = time.times().map(Sampling::first).orElse(0.0);
        TraceData traces = new TraceData(
                Arrays.stream(columns).mapToObj(table::column).toArray(double[][]::new),
                time.times().stream().mapToDouble(Sampling::step).findFirst(),
                Arrays.stream(columns)
                        .mapToObj(i -> TraceHeader.plain(shot(names, i), delay))
                        .toList());
        return time.bare() ? BareTimes.review(source, traces) : traces;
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

    private static int shot(List<List<String>> headers, int column) {
        return headers.stream()
                .map(header -> SHOT.matcher(header.get(column)))
                .filter(Matcher::matches)
                .mapToInt(name -> Integer.parseInt(name.group(1)))
                .findFirst()
                .orElse(1);
    }
}
