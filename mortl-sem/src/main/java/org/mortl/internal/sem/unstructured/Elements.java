package org.mortl.internal.sem.unstructured;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.mortl.api.InputException;
import org.mortl.api.Partial;
import org.mortl.internal.sem.lobatto.Lobatto;
import org.mortl.mesh.CellNodes;
import org.mortl.mesh.Element;
import org.mortl.mesh.Location;
import org.mortl.mesh.Mapping;
import org.mortl.mesh.Mesh;
import org.mortl.mesh.Shape;
import org.mortl.mesh.ShapeValues;

/** A mesh's cells as spectral elements: their order, their turns, and the shape of each at its n × n points. */
final class Elements {
    /** What rounding leaves of a level or upright side's other normal component, which would couple the components. */
    private static final double LEVEL = 1e-10;

    final Mesh mesh;
    final Lobatto line;
    final int degree;
    final int n;
    final int points;

    /** The cells in the order in which they are multiplied. */
    final int[] order;

    /** The first function of each front, with one more for the end. */
    final int[] frontStarts;

    /** The nodes, repeated at the borders of regions alone. */
    final CellNodes nodes;

    private final Turn[] turns;

    /** The mappings' shape functions at the points, in the cell's own order. */
    private final Map<Element, ShapeValues[]> atPoints = new EnumMap<>(Element.class);

    /** The area that each point of each cell stands for. */
    private final double[] weights;

    /**
     * A point of an element on an edge or a corner.
     *
     * @param weight the length that it stands for, or 1 on a corner
     * @param normal outward, and zero on a corner
     */
    record Station(int cell, int point, double weight, double[] normal) {
        /** What a partial is worth here, in units of the value. */
        double factor(Partial partial) {
            return partial.isValue() ? 1 : normal[partial.axis()];
        }
    }

    Elements(Mesh mesh, Lobatto line) {
        this.mesh = mesh;
        this.line = line;
        degree = line.degree();
        n = degree + 1;
        points = n * n;
        for (Element kind : List.of(Element.QUADRILATERAL_4, Element.QUADRILATERAL_8, Element.QUADRILATERAL_9)) {
            atPoints.put(
                    kind,
                    IntStream.range(0, points)
                            .mapToObj(k -> kind.at(unit(k % n), unit(k / n)))
                            .toArray(ShapeValues[]::new));
        }
        Fronts fronts = new Fronts(mesh);
        order = fronts.cells;
        turns = fronts.turns;
        Numbering numbering = new Numbering(mesh, fronts, degree);
        frontStarts = numbering.starts;
        weights = new double[order.length * points];
        double[] coordinates = new double[2 * frontStarts[frontStarts.length - 1]];
        Mapping mapping = mesh.mapping();
        for (int cell : order) {
            measure(mapping.cell(cell), cell, numbering.functions, coordinates);
        }
        nodes = new CellNodes(
                mesh,
                IntStream.rangeClosed(0, order.length)
                        .map(cell -> cell * points)
                        .toArray(),
                numbering.functions,
                coordinates);
    }

    double weight(int cell, int point) {
        return weights[cell * points + point];
    }

    /** Turns a mapping that is on a cell to one of its element's points. */
    Mapping at(Mapping mapping, int cell, int point) {
        return mapping.at(
                Objects.requireNonNull(atPoints.get(mesh.element(cell)))[
                        index(cell, 0, point) + n * index(cell, 1, point)]);
    }

    /** At a mapping's point, the derivative in x's coordinate {@code axis} of ξ or η, which run from −1 to 1. */
    double inverse(Mapping mapping, int cell, int along, int axis) {
        Turn turn = turns[cell];
        int own = turn.direction(along, 0) == 0 ? 1 : 0;
        return 2 * turn.direction(along, own) * mapping.inverse(own, axis);
    }

