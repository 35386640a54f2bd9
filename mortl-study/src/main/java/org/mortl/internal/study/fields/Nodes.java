package org.mortl.internal.study.fields;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.mortl.api.Grid;
import org.mortl.api.InputException;
import org.mortl.api.Numbers;
import org.mortl.api.Space;
import org.mortl.internal.linalg.kernels.Vectors;

/** Carries values between grids and the nodes of a space. */
public record Nodes(Space space) {
    /**
     * The axes x and z, if the nodes form a grid in two dimensions. A depth at which a material may jump comes twice.
     */
    public Optional<List<double[]>> axes() {
        return space.axes().filter(axes -> axes.size() == 2);
    }

    /**
     * Nodal values as a grid, with the mean of both sides at a jump. Nodes that form no grid give a single row,
     * numbered along x.
     */
    public Grid grid(double[] nodal) {
        return grid(nodal, 0.5);
    }

    /** The same for values that add up at a jump, such as weights or a gradient. */
    public Grid totals(double[] nodal) {
        return grid(nodal, 1);
    }

    private Grid grid(double[] nodal, double share) {
        if (axes().isEmpty()) {
            return new Grid(evenly(nodal.length, 0, 1), new double[1], nodal);
        }
        double[] x = axes().get().get(0);
        double[] z = axes().get().get(1);
        double[] depths = Arrays.stream(z).distinct().toArray();
        if (depths.length == z.length) {
            return new Grid(x, z, nodal);
        }
        double[] values = new double[depths.length * x.length];
        for (int row = 0; row < z.length; row++) {
            Vectors.addScaled(
                    space.side(row * x.length) == 0 ? 1 : share,
                    nodal,
                    row * x.length,
                    values,
                    Arrays.binarySearch(depths, z[row]) * x.length,
                    x.length);
        }
        return new Grid(x, depths, values);
    }

    /** The fields that an array holds one after another. */
    public List<double[]> split(double[] stacked, int fields) {
        int count = space.nodeCount();
        return IntStream.range(0, fields)
                .mapToObj(k -> Arrays.copyOfRange(stacked, k * count, (k + 1) * count))
                .toList();
    }

    /** A node's last coordinate. */
    public double depth(int node) {
        return space.coordinate(node, space.dimension() - 1);
    }

    /** The nodes above the depth that {@code key} mutes to; none for 0. A depth that leaves no node is refused. */
    public IntPredicate above(double depth, String key) {
        double[] extent = extent(space.dimension() - 1);
        double bottom = extent[1];
        if (depth < Math.min(0, extent[0])) {
            throw new InputException(key + " is " + Numbers.brief(depth)
                    + ", which lies above the domain; expected 0 for no mute, or a depth from "
                    + Numbers.brief(extent[0]) + " on");
        }
        if (depth != 0 && depth >= bottom) {
            throw new InputException(key + " is " + Numbers.brief(depth)
                    + ", which mutes everything; expected less than the domain's depth, " + Numbers.brief(bottom));
        }
        return node -> depth != 0 && depth(node) < depth - 1e-12 * Math.abs(depth);
    }

    /** A node's coordinates. */
    public double[] position(int node) {
        double[] position = new double[space.dimension()];
        Arrays.setAll(position, axis -> space.coordinate(node, axis));
        return position;
    }

    /** The least and the greatest coordinate along an axis. */
    public double[] extent(int axis) {
        double[] extent = {Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY};
        for (int node = 0; node < space.nodeCount(); node++) {
            double coordinate = space.coordinate(node, axis);
            extent[0] = Math.min(extent[0], coordinate);
            extent[1] = Math.max(extent[1], coordinate);
        }
        return extent;
    }

    /** Refuses {@code what}, which is a grid, unless the space has two dimensions. */
    void requirePlane(String what) {
        if (space.dimension() != 2) {
            throw new InputException(what + " is a grid in x and z, but the mesh has " + space.dimension()
                    + " dimensions; give one value a node, with at_nodes = true");
        }
    }

    /** A grid's bilinear interpolant at the nodes. */
    double[] interpolate(Grid grid) {
        double[] nodal = new double[space.nodeCount()];
        for (int node = 0; node < nodal.length; node++) {
            double x = space.coordinate(node, 0);
            double z = space.coordinate(node, 1);
            int column = cell(grid.x(), x);
            int row = cell(grid.z(), z);
            double across = fraction(grid.x(), column, x);
            double down = fraction(grid.z(), row, z);
            nodal[node] = (1 - down) * ((1 - across) * grid.at(column, row) + across * grid.at(column + 1, row))
                    + down * ((1 - across) * grid.at(column, row + 1) + across * grid.at(column + 1, row + 1));
        }
        return nodal;
    }

    static double[] evenly(int count, double first, double step) {
        double[] lines = new double[count];
        Arrays.setAll(lines, index -> first + index * step);
        return lines;
    }

    private static int cell(double[] lines, double coordinate) {
        int found = Arrays.binarySearch(lines, coordinate);
        return Math.max(0, Math.min(lines.length - 2, found >= 0 ? found : -found - 2));
    }

    private static double fraction(double[] lines, int cell, double coordinate) {
        return Math.max(0, Math.min(1, (coordinate - lines[cell]) / (lines[cell + 1] - lines[cell])));
    }
}
