package org.mortl.internal.sem;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import org.mortl.api.Form;
import org.mortl.api.Integrand;
import org.mortl.api.Operator;
import org.mortl.api.SparseVector;
import org.mortl.linalg.Operators;

/** ∫ c (a sum of products of partials of u and of v), by quadrature on patches. */
record PatchForm(Rectangle space, Iterable<Patch> patches, Integrand integrand) implements Form {
    @Override
    public Operator assemble(IntToDoubleFunction coefficient) {
        Collection<List<Integrand.Product>> blocks = integrand.products().stream()
                .collect(Collectors.groupingBy(
                        product -> product.test().component() * space.components()
                                + product.trial().component(),
                        TreeMap::new,
                        Collectors.toList()))
                .values();
        return new Operator() {
            @Override
            public int size() {
                return space.unknownCount();
            }

            @Override
            public boolean isSymmetric() {
                return integrand.isSymmetric();
            }

            @Override
            public void forEachEntry(EntryConsumer consumer) {
                for (Patch patch : patches) {
                    double[] weights = new double[patch.points()];
                    Arrays.setAll(weights, point -> patch.weight(point, coefficient));
                    if (Arrays.stream(weights).anyMatch(weight -> weight != 0)) {
                        blocks.forEach(block -> list(patch, weights, block, consumer));
                    }
                }
            }
        };
    }

    @Override
    public void addSensitivity(double[] u, double[] v, double[] nodal) {
        List<Integrand.Product> products = integrand.products();
        double[][] trial = new double[space.components()][];
        double[][] test = new double[space.components()][];
        for (Patch patch : patches) {
            Arrays.setAll(trial, component -> patch.gather(u, component));
            Arrays.setAll(test, component -> patch.gather(v, component));
            for (int point = 0; point < patch.points(); point++) {
                double sum = 0;
                for (Integrand.Product product : products) {
                    sum += product.weight()
                            * patch.evaluate(
                                    point,
                                    product.trial(),
                                    trial[product.trial().component()])
                            * patch.evaluate(
                                    point, product.test(), test[product.test().component()]);
                }
                patch.spread(point, sum, nodal);
            }
        }
    }

    /** This form, stored by the rows that it touches where it is diagonal, as most are on a side. */
    Form sparse() {
        return new Form() {
            @Override
            public Operator assemble(IntToDoubleFunction coefficient) {
                Operator listed = PatchForm.this.assemble(coefficient);
                Map<Integer, Double> diagonal = new TreeMap<>();
                boolean[] coupled = {false};
                listed.forEachEntry((row, column, value) -> {
                    coupled[0] |= row != column;
                    diagonal.merge(row, value, Double::sum);
                });
                return coupled[0]
                        ? listed
                        : Operators.diagonal(
                                listed.size(),
                                new SparseVector(
                                        diagonal.keySet().stream()
                                                .mapToInt(row -> row)
                                                .toArray(),
                                        diagonal.values().stream()
                                                .mapToDouble(value -> value)
                                                .toArray()));
            }

            @Override
            public void addSensitivity(double[] u, double[] v, double[] nodal) {
                PatchForm.this.addSensitivity(u, v, nodal);
            }
        };
    }

    /** Lists a patch's entries for products that all couple the same two components. */
    private static void list(
            Patch patch, double[] weights, List<Integrand.Product> products, Operator.EntryConsumer consumer) {
        int size = patch.size();
        double[] block = new double[size * size];
        for (Integrand.Product product : products) {
            for (int k = 0; k < weights.length; k++) {
                int point = k;
                double weight = product.weight() * weights[point];
                patch.forEachShape(
                        point,
                        product.test(),
                        (row, test) -> patch.forEachShape(
                                point,
                                product.trial(),
                                (column, trial) -> block[row * size + column] += weight * (test * trial)));
            }
        }
        int[] columns = new int[size];
        Arrays.setAll(columns, own -> patch.unknown(own, products.get(0).trial().component()));
        for (int own = 0; own < size; own++) {
            int row = patch.unknown(own, products.get(0).test().component());
            for (int other = 0; row >= 0 && other < size; other++) {
                if (columns[other] >= 0 && block[own * size + other] != 0) {
                    consumer.accept(row, columns[other], block[own * size + other]);
                }
            }
        }
    }
}
