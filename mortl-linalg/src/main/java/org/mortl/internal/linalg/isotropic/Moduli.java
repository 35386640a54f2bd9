package org.mortl.internal.linalg.isotropic;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.mortl.api.Integrand;
import org.mortl.api.Partial;
import org.mortl.internal.linalg.batches.Summand;
import org.mortl.internal.linalg.sparse.ElementMatrix;
import org.mortl.internal.linalg.sparse.Matrix;

/**
 * The two weights of an isotropic integrand, λ (∇·u)(∇·v) + μ ∂ⱼuᵢ (∂ⱼvᵢ + ∂ᵢvⱼ).
 *
 * @param lambda that of the divergences
 * @param mu that of the strains
 */
record Moduli(double lambda, double mu) {
    /** Those of an integrand, if it has that form. */
    static Optional<Moduli> of(Integrand integrand) {
        Moduli moduli = new Moduli(
                weight(integrand, Partial.slope(0, 0), Partial.slope(1, 1)),
                weight(integrand, Partial.slope(0, 1), Partial.slope(0, 1)));
        return integrand.plus(moduli.integrand().times(-1)).products().isEmpty()
                ? Optional.of(moduli)
                : Optional.empty();
    }

    /** A matrix as forms on the blocks' elements, if it is a sum of isotropic ones and nothing else. */
    static Optional<ElementMatrix> on(Blocks blocks, Matrix matrix) {
        return matrix instanceof ElementMatrix forms
                        && forms.metrics().equals(blocks.grid().metrics())
                        && describe(forms)
                ? Optional.of(forms)
                : Optional.empty();
    }

    /** Whether a matrix is a sum of isotropic forms, and nothing else. */
    static boolean describe(ElementMatrix matrix) {
        return matrix.rest().isEmpty()
                && matrix.summands().stream()
                        .allMatch(summand -> of(summand.integrand()).isPresent());
    }

    /**
     * Such a matrix's λ and μ times the points' weights, row after row. Equal rows share an array, which stays in
     * cache.
     */
    static double[][] rows(ElementMatrix matrix, Blocks blocks) {
        List<Moduli> shares = matrix.summands().stream()
                .map(summand -> of(summand.integrand()).orElseThrow())
                .toList();
        double[][] rows = new double[blocks.layout().rows()][];
        for (int row = 0; row < rows.length; row++) {
            double[] own = blocks.allocateModuli();
            for (int k = 0; k < shares.size(); k++) {
                Summand summand = matrix.summands().get(k);
                Moduli share = shares.get(k);
                blocks.forEachPoint(row, (place, node, weight) -> {
                    double value = summand.weight() * summand.coefficient()[node] * weight;
                    own[place] += share.lambda * value;
                    own[place + Blocks.MODULUS] += share.mu * value;
                });
            }
            rows[row] = row > 0 && Arrays.equals(own, rows[row - 1]) ? rows[row - 1] : own;
        }
        return rows;
    }

    private Integrand integrand() {
        Integrand sum = Integrand.ZERO;
        for (int i = 0; i < 2; i++) {
            for (int j = 0; j < 2; j++) {
                sum = sum.plus(Integrand.of(Partial.slope(i, i), Partial.slope(j, j))
                                .times(lambda))
                        .plus(Integrand.of(Partial.slope(i, j), Partial.slope(i, j))
                                .plus(Integrand.of(Partial.slope(i, j), Partial.slope(j, i)))
                                .times(mu));
            }
        }
        return sum;
    }

    private static double weight(Integrand integrand, Partial trial, Partial test) {
        return integrand.products().stream()
                .filter(product ->
                        product.trial().equals(trial) && product.test().equals(test))
                .mapToDouble(Integrand.Product::weight)
                .sum();
    }
}
