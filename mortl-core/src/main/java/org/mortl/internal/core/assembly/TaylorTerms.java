package org.mortl.internal.core.assembly;

import static org.mortl.internal.formula.Formula.Trees.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.analysis.differentiation.DSFactory;
import org.hipparchus.util.CombinatoricsUtils;
import org.mortl.api.Coefficient;
import org.mortl.api.Equation;
import org.mortl.api.SparseVector;
import org.mortl.internal.core.Coefficients;
import org.mortl.internal.formula.Evaluation;
import org.mortl.internal.formula.Expression;
import org.mortl.internal.linalg.sparse.Matrix;

/**
 * The Taylor coefficients in α of the equation at θ + Σₖ αₖ δθₖ, for every multi-index m up to a total order.
 *
 * <p>Put A(α) = Σ Aₘ αᵐ and f(α) = Σ fₘ αᵐ into A(α) u(α) = f(α), and compare powers:
 *
 * <pre>A₀ uₘ = fₘ − Σ Aₘ₋ₖ uₖ   over k ≤ m, k ≠ m.</pre>
 *
 * <p>So each order solves the equation of u itself, with a right-hand side made of lower orders, in time and in
 * frequency alike. A form is linear in its coefficient, so Aₘ is the form of the coefficient's own Taylor coefficient.
 */
public final class TaylorTerms {
    private final Equation equation;
    private final Coefficients coefficients;
    private final List<double[]> directions;
    private final int order;
    private final List<List<Integer>> indices;
    private final Map<Coefficient, IntFunction<double[]>> series = new HashMap<>();
    private final Map<List<Integer>, List<Part>> parts = new HashMap<>();

    /** One term's matrix in some Aₘ. */
    public record Part(Equation.Term term, Matrix matrix) {}

    /** An order's right-hand side holds −(the parts) times the order with index {@code source}. */
    public record Link(int source, List<Part> parts) {}

    /** Assembles nothing until it is asked. */
    public TaylorTerms(Equation equation, double[] theta, List<double[]> directions, int order) {
        this.equation = equation;
        this.directions = directions;
        this.order = order;
        coefficients = Coefficients.at(equation, theta);
        indices = IntStream.rangeClosed(0, order)
                .boxed()
                .flatMap(total -> withTotal(total, directions.size()))
                .toList();
    }

    /** The multi-indices, by increasing total order. */
    public List<List<Integer>> indices() {
        return indices;
    }

    /** Each load's vector in fₘ. */
    public List<SparseVector> loads(List<Equation.Load> loads, List<Integer> index) {
        return loads.stream()
                .map(load -> of(load.coefficient(), index)
                        .map(load.form()::assemble)
                        .orElseGet(() -> new SparseVector(new int[0], new double[0])))
                .toList();
    }

    /** The sum over k in the equation of one order. */
    public List<Link> links(List<Integer> target) {
        List<Link> links = new ArrayList<>();
        for (int source = 0; total(indices.get(source)) < total(target); source++) {
            int own = source;
            difference(target, indices.get(source))
                    .map(rest -> parts.computeIfAbsent(rest, this::assemble))
                    .ifPresent(found -> links.add(new Link(own, found)));
        }
        return links;
    }

    /** A coefficient's Taylor coefficient of one multi-index, at each node; empty if it is zero throughout. */
    public Optional<IntToDoubleFunction> of(Coefficient coefficient, List<Integer> index) {
        int total = total(index);
        if (total == 0) {
            return Optional.of(coefficients.field(coefficient));
        }
        if (total == 1) {
            return coefficients.slope(coefficient, directions.get(index.indexOf(1)));
        }
        if (coefficient.isAffine()
                || IntStream.range(0, index.size())
                        .anyMatch(k -> index.get(k) > 0
                                && coefficients
                                        .slope(coefficient, directions.get(k))
                                        .isEmpty())) {
            return Optional.empty();
        }
        IntFunction<double[]> derivatives = series.computeIfAbsent(coefficient, this::derivatives);
        int[] powers = index.stream().mapToInt(Integer::intValue).toArray();
        int place = new DSFactory(directions.size(), order).getCompiler().getPartialDerivativeIndex(powers);
        double factorials = Arrays.stream(powers)
                .mapToDouble(CombinatoricsUtils::factorialDouble)
                .reduce(1, (a, b) -> a * b);
        return Optional.of(
                node -> coefficients.finite(derivatives.apply(node)[place] / factorials, tree(coefficient), node));
    }

    /** A multi-index's order. */
    public static int total(List<Integer> index) {
        return index.stream().mapToInt(Integer::intValue).sum();
    }

    /** a − b, unless some power would be negative. */
    public static Optional<List<Integer>> difference(List<Integer> a, List<Integer> b) {
        return Optional.of(IntStream.range(0, a.size())
                        .mapToObj(k -> a.get(k) - b.get(k))
                        .toList())
                .filter(rest -> rest.stream().allMatch(power -> power >= 0));
    }

    private List<Part> assemble(List<Integer> index) {
        return equation.terms().stream()
                .flatMap(term -> of(term.coefficient(), index).stream()
                        .map(field -> new Part(term, Matrix.of(term.form().assemble(field)))))
                .toList();
    }

    /** All of a coefficient's derivatives at a node, computed when that node is first read. */
    private IntFunction<double[]> derivatives(Coefficient coefficient) {
        Expression formula = tree(coefficient);
        DSFactory factory = new DSFactory(directions.size(), order);
        Map<Expression.Variable, List<IntToDoubleFunction>> changes = new HashMap<>();
        formula.variables()
                .forEach(variable -> changes.put(
                        variable,
                        directions.stream()
                                .map(direction ->
                                        coefficients.change(variable, direction).orElse(node -> 0))
                                .toList()));
        int[] firstOrder = IntStream.range(0, directions.size())
                .map(k -> {
                    int[] powers = new int[directions.size()];
                    powers[k] = 1;
                    return factory.getCompiler().getPartialDerivativeIndex(powers);
                })
                .toArray();
        double[][] known = new double[formula.isUniform() ? 1 : equation.space().nodeCount()][];
        return node -> {
            int slot = known.length == 1 ? 0 : node;
            if (known[slot] == null) {
                known[slot] = Evaluation.series(formula, factory, variable -> {
                            double[] line = new double[factory.getCompiler().getSize()];
                            line[0] = coefficients.values(variable).applyAsDouble(slot);
                            for (int k = 0; k < firstOrder.length; k++) {
                                line[firstOrder[k]] = Objects.requireNonNull(changes.get(variable))
                                        .get(k)
                                        .applyAsDouble(slot);
                            }
                            return factory.build(line);
                        })
                        .getAllDerivatives();
            }
            return known[slot];
        };
    }

    private static Stream<List<Integer>> withTotal(int total, int length) {
        if (length == 0) {
            return total == 0 ? Stream.of(List.of()) : Stream.empty();
        }
        return IntStream.rangeClosed(0, total)
                .boxed()
                .flatMap(last -> withTotal(total - last, length - 1)
                        .map(head ->
                                Stream.concat(head.stream(), Stream.of(last)).toList()));
    }
}
