package org.mortl.internal.integrators;

import com.google.auto.service.AutoService;
import org.mortl.api.Derivative;
import org.mortl.api.Scheme;
import org.mortl.api.TimeIntegrator;

/** Newmark's average acceleration (β = ¼, γ = ½): implicit, second order, and stable at any step. */
@AutoService(TimeIntegrator.class)
public final class Newmark implements TimeIntegrator {
    @Override
    public String name() {
        return "newmark";
    }

    @Override
    public Scheme scheme(double step) {
        return CentredScheme.of(0.25, step);
    }

    @Override
    public boolean suits(Derivative highest) {
        return highest == Derivative.ACCELERATION;
    }
}
