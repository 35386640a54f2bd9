package org.mortl.internal.core;

import java.util.Optional;
import org.mortl.api.Equation;
import org.mortl.api.InputException;
import org.mortl.api.Sampling;
import org.mortl.api.Scheme;
import org.mortl.api.Signal;
import org.mortl.api.TimeIntegrator;
import org.mortl.api.TimeSeries;
import org.mortl.internal.linalg.kernels.Vectors;

/**
 * An equation with the scheme and the times on which it is solved.
 *
 * @param equation the operators, for any θ
 * @param integrator the time scheme
 * @param time the levels that are recorded, from t = 0
 */
public record Dynamics(Equation equation, TimeIntegrator integrator, Sampling time) {
    /** The scheme's weights at this time step. */
    public Scheme scheme() {
        return integrator.scheme(time.step());
    }

    /** The level that stepping starts from: 0, or −1 for a steady scheme, whose one step gives level 0. */
    public int firstLevel() {
        return scheme().isSteady() ? -1 : 0;
    }

    /** The last level recorded. */
    public int lastLevel() {
        return time.count() - 1;
    }

    /** The number of steps from the first level to the last. */
    public int steps() {
        return lastLevel() - firstLevel();
    }

    /** The initial state, if there is one and the scheme starts from it. */
    public Optional<Equation.Initial> initial() {
        return equation.initial().filter(unused -> !scheme().isSteady());
    }

    /** The same equation and scheme on other times. */
    public Dynamics at(Sampling other) {
        return new Dynamics(equation, integrator, other);
    }

    /** A signal's share in the right-hand side of each step, from the first level on. */
    public double[] amplitudes(Signal signal) {
        double[] samples = TimeSeries.of(signal, time).values();
        if (!Double.isFinite(Vectors.largest(samples))) {
            throw new InputException("a source's signal is not finite at some time within the record");
        }
        Scheme.Weights weights = scheme().load();
        int first = firstLevel();
        double[] amplitudes = new double[steps()];
        for (int n = first; n < samples.length - 1; n++) {
            amplitudes[n - first] = weights.next() * samples[n + 1]
                    + (n < 0 ? 0 : weights.current() * samples[n])
                    + (n < 1 ? 0 : weights.previous() * samples[n - 1]);
        }
        return amplitudes;
    }
}
