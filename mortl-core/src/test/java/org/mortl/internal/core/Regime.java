package org.mortl.internal.core;

import java.util.Optional;
import org.mortl.api.Derivative;
import org.mortl.api.Equation;
import org.mortl.api.Sampling;
import org.mortl.api.Scheme;
import org.mortl.api.Scheme.Relation;
import org.mortl.api.Scheme.Weights;
import org.mortl.api.TimeIntegrator;

/** The ways to solve an equation, with their schemes written out by hand. */
public enum Regime {
    STEADY,
    EULER,
    TRAPEZOIDAL,
    NEWMARK,
    HARMONIC;

    /** The equation, on 40 steps of 0.02 s or at three frequencies. */
    public Dynamics of(Equation equation) {
        TimeIntegrator integrator = new TimeIntegrator() {
            @Override
            public String name() {
                return Regime.this.name();
            }

            @Override
            public boolean suits(Derivative highest) {
                return true;
            }

            @Override
            public Scheme scheme(double step) {
                return weights(step);
            }
        };
        return switch (this) {
            case STEADY -> new Dynamics(equation, integrator, new Sampling(1, 1, 0));
            case HARMONIC -> new Dynamics(equation, integrator, new Sampling(6, 1, 0), new double[] {0, 0.3, 2});
            default -> new Dynamics(equation, integrator, new Sampling(41, 0.02, 0));
        };
    }

    /** Whether its equation may have a term in ü. */
    public boolean hasInertia() {
        return this == NEWMARK || this == HARMONIC;
    }

    private Scheme weights(double step) {
        Weights value = this == TRAPEZOIDAL
                ? new Weights(0.5, 0.5, 0)
                : this == NEWMARK ? new Weights(0.25, 0.5, 0.25) : new Weights(1, 0, 0);
        Relation relation = switch (this) {
            case STEADY, HARMONIC -> new Relation(Weights.NONE, Weights.NONE, value);
            case NEWMARK ->
                new Relation(
                        new Weights(1, -2, 1).times(1 / (step * step)), new Weights(1, 0, -1).times(0.5 / step), value);
            default -> new Relation(Weights.NONE, new Weights(1, -1, 0).times(1 / step), value);
        };
        return new Scheme(relation, value, Optional.empty());
    }
}
