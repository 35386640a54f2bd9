package org.mortl.internal.core;

import static org.mortl.internal.formula.Formula.Trees.tree;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import org.mortl.api.Coefficient;
import org.mortl.api.Equation;
import org.mortl.api.InputException;
import org.mortl.api.Numbers;
import org.mortl.internal.formula.Evaluation;
import org.mortl.internal.formula.Expression;
import org.mortl.internal.formula.Printer;
import org.mortl.internal.linalg.kernels.Vectors;

/**
 * An equation's formulas at one θ. θ holds all that can change: the parameter fields, one after another and node by
 * node, and then the equation's named parameters. So a named parameter is one more direction, and one more entry of a
 * gradient.
 */
public final class Coefficients {
    private final int nodes;
    private final List<String> parameters;
    private final int firstParameter;
    private final IntToDoubleFunction theta;

    private Coefficients(Equation equation, int length, IntToDoubleFunction theta) {
        nodes = equation.space().nodeCount();
        parameters = equation.parameters();
        firstParameter = length - parameters.size();
        this.theta = theta;
    }

    /** The formulas at θ. */
    public static Coefficients at(Equation equation, double[] theta) {
        return new Coefficients(equation, theta.length, slot -> theta[slot]);
    }

    /** The formulas at θ(α), which is computed only where it is read. */
    public static Coefficients at(Equation equation, Family family, double[] alpha) {
        return new Coefficients(equation, family.theta().length, slot -> family.at(alpha, slot));
    }

    /** A coefficient's value at each node. One that is not finite is refused. */
    public IntToDoubleFunction field(Coefficient coefficient) {
        return field(tree(coefficient));
    }

    /** A formula's value at each node. One that is not finite is refused. */
    public IntToDoubleFunction field(Expression formula) {
        // With numbers for the parameters, all that depends on those alone is worked out once.
        Expression bound =
                formula.at(name -> values(new Expression.Parameter(name)).applyAsDouble(0));
        IntToDoubleFunction values = Evaluation.field(bound, this::values);
        if (formula.isUniform()) {
            double value = finite(values.applyAsDouble(0), formula, 0);
            return node -> value;
        }
        return formula instanceof Expression.Field ? values : node -> finite(values.applyAsDouble(node), formula, node);
    }

    /** The value of a formula in the named parameters alone. */
    public double value(Coefficient coefficient) {
        return field(coefficient).applyAsDouble(0);
    }

    /** One variable's value at each node. */
    public IntToDoubleFunction values(Expression.Variable variable) {
        if (variable instanceof Expression.Known known) {
            double[] values = known.values();
            return node -> values[node];
        }
        int first = first(variable);
        int stride = stride(variable);
        return node -> theta.applyAsDouble(first + stride * node);
    }

    /** How fast a variable changes at each node along a direction of θ; empty if it stays as it is. */
    public Optional<IntToDoubleFunction> change(Expression.Variable variable, double[] direction) {
        if (variable instanceof Expression.Known) {
            return Optional.empty();
        }
        int first = first(variable);
        int stride = stride(variable);
        return Vectors.largest(direction, first, first + 1 + stride * (nodes - 1)) == 0
                ? Optional.empty()
                : Optional.of(node -> direction[first + stride * node]);
    }

    /** A coefficient's derivative along a direction of θ, at each node; empty if it stays as it is. */
    public Optional<IntToDoubleFunction> slope(Coefficient coefficient, double[] direction) {
        Expression formula = tree(coefficient);
        return formula.variables().stream()
                .flatMap(variable -> change(variable, direction).stream().map(change -> {
                    IntToDoubleFunction partial = field(formula.derivative(variable));
                    return (IntToDoubleFunction) node -> partial.applyAsDouble(node) * change.applyAsDouble(node);
                }))
                .reduce((a, b) -> node -> a.applyAsDouble(node) + b.applyAsDouble(node));
    }

    /** The chain rule: adds to dJ/dθ, given ∂J/∂(the coefficient's value at each node). */
    public void addGradient(Coefficient coefficient, double[] byNode, double[] gradient) {
        Expression formula = tree(coefficient);
        for (Expression.Variable variable : formula.variables()) {
            if (variable instanceof Expression.Known) {
                continue;
            }
            IntToDoubleFunction partial = field(formula.derivative(variable));
            int first = first(variable);
            int stride = stride(variable);
            for (int node = 0; node < byNode.length; node++) {
                if (byNode[node] != 0) {
                    gradient[first + stride * node] += byNode[node] * partial.applyAsDouble(node);
                }
            }
        }
    }

    /** Refuses a value of a formula, or of a derivative of one, that does not exist at a node. */
    public double finite(double value, Expression formula, int node) {
        if (Double.isFinite(value)) {
            return value;
        }
        String where = formula.variables().stream()
                .filter(variable -> !(variable instanceof Expression.Known))
                .map(variable -> Printer.text(variable) + " = "
                        + Numbers.brief(values(variable).applyAsDouble(node)))
                .collect(Collectors.joining(", "));
        throw new InputException("a coefficient of the equation is not finite and smooth at "
                + (where.isEmpty()
                        ? "some node; check its formula"
                        : where + "; keep the model and the range of α or of the parameters away from there"));
    }

    private int first(Expression.Variable variable) {
        return variable instanceof Expression.Parameter parameter
                ? firstParameter + parameters.indexOf(parameter.name())
                : Objects.checkFromIndexSize(((Expression.Field) variable).index() * nodes, nodes, firstParameter);
    }

    private static int stride(Expression.Variable variable) {
        return variable instanceof Expression.Field ? 1 : 0;
    }
}
