package org.mortl.internal.study.formulas;

import com.google.common.collect.Streams;
import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mortl.api.Coefficient;
import org.mortl.api.InputException;
import org.mortl.api.Medium;
import org.mortl.api.Numbers;
import org.mortl.api.Quantity;
import org.mortl.api.Space;
import org.mortl.internal.core.ParameterBox;
import org.mortl.internal.formula.Evaluation;
import org.mortl.internal.formula.Expression;
import org.mortl.internal.formula.Formula;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.memory.Heap;

/**
 * The fields of a medium whose quantities follow named parameters: a fixed part, plus Σ weight × formula over patches.
 * A node between two layers has half of each, just as it takes the mean θ of two numbers.
 */
public final class Patchwork {
    /** Each patch takes a field of weights, and a term of every formula. */
    public static final int MOST_PATCHES = 200;

    private final String what;
    private final Medium medium;
    private final Space space;
    private final double[] fixed;

    /** The quantities' variables in each patch, and its weights. */
    private final Map<List<Expression>, double[]> patches = new LinkedHashMap<>();

    private final Set<Varying> varying = new LinkedHashSet<>();

    /**
     * One quantity on one side of the nodes.
     *
     * @param variables what it is mapped to at each node, with the parameters at their own values
     * @param formulas at each node, its formula if it has one in the parameters
     */
    public record Side(double[] variables, IntFunction<Optional<Varying>> formulas) {}

    /**
     * Finds the patches.
     *
     * @param what the keys that gave the quantities
     * @param sides all quantities just above the nodes and then all just below, or only one of these if they are alike
     */
    public Patchwork(String what, Medium medium, Space space, List<List<Side>> sides) {
        this.what = what;
        this.medium = medium;
        this.space = space;
        int count = space.nodeCount();
        fixed = new double[medium.size() * count];
        for (List<Side> side : sides) {
            double[] theta = medium.theta(
                    Doubles.concat(side.stream().map(Side::variables).toArray(double[][]::new)));
            Map<List<Optional<Varying>>, BitSet> groups = new LinkedHashMap<>();
            for (int node = 0; node < count; node++) {
                List<Optional<Varying>> formulas = new ArrayList<>();
                for (Side quantity : side) {
                    formulas.add(quantity.formulas().apply(node));
                }
                groups.computeIfAbsent(formulas, unused -> new BitSet()).set(node);
            }
            groups.forEach((formulas, nodes) -> {
                if (formulas.stream().anyMatch(Optional::isPresent)) {
                    add(formulas, side, nodes, 1.0 / sides.size());
                    nodes.stream()
                            .forEach(node ->
                                    IntStream.range(0, medium.size()).forEach(k -> theta[k * count + node] = 0));
                }
            });
            Vectors.addScaled(1.0 / sides.size(), theta, fixed);
        }
    }

    /** The refusal of too many formulas. */
    public static InputException tooMany(String what) {
        return new InputException(what + " has more than " + MOST_PATCHES
                + " different formulas in the parameters, which is the limit; give layers the same formula, or"
                + " one in z");
    }

    /** The part of the fields that no parameter changes, one after another. */
    public double[] fixed() {
        return fixed;
    }

    /** The rest of each field. */
    public List<Expression> formulas() {
        return formulas(Map.of());
    }

    /** The fields with every stated formula at its least, and with every one at its greatest. */
    public List<double[]> extremes() {
        int count = space.nodeCount();
        return Stream.of(0, 1)
                .map(end -> {
                    Map<Expression, Expression> bound = new HashMap<>();
                    varying.forEach(one -> bound.put(one.variable(), one.atEnd(end)));
                    List<IntToDoubleFunction> rest =
                            formulas(bound).stream().map(Evaluation::known).toList();
                    return IntStream.range(0, fixed.length)
                            .mapToDouble(k -> fixed[k] + rest.get(k / count).applyAsDouble(k % count))
                            .toArray();
                })
                .toList();
    }

    /** Refuses a box in which the quantities break a condition of the medium. */
    public void requireTogether(ParameterBox box) {
        requireTogether(box, ", over the whole range of the parameters");
    }

