package org.mortl.api;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * One case key: its name, what it means, which values it takes, and perhaps a default.
 *
 * @param <T> the type of its value
 */
public final class Setting<T> {
    private static final int LONGEST_ECHO = 200;

    private final String name;
    private final String description;
    private final String expected;
    private final Function<Object, Optional<T>> parser;
    private final Optional<Object> fallback;

    private Setting(
            String name,
            String description,
            String expected,
            Function<Object, Optional<T>> parser,
            Optional<Object> fallback) {
        this.name = name.toLowerCase(Locale.ROOT);
        this.description = description;
        this.expected = expected;
        this.parser = parser;
        this.fallback = fallback;
    }

    /**
     * A key of any type.
     *
     * @param name the table and key, such as {@code mesh.degree}
     * @param description what the key means
     * @param expected which values will do, in words that follow "expected"
     * @param parser from a number, string, boolean, list or map to the value; empty if it will not do
     */
    public static <T> Setting<T> of(
            String name, String description, String expected, Function<Object, Optional<T>> parser) {
        return new Setting<>(name, description, expected, parser, Optional.empty());
    }

    /** A finite number. */
    public static Setting<Double> number(String name, String description) {
        return of(
                name,
                description,
                "a finite number",
                raw -> raw instanceof Number number && Double.isFinite(number.doubleValue())
                        ? Optional.of(number.doubleValue())
                        : Optional.empty());
    }

    /** A number above zero. */
    public static Setting<Double> positive(String name, String description) {
        return number(name, description).where(value -> value > 0, "a number above 0");
    }

    /** A number that is zero or more. */
    public static Setting<Double> nonNegative(String name, String description) {
        return number(name, description).where(value -> value >= 0, "a number, 0 or more");
    }

    /** A whole number within limits, which may be written as 4000, 4000.0 or 4e3. */
    public static Setting<Integer> count(String name, String description, int least, int most) {
        Setting<Double> number = number(name, description);
        return of(
                name,
                description,
                "a whole number from " + least + " to " + most,
                raw -> number.parse(raw)
                        .filter(value -> value == Math.rint(value) && value >= least && value <= most)
                        .map(Double::intValue));
    }

    /** True or false. */
    public static Setting<Boolean> flag(String name, String description) {
        return of(name, description, "true or false", raw -> switch (word(raw)) {
            case "true" -> Optional.of(true);
            case "false" -> Optional.of(false);
            default -> Optional.empty();
        });
    }

    /** A name in any letter case, read as lower case. */
    public static Setting<String> word(String name, String description) {
        return of(
                name, description, "a name", raw -> raw instanceof String ? Optional.of(word(raw)) : Optional.empty());
    }

    /** One of a few lower-case names, written in any letter case. */
    public static Setting<String> choice(String name, String description, String... choices) {
        return word(name, description).where(List.of(choices)::contains, "one of " + String.join(", ", choices));
    }

    /** A file's path as written; {@link Settings#resolve} places it beside the case file. */
    public static Setting<Path> file(String name, String description) {
        return of(name, description, "a file's path, in quotes", raw -> {
            try {
                return raw instanceof String text && !text.isBlank()
                        ? Optional.of(Path.of(text.replace('\\', '/')))
                        : Optional.empty();
            } catch (InvalidPathException e) {
                return Optional.empty();
            }
        });
    }

    /** The same key as a list of {@code least} to {@code most} such values. */
    public Setting<List<T>> list(int least, int most) {
        String length = least == most ? "" + least : least + " to " + most;
        return of(name, description, "a list of " + length + " values, each " + expected, raw -> {
            if (!(raw instanceof List<?> items) || items.size() < least || items.size() > most) {
                return Optional.empty();
            }
            List<T> values =
                    items.stream().flatMap(item -> parse(item).stream()).toList();
            return values.size() == items.size() ? Optional.of(values) : Optional.empty();
        });
    }

    /** The same key, narrowed to the values that pass {@code test} and that {@code narrowed} puts in words. */
    public Setting<T> where(Predicate<T> test, String narrowed) {
        return new Setting<>(name, description, narrowed, raw -> parse(raw).filter(test), fallback);
    }

    /** The same key with a default, given as a case file would give it. */
    public Setting<T> orElse(Object value) {
        if (parse(value).isEmpty()) {
            throw new IllegalArgumentException("the default of " + name + " is " + value + "; expected " + expected);
        }
        return new Setting<>(name, description, expected, parser, Optional.of(value));
    }

    /** The table and key, joined by a dot. */
    public String name() {
        return name;
    }

    /** What the key means. */
    public String description() {
        return description;
    }

    /** Which values will do, in words. */
    public String expected() {
        return expected;
    }

    /** The default, as a case file would give it. */
    public Optional<Object> fallback() {
        return fallback;
    }

    /** The value that {@code raw} stands for; empty if it will not do. */
    public Optional<T> parse(Object raw) {
        return parser.apply(raw);
    }

    T require(Object raw) {
        return parse(raw).orElseThrow(() -> {
            String found = raw instanceof String ? "\"" + raw + "\"" : raw.toString();
            String echo = found.length() > LONGEST_ECHO ? found.substring(0, LONGEST_ECHO) + "…" : found;
            return new InputException(name + " is " + echo + "; expected " + expected);
        });
    }

    private static String word(Object raw) {
        return raw.toString().strip().toLowerCase(Locale.ROOT);
    }
}
