package org.mortl.api;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The key {@code domain.boundary}, for any problem: one condition for all sides, or a table with one for each. */
public final class Sides {
    private static final String EVERY_SIDE = "";

    private final Map<String, String> conditions;

    private Sides(Map<String, String> conditions) {
        this.conditions = conditions;
    }

    /** Declares the key, with the conditions that a problem knows. */
    public static Setting<Sides> setting(String... conditions) {
        String description = "the condition on the boundary";
        Setting<String> one = Setting.choice("domain.boundary", description, conditions);
        return Setting.of(one.name(), description, one.expected() + ", or a table with one for each side", raw -> {
            Map<?, ?> given = raw instanceof Map<?, ?> table ? table : Map.of(EVERY_SIDE, raw);
            Map<String, String> parsed = new TreeMap<>();
            given.forEach((side, value) -> one.parse(value).ifPresent(word -> parsed.put(side.toString(), word)));
            return parsed.size() == given.size() ? Optional.of(new Sides(parsed)) : Optional.empty();
        });
    }

    /**
     * The boundaries of {@code space} that have the given condition.
     *
     * @throws InputException if a table does not name exactly the space's boundaries
     */
    public Set<String> with(String condition, Space space) {
        List<String> sides = space.boundaries();
        if (!conditions.keySet().equals(Set.of(EVERY_SIDE))
                && !conditions.keySet().equals(Set.copyOf(sides))) {
            throw new InputException("domain.boundary names the sides " + conditions.keySet() + "; expected exactly "
                    + String.join(", ", sides));
        }
        return sides.stream()
                .filter(side -> condition.equals(conditions.getOrDefault(side, conditions.get(EVERY_SIDE))))
                .collect(Collectors.toUnmodifiableSet());
    }
}
