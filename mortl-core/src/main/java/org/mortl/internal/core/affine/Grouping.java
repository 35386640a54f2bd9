package org.mortl.internal.core.affine;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.mortl.internal.formula.Expression;
import org.mortl.internal.formula.Separation;

/**
 * Separates a formula that multiplying out cannot, where its known fields take few values together, as √θ does in
 * layers: each combination of their values gives one factor.
 */
final class Grouping {
    /**
     * So many factors are always accepted, and so many for each known field. With more, the fields vary smoothly, and
     * interpolation takes fewer.
     */
    private static final int FEW = 16;

    private static final int FOR_EACH_FIELD = 4;

    private Grouping() {}

    /** Each factor with its shape, exact on the given nodes; empty if they would be many. */
    static Optional<Map<Expression, Expression>> of(Expression formula, int[] nodes) {
        return Separation.of(grouped(formula, nodes));
    }

    /**
     * A sum or a product may also hold fields that vary smoothly, such as a density, beside operands that can be
     * grouped.
     */
    private static Expression grouped(Expression formula, int[] nodes) {
        if (Separation.of(formula).isPresent()) {
            return formula;
        }
        return byValues(formula, nodes).orElseGet(() -> {
            if (!(formula instanceof Expression.Sum || formula instanceof Expression.Product)) {
                return formula;
            }
            List<Expression> operands = formula.operands().stream()
                    .map(operand -> grouped(operand, nodes))
                    .toList();
            return formula instanceof Expression.Sum ? Expression.sum(operands) : Expression.product(operands);
        });
    }

    private static Optional<Expression> byValues(Expression formula, int[] nodes) {
        List<double[]> fields = formula.variables().stream()
                .flatMap(variable ->
                        variable instanceof Expression.Known known ? Stream.of(known.values()) : Stream.empty())
                .toList();
        Map<Expression, double[]> shapes = new LinkedHashMap<>();
        Expression factor = Expression.zero();
        int last = -1;
        for (int node : nodes) {
            int before = last;
            if (before < 0 || fields.stream().anyMatch(field -> field[node] != field[before])) {
                factor = formula.substitute(variable -> variable instanceof Expression.Known known
                        ? new Expression.Constant(known.values()[node])
                        : variable);
            }
            last = node;
            double[] shape = shapes.computeIfAbsent(
                    factor instanceof Expression.Constant ? Expression.one() : factor,
                    unused -> new double[fields.get(0).length]);
            shape[node] = factor instanceof Expression.Constant constant ? constant.value() : 1;
            if (shapes.size() > Math.max(FEW, FOR_EACH_FIELD * fields.size())) {
                return Optional.empty();
            }
        }
        return Optional.of(Expression.sum(shapes.entrySet().stream()
                .map(term -> term.getKey().times(new Expression.Known(term.getValue())))
                .toList()));
    }
}
