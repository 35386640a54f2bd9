package org.mortl.internal.formula;

import java.util.stream.Collectors;
import org.mortl.internal.formula.Expression.Call;
import org.mortl.internal.formula.Expression.Constant;
import org.mortl.internal.formula.Expression.Field;
import org.mortl.internal.formula.Expression.Parameter;
import org.mortl.internal.formula.Expression.Power;
import org.mortl.internal.formula.Expression.Product;
import org.mortl.internal.formula.Expression.Sum;

/** Writes a formula as text. One in the named parameters alone is read back by {@link Parser} to the last bit. */
public final class Printer {
    private Printer() {}

    /** The text. */
    public static String text(Expression formula) {
        if (formula instanceof Constant constant) {
            return Double.toString(constant.value());
        }
        if (formula instanceof Parameter parameter) {
            return parameter.name();
        }
        if (formula instanceof Field field) {
            return field.index() == 0 ? "θ" : "θ" + field.index();
        }
        if (formula instanceof Power power) {
            return operand(power.base(), false) + "^(" + power.exponent() + ")";
        }
        if (formula instanceof Call call) {
            return call.function().word() + "(" + text(call.argument()) + ")";
        }
        if (formula instanceof Sum || formula instanceof Product) {
            return formula.operands().stream()
                    .map(part -> formula instanceof Sum && part instanceof Product ? text(part) : operand(part, true))
                    .collect(Collectors.joining(formula instanceof Sum ? " + " : " * "));
        }
        return "[a known field]";
    }

    private static String operand(Expression part, boolean takesPowers) {
        String text = text(part);
        boolean loose = part instanceof Sum
                || part instanceof Product
                || (part instanceof Power && !takesPowers)
                || text.startsWith("-");
        return loose ? "(" + text + ")" : text;
    }
}
