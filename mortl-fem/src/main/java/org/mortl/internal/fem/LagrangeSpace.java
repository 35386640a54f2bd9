package org.mortl.internal.fem;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.mortl.api.Drawing;
import org.mortl.api.Form;
import org.mortl.api.InputException;
import org.mortl.api.Integrand;
import org.mortl.api.LinearForm;
import org.mortl.api.Partial;
import org.mortl.api.Space;
import org.mortl.mesh.Boundaries;
import org.mortl.mesh.Group;
import org.mortl.mesh.Mesh;

/** The fields on a basis, with some number of components and perhaps some boundaries fixed. */
record LagrangeSpace(Basis basis, Unknowns unknowns) implements Space {
    private static final Partial VALUE = Partial.value(0);

    static Space on(Mesh mesh, int degree) {
        Basis basis = new Basis(mesh, degree);
        return new LagrangeSpace(basis, new Unknowns(basis.size(), new BitSet(), 1));
    }

    @Override
    public int dimension() {
        return mesh().dimension();
    }

    @Override
    public int nodeCount() {
        return basis.nodeCount();
    }

    @Override
    public double coordinate(int node, int axis) {
        return basis.coordinate(node, Objects.checkIndex(axis, dimension()));
    }

    /** Each cell's measure, shared out as the diagonal of its mass is. The rows' sums would not all be positive. */
    @Override
    public double[] nodeWeights() {
        double[] weights = new double[nodeCount()];
        Sample sample = Sample.with(node -> 1, basis, List.of(List.of(VALUE, VALUE)));
        Support.cells(mesh()).sweep(sample, () -> {
            double[] diagonal = new double[sample.size()];
            double measure = 0;
            double trace = 0;
            for (int q = 0; q < sample.points(); q++) {
                double[] values = sample.partial(q, VALUE);
                measure += sample.weight(q);
                for (int k = 0; k < diagonal.length; k++) {
                    double share = sample.weight(q) * values[k] * values[k];
                    diagonal[k] += share;
                    trace += share;
                }
            }
            for (int k = 0; k < diagonal.length; k++) {
                weights[sample.node(k)] += measure * diagonal[k] / trace;
            }
        });
        return weights;
    }

    @Override
    public Optional<Drawing> drawing() {
        return Optional.of(Subdivision.of(basis));
    }

    @Override
    public int[] bodies() {
        int[] ofCells = mesh().bodies();
        int[] bodies = new int[nodeCount()];
        for (int cell = 0; cell < ofCells.length; cell++) {
            for (int k = 0; k < basis.element(cell).nodeCount(); k++) {
                bodies[basis.node(cell, k)] = ofCells[cell];
            }
        }
        return bodies;
    }

    @Override
    public int components() {
        return unknowns.components();
    }

    @Override
    public Space withComponents(int count) {
        if (count < 1) {
            throw new IllegalArgumentException(count + " components");
        }
        return new LagrangeSpace(basis, unknowns.withComponents(count));
    }

    @Override
    public int unknownCount() {
        return unknowns.count();
    }

    @Override
    public double[] toUnknowns(double[] nodal) {
        if (nodal.length != components() * nodeCount()) {
            throw new IllegalArgumentException(
                    nodal.length + " values for " + components() + " components at " + nodeCount() + " nodes");
        }
        double[] vector = new double[unknownCount()];
        for (int component = 0; component < components(); component++) {
            for (int function = 0; function < basis.size(); function++) {
                int unknown = unknowns.of(function, component);
                if (unknown >= 0) {
                    vector[unknown] = nodal[component * nodeCount() + function];
                }
            }
        }
        return vector;
    }

    @Override
    public double[] toNodes(double[] vector) {
        double[] nodal = new double[components() * nodeCount()];
        Arrays.setAll(nodal, at -> {
            int unknown = unknowns.of(basis.function(at % nodeCount()), at / nodeCount());
            return unknown < 0 ? 0 : vector[unknown];
        });
        return nodal;
    }

