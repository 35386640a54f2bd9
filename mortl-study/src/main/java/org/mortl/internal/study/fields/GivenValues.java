package org.mortl.internal.study.fields;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.DoubleUnaryOperator;
import org.mortl.api.Grid;
import org.mortl.api.InputException;
import org.mortl.api.Quantity;
import org.mortl.internal.text.Numbers;

/**
 * A quantity as a case gives it, before it goes to the nodes.
 *
 * @param what the key that gave it, for messages
 * @param quantity its name and units
 * @param values in its main unit, each of them admissible
 * @param placement where they lie
 */
record GivenValues(String what, Quantity quantity, double[] values, Placement placement) {
    GivenValues {
        for (int index = 0; index < values.length; index++) {
            double value = values[index];
            if (!((value > 0 || !quantity.isPositive()) && quantity.admits(quantity.toTheta(value)))) {
                throw new InputException(what + placement.where(index) + ": the " + quantity.name() + " is "
                        + Numbers.brief(value) + "; expected "
                        + QuantityKeys.number(what, quantity).expected()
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
    GivenValues mapped(String key, Quantity other, DoubleUnaryOperator rule) {
        return new GivenValues(key, other, Arrays.stream(values).map(rule).toArray(), placement);
    }

    /** θ at the nodes. */
    double[] theta(Nodes nodes) {
        return placement.theta(values, quantity::toTheta, nodes);
    }

    DoubleSummaryStatistics range() {
        return Arrays.stream(values).summaryStatistics();
    }
}
