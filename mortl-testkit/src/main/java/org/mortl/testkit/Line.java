package org.mortl.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.mortl.api.Form;
import org.mortl.api.InputException;
import org.mortl.api.Integrand;
import org.mortl.api.LinearForm;
import org.mortl.api.Operator;
import org.mortl.api.Partial;
import org.mortl.api.Space;
import org.mortl.api.SparseVector;

/** Linear elements on [0, 1], with nodal quadrature: the kit's own small space, so that it needs no plugin. */
final class Line implements Space {
    private final int elements;
    private final int components;
    private final int first;
    private final int last;

    Line(int elements) {
        this(elements, 1, 0, elements);
    }

    /** The nodes from {@code first} to {@code last} have unknowns. */
    private Line(int elements, int components, int first, int last) {
        this.elements = elements;
        this.components = components;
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
        return IntStream.rangeClosed(0, elements)
                .mapToDouble(node -> (node % elements == 0 ? 0.5 : 1) / elements)
                .toArray();
    }

    @Override
    public int components() {
        return components;
    }

    @Override
    public Space withComponents(int count) {
        return new Line(elements, count, first, last);
    }

    @Override
    public int unknownCount() {
        return components * (last - first + 1);
    }

    @Override
    public double[] toUnknowns(double[] nodal) {
        return IntStream.range(0, unknownCount())
                .mapToDouble(unknown -> nodal[place(unknown)])
                .toArray();
    }

    @Override
    public double[] toNodes(double[] unknowns) {
        double[] nodal = new double[components * nodeCount()];
        IntStream.range(0, unknownCount()).forEach(unknown -> nodal[place(unknown)] = unknowns[unknown]);
        return nodal;
    }

    @Override
    public List<String> boundaries() {
        return List.of("left", "right");
    }

    @Override
    public Space fixing(Set<String> sides) {
        return new Line(
                elements,
                components,
                sides.contains("left") ? 1 : first,
                sides.contains("right") ? elements - 1 : last);
    }

    @Override
    public Form mass() {
        return form(Integrand.ofValues(components));
    }

    @Override
    public Form boundaryMass(Set<String> sides) {
        return boundaryForm(sides, Integrand.ofValues(components));
    }

    @Override
    public Form stiffness() {
        return form(Integrand.ofGradients(components, 1));
    }

    @Override
    public Form form(Integrand integrand) {
        return products(inside(), integrand);
    }

    @Override
    public Form boundaryForm(Set<String> sides, Integrand integrand) {
        return products(ends(sides), integrand);
    }

    @Override
    public LinearForm integral() {
        return integralOf(Partial.value(0));
    }

    @Override
    public LinearForm integralOf(Partial test) {
        return sum(inside(), test);
    }

    @Override
    public LinearForm boundaryIntegralOf(Set<String> sides, Partial test) {
        return sum(ends(sides), test);
    }

    @Override
    public LinearForm point(double... position) {
        return pointOf(Partial.value(0), position);
    }

    @Override
    public LinearForm pointOf(Partial test, double... position) {
        if (!(position[0] >= 0 && position[0] <= 1)) {
            throw new InputException("the point " + position[0] + " lies outside [0, 1]");
        }
        int left = Math.min(elements - 1, (int) (position[0] * elements));
        double share = position[0] * elements - left;
        return sum(List.of(new Site(left, 1 - share, slope(left)), new Site(left + 1, share, slope(left))), test);
    }

    /** Where an unknown lies among the values at the nodes. */
    private int place(int unknown) {
        return unknown % components * nodeCount() + first + unknown / components;
    }

    /** A point of a quadrature, and what a derivative there takes from each node. */
    private record Site(int node, double weight, Map<Integer, Double> slope) {}

    private Map<Integer, Double> slope(int left) {
        return Map.of(left, -1.0 * elements, left + 1, 1.0 * elements);
    }

    private List<Site> inside() {
        return IntStream.range(0, 2 * elements)
                .mapToObj(k -> new Site((k + 1) / 2, 0.5 / elements, slope(k / 2)))
                .toList();
    }

    private List<Site> ends(Set<String> sides) {
        return sides.stream()
                .sorted()
                .map(side -> side.equals("left")
                        ? new Site(0, 1, Map.of(0, -1.0))
                        : new Site(elements, 1, Map.of(elements, 1.0)))
                .toList();
    }

    private SparseVector read(Site site, Partial partial) {
        NavigableMap<Integer, Double> free = new TreeMap<>(partial.isValue() ? Map.of(site.node(), 1.0) : site.slope())
                .subMap(first, true, last, true);
        return new SparseVector(
                free.keySet().stream()
                        .mapToInt(node -> (node - first) * components + partial.component())
                        .toArray(),
                free.values().stream().mapToDouble(value -> value).toArray());
    }

    private Form products(List<Site> sites, Integrand integrand) {
        List<Term> terms = new ArrayList<>();
        for (Integrand.Product product : integrand.within(this).products()) {
            sites.forEach(site -> terms.add(new Term(
                    site.node(),
                    site.weight() * product.weight(),
                    read(site, product.trial()),
                    read(site, product.test()))));
        }
        return new Products(terms, unknownCount(), integrand.isSymmetric());
    }

    private LinearForm sum(List<Site> sites, Partial test) {
        return new LinearForm() {
            @Override
            public SparseVector assemble(IntToDoubleFunction coefficient) {
                Map<Integer, Double> sum = new TreeMap<>();
                for (Site site : sites) {
                    SparseVector own = read(site, test);
                    for (int k = 0; k < own.indices().length; k++) {
                        sum.merge(
                                own.indices()[k],
                                site.weight() * coefficient.applyAsDouble(site.node()) * own.values()[k],
                                Double::sum);
                    }
                }
                return new SparseVector(
                        sum.keySet().stream().mapToInt(unknown -> unknown).toArray(),
                        sum.values().stream().mapToDouble(value -> value).toArray());
            }

            @Override
            public void addSensitivity(double[] v, double[] nodal) {
                sites.forEach(site ->
                        nodal[site.node()] += site.weight() * read(site, test).dot(v));
            }
        };
    }

    /** weight · c(node) · trial(u) · test(v). */
    private record Term(int node, double weight, SparseVector trial, SparseVector test) {}

    private record Products(List<Term> terms, int unknowns, boolean symmetric) implements Form {
        @Override
        public Operator assemble(IntToDoubleFunction coefficient) {
            return new Operator() {
                @Override
                public int size() {
                    return unknowns;
                }

                @Override
                public boolean isSymmetric() {
                    return symmetric;
                }

                @Override
                public void forEachEntry(EntryConsumer consumer) {
                    for (Term term : terms) {
                        double factor = term.weight() * coefficient.applyAsDouble(term.node());
                        for (int i = 0; i < term.test().indices().length; i++) {
                            for (int j = 0; j < term.trial().indices().length; j++) {
                                consumer.accept(
                                        term.test().indices()[i],
                                        term.trial().indices()[j],
                                        factor
                                                * term.test().values()[i]
                                                * term.trial().values()[j]);
                            }
                        }
                    }
                }
            };
        }

        @Override
        public void addSensitivity(double[] u, double[] v, double[] nodal) {
            terms.forEach(term -> nodal[term.node()] +=
                    term.weight() * term.trial().dot(u) * term.test().dot(v));
        }
    }
}
