package org.mortl.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.mortl.internal.mesh.BoxTree;

/**
 * Finds the cell that holds a point: a tree of the cells' boxes names a few, and Newton's method inverts their maps.
 */
final class Locator {
    /** In reference coordinates, so that a point typed on the boundary with six or seven digits lies inside. */
    private static final double TOLERANCE = 1e-5;

    private static final int MOST_STEPS = 40;

    private final Mesh mesh;
    private final BoxTree tree;

    Locator(Mesh mesh) {
        this.mesh = mesh;
        int dimension = mesh.dimension();
        double[] boxes = new double[2 * dimension * mesh.cellCount()];
        for (int cell = 0, at = 0; cell < mesh.cellCount(); cell++) {
            Element element = mesh.element(cell);
            double size = 0;
            for (int axis = 0; axis < dimension; axis++, at += 2) {
                boxes[at] = Double.POSITIVE_INFINITY;
                boxes[at + 1] = Double.NEGATIVE_INFINITY;
                for (int k = 0; k < element.nodeCount(); k++) {
                    double x = mesh.coordinate(mesh.node(cell, k), axis);
                    boxes[at] = Math.min(boxes[at], x);
                    boxes[at + 1] = Math.max(boxes[at + 1], x);
                }
                size = Math.max(size, boxes[at + 1] - boxes[at]);
            }
            // A curved cell bulges past its nodes.
            double margin = size * (element.degree() == 1 ? TOLERANCE : 0.3);
            for (int k = at - 2 * dimension; k < at; k += 2) {
                boxes[k] -= margin;
                boxes[k + 1] += margin;
            }
        }
        tree = new BoxTree(dimension, boxes);
    }

    Optional<Location> find(double[] position) {
        Mapping mapping = mesh.mapping();
        List<Location> found = new ArrayList<>();
        tree.forEachAround(position, cell -> invert(mapping, cell, position).ifPresent(found::add));
        return found.stream()
                .filter(location -> excess(location) <= TOLERANCE)
                .min(Comparator.comparingDouble(this::excess).thenComparingInt(Location::cell));
    }

    private double excess(Location location) {
        return mesh.element(location.cell()).shape().excess(location.point());
    }

    private Optional<Location> invert(Mapping mapping, int cell, double[] position) {
        double[] point = mesh.element(cell).shape().centre(mesh.dimension(), 0);
        mapping.cell(cell);
        for (int count = 0; count < MOST_STEPS; count++) {
            mapping.at(point);
            double[] step = new double[point.length];
            for (int along = 0; along < point.length; along++) {
                for (int axis = 0; axis < point.length; axis++) {
                    step[along] += mapping.inverse(along, axis) * mapping.gap(position, axis);
                }
            }
            double length = Arrays.stream(step).map(Math::abs).sum();
            // Short steps keep to where the map is one to one.
            Arrays.setAll(point, along -> point[along] + step[along] / Math.max(1, 2 * length));
            if (length < 1e-9) {
                return Optional.of(new Location(cell, point));
            }
        }
        return Optional.empty();
    }
}
