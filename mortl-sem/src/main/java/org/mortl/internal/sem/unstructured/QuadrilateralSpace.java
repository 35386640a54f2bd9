package org.mortl.internal.sem.unstructured;

import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mortl.api.Drawing;
import org.mortl.api.Form;
import org.mortl.api.InputException;
import org.mortl.api.Integrand;
import org.mortl.api.LinearForm;
import org.mortl.api.Partial;
import org.mortl.api.Space;
import org.mortl.internal.sem.lobatto.Lobatto;
import org.mortl.linalg.Operators;
import org.mortl.linalg.Quadrilaterals;
import org.mortl.mesh.Boundaries;
import org.mortl.mesh.CellNodes;
import org.mortl.mesh.Location;
import org.mortl.mesh.Mapping;
import org.mortl.mesh.Mesh;
import org.mortl.mesh.MeshSpace;
import org.mortl.mesh.Shape;

/**
 * Spectral elements on a mesh's quadrilaterals, each mapped by its own 4, 8 or 9 nodes. Unknowns go front by front, and
 * within a front component after component.
 */
public final class QuadrilateralSpace implements MeshSpace {
    /** The most values at the points of all elements, which keeps every array within the reach of an index. */
    private static final int MOST_VALUES = 500_000_000;

    private final Elements elements;
    private final CellNodes nodes;
    private final BitSet fixed;
    private final int components;

    /** Element [c][i] is the unknown of component c of function i, or −1. */
    private final int[][] unknowns;

    private @Nullable Function<Integrand, Form> forms;

    private QuadrilateralSpace(Elements elements, CellNodes nodes, BitSet fixed, int components) {
        this.elements = elements;
        this.nodes = nodes;
        this.fixed = fixed;
        this.components = components;
        unknowns = new int[components][nodes.functionCount()];
        int[] starts = elements.frontStarts;
        for (int front = 0, count = 0; front + 1 < starts.length; front++) {
            for (int[] own : unknowns) {
                for (int function = starts[front]; function < starts[front + 1]; function++) {
                    own[function] = fixed.get(function) ? -1 : count++;
                }
            }
        }
    }

    /**
     * The space of one component, with nothing fixed.
     *
     * @throws InputException if the mesh has other cells than quadrilaterals, or too many
     */
    public static Space on(Mesh mesh, Lobatto line) {
        Map<Shape, Long> others = IntStream.range(0, mesh.cellCount())
                .mapToObj(cell -> mesh.element(cell).shape())
                .filter(shape -> shape != Shape.QUADRILATERAL)
                .collect(Collectors.groupingBy(shape -> shape, TreeMap::new, Collectors.counting()));
        if (!others.isEmpty()) {
            throw new InputException(mesh.source() + " has "
                    + others.entrySet().stream()
                            .map(entry -> counted(entry.getValue(), entry.getKey()))
                            .collect(Collectors.joining(" and "))
                    + ", which mesh.kind = \"sem\" cannot take; expected quadrilaterals alone, in two dimensions. Set"
                    + " mesh.kind = \"fem\""
                    + (mesh.dimension() == 2
                            ? ", or mesh again with Recombine Surface and Mesh.SubdivisionAlgorithm = 1 in Gmsh"
                            : ""));
        }
        requireRoom(mesh, line.degree(), 1);
        Elements elements = new Elements(mesh, line);
        return new QuadrilateralSpace(elements, elements.nodes, new BitSet(), 1);
    }

    @Override
    public CellNodes nodes() {
        return nodes;
    }

    @Override
    public int unknown(int function, int component) {
        return unknowns[component][function];
    }

    @Override
    public int unknownCount() {
        return components * (nodes.functionCount() - fixed.cardinality());
    }

    @Override
    public int components() {
        return components;
    }

    @Override
    public double[] nodeWeights() {
        double[] weights = new double[nodeCount()];
        for (int cell : elements.order) {
            for (int point = 0; point < elements.points; point++) {
                weights[nodes.of(cell, point)] += elements.weight(cell, point);
            }
        }
        return weights;
    }

    @Override
    public Optional<Drawing> drawing() {
        return Optional.of(new Pieces(elements, nodes).drawing());
    }

    @Override
    public Space withComponents(int count) {
        if (count < 1) {
            throw new IllegalArgumentException(count + " components");
        }
        requireRoom(mesh(), elements.degree, count);
        return count == components ? this : new QuadrilateralSpace(elements, nodes, fixed, count);
    }

    @Override
    public Space cutAt(double... depths) {
        return new QuadrilateralSpace(elements, nodes.cutAt(depths), fixed, components);
    }

