package org.mortl.api;

import java.util.Arrays;
import java.util.Optional;

/**
 * A linear time scheme on up to three levels. With the weights (m, d, k) of {@code step} and b of {@code load},
 *
 * <pre>Σⱼ (mⱼ M + dⱼ D + kⱼ K) uⁿ⁺¹⁻ʲ = Σⱼ bⱼ f(tₙ₊₁₋ⱼ),   j = 0, 1, 2.</pre>
 *
 * <p>From rest, u⁰ = u⁻¹ = 0, and f is zero before t = 0. A scheme with weights on the next level alone is steady: it
 * solves for u⁰ and takes no step.
 *
 * @param step the weights of the operators
 * @param load the weights of f
 * @param start gives u⁻¹ from initial values, as a relation with no load among (u⁻¹, u⁰, u̇⁰) in the places of (next,
 *     current, previous); without it u⁻¹ = u⁰
 */
public record Scheme(Relation step, Weights load, Optional<Relation> start) {
    /** Whether the scheme ties no level to an earlier one. */
    public boolean isSteady() {
        return Arrays.stream(Derivative.values())
                .map(step::of)
                .allMatch(weights -> weights.current() == 0 && weights.previous() == 0);
    }

    /**
     * One number for each time level.
     *
     * @param next of level n + 1
     * @param current of level n
     * @param previous of level n − 1
     */
    public record Weights(double next, double current, double previous) {
        /** The weights of an operator that the scheme leaves out. */
        public static final Weights NONE = new Weights(0, 0, 0);

        /** All three, multiplied by {@code factor}. */
        public Weights times(double factor) {
            return new Weights(factor * next, factor * current, factor * previous);
        }
    }

    /**
     * The weights of each operator.
     *
     * @param acceleration of M
     * @param rate of D
     * @param value of K
     */
    public record Relation(Weights acceleration, Weights rate, Weights value) {
        /** The weights of the terms that act on {@code derivative}. */
        public Weights of(Derivative derivative) {
            return switch (derivative) {
                case ACCELERATION -> acceleration;
                case RATE -> rate;
                case VALUE -> value;
            };
        }
    }
}
