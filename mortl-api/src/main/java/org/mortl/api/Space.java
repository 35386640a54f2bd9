package org.mortl.api;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/**
 * A discrete function space: nodes, on which θ and other coefficients live, and unknowns, on which the solution lives.
 * The two need not match. A node on a fixed boundary has no unknown, and one on the border between regions is repeated
 * for each side, so that a coefficient can jump there.
 *
 * <p>A space that is only a size, such as that of matrices from another program, has dimension 0.
 */
public interface Space {
    /** The space of so many unknowns, with no mesh. It has one node, at which a form reads its coefficient. */
    static Space ofSize(int unknowns) {
        return new Unmeshed(unknowns);
    }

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

    /** Straight cells on the nodes, by which to draw a field; empty if the space has no shape to draw. */
    default Optional<Drawing> drawing() {
        return axes().filter(axes -> axes.size() == 2)
                .map(axes -> Drawing.ofGrid(axes.get(0).length, axes.get(1).length));
    }

    /** For each node, the body that it lies in, counted from 0. Separate bodies share no unknown. */
    default int[] bodies() {
        return new int[nodeCount()];
    }

    /** The length of a solution vector. */
    int unknownCount();

    /** The unknowns of the function that takes the given values at the nodes. */
    double[] toUnknowns(double[] nodal);

    /** A solution's values at the nodes. */
    double[] toNodes(double[] unknowns);

    /**
     * The names of the boundary's parts. A space whose parts may overlap, or leave some of the boundary out, also lists
     * {@code all}, which is the whole of it. In a set that holds {@code all}, a name after a {@code !} is taken out.
     */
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

    /** The solution's components at each node. Its values at the nodes go component after component. */
    default int components() {
        return 1;
    }

    /** The space of functions with {@code count} components, of which {@link #fixing} fixes all. */
    default Space withComponents(int count) {
        if (count != components()) {
            throw lacks("fields of " + count + " components");
        }
        return this;
    }

    /**
     * The space that goes on for ever beyond the named boundaries, through unknowns that have no node. Its forms reach
     * out there, with each coefficient as it is on the boundary. A form on one of those boundaries is spread over that
     * exterior, so that a dashpot which matches the medium absorbs waves from every angle. {@link WaveSides} does all
     * this.
     *
     * @param wavelength the longest at the peak of the spectrum, in metres
     * @throws InputException if the space cannot be continued
     */
    default Space opening(Set<String> boundaries, double wavelength) {
        if (!boundaries.isEmpty()) {
            throw new InputException(
                    "domain.boundary has open sides, but only the sides of a rectangle of spectral elements can be"
                            + " continued outwards; expected \"absorbing\", or mesh.kind = \"sem\" with"
                            + " domain.size_m and"
                            + " no mesh.file");
        }
        return this;
    }

    /** The names of the domain's parts. */
    default List<String> regions() {
        return List.of();
    }

    /**
     * 1 at the nodes of a region and 0 elsewhere. As a weight, it confines a form to exactly that region.
     *
     * @throws InputException if there is no such region
     */
    default double[] region(String name) {
        throw lacks("region named " + name);
    }

    /**
     * The same functions on nodes that are repeated at each of these depths (last coordinates) where elements meet, so
     * that a coefficient can jump there. A grid's axis then holds such a depth twice.
     */
    default Space cutAt(double... depths) {
        return this;
    }

    /** For a repeated node on a level border: −1 if it serves the elements above, 1 if those below. Otherwise 0. */
    default int side(int node) {
        return 0;
    }

    /** ∫ c (the integrand) over the domain. */
    default Form form(Integrand integrand) {
        throw lacks("general forms, such as advection");
    }

    /** ∫ c (the integrand) over the named boundaries, where a derivative stands for a component of the normal. */
    default Form boundaryForm(Set<String> boundaries, Integrand integrand) {
        throw lacks("general forms on boundaries");
    }

    /** ∫ c (a partial of v) over the domain. */
    default LinearForm integralOf(Partial test) {
        if (!test.equals(Partial.value(0)) || components() > 1) {
            throw lacks("integrals of components or derivatives");
        }
        return integral();
    }

    /** ∫ c (a partial of v) over the named boundaries, where a derivative stands for a component of the normal. */
    default LinearForm boundaryIntegralOf(Set<String> boundaries, Partial test) {
        throw lacks("integrals over boundaries");
    }

    /**
     * c times a partial of v at one point, in one element that holds it.
     *
     * @throws InputException if the point lies outside the domain
     */
    default LinearForm pointOf(Partial test, double... position) {
        if (!test.equals(Partial.value(0)) || components() > 1) {
            throw lacks("point values of components or derivatives");
        }
        return point(position);
    }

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

    private static InputException lacks(String what) {
        return new InputException("this mesh has no " + what + "; choose another mesh.kind, or a mesh.file");
    }
}
