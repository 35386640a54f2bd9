package org.mortl.internal.fem;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mortl.mesh.Element;
import org.mortl.mesh.Quadrature;
import org.mortl.mesh.Shape;
import org.mortl.mesh.ShapeValues;

/**
 * One face of one kind of cell, such as its second edge or the whole of it, with all that is the same in every cell.
 */
final class ReferenceFace {
    private static final int HIGHEST_DEGREE = 15;
    private static final Map<Key, ReferenceFace> KNOWN = new ConcurrentHashMap<>();

    private final Key key;
    private final Element own;
    private final int[] nodes;
    private final double[] normal;
    private final AtomicReferenceArray<@Nullable Table> tables = new AtomicReferenceArray<>(HIGHEST_DEGREE + 1);

    private record Key(Element geometry, Element element, int dimension, int index) {}

    /**
     * A rule, with the shape functions at its points.
     *
     * @param weights by point
     * @param geometry by point, the functions that map the cell
     * @param values by point, then by the face's node
     * @param slopes by point, then by reference axis and by the cell's node
     */
    record Table(double[] weights, ShapeValues[] geometry, double[][] values, double[][][] slopes) {}

    private ReferenceFace(Key key) {
        this.key = key;
        Shape shape = key.element.shape();
        own = Element.of(shape.faceShape(key.dimension), key.element.degree());
        nodes = IntStream.range(0, own.nodeCount())
                .map(k -> nodeAt(key.element, shape.onFace(key.dimension, key.index, own.node(k))))
                .toArray();
        // A facet lies where one coordinate is 0 or 1, or else is a simplex's slanted one.
        double[] centre = shape.centre(key.dimension, key.index);
        boolean slanted = Arrays.stream(centre).allMatch(x -> x > 0 && x < 1);
        normal = Arrays.stream(centre)
                .map(x -> slanted || x == 1 ? 1 : x == 0 ? -1 : 0)
                .toArray();
    }

    static ReferenceFace of(Basis basis, int cell, int dimension, int index) {
        return KNOWN.computeIfAbsent(
                new Key(basis.mesh().element(cell), basis.element(cell), dimension, index), ReferenceFace::new);
    }

    static int nodeAt(Element element, double[] point) {
        return IntStream.range(0, element.nodeCount())
                .filter(k -> Arrays.equals(element.node(k), point))
                .findFirst()
                .orElseThrow();
    }

    boolean is(Element geometry, int dimension, int index) {
        return key.geometry == geometry && key.dimension == dimension && key.index == index;
    }

    /** The face as an element of its own. */
    Element element() {
        return own;
    }

    /** The cell's nodes on the face, in the order of the face's own element. All other functions vanish there. */
    int[] nodes() {
        return nodes;
    }

    /** A facet's outward normal in the reference cell, of any length. */
    double[] normal() {
        return normal;
    }

    /** The rule that is exact to a degree. */
    Table table(int degree) {
        Table known = tables.get(degree);
        if (known == null) {
            known = table(Quadrature.of(own.shape(), degree));
            tables.set(degree, known);
        }
        return known;
    }

    Table table(Quadrature rule) {
        int count = rule.weights().length;
        Table table = new Table(rule.weights(), new ShapeValues[count], new double[count][], new double[count][][]);
        for (int q = 0; q < count; q++) {
            double[] point = key.element.shape().onFace(key.dimension, key.index, rule.points()[q]);
            ShapeValues functions = key.element.at(point);
            table.geometry[q] = key.geometry.at(point);
            table.values[q] =
                    Arrays.stream(nodes).mapToDouble(k -> functions.values()[k]).toArray();
            table.slopes[q] = functions.slopes();
        }
        return table;
    }
}
