package org.mortl.mesh;

import com.google.common.collect.Maps;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.mortl.internal.mesh.Polynomials;

/**
 * A reference cell with nodes, and the Lagrange shape functions on them. Nodes lie at the centres of faces, in Gmsh's
 * order: the corners, then the edges, the quadrilateral facets and the cell itself, as far as the count goes.
 */
public enum Element {
    /** A point. */
    POINT(Shape.POINT, 1),
    /** A straight line. */
    LINE_2(Shape.LINE, 2),
    /** A quadratic line. */
    LINE_3(Shape.LINE, 3),
    /** A straight triangle. */
    TRIANGLE_3(Shape.TRIANGLE, 3),
    /** A quadratic triangle. */
    TRIANGLE_6(Shape.TRIANGLE, 6),
    /** A bilinear quadrilateral. */
    QUADRILATERAL_4(Shape.QUADRILATERAL, 4),
    /** A serendipity quadrilateral, with no node at its centre. */
    QUADRILATERAL_8(Shape.QUADRILATERAL, 8),
    /** A biquadratic quadrilateral. */
    QUADRILATERAL_9(Shape.QUADRILATERAL, 9),
    /** A straight tetrahedron. */
    TETRAHEDRON_4(Shape.TETRAHEDRON, 4),
    /** A quadratic tetrahedron. */
    TETRAHEDRON_10(Shape.TETRAHEDRON, 10),
    /** A trilinear hexahedron. */
    HEXAHEDRON_8(Shape.HEXAHEDRON, 8),
    /** A serendipity hexahedron, with nodes on its corners and edges alone. */
    HEXAHEDRON_20(Shape.HEXAHEDRON, 20),
    /** A triquadratic hexahedron. */
    HEXAHEDRON_27(Shape.HEXAHEDRON, 27);

    private static final Map<Element, Polynomials> FUNCTIONS = Maps.toMap(List.of(values()), Element::shapeFunctions);

    private final Shape shape;
    private final int nodeCount;

    Element(Shape shape, int nodeCount) {
        this.shape = shape;
        this.nodeCount = nodeCount;
    }

    /** The element that holds all polynomials of degree 1 or 2: in total on a simplex, in each variable on a cube. */
    public static Element of(Shape shape, int degree) {
        return Stream.of(values())
                .filter(element -> element.shape == shape && (element.degree() == degree || element == POINT))
                .reduce((fewer, more) -> more)
                .orElseThrow(() -> new IllegalArgumentException("no " + shape + " has degree " + degree));
    }

    /** The reference cell. */
    public Shape shape() {
        return shape;
    }

    /** The number of nodes. */
    public int nodeCount() {
        return nodeCount;
    }

    /** The degree along an edge: 1 or 2. */
    public int degree() {
        return nodeCount == shape.cornerCount() ? 1 : 2;
    }

    /** A node's reference coordinates. */
    public double[] node(int k) {
        int dimension = 0;
        int face = k;
        while (face >= shape.faceCount(dimension)) {
            face -= shape.faceCount(dimension++);
        }
        return shape.centre(dimension, face);
    }

    /** The shape functions at a point of the reference cell. */
    public ShapeValues at(double... point) {
        double[] values = new double[nodeCount];
        double[][] slopes = new double[shape.dimension()][nodeCount];
        Objects.requireNonNull(FUNCTIONS.get(this)).evaluate(point, values, slopes);
        return new ShapeValues(values, slopes);
    }

    private Polynomials shapeFunctions() {
        double[][] nodes = new double[nodeCount][];
        for (int k = 0; k < nodeCount; k++) {
            nodes[k] = node(k);
        }
        return new Polynomials(nodes, shape.isSimplex());
    }
}
