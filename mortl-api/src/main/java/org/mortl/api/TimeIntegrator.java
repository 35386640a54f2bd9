package org.mortl.api;

import java.util.List;

/**
 * Declares a time scheme; the stepping is done for it, on full and reduced equations alike. Chosen by {@code
 * time.integrator}.
 */
public interface TimeIntegrator extends Plugin {
    /** The time step. */
    Setting<Double> STEP = Setting.positive("time.step_s", "the time step, in seconds");

    /** The number of steps. */
    Setting<Integer> STEPS = Setting.count("time.steps", "the number of time steps", 1, 100_000_000);

    /** The scheme's weights for a time step of {@code step} seconds. */
    Scheme scheme(double step);

    /** Whether the scheme can run an equation whose highest time derivative is {@code highest}. */
    boolean suits(Derivative highest);

    /** Whether the scheme can run this equation. */
    default boolean canRun(Equation equation) {
        return suits(equation.highestDerivative());
    }

    /**
     * The share of f(0) that the first step takes, beside the scheme's own weights. A scheme of two steps needs it to
     * keep its order under a load that is on at t = 0.
     */
    default double openingShare() {
        return 0;
    }

    /**
     * The frequencies in hertz, if the equation is to be solved at those and not in time. Each load then has amplitude
     * 1, and a trace holds the real and the imaginary part at one frequency after another.
     */
    default double[] frequencies(Settings settings) {
        return new double[0];
    }

    /**
     * The longest stable step, given the largest eigenvalue of K relative to the operator of the highest time
     * derivative. Infinite for an unconditionally stable scheme.
     */
    default double stableStep(double largestEigenvalue) {
        return Double.POSITIVE_INFINITY;
    }

    /** The times at which the solution is recorded. */
    default Sampling time(Settings settings) {
        return new Sampling(settings.get(STEPS) + 1, settings.get(STEP), 0);
    }

    @Override
    default List<Setting<?>> settings() {
        return List.of(STEP, STEPS);
    }
}
