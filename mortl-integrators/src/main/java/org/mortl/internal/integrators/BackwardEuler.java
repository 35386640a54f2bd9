package org.mortl.internal.integrators;

import com.google.auto.service.AutoService;
import java.util.Optional;
import org.mortl.api.Derivative;
import org.mortl.api.Scheme;
import org.mortl.api.Scheme.Relation;
import org.mortl.api.Scheme.Weights;
import org.mortl.api.TimeIntegrator;

/** Backward differences for u̇ and ü: implicit, first order, and damping at any step. */
@AutoService(TimeIntegrator.class)
public final class BackwardEuler implements TimeIntegrator {
    @Override
    public String name() {
        return "backward-euler";
    }

    @Override
    public Scheme scheme(double step) {
        Weights now = new Weights(1, 0, 0);
        // u⁻¹ = u⁰ − Δt u̇⁰, times the step's own matrix, which is regular whichever operators there are.
        Weights back = new Weights(1, -1, step);
        return new Scheme(
                new Relation(
                        new Weights(1, -2, 1).times(1 / (step * step)), new Weights(1, -1, 0).times(1 / step), now),
                now,
                Optional.of(new Relation(back.times(1 / (step * step)), back.times(1 / step), back)));
    }

    @Override
    public boolean suits(Derivative highest) {
        return highest != Derivative.VALUE;
    }
}
