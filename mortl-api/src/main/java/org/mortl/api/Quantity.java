package org.mortl.api;

import java.util.Collections;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;

/** What users give as their model, such as a velocity, and how it maps to the equation's parameter θ. */
public final class Quantity {
    /** The quantity of a problem that has no parameter field, and so no {@code model} table. */
    public static final Quantity NONE = signed("nothing", "");

    private final String name;
    private final String unit;
    private final Map<String, Double> units;
    private final Mapping mapping;
    private final boolean positive;

    private final DoublePredicate usual;
    private final String reason;

    private record Mapping(String thetaUnit, DoubleUnaryOperator toTheta, DoubleUnaryOperator fromTheta) {}

    private Quantity(
            String name,
            String unit,
            Map<String, Double> units,
            Mapping mapping,
            boolean positive,
            DoublePredicate usual,
            String reason) {
        this.name = name;
        this.unit = unit;
        this.units = Collections.unmodifiableMap(new TreeMap<>(units));
        this.mapping = mapping;
        this.positive = positive;
        this.usual = usual;
        this.reason = reason;
    }

    /** A quantity that must be positive, and that is θ itself until {@link #mapped}. */
    public static Quantity positive(String name, String unit) {
        return new Quantity(name, unit, Map.of(unit, 1.0), new Mapping(unit, x -> x, x -> x), true, x -> true, "");
    }

    /** A quantity of either sign, which is θ itself until {@link #mapped}. */
    public static Quantity signed(String name, String unit) {
        return new Quantity(name, unit, Map.of(unit, 1.0), new Mapping(unit, x -> x, x -> x), false, x -> true, "");
    }

    /** This quantity with a monotone map to θ, and that map's inverse. */
    public Quantity mapped(String thetaUnit, DoubleUnaryOperator toTheta, DoubleUnaryOperator fromTheta) {
        return new Quantity(name, unit, units, new Mapping(thetaUnit, toTheta, fromTheta), positive, usual, reason);
    }

    /** This quantity with one more unit for files, worth {@code factor} of the main unit. */
    public Quantity alsoIn(String otherUnit, double factor) {
        Map<String, Double> more = new HashMap<>(units);
        more.put(otherUnit, factor);
        return new Quantity(name, unit, more, mapping, positive, usual, reason);
    }

    /**
     * This quantity with the range, in the main unit, in which real materials lie. A value outside it that would lie
     * inside in another of the units draws a warning.
     */
    public Quantity usuallyBetween(double least, double most) {
        return new Quantity(name, unit, units, mapping, positive, value -> value >= least && value <= most, reason);
    }

    /** This quantity with the reason why it must be positive, in words that follow "since". */
    public Quantity because(String why) {
        return new Quantity(name, unit, units, mapping, positive, usual, ", since " + why);
    }

    /** Which values will do, in words that follow "expected". */
    public String expected() {
        return (positive ? "a number above 0" : "a finite number") + reason;
    }

    /** The name in words, such as {@code velocity}. */
    public String name() {
        return name;
    }

    /** The main unit, such as {@code m/s}. */
    public String unit() {
        return unit;
    }

    /** Every unit a file may use, with its worth in the main unit. */
    public Map<String, Double> units() {
        return units;
    }

    /** The unit of θ. */
    public String thetaUnit() {
        return mapping.thetaUnit();
    }

    /** The case key for a value: name and unit in lower case, such as {@code velocity_m_s}. */
    public String key() {
        return (name + " " + unit)
                .toLowerCase(Locale.ROOT)
                .replace('²', '2')
                .replace('³', '3')
                .replaceAll("[^a-z0-9]+", " ")
                .strip()
                .replace(' ', '_');
    }

    /** θ for a value of this quantity. */
    public double toTheta(double value) {
        return mapping.toTheta().applyAsDouble(value);
    }

    /** This quantity's value for θ. */
    public double fromTheta(double theta) {
        return mapping.fromTheta().applyAsDouble(theta);
    }

    /** Whether only positive values of the quantity are allowed. */
    public boolean isPositive() {
        return positive;
    }

    /** Whether a value in the main unit lies in the usual range, if there is one. */
    public boolean isUsual(double value) {
        return usual.test(value);
    }

    /** Whether θ stands for a finite, allowed value. The admissible θ must form an interval. */
    public boolean admits(double theta) {
        double value = fromTheta(theta);
        return Double.isFinite(theta) && Double.isFinite(value) && (!positive || value > 0);
    }
}
