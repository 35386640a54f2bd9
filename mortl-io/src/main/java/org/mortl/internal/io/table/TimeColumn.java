package org.mortl.internal.io.table;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mortl.api.Sampling;
import org.mortl.internal.io.data.Axes;
import org.mortl.internal.io.file.Failures;
import org.mortl.internal.io.format.Source;

/**
 * The column of a text table that holds the times, or counts the samples.
 *
 * @param times in seconds; empty if the column only counts samples
 * @param bare whether the times have no unit
 */
record TimeColumn(int index, Optional<Sampling> times, boolean bare) {
    static final String SECONDS = "t_s";
    static final String COUNT = "sample";

    /** The names of a column that may count the samples. */
    static final Pattern COUNTER = Pattern.compile(
            "(?i)[ink]|idx|index|no\\.?|row|step|(time[\\W_]*+)?samples?[\\W_]*+(no\\.?|number|index)?");

    static boolean isName(String cell) {
        return TimeNames.isTime(cell) || cell.equalsIgnoreCase(COUNT);
    }

    /** The column that the lines above the table name as time, or else as a count. */
    static Optional<TimeColumn> find(Source source, TextTable table) {
        if (table.width() == 1) {
            Optional<String> name = table.titles().stream()
                    .flatMap(title -> title.stream().limit(1))
                    .filter(TimeColumn::isName)
                    .findFirst();
            if (name.isPresent() && Axes.even(table.column(0)).isPresent()) {
                throw source.refusal(
                        "it has only the column " + Failures.quote(name.get()) + "; expected values beside it");
            }
            return Optional.empty();
        }
        return named(source, table, (name, index) -> TimeNames.isTime(name))
                .or(() -> named(
                        source,
                        table,
                        (name, index) -> (TimeNames.mentionsTime(name)
                                        || TimeNames.lastUnit(name).isPresent())
                                && !COUNTER.matcher(name).matches()
                                && Axes.rises(table.column(index))))
                .or(() -> counter(table).stream()
                        .mapToObj(index -> new TimeColumn(index, Optional.empty(), false))
                        .findFirst())
                .or(() -> described(source, table));
    }

    /** The column that counts the samples under a name that says so. */
    static OptionalInt counter(TextTable table) {
        return table.find(COUNTER).stream()
                .filter(index -> Axes.even(table.column(index))
                                .filter(count -> count.step() == 1)
                                .isPresent()
                        || table.rows().length == 1)
                .findFirst();
    }

    /** The times in a column, whose unit the lines above it may give. */
    static TimeColumn of(Source source, TextTable table, int index, String name) {
        if (table.rows().length == 1) {
            return new TimeColumn(index, Optional.empty(), false);
        }
        OptionalDouble unit = Stream.of(
                        Stream.of(TimeNames.unit(name), TimeNames.lastUnit(name)),
                        table.headers().stream().map(header -> TimeNames.unit(header.get(index))),
                        lines(table).filter(TimeColumn::speaksOfTime).map(TimeNames::unit))
                .flatMap(units -> units)
                .flatMapToDouble(OptionalDouble::stream)
                .findFirst();
        double[] printed = table.column(index);
        Sampling own = Axes.even(printed).orElseThrow(() -> Axes.uneven(source.file(), name, printed));
        double scale = unit.orElse(1);
        if (!(own.step() * scale > 0) || !Double.isFinite(own.last() * scale - own.first() * scale)) {
            throw Axes.uneven(source.file(), name, printed);
        }
        return new TimeColumn(
                index,
                Optional.of(new Sampling(own.count(), Axes.tidy(own.step() * scale), Axes.tidy(own.first() * scale))),
                unit.isEmpty());
    }

    private static Optional<TimeColumn> named(Source source, TextTable table, BiPredicate<String, Integer> isTime) {
        return table.headers().stream()
                .flatMap(header -> IntStream.range(0, header.size())
                        .filter(index -> isTime.test(header.get(index), index))
                        .limit(1)
                        .mapToObj(index -> of(source, table, index, header.get(index))))
                .findFirst();
    }

    /** Names with spaces in them make a header longer than its rows, and a comment may stand in for one. */
    private static Optional<TimeColumn> described(Source source, TextTable table) {
        if (Axes.even(table.column(0)).isEmpty()) {
            return Optional.empty();
        }
        if (table.titles().stream()
                .anyMatch(title -> !title.isEmpty() && title.get(0).equalsIgnoreCase(COUNT))) {
            return Optional.of(new TimeColumn(0, Optional.empty(), false));
        }
        return lines(table).filter(TimeColumn::speaksOfTime).findFirst().map(line -> of(source, table, 0, "1"));
    }

    private static Stream<String> lines(TextTable table) {
        return table.titles().stream().filter(title -> !title.isEmpty()).map(title -> String.join(" ", title));
    }

    private static boolean speaksOfTime(String line) {
        return TimeNames.mentionsTime(line) || TimeNames.isTime(line.substring(0, (line + " ").indexOf(' ')));
    }
}
