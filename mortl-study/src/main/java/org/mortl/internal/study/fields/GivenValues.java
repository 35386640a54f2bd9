package org.mortl.internal.study.fields;

import com.google.common.collect.Streams;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mortl.api.Grid;
import org.mortl.api.InputException;
import org.mortl.api.Medium;
import org.mortl.api.Numbers;
import org.mortl.api.Quantity;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.study.formulas.Patchwork;
import org.mortl.internal.study.formulas.Varying;
import org.mortl.internal.study.keys.ParametersTable;

/**
 * A quantity as a case gives it, before it goes to the nodes.
 *
 * @param what the key that gave it, for messages
 * @param quantity its name and units
 * @param values in its main unit, each of them admissible
 * @param placement where they lie
 * @param stated the numbers and formulas that gave them, unless a grid did
 * @param formulas for each entry of those, what it is if it follows the named parameters
 */
record GivenValues(
        String what,
        Quantity quantity,
        double[] values,
        Placement placement,
        Optional<StatedValues> stated,
        List<Optional<Varying>> formulas) {
    GivenValues(String what, Quantity quantity, double[] values, Placement placement) {
        this(what, quantity, values, placement, Optional.empty(), List.of());
    }

    GivenValues {
        for (int index = 0; index < values.length; index++) {
            double value = values[index];
            if (!((value > 0 || !quantity.isPositive()) && quantity.admits(quantity.toTheta(value)))) {
                throw new InputException(what + placement.where(index) + ": the " + quantity.name() + " is "
                        + Numbers.brief(value) + "; expected "
                        + quantity.expected()
                        + (value > 0 ? " for which θ is finite and admissible" : ""));
            }
        }
    }

    /** A grid whose values are worth {@code unit} of the main unit. */
    static GivenValues on(Grid grid, String what, Quantity quantity, double unit) {
        return new GivenValues(
                what,
                quantity,
                Arrays.stream(grid.values()).map(value -> value * unit).toArray(),
                new Placement.OnGrid(what, grid.x(), grid.z()));
    }

    /** Another quantity, as a function of this one in the same places. */
    GivenValues mapped(String key, Quantity other, DoubleUnaryOperator rule, TableContext context) {
        return stated.map(own -> own.under(key, rule).given(other, context))
                .orElseGet(() -> new GivenValues(
                        key, other, Arrays.stream(values).map(rule).toArray(), placement));
    }

    /** Whether some of it follows the named parameters. */
    boolean varies() {
        return formulas.stream().anyMatch(Optional::isPresent);
    }

    /**
     * The fields as formulas, if any of a medium's quantities follows the parameters; refused unless they make a
     * material throughout the box.
     */
    static Optional<Patchwork> patchwork(Medium medium, List<GivenValues> given, TableContext context) {
        if (given.stream().noneMatch(GivenValues::varies)) {
            return Optional.empty();
        }
        Nodes nodes = context.nodes();
        List<Patchwork.Side> above =
                given.stream().map(own -> own.side(nodes, -1)).toList();
        List<Patchwork.Side> below = Streams.zip(
                        given.stream(),
                        above.stream(),
                        (own, same) -> own.placement.hasSides() ? own.side(nodes, 1) : same)
                .toList();
        Patchwork found = new Patchwork(
                keys(given), medium, nodes.space(), above.equals(below) ? List.of(above) : List.of(above, below));
        found.requireTogether(ParametersTable.read(context.settings()));
        return Optional.of(found);
    }

    private Patchwork.Side side(Nodes nodes, int side) {
        Optional<double[]> which = stated.map(own -> placement.atNodes(own.which(), nodes, side));
        return new Patchwork.Side(
                Arrays.stream(placement.atNodes(values, nodes, side))
                        .map(quantity::toTheta)
                        .toArray(),
                node -> which.flatMap(entries -> formulas.get((int) entries[node])));
    }

    private static String keys(List<GivenValues> given) {
        return given.stream().map(GivenValues::what).distinct().collect(Collectors.joining(", "));
    }

    /**
     * θ at the nodes, from the values of each of a medium's quantities. A node between two layers takes the mean θ of
     * both.
     */
    static double[] theta(Medium medium, List<GivenValues> given, Nodes nodes) {
        if (medium.size() > 1) {
            requireAdmissibleAsGiven(medium, given);
        }
        double[] theta = theta(medium, given, nodes, -1);
        if (given.stream().anyMatch(values -> values.placement.hasSides())) {
            double[] below = theta(medium, given, nodes, 1);
            Arrays.setAll(theta, k -> (theta[k] + below[k]) / 2);
        }
        return theta;
    }

    private static double[] theta(Medium medium, List<GivenValues> given, Nodes nodes, int side) {
        List<double[]> nodal = given.stream()
                .map(values -> values.placement.atNodes(values.values, nodes, side))
                .toList();
        return medium.theta(variables(medium, given, nodal, new Placement.OnNodes(nodes)));
    }

    /** Before they go to the nodes, which may miss a thin layer or a grid's one bad value. */
    private static void requireAdmissibleAsGiven(Medium medium, List<GivenValues> given) {
        List<GivenValues> varying = given.stream()
                .filter(values -> !(values.placement instanceof Placement.Everywhere))
                .toList();
        GivenValues first = varying.isEmpty() ? given.get(0) : varying.get(0);
        if (varying.stream().allMatch(values -> values.placement.coincides(first.placement))) {
            int count = first.values.length;
            variables(
                    medium,
                    given,
                    given.stream()
                            .map(values -> values.values.length == count
                                    ? values.values
                                    : Vectors.filled(count, values.values[0]))
                            .toList(),
                    first.placement);
        }
    }

    /** The variables for values that all lie in the same places; refused unless they make a material in each. */
    private static double[] variables(
            Medium medium, List<GivenValues> given, List<double[]> values, Placement placement) {
        double[] variables = IntStream.range(0, medium.size())
                .boxed()
                .flatMapToDouble(k -> Arrays.stream(values.get(k)).map(given.get(k).quantity::toTheta))
                .toArray();
        int[] faults = medium.faults(variables);
        if (faults.length > 0) {
            String where = placement.where(faults[0]);
            throw new InputException(keys(given)
                    + (where.isEmpty() ? ", everywhere" : where) + ": "
                    + IntStream.range(0, medium.size())
                            .mapToObj(
                                    k -> given.get(k).quantity.name() + " is " + Numbers.brief(values.get(k)[faults[0]])
                                            + " " + given.get(k).quantity.unit())
                            .collect(Collectors.joining(", "))
                    + "; expected " + medium.expected(variables, faults[0]));
        }
        return variables;
    }

    DoubleSummaryStatistics range() {
        return Arrays.stream(values).summaryStatistics();
    }
}
