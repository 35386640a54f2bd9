package org.mortl.internal.study.formulas;

import java.util.List;
import java.util.function.IntFunction;
import org.mortl.api.InputException;
import org.mortl.api.Numbers;
import org.mortl.api.Quantity;
import org.mortl.internal.core.ParameterBox;
import org.mortl.internal.formula.Evaluation;
import org.mortl.internal.formula.Expression;

/** A material value that follows named parameters, and is admissible throughout their box. */
public final class Varying {
    /** A least value below this share of the greatest is a zero that the search has all but found. */
    private static final double TOUCHING_ZERO = 1e-24;

    private static final double AGREEMENT = 1e-10;

    private final Stated stated;
    private final Quantity quantity;
    private final int[] nodes;
    private final IntFunction<String> where;
    private final List<Extreme> ends;
    private final Expression variable;

    /**
     * Checks the value, and finds the formula of its variable.
     *
     * @param nodes those at which it holds
     * @param where its key and its place, for a refusal at a node
     */
    public Varying(Stated stated, Quantity quantity, int[] nodes, IntFunction<String> where, ParameterBox box) {
        this.stated = stated;
        this.quantity = quantity;
        this.nodes = nodes;
        this.where = where;
        ends = admissibleEnds(box, ", over the whole range of the parameters");
        variable = ClosedForm.of(
                        this::toVariable, ends.get(0).value(), ends.get(1).value())
                .orElseThrow(() -> new InputException(where.apply(ends.get(0).node()) + ": "
                        + (stated.rule().isPresent() ? "the rule for the " + quantity.name() : "θ")
                        + " is not smooth while the formula runs from "
                        + Numbers.brief(ends.get(0).value()) + " to "
                        + Numbers.brief(ends.get(1).value())
                        + "; expected narrower ranges of the parameters"
                        + (stated.rule().isPresent() ? ", or a formula in place of the rule" : "")))
                .apply(stated.formula());
    }

    /** What the quantity is mapped to, as a formula. */
    Expression variable() {
        return variable;
    }

    /** The same where the stated formula is least (0) or greatest (1). */
    Expression atEnd(int end) {
        return ends.get(end).bind(variable);
    }

    /** Refuses a point, given as a box, at which the value will not do. It may lie outside the ranges. */
    void require(ParameterBox point) {
        for (Extreme end : admissibleEnds(point, "")) {
            double exact = toVariable(end.value());
            double size = Math.max(
                    Math.abs(exact),
                    Math.max(
                            Math.abs(toVariable(ends.get(0).value())),
                            Math.abs(toVariable(ends.get(1).value()))));
            if (!(Math.abs(Evaluation.known(end.bind(variable)).applyAsDouble(end.node()) - exact)
                    <= AGREEMENT * size)) {
                throw new InputException(
                        where.apply(end.node()) + ": " + end.words() + " lies too far outside the ranges, on which the "
                                + quantity.name() + " was made a formula; expected ranges that hold it");
            }
        }
    }

    private List<Extreme> admissibleEnds(ParameterBox box, String scope) {
        List<Extreme> found =
                List.of(Extreme.least(stated.formula(), nodes, box), Extreme.greatest(stated.formula(), nodes, box));
        double floor = TOUCHING_ZERO * found.get(1).value();
        for (Extreme end : found) {
            double value = Math.abs(end.value()) < floor && Double.isFinite(floor) ? 0 : stated.value(end.value());
            if (!((value > 0 || !quantity.isPositive()) && quantity.admits(quantity.toTheta(value)))) {
                throw new InputException(where.apply(end.node()) + ": with " + end.words() + " the " + quantity.name()
                        + " is " + Numbers.brief(value) + "; expected " + quantity.expected() + scope);
            }
        }
        return found;
    }

    private double toVariable(double ofFormula) {
        return quantity.toTheta(stated.value(ofFormula));
    }
}
