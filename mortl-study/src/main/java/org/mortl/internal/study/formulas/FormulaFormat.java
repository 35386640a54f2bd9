package org.mortl.internal.study.formulas;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.mortl.api.Coefficient;
import org.mortl.internal.core.model.Archive;
import org.mortl.internal.formula.Elementary;
import org.mortl.internal.formula.Expression;
import org.mortl.internal.formula.Formula;
import org.mortl.internal.formula.Printer;

/**
 * Saves formulas in named parameters and known fields as arrays: each part's kind, its number, and then its operands.
 */
public final class FormulaFormat {
    private static final List<Class<?>> KINDS = List.of(
            Expression.Constant.class,
            Expression.Parameter.class,
            Expression.Known.class,
            Expression.Power.class,
            Expression.Call.class,
            Expression.Sum.class,
            Expression.Product.class);

    private static final List<Elementary> FUNCTIONS =
            List.of(Elementary.SQRT, Elementary.EXP, Elementary.LOG, Elementary.SIN, Elementary.COS, Elementary.TANH);

    private FormulaFormat() {}

    /** Writes a list of formulas. */
    public static void save(List<Expression> formulas, Archive archive) {
        List<Expression.Variable> variables = formulas.stream()
                .flatMap(formula -> formula.variables().stream())
                .distinct()
                .toList();
        archive.putList("variables", variables, (variable, part) -> {
            if (variable instanceof Expression.Known known) {
                part.put("values", known.values());
            } else {
                part.putText("name", Printer.text(variable));
            }
        });
        archive.putVectors(
                "trees",
                formulas.stream()
                        .map(formula -> code(formula, variables).toArray())
                        .toList());
    }

    /** What {@link #save} wrote; none if it wrote nothing there. */
    public static List<Coefficient> restore(Archive archive) {
        if (!archive.has("trees")) {
            return List.of();
        }
        List<Expression> variables = archive.list(
                "variables",
                part -> part.has("values")
                        ? new Expression.Known(part.array("values"))
                        : new Expression.Parameter(part.text("name")));
        return archive.vectors("trees").stream()
                .map(code -> Formula.Trees.withTree(Coefficient.THETA, read(DoubleBuffer.wrap(code), variables)))
                .toList();
    }

    private static DoubleStream code(Expression formula, List<Expression.Variable> variables) {
        double number = formula instanceof Expression.Variable variable
                ? variables.indexOf(variable)
                : formula.operands().size();
        if (formula instanceof Expression.Constant constant) {
            number = constant.value();
        } else if (formula instanceof Expression.Power power) {
            number = power.exponent();
        } else if (formula instanceof Expression.Call call) {
            number = FUNCTIONS.indexOf(call.function());
        }
        return DoubleStream.concat(
                DoubleStream.of(KINDS.indexOf(formula.getClass()), number),
                formula.operands().stream().flatMapToDouble(operand -> code(operand, variables)));
    }

    private static Expression read(DoubleBuffer code, List<Expression> variables) {
        Class<?> kind = KINDS.get((int) code.get());
        double number = code.get();
        if (kind == Expression.Constant.class) {
            return new Expression.Constant(number);
        }
        if (kind == Expression.Power.class) {
            return read(code, variables).pow(number);
        }
        if (kind == Expression.Call.class) {
            return read(code, variables).apply(FUNCTIONS.get((int) number));
        }
        if (Expression.Variable.class.isAssignableFrom(kind)) {
            return variables.get((int) number);
        }
        List<Expression> operands = new ArrayList<>();
        while (operands.size() < number) {
            operands.add(read(code, variables));
        }
        return kind == Expression.Sum.class ? Expression.sum(operands) : Expression.product(operands);
    }
}
