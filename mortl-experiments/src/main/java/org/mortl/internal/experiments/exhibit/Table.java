package org.mortl.internal.experiments.exhibit;

import com.google.common.base.Preconditions;
import com.google.common.base.Strings;
import com.google.common.collect.Lists;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mortl.api.Numbers;
import org.mortl.internal.io.table.Csv;
import org.mortl.internal.report.Page;

/** Rows of numbers and words, which go to a CSV file in full and to the page rounded. */
public final class Table {
    /** The cell of a figure that does not exist. */
    public static final String NONE = "";

    private static final int DIGITS = 3;

    private final String name;
    private final List<Column> columns = new ArrayList<>();
    private final List<List<Object>> rows = new ArrayList<>();

    /** A column's name in the file, and on the page. */
    public record Column(String key, String heading) {}

    public Table(String name) {
        this.name = name;
    }

    public Table column(String key, String heading) {
        return columns(List.of(new Column(key, heading)));
    }

    /** Adds a column that only the file has. */
    public Table column(String key) {
        return column(key, NONE);
    }

    public Table columns(List<Column> more) {
        columns.addAll(more);
        return this;
    }

    public Table row(List<Object> cells) {
        Preconditions.checkArgument(cells.size() == columns.size(), "%s has %s columns", name, columns.size());
        rows.add(List.copyOf(cells));
        return this;
    }

    public void save(Path folder) {
        Csv.write(folder.resolve(name + ".csv"), Lists.transform(columns, Column::key), rows);
    }

    public void addTo(Page page) {
        page.table(headings(), rounded());
    }

    /** The table as aligned lines of text. */
    public List<String> lines() {
        List<List<String>> all =
                Stream.concat(Stream.of(headings()), rounded().stream()).toList();
        int[] widths = new int[all.get(0).size()];
        all.forEach(row ->
                Arrays.setAll(widths, k -> Math.max(widths[k], row.get(k).length())));
        return all.stream()
                .map(row -> IntStream.range(0, widths.length)
                        .mapToObj(k -> Strings.padEnd(row.get(k), widths[k], ' '))
                        .collect(Collectors.joining("  "))
                        .stripTrailing())
                .toList();
    }

    /** A number as the page shows it. */
    public static String brief(double value) {
        return Numbers.brief(value, DIGITS);
    }

    private List<String> headings() {
        return shown().mapToObj(k -> columns.get(k).heading()).toList();
    }

    private List<List<String>> rounded() {
        return rows.stream()
                .map(row -> shown().mapToObj(k -> text(row.get(k))).toList())
                .toList();
    }

    private IntStream shown() {
        return IntStream.range(0, columns.size())
                .filter(k -> !columns.get(k).heading().equals(NONE));
    }

    private static String text(Object cell) {
        if (cell instanceof Double number) {
            return brief(number);
        }
        return cell.equals(NONE) ? "–" : cell.toString();
    }
}
