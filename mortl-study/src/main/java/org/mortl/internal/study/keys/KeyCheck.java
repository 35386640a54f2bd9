package org.mortl.internal.study.keys;

import com.google.common.base.Ascii;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mortl.api.InputException;
import org.mortl.api.Settings;

/** Holds a case's keys against the declared ones. */
public final class KeyCheck {
    private static final int LONGEST_KEY = 200;

    private KeyCheck() {}

    /**
     * The keys that the case gives.
     *
     * @param known every declared key, the likeliest first
     * @throws InputException for a key that is not known, naming the nearest one that is
     */
    public static List<String> given(Settings settings, Collection<String> known) {
        List<String> given = new ArrayList<>();
        settings.asMap().forEach((name, value) -> walk(name, value, known, given));
        return given;
    }

    private static void walk(String path, Object value, Collection<String> known, List<String> given) {
        Optional<String> inner =
                known.stream().filter(key -> key.startsWith(path + ".")).findFirst();
        if (known.contains(path) && !(inner.isPresent() && value instanceof Map)) {
            given.add(path);
        } else if (value instanceof Map<?, ?> table && (inner.isPresent() || !table.isEmpty())) {
            table.forEach((name, item) -> walk(path + "." + name, item, known, given));
        } else if (inner.isPresent()) {
            throw new InputException(
                    path + " is " + Notation.of(value) + "; expected a table of keys such as " + inner.get());
        } else {
            String shown = Ascii.truncate(path, LONGEST_KEY, "...");
            String nearest = Collections.min(known, Comparator.comparingDouble(key -> distance(shown, key)));
            throw new InputException("unknown key " + shown + "; did you mean " + nearest + "?");
        }
    }

    /** The edit distance, but a key without its unit, or in the wrong table, counts as a near miss. */
    private static double distance(String given, String key) {
        if (key.startsWith(given + "_")) {
            return 0.5;
        }
        double edits = edits(given, key);
        boolean sameName = key.endsWith("." + given.substring(given.lastIndexOf('.') + 1));
        return sameName ? Math.min(edits, 2.5 + edits / 100) : edits;
    }

    private static int edits(String from, String to) {
        int[] row = IntStream.rangeClosed(0, to.length()).toArray();
        for (int i = 0; i < from.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 1; j <= to.length(); j++) {
                int replaced = diagonal + (from.charAt(i) == to.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[to.length()];
    }
}
