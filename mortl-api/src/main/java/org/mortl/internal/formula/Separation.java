package org.mortl.internal.formula;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.mortl.internal.formula.Expression.Call;
import org.mortl.internal.formula.Expression.Parameter;
import org.mortl.internal.formula.Expression.Power;
import org.mortl.internal.formula.Expression.Product;
import org.mortl.internal.formula.Expression.Sum;

/** Writes a formula as Σ factorᵩ(named parameters) × shapeᵩ(position), where multiplying out is enough for that. */
public final class Separation {
    private static final int MOST_TERMS = 256;
    private static final int HIGHEST_POWER = 8;

    private Separation() {}

    /** Each distinct factor with its shape; empty for a formula such as sin(k x), which has no such form. */
    public static Optional<Map<Expression, Expression>> of(Expression formula) {
        if (formula.variables().stream().noneMatch(Parameter.class::isInstance)) {
            return Optional.of(Map.of(Expression.one(), formula));
        }
        if (formula.isUniform()) {
            return Optional.of(Map.of(formula, Expression.one()));
        }
        if (formula instanceof Power power) {
            return ofPower(power);
        }
        if (formula instanceof Call call) {
            return call.function() == Elementary.EXP && call.argument() instanceof Sum sum
                    ? of(new Product(sum.terms().stream()
                            .map(term -> term.apply(Elementary.EXP))
                            .toList()))
                    : Optional.empty();
        }
        Optional<Map<Expression, Expression>> result = of(formula.operands().get(0));
        for (Expression operand :
                formula.operands().subList(1, formula.operands().size())) {
            result = result.flatMap(left ->
                            of(operand).map(right -> formula instanceof Sum ? plus(left, right) : times(left, right)))
                    .filter(terms -> terms.size() <= MOST_TERMS);
        }
        return result;
    }

    private static Optional<Map<Expression, Expression>> ofPower(Power power) {
        double exponent = power.exponent();
        Optional<Map<Expression, Expression>> base = of(power.base());
        if (exponent != Math.rint(exponent) || base.isEmpty()) {
            return Optional.empty();
        }
        if (base.get().size() == 1) {
            Map.Entry<Expression, Expression> only =
                    base.get().entrySet().iterator().next();
            return Optional.of(
                    Map.of(only.getKey().pow(exponent), only.getValue().pow(exponent)));
        }
        List<Expression> copies = new ArrayList<>();
        while (copies.size() < Math.min(exponent, HIGHEST_POWER)) {
            copies.add(power.base());
        }
        return copies.size() == exponent ? of(new Product(copies)) : Optional.empty();
    }

    private static Map<Expression, Expression> plus(
            Map<Expression, Expression> left, Map<Expression, Expression> right) {
        Map<Expression, Expression> sum = new LinkedHashMap<>(left);
        right.forEach((factor, shape) -> sum.merge(factor, shape, Expression::plus));
        return sum;
    }

    private static Map<Expression, Expression> times(
            Map<Expression, Expression> left, Map<Expression, Expression> right) {
        Map<Expression, Expression> product = new LinkedHashMap<>();
        left.forEach((factor, shape) -> right.forEach((otherFactor, otherShape) ->
                product.merge(factor.times(otherFactor), shape.times(otherShape), Expression::plus)));
        return product;
    }
}
