package org.mortl.api;

import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;

/**
 * A known field of the medium beside the problem's own quantity, such as a density. No direction or inversion changes
 * it. Users give it in the {@code model} table: under its quantity's key as a number or a rule's name, in each layer
 * under that key, or as a grid in the key made of its name and {@code _file}.
 */
public final class MaterialProperty {
    private final Quantity quantity;
    private final Map<String, DoubleUnaryOperator> rules;

    private MaterialProperty(Quantity quantity, Map<String, DoubleUnaryOperator> rules) {
        this.quantity = quantity;
        this.rules = Collections.unmodifiableMap(rules);
    }

    /** A property with no rules. Where two materials meet, a node takes the mean of what the quantity is mapped to. */
    public static MaterialProperty of(Quantity quantity) {
        return new MaterialProperty(quantity, Map.of());
    }

    /** This property with one more rule: a function of the problem's own quantity, with both in their main units. */
    public MaterialProperty withRule(String name, DoubleUnaryOperator rule) {
        Map<String, DoubleUnaryOperator> more = new TreeMap<>(rules);
        more.put(name.toLowerCase(Locale.ROOT), rule);
        return new MaterialProperty(quantity, more);
    }

    /** Its name and units. */
    public Quantity quantity() {
        return quantity;
    }

    /** Its rules, by their names in lower case. */
    public Map<String, DoubleUnaryOperator> rules() {
        return rules;
    }
}
