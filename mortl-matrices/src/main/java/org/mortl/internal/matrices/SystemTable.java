package org.mortl.internal.matrices;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.mortl.api.Coefficient;
import org.mortl.api.InputException;
import org.mortl.api.Inputs;
import org.mortl.api.Setting;
import org.mortl.api.Settings;

/** The table that says where each matrix is: in a file, in a sum of terms, or under its own name in a common file. */
final class SystemTable {
    private static final int MOST_TERMS = 1000;
    private static final Setting<Path> FILE =
            Setting.file("system.file", "a .mat file with the matrices by name, and the default file of terms");
    private static final List<String> STATE_SPACE = List.of("E", "A");
    private static final List<String> SECOND_ORDER = List.of("M", "D", "K");

    private static final List<String> NAMES = List.of("E", "A", "M", "D", "K", "B", "C");

    static final List<Setting<?>> SETTINGS = Stream.<Setting<?>>concat(
                    Stream.of(FILE), NAMES.stream().map(SystemTable::key))
            .toList();

    private final Settings settings;
    private final Inputs inputs;
    private final List<String> held;
    private final Map<String, List<Summand>> read = new HashMap<>();

    private record Term(Optional<Path> file, Optional<String> variable, String factor) {}

    SystemTable(Settings settings, Inputs inputs) {
        this.settings = settings;
        this.inputs = inputs;
        held = settings.find(FILE)
                .map(file -> inputs.variables(FILE.name(), file))
                .orElse(List.of());
    }

    /** Whether the system is E u̇ = A u + B s. What the case gives counts before what the common file holds. */
    boolean isStateSpace() {
        List<String> first = STATE_SPACE.stream().filter(this::isGiven).toList();
        List<String> second = SECOND_ORDER.stream().filter(this::isGiven).toList();
        if (first.isEmpty() && second.isEmpty()) {
            first = Stream.of("A").filter(held::contains).toList();
            second = Stream.of("K").filter(held::contains).toList();
        }
        if (first.isEmpty() == second.isEmpty()) {
            throw new InputException("the system has "
                    + (first.isEmpty()
                            ? "neither A nor K" + present()
                            : "both " + first.get(0) + " and " + second.get(0))
                    + "; expected system.A (and E) for E u̇ = A u + B s, or system.K (and M, D) for M ü"
                    + " + D u̇ + K u = B s. The outputs are y = C u, with no direct term");
        }
        boolean stateSpace = !first.isEmpty();
        for (String name : stateSpace ? SECOND_ORDER : STATE_SPACE) {
            if (held.contains(name) && !isUsed(name) && terms(name).stream().anyMatch(term -> term.entries() > 0)) {
                inputs.warn("the variable " + name + " of " + FILE.name() + " is not used, since the system is "
                        + (stateSpace ? "E u̇ = A u + B s" : "M ü + D u̇ + K u = B s")
                        + " and y = C u; if it is one of these, give it as a term, such as " + (stateSpace ? "E" : "D")
                        + " = [{variable = \"" + name + "\"}]");
            }
        }
        return stateSpace;
    }

    /** The terms of a matrix that the system must have. */
    List<Summand> required(String name) {
        if (terms(name).isEmpty()) {
            throw new InputException("system." + name + " is missing" + present() + "; expected "
                    + key(name).expected());
        }
        if (terms(name).stream().allMatch(term -> term.entries() == 0)) {
            inputs.warn(terms(name).get(0).source() + " holds only zeros");
        }
        return terms(name);
    }

    /** The terms of a matrix; none if it is absent. */
    List<Summand> terms(String name) {
        return read.computeIfAbsent(
                name,
                unused -> settings
                        .find(key(name))
                        .orElse(
                                held.contains(name)
                                        ? List.of(new Term(Optional.empty(), Optional.empty(), "1"))
                                        : List.of())
                        .stream()
                        .flatMap(term -> load(name, term).stream())
                        .toList());
    }

    private List<Summand> load(String name, Term term) {
        String key = "system." + name;
        Coefficient factor = Coefficient.parse("a factor of " + key, term.factor(), inputs.parameters());
        Path file = term.file()
                .or(() -> settings.find(FILE))
                .orElseThrow(() -> new InputException(
                        "a term of " + key + " names no file; expected file = \"…\" in it, or " + FILE.name()));
        List<String> variables = term.file().isEmpty() ? held : inputs.variables(key, file);
        // A file of its own that holds one matrix needs no name for it.
        Optional<String> variable = term.variable()
                .or(() -> variables.isEmpty()
                        ? Optional.empty()
                        : Optional.of(variables.size() == 1 && term.file().isPresent() ? variables.get(0) : name));
        return Summand.of(
                key + " (" + variable.map(own -> own + " in ").orElse("") + file + ")",
                inputs.matrix(key, file, variable),
                factor);
    }

    /** Whether some term names this variable. */
    private boolean isUsed(String variable) {
        return NAMES.stream()
                .flatMap(name -> settings.find(key(name)).orElse(List.of()).stream())
                .anyMatch(term -> term.variable().equals(Optional.of(variable)));
    }

    private boolean isGiven(String name) {
        return settings.has("system." + name);
    }

    private String present() {
        return settings.find(FILE)
                .map(file -> ", and " + file + " holds "
                        + (held.isEmpty() ? "no named matrix" : "only " + String.join(", ", held)))
                .orElse("");
    }

    private static Setting<List<Term>> key(String name) {
        Setting<List<Term>> terms = Setting.of("", "", "", SystemTable::term).list(1, MOST_TERMS);
        return Setting.of(
                "system." + name,
                "the matrix " + name,
                "a file, or a list of 1 to " + MOST_TERMS + " terms with the keys file, variable and factor",
                raw -> terms.parse(raw instanceof List ? raw : List.of(raw)));
    }

    private static Optional<Term> term(Object raw) {
        Map<?, ?> keys = raw instanceof Map<?, ?> table ? table : Map.of("file", raw);
        Optional<Path> file = Optional.ofNullable(keys.get("file")).flatMap(FILE::parse);
        Optional<String> variable = Optional.ofNullable(keys.get("variable"))
                .filter(String.class::isInstance)
                .map(Object::toString);
        Optional<String> factor = Optional.ofNullable(keys.get("factor"))
                .filter(given -> given instanceof String || given instanceof Number)
                .map(Object::toString);
        return Stream.of(file, variable, factor).filter(Optional::isPresent).count() == keys.size()
                ? Optional.of(new Term(file, variable, factor.orElse("1")))
                : Optional.empty();
    }
}
