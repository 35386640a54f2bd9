package org.mortl.internal.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.mortl.api.Form;
import org.mortl.api.LinearForm;
import org.mortl.api.Operator;
import org.mortl.api.Space;
import org.mortl.api.SparseVector;

/** Linear elements on [0, 1], written out by hand. Only its left end can be fixed. */
public record Rod(int elements, int first) implements Space {
    /** The rod with both ends free. */
    public Rod(int elements) {
        this(elements, 0);
    }

    @Override
    public int dimension() {
        return 1;
    }

    @Override
    public int nodeCount() {
        return elements + 1;
    }

    @Override
    public double coordinate(int node, int axis) {
        return (double) node / elements;
    }

    @Override
    public double[] nodeWeights() {
        return IntStream.rangeClosed(0, elements)
                .mapToDouble(node -> (node % elements == 0 ? 0.5 : 1) / elements)
                .toArray();
    }

    @Override
    public int unknownCount() {
        return nodeCount() - first;
    }

    @Override
    public double[] toUnknowns(double[] nodal) {
        return Arrays.copyOfRange(nodal, first, nodal.length);
    }

    @Override
    public double[] toNodes(double[] unknowns) {
        return IntStream.rangeClosed(0, elements)
                .mapToDouble(node -> at(unknowns, node))
                .toArray();
    }

    @Override
    public List<String> boundaries() {
        return List.of("left", "right");
    }

    @Override
    public Space fixing(Set<String> sides) {
        return new Rod(elements, sides.contains("left") ? 1 : first);
    }

    @Override
    public Form mass() {
        return byElement(true, 1.0 / (6 * elements), 2, 1, 1, 2);
    }

    @Override
    public Form stiffness() {
        return byElement(true, elements, 1, -1, -1, 1);
    }

    /** ∫ c u′ v. */
    public Form advection() {
        return byElement(false, 0.5, -1, 1, -1, 1);
    }

    @Override
    public Form boundaryMass(Set<String> sides) {
        return form(
                true,
                sides.stream()
                        .map(side -> side.equals("left") ? 0 : elements)
                        .map(node -> new Entry(node, node, node, 1))
                        .toList());
    }

    @Override
    public LinearForm integral() {
        return functional(nodeWeights());
    }

    @Override
    public LinearForm point(double... position) {
        return functional(sample(x -> Math.max(0, 1 - elements * Math.abs(x[0] - position[0]))));
    }

    private record Entry(int node, int row, int column, double value) {}

    /** Each element takes the mean coefficient of its ends. */
    private Form byElement(boolean symmetric, double scale, double... matrix) {
        List<Entry> entries = new ArrayList<>();
        for (int left = 0; left < elements; left++) {
            for (int k = 0; k < 8; k++) {
                entries.add(new Entry(left + k / 4, left + k / 2 % 2, left + k % 2, scale * matrix[k % 4] / 2));
            }
        }
        return form(symmetric, entries);
    }

    private Form form(boolean symmetric, List<Entry> entries) {
        return new Form() {
            @Override
            public Operator assemble(IntToDoubleFunction coefficient) {
                return new Operator() {
                    @Override
                    public int size() {
                        return unknownCount();
                    }

                    @Override
                    public boolean isSymmetric() {
                        return symmetric;
                    }

                    @Override
                    public void forEachEntry(EntryConsumer consumer) {
                        entries.stream()
                                .filter(entry -> Math.min(entry.row, entry.column) >= first)
                                .forEach(entry -> consumer.accept(
                                        entry.row - first,
                                        entry.column - first,
                                        entry.value * coefficient.applyAsDouble(entry.node)));
                    }
                };
            }

            @Override
            public void addSensitivity(double[] u, double[] v, double[] nodal) {
                entries.forEach(entry -> nodal[entry.node] += entry.value * at(u, entry.column) * at(v, entry.row));
            }
        };
    }

    private LinearForm functional(double[] weights) {
        int[] nodes = IntStream.rangeClosed(first, elements)
                .filter(node -> weights[node] != 0)
                .toArray();
        return new LinearForm() {
            @Override
            public SparseVector assemble(IntToDoubleFunction coefficient) {
                return new SparseVector(
                        Arrays.stream(nodes).map(node -> node - first).toArray(),
                        Arrays.stream(nodes)
                                .mapToDouble(node -> weights[node] * coefficient.applyAsDouble(node))
                                .toArray());
            }

            @Override
            public void addSensitivity(double[] v, double[] nodal) {
                Arrays.stream(nodes).forEach(node -> nodal[node] += weights[node] * at(v, node));
            }
        };
    }

    private double at(double[] unknowns, int node) {
        return node < first ? 0 : unknowns[node - first];
    }
}
