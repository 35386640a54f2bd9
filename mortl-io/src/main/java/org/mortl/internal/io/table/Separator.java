package org.mortl.internal.io.table;

import com.google.common.base.CharMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.mortl.internal.io.file.Failures;
import org.mortl.internal.io.file.InputFile;

/** What stands between the cells of a text table. */
enum Separator {
    SEMICOLON(CharMatcher.is(';'), false),
    BAR(CharMatcher.is('|'), false),
    TAB(CharMatcher.is('\t'), true),
    COMMA(CharMatcher.is(','), false),
    SPACE(CharMatcher.anyOf(" \t"), true);

    private static final CharMatcher PADDING = CharMatcher.whitespace().or(CharMatcher.is('"'));
    private static final Pattern ONLY_DECIMAL = Pattern.compile("-0,\\d+|.*,0\\d+.*");
    private static final Pattern EITHER = Pattern.compile("[-+]?\\d+,\\d+([eE][-+]?\\d+)?");

    @SuppressWarnings("ImmutableEnumChecker") // CharMatcher is immutable, though not annotated so.
    private final CharMatcher mark;

    private final boolean aligns;

    /** A separator that {@code aligns} columns may be repeated, so it marks no empty cell. */
    Separator(CharMatcher mark, boolean aligns) {
        this.mark = mark;
        this.aligns = aligns;
    }

    /** The separator under which most of the sample's lines are rows of numbers. */
    static Separator detect(InputFile file, List<TextLines.Line> sample) {
        Separator best = SPACE;
        int most = 0;
        for (Separator candidate : values()) {
            int rows = candidate.numericRows(sample).size();
            if (rows > most) {
                best = candidate;
                most = rows;
            }
        }
        return best == COMMA ? commaOrDecimal(file, sample) : best;
    }

    boolean aligns() {
        return aligns;
    }

    /** The cells of a line, unquoted and trimmed, up to a comment and without the empty ones at its end. */
    List<String> split(String line) {
        List<String> cells = new ArrayList<>();
        boolean quoted = false;
        int start = 0;
        for (int i = 0; i <= line.length(); i++) {
            boolean ends = i == line.length() || (!quoted && startsComment(line, i));
            if (ends || (!quoted && mark.matches(line.charAt(i)))) {
                String cell = PADDING.trimFrom(line.substring(start, i));
                if (!aligns || !cell.isEmpty()) {
                    cells.add(cell);
                }
                start = i + 1;
            }
            if (ends) {
                break;
            }
            quoted ^= line.charAt(i) == '"';
        }
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return cells;
    }

    /** A # starts a comment, unless it starts a spreadsheet's error value. */
    static boolean startsComment(String line, int at) {
        return line.charAt(at) == '#'
                && !Cells.MISSING.matcher(line).region(at, line.length()).lookingAt();
    }

    private List<TextLines.Line> numericRows(List<TextLines.Line> sample) {
        return sample.stream()
                .filter(line -> this == SPACE || mark.matchesAnyOf(line.text()))
                .filter(line -> isNumeric(split(line.text())))
                .toList();
    }

    private boolean isNumeric(List<String> cells) {
        // In "1,5 160,5" the space parts two numbers, not the thousands of one.
        return !cells.isEmpty()
                && cells.stream()
                        .allMatch(cell ->
                                cell.isEmpty() || (Cells.isNumber(cell) && !(this == COMMA && cell.contains(" "))));
    }

    /** Lines such as 1500,5 may be two whole numbers or one with a decimal comma. */
    private static Separator commaOrDecimal(InputFile file, List<TextLines.Line> sample) {
        List<TextLines.Line> rows = COMMA.numericRows(sample);
        if (!rows.stream().allMatch(row -> EITHER.matcher(row.text()).matches())) {
            return COMMA;
        }
        if (rows.stream().anyMatch(row -> ONLY_DECIMAL.matcher(row.text()).matches())) {
            return SPACE;
        }
        int first = sample.indexOf(rows.get(0));
        if (first > 0 && sample.get(first - 1).text().matches("[^,]+,[^, ][^,]*")) {
            return COMMA;
        }
        throw file.refusal("line " + rows.get(0).number() + ": "
                + Failures.quote(rows.get(0).text())
                + " may be two whole numbers or one with a decimal comma; write a decimal point,"
                + " or put a semicolon between the columns");
    }
}
