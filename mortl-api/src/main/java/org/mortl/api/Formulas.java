package org.mortl.api;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Reads a case's values. Each is a number, a formula in the named parameters and x, y, z, or a table of those by
 * region, in which {@code default} stands for the rest. In 2D, y and z both name the second axis.
 */
public final class Formulas {
    private static final String DEFAULT = "default";
    private static final String EXPECTED = "a finite number, or a formula in quotes";

    private final Space space;
    private final Settings settings;
    private final Inputs inputs;
    private final Map<String, Coefficient> names = new HashMap<>();

    /** For values on the nodes of {@code space}. */
    public Formulas(Space space, Settings settings, Inputs inputs) {
        this.space = space;
        this.settings = settings;
        this.inputs = inputs;
        List<Coefficient> coordinates = IntStream.range(0, space.dimension())
                .mapToObj(axis -> Coefficient.known(IntStream.range(0, space.nodeCount())
                        .mapToDouble(node -> space.coordinate(node, axis))
                        .toArray()))
                .toList();
        axes(space).forEach((name, axis) -> names.put(name, coordinates.get(axis)));
        names.putAll(inputs.parameters());
    }

    /** Declares a key for {@link #scalar}. */
    public static Setting<Object> scalarKey(String name, String description) {
        return Setting.of(
                name,
                description,
                "a number, a formula in quotes, or a table of those by region",
                raw -> Optional.of(raw).filter(value -> value instanceof Map || isFormula(value)));
    }

    /** The key of a number, which then also takes what {@link #scalar} reads. Its default is not kept. */
    public static Setting<Object> orFormula(Setting<Double> number) {
        return Setting.of(
                number.name(),
                number.description(),
                number.expected() + ", or a formula in quotes",
                raw -> raw instanceof Map || raw instanceof String
                        ? Optional.of(raw)
                        : number.parse(raw).map(Object.class::cast));
    }

    /**
     * A value that has no position, such as a point source's strength: a number, or a formula in the named parameters.
     */
    public static Coefficient uniform(String key, Object raw, Inputs inputs) {
        return formula(key, raw, inputs.parameters());
    }

    /** Declares a key for {@link #vector}. */
    public static Setting<Object> vectorKey(String name, String description) {
        return Setting.of(
                name,
                description,
                "a list with a number or a formula for each axis, or a table of such lists by region",
                raw -> Optional.of(raw).filter(value -> value instanceof Map || value instanceof List));
    }

    /**
     * The key's value, or else its default.
     *
     * @throws InputException if there is neither, a region is unknown or has no value, or the value is not finite
     */
    public Piecewise scalar(Setting<Object> key) {
        return read(key.name(), settings.get(key), everyNode());
    }

    /** The key's value along each axis; zero if it is not given. */
    public List<Piecewise> vector(Setting<Object> key) {
        Object raw = settings.find(key).orElseGet(() -> Collections.nCopies(space.dimension(), 0));
        return IntStream.range(0, space.dimension())
                .mapToObj(axis -> read(key.name(), component(key.name(), raw, axis), everyNode()))
                .toList();
    }

    /** The names of the axes, each with its number. */
    static Map<String, Integer> axes(Space space) {
        Map<String, Integer> axes = new TreeMap<>(Map.of("x", 0));
        if (space.dimension() > 1) {
            axes.putAll(Map.of("y", 1, "z", space.dimension() - 1));
        }
        return axes;
    }

    /** A node's position, for messages. */
    static String place(Space space, int node) {
        return Numbers.brief(IntStream.range(0, space.dimension())
                .mapToDouble(axis -> space.coordinate(node, axis))
                .toArray());
    }

    /** A table's entries in order. A name with a dot was read as a table in a table, and is joined again. */
    static Map<String, Object> entries(Map<?, ?> table, Predicate<Map<?, ?>> isEntry) {
        Map<String, Object> entries = new LinkedHashMap<>();
        table.forEach((name, value) -> {
            if (value instanceof Map<?, ?> inner && !inner.isEmpty() && !isEntry.test(inner)) {
                entries(inner, isEntry).forEach((rest, item) -> entries.put(name + "." + rest, item));
            } else {
                entries.put(name.toString(), value);
            }
        });
        return entries;
    }

