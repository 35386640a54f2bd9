package org.mortl.internal.formula;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A formula as an immutable tree. Its factories work out whatever holds no variable. */
public sealed interface Expression {
    /** The number 0. */
    static Expression zero() {
        return new Constant(0);
    }

    /** The number 1. */
    static Expression one() {
        return new Constant(1);
    }

    /** The degree of whatever is not affine. */
    int NONLINEAR = 2;

    /** A number. */
    record Constant(double value) implements Expression {}

    /** What a formula is a function of. */
    sealed interface Variable extends Expression {}

    /** One of the parameter fields θ, counted from 0. */
    record Field(int index) implements Variable {}

    /** A named parameter, the same at every node. */
    record Parameter(String name) implements Variable {}

    /** A field on the nodes that no parameter changes, such as a coordinate. It equals only that of the same array. */
    record Known(double[] values) implements Variable {}

    /** Terms, added from left to right. */
    record Sum(List<Expression> terms) implements Expression {}

    /** Factors, multiplied from left to right. */
    record Product(List<Expression> factors) implements Expression {}

    /** A power with a fixed exponent. */
    record Power(Expression base, double exponent) implements Expression {
        static double of(double base, double exponent) {
            return exponent == -1 ? 1 / base : Math.pow(base, exponent);
        }
    }

    /** A function of one argument. */
    record Call(Elementary function, Expression argument) implements Expression {}

    /** The sum. */
    static Expression sum(List<Expression> terms) {
        List<Expression> kept = terms.stream().filter(term -> !term.is(0)).toList();
        if (kept.stream().allMatch(Constant.class::isInstance)) {
            return new Constant(
                    kept.stream().mapToDouble(term -> ((Constant) term).value()).reduce(0, Double::sum));
        }
        return kept.size() == 1 ? kept.get(0) : new Sum(kept);
    }

    /** The product. */
    static Expression product(List<Expression> factors) {
        List<Expression> kept = factors.stream().filter(factor -> !factor.is(1)).toList();
        if (kept.stream().allMatch(Constant.class::isInstance)) {
            return new Constant(kept.stream()
                    .mapToDouble(factor -> ((Constant) factor).value())
                    .reduce(1, (a, b) -> a * b));
        }
        if (kept.stream().anyMatch(factor -> factor.is(0))) {
            return zero();
        }
        return kept.size() == 1 ? kept.get(0) : new Product(kept);
    }

    /** The sum. */
    default Expression plus(Expression other) {
        return sum(Stream.concat(this instanceof Sum sum ? sum.terms().stream() : Stream.of(this), Stream.of(other))
                .toList());
    }

    /** The product. */
    default Expression times(Expression other) {
        return product(List.of(this, other));
    }

    /** The power. */
    default Expression pow(double exponent) {
        if (this instanceof Constant base) {
            return new Constant(Power.of(base.value(), exponent));
        }
        return exponent == 0 ? one() : exponent == 1 ? this : new Power(this, exponent);
    }

    /** A function of this. */
    default Expression apply(Elementary function) {
        return this instanceof Constant argument
                ? new Constant(function.of(argument.value()))
                : new Call(function, this);
    }

    /** Whether this is just that number. */
    default boolean is(double number) {
        return this instanceof Constant constant && constant.value() == number;
    }

    /** The formulas that this one is made of. */
    default List<Expression> operands() {
        if (this instanceof Sum sum) {
            return sum.terms();
        }
        if (this instanceof Product product) {
            return product.factors();
        }
        if (this instanceof Power power) {
            return List.of(power.base());
        }
        return this instanceof Call call ? List.of(call.argument()) : List.of();
    }

    /** Its variables, in order of appearance. */
    default Set<Variable> variables() {
        Set<Variable> found = new LinkedHashSet<>();
        if (this instanceof Variable variable) {
            found.add(variable);
        }
        operands().forEach(operand -> found.addAll(operand.variables()));
        return found;
    }

    /** The names of its parameters, in order of appearance. */
    default List<String> parameters() {
        return variables().stream()
                .flatMap(variable ->
                        variable instanceof Parameter parameter ? Stream.of(parameter.name()) : Stream.empty())
                .toList();
    }

    /** The same formula with numbers for its named parameters. */
    default Expression at(ToDoubleFunction<String> values) {
        return substitute(variable -> variable instanceof Parameter parameter
                ? new Constant(values.applyAsDouble(parameter.name()))
                : variable);
    }

    /**
     * The same formula on some nodes. It need not exist at the others, so there it repeats the value of one of these.
     */
    default Expression confinedTo(BitSet nodes) {
        Map<Expression, Expression> copies = new HashMap<>();
        int inside = nodes.nextSetBit(0);
        return substitute(variable -> variable instanceof Known known
                ? copies.computeIfAbsent(
                        known,
                        unused -> new Known(IntStream.range(0, known.values().length)
                                .mapToDouble(node -> known.values()[nodes.get(node) ? node : inside])
                                .toArray()))
                : variable);
    }

    /** Whether it has one value on all nodes. */
    default boolean isUniform() {
        return variables().stream().allMatch(Parameter.class::isInstance);
    }

    /** Its degree in the parameters and their fields: 0, 1 or {@link #NONLINEAR}. */
    default int degree() {
        if (this instanceof Variable) {
            return this instanceof Known ? 0 : 1;
        }
        int degree = 0;
        for (Expression operand : operands()) {
            int own = operand.degree();
            degree = this instanceof Sum
                    ? Math.max(degree, own)
                    : degree + (this instanceof Product ? own : NONLINEAR * own);
        }
        return Math.min(degree, NONLINEAR);
    }

    /** The same formula of other things. */
    default Expression substitute(Function<Variable, Expression> replacement) {
        if (this instanceof Variable variable) {
            return replacement.apply(variable);
        }
        List<Expression> operands = new ArrayList<>();
        operands().forEach(operand -> operands.add(operand.substitute(replacement)));
        if (this instanceof Power power) {
            return operands.get(0).pow(power.exponent());
        }
        if (this instanceof Call call) {
            return operands.get(0).apply(call.function());
        }
        return this instanceof Sum ? sum(operands) : this instanceof Product ? product(operands) : this;
    }

    /** The partial derivative. */
    default Expression derivative(Variable variable) {
        List<Expression> terms = new ArrayList<>();
        for (int k = 0; k < operands().size(); k++) {
            Expression inner = operands().get(k).derivative(variable);
            if (!inner.is(0)) {
                terms.add(slopeIn(k).times(inner));
            }
        }
        return equals(variable) ? one() : sum(terms);
    }

    private Expression slopeIn(int operand) {
        if (this instanceof Product product) {
            List<Expression> others = new ArrayList<>(product.factors());
            others.remove(operand);
            return product(others);
        }
        if (this instanceof Power power) {
            return new Constant(power.exponent()).times(power.base().pow(power.exponent() - 1));
        }
        return this instanceof Call call ? call.function().slope(call.argument()) : one();
    }
}
