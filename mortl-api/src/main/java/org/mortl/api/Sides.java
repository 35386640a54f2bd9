package org.mortl.api;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** The key {@code domain.boundary}, for any problem: one condition for all sides, or a table with one for each. */
public final class Sides {
    private static final String EVERY_SIDE = "";
    private static final String ALL = "all";
    private static final Set<String> REST = Set.of(EVERY_SIDE, ALL, "default");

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
     * The boundaries of {@code space} that have the given condition. On a mesh with groups, a table names those that
     * it likes, and {@code all} or {@code default} stands for the rest of the boundary.
     *
     * @throws InputException if a table names an unknown group, or not exactly the sides of a plain domain
     */
    public Set<String> with(String condition, Space space) {
        List<String> sides = space.boundaries();
        if (sides.contains(ALL)) {
            return amongGroups(condition, space);
        }
        if (!conditions.keySet().equals(Set.of(EVERY_SIDE))
                && !conditions.keySet().equals(Set.copyOf(sides))) {
            throw new InputException("domain.boundary names the sides " + conditions.keySet() + "; expected exactly "
                    + String.join(", ", sides));
        }
        return sides.stream()
                .filter(side -> condition.equals(conditions.getOrDefault(side, conditions.get(EVERY_SIDE))))
                .collect(Collectors.toUnmodifiableSet());
    }

    private Set<String> amongGroups(String condition, Space space) {
        Map<String, String> named = new TreeMap<>(conditions);
        named.keySet().removeAll(REST);
        // The space knows its groups, also by their tags, and refuses any other name.
        space.boundaryMass(named.keySet());
        boolean rest = REST.stream().map(conditions::get).anyMatch(condition::equals);
        Set<String> sides = new TreeSet<>(rest ? Set.of(ALL) : Set.of());
        named.forEach((side, own) -> {
            if (own.equals(condition) || rest) {
                sides.add(own.equals(condition) ? side : "!" + side);
            }
        });
        return sides;
    }
}
