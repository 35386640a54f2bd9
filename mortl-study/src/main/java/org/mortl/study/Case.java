package org.mortl.study;

import com.google.common.io.MoreFiles;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.mortl.api.Grid;
import org.mortl.api.Settings;
import org.mortl.api.Traces;
import org.mortl.internal.io.toml.Assignment;
import org.mortl.internal.io.toml.CaseFiles;
import org.mortl.internal.study.fields.ModelTable;
import org.mortl.internal.study.keys.CaseInput;

/**
 * What to compute: the keys of a case file, and perhaps arrays in place of its data files. A case is immutable, and is
 * checked only when a {@link Study} is made of it.
 */
public final class Case {
    private static final List<String> OBSERVATION_KEYS =
            List.of("observed.file", "observed.alpha", "observed.at", "observed.model");

    private final CaseInput input;

    private Case(
            String name,
            Settings settings,
            List<String> overrides,
            Optional<Grid> model,
            List<Grid> directions,
            List<Traces> observed) {
        input = new CaseInput(name, settings, overrides, model, List.copyOf(directions), List.copyOf(observed));
    }

    /** The case in a TOML file, named after the file. Its relative paths start from the file's folder. */
    public static Case read(Path file) {
        return of(MoreFiles.getNameWithoutExtension(file), CaseFiles.read(file));
    }

    /** A case with no keys yet. Its relative paths start from the working folder. */
    public static Case named(String name) {
        return of(name, Settings.of(Map.of()));
    }

    /** A case with the given keys. */
    public static Case of(String name, Settings settings) {
        return new Case(name, settings, List.of(), Optional.empty(), List.of(), List.of());
    }

    /**
     * This case with one key, or one whole table, set. The key replaces any that it excludes: {@code reduction.order}
     * replaces {@code reduction.tolerance}, and {@code model.file} replaces {@code model.layers}.
     *
     * @param key such as {@code mesh.degree}
     * @param value a number, string, boolean or path, or a list, array or map of those
     */
    public Case with(String key, Object value) {
        String name = key.toLowerCase(Locale.ROOT);
        return edited(name, input.settings().with(name, plain(value)));
    }

    /** This case with one key set as {@code --set} would, such as {@code "mesh.elements=[40, 20]"}. */
    public Case override(String assignment) {
        Assignment parsed = CaseFiles.assignment(assignment);
        return with(parsed.key(), parsed.value());
    }

    /** This case without one key, or one whole table. */
    public Case without(String key) {
        return edited(key.toLowerCase(Locale.ROOT), input.settings().without(key));
    }

    /**
     * This case with a model from memory: a grid that covers the domain, in the quantity's main unit. It replaces the
     * value, layers or file of the {@code model} table, whose other properties, such as a density, stay.
     */
    public Case withModel(Grid model) {
        List<String> overrides =
                input.overrides().stream().filter(key -> !lies(key, "model")).toList();
        return new Case(
                name(),
                ModelTable.withoutModel(input.settings()),
                overrides,
                Optional.of(model),
                input.directions(),
                input.observed());
    }

    /** This case with its directions δθ from memory, as grids that cover the domain. */
    public Case withDirections(Grid... directions) {
        Settings rest = input.settings().without("direction");
        return new Case(name(), rest, input.overrides(), input.model(), List.of(directions), input.observed());
    }

    /** This case with observed traces from memory: one set for each shot, at the solver's times. */
    public Case withObserved(List<Traces> shots) {
        Settings rest = input.settings();
        for (String key : OBSERVATION_KEYS) {
            rest = rest.without(key);
        }
        return new Case(name(), rest, input.overrides(), input.model(), input.directions(), shots);
    }

    /** The name that its results go by. */
    public String name() {
        return input.name();
    }

    /** Its keys, as given. */
    public Settings settings() {
        return input.settings();
    }

    CaseInput input() {
        return input;
    }

    /** With new settings, and without the array that the edited key speaks for. */
    private Case edited(String key, Settings settings) {
        boolean observations =
                key.equals("observed") || OBSERVATION_KEYS.stream().anyMatch(own -> lies(key, own));
        return new Case(
                name(),
                settings,
                Stream.concat(input.overrides().stream(), Stream.of(key)).toList(),
                key.equals("model") ? Optional.empty() : input.model(),
                lies(key, "direction") ? List.of() : input.directions(),
                observations ? List.of() : input.observed());
    }

    private static boolean lies(String key, String table) {
        return key.equals(table) || key.startsWith(table + ".");
    }

    private static Object plain(Object value) {
        if (value instanceof double[] numbers) {
            return Arrays.stream(numbers).boxed().toList();
        }
        if (value instanceof int[] numbers) {
            return Arrays.stream(numbers).boxed().toList();
        }
        if (value instanceof Object[] items) {
            return plain(List.of(items));
        }
        return value instanceof List<?> items ? items.stream().map(Case::plain).toList() : value;
    }
}
