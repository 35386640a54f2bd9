package org.mortl.internal.integrators;

import com.google.auto.service.AutoService;
import org.mortl.api.Derivative;
import org.mortl.api.Scheme;
import org.mortl.api.TimeIntegrator;

/** The explicit centred scheme: second order, and stable while Δt² λ &lt; 4 for every eigenvalue λ of M⁻¹K. */
@AutoService(TimeIntegrator.class)
public final class Leapfrog implements TimeIntegrator {
    @Override
    public String name() {
        return "leapfrog";
    }

    @Override
    public Scheme scheme(double step) {
        return CentredScheme.of(0, step);
    }

    @Override
    public boolean suits(Derivative highest) {
        return highest == Derivative.ACCELERATION;
    }

    @Override
    public double stableStep(double largestEigenvalue) {
        return 2 / Math.sqrt(largestEigenvalue);
    }
}
