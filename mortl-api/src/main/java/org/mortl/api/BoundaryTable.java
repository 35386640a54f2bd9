package org.mortl.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The key {@code boundary}: for each group that it names, either the solution's value or a load, with perhaps a
 * transfer coefficient h that adds ∫ h u v. A group that it does not name is free, and {@code all} yields to those that
 * it does.
 */
public final class BoundaryTable {
    private static final String KEY = "boundary";
    private static final String ALL = "all";
    private static final String SIGNAL = "signal";
    private static final Signal CONSTANT = time -> 1;

    private final Space whole;
    private final Space space;
    private final List<Lifting.Datum> fixed = new ArrayList<>();
    private final List<Natural> natural = new ArrayList<>();

    private record Natural(Set<String> sides, List<Piecewise> load, Piecewise transfer, Signal signal) {}

    /**
     * What a problem calls the keys of a condition.
     *
     * @param value fixes the solution
     * @param load drives it
     * @param transfer may go with the load
     * @param vector whether the first two take a list with an entry for each axis
     */
    public record Keys(String value, String load, Optional<String> transfer, boolean vector) {
        /** The key to declare. */
        public Setting<Map<?, ?>> setting() {
            return Setting.of(
                    KEY,
                    "the condition on each boundary group; one not named is free",
                    "a table by group, each " + expected(),
                    raw -> raw instanceof Map<?, ?> table ? Optional.of(table) : Optional.empty());
        }

        private String expected() {
            String sample = vector ? " = […]" : " = …";
            return "{" + value + sample + "} or {" + load + sample
                    + transfer.map(key -> ", " + key + " = …").orElse("") + "}, perhaps with a " + SIGNAL;
        }
    }

    /**
     * Reads the table.
     *
     * @param whole with nothing fixed
     * @param signal the course in time of the data that have no {@code signal} of their own; if empty, they are
     * constant
     */
    public BoundaryTable(Keys keys, Space whole, Settings settings, Formulas formulas, Optional<Signal> signal) {
        this.whole = whole;
        Map<String, Map<?, ?>> conditions = new LinkedHashMap<>();
        Formulas.entries(
                        settings.find(keys.setting()).orElse(Map.of()),
                        inner -> inner.containsKey(keys.load())
                                || !inner.values().stream().allMatch(Map.class::isInstance))
                .forEach((name, raw) -> conditions.put(name, checked(keys, name, raw)));
        conditions.forEach((name, condition) -> {
            String prefix = KEY + "." + name + ".";
            boolean fixes = condition.containsKey(keys.value());
            // Among fixed groups the order decides, so only the others are taken out of a fixed whole.
            List<String> except = conditions.entrySet().stream()
                    .filter(other -> !other.getKey().equals(name)
                            && !(fixes && other.getValue().containsKey(keys.value())))
                    .map(Map.Entry::getKey)
                    .toList();
            Set<String> sides = Formulas.under(KEY, () -> sides(whole, name, except));
            Signal own = Optional.<Object>ofNullable(condition.get(SIGNAL))
                    .map(text -> InputSignal.parse(prefix + SIGNAL, text.toString()))
                    .or(() -> signal)
                    .orElse(CONSTANT);
            String key = fixes ? keys.value() : keys.load();
            Optional<Object> given = Optional.ofNullable(condition.get(key));
            List<Object> data = IntStream.range(0, whole.components())
                    .mapToObj(axis -> given.map(
                                    raw -> keys.vector() ? formulas.component(prefix + key, raw, axis) : raw)
                            .orElse(0))
                    .toList();
            if (fixes) {
                fixed.add(new Lifting.Datum(
                        sides,
                        data.stream()
                                .map(raw -> formulas.formula(prefix + key, raw))
                                .toList(),
                        own));
            } else {
                BitSet nodes = nodesOn(sides);
                Object transfer = keys.transfer().<Object>map(condition::get).orElse(0);
                natural.add(new Natural(
                        sides,
                        data.stream()
                                .map(raw -> formulas.read(prefix + key, raw, nodes))
                                .toList(),
                        formulas.read(prefix + keys.transfer().orElse(""), transfer, nodes),
                        own));
            }
        });
        // Data that are all zero need no lifting, and so keep the structure that the space gives its forms.
        space = isHomogeneous() ? held() : whole;
    }

