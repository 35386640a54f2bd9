package org.mortl.internal.fem;

import com.google.common.base.Suppliers;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.mortl.api.Drawing;
import org.mortl.mesh.CellNodes;
import org.mortl.mesh.Element;
import org.mortl.mesh.Faces;
import org.mortl.mesh.Mapping;
import org.mortl.mesh.Mesh;
import org.mortl.mesh.Shape;
import org.mortl.mesh.ShapeValues;

/**
 * The continuous Lagrange functions on a mesh: one for each vertex, and at degree 2 one for each edge, quadrilateral
 * and hexahedron too.
 */
final class Basis {
    private final Mesh mesh;
    private final int degree;
    private final Element[] elements;
    private final int[] starts;
    private final CellNodes nodes;
    private final BitSet affine = new BitSet();
    private final Supplier<Pattern> pattern = Suppliers.memoize(() -> Pattern.of(this));
    private final Supplier<Drawing> drawing = Suppliers.memoize(() -> Subdivision.of(this));

    Basis(Mesh mesh, int degree) {
        this.mesh = mesh;
        this.degree = degree;
        Map<Shape, Element> byShape = new EnumMap<>(Shape.class);
        elements = new Element[mesh.cellCount()];
        starts = new int[elements.length + 1];
        for (int cell = 0; cell < elements.length; cell++) {
            elements[cell] = byShape.computeIfAbsent(mesh.element(cell).shape(), shape -> Element.of(shape, degree));
            starts[cell + 1] = starts[cell] + elements[cell].nodeCount();
        }
        int[] functions = new int[starts[elements.length]];
        int size = numberFunctions(functions);
        nodes = new CellNodes(mesh, starts, functions, place(functions, size));
    }

    /** The same functions on other nodes. */
    Basis(Basis basis, CellNodes nodes) {
        mesh = basis.mesh;
        degree = basis.degree;
        elements = basis.elements;
        starts = basis.starts;
        affine.or(basis.affine);
        this.nodes = nodes;
    }

    CellNodes nodes() {
        return nodes;
    }

    Mesh mesh() {
        return mesh;
    }

    int degree() {
        return degree;
    }

    /** The number of functions. */
    int size() {
        return nodes.functionCount();
    }

    int nodeCount() {
        return nodes.count();
    }

    Element element(int cell) {
        return elements[cell];
    }

    int node(int cell, int k) {
        return nodes.of(cell, k);
    }

    /** The function that is 1 at a node. */
    int function(int node) {
        return nodes.function(node);
    }

    boolean isAffine(int cell) {
        return affine.get(cell);
    }

    Drawing drawing() {
        return drawing.get();
    }

    Pattern pattern() {
        return pattern.get();
    }

    /** An element's nodes lie on its faces in the order of their dimension, and cells that share a face share that. */
    private int numberFunctions(int[] functions) {
        int count = 0;
        int[] next = Arrays.copyOf(starts, elements.length);
        for (int dimension = 0; dimension <= mesh.dimension(); dimension++) {
            if (IntStream.range(0, next.length).allMatch(cell -> next[cell] == starts[cell + 1])) {
                break;
            }
            Faces faces = mesh.faces(dimension);
            int[] numbers = new int[faces.count()];
            for (int cell = 0; cell < elements.length; cell++) {
                for (int k = 0; k < elements[cell].shape().faceCount(dimension) && next[cell] < starts[cell + 1]; k++) {
                    int face = faces.of(cell, k);
                    numbers[face] = numbers[face] == 0 ? ++count : numbers[face];
                    functions[next[cell]++] = numbers[face] - 1;
                }
            }
        }
        return count;
    }

    private double[] place(int[] functions, int size) {
        double[] coordinates = new double[mesh.dimension() * size];
        Map<Element, ShapeValues[]> atNodes = new EnumMap<>(Element.class);
        Mapping mapping = mesh.mapping();
        BitSet placed = new BitSet();
        for (int cell = 0; cell < elements.length; cell++) {
            Element element = elements[cell];
            Element geometry = mesh.element(cell);
            boolean straight = geometry.nodeCount() == mesh.dimension() + 1;
            affine.set(cell, straight || mapping.cell(cell).isAffine());
            for (int k = 0; k < element.nodeCount(); k++) {
                int function = functions[starts[cell] + k];
                if (placed.get(function)) {
                    continue;
                }
                placed.set(function);
                boolean given = k < geometry.nodeCount();
                if (!given) {
                    mapping.cell(cell).at(atNodes.computeIfAbsent(geometry, own -> atNodes(own, element))[k]);
                }
                for (int axis = 0; axis < mesh.dimension(); axis++) {
                    coordinates[mesh.dimension() * function + axis] =
                            given ? mesh.coordinate(mesh.node(cell, k), axis) : mapping.position(axis);
                }
            }
        }
        return coordinates;
    }

    private static ShapeValues[] atNodes(Element geometry, Element element) {
        return IntStream.range(0, element.nodeCount())
                .mapToObj(k -> geometry.at(element.node(k)))
                .toArray(ShapeValues[]::new);
    }
}
