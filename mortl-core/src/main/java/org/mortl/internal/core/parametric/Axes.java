package org.mortl.internal.core.parametric;

import static org.mortl.internal.formula.Formula.Trees.replacing;
import static org.mortl.internal.formula.Formula.Trees.tree;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mortl.api.Coefficient;
import org.mortl.api.Equation;
import org.mortl.internal.core.Box;
import org.mortl.internal.core.Dynamics;
import org.mortl.internal.core.Family;
import org.mortl.internal.core.ParameterBox;
import org.mortl.internal.core.Readout;
import org.mortl.internal.core.Shot;
import org.mortl.internal.core.model.Archive;
import org.mortl.internal.formula.Expression;
import org.mortl.internal.linalg.kernels.Vectors;

/**
 * Named parameters as directions, along each of which α runs from −1 to 1. On a log scale α follows the logarithm, in
 * which a wide range takes far fewer solves; but not for a mere strength, in which the traces are linear.
 *
 * @param scales the parameters, each on the scale that α follows
 */
record Axes(ParameterBox scales) {
    private static final String LOGARITHMIC = "logarithmic";

    static Axes of(ParameterBox parameters, Equation equation, List<Shot> shots) {
        return of(parameters, k -> {
            Expression.Parameter name =
                    new Expression.Parameter(parameters.names().get(k));
            return parameters.parameters().get(k).logarithmic()
                    && (equation.terms().stream()
                                    .anyMatch(term ->
                                            tree(term.coefficient()).variables().contains(name))
                            || shots.stream()
                                    .flatMap(Axes::factors)
                                    .anyMatch(factor -> tree(factor)
                                            .derivative(name)
                                            .variables()
                                            .contains(name)));
        });
    }

    static Axes restore(ParameterBox parameters, Archive archive) {
        return of(parameters, k -> archive.array(LOGARITHMIC)[k] == 1);
    }

    private static Axes of(ParameterBox parameters, IntPredicate logarithmic) {
        return new Axes(new ParameterBox(IntStream.range(0, parameters.size())
                .mapToObj(k -> {
                    ParameterBox.Parameter own = parameters.parameters().get(k);
                    return new ParameterBox.Parameter(
                            own.name(), own.lower(), own.upper(), logarithmic.test(k), own.value());
                })
                .toList()));
    }

    void save(Archive archive) {
        archive.put(
                LOGARITHMIC,
                scales.parameters().stream()
                        .mapToDouble(own -> own.logarithmic() ? 1 : 0)
                        .toArray());
    }

    /** The range of α. */
    Box box() {
        return new Box(Vectors.filled(scales.size(), -1), Vectors.filled(scales.size(), 1));
    }

    /** The α of a point, which rounding cannot take out of the box. */
    double[] alpha(double[] point) {
        return IntStream.range(0, point.length)
                .mapToDouble(k ->
                        Math.max(-1, Math.min(1, 2 * scales.parameters().get(k).share(point[k]) - 1)))
                .toArray();
    }

    /** How fast one α changes with its parameter. */
    double rate(int index, double value) {
        ParameterBox.Parameter own = scales.parameters().get(index);
        return 2 / (own.logarithmic() ? value * Math.log(own.upper() / own.lower()) : own.upper() - own.lower());
    }

    /** θ(α), which holds the logarithms of the parameters on a log scale. */
    Family family(Equation equation, double[] fields) {
        Box held = new Box(ends(ParameterBox.Parameter::lower), ends(ParameterBox.Parameter::upper));
        List<double[]> directions = scales.family(equation, fields).directions();
        IntStream.range(0, scales.size()).forEach(k -> Vectors.scale(held.halfWidth(k), directions.get(k)));
        return new Family(scales.theta(equation, fields, held.centre()), directions);
    }

    /** The equation for that θ. */
    Dynamics restated(Dynamics dynamics) {
        return new Dynamics(
                dynamics.equation().substituting(exponentials()),
                dynamics.integrator(),
                dynamics.time(),
                dynamics.frequencies());
    }

    /** A shot for that θ. */
    Shot restated(Shot shot) {
        Map<Expression, Expression> trees = new HashMap<>();
        exponentials().forEach((name, formula) -> trees.put(tree(name), tree(formula)));
        return new Shot(
                shot.loads().stream()
                        .map(load ->
                                new Equation.Load(load.form(), replacing(load.coefficient(), trees), load.signal()))
                        .toList(),
                shot.receivers(),
                shot.readout()
                        .map(own -> new Readout(
                                own.rows(),
                                own.links().stream()
                                        .map(link -> new Readout.Link(
                                                link.row(), link.source(), replacing(link.factor(), trees)))
                                        .toList(),
                                own.signals())));
    }

    private Map<Coefficient, Coefficient> exponentials() {
        return scales.parameters().stream()
                .filter(ParameterBox.Parameter::logarithmic)
                .map(own -> Coefficient.parameter(own.name()))
                .collect(Collectors.toMap(name -> name, Coefficient::exp));
    }

    private double[] ends(ToDoubleFunction<ParameterBox.Parameter> end) {
        return scales.parameters().stream()
                .mapToDouble(own -> own.logarithmic() ? Math.log(end.applyAsDouble(own)) : end.applyAsDouble(own))
                .toArray();
    }

    private static Stream<Coefficient> factors(Shot shot) {
        return Stream.concat(
                shot.loads().stream().map(Equation.Load::coefficient),
                shot.readout().stream().flatMap(own -> own.links().stream()).map(Readout.Link::factor));
    }
}