    /** The space from which the equation's forms must come. */
    public Space space() {
        return space;
    }

    /** Begins an equation with these conditions. */
    public Equation.Builder equation() {
        Equation.Builder equation = Equation.on(space);
        if (!isHomogeneous()) {
            fixed.forEach(datum -> equation.fix(datum.boundaries(), datum.values(), datum.signal()));
        }
        for (Natural condition : natural) {
            condition.transfer().addTerms(equation, Derivative.VALUE, space.boundaryMass(condition.sides()));
            for (int component = 0; component < condition.load().size(); component++) {
                if (!condition.load().get(component).isZero()) {
                    condition
                            .load()
                            .get(component)
                            .addLoads(
                                    equation,
                                    space.boundaryIntegralOf(condition.sides(), Partial.value(component)),
                                    condition.signal());
                }
            }
        }
        return equation;
    }

    /**
     * Refuses a body on which the solution is not unique. A body is held at its fixed nodes, and wherever the transfer
     * coefficient or one of {@code springs} is not zero.
     *
     * @param points how many such places it needs, no three of them on a line
     * @param expected what would hold it, in words
     */
    public void requireHeld(int points, List<Piecewise> springs, String expected) {
        Space free = held();
        double[] ones = new double[free.unknownCount()];
        Arrays.fill(ones, 1);
        BitSet held = Formulas.whereNotZero(free.toNodes(ones), whole.nodeCount());
        held.flip(0, whole.nodeCount());
        Stream.concat(springs.stream(), natural.stream().map(Natural::transfer))
                .forEach(spring -> held.or(spring.support()));
        Bodies.requireHeld(whole, held, points, expected);
    }

    /** What a name covers. {@code all} leaves out the groups in {@code except}. */
    static Set<String> sides(Space space, String name, List<String> except) {
        List<String> known = space.boundaries();
        Set<String> sides = new TreeSet<>();
        if (known.contains(ALL)) {
            sides.add(name);
            except.stream().filter(other -> name.equals(ALL)).forEach(other -> sides.add("!" + other));
            // The space knows its groups, also by their tags, and refuses any other name.
            space.boundaryMass(sides);
        } else if (name.equals(ALL) || known.contains(name)) {
            known.stream()
                    .filter(side -> name.equals(ALL) ? !except.contains(side) : side.equals(name))
                    .forEach(sides::add);
        } else {
            throw new InputException("the mesh has no side \"" + name + "\"; expected one of "
                    + String.join(", ", known) + ", or " + ALL);
        }
        return sides;
    }

    private static Map<?, ?> checked(Keys keys, String name, Object raw) {
        if (raw instanceof Map<?, ?> condition) {
            Set<Object> given = new HashSet<>(condition.keySet());
            given.remove(SIGNAL);
            Set<String> free = new HashSet<>(Set.of(keys.load()));
            keys.transfer().ifPresent(free::add);
            if (given.equals(Set.of(keys.value())) || (!given.isEmpty() && free.containsAll(given))) {
                return condition;
            }
        }
        throw new InputException(KEY + "." + name + " is " + raw + "; expected "
                + (name.equals(keys.value()) || name.equals(keys.load())
                        ? "the name of a group first, as in " + KEY + ".all = "
                        : "")
                + keys.expected());
    }

    private boolean isHomogeneous() {
        return fixed.stream().flatMap(datum -> datum.values().stream()).allMatch(Coefficient::isZero);
    }

    private Space held() {
        Space held = whole;
        for (Lifting.Datum datum : fixed) {
            held = held.fixing(datum.boundaries());
        }
        return held;
    }

    private BitSet nodesOn(Set<String> sides) {
        double[] touched = new double[whole.unknownCount()];
        whole.boundaryMass(sides)
                .assemble(node -> 1)
                .forEachEntry((row, column, value) -> touched[row] += Math.abs(value));
        return Formulas.whereNotZero(whole.toNodes(touched), whole.nodeCount());
    }
}
