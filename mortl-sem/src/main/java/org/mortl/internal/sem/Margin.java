package org.mortl.internal.sem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntBinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.mortl.api.Form;
import org.mortl.api.Integrand;
import org.mortl.api.SparseVector;
import org.mortl.internal.sem.exterior.Modes;
import org.mortl.linalg.Lines;

/**
 * The unknowns beyond a rectangle's open sides, and their share in each form.
 *
 * <p>Each axis gains some {@link Modes} at its open ends, and the space is still the product of the two axes. So each
 * unknown on an open side has a line of new ones; those of the top and the bottom also stand on the lines of the left
 * and the right, and so fill the corners. A coefficient keeps its value on the side all the way out.
 */
final class Margin {
    private final Rectangle inside;
    private final Modes modes;
    private final List<Side> flanks;
    private final List<Side> ends;

    /** The functions along x: those inside, and then the modes of each flank. */
    private final int width;

    private final int[] feet;
    private final Lines lines;

    /**
     * How to integrate along one axis.
     *
     * @param spans the quadrature inside the rectangle
     * @param beyond the integrals of the modes at each open end
     */
    private record Rule(List<Span> spans, Beyond beyond) {}

    private interface Beyond {
        Optional<Scaled> at(Side side, boolean trialSlope, boolean testSlope);
    }

    private record Scaled(double[][] matrix, double factor) {}

    Margin(Rectangle inside, List<Side> open, Modes modes) {
        this.inside = inside;
        this.modes = modes;
        flanks = open.stream().filter(side -> side.axis == 0).toList();
        ends = open.stream().filter(side -> side.axis == 1).toList();
        width = inside.x().unknowns() + flanks.size() * (modes.count() - 1);
        feet = new int[endLine(ends.size(), 0, 0)];
        inside.forEachFreeRow((row, component, unused) -> {
            for (int flank = 0; flank < flanks.size(); flank++) {
                feet[flankLine(flank, inside.z().unknown(row), component)] =
                        inside.unknown(flanks.get(flank).node(inside), row, component);
            }
        });
        for (int end = 0; end < ends.size(); end++) {
            for (int component = 0; component < inside.components(); component++) {
                placeFeet(end, component);
            }
        }
        lines = new Lines(inside.unknownCount(), feet, modes.count());
    }

    /** The number of all unknowns. */
    int size() {
        return lines.size();
    }

    /** The unknowns inside, continued outwards as constants. */
    double[] extend(double[] unknowns) {
        double[] all = Arrays.copyOf(unknowns, size());
        for (int line = 0; line < feet.length; line++) {
            for (int place = 1; place < modes.count(); place++) {
                all[lines.unknown(line, place)] = all[feet[line]] * modes.constant()[place];
            }
        }
        return all;
    }

    /** A form over the rectangle, taken over the margin too. */
    Form overDomain(Form form, Integrand integrand) {
        Beyond beyond = (side, trial, test) -> Optional.of(integrals(side, trial, test));
        return lines.extend(
                form,
                terms(
                        integrand,
                        new Rule(Span.elements(inside.x()), beyond),
                        new Rule(Span.elements(inside.z()), beyond)),
                integrand.isSymmetric());
    }

    /** A form on the closed ones of some sides, which go on along the margin, plus the damping of the open ones. */
    Form overSides(Form closed, List<Side> sides, Integrand integrand) {
        List<Lines.Term> terms = new ArrayList<>();
        for (Side side : sides) {
            Rule along = new Rule(
                    Span.nodes(side.axis == 0 ? inside.z() : inside.x()),
                    (end, trial, test) -> trial || test ? Optional.empty() : Optional.of(integrals(end, false, false)));
            Rule across = flanks.contains(side) || ends.contains(side)
                    ? new Rule(
                            List.of(),
                            (end, trial, test) -> end == side
                                    ? Optional.of(new Scaled(modes.damping(), sign(end, trial, test)))
                                    : Optional.empty())
                    : new Rule(Span.end(side.across(inside), side.far), (end, trial, test) -> Optional.empty());
            terms.addAll(side.axis == 0 ? terms(integrand, across, along) : terms(integrand, along, across));
        }
        return lines.extend(closed, terms, integrand.isSymmetric());
    }

    private List<Lines.Term> terms(Integrand integrand, Rule x, Rule z) {
        List<Lines.Term> terms = new ArrayList<>();
        for (Integrand.Product product : integrand.products()) {
            for (Side side : flanks) {
                beyond(x, side, product)
                        .ifPresent(across ->
                                terms.add(new Lines.Term(across.matrix(), onFlank(side, product, across.factor(), z))));
            }
            for (Side side : ends) {
                beyond(z, side, product)
                        .ifPresent(across ->
                                terms.add(new Lines.Term(across.matrix(), onEnd(side, product, across.factor(), x))));
            }
        }
        return terms;
    }

    private List<Lines.Station> onFlank(Side side, Integrand.Product product, double factor, Rule z) {
        int flank = flanks.indexOf(side);
        return stations(
                z.spans(),
                1,
                product,
                factor,
                row -> inside.node(side.node(inside), row),
                (function, component) -> flankLine(flank, function, component));
    }

