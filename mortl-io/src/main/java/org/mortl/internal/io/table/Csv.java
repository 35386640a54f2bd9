package org.mortl.internal.io.table;

import com.google.common.base.CharMatcher;
import com.google.common.io.MoreFiles;
import com.google.common.primitives.Doubles;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.mortl.internal.io.file.AtomicFiles;

/** Writes CSV, with tabs in a .tsv or .txt file. Numbers read back exactly, and text stays text in a spreadsheet. */
public final class Csv {
    private static final CharMatcher NEEDS_QUOTES = CharMatcher.anyOf(",;\"\t\r\n");
    private static final CharMatcher STARTS_FORMULA = CharMatcher.anyOf("=+-@");

    private Csv() {}

    /** Writes rows of numbers and text under a header; an empty header is left out. */
    public static void write(Path file, List<String> header, List<? extends List<?>> rows) {
        writeRows(file, header, rows.size(), rows::get);
    }

    /** Writes values that lie row after row, with no header. */
    public static void writeMatrix(Path file, double[] values, int width) {
        List<Double> all = Doubles.asList(values);
        writeRows(file, List.of(), values.length / width, row -> all.subList(row * width, (row + 1) * width));
    }

    /** Writes rows that are made only as they are needed. */
    static void writeRows(Path file, List<String> header, int count, IntFunction<? extends List<?>> rows) {
        String separator = MoreFiles.getFileExtension(file).matches("(?i)tsv|txt") ? "\t" : ",";
        AtomicFiles.write(file, out -> {
            if (!header.isEmpty()) {
                out.write(line(header, separator));
            }
            for (int row = 0; row < count; row++) {
                out.write(line(rows.apply(row), separator));
            }
        });
    }

    private static byte[] line(List<?> cells, String separator) {
        return cells.stream()
                .map(Csv::cell)
                .collect(Collectors.joining(separator, "", "\n"))
                .getBytes(StandardCharsets.UTF_8);
    }

    private static String cell(Object value) {
        String text = value.toString();
        if (value instanceof Number) {
            return text;
        }
        String safe = STARTS_FORMULA.indexIn(text.stripLeading()) == 0 ? "'" + text : text;
        return NEEDS_QUOTES.matchesAnyOf(safe) ? '"' + safe.replace("\"", "\"\"") + '"' : safe;
    }
}
