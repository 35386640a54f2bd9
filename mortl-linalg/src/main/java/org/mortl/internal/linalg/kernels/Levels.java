package org.mortl.internal.linalg.kernels;

import org.mortl.api.Scheme;

/**
 * A field at three consecutive time levels. Where a step overwrites the oldest, next and previous are one array.
 *
 * @param next level n + 1
 * @param current level n
 * @param previous level n − 1
 */
public record Levels(double[] next, double[] current, double[] previous) {
    /** The weighted sum of the levels, as a new array. */
    public double[] sum(Scheme.Weights weights) {
        double[] sum = new double[next.length];
        Vectors.addScaled(weights.next(), next, sum);
        Vectors.addScaled(weights.current(), current, sum);
        Vectors.addScaled(weights.previous(), previous, sum);
        return sum;
    }

    /** The weighted sum of the levels at one place. */
    public double sum(Scheme.Weights weights, int index) {
        return weights.next() * next[index] + weights.current() * current[index] + weights.previous() * previous[index];
    }
}
