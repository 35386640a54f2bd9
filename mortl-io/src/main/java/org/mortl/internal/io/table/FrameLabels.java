package org.mortl.internal.io.table;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mortl.internal.io.data.Axes;
import org.mortl.internal.io.file.Failures;
import org.mortl.internal.io.format.Source;

/** Tells the row and column labels that pandas and R write from the data, which they can look like. */
final class FrameLabels {
    private static final Pattern INDEX = Pattern.compile("(?i)|index|level_0|unnamed: ?0(\\.\\d)?");
    private static final int MOST_INDEXES = 4;

    private FrameLabels() {}

    /** Whether a line of numbers heads {@code next}, whose first cell is a row's label and has nothing above it. */
    static boolean lacksCorner(List<String> line, List<String> next) {
        return line.size() + 1 == next.size()
                && TextTable.numbers(line)
                        .filter(labels -> Axes.rises(labels)
                                && (labels.length == 1 ? labels[0] == 0 : labels[0] <= labels[1] - labels[0]))
                        .isPresent();
    }

    /**
     * The table with a first row of 0, 1, 2 and so on as its header, if that is what it is.
     *
     * @param first the cells of that row
     * @param numbers how the table's cells were spelt
     */
    static TextTable withHeader(Source source, TextTable table, List<String> first, Cells numbers) {
        int width = table.width();
        if (table.rows().length < 2
                || !table.headers().isEmpty()
                || !IntStream.range(0, width).allMatch(i -> first.get(i).equals("" + i))) {
            return table;
        }
        TextTable headed = table.headed(first);
        // What writes 1.0 for a value does not write 0 for another, and what writes 1 beside 0.5 does.
        boolean bareBelow = numbers.bareWholes() > width;
        boolean sure = numbers.pointedWholes() > 0 && !bareBelow;
        if (width <= 2 && bareBelow && numbers.hasFractions() && !(width == 2 && isAxis(headed) && !isAxis(table))) {
            return table;
        }
        boolean header = switch (width) {
            case 1 -> sure;
            case 2 -> !isAxis(table) && (sure || isAxis(headed));
            default ->
                sure
                        || Axes.even(table.rows()[1])
                                .filter(next -> next.step() == 1)
                                .isEmpty();
        };
        if (header && sure) {
            source.monitor()
                    .note(source.file().path()
                            + ": the first row only numbers the columns, so it is taken as a header");
        } else {
            source.warn("the first row, " + Failures.quote(String.join(",", first))
                    + ", may be data or the header that pandas writes, and is taken as "
                    + (header
                            ? "a header; if it is data, write its 0 as 0.0"
                            : "data; if it is a header delete it, and else write its 0 as 0.0"));
        }
        return header ? headed : table;
    }

    /** The table without the columns at its left that only count the rows. */
    static TextTable withoutIndex(TextTable read) {
        TextTable table = withCorner(read);
        for (int i = 0;
                i < MOST_INDEXES && table.width() > 1 && table.names(0, INDEX) && Axes.counts(table.column(0));
                i++) {
            table = table.without(0);
        }
        return table;
    }

    /** R leaves the empty cell above the row numbers out, and so in effect does a table parted by tabs or spaces. */
    private static TextTable withCorner(TextTable table) {
        if (table.titles().isEmpty()
                || table.width() < 3
                || !table.headers().isEmpty()
                || !Axes.counts(table.column(0))) {
            return table;
        }
        List<String> last = table.titles().get(table.titles().size() - 1);
        if (last.size() + 1 != table.width() || (TimeColumn.isName(last.get(0)) && !Axes.rises(table.column(1)))) {
            return table;
        }
        return new TextTable(List.of(Stream.concat(Stream.of(""), last.stream()).toList()), table.rows());
    }

    private static boolean isAxis(TextTable table) {
        return table.rows().length > 2 && Axes.even(table.column(0)).isPresent();
    }
}
