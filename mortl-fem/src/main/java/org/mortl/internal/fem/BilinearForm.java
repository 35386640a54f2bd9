package org.mortl.internal.fem;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.mortl.api.Form;
import org.mortl.api.Integrand;
import org.mortl.api.Operator;
import org.mortl.api.Partial;
import org.mortl.mesh.Element;

/** ∫ c (a sum of products of partials of u and of v) over a support. */
record BilinearForm(Basis basis, Unknowns unknowns, Support support, Integrand integrand) implements Form {
    @Override
    public Operator assemble(IntToDoubleFunction coefficient) {
        Integrand.Product[] products = integrand.products().toArray(Integrand.Product[]::new);
        Sample sample = Sample.with(coefficient, basis, factors());
        Assembler matrix = new Assembler(basis.pattern(), unknowns, integrand.isSymmetric());
        int components = unknowns.components();
        int most = Element.HEXAHEDRON_27.nodeCount();
        double[][] blocks = new double[components * components][];
        for (Integrand.Product product : products) {
            blocks[block(product)] = new double[most * most];
        }
        support.sweep(sample, () -> {
            for (Integrand.Product product : products) {
                integrate(sample, product, blocks[block(product)]);
            }
            matrix.add(sample, blocks);
        });
        return matrix.build();
    }

    @Override
    public void addSensitivity(double[] u, double[] v, double[] nodal) {
        List<Integrand.Product> products = integrand.products();
        Sample sample = Sample.forSensitivity(basis, factors());
        support.sweep(sample, () -> {
            for (int q = 0; q < sample.points(); q++) {
                double sum = 0;
                for (Integrand.Product product : products) {
                    sum += product.weight()
                            * sample.evaluate(q, product.trial(), unknowns, u)
                            * sample.evaluate(q, product.test(), unknowns, v);
                }
                sample.spread(q, sum, nodal);
            }
        });
    }

    private int block(Integrand.Product product) {
        return product.test().component() * unknowns.components()
                + product.trial().component();
    }

    private static void integrate(Sample sample, Integrand.Product product, double[] block) {
        int size = sample.size();
        for (int q = 0; q < sample.points(); q++) {
            double[] trial = sample.partial(q, product.trial());
            double[] test = sample.partial(q, product.test());
            double weight = product.weight() * sample.weight(q);
            for (int row = 0; row < size; row++) {
                double factor = weight * test[row];
                for (int column = 0; column < size; column++) {
                    block[row * size + column] += factor * trial[column];
                }
            }
        }
    }

    private List<List<Partial>> factors() {
        return integrand.products().stream()
                .map(product -> List.of(product.trial(), product.test()))
                .toList();
    }
}
