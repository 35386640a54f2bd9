package org.mortl.internal.io.toml;

import com.google.common.base.CharMatcher;
import java.time.temporal.Temporal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mortl.api.InputException;
import org.mortl.internal.io.file.Failures;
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

    private TomlText() {}

    /** The top table; a mistake is refused with its line and column. */
    static Map<String, Object> parse(String text) {
        try {
            TomlParseResult result = Toml.parse(withPlainSpaces(withLiteralPaths(text)));
            if (result.hasErrors()) {
                throw refusal(result.errors().get(0), text);
            }
            return table(result);
        } catch (TomlParseError e) {
            throw refusal(e, text);
        } catch (StackOverflowError e) {
            throw new InputException("brackets are nested too deeply", e);
        }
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

    private static InputException refusal(TomlParseError error, String text) {
        int number = error.position().line();
        String line = text.lines().skip(number - 1L).findFirst().orElse("").strip();
        return new InputException(
                "line " + number + ", column " + error.position().column() + ": " + error.getMessage()
                        + (line.isEmpty() ? "" : ", in " + Failures.quote(line)) + hint(line),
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
