package org.mortl.internal.io.table;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mortl.internal.io.data.NumberArray;

/**
 * The numbers of a text file, and the lines above them.
 *
 * @param titles the cells of each line above the numbers, comments included
 */
record TextTable(List<List<String>> titles, double[][] rows) {
    private static final Pattern LABEL =
            Pattern.compile("(?i)(?:x[ =_]*+)?([-+]?\\d++(?:[.,]\\d*+)?(?:e[-+]?\\d++)?) ?(?:k?m|ft)?");

    int width() {
        return rows[0].length;
    }

    /** The lines above the numbers that have a cell for each column. */
    List<List<String>> headers() {
        return titles.stream().filter(title -> title.size() == width()).toList();
    }

    double[] column(int index) {
        return Arrays.stream(rows).mapToDouble(row -> row[index]).toArray();
    }

    /** Whether a header calls this column {@code name}. */
    boolean names(int column, Pattern name) {
        return headers().stream()
                .anyMatch(header -> name.matcher(header.get(column)).matches());
    }

    /** The first column that a header calls {@code name}. */
    OptionalInt find(Pattern name) {
        List<List<String>> headers = headers();
        return IntStream.range(0, width())
                .filter(i -> headers.stream()
                        .anyMatch(header -> name.matcher(header.get(i)).matches()))
                .findFirst();
    }

    /** The numbers that head the columns from {@code first} on, if each has one. */
    Optional<double[]> labels(int first) {
        return headers().stream()
                .flatMap(header -> numbers(header.subList(first, header.size())).stream())
                .findFirst();
    }

    /** Whether numbers head every column but the first, which then holds the other axis. */
    boolean hasCorner() {
        return width() > 2 && labels(1).isPresent() && labels(0).isEmpty();
    }

    TextTable without(int column) {
        int[] kept = IntStream.range(0, width()).filter(i -> i != column).toArray();
        return new TextTable(
                titles.stream()
                        .filter(title -> title.size() != kept.length)
                        .map(title -> title.size() == width()
                                ? Arrays.stream(kept).mapToObj(title::get).toList()
                                : title)
                        .toList(),
                Arrays.stream(rows)
                        .map(row -> Arrays.stream(kept).mapToDouble(i -> row[i]).toArray())
                        .toArray(double[][]::new));
    }

    /** The same table with its first row as a header. */
    TextTable headed(List<String> header) {
        return new TextTable(
                Stream.concat(titles.stream(), Stream.of(header)).toList(), Arrays.copyOfRange(rows, 1, rows.length));
    }

    /** The numbers as they stand; a single column is a vector. */
    NumberArray array() {
        return width() == 1 ? new NumberArray(new int[] {rows.length}, column(0)) : NumberArray.ofRows(rows);
    }

    /** The values of cells such as 100, x=100 or 100 m, if there are some and all are such. */
    static Optional<double[]> numbers(List<String> cells) {
        double[] values = cells.stream()
                .map(LABEL::matcher)
                .takeWhile(Matcher::matches)
                .mapToDouble(label -> Double.parseDouble(label.group(1).replace(',', '.')))
                .toArray();
        return values.length == cells.size() && values.length > 0 ? Optional.of(values) : Optional.empty();
    }
}
