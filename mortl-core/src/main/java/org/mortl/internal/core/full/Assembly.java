package org.mortl.internal.core.full;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.mortl.api.Coefficient;
import org.mortl.api.Derivative;
import org.mortl.api.Equation;
import org.mortl.api.InputException;
import org.mortl.api.Scheme;
import org.mortl.internal.linalg.sparse.Diagonal;
import org.mortl.internal.linalg.sparse.Matrix;
import org.mortl.internal.linalg.stencil.Recurrence;
import org.mortl.internal.text.Numbers;

/**
 * The matrices of an equation's terms at one θ.
 *
 * @param terms the equation's
 * @param matrices one for each term
 */
public record Assembly(List<Equation.Term> terms, List<Matrix> matrices) {
    /** Assembles every term. */
    public static Assembly of(Equation equation, double[] theta) {
        return new Assembly(
                equation.terms(),
                equation.terms().stream()
                        .map(term -> Matrix.of(term.form().assemble(field(term.coefficient(), theta))))
                        .toList());
    }

    /** A coefficient's value at each node. */
    static IntToDoubleFunction field(Coefficient coefficient, double[] theta) {
        if (coefficient.isConstant()) {
            double value = coefficient.at(0);
            return node -> value;
        }
        if (coefficient.isAffine()) {
            double[] line = coefficient.taylor(0, 1);
            return node -> line[0] + line[1] * theta[node];
        }
        return node -> finite(coefficient.at(theta[node]), theta[node]);
    }

    /** Refuses a coefficient, or a derivative of one, that does not exist at θ. */
    public static double finite(double value, double theta) {
        if (!Double.isFinite(value)) {
            throw new InputException("a coefficient of the equation is not finite and smooth at θ = "
                    + Numbers.brief(theta) + "; keep the model and the range of α away from there");
        }
        return value;
    }

    /** The sum of the terms on one derivative: M, D or K. */
    public Matrix sum(Derivative derivative) {
        return Matrix.sum(
                matrices,
                terms.stream()
                        .mapToDouble(term -> term.derivative() == derivative ? 1 : 0)
                        .toArray());
    }

    /** The terms with their weights in a scheme's relation. */
    List<Recurrence.Part> parts(Scheme.Relation relation) {
        return IntStream.range(0, terms.size())
                .mapToObj(k -> new Recurrence.Part(
                        matrices.get(k), relation.of(terms.get(k).derivative())))
                .toList();
    }

    /** Whether θ enters through diagonal matrices alone, so that its derivatives couple fields row by row. */
    boolean dependsOnThetaPointwise() {
        return IntStream.range(0, terms.size())
                .allMatch(k -> terms.get(k).coefficient().isConstant() || matrices.get(k) instanceof Diagonal);
    }
}
