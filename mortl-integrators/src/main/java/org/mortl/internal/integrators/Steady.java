package org.mortl.internal.integrators;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Optional;
import org.mortl.api.Derivative;
import org.mortl.api.Equation;
import org.mortl.api.Sampling;
import org.mortl.api.Scheme;
import org.mortl.api.Scheme.Relation;
import org.mortl.api.Scheme.Weights;
import org.mortl.api.Setting;
import org.mortl.api.Settings;
import org.mortl.api.TimeIntegrator;

/** K u = f(0): the state in which D u̇ + K u = f comes to rest. Its record is one sample, with Δt = 1. */
@AutoService(TimeIntegrator.class)
public final class Steady implements TimeIntegrator {
    @Override
    public String name() {
        return "steady";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of();
    }

    @Override
    public Sampling time(Settings settings) {
        return new Sampling(1, 1, 0);
    }

    @Override
    public Scheme scheme(double step) {
        Weights now = new Weights(1, 0, 0);
        return new Scheme(new Relation(Weights.NONE, Weights.NONE, now), now, Optional.empty());
    }

    @Override
    public boolean suits(Derivative highest) {
        return highest != Derivative.ACCELERATION;
    }

    /** Inertia plays no part in a state of rest. An equation with a time scale of its own is a wave, and has none. */
    @Override
    public boolean canRun(Equation equation) {
        return suits(equation.highestDerivative())
                || (equation.timeScale().isEmpty() && equation.initial().isEmpty());
    }
}
