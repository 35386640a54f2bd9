package org.mortl.internal.sem;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.mortl.api.Form;
import org.mortl.api.InputException;
import org.mortl.api.LinearForm;
import org.mortl.api.Space;
import org.mortl.internal.text.Numbers;

/**
 * The tensor product of two axes. Fixed sides have no unknowns, so the unknowns form a smaller grid inside the nodes'.
 *
 * @param x the horizontal axis, along which numbers run fastest
 * @param z the vertical axis
 */
record Rectangle(Axis x, Axis z) implements Space {
    private static final List<String> SIDES = List.of("top", "bottom", "left", "right");

    @Override
    public int dimension() {
        return 2;
    }

    @Override
    public int nodeCount() {
        return x.count() * z.count();
    }

    @Override
    public double coordinate(int node, int axis) {
        return Objects.checkIndex(axis, 2) == 0 ? x.nodes()[node % x.count()] : z.nodes()[node / x.count()];
    }

    @Override
    public double[] nodeWeights() {
        double[] weights = new double[nodeCount()];
        for (int row = 0; row < z.count(); row++) {
            for (int column = 0; column < x.count(); column++) {
                weights[node(column, row)] = x.weights()[column] * z.weights()[row];
            }
        }
        return weights;
    }

    @Override
    public Optional<List<double[]>> axes() {
        return Optional.of(List.of(x.nodes(), z.nodes()));
    }

    @Override
    public int unknownCount() {
        return x.unknowns() * z.unknowns();
    }

    @Override
    public double[] toUnknowns(double[] nodal) {
        if (nodal.length != nodeCount()) {
            throw new IllegalArgumentException(nodal.length + " values for " + nodeCount() + " nodes");
        }
        double[] unknowns = new double[unknownCount()];
        for (int row = z.first(); row < z.end(); row++) {
            System.arraycopy(nodal, node(x.first(), row), unknowns, unknown(x.first(), row), x.unknowns());
        }
        return unknowns;
    }

    @Override
    public double[] toNodes(double[] unknowns) {
        double[] nodal = new double[nodeCount()];
        for (int row = z.first(); row < z.end(); row++) {
            System.arraycopy(unknowns, unknown(x.first(), row), nodal, node(x.first(), row), x.unknowns());
        }
        return nodal;
    }

    @Override
    public List<String> boundaries() {
        return SIDES;
    }

    @Override
    public Space fixing(Set<String> sides) {
        requireKnown(sides);
        Rectangle fixed = new Rectangle(
                x.fixing(sides.contains("left"), sides.contains("right")),
                z.fixing(sides.contains("top"), sides.contains("bottom")));
        if (fixed.unknownCount() == 0) {
            throw new InputException("mesh.elements is [" + x.elements() + ", " + z.elements()
                    + "], which leaves no node between the fixed sides; expected at least 2 elements across them");
        }
        return fixed;
    }

    @Override
    public Form mass() {
        return new Mass(this);
    }

    @Override
    public Form boundaryMass(Set<String> sides) {
        requireKnown(sides);
        return BoundaryMass.on(this, sides);
    }

    @Override
    public Form stiffness() {
        return new Stiffness(this);
    }

    @Override
    public LinearForm integral() {
        return new Integral(new Mass(this));
    }

    @Override
    public LinearForm point(double... position) {
        if (position.length != 2 || !x.contains(position[0]) || !z.contains(position[1])) {
            throw new InputException("the point " + Arrays.toString(position)
                    + " lies outside the domain; expected x from 0 to " + Numbers.brief(x.length(), 12)
                    + " m and z from 0 to " + Numbers.brief(z.length(), 12) + " m");
        }
        return Point.at(this, position[0], position[1]);
    }

    int node(int column, int row) {
        return row * x.count() + column;
    }

    boolean isFree(int node) {
        return x.isFree(node % x.count()) && z.isFree(node / x.count());
    }

    int unknown(int column, int row) {
        return (row - z.first()) * x.unknowns() + column - x.first();
    }

    int unknown(int node) {
        return unknown(node % x.count(), node / x.count());
    }

    private static void requireKnown(Set<String> sides) {
        if (!SIDES.containsAll(sides)) {
            throw new IllegalArgumentException("the sides are " + SIDES + ", not " + sides);
        }
    }
}
