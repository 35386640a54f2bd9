package org.mortl.mesh;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mortl.api.InputException;
import org.mortl.api.Numbers;

/**
 * Refuses flat and tangled cells. A cell may turn either way, but its Jacobian must keep one sign at its nodes and at
 * points between them, and two cells that share a facet must lie on opposite sides of it.
 */
final class Validity {
    /** The least volume of a cell, as a share of that of a box with its edges' lengths. */
    private static final double FLAT = 1e-11;

    private static final String ADVICE =
            "; expected cells that each have a volume and do not overlap: mesh this part again";

    private final Mesh mesh;
    private final Cells cells;
    private final Mapping mapping;
    private final Map<Element, List<ShapeValues>> probes = new EnumMap<>(Element.class);

    private Validity(Mesh mesh, Cells cells) {
        this.mesh = mesh;
        this.cells = cells;
        mapping = mesh.mapping();
    }

    static void check(Mesh mesh, Cells cells) {
        new Validity(mesh, cells).check();
    }

    private void check() {
        int dimension = mesh.dimension() - 1;
        Faces facets = mesh.faces(dimension);
        // For each facet, the cell behind it and the cell before it, counted from 1.
        int[] sides = new int[2 * facets.count()];
        for (int cell = 0; cell < cells.count(); cell++) {
            boolean positive = isPositive(cell);
            for (int k = 0; k < mesh.element(cell).shape().faceCount(dimension); k++) {
                int side = 2 * facets.of(cell, k) + (turnsUp(cell, dimension, k) == positive ? 0 : 1);
                if (sides[side] > 0) {
                    throw refusal(cell, "is tangled: it overlaps its neighbour " + cells.labels()[sides[side] - 1]);
                }
                sides[side] = cell + 1;
            }
        }
    }

    private boolean isPositive(int cell) {
        mapping.cell(cell);
        boolean positive = false;
        boolean negative = false;
        boolean flat = false;
        for (ShapeValues probe : probes.computeIfAbsent(mesh.element(cell), Validity::probes)) {
            double determinant = mapping.at(probe).determinant();
            double least = FLAT;
            for (int along = 0; along < mesh.dimension(); along++) {
                double length = 0;
                for (int axis = 0; axis < mesh.dimension(); axis++) {
                    length += Math.abs(mapping.jacobian(axis, along));
                }
                least *= length;
            }
            positive |= determinant > least;
            negative |= determinant < -least;
            flat |= !(Math.abs(determinant) > least);
        }
        if (positive && negative) {
            throw refusal(cell, "is tangled: it folds over itself, so that its Jacobian changes sign");
        }
        if (flat) {
            throw refusal(cell, "is flat" + (positive || negative ? " at a point" : "") + ": its Jacobian is 0");
        }
        return positive;
    }

    /** Which way a cell runs round a facet, judged by the nodes' numbers, on which its neighbour agrees. */
    private boolean turnsUp(int cell, int dimension, int facet) {
        if (dimension < 2) {
            return dimension == 0 ? facet == 1 : corner(cell, 1, facet, 0) < corner(cell, 1, facet, 1);
        }
        int count = mesh.element(cell).shape().faceShape(2).cornerCount();
        int least = 0;
        for (int k = 1; k < count; k++) {
            least = corner(cell, 2, facet, k) < corner(cell, 2, facet, least) ? k : least;
        }
        return corner(cell, 2, facet, (least + 1) % count) < corner(cell, 2, facet, (least + count - 1) % count);
    }

    private int corner(int cell, int dimension, int facet, int k) {
        return cells.node(cell, mesh.element(cell).shape().faceCorner(dimension, facet, k));
    }

    private static List<ShapeValues> probes(Element element) {
        Shape shape = element.shape();
        if (element.nodeCount() == shape.dimension() + 1) {
            return List.of(element.at(element.node(0)));
        }
        Stream<double[]> inside =
                Arrays.stream(Quadrature.of(shape, 4 * element.degree() - 3).points());
        return Stream.concat(IntStream.range(0, element.nodeCount()).mapToObj(element::node), inside)
                .map(element::at)
                .toList();
    }

    private InputException refusal(int cell, String fault) {
        mapping.cell(cell).at(mesh.element(cell).shape().centre(mesh.dimension(), 0));
        double[] centre = IntStream.range(0, mesh.dimension())
                .mapToDouble(mapping::position)
                .toArray();
        return new InputException(mesh.source() + ": element " + cells.labels()[cell] + ", at " + Numbers.brief(centre)
                + ", " + fault + ADVICE);
    }
}
