package org.mortl.internal.study.keys;

import com.google.common.primitives.Doubles;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.mortl.api.Numbers;

/** Values as people read them, in the notation of a case file. */
public final class Notation {
    private static final int DIGITS = 6;
    private static final int LONGEST_LIST = 12;

    private Notation() {}

    /** A number, text, list or table on one line. A long list is cut short. */
    public static String of(Object value) {
        if (value instanceof Double number) {
            return Numbers.brief(number, DIGITS);
        }
        if (value instanceof double[] numbers) {
            return of(Doubles.asList(numbers));
        }
        if (value instanceof List<?> list) {
            String rest = list.size() > LONGEST_LIST ? ", and " + (list.size() - LONGEST_LIST) + " more" : "";
            return list.stream()
                    .limit(LONGEST_LIST)
                    .map(Notation::of)
                    .collect(Collectors.joining(", ", "[", rest + "]"));
        }
        if (value instanceof Map<?, ?> table) {
            return table.entrySet().stream()
                    .map(entry -> entry.getKey() + " = " + of(entry.getValue()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        return value.toString();
    }
}