    /** One axis of a list, or of each list in a table. */
    Object component(String key, Object raw, int axis) {
        if (raw instanceof Map<?, ?> table) {
            Map<Object, Object> own = new LinkedHashMap<>();
            table.forEach((name, value) -> own.put(name, component(key + "." + name, value, axis)));
            return own;
        }
        if (raw instanceof List<?> list && list.size() == space.dimension()) {
            return list.get(axis);
        }
        throw new InputException(key + " is " + raw + "; expected a list of "
                + Numbers.count(space.dimension(), "value") + ", one for each axis of the mesh");
    }

    /** A number or a formula that stands under {@code key}. */
    public Coefficient formula(String key, Object raw) {
        return formula(key, raw, names);
    }

    private static Coefficient formula(String key, Object raw, Map<String, Coefficient> names) {
        Object value = Setting.of(
                        key, "a value", EXPECTED, given -> Optional.of(given).filter(Formulas::isFormula))
                .require(raw);
        return value instanceof Number number
                ? Coefficient.constant(number.doubleValue())
                : Coefficient.parse(key, value.toString(), names);
    }

    /** A value that is needed at some nodes only. */
    Piecewise read(String key, Object raw, BitSet nodes) {
        List<Piecewise.Piece> pieces = raw instanceof Map<?, ?> table
                ? byRegion(key, entries(table, inner -> false), nodes)
                : List.of(new Piecewise.Piece(nodes, formula(key, raw)));
        return new Piecewise(key, space, inputs.ranges(), pieces).require(Double::isFinite, "a finite value");
    }

    private List<Piecewise.Piece> byRegion(String key, Map<String, Object> table, BitSet nodes) {
        Optional<Object> fallback = Optional.ofNullable(table.remove(DEFAULT));
        List<Piecewise.Piece> pieces = new ArrayList<>();
        BitSet rest = (BitSet) nodes.clone();
        table.forEach((name, value) -> {
            BitSet own = under(key, () -> region(name));
            own.and(nodes);
            if (pieces.stream().anyMatch(earlier -> earlier.nodes().intersects(own))) {
                inputs.warn(key + " names regions that overlap; in the cells that they share, " + name
                        + " wins, as it comes later");
                pieces.forEach(earlier -> earlier.nodes().andNot(own));
            }
            pieces.add(new Piecewise.Piece(own, formula(key + "." + name, value)));
            rest.andNot(own);
        });
        fallback.ifPresent(value -> pieces.add(new Piecewise.Piece(rest, formula(key + "." + DEFAULT, value))));
        if (fallback.isEmpty() && !rest.isEmpty()) {
            String left = space.regions().stream()
                    .filter(name -> region(name).intersects(rest))
                    .collect(Collectors.joining(", "));
            throw new InputException(key + " has no value for "
                    + (left.isEmpty()
                            ? "the cells that lie in no region, as at " + place(space, rest.nextSetBit(0))
                            : "the region " + left)
                    + "; expected one for every region, or a " + DEFAULT);
        }
        return pieces;
    }

    /** Names the key in a refusal that does not know it. */
    static <T> T under(String key, Supplier<T> action) {
        try {
            return action.get();
        } catch (InputException e) {
            throw new InputException(key + ": " + e.getMessage(), e);
        }
    }

    static BitSet whereNotZero(double[] nodal, int count) {
        BitSet nodes = new BitSet(count);
        for (int node = 0; node < count; node++) {
            if (nodal[node] != 0) {
                nodes.set(node);
            }
        }
        return nodes;
    }

    private BitSet region(String name) {
        return whereNotZero(space.region(name), space.nodeCount());
    }

    private BitSet everyNode() {
        BitSet nodes = new BitSet();
        nodes.set(0, space.nodeCount());
        return nodes;
    }

    private static boolean isFormula(Object raw) {
        return raw instanceof String || (raw instanceof Number number && Double.isFinite(number.doubleValue()));
    }
}
