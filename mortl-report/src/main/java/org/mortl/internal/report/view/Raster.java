package org.mortl.internal.report.view;

import java.util.Arrays;

/** Triangles drawn with a depth buffer. Each pixel keeps its element, and its weights on up to four nodes. */
final class Raster {
    static final int NODES = 4;
    static final int NOTHING = -1;
    /** The weights of triangles whose corners are the first three nodes. */
    static final double[][] CORNERS = {{1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 1, 0}};
    /** Rounding must leave no pixel between two triangles. */
    private static final double SLACK = 1e-9;

    private final int width;
    private final int height;
    private final double[] screen;
    private final int[] elements;
    private final int[] nodes;
    private final float[] weights;
    private final float[] depths;
    private final float[] normals;
    private final double[][] corners = new double[3][3];

    /** {@code screen} holds each node's column, row and distance from the eye, all in pixels. */
    Raster(int width, int height, double[] screen) {
        this.width = width;
        this.height = height;
        this.screen = screen;
        elements = new int[width * height];
        nodes = new int[NODES * elements.length];
        weights = new float[nodes.length];
        depths = new float[elements.length];
        normals = new float[3 * elements.length];
        Arrays.fill(elements, NOTHING);
        Arrays.fill(depths, Float.POSITIVE_INFINITY);
    }

    /** Draws the triangle whose corners are the given means of four nodes. */
    void add(int element, int[] own, double[][] means) {
        for (int corner = 0; corner < 3; corner++) {
            for (int axis = 0; axis < 3; axis++) {
                double sum = 0;
                for (int k = 0; k < NODES; k++) {
                    sum += means[corner][k] * screen[3 * own[k] + axis];
                }
                corners[corner][axis] = sum;
            }
        }
        double[] a = corners[0];
        double area = cross(0, 1);
        int lastColumn = Math.min(width - 1, (int) Math.floor(most(0) - 0.5));
        int lastRow = Math.min(height - 1, (int) Math.floor(most(1) - 0.5));
        for (int row = Math.max(0, (int) Math.ceil(least(1) - 0.5)); row <= lastRow && area != 0; row++) {
            for (int column = Math.max(0, (int) Math.ceil(least(0) - 0.5)); column <= lastColumn; column++) {
                double across = column + 0.5 - a[0];
                double down = row + 0.5 - a[1];
                double second = (across * side(2, 1) - down * side(2, 0)) / area;
                double third = (down * side(1, 0) - across * side(1, 1)) / area;
                double depth = a[2] + second * side(1, 2) + third * side(2, 2);
                int pixel = row * width + column;
                if (Math.min(second, third) >= -SLACK && second + third <= 1 + SLACK && depth < depths[pixel]) {
                    elements[pixel] = element;
                    depths[pixel] = (float) depth;
                    for (int k = 0; k < NODES; k++) {
                        nodes[NODES * pixel + k] = own[k];
                        weights[NODES * pixel + k] = (float)
                                ((1 - second - third) * means[0][k] + second * means[1][k] + third * means[2][k]);
                    }
                    setNormal(pixel, cross(1, 2), cross(2, 0), area);
                }
            }
        }
    }

    int element(int pixel) {
        return elements[pixel];
    }

    double depth(int pixel) {
        return depths[pixel];
    }

    /** One component of the unit normal that faces away from the eye. */
    double normal(int pixel, int axis) {
        return normals[3 * pixel + axis];
    }

    /** A nodal field at a pixel that shows an element. */
    double value(int pixel, double[] nodal) {
        // The weights are rounded, so differences keep a small swing about a large mean.
        double first = nodal[nodes[NODES * pixel]];
        double sum = first;
        for (int at = NODES * pixel + 1; at < NODES * (pixel + 1); at++) {
            sum += weights[at] * (nodal[nodes[at]] - first);
        }
        return sum;
    }

    private void setNormal(int pixel, double x, double y, double z) {
        double length = Math.copySign(Math.sqrt(x * x + y * y + z * z), z);
        normals[3 * pixel] = (float) (x / length);
        normals[3 * pixel + 1] = (float) (y / length);
        normals[3 * pixel + 2] = (float) (z / length);
    }

    private double side(int corner, int axis) {
        return corners[corner][axis] - corners[0][axis];
    }

    private double cross(int first, int second) {
        return side(1, first) * side(2, second) - side(1, second) * side(2, first);
    }

    private double least(int axis) {
        return Math.min(corners[0][axis], Math.min(corners[1][axis], corners[2][axis]));
    }

    private double most(int axis) {
        return Math.max(corners[0][axis], Math.max(corners[1][axis], corners[2][axis]));
    }
}