    /** Refuses a point that gives no material. It may lie outside the ranges. */
    public void require(ParameterBox box, double[] point) {
        ParameterBox alone = new ParameterBox(IntStream.range(0, box.size())
                .mapToObj(k -> new ParameterBox.Parameter(box.names().get(k), point[k], point[k], false, point[k]))
                .toList());
        varying.forEach(one -> one.require(alone));
        requireTogether(alone, "");
    }

    private void requireTogether(ParameterBox box, String scope) {
        for (Coefficient margin : medium.margins()) {
            patches.forEach((variables, weights) -> {
                Extreme worst = Extreme.least(
                        in(margin, variables), support(weights).stream().toArray(), box);
                if (!(worst.value() > 0)) {
                    Map<String, Double> point = box.named(box.point(worst.point(), what));
                    double[] found = variables.stream()
                            .mapToDouble(variable -> Evaluation.known(new Extreme(0, point, 0).bind(variable))
                                    .applyAsDouble(worst.node()))
                            .toArray();
                    throw new InputException(what + " at "
                            + Numbers.brief(IntStream.range(0, space.dimension())
                                    .mapToDouble(axis -> space.coordinate(worst.node(), axis))
                                    .toArray())
                            + " m: "
                            + (worst.point().isEmpty() ? "" : "with " + worst.words() + ", ")
                            + IntStream.range(0, found.length)
                                    .mapToObj(k -> describe(medium.quantities().get(k), found[k]))
                                    .collect(Collectors.joining(", "))
                            + "; expected " + medium.expected(found, 0) + scope);
                }
            });
        }
    }

    private static String describe(Quantity quantity, double variable) {
        return quantity.name() + " is " + Numbers.brief(quantity.fromTheta(variable)) + " " + quantity.unit();
    }

    private void add(List<Optional<Varying>> formulas, List<Side> side, BitSet nodes, double weight) {
        formulas.forEach(formula -> formula.ifPresent(varying::add));
        List<Expression> variables = Streams.zip(
                        formulas.stream(),
                        side.stream(),
                        (formula, own) -> formula.map(Varying::variable).orElseGet(() -> known(own.variables(), nodes)))
                .toList();
        double[] weights = patches.computeIfAbsent(variables, unused -> {
            if (patches.size() == MOST_PATCHES) {
                throw tooMany(what);
            }
            Heap.require((double) Double.BYTES * fixed.length, "the formulas of " + what);
            return new double[space.nodeCount()];
        });
        nodes.stream().forEach(node -> weights[node] += weight);
    }

    private static Expression known(double[] values, BitSet nodes) {
        double first = values[nodes.nextSetBit(0)];
        return nodes.stream().allMatch(node -> values[node] == first)
                ? new Expression.Constant(first)
                : new Expression.Known(values);
    }

    private List<Expression> formulas(Map<Expression, Expression> replaced) {
        List<List<Expression>> terms = medium.fields().stream()
                .<List<Expression>>map(field -> new ArrayList<>())
                .toList();
        patches.forEach((variables, weights) -> {
            BitSet nodes = support(weights);
            List<Expression> own = variables.stream()
                    .map(variable -> replaced.getOrDefault(variable, variable).confinedTo(nodes))
                    .toList();
            Expression weight = Arrays.stream(weights).allMatch(share -> share == 1)
                    ? Expression.one()
                    : new Expression.Known(weights);
            for (int k = 0; k < terms.size(); k++) {
                terms.get(k).add(weight.times(in(medium.fields().get(k).formula(), own)));
            }
        });
        return terms.stream().map(Expression::sum).toList();
    }

    private static Expression in(Coefficient formula, List<Expression> variables) {
        return Formula.Trees.tree(formula).substitute(variable -> variables.get(((Expression.Field) variable).index()));
    }

    private static BitSet support(double[] weights) {
        BitSet nodes = new BitSet();
        IntStream.range(0, weights.length).filter(node -> weights[node] != 0).forEach(nodes::set);
        return nodes;
    }
}
