package org.mortl.internal.experiments.exhibit;

import com.google.common.base.Strings;
import java.util.Arrays;
import java.util.List;

/**
 * A statement of the paper, judged by this run's numbers.
 *
 * @param statement what the paper says
 * @param holds whether the numbers bear it out
 * @param evidence those numbers
 */
public record Claim(String statement, boolean holds, String evidence) {
    /** A claim whose evidence has a {@code %s} for each number. */
    public static Claim of(String statement, boolean holds, String evidence, double... numbers) {
        Object[] texts = Arrays.stream(numbers).mapToObj(Table::brief).toArray();
        return new Claim(statement, holds, Strings.lenientFormat(evidence, texts));
    }

    List<String> cells() {
        return List.of(statement, holds ? "holds" : "does not hold", evidence);
    }
}
