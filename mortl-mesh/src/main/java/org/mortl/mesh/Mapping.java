package org.mortl.mesh;

import java.util.Arrays;

/**
 * The map x(ξ) from the reference cell to one cell of a mesh, through the cell's own nodes. It is a cursor: choose a
 * cell, then a point, then read. Each thread needs its own.
 */
public final class Mapping {
    private static final double STRAIGHT = 1e-13;

    private final Mesh mesh;
    private final int dimension;
    private final double[] origin = new double[3];
    private final double[][] offsets = new double[3][Element.HEXAHEDRON_27.nodeCount()];
    private final double[] jacobian = {1, 0, 0, 0, 1, 0, 0, 0, 1};
    private final double[] cofactors = new double[9];
    private Element element = Element.POINT;
    private double[] values = {};
    private double determinant;

    Mapping(Mesh mesh) {
        this.mesh = mesh;
        dimension = mesh.dimension();
    }

    /** Turns to a cell. */
    public Mapping cell(int cell) {
        element = mesh.element(cell);
        for (int axis = 0, first = mesh.node(cell, 0); axis < dimension; axis++) {
            origin[axis] = mesh.coordinate(first, axis);
        }
        // Offsets from the first node keep their digits in a mesh far from the origin.
        for (int k = 1; k < element.nodeCount(); k++) {
            for (int axis = 0, node = mesh.node(cell, k); axis < dimension; axis++) {
                offsets[axis][k] = mesh.coordinate(node, axis) - origin[axis];
            }
        }
        return this;
    }

    /** Turns to a point of the cell, given by its reference coordinates. */
    public Mapping at(double... point) {
        return at(element.at(point));
    }

    /** Turns to a point of the cell, given by the shape functions of the cell's {@link Mesh#element} there. */
    public Mapping at(ShapeValues point) {
        values = point.values();
        if (values.length != element.nodeCount()) {
            throw new IllegalArgumentException(values.length + " shape functions for a " + element);
        }
        // The Jacobian of a straight simplex is its edges from the first corner.
        boolean edges = values.length == dimension + 1;
        for (int axis = 0; axis < dimension; axis++) {
            for (int along = 0; along < dimension; along++) {
                jacobian[3 * axis + along] = edges ? offsets[axis][along + 1] : combine(axis, point.slopes()[along]);
            }
        }
        double[] j = jacobian;
        cofactors[0] = j[4] * j[8] - j[5] * j[7];
        cofactors[1] = j[5] * j[6] - j[3] * j[8];
        cofactors[2] = j[3] * j[7] - j[4] * j[6];
        cofactors[3] = j[7] * j[2] - j[8] * j[1];
        cofactors[4] = j[8] * j[0] - j[6] * j[2];
        cofactors[5] = j[6] * j[1] - j[7] * j[0];
        cofactors[6] = j[1] * j[5] - j[2] * j[4];
        cofactors[7] = j[2] * j[3] - j[0] * j[5];
        cofactors[8] = j[0] * j[4] - j[1] * j[3];
        determinant = j[0] * cofactors[0] + j[1] * cofactors[1] + j[2] * cofactors[2];
        return this;
    }

    /** One coordinate of x. */
    public double position(int axis) {
        return origin[axis] + combine(axis, values);
    }

    /** The derivative of x's coordinate {@code axis} in ξ's coordinate {@code along}. */
    public double jacobian(int axis, int along) {
        return jacobian[3 * axis + along];
    }

    /** The derivative of ξ's coordinate {@code along} in x's coordinate {@code axis}. */
    public double inverse(int along, int axis) {
        return cofactors[3 * axis + along] / determinant;
    }

    /** The Jacobian's determinant, which is negative in a cell that is numbered the other way round. */
    public double determinant() {
        return determinant;
    }

    /** The length, area or volume of a face of the cell, per unit of its reference shape, at the point on it. */
    public double density(int faceDimension, int face) {
        if (faceDimension == dimension || faceDimension == 0) {
            return faceDimension == 0 ? 1 : Math.abs(determinant);
        }
        double[] s = tangent(faceDimension, face, 1, 0);
        if (faceDimension == 1) {
            return Math.sqrt(s[0] * s[0] + s[1] * s[1] + s[2] * s[2]);
        }
        double[] t = tangent(faceDimension, face, 0, 1);
        double x = s[1] * t[2] - s[2] * t[1];
        double y = s[2] * t[0] - s[0] * t[2];
        double z = s[0] * t[1] - s[1] * t[0];
        return Math.sqrt(x * x + y * y + z * z);
    }

    /** Whether the cell is a straight simplex or a parallelepiped, so that its Jacobian is the same everywhere. */
    public boolean isAffine() {
        Shape shape = element.shape();
        if (element.nodeCount() == dimension + 1) {
            return true;
        }
        double size = 0;
        double bend = 0;
        for (int k = 1; k < element.nodeCount(); k++) {
            double[] node = element.node(k);
            for (int axis = 0; axis < dimension; axis++) {
                double straight = 0;
                for (int along = 0; along < dimension; along++) {
                    straight += node[along] * offsets[axis][shape.axisEnd(along)];
                }
                size = Math.max(size, Math.abs(straight));
                bend = Math.max(bend, Math.abs(offsets[axis][k] - straight));
            }
        }
        return bend <= STRAIGHT * size;
    }

    /** How far a position lies from x along one axis. */
    double gap(double[] position, int axis) {
        return position[axis] - origin[axis] - combine(axis, values);
    }

    private double[] tangent(int faceDimension, int face, double... direction) {
        double[] from = element.shape().onFace(faceDimension, face, 0, 0);
        double[] to = element.shape().onFace(faceDimension, face, direction);
        double[] tangent = new double[3];
        Arrays.setAll(to, along -> to[along] - from[along]);
        for (int axis = 0; axis < dimension; axis++) {
            for (int along = 0; along < dimension; along++) {
                tangent[axis] += jacobian(axis, along) * to[along];
            }
        }
        return tangent;
    }

    private double combine(int axis, double[] weights) {
        double[] own = offsets[axis];
        double sum = 0;
        for (int k = 1; k < weights.length; k++) {
            sum += own[k] * weights[k];
        }
        return sum;
    }
}
