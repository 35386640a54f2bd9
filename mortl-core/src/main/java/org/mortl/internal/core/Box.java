package org.mortl.internal.core;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mortl.api.Numbers;

/**
 * A range of α in each direction. A range may be one point.
 *
 * @param lower where each begins
 * @param upper where each ends
 */
public record Box(double[] lower, double[] upper) implements Serializable {
    private static final double SLACK = 1e-12;

    /** The box that holds one α alone. */
    public static Box at(double[] alpha) {
        return new Box(alpha, alpha);
    }

    /** The number of directions. */
    public int dimension() {
        return lower.length;
    }

    /** Half of one range's length. */
    public double halfWidth(int axis) {
        return (upper[axis] - lower[axis]) / 2;
    }

    /** The α at place ξ in [−1, 1] along one range; the ends are exact. */
    public double alpha(int axis, double place) {
        return lower[axis] * (1 - place) / 2 + upper[axis] * (1 + place) / 2;
    }

    /** The place ξ in [−1, 1] of an α along one range. */
    public double place(int axis, double alpha) {
        return halfWidth(axis) == 0 ? 0 : (alpha - lower[axis]) / halfWidth(axis) - 1;
    }

    /** The middle. */
    public double[] centre() {
        return IntStream.range(0, dimension())
                .mapToDouble(axis -> alpha(axis, 0))
                .toArray();
    }

    /** The directions whose range is more than a point. */
    public int[] freeAxes() {
        return IntStream.range(0, dimension())
                .filter(axis -> halfWidth(axis) > 0)
                .toArray();
    }

    /** The distinct corners. */
    public List<double[]> corners() {
        return Lattice.even(this, 2).points();
    }

    /** Whether α lies in the box, up to rounding. */
    public boolean contains(double[] alpha) {
        return alpha.length == dimension()
                && IntStream.range(0, dimension()).allMatch(axis -> {
                    double slack = SLACK * halfWidth(axis);
                    return alpha[axis] >= lower[axis] - slack && alpha[axis] <= upper[axis] + slack;
                });
    }

    /** The smallest box that holds this one and α. */
    public Box including(double[] alpha) {
        return new Box(
                IntStream.range(0, dimension())
                        .mapToDouble(k -> Math.min(lower[k], alpha[k]))
                        .toArray(),
                IntStream.range(0, dimension())
                        .mapToDouble(k -> Math.max(upper[k], alpha[k]))
                        .toArray());
    }

    @Override
    public String toString() {
        return IntStream.range(0, dimension())
                .mapToObj(axis -> Numbers.brief(new double[] {lower[axis], upper[axis]}))
                .collect(Collectors.joining(" × "));
    }
}
