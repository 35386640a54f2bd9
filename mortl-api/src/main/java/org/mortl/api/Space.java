package org.mortl.api;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/**
 * A discrete function space: nodes, on which θ and other coefficients live, and unknowns, on which the solution lives.
 * The two need not match. A node on a fixed boundary has no unknown, for one.
 */
public interface Space {
    /** The number of coordinates of a point. */
    int dimension();

    /** The number of nodes. */
    int nodeCount();

    /** One coordinate of a node, in metres. */
    double coordinate(int node, int axis);

    /** The measure (in 2D, the area) that each node stands for. */
    double[] nodeWeights();

    /** If the nodes form a grid, its coordinates along each axis. Nodes are then numbered first axis fastest. */
    default Optional<List<double[]>> axes() {
        return Optional.empty();
    }

    /** The length of a solution vector. */
    int unknownCount();

    /** The unknowns of the function that takes the given values at the nodes. */
    double[] toUnknowns(double[] nodal);

    /** A solution's values at the nodes. */
    double[] toNodes(double[] unknowns);

    /** The names of the boundary's parts. */
    List<String> boundaries();

    /** The subspace that vanishes on the named boundaries: a homogeneous Dirichlet condition. */
    Space fixing(Set<String> boundaries);

    /** ∫ c u v over the domain. */
    Form mass();

    /** ∫ c u v over the named boundaries. */
    Form boundaryMass(Set<String> boundaries);

    /** ∫ c ∇u · ∇v over the domain. */
    Form stiffness();

    /** ∫ c v over the domain: a distributed load. */
    LinearForm integral();

    /**
     * The value c(x) v(x) at one point: a point source, or a receiver.
     *
     * @throws InputException if the point lies outside the domain
     */
    LinearForm point(double... position);

    /** The values of a function of position at the nodes. */
    default double[] sample(ToDoubleFunction<double[]> function) {
        double[] values = new double[nodeCount()];
        double[] position = new double[dimension()];
        for (int node = 0; node < values.length; node++) {
            for (int axis = 0; axis < position.length; axis++) {
                position[axis] = coordinate(node, axis);
            }
            values[node] = function.applyAsDouble(position);
        }
        return values;
    }
}
