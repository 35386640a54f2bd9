package org.mortl.internal.svd;

import java.util.Optional;

/**
 * Where a decomposition is cut.
 *
 * @param rank the number of vectors, if the user gave it
 * @param epsilon otherwise, the share of the energy (the sum of the squared singular values) that may be dropped
 */
record Cut(Optional<Integer> rank, double epsilon) {
    /** A singular value below this share of the first is rounding, and its vector does not exist. */
    private static final double ROUNDING = 1e-13;

    /** How many of the decreasing {@code values} to keep, when the energy {@code unseen} lies outside them all. */
    int count(double[] values, double unseen) {
        int count = 0;
        double energy = unseen;
        for (double value : values) {
            count += value > ROUNDING * values[0] ? 1 : 0;
            energy += value * value;
        }
        if (rank.isPresent()) {
            return Math.min(count, rank.get());
        }
        double allowed = epsilon * energy - unseen;
        while (count > 0 && values[count - 1] * values[count - 1] <= allowed) {
            count--;
            allowed -= values[count] * values[count];
        }
        return count;
    }
}
