package org.mortl.internal.study.fields;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mortl.api.Grid;
import org.mortl.api.InputException;
import org.mortl.api.MaterialProperty;
import org.mortl.api.ParametrizedProblem;
import org.mortl.api.Quantity;
import org.mortl.api.Setting;
import org.mortl.api.Settings;
import org.mortl.internal.study.keys.CaseInput;
import org.mortl.internal.study.keys.OneOf;
import org.mortl.internal.study.keys.OneOf.Way;
import org.mortl.internal.study.keys.Table;

/** A table that gives a problem's quantity and its properties everywhere: as one value, as layers or as a grid file. */
public final class ModelTable implements Table {
    private static final Setting<Double> TOP = Setting.number("top_m", "");

    private final String table;
    private final QuantityKeys main;
    private final List<PropertyKeys> properties;
    private final Setting<List<Layer>> layers;
    private final GridTable grids;

    private record Layer(double top, double value, Map<String, Double> properties) {}

    /** The keys under {@code table} for a problem's quantity and properties. */
    public ModelTable(String table, ParametrizedProblem problem) {
        this(table, problem.quantity(), problem.properties());
    }

    ModelTable(String table, Quantity quantity, List<MaterialProperty> others) {
        this.table = table;
        main = QuantityKeys.of(table, "", quantity);
        properties = others.stream().map(other -> PropertyKeys.of(table, other)).toList();
        String more = properties.stream()
                .map(property -> ", and with " + property.key() + " ("
                        + property.value().expected() + ") in every layer or in none")
                .collect(Collectors.joining());
        layers = Setting.of(table + ".layers", "flat layers, from the top down", "a layer", this::layer)
                .list(1, 100_000)
                .where(
                        ModelTable::agree,
                        "a list such as [{top_m = 0, " + quantity.key() + " = 1500}], with top_m increasing and each "
                                + quantity.name() + " " + main.value().expected() + more);
        grids = new GridTable(table);
    }

    /** The keys that give a quantity as one value: the problem's own, then each property. */
    public List<Setting<?>> valueKeys() {
        if (isAbsent()) {
            return List.of();
        }
        return Stream.<Setting<?>>concat(
                        Stream.of(main.value()), properties.stream().map(PropertyKeys::value))
                .toList();
    }

    @Override
    public List<Setting<?>> keys() {
        if (isAbsent()) {
            return List.of();
        }
        List<Setting<?>> keys = new ArrayList<>(List.of(main.value(), layers, main.file(), main.units()));
        keys.addAll(grids.keys());
        properties.forEach(property -> keys.addAll(property.keys()));
        return keys;
    }

    @Override
    public List<OneOf> choices() {
        Way file = Way.by(main.file().name())
                .with(List.of(main.units().name()))
                .sharing(
                        grids.keys().stream().map(Setting::name).toList(),
                        properties.stream()
                                .map(property -> property.own().file().name())
                                .toList());
        return Stream.concat(
                        Stream.of(OneOf.among(Way.by(main.value().name()), Way.by(layers.name()), file)),
                        properties.stream().map(PropertyKeys::choice))
                .toList();
    }

    /** The settings without the layers or the file of {@code model}, and the keys that serve that file alone. */
    public static Settings withoutModel(Settings settings) {
        Settings rest = settings.without("model.layers").without("model.file").without("model.units");
        boolean otherGrids = rest.asMap().get("model") instanceof Map<?, ?> keys
                && keys.keySet().stream().anyMatch(key -> key.toString().endsWith("_file"));
        for (Setting<?> key : otherGrids ? List.<Setting<?>>of() : new GridTable("model").keys()) {
            rest = rest.without(key.name());
        }
        return rest;
    }

    /** A case's settings without the one value that its model in memory replaced, unless that was set afterwards. */
    public Settings withoutReplacedValue(CaseInput input) {
        String key = main.value().name();
        return input.model().isPresent() && !input.overrides().contains(key)
                ? input.settings().without(key)
                : input.settings();
    }

