package org.mortl.internal.study.formulas;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import org.mortl.api.Numbers;
import org.mortl.internal.core.ParameterBox;
import org.mortl.internal.core.affine.Sampler;
import org.mortl.internal.formula.Evaluation;
import org.mortl.internal.formula.Expression;

/**
 * Where a formula is least, over some nodes and a box of parameters. It is sought at the corners and some other points,
 * and then along each parameter in turn.
 *
 * @param value NaN if the formula does not exist there
 * @param point the parameters that the formula has
 */
record Extreme(double value, Map<String, Double> point, int node) {
    private static final int ROUNDS = 3;
    private static final int ALONG_A_LINE = 32;

    /** Each shrinks the stretch around the best place of a line by 16, which ends at the last digit. */
    private static final int ZOOMS = 14;

    static Extreme least(Expression formula, int[] nodes, ParameterBox all) {
        List<String> names = formula.parameters();
        ParameterBox box = new ParameterBox(names.stream()
                .map(name -> all.parameters().get(all.names().indexOf(name)))
                .toList());
        int[] places = formula.isUniform() ? Arrays.copyOf(nodes, 1) : nodes;
        Function<double[], Extreme> overNodes = point -> {
            IntToDoubleFunction values = Evaluation.known(formula.at(name -> point[names.indexOf(name)]));
            int best = places[0];
            double least = values.applyAsDouble(best);
            for (int node : places) {
                double value = values.applyAsDouble(node);
                if (rank(value) < rank(least)) {
                    best = node;
                    least = value;
                }
            }
            return new Extreme(least, box.named(point), best);
        };
        Extreme best = new Sampler(box, 0)
                .draw(3 << Math.min(6, box.size())).stream()
                        .map(overNodes)
                        .min(Comparator.comparingDouble(found -> rank(found.value)))
                        .orElseThrow();
        for (int round = 0; round < ROUNDS; round++) {
            double[] point = Doubles.toArray(best.point.values());
            IntToDoubleFunction values = Evaluation.field(formula, variable -> {
                if (variable instanceof Expression.Known known) {
                    return node -> known.values()[node];
                }
                int index = names.indexOf(((Expression.Parameter) variable).name());
                return node -> point[index];
            });
            int node = best.node;
            for (int k = 0; k < point.length; k++) {
                descend(point, k, box.parameters().get(k), () -> rank(values.applyAsDouble(node)));
            }
            best = overNodes.apply(point);
        }
        return best;
    }

    static Extreme greatest(Expression formula, int[] nodes, ParameterBox box) {
        Extreme found = least(formula.times(new Expression.Constant(-1)), nodes, box);
        return new Extreme(-found.value, found.point, found.node);
    }

    /** A formula with this point for its parameters. */
    Expression bind(Expression formula) {
        return formula.at(name -> Objects.requireNonNull(point.get(name)));
    }

    /** The point in words. */
    String words() {
        return point.entrySet().stream()
                .map(one -> one.getKey() + " = " + Numbers.brief(one.getValue()))
                .collect(Collectors.joining(", "));
    }

    /** Moves one entry of the point to where the height, which reads that point, is least. */
    private static void descend(double[] point, int index, ParameterBox.Parameter parameter, DoubleSupplier height) {
        double kept = point[index];
        double lowest = height.getAsDouble();
        double from = 0;
        double to = 1;
        for (int zoom = 0; zoom < ZOOMS; zoom++) {
            double gap = (to - from) / ALONG_A_LINE;
            double best = from;
            double least = Double.POSITIVE_INFINITY;
            for (int step = 0; step <= ALONG_A_LINE; step++) {
                point[index] = parameter.at(from + step * gap);
                double value = height.getAsDouble();
                if (value < least) {
                    least = value;
                    best = from + step * gap;
                }
            }
            if (least < lowest) {
                lowest = least;
                kept = parameter.at(best);
            }
            from = Math.max(0, best - gap);
            to = Math.min(1, best + gap);
        }
        point[index] = kept;
    }

    private static double rank(double value) {
        return Double.isNaN(value) ? Double.NEGATIVE_INFINITY : value;
    }
}
