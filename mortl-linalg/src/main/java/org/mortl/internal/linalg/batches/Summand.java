package org.mortl.internal.linalg.batches;

import org.mortl.api.Integrand;

/**
 * One form in a sum: ∫ weight · coefficient · integrand.
 *
 * @param integrand in the coordinates x
 * @param coefficient at the nodes
 * @param weight a number
 */
public record Summand(Integrand integrand, double[] coefficient, double weight) {
    /** This times a number. */
    public Summand times(double factor) {
        return new Summand(integrand, coefficient, factor * weight);
    }

    /** This with u and v exchanged. */
    public Summand transposed() {
        return new Summand(
                integrand.products().stream()
                        .map(product ->
                                Integrand.of(product.test(), product.trial()).times(product.weight()))
                        .reduce(Integrand.ZERO, Integrand::plus),
                coefficient,
                weight);
    }
}