    /**
     * The material at the nodes.
     *
     * @param inMemory a grid of the problem's quantity, for a table that does not give it
     */
    public Material read(TableContext context, Optional<Grid> inMemory) {
        if (isAbsent()) {
            return new Material(new double[0], Map.of());
        }
        GivenValues given = quantity(context, inMemory);
        Map<String, double[]> found = new TreeMap<>();
        for (PropertyKeys property : properties) {
            inLayers(property, given, context)
                    .or(() -> property.read(given, grids, context))
                    .ifPresent(values -> found.put(
                            property.key(),
                            Arrays.stream(values.theta(context.nodes()))
                                    .map(values.quantity()::fromTheta)
                                    .toArray()));
        }
        return new Material(given.theta(context.nodes()), found);
    }

    private boolean isAbsent() {
        return main.quantity().equals(Quantity.NONE);
    }

    private GivenValues quantity(TableContext context, Optional<Grid> inMemory) {
        Settings settings = context.settings();
        if (settings.has(main.file().name())) {
            return main.read(grids, context);
        }
        if (settings.has(layers.name())) {
            List<Layer> given = settings.get(layers);
            return main.stated(
                    layers.name(),
                    given.stream().mapToDouble(Layer::value).toArray(),
                    new Placement.InLayers(layers.name(), tops(given)),
                    context.monitor());
        }
        return settings.find(main.value())
                .map(value -> main.stated(
                        main.value().name(), new double[] {value}, new Placement.Everywhere(), context.monitor()))
                .or(() -> inMemory.map(grid -> main.stated(
                        "the model",
                        grid.values(),
                        new Placement.OnGrid("the model", grid.x(), grid.z()),
                        context.monitor())))
                .orElseThrow(() -> choices().get(0).missing(table));
    }

    private Optional<GivenValues> inLayers(PropertyKeys property, GivenValues given, TableContext context) {
        double[] values = context.settings().find(layers).orElse(List.of()).stream()
                .flatMap(layer -> Stream.ofNullable(layer.properties().get(property.key())))
                .mapToDouble(Double::doubleValue)
                .toArray();
        if (values.length == 0) {
            return Optional.empty();
        }
        for (Setting<?> other : List.of(property.value(), property.own().file())) {
            if (context.settings().has(other.name())) {
                throw new InputException("the case gives " + other.name() + ", and " + property.key() + " in "
                        + layers.name() + "; expected only one of them");
            }
        }
        return Optional.of(property.own().stated(layers.name(), values, given.placement(), context.monitor()));
    }

    private Optional<Layer> layer(Object raw) {
        if (!(raw instanceof Map<?, ?> map)) {
            return Optional.empty();
        }
        Optional<Double> top = Optional.ofNullable(map.get(TOP.name())).flatMap(TOP::parse);
        Optional<Double> value =
                Optional.ofNullable(map.get(main.quantity().key())).flatMap(main.value()::parse);
        if (top.isEmpty() || value.isEmpty()) {
            return Optional.empty();
        }
        Map<String, Double> others = new HashMap<>();
        for (PropertyKeys property : properties) {
            Optional.ofNullable(map.get(property.key()))
                    .flatMap(property.value()::parse)
                    .ifPresent(given -> others.put(property.key(), given.rule().applyAsDouble(value.get())));
        }
        return Optional.of(new Layer(top.get(), value.get(), others)).filter(unused -> map.size() == 2 + others.size());
    }

    /** Whether the layers descend, and all give the same properties. */
    private static boolean agree(List<Layer> layers) {
        double[] tops = tops(layers);
        return Arrays.equals(tops, Arrays.stream(tops).sorted().distinct().toArray())
                && layers.stream()
                                .map(layer -> layer.properties().keySet())
                                .distinct()
                                .count()
                        == 1;
    }

    private static double[] tops(List<Layer> layers) {
        return layers.stream().mapToDouble(Layer::top).toArray();
    }
}
