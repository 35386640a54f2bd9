package org.mortl.internal.io.table;

import com.google.common.collect.Iterables;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mortl.api.Sampling;
import org.mortl.internal.io.data.Axes;
import org.mortl.internal.io.file.Failures;
import org.mortl.internal.io.file.InputFile;

/**
 * The column of a text table that a header names as time, or as the samples' count.
 *
 * @param times in seconds; empty if the column only counts samples
 */
record TimeColumn(int index, Optional<Sampling> times) {
    static final String SECONDS = "t_s";
    static final String COUNT = "sample";

    private static final String UNITS = "[\\W_]*(?:in[ _])?(m|milli|u|µ|μ|micro)?(?:s|secs?|seconds?)\\W*";
    private static final Pattern NAME = Pattern.compile("(?iu)(?:t|times?|twt|zeit|temps|tiempo)(?:" + UNITS + ")?");
    private static final Pattern UNIT = Pattern.compile("(?iu)" + UNITS);

    static boolean isName(String cell) {
        return NAME.matcher(cell).matches() || cell.equalsIgnoreCase(COUNT);
    }

    /** The named column, if there is one. */
    static Optional<TimeColumn> find(InputFile file, TextTable table) {
        for (List<String> title : table.titles()) {
            int index = Iterables.indexOf(title, TimeColumn::isName);
            if (index < 0) {
                continue;
            }
            if (table.width() == 1) {
                if (index == 0 && Axes.even(table.column(0)).isPresent()) {
                    throw file.refusal(
                            "it has only the column " + Failures.quote(title.get(0)) + "; expected values beside it");
                }
                continue;
            }
            // Names with spaces in them make a header longer than its rows, yet its first word still counts.
            if (title.size() == table.width()
                    || (index == 0 && Axes.even(table.column(0)).isPresent())) {
                return Optional.of(new TimeColumn(index, times(file, table, index, title.get(index))));
            }
        }
        return Optional.empty();
    }

    private static Optional<Sampling> times(InputFile file, TextTable table, int index, String name) {
        if (name.equalsIgnoreCase(COUNT) || table.rows().length == 1) {
            return Optional.empty();
        }
        double perSecond = perSecond(table, index, name);
        double[] seconds =
                Arrays.stream(table.column(index)).map(time -> time / perSecond).toArray();
        return Optional.of(Axes.even(seconds).orElseThrow(() -> Axes.uneven(file, name, table.column(index))));
    }

    /** The unit is in the name, as in t_ms, or in a row of units. */
    private static double perSecond(TextTable table, int index, String name) {
        return Stream.concat(
                        Stream.of(NAME.matcher(name)),
                        table.headers().stream().map(header -> UNIT.matcher(header.get(index))))
                .filter(unit -> unit.matches() && unit.group(1) != null)
                .map(unit -> unit.group(1).matches("(?i)m|milli") ? 1e3 : 1e6)
                .findFirst()
                .orElse(1.0);
    }
}
