package org.mortl.internal.study.fields;

import java.text.ParseException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.mortl.api.InputException;
import org.mortl.api.MaterialProperty;
import org.mortl.api.Setting;
import org.mortl.internal.study.keys.OneOf;
import org.mortl.internal.study.keys.OneOf.Way;

/**
 * The keys of a material property in a model table.
 *
 * @param own those that any quantity has
 * @param property with its rules
 */
record PropertyKeys(QuantityKeys own, MaterialProperty property) {
    static PropertyKeys of(String table, MaterialProperty property) {
        String prefix = QuantityKeys.prefix(property.quantity());
        return new PropertyKeys(QuantityKeys.of(table, prefix, prefix, property.quantity()), property);
    }

    /** The key of its value, which may also name a rule. */
    Setting<Object> value() {
        Setting<Object> plain = own.value();
        String rules = property.rules().keySet().stream()
                .map(name -> ", or \"" + name + "\"")
                .collect(Collectors.joining());
        return Setting.of(
                plain.name(),
                plain.description(),
                plain.expected() + rules,
                raw -> plain.parse(raw).or(() -> rule(raw).map(unused -> raw)));
    }

    /** The function of the problem's first quantity that a value names. */
    Optional<DoubleUnaryOperator> rule(Object raw) {
        return Optional.ofNullable(property.rules().get(raw.toString().strip().toLowerCase(Locale.ROOT)));
    }

    /** Its key in a layer. */
    String key() {
        return own.quantity().key();
    }

    List<Setting<?>> keys() {
        return List.of(value(), own.file(), own.units());
    }

    OneOf choice() {
        return OneOf.among(
                Way.by(own.value().name()),
                Way.by(own.file().name()).with(List.of(own.units().name())));
    }

    /** What the table's own keys give. A rule is applied to the values of {@code main}, where they are given. */
    Optional<GivenValues> read(GivenValues main, GridTable grids, TableContext context) {
        return context.settings()
                .find(value())
                .flatMap(this::rule)
                .map(rule -> main.mapped(own.value().name(), own.quantity(), rule, context))
                .or(() -> orRule(() -> own.read(grids, context)));
    }

    /** Reads a formula, which may be a rule's name misspelt. */
    <T> T orRule(Supplier<T> reading) {
        try {
            return reading.get();
        } catch (InputException e) {
            if (e.getCause() instanceof ParseException && !property.rules().isEmpty()) {
                throw new InputException(
                        e.getMessage() + "\nA rule would do too: \""
                                + String.join("\", \"", property.rules().keySet()) + "\"",
                        e);
            }
            throw e;
        }
    }
}
