package org.mortl.internal.study.fields;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mortl.internal.linalg.kernels.Vectors;

/**
 * Σⱼ G(xᵢ − xⱼ) fⱼ over nodes that form no grid, up to one factor, in a time in proportion to their number. A Gaussian
 * is the convolution of two narrower ones, so the values are spread on a lattice with one and read back with the other.
 * Where σ is less than the nodes' spacing that lattice would be too large, and each node sums its few neighbours.
 */
final class ScatteredBlur {
    private static final int AXES = 3;

    /** With two lattice points to a σ, and this many to either side, the convolution is good to 1e-8. */
    private static final int SIDE = 9;

    private final int dimension;

    /** Each node's position from the least corner, in units of σ, with zeros on the axes that it lacks. */
    private final double[][] positions;

    private final double[] lengths = new double[AXES];

    ScatteredBlur(Nodes nodes, double width) {
        // No mesh tells a narrower Gaussian from this one, and its units cannot overflow.
        double sigma = Math.max(width, 1e-30);
        dimension = nodes.space().dimension();
        positions = new double[nodes.space().nodeCount()][AXES];
        for (int axis = 0; axis < dimension; axis++) {
            double[] extent = nodes.extent(axis);
            lengths[axis] = (extent[1] - extent[0]) / sigma;
            for (int node = 0; node < positions.length; node++) {
                positions[node][axis] = (nodes.space().coordinate(node, axis) - extent[0]) / sigma;
            }
        }
    }

    double[] apply(double[] field) {
        double points = Arrays.stream(lengths, 0, dimension)
                .map(length -> 2 * length + 2 * SIDE + 2)
                .reduce(1, (a, b) -> a * b);
        return points <= Math.min(1e9, (8.0 * field.length) + 1e5) ? byLattice(field) : byNeighbours(field);
    }

    private double[] byLattice(double[] field) {
        int[] counts = IntStream.range(0, AXES)
                .map(axis -> axis < dimension ? (int) (2 * lengths[axis]) + 2 * SIDE + 2 : 1)
                .toArray();
        double[] lattice = new double[counts[0] * counts[1] * counts[2]];
        double[] sums = new double[field.length];
        for (int node = 0; node < field.length; node++) {
            double value = field[node];
            forEachRow(
                    node,
                    counts,
                    (start, weight, row) -> Vectors.addScaled(value * weight, row, 0, lattice, start, row.length));
        }
        for (int node = 0; node < field.length; node++) {
            int own = node;
            forEachRow(node, counts, (start, weight, row) -> {
                for (int k = 0; k < row.length; k++) {
                    sums[own] += weight * row[k] * lattice[start + k];
                }
            });
        }
        return sums;
    }

    /** Lists the rows of the lattice round a node, each with the narrow Gaussian along it and its factor across. */
    private void forEachRow(int node, int[] counts, Row action) {
        double[][] weights = {{1}, {1}, {1}};
        int[] first = new int[AXES];
        for (int axis = 0; axis < dimension; axis++) {
            double place = 2 * positions[node][axis];
            first[axis] = (int) place;
            weights[axis] = new double[2 * SIDE + 2];
            for (int k = 0; k < weights[axis].length; k++) {
                double distance = (first[axis] + k - SIDE - place) / 2;
                weights[axis][k] = Math.exp(-distance * distance);
            }
        }
        for (int k = 0; k < weights[2].length; k++) {
            for (int j = 0; j < weights[1].length; j++) {
                action.accept(
                        ((first[2] + k) * counts[1] + first[1] + j) * counts[0] + first[0],
                        weights[2][k] * weights[1][j],
                        weights[0]);
            }
        }
    }

    private double[] byNeighbours(double[] field) {
        Map<Bin, List<Integer>> bins = IntStream.range(0, field.length)
                .boxed()
                .collect(Collectors.groupingBy(node -> Bin.of(positions[node])));
        double[] sums = new double[field.length];
        bins.forEach((bin, members) -> {
            int[] near = IntStream.range(0, (int) Math.pow(3, dimension))
                    .mapToObj(k -> bin.beside(k))
                    .distinct()
                    .flatMap(other -> bins.getOrDefault(other, List.of()).stream())
                    .mapToInt(Integer::intValue)
                    .toArray();
            for (int node : members) {
                for (int other : near) {
                    double square = Vectors.squaredDistance(positions[node], positions[other]);
                    sums[node] += square <= Gaussian.REACH * Gaussian.REACH ? Math.exp(-square / 2) * field[other] : 0;
                }
            }
        });
        return sums;
    }

    private interface Row {
        void accept(int start, double weight, double[] along);
    }

    /** A cube as wide as the Gaussian reaches. */
    private record Bin(double x, double y, double z) {
        private static final int[] STEPS = {0, -1, 1};

        static Bin of(double[] position) {
            return new Bin(
                    Math.floor(position[0] / Gaussian.REACH),
                    Math.floor(position[1] / Gaussian.REACH),
                    Math.floor(position[2] / Gaussian.REACH));
        }

        /** Itself or a neighbour, by the digits of {@code k} in base 3. */
        Bin beside(int k) {
            return new Bin(x + STEPS[k % 3], y + STEPS[k / 3 % 3], z + STEPS[k / 9]);
        }
    }
}
