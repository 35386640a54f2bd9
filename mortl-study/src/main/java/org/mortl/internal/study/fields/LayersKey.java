package org.mortl.internal.study.fields;

import com.google.common.base.Suppliers;
import com.google.common.collect.Maps;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mortl.api.Coefficient;
import org.mortl.api.Formulas;
import org.mortl.api.InputException;
import org.mortl.api.Numbers;
import org.mortl.api.Quantity;
import org.mortl.api.Setting;
import org.mortl.api.Settings;
import org.mortl.internal.study.formulas.Stated;

/** The key of a model table that gives flat layers. All layers give the same quantities. */
final class LayersKey {
    private static final Setting<Double> NUMBER = Setting.number("top_m", "");

    private final List<Quantity> quantities;
    private final List<PropertyKeys> properties;
    private final Setting<List<Map<String, Object>>> layers;

    LayersKey(String table, List<Quantity> quantities, List<PropertyKeys> properties) {
        this.quantities = quantities;
        this.properties = properties;
        String example = quantities.stream()
                .map(quantity -> ", " + quantity.key() + (quantities.size() == 1 ? " = 1500" : " = …"))
                .collect(Collectors.joining());
        String more = properties.stream()
                .map(property -> ", and with " + property.key() + " ("
                        + property.value().expected() + ") in every layer or in none")
                .collect(Collectors.joining());
        layers = Setting.of(table + ".layers", "flat layers, from the top down", "a layer", this::layer)
                .list(1, 100_000)
                .where(
                        LayersKey::agree,
                        "a list such as [{top_m = 0" + example + "}], with top_m increasing and "
                                + (quantities.size() == 1
                                        ? "each " + quantities.get(0).name() + " "
                                                + quantities.get(0).expected()
                                        : "the same keys in every layer, each with a number or a formula")
                                + more);
    }

    Setting<?> key() {
        return layers;
    }

    /** Each layer's top; none if the table has no layers. */
    double[] tops(Settings settings) {
        return tops(settings.find(layers).orElse(List.of()));
    }

    /** Those of the quantities that the layers give, by their keys. */
    Map<String, GivenValues> read(List<QuantityKeys> keys, TableContext context) {
        Settings settings = context.settings();
        Placement placement = new Placement.InLayers(layers.name(), tops(settings));
        List<Map<String, Object>> given = settings.find(layers).orElse(List.of());
        Supplier<Formulas> formulas = Suppliers.memoize(context::formulas);
        Map<String, GivenValues> found = new HashMap<>();
        for (QuantityKeys own : keys) {
            if (given.isEmpty() || !given.get(0).containsKey(own.quantity().key())) {
                continue;
            }
            List<String> rivals = rivals(own, settings);
            if (!rivals.isEmpty()) {
                throw new InputException("the case gives " + rivals.get(0) + ", and "
                        + own.quantity().key() + " in " + layers.name() + "; expected only one of them");
            }
            List<Stated> entries = given.stream()
                    .map(layer -> entry(layer, own.quantity().key(), formulas))
                    .toList();
            found.put(own.quantity().key(), own.stated(StatedValues.of(layers.name(), entries, placement), context));
        }
        return found;
    }

    private Stated entry(Map<String, Object> layer, String key, Supplier<Formulas> formulas) {
        Object raw = Objects.requireNonNull(layer.get(key));
        if (raw instanceof Double number) {
            return Stated.of(Coefficient.constant(number));
        }
        Supplier<Stated> formula = () -> Stated.of(
                formulas.get().formula(key + " of " + layers.name() + " at top_m = " + Numbers.brief(top(layer)), raw));
        String main = quantities.get(0).key();
        return properties.stream()
                .filter(property -> property.key().equals(key) && layer.containsKey(main))
                .findFirst()
                .map(property -> property.rule(raw)
                        .map(rule -> entry(layer, main, formulas).under(rule))
                        .orElseGet(() -> property.orRule(formula)))
                .orElseGet(formula);
    }

    /** Where both the layers and a key of its own give a quantity, the settings with only the one that was set last. */
    Settings settle(QuantityKeys own, Settings settings, List<String> overrides) {
        List<String> rivals = rivals(own, settings);
        List<Map<String, Object>> given =
                rivals.isEmpty() ? List.of() : settings.find(layers).orElse(List.of());
        Optional<String> last = overrides.stream()
                .filter(key -> key.equals(layers.name()) || rivals.contains(key))
                .reduce((earlier, later) -> later);
        String key = own.quantity().key();
        if (last.isEmpty() || given.stream().noneMatch(layer -> layer.containsKey(key))) {
            return settings;
        }
        if (last.get().equals(layers.name())) {
            return settings.without(own.value().name()).without(own.file().name());
        }
        return given.get(0).size() == 2
                ? settings.without(layers.name())
                : settings.with(
                        layers.name(),
                        given.stream()
                                .map(layer -> Maps.filterKeys(layer, name -> !key.equals(name)))
                                .toList());
    }

    private static List<String> rivals(QuantityKeys own, Settings settings) {
        return Stream.of(own.value().name(), own.file().name())
                .filter(settings::has)
                .toList();
    }

    private Optional<Map<String, Object>> layer(Object raw) {
        if (!(raw instanceof Map<?, ?> given)) {
            return Optional.empty();
        }
        Map<String, Object> layer = new LinkedHashMap<>();
        Stream.of(
                        Stream.of(NUMBER.name()),
                        quantities.stream().map(Quantity::key),
                        properties.stream().map(PropertyKeys::key))
                .flatMap(keys -> keys)
                .forEach(key -> Optional.ofNullable(given.get(key))
                        .flatMap(value -> value instanceof String
                                ? Optional.of(value)
                                : NUMBER.parse(value).map(Object.class::cast))
                        .ifPresent(value -> layer.put(key, value)));
        boolean whole = layer.size() == given.size()
                && layer.get(NUMBER.name()) instanceof Double
                && quantities.stream().map(Quantity::key).anyMatch(layer::containsKey);
        return whole ? Optional.of(layer) : Optional.empty();
    }

    /** Whether the layers descend, and all give the same keys. */
    private static boolean agree(List<Map<String, Object>> layers) {
        double[] tops = tops(layers);
        return Arrays.equals(tops, Arrays.stream(tops).sorted().distinct().toArray())
                && layers.stream().map(Map::keySet).distinct().count() == 1;
    }

    private static double[] tops(List<Map<String, Object>> layers) {
        return layers.stream().mapToDouble(LayersKey::top).toArray();
    }

    private static double top(Map<String, Object> layer) {
        return (Double) Objects.requireNonNull(layer.get(NUMBER.name()));
    }
}
