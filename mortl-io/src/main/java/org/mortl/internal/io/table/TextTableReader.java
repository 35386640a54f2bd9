package org.mortl.internal.io.table;

import com.google.common.collect.Iterators;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.mortl.api.InputException;
import org.mortl.internal.io.file.Failures;
import org.mortl.internal.io.file.InputFile;

/** Reads a table of numbers in one pass, having told its separator from the first lines. */
final class TextTableReader {
    private static final int SAMPLE_CHARACTERS = 50_000;
    private static final int LEAST_SAMPLE_LINES = 10;
    private static final int MOST_TITLES = 1000;
    private static final int ROW_OVERHEAD = 2;
    private static final Pattern COMMENT = Pattern.compile("(#|%|//|!)+");
    private static final Pattern UNIT = Pattern.compile("(?<=\\S) +(?=[(\\[])");
    private static final Pattern INDEX = Pattern.compile("(?i)|index|unnamed: ?0");

    private final InputFile file;
    private final Separator separator;
    private final Cells numbers;
    private final List<List<String>> titles = new ArrayList<>();
    private final List<double[]> rows = new ArrayList<>();
    private final List<TextLines.Line> above = new ArrayList<>();
    private long firstLine;

    /** The empty columns to the left of the table. */
    private int margin;

    private TextTableReader(InputFile file, Separator separator) {
        this.file = file;
        this.separator = separator;
        this.numbers = new Cells(file);
    }

    static TextTable read(InputFile file) {
        Iterator<TextLines.Line> lines = TextLines.of(file);
        List<TextLines.Line> sample = new ArrayList<>();
        long characters = 0;
        while (lines.hasNext() && (characters < SAMPLE_CHARACTERS || sample.size() < LEAST_SAMPLE_LINES)) {
            sample.add(lines.next());
            characters += sample.get(sample.size() - 1).text().length();
        }
        TextTableReader reader = new TextTableReader(file, Separator.detect(file, sample));
        Iterators.concat(sample.iterator(), lines).forEachRemaining(reader::accept);
        return reader.finish();
    }

    private void accept(TextLines.Line line) {
        List<String> cells = isComment(line) ? List.of() : separator.split(line.text());
        if (rows.isEmpty()) {
            List<String> filled = cells.stream().dropWhile(String::isEmpty).toList();
            if (filled.isEmpty() || !filled.stream().allMatch(Cells::isNumber) || isColumnLabels(cells)) {
                above.add(line);
                if (above.size() > MOST_TITLES) {
                    throw noNumbers();
                }
                return;
            }
            firstLine = line.number();
            margin = cells.size() - filled.size();
            above.forEach(title -> addTitle(title, filled.size()));
        }
        if (!cells.isEmpty()) {
            addRow(line, cells);
        }
    }

    /** Whether this is the first line that pandas writes for an array: an empty corner, then 0, 1, 2 and so on. */
    private static boolean isColumnLabels(List<String> cells) {
        return cells.size() > 2
                && IntStream.range(0, cells.size()).allMatch(i -> cells.get(i).equals(i == 0 ? "" : "" + (i - 1)));
    }

    private void addTitle(TextLines.Line line, int width) {
        String text = isComment(line) ? COMMENT.matcher(line.text()).replaceFirst("") : line.text();
        List<String> all = separator.split(UNIT.matcher(text).replaceAll(""));
        List<String> cells = all.subList(Math.min(margin, all.size()), all.size());
        // A first row with a slip in it must not pass for a title.
        long numeric = cells.stream()
                .filter(cell -> cell.matches("[-+.]*\\d\\S*")
                        || Cells.MISSING.matcher(cell).matches())
                .count();
        boolean header = !cells.isEmpty() && (TimeColumn.isName(cells.get(0)) || isColumnLabels(cells));
        if (!isComment(line) && !header && 2 * numeric >= width && 2 * numeric >= cells.size()) {
            parse(line, all);
        }
        titles.add(cells);
    }

    private void addRow(TextLines.Line line, List<String> cells) {
        double[] row = parse(line, cells);
        boolean inMargin = cells.stream().limit(margin).anyMatch(cell -> !cell.isEmpty());
        if (inMargin || (!rows.isEmpty() && row.length != rows.get(0).length)) {
            throw file.refusal("line " + line.number() + " has "
                    + cells.stream().filter(cell -> !cell.isEmpty()).count() + " values but line " + firstLine
                    + " has " + rows.get(0).length + "; expected rows of one length, with # before any other line");
        }
        rows.add(row);
        // Each time the table doubles, ask for room for what its pace so far says is to come.
        if (Integer.bitCount(rows.size()) == 1) {
            double toCome =
                    Math.min(rows.size(), (double) file.size() / line.text().length());
            file.requireRoom((rows.size() + toCome) * (row.length + ROW_OVERHEAD));
        }
    }

    private double[] parse(TextLines.Line line, List<String> cells) {
        return IntStream.range(margin, cells.size())
                .mapToDouble(column -> numbers.parse(cells.get(column), line.number(), column + 1))
                .toArray();
    }

    private TextTable finish() {
        if (rows.isEmpty()) {
            throw noNumbers();
        }
        double[][] table = rows.toArray(double[][]::new);
        numbers.settle(table);
        return new TextTable(titles, table).withoutAxis(INDEX);
    }

    private InputException noNumbers() {
        String example = above.isEmpty()
                ? ""
                : "; line " + above.get(above.size() - 1).number() + " is "
                        + Failures.quote(above.get(above.size() - 1).text());
        return file.refusal("no line is a row of numbers" + example
                + "; expected numbers alone, parted by commas, semicolons, tabs or spaces");
    }

    private static boolean isComment(TextLines.Line line) {
        return line.text().startsWith("#")
                ? Separator.startsComment(line.text(), 0)
                : COMMENT.matcher(line.text()).lookingAt();
    }
}
