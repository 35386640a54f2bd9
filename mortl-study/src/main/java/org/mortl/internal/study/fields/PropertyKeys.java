package org.mortl.internal.study.fields;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import org.mortl.api.MaterialProperty;
import org.mortl.api.Quantity;
import org.mortl.api.Setting;
import org.mortl.internal.study.keys.OneOf;
import org.mortl.internal.study.keys.OneOf.Way;

/**
 * The keys of a material property in a model table.
 *
 * @param own those that any quantity has
 * @param value a number or the name of a rule
 */
record PropertyKeys(QuantityKeys own, Setting<Value> value) {
    /**
     * A number or a rule.
     *
     * @param rule the property as a function of the problem's quantity
     * @param constant whether it is a number
     */
    record Value(DoubleUnaryOperator rule, boolean constant) {}

    static PropertyKeys of(String table, MaterialProperty property) {
        Quantity quantity = property.quantity();
        QuantityKeys own =
                QuantityKeys.of(table, Quantity.signed(quantity.name(), "").key() + "_", quantity);
        Setting<Double> number = own.value();
        String rules = property.rules().keySet().stream()
                .map(name -> ", or \"" + name + "\"")
                .collect(Collectors.joining());
        return new PropertyKeys(
                own,
                Setting.of(
                        number.name(),
                        number.description(),
                        number.expected() + rules,
                        raw -> number.parse(raw)
                                .map(given -> new Value(unused -> given, true))
                                .or(() -> Optional.ofNullable(property.rules()
                                                .get(raw.toString().strip().toLowerCase(Locale.ROOT)))
                                        .map(rule -> new Value(rule, false)))));
    }

    /** Its key in a layer. */
    String key() {
        return own.quantity().key();
    }

    List<Setting<?>> keys() {
        return List.of(value, own.file(), own.units());
    }

    OneOf choice() {
        return OneOf.among(
                Way.by(value.name()),
                Way.by(own.file().name()).with(List.of(own.units().name())));
    }

    /** What the table's own keys give. A rule is applied to the values of {@code main}, where they are given. */
    Optional<GivenValues> read(GivenValues main, GridTable grids, TableContext context) {
        if (context.settings().has(own.file().name())) {
            return Optional.of(own.read(grids, context));
        }
        return context.settings()
                .find(value)
                .map(given -> given.constant()
                        ? own.stated(
                                value.name(),
                                new double[] {given.rule().applyAsDouble(0)},
                                new Placement.Everywhere(),
                                context.monitor())
                        : main.mapped(value.name(), own.quantity(), given.rule()));
    }
}
