package org.mortl.api;

import static org.mortl.internal.formula.Formula.Trees.tree;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mortl.internal.formula.Evaluation;
import org.mortl.internal.formula.Expression;

/**
 * What users give in a case's {@code model} table, and how that makes the parameter fields θ. Several quantities are
 * mapped together, by formulas in which {@link Coefficient#field}(k) is the k-th of the other kind:
 *
 * <pre>{@code
 * Medium.of(List.of(speed, density),
 *         List.of(new Field("modulus", "Pa", field(1).times(field(0).pow(2))), new Field("density", "kg/m³",
 * field(1))),
 *         List.of(field(0).dividedBy(field(1)).sqrt(), field(1)));
 * }</pre>
 *
 * <p>A quantity enters those formulas as its <i>variable</i>, {@link Quantity#toTheta}, which is its value unless it is
 * {@link Quantity#mapped}. Arrays hold one quantity or field after another, each at the same places.
 */
public final class Medium {
    private final List<Quantity> quantities;
    private final List<Field> fields;
    private final List<Coefficient> inverse;
    private final List<Rule> rules;
    private final List<Quantity> held;
    private final boolean jumps;

    /**
     * One parameter field.
     *
     * @param name such as {@code shear modulus}
     * @param unit such as {@code Pa}
     * @param formula in the quantities' variables
     */
    public record Field(String name, String unit, Coefficient formula) {}

    private record Rule(Coefficient margin, String expected) {}

    private Medium(
            List<Quantity> quantities,
            List<Field> fields,
            List<Coefficient> inverse,
            List<Rule> rules,
            List<Quantity> held,
            boolean jumps) {
        if (fields.size() != quantities.size() || inverse.size() != quantities.size()) {
            throw new IllegalArgumentException(quantities.size() + " quantities, " + fields.size() + " fields and "
                    + inverse.size() + " formulas back");
        }
        this.quantities = List.copyOf(quantities);
        this.fields = List.copyOf(fields);
        this.inverse = List.copyOf(inverse);
        this.rules = rules;
        this.held = held;
        this.jumps = jumps;
    }

    /** The medium of one quantity, whose variable is θ itself; {@link Quantity#NONE} gives one with no field. */
    public static Medium of(Quantity quantity) {
        return quantity.equals(Quantity.NONE)
                ? of(List.of(), List.of(), List.of())
                : of(
                        List.of(quantity),
                        List.of(new Field("θ", quantity.thetaUnit(), Coefficient.THETA)),
                        List.of(Coefficient.THETA));
    }

    /**
     * The medium of several quantities and as many fields.
     *
     * @param inverse each quantity's variable, as a formula in the fields
     */
    public static Medium of(List<Quantity> quantities, List<Field> fields, List<Coefficient> inverse) {
        return new Medium(quantities, fields, inverse, List.of(), List.of(), false);
    }

    /**
     * This medium with a condition on several quantities at once. The admissible θ must stay a convex set.
     *
     * @param margin a formula in the variables, which must be positive
     * @param expected the condition in words that follow "expected"
     */
    public Medium requiring(Coefficient margin, String expected) {
        List<Rule> more = Stream.concat(rules.stream(), Stream.of(new Rule(margin, expected)))
                .toList();
        return new Medium(quantities, fields, inverse, more, held, jumps);
    }

    /** This medium with a quantity that an inversion leaves as it is, unless the case asks for it. */
    public Medium holding(Quantity quantity) {
        return new Medium(
                quantities,
                fields,
                inverse,
                rules,
                Stream.concat(held.stream(), Stream.of(quantity)).toList(),
                jumps);
    }

    /**
     * This medium with layers that jump where they begin on the edges of elements. Otherwise θ takes the mean there.
     */
    public Medium jumping() {
        return new Medium(quantities, fields, inverse, rules, held, true);
    }

    /** What users give. */
    public List<Quantity> quantities() {
        return quantities;
    }

    /** What the equation's formulas read. */
    public List<Field> fields() {
        return fields;
    }

    /** The margins that it is {@link #requiring} to be positive. */
    public List<Coefficient> margins() {
        return rules.stream().map(Rule::margin).toList();
    }

    /** The number of quantities, and of fields. */
    public int size() {
        return quantities.size();
    }

    /** Whether it is {@link #holding} a quantity. */
    public boolean holds(Quantity quantity) {
        return held.contains(quantity);
    }

    /** Whether it is {@link #jumping}. */
    public boolean jumps() {
        return jumps;
    }

    /** θ for the quantities' variables. */
    public double[] theta(double[] variables) {
        return evaluate(fields.stream().map(Field::formula).toList(), variables);
    }

    /** The quantities' variables for θ. */
    public double[] variables(double[] theta) {
        return evaluate(inverse, theta);
    }

    /** Each quantity's values for θ, in its main unit. */
    public List<double[]> values(double[] theta) {
        double[] variables = variables(theta);
        int places = places(variables);
        return IntStream.range(0, size())
                .mapToObj(k -> Arrays.stream(variables, k * places, (k + 1) * places)
                        .map(quantities.get(k)::fromTheta)
                        .toArray())
                .toList();
    }

    /** The chain rule: a function's derivative in the variables, given that in θ. */
    public double[] pullBack(double[] variables, double[] slope) {
        int places = places(variables);
        double[] pulled = new double[variables.length];
        for (int field = 0; field < size(); field++) {
            for (int k = 0; k < size(); k++) {
                IntToDoubleFunction rate =
                        on(tree(fields.get(field).formula()).derivative(new Expression.Field(k)), variables);
                for (int place = 0; place < places; place++) {
                    pulled[k * places + place] += rate.applyAsDouble(place) * slope[field * places + place];
                }
            }
        }
        return pulled;
    }

    /** The places at which the variables stand for no material. */
    public int[] faults(double[] variables) {
        int places = places(variables);
        IntPredicate admitted = place -> true;
        for (int k = 0; k < size(); k++) {
            Quantity quantity = quantities.get(k);
            int first = k * places;
            admitted = admitted.and(place -> quantity.admits(variables[first + place]));
        }
        for (Rule rule : rules) {
            IntToDoubleFunction margin = on(tree(rule.margin()), variables);
            admitted = admitted.and(place -> margin.applyAsDouble(place) > 0);
        }
        return IntStream.range(0, places).filter(admitted.negate()).toArray();
    }

    /** What would do at one of the {@link #faults}, in words that follow "expected". */
    public String expected(double[] variables, int place) {
        for (int k = 0; k < size(); k++) {
            Quantity quantity = quantities.get(k);
            if (!quantity.admits(variables[k * places(variables) + place])) {
                return (quantity.isPositive() ? "a positive " : "a finite ") + quantity.name();
            }
        }
        return rules.stream()
                .filter(rule -> !(on(tree(rule.margin()), variables).applyAsDouble(place) > 0))
                .map(Rule::expected)
                .collect(Collectors.joining(", and "));
    }

    private double[] evaluate(List<Coefficient> formulas, double[] arguments) {
        int places = places(arguments);
        double[] results = new double[arguments.length];
        for (int k = 0; k < size(); k++) {
            IntToDoubleFunction formula = on(tree(formulas.get(k)), arguments);
            for (int place = 0; place < places; place++) {
                results[k * places + place] = formula.applyAsDouble(place);
            }
        }
        return results;
    }

    private IntToDoubleFunction on(Expression formula, double[] arguments) {
        return Evaluation.field(formula, variable -> {
            int first = ((Expression.Field) variable).index() * places(arguments);
            return place -> arguments[first + place];
        });
    }

    private int places(double[] stacked) {
        return stacked.length / Math.max(1, size());
    }
}
