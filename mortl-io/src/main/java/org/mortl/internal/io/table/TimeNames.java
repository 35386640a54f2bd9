package org.mortl.internal.io.table;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the words of a header say of time. */
final class TimeNames {
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\d]++|(?<=\\p{Ll})(?=\\p{Lu}\\p{Ll})");
    private static final Pattern TIME =
            Pattern.compile("(?:travel|elapsed)?times?|timestamp|twtt?|zeit|temps|tiempo|tempo");
    private static final Pattern JOINED = Pattern.compile("(t|time|twt)([mun]s|secs?)");
    private static final Map<Pattern, Double> SECONDS = ImmutableMap.of(
            Pattern.compile("s|se[ck]s?|seconds?"), 1.0,
            Pattern.compile("m(s|se[ck]s?)|millis|milli(secs?|seconds?)"), 1e-3,
            Pattern.compile("[uµμ](s|secs?)|micro(s|secs?|seconds?)"), 1e-6,
            Pattern.compile("ns(ec)?|nano(s|seconds?)"), 1e-9,
            Pattern.compile("mins?|minutes?"), 60.0,
            Pattern.compile("h|hrs?|hours?"), 3600.0,
            Pattern.compile("d|days?"), 86400.0);
    private static final Pattern PER = Pattern.compile("per|[kcm]?m|ft|\\d++");
    private static final int LONGEST = 200;

    private TimeNames() {}

    /** Whether the text is a name for time and no more, such as t, TWT or time_in_ms. */
    static boolean isTime(String text) {
        List<String> words = words(text);
        return !words.isEmpty()
                && (words.get(0).equals("t") || TIME.matcher(words.get(0)).matches())
                && words.stream()
                        .skip(1)
                        .allMatch(word -> word.equals("in") || seconds(word).isPresent());
    }

    /** Whether the text has a word for time in it, such as "two-way time", or is a unit of time. */
    static boolean mentionsTime(String text) {
        List<String> words = words(text);
        return isTime(text)
                || words.stream().anyMatch(TIME.asMatchPredicate())
                || (words.size() == 1
                        && words.get(0).length() > 1
                        && !words.get(0).equals("min")
                        && unit(text).isPresent());
    }

    /** The seconds in the unit that the text is, or that follows its word for time. */
    static OptionalDouble unit(String text) {
        List<String> words =
                words(text).stream().filter(word -> !word.equals("in")).toList();
        return IntStream.range(0, words.size())
                .filter(i -> words.size() == 1
                        || (i > 0
                                && (words.get(i - 1).equals("t")
                                        || TIME.matcher(words.get(i - 1)).matches())))
                .mapToObj(i -> seconds(words.get(i)))
                .flatMapToDouble(OptionalDouble::stream)
                .findFirst();
    }

    /** The seconds in the unit that ends a column's name, as in "lag (ms)" or "time since noon, h"; not in "m/ms". */
    static OptionalDouble lastUnit(String name) {
        List<String> words = words(name);
        if (words.size() < 2
                || name.contains("/")
                || PER.matcher(words.get(words.size() - 2)).matches()) {
            return OptionalDouble.empty();
        }
        return seconds(words.get(words.size() - 1)).stream()
                .filter(unit -> unit < 1 || mentionsTime(name))
                .findFirst();
    }

    private static OptionalDouble seconds(String word) {
        return SECONDS.entrySet().stream()
                .filter(unit -> unit.getKey().matcher(word).matches())
                .mapToDouble(Map.Entry::getValue)
                .findFirst();
    }

    private static List<String> words(String text) {
        return BETWEEN_WORDS
                .splitAsStream(text.substring(0, Math.min(text.length(), LONGEST)))
                .filter(word -> !word.isEmpty())
                .map(word -> word.toLowerCase(Locale.ROOT))
                .flatMap(word -> {
                    Matcher joined = JOINED.matcher(word);
                    return joined.matches() ? Stream.of(joined.group(1), joined.group(2)) : Stream.of(word);
                })
                .toList();
    }
}
