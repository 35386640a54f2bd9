package org.mortl.internal.integrators;

import com.google.auto.service.AutoService;
import java.util.Optional;
import org.mortl.api.Derivative;
import org.mortl.api.Scheme;
import org.mortl.api.Scheme.Relation;
import org.mortl.api.Scheme.Weights;
import org.mortl.api.TimeIntegrator;

/** The trapezoidal rule for D u̇ + K u = f: implicit, second order, and stable at any step. */
@AutoService(TimeIntegrator.class)
public final class CrankNicolson implements TimeIntegrator {
    @Override
    public String name() {
        return "crank-nicolson";
    }

    @Override
    public Scheme scheme(double step) {
        Weights average = new Weights(0.5, 0.5, 0);
        return new Scheme(
                new Relation(Weights.NONE, new Weights(1, -1, 0).times(1 / step), average), average, Optional.empty());
    }

    @Override
    public boolean suits(Derivative highest) {
        return highest == Derivative.RATE;
    }
}
