package org.mortl.internal.integrators;

import java.util.Optional;
import org.mortl.api.Scheme;
import org.mortl.api.Scheme.Relation;
import org.mortl.api.Scheme.Weights;

/** Newmark's schemes with γ = ½, in their form on three levels: centred differences for ü and u̇. */
final class CentredScheme {
    private CentredScheme() {}

    /** The scheme that takes K u and f at the average (β, 1 − 2β, β) of the levels. */
    static Scheme of(double beta, double step) {
        Weights average = new Weights(beta, 1 - 2 * beta, beta);
        Relation interior = new Relation(
                new Weights(1, -2, 1).times(1 / (step * step)), new Weights(1, 0, -1).times(0.5 / step), average);
        // A Taylor step backwards: M (u⁻¹ − u⁰ + Δt u̇⁰) + ½ Δt² (D u̇⁰ + K u⁰) = 0.
        double half = step * step / 2;
        Relation start = new Relation(new Weights(1, -1, step), new Weights(0, 0, half), new Weights(0, half, 0));
        return new Scheme(interior, average, Optional.of(start));
    }
}
