package org.mortl.internal.study.invert;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mortl.api.InputException;
import org.mortl.api.Numbers;
import org.mortl.api.Settings;
import org.mortl.internal.study.records.RecordsTable;
import org.mortl.internal.study.setup.ResolvedCase;

/** What makes two inversions the same: each key that counts, and digests of what their files held. */
final class Fingerprint {
    private static final Set<String> IDLE_TABLES = Set.of("direction", "search");
    private static final String DIGEST = "#";

    private Fingerprint() {}

    /** The case's keys and data, by name. Files count by their content, so that a case may move. */
    static Map<String, String> of(Settings settings, ResolvedCase resolved, Stream<double[]> observations) {
        Map<String, String> fingerprint = new TreeMap<>();
        settings.asMap().forEach((table, keys) -> {
            if (!IDLE_TABLES.contains(table)) {
                flatten(table, keys, fingerprint);
            }
        });
        // At their defaults these are as good as not given, which is how older checkpoints have them.
        RecordsTable.NEUTRAL.forEach(
                key -> fingerprint.remove(key.name(), text(key.fallback().orElseThrow())));
        Map<String, double[]> arrays = new TreeMap<>(resolved.arrays());
        // The keys settle the traces' layout, which older checkpoints do not know.
        arrays.keySet().removeIf(name -> name.equals("theta") || name.startsWith("layout/"));
        fingerprint.put(DIGEST + "the starting model", digest(Stream.of(resolved.theta())));
        fingerprint.put(DIGEST + "the survey or an input file", digest(arrays.values().stream()));
        fingerprint.put(DIGEST + "the observed data", digest(observations));
        return fingerprint;
    }

    /** Refuses a checkpoint of another case. The iterations may differ if that changes nothing that is done. */
    static void requireSame(Checkpoint saved, Map<String, String> now, int iterations, Path file) {
        Set<String> names = new TreeSet<>(Comparator.reverseOrder());
        names.addAll(now.keySet());
        names.addAll(saved.fingerprint().keySet());
        if (saved.last().stage() == 1 && saved.doneInStage() <= iterations) {
            names.remove(InversionTable.ITERATIONS.name());
        }
        for (String name : names) {
            String before = saved.fingerprint().getOrDefault(name, "not given");
            String after = now.getOrDefault(name, "not given");
            if (!before.equals(after)) {
                throw new InputException("--resume: the case has changed since " + file + " was written: "
                        + (name.startsWith(DIGEST)
                                ? name.substring(DIGEST.length()) + " differs"
                                : name + " was " + before + " and is " + after)
                        + "; expected the same case, or another --out for a new run");
            }
        }
    }

    private static void flatten(String name, Object value, Map<String, String> flat) {
        if (value instanceof Map<?, ?> table) {
            table.forEach((key, inner) -> flatten(name + "." + key, inner, flat));
        } else if (!name.endsWith("file")) {
            flat.put(name, text(value));
        }
    }

    /** The same for 2 and 2.0, and on every Java. */
    private static String text(Object value) {
        if (value instanceof List<?> items) {
            return items.stream().map(Fingerprint::text).collect(Collectors.joining(", ", "[", "]"));
        }
        if (value instanceof Map<?, ?> table) {
            return table.entrySet().stream()
                    .map(entry -> entry.getKey() + " = " + text(entry.getValue()))
                    .sorted()
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        return value instanceof Number number
                ? Numbers.brief(number.doubleValue(), 15)
                : value.toString().toLowerCase(Locale.ROOT);
    }

    private static String digest(Stream<double[]> arrays) {
        Hasher hasher = Hashing.murmur3_128().newHasher();
        arrays.forEachOrdered(array -> Arrays.stream(array).forEachOrdered(hasher.putInt(array.length)::putDouble));
        return hasher.hash().toString();
    }
}
