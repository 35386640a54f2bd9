package org.mortl.internal.study.fields;

import com.google.common.primitives.Booleans;
import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.mortl.api.Piecewise;
import org.mortl.api.Quantity;
import org.mortl.internal.core.ParameterBox;
import org.mortl.internal.study.formulas.Patchwork;
import org.mortl.internal.study.formulas.Stated;
import org.mortl.internal.study.formulas.Varying;
import org.mortl.internal.study.keys.ParametersTable;

/**
 * A quantity as the numbers and formulas of a case, each in its places.
 *
 * @param what the key that gave it, for messages
 * @param entries the values as stated
 * @param which the entry in each place
 * @param placement where those lie
 */
record StatedValues(String what, List<Stated> entries, double[] which, Placement placement) {
    /** One entry in each place. */
    static StatedValues of(String what, List<Stated> entries, Placement placement) {
        return new StatedValues(what, entries, Nodes.evenly(entries.size(), 0, 1), placement);
    }

    /** One value everywhere, or one for each region. */
    static StatedValues of(String what, Piecewise given, Nodes nodes) {
        List<Piecewise.Piece> pieces = given.pieces();
        List<Stated> entries =
                pieces.stream().map(piece -> Stated.of(piece.formula())).toList();
        if (pieces.size() == 1) {
            return of(what, entries, new Placement.Everywhere());
        }
        double[] which = new double[nodes.space().nodeCount()];
        IntStream.range(0, pieces.size())
                .forEach(k -> pieces.get(k).nodes().stream().forEach(node -> which[node] = k));
        return new StatedValues(what, entries, which, new Placement.OnNodes(nodes));
    }

    /** What a rule makes of these, under another key. */
    StatedValues under(String key, DoubleUnaryOperator rule) {
        return new StatedValues(
                key, entries.stream().map(entry -> entry.under(rule)).toList(), which, placement);
    }

    /** The values, with the parameters at their own; refused unless they are admissible throughout the box. */
    GivenValues given(Quantity quantity, TableContext context) {
        Nodes nodes = context.nodes();
        if (!(placement instanceof Placement.OnNodes)
                && entries.stream().anyMatch(entry -> !entry.formula().isUniform())) {
            double[] above = placement.atNodes(which, nodes, -1);
            return new StatedValues(
                            what,
                            entries,
                            placement.hasSides() ? Doubles.concat(above, placement.atNodes(which, nodes, 1)) : above,
                            new Placement.OnNodes(nodes, placement.hasSides()))
                    .given(quantity, context);
        }
        ParameterBox box = ParametersTable.read(context.settings());
        int count = nodes.space().nodeCount();
        Map<Stated, Optional<Varying>> varying = new HashMap<>();
        List<Optional<Varying>> formulas = new ArrayList<>();
        for (Stated entry : entries) {
            formulas.add(
                    entry.varies()
                            ? varying.computeIfAbsent(entry, unused -> vary(entry, quantity, count, box))
                            : Optional.empty());
            if (varying.size() > Patchwork.MOST_PATCHES) {
                throw Patchwork.tooMany(what);
            }
        }
        List<IntToDoubleFunction> own =
                entries.stream().map(entry -> entry.atNodes(box)).toList();
        double[] values = new double[which.length];
        Arrays.setAll(values, place -> own.get((int) which[place]).applyAsDouble(place % count));
        return new GivenValues(what, quantity, values, placement, Optional.of(this), formulas);
    }

    private Optional<Varying> vary(Stated entry, Quantity quantity, int count, ParameterBox box) {
        boolean[] same = Booleans.toArray(entries.stream().map(entry::equals).toList());
        int[] places = IntStream.range(0, which.length)
                .filter(place -> same[(int) which[place]])
                .toArray();
        int[] nodes = Arrays.stream(places).map(place -> place % count).toArray();
        return Optional.of(places)
                .filter(found -> found.length > 0)
                .map(found -> new Varying(
                        entry,
                        quantity,
                        nodes,
                        node -> what + placement.where(placement instanceof Placement.OnNodes ? node : found[0]),
                        box));
    }
}
