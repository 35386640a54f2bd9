package org.mortl.testkit;

import java.util.Optional;
import org.mortl.api.Derivative;
import org.mortl.api.Scheme;
import org.mortl.api.Scheme.Relation;
import org.mortl.api.Scheme.Weights;
import org.mortl.api.TimeIntegrator;

/** The kit's own scheme. It is only of first order, but stable at any step and for any equation. */
class BackwardDifferences implements TimeIntegrator {
    @Override
    public String name() {
        return "backward";
    }

    @Override
    public Scheme scheme(double step) {
        Weights next = new Weights(1, 0, 0);
        Relation relation = new Relation(
                new Weights(1, -2, 1).times(1 / (step * step)), new Weights(1, -1, 0).times(1 / step), next);
        return new Scheme(relation, next, Optional.empty());
    }

    @Override
    public boolean suits(Derivative highest) {
        return true;
    }
}
