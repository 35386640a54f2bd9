package org.mortl.mesh;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A reference cell: the unit simplex or the unit cube, with its corners and faces in Gmsh's order. A face may have any
 * dimension: corners, edges, facets and the cell itself are all faces. A facet's corners turn about its outward normal.
 */
public enum Shape {
    /** A single point. */
    POINT(0, "000", "", ""),
    /** The interval from 0 to 1. */
    LINE(1, "000 100", "01", ""),
    /** The triangle on the origin and the unit vectors. */
    TRIANGLE(2, "000 100 010", "01 12 20", "012"),
    /** The unit square, counterclockwise from the origin. */
    QUADRILATERAL(2, "000 100 110 010", "01 12 23 30", "0123"),
    /** The tetrahedron on the origin and the unit vectors. */
    TETRAHEDRON(3, "000 100 010 001", "01 12 20 30 32 31", "021 013 032 312"),
    /** The unit cube: the square, and the square above it. */
    HEXAHEDRON(
            3,
            "000 100 110 010 001 101 111 011",
            "01 03 04 12 15 23 26 37 45 47 56 67",
            "0321 0154 0473 1265 2376 4567");

    private final int dimension;

    @SuppressWarnings("ImmutableEnumChecker") // Never written to, nor handed out.
    private final int[][] corners;

    @SuppressWarnings("ImmutableEnumChecker")
    private final int[][][] faces;

    Shape(int dimension, String corners, String edges, String polygons) {
        this.dimension = dimension;
        this.corners = digits(corners);
        int[] all = IntStream.range(0, this.corners.length).toArray();
        int[][] vertices = Arrays.stream(all).mapToObj(k -> new int[] {k}).toArray(int[][]::new);
        faces = Arrays.copyOf(new int[][][] {vertices, digits(edges), digits(polygons), {all}}, dimension + 1);
    }

    /** The number of reference coordinates. */
    public int dimension() {
        return dimension;
    }

    /** Whether this is a point, a line, a triangle or a tetrahedron. */
    public boolean isSimplex() {
        return corners.length == dimension + 1;
    }

    /** The number of corners. */
    public int cornerCount() {
        return corners.length;
    }

    /** The number of faces of one dimension. */
    public int faceCount(int faceDimension) {
        return faces[faceDimension].length;
    }

    /** The shape of the faces of one dimension. */
    public Shape faceShape(int faceDimension) {
        return switch (faceDimension) {
            case 0 -> POINT;
            case 1 -> LINE;
            case 2 -> isSimplex() ? TRIANGLE : QUADRILATERAL;
            default -> this;
        };
    }

    /** Which of the cell's corners is the {@code k}th corner of a face. */
    public int faceCorner(int faceDimension, int face, int k) {
        return faces[faceDimension][face][k];
    }

    /** The point of this cell that lies at {@code within}, given in the reference coordinates of a face. */
    public double[] onFace(int faceDimension, int face, double... within) {
        int[] own = faces[faceDimension][face];
        double[] point = new double[dimension];
        for (int axis = 0; axis < dimension; axis++) {
            int origin = corners[own[0]][axis];
            point[axis] = origin;
            for (int along = 0; along < faceDimension; along++) {
                point[axis] += within[along] * (corners[own[axisEnd(along)]][axis] - origin);
            }
        }
        return point;
    }

    /** The centre of a face, in this cell's reference coordinates. */
    public double[] centre(int faceDimension, int face) {
        double[] within = new double[faceDimension];
        Arrays.fill(within, isSimplex() ? 1.0 / (faceDimension + 1) : 0.5);
        return onFace(faceDimension, face, within);
    }

    /** The corner at which a unit vector ends. */
    int axisEnd(int along) {
        return isSimplex() || along == 0 ? along + 1 : along + 2;
    }

    /** How far a point lies beyond the nearest facet; negative inside. */
    double excess(double[] point) {
        double excess = isSimplex() ? Arrays.stream(point).sum() - 1 : -1;
        for (double coordinate : point) {
            excess = Math.max(excess, Math.max(-coordinate, coordinate - 1));
        }
        return excess;
    }

    private static int[][] digits(String words) {
        return Arrays.stream(words.split(" ", -1))
                .map(word -> word.chars().map(digit -> digit - '0').toArray())
                .toArray(int[][]::new);
    }
}