    /** A partial of each of an element's shape functions, at reference coordinates of its cell. */
    double[] shapes(Location location, Partial partial) {
        int cell = location.cell();
        double[][] values = new double[2][];
        double[][] slopes = new double[2][n];
        for (int axis = 0; axis < 2; axis++) {
            values[axis] = line.shapes(2 * location.point()[axis] - 1);
            for (int k = 0; k < points; k++) {
                slopes[axis][k % n] += 2 * values[axis][k / n] * line.slopes()[k / n][k % n];
            }
        }
        Mapping mapping = mesh.mapping().cell(cell).at(location.point());
        double[] shapes = new double[points];
        Arrays.setAll(shapes, point -> {
            int i = index(cell, 0, point);
            int j = index(cell, 1, point);
            return partial.isValue()
                    ? values[0][i] * values[1][j]
                    : slopes[0][i] * values[1][j] * mapping.inverse(0, partial.axis())
                            + values[0][i] * slopes[1][j] * mapping.inverse(1, partial.axis());
        });
        return shapes;
    }

    /** The points on some corners and edges, which are listed by dimension. An edge's points follow each other. */
    List<Station> stations(int[][] faces) {
        List<Station> stations = new ArrayList<>();
        Mapping mapping = mesh.mapping();
        for (int dimension = 0; dimension < faces.length; dimension++) {
            for (int face : faces[dimension]) {
                int cell = mesh.faces(dimension).cell(face);
                int local = mesh.faces(dimension).local(face);
                double[] centre = Shape.QUADRILATERAL.centre(dimension, local);
                int found = 0;
                for (int point = 0; point < points; point++) {
                    if (liesOn(centre, cell, point)) {
                        at(mapping.cell(cell), cell, point);
                        stations.add(
                                dimension == 0
                                        ? new Station(cell, point, 1, new double[2])
                                        : new Station(
                                                cell,
                                                point,
                                                line.weights()[found++] / 2 * mapping.density(1, local),
                                                normal(mapping, centre)));
                    }
                }
            }
        }
        return stations;
    }

    /** Where a point lies in its cell. */
    Location location(int cell, int point) {
        return new Location(cell, new double[] {unit(index(cell, 0, point)), unit(index(cell, 1, point))});
    }

    private void measure(Mapping mapping, int cell, int[] functions, double[] coordinates) {
        double sign = Math.signum(at(mapping, cell, 0).determinant());
        for (int point = 0; point < points; point++) {
            double area = sign * at(mapping, cell, point).determinant();
            if (!(area > 0)) {
                throw new InputException(String.format(
                        Locale.ROOT,
                        "%s: the cell at [%.6g, %.6g] is tangled: it folds over itself, so that its Jacobian changes"
                                + " sign; expected cells that do not overlap: mesh this part again",
                        mesh.source(),
                        mapping.position(0),
                        mapping.position(1)));
            }
            weights[cell * points + point] = area * line.weights()[point % n] * line.weights()[point / n] / 4;
            coordinates[2 * functions[cell * points + point]] = mapping.position(0);
            coordinates[2 * functions[cell * points + point] + 1] = mapping.position(1);
        }
    }

    private boolean liesOn(double[] centreOfFace, int cell, int point) {
        return (centreOfFace[0] == 0.5 || index(cell, 0, point) == degree * centreOfFace[0])
                && (centreOfFace[1] == 0.5 || index(cell, 1, point) == degree * centreOfFace[1]);
    }

    /** Along the gradient of the reference coordinate that is constant on the edge. */
    private static double[] normal(Mapping mapping, double[] centreOfEdge) {
        int constant = centreOfEdge[0] == 0.5 ? 1 : 0;
        double[] gradient = {mapping.inverse(constant, 0), mapping.inverse(constant, 1)};
        double length = (2 * centreOfEdge[constant] - 1) * Math.hypot(gradient[0], gradient[1]);
        return Arrays.stream(gradient)
                .map(part -> Math.abs(part / length) < LEVEL ? 0 : part / length)
                .toArray();
    }

    private int index(int cell, int axis, int point) {
        return turns[cell].index(axis, point % n, point / n, degree);
    }

    private double unit(int index) {
        return (line.points()[index] + 1) / 2;
    }
}