    @Override
    public List<String> boundaries() {
        return new Boundaries(mesh()).names();
    }

    @Override
    public List<String> regions() {
        return mesh().groups().stream()
                .filter(group -> group.dimension() == dimension() && group.size() > 0)
                .map(Group::label)
                .distinct()
                .toList();
    }

    @Override
    public double[] region(String name) {
        double[] indicator = new double[nodeCount()];
        for (Group group : mesh().groups(name, dimension(), dimension())) {
            for (int cell : mesh().members(group)) {
                for (int k = 0; k < basis.element(cell).nodeCount(); k++) {
                    indicator[basis.node(cell, k)] = 1;
                }
            }
        }
        return indicator;
    }

    @Override
    public Space fixing(Set<String> boundaries) {
        BitSet fixed = new BitSet();
        Sample sample = Sample.with(node -> 1, basis, List.of());
        Support.faces(mesh(), new Boundaries(mesh()).covered(boundaries))
                .sweep(sample, () -> IntStream.range(0, sample.size()).forEach(k -> fixed.set(sample.function(k))));
        Unknowns free = unknowns.fixing(fixed);
        if (free.count() == 0) {
            throw new InputException("every node of " + mesh().source() + " lies on a fixed boundary; expected a finer"
                    + " mesh or a higher mesh.degree, with a node left free");
        }
        return new LagrangeSpace(basis, free);
    }

    @Override
    public Form mass() {
        return form(squares(-1, 0));
    }

    @Override
    public Form boundaryMass(Set<String> boundaries) {
        return boundaryForm(boundaries, squares(-1, 0));
    }

    @Override
    public Form stiffness() {
        return form(squares(0, dimension()));
    }

    @Override
    public Form form(Integrand integrand) {
        return new BilinearForm(basis, unknowns, Support.cells(mesh()), checked(integrand));
    }

    @Override
    public Form boundaryForm(Set<String> boundaries, Integrand integrand) {
        return new BilinearForm(basis, unknowns, support(boundaries), checked(integrand));
    }

    @Override
    public LinearForm integral() {
        return integralOf(VALUE);
    }

    @Override
    public LinearForm integralOf(Partial test) {
        return new Functional(basis, unknowns, Support.cells(mesh()), checked(test));
    }

    @Override
    public LinearForm boundaryIntegralOf(Set<String> boundaries, Partial test) {
        return new Functional(basis, unknowns, support(boundaries), checked(test));
    }

    @Override
    public LinearForm point(double... position) {
        return pointOf(VALUE, position);
    }

    @Override
    public LinearForm pointOf(Partial test, double... position) {
        return new Functional(basis, unknowns, Support.point(mesh().locate(position)), checked(test));
    }

    private Mesh mesh() {
        return basis.mesh();
    }

    private Support support(Set<String> boundaries) {
        return Support.faces(mesh(), new Boundaries(mesh()).measured(boundaries));
    }

    /** The sum of ∂ₐu ∂ₐv over all components and a range of axes, in which −1 stands for the values. */
    private Integrand squares(int fromAxis, int toAxis) {
        Integrand sum = Integrand.ZERO;
        for (int component = 0; component < components(); component++) {
            for (int axis = fromAxis; axis < toAxis; axis++) {
                Partial partial = new Partial(component, axis);
                sum = sum.plus(Integrand.of(partial, partial));
            }
        }
        return sum;
    }

    private Integrand checked(Integrand integrand) {
        for (Integrand.Product product : integrand.products()) {
            checked(product.trial());
            checked(product.test());
        }
        return integrand;
    }

    private Partial checked(Partial partial) {
        if (partial.component() >= components() || partial.axis() >= dimension()) {
            throw new IllegalArgumentException(
                    partial + " in a space of " + components() + " components and " + dimension() + " axes");
        }
        return partial;
    }
}
