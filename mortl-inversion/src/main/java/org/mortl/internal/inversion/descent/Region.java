package org.mortl.internal.inversion.descent;

import java.util.Arrays;
import java.util.function.BinaryOperator;
import java.util.function.IntToDoubleFunction;
import org.mortl.internal.linalg.kernels.Vectors;

/**
 * Where θ may go, and how its changes are measured.
 *
 * @param lower the least θ at each node
 * @param upper the greatest; equal to {@code lower} at a node that is held fixed
 * @param unit at each node, the change of θ that counts as 100 %
 * @param preconditioner a diagonal that turns a gradient into a change of θ, up to a factor
 * @param retreat for a move from one θ to another within the bounds, its end with any node put back that it takes too
 * far
 */
public record Region(
        double[] lower, double[] upper, double[] unit, double[] preconditioner, BinaryOperator<double[]> retreat) {
    /** A box, in all of which θ may lie. */
    public Region(double[] lower, double[] upper, double[] unit, double[] preconditioner) {
        this(lower, upper, unit, preconditioner, (from, to) -> to);
    }

    /** θ + α direction, with each node stopped at its bounds. */
    double[] move(double[] theta, double alpha, double[] direction) {
        return retreat.apply(
                theta,
                field(node -> Math.max(lower[node], Math.min(upper[node], theta[node] + alpha * direction[node]))));
    }

    /** The direction, with zero at each node where it points out of the region. */
    double[] inward(double[] theta, double[] direction) {
        return field(node -> blocks(node, theta[node], direction[node]) ? 0 : direction[node]);
    }

    /** The preconditioner, with zero at each node that the gradient presses against a bound. */
    double[] metric(Point point) {
        return field(node -> blocks(node, point.theta()[node], -point.fit().slope()[node]) ? 0 : preconditioner[node]);
    }

    /** The largest change of any node, as a share of its unit. */
    double size(double[] change) {
        return Vectors.largest(field(node -> change[node] / unit[node]));
    }

    static double[] difference(double[] to, double[] from) {
        double[] change = to.clone();
        Vectors.addScaled(-1, from, change);
        return change;
    }

    private boolean blocks(int node, double theta, double change) {
        return change < 0 ? theta <= lower[node] : theta >= upper[node];
    }

    private double[] field(IntToDoubleFunction value) {
        double[] field = new double[lower.length];
        Arrays.setAll(field, value);
        return field;
    }
}
