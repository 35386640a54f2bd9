package org.mortl.internal.study.formulas;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.mortl.api.Coefficient;
import org.mortl.internal.core.ParameterBox;
import org.mortl.internal.formula.Evaluation;
import org.mortl.internal.formula.Expression;
import org.mortl.internal.formula.Formula;

/**
 * One material value as a case states it.
 *
 * @param formula in the named parameters and the position; it may be a number
 * @param rule makes the value of that formula's, if the case names one, as Gardner's makes a density of a velocity
 */
public record Stated(Expression formula, Optional<DoubleUnaryOperator> rule) {
    /** The value of a formula itself. */
    public static Stated of(Coefficient formula) {
        return new Stated(Formula.Trees.tree(formula), Optional.empty());
    }

    /** What a rule makes of this. */
    public Stated under(DoubleUnaryOperator other) {
        return new Stated(formula, Optional.of(other));
    }

    /** Whether it follows a parameter. */
    public boolean varies() {
        return formula.degree() > 0;
    }

    /** The value at each node, with the parameters at their own values. */
    public IntToDoubleFunction atNodes(ParameterBox box) {
        IntToDoubleFunction values = Evaluation.known(formula.at(
                name -> box.parameters().get(box.names().indexOf(name)).value()));
        return node -> value(values.applyAsDouble(node));
    }

    double value(double ofFormula) {
        return rule.map(own -> own.applyAsDouble(ofFormula)).orElse(ofFormula);
    }
}
