package org.mortl.internal.core.interpolation;

import org.mortl.api.Scheme;
import org.mortl.internal.core.Dynamics;
import org.mortl.internal.core.model.TimeScale;

/**
 * What a scheme that is centred in time makes of a wave. At the frequency ω it solves (K + i γ D − Ω² M) u = f exactly,
 * with Ω and γ near ω. Two time steps therefore give the same u at frequencies of equal Ω, but for the small difference
 * in γ.
 *
 * @param weights the scheme's, at this step
 * @param step the time step
 */
record Dispersion(Scheme.Relation weights, double step) {
    /** The dispersion of an equation's scheme at a time step. */
    static Dispersion of(Dynamics dynamics, double step) {
        return new Dispersion(dynamics.integrator().scheme(step).step(), step);
    }

    /** Whether the equation has inertia, and its scheme damps no wave of its own accord. */
    static boolean isCentred(Dynamics dynamics) {
        Scheme scheme = dynamics.scheme();
        Scheme.Relation weights = scheme.step();
        return TimeScale.oscillates(dynamics)
                && weights.acceleration().next() > 0
                && weights.acceleration().next() == weights.acceleration().previous()
                && weights.value().next() == weights.value().previous()
                && weights.rate().next() == -weights.rate().previous()
                && scheme.load().equals(weights.value());
    }

    /** The frequency at which {@code other} has the Ω that this has at ω. */
    double frequencyIn(Dispersion other, double frequency) {
        double half = Math.sin(frequency * step / 2);
        double squared = 4 * weights.acceleration().next() * half * half / stiffness(frequency);
        double sine = squared
                * other.stiffness(0)
                / (4
                        * (other.weights.acceleration().next()
                                + squared * other.weights.value().next()));
        return 2 * Math.asin(Math.sqrt(sine)) / other.step;
    }

    /** The share by which the γ of {@code other} misses this one's, where Ω is the same. */
    double dampingMissedBy(Dispersion other, double frequency) {
        return Math.abs(other.damping(frequencyIn(other, frequency)) / damping(frequency) - 1);
    }

    private double damping(double frequency) {
        return 2 * weights.rate().next() * Math.sin(frequency * step) / stiffness(frequency);
    }

    private double stiffness(double frequency) {
        return weights.value().current() + 2 * weights.value().next() * Math.cos(frequency * step);
    }
}
