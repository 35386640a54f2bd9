package org.mortl.internal.formula;

import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.hipparchus.analysis.differentiation.DSFactory;
import org.hipparchus.analysis.differentiation.DerivativeStructure;
import org.mortl.internal.formula.Expression.Call;
import org.mortl.internal.formula.Expression.Constant;
import org.mortl.internal.formula.Expression.Power;
import org.mortl.internal.formula.Expression.Sum;
import org.mortl.internal.formula.Expression.Variable;

/** Runs a formula on numbers, on fields, or on truncated Taylor series. */
public final class Evaluation {
    private Evaluation() {}

    /** The value, given each variable's. */
    public static double value(Expression formula, ToDoubleFunction<Variable> values) {
        return field(formula, variable -> node -> values.applyAsDouble(variable))
                .applyAsDouble(0);
    }

    /** The value at each node, given each variable's. The tree is walked once, here. */
    public static IntToDoubleFunction field(Expression formula, Function<Variable, IntToDoubleFunction> values) {
        if (formula instanceof Constant constant) {
            double value = constant.value();
            return node -> value;
        }
        if (formula instanceof Variable variable) {
            return values.apply(variable);
        }
        IntToDoubleFunction[] operands = formula.operands().stream()
                .map(operand -> field(operand, values))
                .toArray(IntToDoubleFunction[]::new);
        IntToDoubleFunction first = operands[0];
        if (formula instanceof Power power) {
            return node -> Power.of(first.applyAsDouble(node), power.exponent());
        }
        if (formula instanceof Call call) {
            return node -> call.function().of(first.applyAsDouble(node));
        }
        boolean adds = formula instanceof Sum;
        return node -> {
            double result = first.applyAsDouble(node);
            for (int k = 1; k < operands.length; k++) {
                double next = operands[k].applyAsDouble(node);
                result = adds ? result + next : result * next;
            }
            return result;
        };
    }

    /** The value at each node of a formula in known fields alone. */
    public static IntToDoubleFunction known(Expression formula) {
        return field(formula, variable -> {
            double[] values = ((Expression.Known) variable).values();
            return node -> values[node];
        });
    }

    /** The series, given that of each parameter and the value of each known field. */
    public static DerivativeStructure series(
            Expression formula, DSFactory factory, Function<Variable, DerivativeStructure> values) {
        if (formula.degree() == 0) {
            // On plain numbers: the series of √x at x = 0 is not finite, even where x is held fixed.
            return factory.constant(
                    value(formula, variable -> values.apply(variable).getValue()));
        }
        if (formula instanceof Variable variable) {
            return values.apply(variable);
        }
        DerivativeStructure result = series(formula.operands().get(0), factory, values);
        if (formula instanceof Power power) {
            double exponent = power.exponent();
            return exponent == (int) exponent ? result.pow((int) exponent) : result.pow(exponent);
        }
        if (formula instanceof Call call) {
            return call.function().of(result);
        }
        for (Expression operand :
                formula.operands().subList(1, formula.operands().size())) {
            DerivativeStructure next = series(operand, factory, values);
            result = formula instanceof Sum ? result.add(next) : result.multiply(next);
        }
        return result;
    }
}
