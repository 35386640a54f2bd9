package org.mortl.internal.report.view;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.mortl.api.Drawing;
import org.mortl.api.Space;

/**
 * A mesh as it stands in space.
 *
 * @param drawing its cells and groups
 * @param coordinates by axis, then by node
 * @param downward whether the last axis is a depth
 */
public record PlacedMesh(Drawing drawing, double[][] coordinates, boolean downward) {
    /**
     * That of a space, if it can be drawn. The last axis is a depth on a grid, and if the side {@code top} starts it.
     */
    public static Optional<PlacedMesh> of(Space space) {
        return space.drawing().map(drawing -> {
            double[][] coordinates = IntStream.range(0, space.dimension())
                    .mapToObj(axis -> IntStream.range(0, space.nodeCount())
                            .mapToDouble(node -> space.coordinate(node, axis))
                            .toArray())
                    .toArray(double[][]::new);
            double[] last = coordinates[coordinates.length - 1];
            OptionalDouble top = drawing.groups().stream()
                    .filter(group -> group.name().equalsIgnoreCase("top"))
                    .flatMap(group -> group.cells().stream())
                    .flatMapToInt(cells -> Arrays.stream(cells.nodes()))
                    .mapToDouble(node -> last[node])
                    .max();
            return new PlacedMesh(
                    drawing,
                    coordinates,
                    space.axes().isPresent()
                            || top.orElse(Double.POSITIVE_INFINITY) < (Doubles.min(last) + Doubles.max(last)) / 2);
        });
    }

    /** The number of axes. */
    public int dimension() {
        return coordinates.length;
    }

    /** The number of nodes. */
    public int nodeCount() {
        return coordinates[0].length;
    }

    /** The longest side of the box around it. */
    public double size() {
        return Arrays.stream(coordinates)
                .mapToDouble(axis -> Doubles.max(axis) - Doubles.min(axis))
                .max()
                .orElseThrow();
    }

    /** Moved by a multiple of a vector field, whose components follow each other. */
    public PlacedMesh displaced(double[] field, double factor) {
        double[][] moved = new double[dimension()][nodeCount()];
        IntStream.range(0, dimension())
                .forEach(axis -> Arrays.setAll(
                        moved[axis], node -> coordinates[axis][node] + factor * field[axis * nodeCount() + node]));
        return new PlacedMesh(drawing, moved, downward);
    }

    /** What an axis is called. */
    public String axisName(int axis) {
        return downward && axis > 0 && axis == dimension() - 1 ? "z" : "xyz".substring(axis, axis + 1);
    }
}
