package org.mortl.internal.io.toml;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.time.temporal.Temporal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mortl.api.InputException;
import org.mortl.internal.io.file.Failures;
import org.mortl.internal.memory.Heap;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;

/** TOML as plain maps and lists, in the order written. */
final class TomlText {
    /** A quoted path from a drive or a folder, as Windows writes it; TOML would take its backslashes for escapes. */
    private static final Pattern WINDOWS_PATH =
            Pattern.compile("(?<!\")\"([^\"'\\\\\\n]*+(?:\\\\[^\"'\\\\\\n]++){1,64})(?<=\\.\\w{1,8})\"");

    private static final Pattern ESCAPED_LETTER = Pattern.compile("\\\\(u\\p{XDigit}{4}|U\\p{XDigit}{8})");

    private static final Pattern STRING_OR_SPACE = Pattern.compile("(\"[^\"\\n]*+\"|'[^'\\n]*+')|[\\u00A0\\u202F]");

    private static final Pattern KEY = Pattern.compile("(?m)[\\w\"'][ \\t]*+=|^[ \\t]*+\\[++[ \\t]*+[\\p{Alpha}_]");
    private static final Pattern LINE = Pattern.compile("(?<=^line |at line )\\d{1,9}");
    private static final int LONGEST_MESSAGE = 400;
    private static final int MOST_KEYS = 100_000;
    private static final int MOST_ITEMS = 500_000;

    /** What the parser's tree takes for each key, or item of a list. */
    private static final double ITEM_BYTES = 1200;

    /** The parser is slow to recover from a mistake, so a text whose start has this many is not read on. */
    private static final int MANY_MISTAKES = 50;

    private static final int START_CHARACTERS = 1 << 14;

    /** Within a list, the parser's work grows with the square of the empty lines in a row. */
    private static final int MOST_EMPTY_LINES = 50;

    private TomlText() {}

    /** The top table; a mistake is refused with its line and column. */
    static Map<String, Object> parse(String text) {
        requireSmall(text);
        List<String> lines = Splitter.on('\n').splitToList(text);
        int[] kept = withoutGaps(lines);
        String plain = withPlainSpaces(
                withLiteralPaths(Arrays.stream(kept).mapToObj(lines::get).collect(Collectors.joining("\n"))));
        try {
            TomlParseResult result = Toml.parse(plain.substring(0, Math.min(plain.length(), START_CHARACTERS)));
            if (plain.length() > START_CHARACTERS && result.errors().size() < MANY_MISTAKES) {
                result = Toml.parse(plain);
            }
            if (result.hasErrors()) {
                throw refusal(result.errors().get(0), lines, kept);
            }
            return table(result);
        } catch (TomlParseError e) {
            throw refusal(e, lines, kept);
        } catch (StackOverflowError e) {
            throw new InputException("brackets are nested too deeply", e);
        }
    }

    private static void requireSmall(String text) {
        long keys = KEY.matcher(text).results().count();
        if (keys > MOST_KEYS) {
            throw new InputException("it has " + keys + " keys; the limit is " + MOST_KEYS);
        }
        int items = CharMatcher.is(',').countIn(text);
        if (items > MOST_ITEMS) {
            throw new InputException("its lists have " + items + " items; the limit is " + MOST_ITEMS
                    + ", so give grids and long lists of positions in data files");
        }
        Heap.require(ITEM_BYTES * (keys + items), "reading the case");
    }

    /** The places of the lines that are left when each long run of blank lines and comments is cut short. */
    private static int[] withoutGaps(List<String> lines) {
        IntStream.Builder kept = IntStream.builder();
        int empty = 0;
        for (int index = 0; index < lines.size(); index++) {
            String line = lines.get(index).strip();
            empty = line.isEmpty() || line.startsWith("#") ? empty + 1 : 0;
            if (empty <= MOST_EMPTY_LINES) {
                kept.add(index);
            }
        }
        return kept.build().toArray();
    }

    /** Text pasted from a web page has no-break spaces, which TOML allows only in strings. */
    private static String withPlainSpaces(String text) {
        return STRING_OR_SPACE.matcher(text).replaceAll(found -> found.group(1) == null ? " " : "$1");
    }

    private static String withLiteralPaths(String text) {
        return WINDOWS_PATH
                .matcher(text)
                .replaceAll(path -> Matcher.quoteReplacement(
                        ESCAPED_LETTER.matcher(path.group()).find() ? path.group() : "'" + path.group(1) + "'"));
    }

    private static InputException refusal(TomlParseError error, List<String> lines, int[] kept) {
        IntUnaryOperator place = number -> kept[Math.max(0, Math.min(number, kept.length) - 1)];
        String line = lines.get(place.applyAsInt(error.position().line())).strip();
        String mistake = "line " + error.position().line() + ", column "
                + error.position().column() + ": " + error.getMessage();
        return new InputException(
                LINE.matcher(Ascii.truncate(mistake, LONGEST_MESSAGE, "..."))
                                .replaceAll(number -> "" + (place.applyAsInt(Integer.parseInt(number.group())) + 1))
                        + (line.isEmpty() ? "" : ", in " + Failures.quote(line))
                        + hint(Ascii.truncate(line, LONGEST_MESSAGE, "")),
                error);
    }

    private static String hint(String line) {
        if (CharMatcher.anyOf("“”„‘’").matchesAnyOf(line)) {
            return "; use straight quotes";
        }
        if (!CharMatcher.ascii().matchesAllOf(line.replaceFirst("#.*", "").replaceAll("\"[^\"]*\"", ""))) {
            return "; retype the line, which holds a character that is not ASCII, such as a dash for a minus";
        }
        if (line.matches("[^=]*=\\s*[-+]?\\d+,\\d.*")) {
            return "; write a decimal point, no mark between thousands, and a list in brackets";
        }
        if (line.matches("(?i)[^=]*=\\s*(true|false)\\b.*")) {
            return "; write true and false in lower case";
        }
        return line.matches("[^=]*=\\s*\\p{L}.*") ? "; put text in quotes" : "";
    }

    private static Map<String, Object> table(TomlTable table) {
        Map<String, Object> values = new LinkedHashMap<>();
        table.entrySet().forEach(entry -> values.put(entry.getKey(), plain(entry.getValue())));
        return values;
    }

    private static Object plain(Object value) {
        if (value instanceof TomlTable table) {
            return table(table);
        }
        if (value instanceof TomlArray array) {
            return array.toList().stream().map(TomlText::plain).toList();
        }
        return value instanceof Temporal ? value.toString() : value;
    }
}