    @Override
    public Space fixing(Set<String> boundaries) {
        BitSet more = (BitSet) fixed.clone();
        elements.stations(new Boundaries(mesh()).covered(boundaries))
                .forEach(station -> more.set(nodes.function(node(station))));
        if (more.cardinality() == nodes.functionCount()) {
            throw new InputException("every node of " + mesh().source()
                    + " lies on a fixed boundary; expected a finer mesh or a higher mesh.degree, with a node"
                    + " left free");
        }
        return new QuadrilateralSpace(elements, nodes, more, components);
    }

    @Override
    public Form form(Integrand integrand) {
        return integrand.within(this).products().stream()
                        .allMatch(product ->
                                product.trial().isValue() && product.test().isValue())
                ? PointwiseForm.over(this, integrand)
                : forms().apply(integrand);
    }

    @Override
    public Form boundaryForm(Set<String> boundaries, Integrand integrand) {
        return PointwiseForm.along(this, stations(boundaries), integrand.within(this));
    }

    @Override
    public LinearForm integralOf(Partial test) {
        return new ListedLoad(this, test.within(this).component(), true, term -> {
            for (int cell : elements.order) {
                for (int point = 0; point < elements.points; point++) {
                    int node = nodes.of(cell, point);
                    if (test.isValue()) {
                        term.accept(elements.weight(cell, point), node, node);
                    } else {
                        listShapes(
                                cell,
                                elements.shapes(elements.location(cell, point), test),
                                elements.weight(cell, point),
                                node,
                                term);
                    }
                }
            }
        });
    }

    @Override
    public LinearForm boundaryIntegralOf(Set<String> boundaries, Partial test) {
        List<Elements.Station> stations = stations(boundaries);
        return new ListedLoad(
                this,
                test.within(this).component(),
                false,
                term -> stations.forEach(
                        station -> term.accept(station.weight() * station.factor(test), node(station), node(station))));
    }

    @Override
    public LinearForm pointOf(Partial test, double... position) {
        Location location = mesh().locate(position);
        double[] values = elements.shapes(location, Partial.value(0));
        double[] shapes = elements.shapes(location, test.within(this));
        return new ListedLoad(this, test.component(), false, term -> {
            for (int point = 0; point < values.length; point++) {
                listShapes(location.cell(), shapes, values[point], nodes.of(location.cell(), point), term);
            }
        });
    }

    private void listShapes(int cell, double[] shapes, double weight, int nodeOfCoefficient, ListedLoad.Term term) {
        for (int point = 0; point < shapes.length; point++) {
            term.accept(weight * shapes[point], nodeOfCoefficient, nodes.of(cell, point));
        }
    }

    private List<Elements.Station> stations(Set<String> boundaries) {
        return elements.stations(new Boundaries(mesh()).measured(boundaries));
    }

    private int node(Elements.Station station) {
        return nodes.of(station.cell(), station.point());
    }

    /** All forms come from one function, so that their sums are multiplied in one pass. */
    private synchronized Function<Integrand, Form> forms() {
        if (forms == null) {
            forms = Operators.onQuadrilaterals(quadrilaterals());
        }
        return forms;
    }

    private Quadrilaterals quadrilaterals() {
        int points = elements.points;
        int[] read = new int[elements.order.length * points];
        int[] own = new int[components * read.length];
        double[] weights = new double[read.length];
        double[][] inverses = new double[4][read.length];
        Mapping mapping = mesh().mapping();
        for (int element = 0; element < elements.order.length; element++) {
            int cell = elements.order[element];
            mapping.cell(cell);
            for (int point = 0, at = element * points; point < points; point++, at++) {
                read[at] = nodes.of(cell, point);
                weights[at] = elements.weight(cell, point);
                elements.at(mapping, cell, point);
                for (int row = 0; row < inverses.length; row++) {
                    inverses[row][at] = elements.inverse(mapping, cell, row / 2, row % 2);
                }
                for (int component = 0; component < components; component++) {
                    own[(element * components + component) * points + point] =
                            unknown(nodes.function(read[at]), component);
                }
            }
        }
        return new Quadrilaterals(elements.line.slopes(), components, unknownCount(), own, read, weights, inverses);
    }

    private static void requireRoom(Mesh mesh, int degree, int components) {
        long points = (long) mesh.cellCount() * (degree + 1) * (degree + 1);
        String what =
                "a solve on the " + mesh.cellCount() + " cells of " + mesh.source() + " at mesh.degree = " + degree;
        if (points * components > MOST_VALUES) {
            throw new InputException(
                    what + " has " + points * components + " values in its elements; the limit is " + MOST_VALUES);
        }
        Quadrilaterals.requireRoom(points, components, what);
    }

    private static String counted(long count, Shape shape) {
        String name = shape.name().toLowerCase(Locale.ROOT);
        return count + " " + (count == 1 ? name : name.endsWith("on") ? name.replace("dron", "dra") : name + "s");
    }
}
