package org.mortl.internal.io.table;

import com.google.common.collect.Iterators;
import com.google.common.collect.PeekingIterator;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mortl.api.InputException;
import org.mortl.internal.io.data.Axes;
import org.mortl.internal.io.file.Failures;
import org.mortl.internal.io.file.InputFile;
import org.mortl.internal.io.format.Source;

/** Reads a table of numbers in one pass, having told its separator from the first lines. */
final class TextTableReader {
    private static final int SAMPLE_CHARACTERS = 50_000;
    private static final int LEAST_SAMPLE_LINES = 10;
    private static final int MOST_TITLES = 1000;
    private static final int ROW_OVERHEAD = 2;
    private static final Pattern COMMENT = Pattern.compile("(?:[#%!]|//)[#%!/]*+");
    private static final Pattern UNIT = Pattern.compile("(?<=\\S) ++(?=[(\\[])");
    private static final Pattern WORD = Pattern.compile("\\D*+|Unnamed: [\\d.]++");

    private final InputFile file;
    private final Separator separator;
    private final Cells numbers;
    private final List<List<String>> titles = new ArrayList<>();
    private final List<double[]> rows = new ArrayList<>();
    private final List<TextLines.Line> above = new ArrayList<>();
    private long firstLine;
    private List<String> firstCells = List.of();

    /** A line of positions above the table, after an empty corner. */
    private List<String> axis = List.of();

    /** The empty columns to the left of the table. */
    private int margin;

    private TextTableReader(InputFile file, Separator separator) {
        this.file = file;
        this.separator = separator;
        this.numbers = new Cells(file);
    }

    static TextTable read(Source source) {
        InputFile file = source.file();
        Iterator<TextLines.Line> lines = TextLines.of(file);
        List<TextLines.Line> sample = new ArrayList<>();
        long characters = 0;
        while (lines.hasNext() && (characters < SAMPLE_CHARACTERS || sample.size() < LEAST_SAMPLE_LINES)) {
            sample.add(lines.next());
            characters += sample.get(sample.size() - 1).text().length();
        }
        TextTableReader reader = new TextTableReader(file, Separator.detect(file, sample));
        PeekingIterator<TextLines.Line> all = Iterators.peekingIterator(Iterators.concat(sample.iterator(), lines));
        while (all.hasNext()) {
            reader.accept(Objects.requireNonNull(all.next()), all);
        }
        return FrameLabels.withoutIndex(
                FrameLabels.withHeader(source, reader.finish(), reader.firstCells, reader.numbers));
    }

    private void accept(TextLines.Line line, PeekingIterator<TextLines.Line> rest) {
        List<String> cells = isComment(line) ? List.of() : separator.split(line.text());
        if (rows.isEmpty()) {
            List<String> filled = cells.stream().dropWhile(String::isEmpty).toList();
            if (filled.isEmpty() || !filled.stream().allMatch(Cells::isNumber)) {
                above.add(line);
                if (above.size() > MOST_TITLES) {
                    throw noNumbers();
                }
                return;
            }
            if (axis.isEmpty() && isAxis(cells, filled, rest)) {
                axis = Stream.concat(Stream.of(""), filled.stream()).toList();
                return;
            }
            firstLine = line.number();
            firstCells = filled;
            margin = cells.size() - filled.size();
            above.forEach(title -> addTitle(title, filled.size()));
            if (!axis.isEmpty()) {
                titles.add(axis);
            }
        }
        if (!cells.isEmpty()) {
            addRow(line, cells);
        }
    }

    /** Whether a line of numbers labels the columns: its corner is empty, and the next line's is not. */
    private boolean isAxis(List<String> cells, List<String> filled, PeekingIterator<TextLines.Line> rest) {
        if (!rest.hasNext() || !(cells.size() > filled.size() || separator.aligns())) {
            return false;
        }
        List<String> next = separator.split(Objects.requireNonNull(rest.peek()).text()).stream()
                .dropWhile(String::isEmpty)
                .toList();
        return FrameLabels.lacksCorner(filled, next) && next.stream().allMatch(Cells::isNumber);
    }

    private void addTitle(TextLines.Line line, int width) {
        String text = isComment(line) ? COMMENT.matcher(line.text()).replaceFirst("") : line.text();
        List<String> all = separator.split(UNIT.matcher(text).replaceAll(""));
        List<String> cells = all.subList(Math.min(margin, all.size()), all.size());
        // A first row with a slip in it must not pass for a title.
        long numeric = cells.stream()
                .filter(cell -> cell.matches("[-+.]*+\\d\\S*+")
                        || Cells.MISSING.matcher(cell).matches())
                .count();
        boolean header = !cells.isEmpty() && (TimeColumn.isName(cells.get(0)) || hasNamedCorner(cells));
        if (!isComment(line) && !header && 2 * numeric >= width && 2 * numeric >= cells.size()) {
            parse(line, all);
        }
        titles.add(cells);
    }

    /** Whether the line is names, which may be empty above an index, and then rising numbers. */
    private static boolean hasNamedCorner(List<String> cells) {
        int names = (int) cells.stream()
                .takeWhile(cell -> WORD.matcher(cell).matches()
                        && !Cells.MISSING.matcher(cell).matches())
                .count();
        return names > 0
                && cells.size() > names + 1
                && TextTable.numbers(cells.subList(names, cells.size()))
                        .filter(Axes::rises)
                        .isPresent();
    }

    private void addRow(TextLines.Line line, List<String> cells) {
        double[] row = parse(line, cells);
        boolean inMargin = cells.stream().limit(margin).anyMatch(cell -> !cell.isEmpty());
        if (inMargin || (!rows.isEmpty() && row.length != rows.get(0).length)) {
            throw file.refusal("line " + line.number() + " has "
                    + cells.stream().filter(cell -> !cell.isEmpty()).count() + " values but line " + firstLine
                    + " has " + rows.get(0).length + "; expected rows of one length, with # before any other line"
                    + (inMargin && rows.size() == 1 ? ", or a name such as z in the corner above an axis" : ""));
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
        return new TextTable(titles, table);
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
