package org.mortl.api;

import static org.mortl.internal.formula.Formula.Trees.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;
import java.util.function.DoublePredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.mortl.internal.formula.Evaluation;
import org.mortl.internal.formula.Expression;
import org.mortl.internal.formula.Separation;

/**
 * A value with one formula in each part of the domain, as {@link Formulas} reads it.
 *
 * <p>It enters an equation as Σ (a known weight on the nodes) × (a formula in the parameters alone), so that a reduced
 * model can project each term once. Only a formula that has no such form, such as sin(k x), stays a field.
 */
public final class Piecewise {
    private static final int MOST_CORNERS = 64;

    private final String key;
    private final Space space;
    private final Map<String, List<Double>> ranges;
    private final List<Piece> pieces;

    /** A formula, and the nodes at which it holds. No two pieces share a node. */
    public record Piece(BitSet nodes, Coefficient formula) {}

    Piecewise(String key, Space space, Map<String, List<Double>> ranges, List<Piece> pieces) {
        this.key = key;
        this.space = space;
        this.ranges = ranges;
        this.pieces = pieces.stream().filter(piece -> !piece.nodes().isEmpty()).toList();
    }

    /** A function of this value and another. */
    public Piecewise with(Piecewise other, BinaryOperator<Coefficient> function) {
        List<Piece> both = new ArrayList<>();
        for (Piece mine : pieces) {
            for (Piece theirs : other.pieces) {
                if (mine.nodes().intersects(theirs.nodes())) {
                    BitSet shared = (BitSet) mine.nodes().clone();
                    shared.and(theirs.nodes());
                    both.add(new Piece(shared, function.apply(mine.formula(), theirs.formula())));
                }
            }
        }
        return new Piecewise(key, space, ranges, both);
    }

    /** Whether it is the number 0 everywhere. */
    public boolean isZero() {
        return pieces.stream().allMatch(piece -> piece.formula().isZero());
    }

    /**
     * This value, if it passes a test at every node, with its parameters at the corners of their ranges.
     *
     * @param expected the test in words
     * @throws InputException with the value that fails, and where
     */
    public Piecewise require(DoublePredicate test, String expected) {
        for (Piece piece : pieces) {
            Expression formula = tree(piece.formula());
            for (Map<String, Double> corner : corners(formula)) {
                IntToDoubleFunction values = evaluate(formula, corner);
                piece.nodes().stream()
                        .limit(formula.isUniform() ? 1 : Long.MAX_VALUE)
                        .filter(node -> !test.test(values.applyAsDouble(node)))
                        .findFirst()
                        .ifPresent(node -> {
                            throw new InputException(key + " is " + Numbers.brief(values.applyAsDouble(node))
                                    + (formula.isUniform() && pieces.size() == 1
                                            ? ""
                                            : " at " + Formulas.place(space, node))
                                    + corner.entrySet().stream()
                                            .map(end ->
                                                    ", with " + end.getKey() + " = " + Numbers.brief(end.getValue()))
                                            .collect(Collectors.joining())
                                    + "; expected " + expected
                                    + (corner.isEmpty() ? "" : ", over the whole range of the parameters"));
                        });
            }
        }
        return this;
    }

    /**
     * The values at the nodes.
     *
     * @throws InputException if they depend on a parameter
     */
    public double[] atNodes() {
        double[] values = new double[space.nodeCount()];
        for (Piece piece : pieces) {
            if (!piece.formula().isConstant()) {
                throw new InputException(key + " depends on a parameter; expected a formula in the position alone");
            }
            fill(values, piece.nodes(), tree(piece.formula()));
        }
        return values;
    }

    /** Its formulas, each with its nodes. */
    public List<Piece> pieces() {
        return pieces;
    }

    /** The value as one formula, which may then be combined with the fields. */
    public Coefficient coefficient() {
        List<Expression> terms = new ArrayList<>();
        split((factor, weight) ->
                terms.add(tree(weight.map(Coefficient::known).map(factor::times).orElse(factor))));
        return new Coefficient(Expression.sum(terms), false);
    }

    /** Adds the form, with this for its coefficient, to the left-hand side. */
    public void addTerms(Equation.Builder equation, Derivative derivative, Form form) {
        split((factor, weight) ->
                equation.add(derivative, weight.map(form::weighted).orElse(form), factor));
    }

    /** Adds the form, with this for its coefficient, to the right-hand side. */
    public void addLoads(Equation.Builder equation, LinearForm form, Signal signal) {
        split((factor, weight) -> equation.load(weight.map(form::weighted).orElse(form), factor, signal));
    }

    /** The nodes at which its formula is not the number 0. */
    BitSet support() {
        BitSet nodes = new BitSet();
        pieces.stream().filter(piece -> !piece.formula().isZero()).forEach(piece -> nodes.or(piece.nodes()));
        return nodes;
    }

    /** Gives each distinct factor with its weight, and no weight where that would be uniform. */
    private void split(BiConsumer<Coefficient, Optional<double[]>> term) {
        Map<Expression, double[]> weights = new LinkedHashMap<>();
        for (Piece piece : pieces) {
            Expression formula = tree(piece.formula());
            Separation.of(formula)
                    .orElseGet(() -> Map.of(formula.confinedTo(piece.nodes()), Expression.one()))
                    .forEach((factor, shape) -> fill(
                            weights.computeIfAbsent(factor, unused -> new double[space.nodeCount()]),
                            piece.nodes(),
                            shape));
        }
        weights.forEach((factor, weight) -> {
            if (Arrays.stream(weight).anyMatch(value -> value != weight[0])) {
                term.accept(new Coefficient(factor, false), Optional.of(weight));
            } else if (weight[0] != 0) {
                term.accept(new Coefficient(factor, false).times(weight[0]), Optional.empty());
            }
        });
    }

    private static void fill(double[] values, BitSet nodes, Expression shape) {
        IntToDoubleFunction field = evaluate(shape, Map.of());
        nodes.stream().forEach(node -> values[node] = field.applyAsDouble(node));
    }

    private static IntToDoubleFunction evaluate(Expression formula, Map<String, Double> point) {
        return Evaluation.field(formula, variable -> {
            if (variable instanceof Expression.Known known) {
                return node -> known.values()[node];
            }
            double value = Objects.requireNonNull(point.get(((Expression.Parameter) variable).name()));
            return node -> value;
        });
    }

    /** All corners of a few parameters' ranges, and a fixed sample of those of many. */
    private List<Map<String, Double>> corners(Expression formula) {
        List<String> names = formula.parameters();
        if (!ranges.keySet().containsAll(names)) {
            return List.of();
        }
        long count = 1L << names.size();
        LongStream chosen = count <= MOST_CORNERS
                ? LongStream.range(0, count)
                : LongStream.concat(LongStream.of(0, count - 1), new SplittableRandom(0).longs(MOST_CORNERS, 0, count));
        return chosen.mapToObj(bits -> {
                    Map<String, Double> corner = new LinkedHashMap<>();
                    for (int k = 0; k < names.size(); k++) {
                        corner.put(
                                names.get(k),
                                Objects.requireNonNull(ranges.get(names.get(k))).get((int) (bits >> k & 1)));
                    }
                    return corner;
                })
                .toList();
    }
}
