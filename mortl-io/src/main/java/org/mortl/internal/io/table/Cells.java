package org.mortl.internal.io.table;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.base.Strings;
import java.util.BitSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mortl.internal.io.file.Failures;
import org.mortl.internal.io.file.InputFile;

/**
 * Parses the numbers of one table, whose decimal mark is a point or a comma throughout. A cell such as 1,500 does not
 * tell which, so it is held in doubt until the other cells have.
 */
final class Cells {
    /** What spreadsheets and R write where a number should be. */
    static final Pattern MISSING = Pattern.compile("#N/?[AVD]\\b|#\\p{Lu}[\\p{Lu}/0]++[!?]|(?i)n/?a");

    private static final CharMatcher MARKS = CharMatcher.anyOf(".,eEdD");
    private static final String EXPONENT = "([eEdD][-+]?\\d+)?";
    private static final Pattern POINT = Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)" + EXPONENT);
    private static final Pattern COMMA = Pattern.compile("[-+]?\\d*+,\\d++" + EXPONENT);
    private static final Pattern GROUPED =
            Pattern.compile("[-+]?[1-9]\\d{0,2}([., '’\u00A0\u202F\u2009])\\d{3}(?:\\1\\d{3}){0,5}(?!\\1)([.,]\\d+)?");
    private static final Pattern DOUBTFUL = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern SPECIAL = Pattern.compile("(?i)[-+]?(nan|inf|infinity)");

    private final InputFile file;
    private final Mark point = new Mark();
    private final Mark comma = new Mark();
    private int count;
    private long bareWholes;
    private long pointedWholes;
    private boolean fractions;

    /** What is known of one of the two marks. */
    private static final class Mark {
        final BitSet doubtful = new BitSet();
        String firstDoubt = "";
        String firstProof = "";
    }

    Cells(InputFile file) {
        this.file = file;
    }

    static boolean isNumber(String cell) {
        String text = withAsciiMinus(cell);
        return Stream.of(POINT, COMMA, GROUPED, SPECIAL)
                .anyMatch(form -> form.matcher(text).matches());
    }

    /** The next cell's value; one in doubt is read as a decimal until {@link #settle}. */
    double parse(String cell, long line, int column) {
        String text = withAsciiMinus(cell);
        int index = count++;
        if (POINT.matcher(text).matches() || COMMA.matcher(text).matches()) {
            if (text.indexOf('.') >= 0 || text.indexOf(',') >= 0) {
                Mark mark = text.indexOf('.') >= 0 ? point : comma;
                if (text.length() <= "-123.456".length()
                        && DOUBTFUL.matcher(text).matches()) {
                    mark.doubtful.set(index);
                    mark.firstDoubt = mark.firstDoubt.isEmpty() ? place(cell, line, column) : mark.firstDoubt;
                } else {
                    prove(mark, cell, line, column);
                }
            }
            double value =
                    Double.parseDouble(text.replace(',', '.').replace('d', 'e').replace('D', 'e'));
            fractions |= value != Math.rint(value);
            if (value == Math.rint(value)) {
                if (MARKS.matchesAnyOf(text)) {
                    pointedWholes++;
                } else {
                    bareWholes++;
                }
            }
            return value;
        }
        Matcher grouped = GROUPED.matcher(text);
        if (grouped.matches()) {
            String fraction = Strings.nullToEmpty(grouped.group(2));
            if (grouped.group(1).equals(".") || fraction.startsWith(",")) {
                prove(comma, cell, line, column);
            } else if (grouped.group(1).equals(",") || fraction.startsWith(".")) {
                prove(point, cell, line, column);
            }
            return Double.parseDouble(text.replace(grouped.group(1), "").replace(',', '.'));
        }
        if (SPECIAL.matcher(text).matches()) {
            double infinity = text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
            return Ascii.toLowerCase(text).endsWith("nan") ? Double.NaN : infinity;
        }
        throw file.refusal(place(cell, line, column) + "; expected a number");
    }

    /** How many cells were written like 2. */
    long bareWholes() {
        return bareWholes;
    }

    /** How many cells were written like 2.0. */
    long pointedWholes() {
        return pointedWholes;
    }

    boolean hasFractions() {
        return fractions;
    }

    /** Turns the doubtful cells whose mark proved to part thousands, in rows that hold the cells as parsed. */
    void settle(double[][] rows) {
        boolean points = !point.firstProof.isEmpty();
        boolean commas = !comma.firstProof.isEmpty();
        if (points && commas) {
            throw file.refusal(point.firstProof + " but " + comma.firstProof + "; use one decimal mark throughout");
        }
        if (!points && !commas && !comma.doubtful.isEmpty()) {
            throw file.refusal(comma.firstDoubt + ", whose comma may be a decimal mark or may part thousands;"
                    + " write a decimal point and no mark between thousands");
        }
        int width = rows[0].length;
        (commas ? point : comma).doubtful.stream().forEach(index -> {
            double[] row = rows[index / width];
            row[index % width] = Math.rint(1000 * row[index % width]);
        });
    }

    private static void prove(Mark mark, String cell, long line, int column) {
        if (mark.firstProof.isEmpty()) {
            mark.firstProof = place(cell, line, column);
        }
    }

    private static String place(String cell, long line, int column) {
        return "line " + line + ", column " + column + " is " + (cell.isEmpty() ? "empty" : Failures.quote(cell));
    }

    private static String withAsciiMinus(String cell) {
        return cell.replace('\u2212', '-').replace('\u2013', '-');
    }
}
