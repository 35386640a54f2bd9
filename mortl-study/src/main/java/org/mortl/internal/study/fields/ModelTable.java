package org.mortl.internal.study.fields;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.mortl.api.Grid;
import org.mortl.api.InputException;
import org.mortl.api.MaterialProperty;
import org.mortl.api.Medium;
import org.mortl.api.ParametrizedProblem;
import org.mortl.api.Setting;
import org.mortl.api.Settings;
import org.mortl.internal.study.formulas.Patchwork;
import org.mortl.internal.study.keys.CaseInput;
import org.mortl.internal.study.keys.OneOf;
import org.mortl.internal.study.keys.OneOf.Way;
import org.mortl.internal.study.keys.Table;

/**
 * A table that gives a problem's quantities and its properties everywhere: each as one value, by region, in layers or
 * as a grid file.
 */
public final class ModelTable implements Table {
    private final String table;
    private final Medium medium;
    private final List<QuantityKeys> quantities;
    private final List<PropertyKeys> properties;
    private final LayersKey layers;
    private final GridTable grids;

    /** The keys under {@code table} for a problem's medium and properties. */
    public ModelTable(String table, ParametrizedProblem problem) {
        this(table, problem.medium(), problem.properties());
    }

    ModelTable(String table, Medium medium, List<MaterialProperty> others) {
        this.table = table;
        this.medium = medium;
        quantities = medium.quantities().stream()
                .map(quantity -> {
                    String prefix = medium.size() == 1 ? "" : QuantityKeys.prefix(quantity);
                    boolean likeFirst =
                            quantity.units().equals(medium.quantities().get(0).units());
                    return QuantityKeys.of(table, prefix, likeFirst ? "" : prefix, quantity);
                })
                .toList();
        properties = others.stream().map(other -> PropertyKeys.of(table, other)).toList();
        layers = new LayersKey(table, medium.quantities(), properties);
        grids = new GridTable(table);
    }

    /** The keys that give a quantity as one value: the problem's own, then each property. */
    public List<Setting<?>> valueKeys() {
        return Stream.<Setting<?>>concat(
                        quantities.stream().map(QuantityKeys::value),
                        properties.stream().map(PropertyKeys::value))
                .toList();
    }

    @Override
    public List<Setting<?>> keys() {
        if (quantities.isEmpty()) {
            return List.of();
        }
        Map<String, Setting<?>> keys = new LinkedHashMap<>();
        quantities.forEach(own -> Stream.of(own.value(), layers.key(), own.file(), own.units())
                .forEach(key -> keys.putIfAbsent(key.name(), key)));
        grids.keys().forEach(key -> keys.put(key.name(), key));
        properties.forEach(property -> property.keys().forEach(key -> keys.put(key.name(), key)));
        return List.copyOf(keys.values());
    }

    @Override
    public List<OneOf> choices() {
        return Stream.concat(
                        quantities.stream().map(this::choice),
                        properties.stream().map(PropertyKeys::choice))
                .toList();
    }

    /** Layers may give only some of several quantities, so {@link #settleLayers} chooses between those and the rest. */
    private OneOf choice(QuantityKeys own) {
        List<QuantityKeys> others =
                all().stream().filter(other -> !other.equals(own)).toList();
        Way file = Way.by(own.file().name())
                .sharing(
                        List.of(own.units().name()),
                        files(others.stream()
                                .filter(other ->
                                        other.units().name().equals(own.units().name()))))
                .sharing(grids.keys().stream().map(Setting::name).toList(), files(others.stream()));
        Way value = Way.by(own.value().name());
        return quantities.size() == 1
                ? OneOf.among(value, Way.by(layers.key().name()), file)
                : OneOf.among(value, file);
    }

    /** The settings in which an override has replaced a quantity of the layers, or layers have replaced its own key. */
    public Settings settleLayers(Settings settings, List<String> overrides) {
        Settings settled = settings;
        for (QuantityKeys own : quantities.size() > 1 ? quantities : List.<QuantityKeys>of()) {
            settled = layers.settle(own, settled, overrides);
        }
        return settled;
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
        Settings settings = input.settings();
        if (input.model().isEmpty() || quantities.isEmpty()) {
            return settings;
        }
        QuantityKeys first = quantities.get(0);
        for (String key : List.of(first.value().name(), first.file().name())) {
            settings = input.overrides().contains(key) ? settings : settings.without(key);
        }
        return settings;
    }

    /** The depths at which this table's material may jump. */
    public double[] jumps(Settings settings) {
        return medium.jumps() ? layers.tops(settings) : new double[0];
    }

    /**
     * The material at the nodes.
     *
     * @param inMemory a grid of the problem's first quantity, for a table that does not give it
     */
    public Material read(TableContext context, Optional<Grid> inMemory) {
        if (quantities.isEmpty()) {
            return new Material(new double[0], Map.of(), Optional.empty(), Map.of());
        }
        Map<String, GivenValues> layered = layers.read(all(), context);
        List<GivenValues> given = quantities.stream()
                .map(own -> Optional.ofNullable(layered.get(own.quantity().key()))
                        .or(() -> own.read(grids, context))
                        .or(() -> inMemory.filter(grid -> own.equals(quantities.get(0)))
                                .map(grid -> own.stated(
                                        "the model",
                                        grid.values(),
                                        new Placement.OnGrid("the model", grid.x(), grid.z()),
                                        context.monitor())))
                        .orElseThrow(() -> missing(own)))
                .toList();
        Optional<Patchwork> fields = patchwork(medium, given, context);
        Map<String, double[]> found = new TreeMap<>();
        Map<String, Patchwork> varying = new TreeMap<>();
        for (PropertyKeys property : properties) {
            Medium alone = Medium.of(property.own().quantity());
            Optional.ofNullable(layered.get(property.key()))
                    .or(() -> property.read(given.get(0), grids, context))
                    .ifPresent(values -> {
                        patchwork(alone, List.of(values), context).ifPresent(own -> varying.put(property.key(), own));
                        found.put(
                                property.key(),
                                alone.values(GivenValues.theta(alone, List.of(values), context.nodes()))
                                        .get(0));
                    });
        }
        return new Material(GivenValues.theta(medium, given, context.nodes()), found, fields, varying);
    }

    private Optional<Patchwork> patchwork(Medium of, List<GivenValues> given, TableContext context) {
        given.stream()
                .filter(values -> values.varies() && !table.equals("model"))
                .findFirst()
                .ifPresent(values -> {
                    throw new InputException(values.what()
                            + " has a formula in the named parameters, which only model may have; expected"
                            + " numbers, or observed.at to observe at a point");
                });
        return GivenValues.patchwork(of, given, context);
    }

    private InputException missing(QuantityKeys own) {
        return OneOf.among(
                        Way.by(own.value().name()),
                        Way.by(layers.key().name()),
                        Way.by(own.file().name()))
                .missing(quantities.size() == 1 ? table : own.quantity().name() + " in " + table);
    }

    private List<QuantityKeys> all() {
        return Stream.concat(quantities.stream(), properties.stream().map(PropertyKeys::own))
                .toList();
    }

    private static List<String> files(Stream<QuantityKeys> keys) {
        return keys.map(own -> own.file().name()).toList();
    }
}