    private List<Lines.Station> onEnd(Side side, Integrand.Product product, double factor, Rule x) {
        int row = side.node(inside);
        IntBinaryOperator line = (function, component) -> endLine(ends.indexOf(side), function, component);
        List<Lines.Station> stations =
                stations(x.spans(), 0, product, factor, column -> inside.node(column, row), line);
        for (int k = 0; k < flanks.size(); k++) {
            int flank = k;
            int corner = inside.node(flanks.get(flank).node(inside), row);
            beyond(x, flanks.get(flank), product).ifPresent(along -> {
                for (int place = 0; place < modes.count(); place++) {
                    double[] entries = along.matrix()[place];
                    stations.add(new Lines.Station(
                            corner,
                            onLines(
                                    IntStream.range(0, entries.length).filter(j -> entries[j] != 0),
                                    j -> line.applyAsInt(
                                            function(flank, j), product.trial().component()),
                                    j -> entries[j]),
                            onLines(
                                    IntStream.of(place),
                                    i -> line.applyAsInt(
                                            function(flank, i), product.test().component()),
                                    i -> factor * product.weight() * along.factor())));
                }
            });
        }
        return stations;
    }

    /** The stations of some spans along an axis, where {@code line} takes an unknown of that axis and a component. */
    private static List<Lines.Station> stations(
            List<Span> spans,
            int axis,
            Integrand.Product product,
            double factor,
            IntUnaryOperator node,
            IntBinaryOperator line) {
        List<Lines.Station> stations = new ArrayList<>();
        for (Span span : spans) {
            for (Span.Station station : span.stations()) {
                SparseVector trial = shapes(
                        span,
                        station.shapes(product.trial().axis() == axis),
                        product.trial().component(),
                        1,
                        line);
                SparseVector test = shapes(
                        span,
                        station.shapes(product.test().axis() == axis),
                        product.test().component(),
                        factor * product.weight() * station.weight(),
                        line);
                if (trial.indices().length > 0 && test.indices().length > 0) {
                    stations.add(new Lines.Station(
                            node.applyAsInt(span.start() + station.values().indices()[0]), trial, test));
                }
            }
        }
        return stations;
    }

    private static SparseVector shapes(
            Span span, SparseVector shapes, int component, double factor, IntBinaryOperator line) {
        IntUnaryOperator unknown = k -> span.axis().unknown(span.start() + shapes.indices()[k]);
        return onLines(
                IntStream.range(0, shapes.indices().length).filter(k -> unknown.applyAsInt(k) >= 0),
                k -> line.applyAsInt(unknown.applyAsInt(k), component),
                k -> factor * shapes.values()[k]);
    }

    private static SparseVector onLines(IntStream entries, IntUnaryOperator line, IntToDoubleFunction weight) {
        int[] indices = entries.toArray();
        double[] values = new double[indices.length];
        for (int k = 0; k < indices.length; k++) {
            values[k] = weight.applyAsDouble(indices[k]);
            indices[k] = line.applyAsInt(indices[k]);
        }
        return new SparseVector(indices, values);
    }

    private static Optional<Scaled> beyond(Rule rule, Side side, Integrand.Product product) {
        return rule.beyond()
                .at(side, product.trial().axis() == side.axis, product.test().axis() == side.axis);
    }

    private Scaled integrals(Side side, boolean trialSlope, boolean testSlope) {
        double spacing = side.across(inside).spacing();
        return new Scaled(
                modes.integrals(trialSlope, testSlope),
                sign(side, trialSlope, testSlope) * (trialSlope ? 1 : spacing) / (testSlope ? spacing : 1));
    }

    /** The modes run outwards, which is against the axis at its near end. */
    private static double sign(Side side, boolean trialSlope, boolean testSlope) {
        return side.far || trialSlope == testSlope ? 1 : -1;
    }

    private void placeFeet(int end, int component) {
        int row = ends.get(end).node(inside);
        for (int function = 0; function < inside.x().unknowns(); function++) {
            feet[endLine(end, function, component)] = inside.unknown(inside.x().first() + function, row, component);
        }
        for (int flank = 0; flank < flanks.size(); flank++) {
            int own =
                    inside.unknownCount() + flankLine(flank, inside.z().unknown(row), component) * (modes.count() - 1);
            for (int place = 1; place < modes.count(); place++) {
                feet[endLine(end, function(flank, place), component)] = own + place - 1;
            }
        }
    }

    /** The function along x that is one of a flank's modes. */
    private int function(int flank, int place) {
        return place == 0
                ? inside.x().unknown(flanks.get(flank).node(inside))
                : inside.x().unknowns() + flank * (modes.count() - 1) + place - 1;
    }

    private int flankLine(int flank, int function, int component) {
        return (flank * inside.components() + component) * inside.z().unknowns() + function;
    }

    private int endLine(int end, int function, int component) {
        return flankLine(flanks.size(), 0, 0) + (end * inside.components() + component) * width + function;
    }
}
