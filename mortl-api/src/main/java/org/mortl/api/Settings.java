package org.mortl.api;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The keys of a case: an immutable tree of tables, whose leaves are numbers, strings, booleans and lists. */
public final class Settings {
    private static final int DEEPEST = 32;

    private final Map<String, Object> tree;
    private final Path folder;

    private Settings(Map<String, Object> tree, Path folder) {
        this.tree = tree;
        this.folder = folder;
    }

    /**
     * Settings from nested maps, in which a name may also be dotted, as in {@code mesh.degree}. Names are read as
     * lower case, and two that differ only in case are refused. Tables and lists nest 32 deep at most.
     */
    public static Settings of(Map<String, ?> values) {
        return new Settings(table(values, 0), Path.of(""));
    }

    /** The same settings, with their relative paths starting from {@code base}. */
    public Settings relativeTo(Path base) {
        return new Settings(tree, base);
    }

    /** The same settings with one key, or one whole table, set to {@code value}. */
    public Settings with(String name, Object value) {
        List<String> steps = steps(name);
        return new Settings(replace(tree, steps, Optional.of(frozen(value, steps.size()))), folder);
    }

    /** The same settings without one key or table. */
    public Settings without(String name) {
        return has(name) ? new Settings(replace(tree, steps(name), Optional.empty()), folder) : this;
    }

    /** Whether a key or table of this name is given. */
    public boolean has(String name) {
        return lookUp(name).isPresent();
    }

    /**
     * The key's value, or else its default.
     *
     * @throws InputException if the value will not do, or there is neither
     */
    public <T> T get(Setting<T> setting) {
        return find(setting)
                .orElseThrow(() -> new InputException(
                        setting.name() + " is missing: " + setting.description() + "; expected " + setting.expected()));
    }

    /**
     * The key's value, or else its default; empty if there is neither.
     *
     * @throws InputException if the value will not do
     */
    public <T> Optional<T> find(Setting<T> setting) {
        return lookUp(setting.name()).or(setting::fallback).map(setting::require);
    }

    /** Where a path given in these settings points. */
    public Path resolve(Path file) {
        return folder.resolve(file);
    }

    /** All keys, as nested maps. */
    public Map<String, Object> asMap() {
        return tree;
    }

    private Optional<Object> lookUp(String name) {
        Optional<Object> found = Optional.of(tree);
        for (String step : steps(name)) {
            found = found.map(parent -> parent instanceof Map<?, ?> table ? table.get(step) : null);
        }
        return found;
    }

    private static List<String> steps(String name) {
        return List.of(name.toLowerCase(Locale.ROOT).split("\\.", -1));
    }

    private static Object frozen(Object value, int depth) {
        if (depth > DEEPEST) {
            throw new InputException("tables and lists are nested too deeply; expected " + DEEPEST + " levels at most");
        }
        if (value instanceof Map<?, ?> map) {
            return table(map, depth);
        }
        if (value instanceof List<?> list) {
            return list.stream().map(item -> frozen(item, depth + 1)).toList();
        }
        return value instanceof Path path ? path.toString() : value;
    }

    private static Map<String, Object> table(Map<?, ?> values, int depth) {
        Draft draft = new Draft();
        values.forEach((name, value) -> {
            List<String> steps = steps(name.toString());
            draft.put(name.toString(), steps, frozen(value, depth + steps.size()));
        });
        return draft.finish();
    }

    /** A table that grows in place, so that a key costs the same however many there are. */
    private static final class Draft {
        private final Map<String, Object> items = new LinkedHashMap<>();

        void put(String name, List<String> steps, Object value) {
            String first = steps.get(0);
            Object present = items.get(first);
            if (present != null && (steps.size() == 1 || !(present instanceof Draft || present instanceof Map))) {
                throw new InputException("the key " + name + " is given twice; letter case does not tell keys apart");
            }
            if (steps.size() == 1) {
                items.put(first, value);
                return;
            }
            Draft inner = present instanceof Draft open ? open : new Draft();
            if (present instanceof Map<?, ?> table) {
                table.forEach((key, item) -> inner.items.put(key.toString(), item));
            }
            items.put(first, inner);
            inner.put(name, steps.subList(1, steps.size()), value);
        }

        Map<String, Object> finish() {
            items.replaceAll((name, item) -> item instanceof Draft inner ? inner.finish() : item);
            return Collections.unmodifiableMap(items);
        }
    }

    private static Map<String, Object> replace(Map<?, ?> table, List<String> steps, Optional<Object> value) {
        Map<String, Object> copy = new LinkedHashMap<>();
        table.forEach((name, item) -> copy.put(name.toString(), item));
        String first = steps.get(0);
        if (steps.size() > 1) {
            Map<?, ?> inner = copy.get(first) instanceof Map<?, ?> existing ? existing : Map.of();
            copy.put(first, replace(inner, steps.subList(1, steps.size()), value));
        } else {
            value.ifPresentOrElse(item -> copy.put(first, item), () -> copy.remove(first));
        }
        return Collections.unmodifiableMap(copy);
    }
}
