package org.mortl.internal.integrators;

import com.google.auto.service.AutoService;
import java.util.Optional;
import org.mortl.api.Derivative;
import org.mortl.api.Scheme;
import org.mortl.api.Scheme.Relation;
import org.mortl.api.Scheme.Weights;
import org.mortl.api.TimeIntegrator;

/**
 * The backward differentiation formula of two steps, for D u̇ + K u = f: implicit, second order, and damping at any
 * step, so that a sudden load does not ring as it does with the trapezoidal rule.
 *
 * <p>It keeps its order if u⁻¹ = u⁰ − Δt u̇⁰, where D u̇⁰ = f(0) − K u⁰. The part from f(0) is half of it in the first
 * step's load.
 */
@AutoService(TimeIntegrator.class)
public final class Bdf2 implements TimeIntegrator {
    @Override
    public String name() {
        return "bdf2";
    }

    @Override
    public Scheme scheme(double step) {
        Weights now = new Weights(1, 0, 0);
        return new Scheme(
                new Relation(Weights.NONE, new Weights(3, -4, 1).times(0.5 / step), now),
                now,
                Optional.of(new Relation(Weights.NONE, new Weights(1, -1, 0), new Weights(0, -step, 0))));
    }

    @Override
    public double openingShare() {
        return 0.5;
    }

    @Override
    public boolean suits(Derivative highest) {
        return highest == Derivative.RATE;
    }
}
