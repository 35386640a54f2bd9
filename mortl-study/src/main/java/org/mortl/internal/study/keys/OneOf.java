package org.mortl.internal.study.keys;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mortl.api.InputException;
import org.mortl.api.Settings;

/** Several ways to say one thing. A file gives one of them, and an override replaces the others. */
public record OneOf(List<Way> ways) {
    /** The choice among {@code ways}. */
    public static OneOf among(Way... ways) {
        return new OneOf(List.of(ways));
    }

    /**
     * One way.
     *
     * @param keys the keys or tables of which any one selects it
     * @param companions keys that mean something only beside those
     * @param sharers for a companion, the keys outside this choice beside which it means something too
     */
    public record Way(List<String> keys, List<String> companions, Map<String, List<String>> sharers) {
        /** The way that any of {@code keys} selects. */
        public static Way by(String... keys) {
            return new Way(List.of(keys), List.of(), Map.of());
        }

        /** This way, with keys that mean something only beside it. */
        public Way with(List<String> others) {
            return new Way(keys, others, sharers);
        }

        /** This way, with companions that serve the keys {@code others} too. */
        public Way sharing(List<String> shared, List<String> others) {
            Map<String, List<String>> more = new HashMap<>(sharers);
            shared.forEach(key -> more.put(key, others));
            return new Way(
                    keys, Stream.concat(companions.stream(), shared.stream()).toList(), more);
        }

        /** The companions that the case has no other use for. */
        private Stream<String> ownCompanions(Settings settings) {
            return companions.stream()
                    .filter(key -> sharers.getOrDefault(key, List.of()).stream().noneMatch(settings::has));
        }

        Optional<String> given(Settings settings) {
            return keys.stream().filter(settings::has).findFirst();
        }

        private boolean isSetBy(String override) {
            return keys.stream().anyMatch(key -> override.equals(key) || override.startsWith(key + "."));
        }
    }

    /**
     * The settings with one way left at most.
     *
     * @param overrides the keys set after the file was read, of which the last one that selects a way wins
     */
    public Settings settle(Settings settings, List<String> overrides) {
        List<Way> given =
                ways.stream().filter(way -> way.given(settings).isPresent()).toList();
        if (given.size() < 2) {
            return settings;
        }
        Way winner = overrides.stream()
                .flatMap(override -> given.stream().filter(way -> way.isSetBy(override)))
                .reduce((earlier, later) -> later)
                .orElseThrow(() -> new InputException(given.stream()
                        .flatMap(way -> way.given(settings).stream())
                        .collect(Collectors.joining(" and ", "the case gives ", "; expected only one of them"))));
        Settings settled = settings;
        for (Way loser : given) {
            for (String key : Stream.concat(loser.keys().stream(), loser.ownCompanions(settings))
                    .toList()) {
                boolean kept =
                        winner.keys().contains(key) || winner.companions().contains(key);
                settled = kept ? settled : settled.without(key);
            }
        }
        return settled;
    }

    /** The companions of the ways that the case does not take. */
    public List<String> idle(Settings settings) {
        List<String> active = ways.stream()
                .filter(way -> way.given(settings).isPresent())
                .flatMap(way -> way.companions().stream())
                .toList();
        return ways.stream()
                .flatMap(way -> way.ownCompanions(settings))
                .filter(key -> !active.contains(key))
                .toList();
    }

    /** The refusal of a case that takes none of the ways, though it must. */
    public InputException missing(String what) {
        return new InputException(ways.stream()
                .map(way -> way.keys().get(0))
                .collect(Collectors.joining(", ", "the case gives no " + what + "; expected one of ", "")));
    }
}
