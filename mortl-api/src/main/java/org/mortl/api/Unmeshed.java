package org.mortl.api;

import java.util.List;
import java.util.Set;

/** A space that is only a size. Its one node carries the coefficients, which are then plain factors. */
record Unmeshed(int unknownCount) implements Space {
    @Override
    public int dimension() {
        return 0;
    }

    @Override
    public int nodeCount() {
        return 1;
    }

    @Override
    public double coordinate(int node, int axis) {
        throw refusal();
    }

    @Override
    public double[] nodeWeights() {
        return new double[] {1};
    }

    /** The unknowns count as the components at its node. */
    @Override
    public int components() {
        return unknownCount;
    }

    @Override
    public double[] toUnknowns(double[] nodal) {
        return nodal.clone();
    }

    @Override
    public double[] toNodes(double[] unknowns) {
        return unknowns.clone();
    }

    @Override
    public List<String> boundaries() {
        return List.of();
    }

    @Override
    public Space fixing(Set<String> boundaries) {
        throw refusal();
    }

    @Override
    public Form mass() {
        throw refusal();
    }

    @Override
    public Form boundaryMass(Set<String> boundaries) {
        throw refusal();
    }

    @Override
    public Form stiffness() {
        throw refusal();
    }

    @Override
    public LinearForm integral() {
        throw refusal();
    }

    @Override
    public LinearForm point(double... position) {
        throw refusal();
    }

    private static InputException refusal() {
        return new InputException("this problem has no mesh, and so no positions, sides or integrals");
    }
}
