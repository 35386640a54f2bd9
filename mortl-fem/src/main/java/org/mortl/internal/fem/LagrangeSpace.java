package org.mortl.internal.fem;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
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
import org.mortl.mesh.CellNodes;
import org.mortl.mesh.Element;
import org.mortl.mesh.Mesh;
import org.mortl.mesh.MeshSpace;

/** The fields on a basis, with some number of components and perhaps some boundaries fixed. */
record LagrangeSpace(Basis basis, Unknowns unknowns) implements MeshSpace {
    private static final Partial VALUE = Partial.value(0);

    static Space on(Mesh mesh, int degree) {
        Basis basis = new Basis(mesh, degree);
        return new LagrangeSpace(basis, new Unknowns(basis.size(), new BitSet(), 1));
    }

    @Override
    public CellNodes nodes() {
        return basis.nodes();
    }

    @Override
    public int unknown(int function, int component) {
        return unknowns.of(function, component);
    }

    @Override
    public Space cutAt(double... depths) {
        return new LagrangeSpace(new Basis(basis, nodes().cutAt(depths)), unknowns);
    }

    /** Each cell's measure, shared out as the diagonal of its mass is. The rows' sums would not all be positive. */
    @Override
    public double[] nodeWeights() {
        double[] weights = new double[nodeCount()];
        // At degree 1 a rule for the measure alone will do: no function vanishes at its points.
        boolean linear = basis.degree() == 1;
        Sample sample = Sample.with(node -> 1, basis, List.of(linear ? List.of(VALUE) : List.of(VALUE, VALUE)));
        double[] diagonal = new double[Element.HEXAHEDRON_27.nodeCount()];
        Support.cells(mesh()).sweep(sample, () -> {
            Arrays.fill(diagonal, 0, sample.size(), 0);
            double measure = 0;
            double trace = 0;
            for (int q = 0; q < sample.points(); q++) {
                double[] values = sample.partial(q, VALUE);
                measure += sample.weight(q);
                for (int k = 0; k < sample.size(); k++) {
                    double share = sample.weight(q) * values[k] * values[k];
                    diagonal[k] += share;
                    trace += share;
                }
            }
            for (int k = 0; k < sample.size(); k++) {
                weights[sample.node(k)] += measure * diagonal[k] / trace;
            }
        });
        return weights;
    }

    @Override
    public Optional<Drawing> drawing() {
        return Optional.of(basis.drawing());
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
    public Form form(Integrand integrand) {
        return new BilinearForm(basis, unknowns, Support.cells(mesh()), integrand.within(this));
    }

    @Override
    public Form boundaryForm(Set<String> boundaries, Integrand integrand) {
        return new BilinearForm(basis, unknowns, support(boundaries), integrand.within(this));
    }

    @Override
    public LinearForm integralOf(Partial test) {
        return new Functional(basis, unknowns, Support.cells(mesh()), test.within(this));
    }

    @Override
    public LinearForm boundaryIntegralOf(Set<String> boundaries, Partial test) {
        return new Functional(basis, unknowns, support(boundaries), test.within(this));
    }

    @Override
    public LinearForm pointOf(Partial test, double... position) {
        return new Functional(basis, unknowns, Support.point(mesh().locate(position)), test.within(this));
    }

    private Support support(Set<String> boundaries) {
        return Support.faces(mesh(), new Boundaries(mesh()).measured(boundaries));
    }
}
