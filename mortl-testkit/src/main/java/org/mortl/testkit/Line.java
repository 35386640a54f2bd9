package org.mortl.testkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.mortl.api.Form;
import org.mortl.api.InputException;
import org.mortl.api.LinearForm;
import org.mortl.api.Operator;
import org.mortl.api.Space;
import org.mortl.api.SparseVector;

/** Linear elements on [0, 1], with nodal quadrature: the kit's own small space, so that it needs no plugin. */
final class Line implements Space {
    private final int elements;
    private final int first;
    private final int last;

    Line(int elements) {
        this(elements, 0, elements);
    }

    /** The nodes from {@code first} to {@code last} have unknowns. */
    private Line(int elements, int first, int last) {
        this.elements = elements;
        this.first = first;
        this.last = last;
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
        return nodes().mapToDouble(this::weight).toArray();
    }

    @Override
    public int unknownCount() {
        return last - first + 1;
    }

    @Override
    public double[] toUnknowns(double[] nodal) {
        return Arrays.copyOfRange(nodal, first, last + 1);
    }

    @Override
    public double[] toNodes(double[] unknowns) {
        return nodes().mapToDouble(node -> isFree(node) ? unknowns[node - first] : 0)
                .toArray();
    }

    @Override
    public List<String> boundaries() {
        return List.of("left", "right");
    }

    @Override
    public Space fixing(Set<String> sides) {
        return new Line(elements, sides.contains("left") ? 1 : first, sides.contains("right") ? elements - 1 : last);
    }

    @Override
    public Form mass() {
        return new Squares(values(nodes()), this::weight);
    }

    @Override
    public Form boundaryMass(Set<String> sides) {
        return new Squares(values(sides.stream().mapToInt(side -> side.equals("left") ? 0 : elements)), node -> 1);
    }

    @Override
    public Form stiffness() {
        List<Probe> slopes = new ArrayList<>();
        for (int left = 0; left < elements; left++) {
            Map<Integer, Double> slope = Map.of(left, -1.0 * elements, left + 1, 1.0 * elements);
            slopes.add(probe(left, slope));
            slopes.add(probe(left + 1, slope));
        }
        return new Squares(slopes, node -> 0.5 / elements);
    }

    @Override
    public LinearForm integral() {
        return new Sum(nodes().mapToObj(node -> probe(node, Map.of(node, weight(node))))
                .toList());
    }

    @Override
    public LinearForm point(double... position) {
        if (!(position[0] >= 0 && position[0] <= 1)) {
            throw new InputException("the point " + position[0] + " lies outside [0, 1]");
        }
        int left = Math.min(elements - 1, (int) (position[0] * elements));
        double share = position[0] * elements - left;
        return new Sum(List.of(probe(left, Map.of(left, 1 - share)), probe(left + 1, Map.of(left + 1, share))));
    }

    private IntStream nodes() {
        return IntStream.rangeClosed(0, elements);
    }

    private boolean isFree(int node) {
        return node >= first && node <= last;
    }

    private double weight(int node) {
        return (node == 0 || node == elements ? 0.5 : 1) / elements;
    }

    private List<Probe> values(IntStream nodes) {
        return nodes.mapToObj(node -> probe(node, Map.of(node, 1.0))).toList();
    }

    private Probe probe(int node, Map<Integer, Double> byNode) {
        Map<Integer, Double> byUnknown = new TreeMap<>();
        byNode.keySet().stream().filter(this::isFree).forEach(at -> byUnknown.put(at - first, byNode.get(at)));
        return new Probe(node, byUnknown);
    }

    /** A linear function p of the unknowns, whose term in a form takes the coefficient at {@code node}. */
    private record Probe(int node, Map<Integer, Double> entries) {
        double of(double[] u) {
            return entries.entrySet().stream()
                    .mapToDouble(entry -> entry.getValue() * u[entry.getKey()])
                    .sum();
        }
    }

    /** Σ w c p(u) p(v). */
    private final class Squares implements Form {
        private final List<Probe> probes;
        private final IntToDoubleFunction weights;

        Squares(List<Probe> probes, IntToDoubleFunction weights) {
            this.probes = probes;
            this.weights = weights;
        }

        @Override
        public Operator assemble(IntToDoubleFunction coefficient) {
            return new Operator() {
                @Override
                public int size() {
                    return unknownCount();
                }

                @Override
                public void forEachEntry(EntryConsumer consumer) {
                    for (Probe p : probes) {
                        double factor = weights.applyAsDouble(p.node()) * coefficient.applyAsDouble(p.node());
                        p.entries()
                                .forEach(
                                        (i, a) -> p.entries().forEach((j, b) -> consumer.accept(i, j, factor * a * b)));
                    }
                }
            };
        }

        @Override
        public void addSensitivity(double[] u, double[] v, double[] nodal) {
            probes.forEach(p -> nodal[p.node()] += weights.applyAsDouble(p.node()) * p.of(u) * p.of(v));
        }
    }

    /** Σ c p(v). */
    private record Sum(List<Probe> probes) implements LinearForm {
        @Override
        public SparseVector assemble(IntToDoubleFunction coefficient) {
            Map<Integer, Double> sum = new TreeMap<>();
            probes.forEach(p -> p.entries()
                    .forEach((i, value) -> sum.merge(i, coefficient.applyAsDouble(p.node()) * value, Double::sum)));
            return new SparseVector(
                    sum.keySet().stream().mapToInt(i -> i).toArray(),
                    sum.values().stream().mapToDouble(value -> value).toArray());
        }

        @Override
        public void addSensitivity(double[] v, double[] nodal) {
            probes.forEach(p -> nodal[p.node()] += p.of(v));
        }
    }
}
