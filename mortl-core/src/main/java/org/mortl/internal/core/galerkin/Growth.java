package org.mortl.internal.core.galerkin;

import com.google.common.primitives.Doubles;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.mortl.api.Derivative;
import org.mortl.api.Scheme;
import org.mortl.internal.core.affine.Skeleton;
import org.mortl.internal.core.affine.Timing;
import org.mortl.internal.linalg.dense.Dense;
import org.mortl.internal.linalg.dense.Rows;
import org.mortl.internal.linalg.kernels.Vectors;

/** Finds a mode of a small system that grows in time. Projection keeps a dissipative system stable, and no other. */
public final class Growth {
    /** A step's gain that rounding can explain. */
    private static final double NEUTRAL = 1 + 1e-7;

    private static final double ROUNDING = 1e-10;

    private Growth() {}

    /** The rate of the fastest growing mode at a point, per second; empty if none grows. */
    public static OptionalDouble rate(SmallSystem system, double[] point) {
        Timing timing = system.skeleton().timing();
        List<Skeleton.Term> terms = system.skeleton().terms();
        double step = timing.isHarmonic()
                ? 1 / Vectors.largest(timing.frequencies())
                : timing.time().step();
        Response response = system.at(point);
        if (!Double.isFinite(step)
                || terms.stream().allMatch(term -> term.derivative() == Derivative.VALUE)
                || terms.stream().anyMatch(term -> term.factor().isImaginary())
                || dissipates(response, system.skeleton().hasInertia())) {
            return OptionalDouble.empty();
        }
        // The trapezoidal rule maps the left half-plane onto the unit disc.
        List<Rows> history = response.history(
                system.skeleton().hasInertia()
                        ? new Scheme.Relation(
                                new Scheme.Weights(1, -2, 1).times(1 / (step * step)),
                                new Scheme.Weights(1, 0, -1).times(0.5 / step),
                                new Scheme.Weights(0.25, 0.5, 0.25))
                        : new Scheme.Relation(
                                Scheme.Weights.NONE,
                                new Scheme.Weights(1, -1, 0).times(1 / step),
                                new Scheme.Weights(0.5, 0.5, 0)));
        int size = system.size();
        double[][] companion = new double[history.size() * size][history.size() * size];
        for (int k = 0; k < companion.length; k++) {
            System.arraycopy(history.get(k / size).row(k % size), 0, companion[k], 0, size);
            if (k + size < companion.length) {
                companion[k][k + size] = 1;
            }
        }
        double gain = Dense.spectralRadius(companion);
        return gain > NEUTRAL ? OptionalDouble.of(Math.log(gain) / step) : OptionalDouble.empty();
    }

    /**
     * Whether an energy can only fall: M and D, or D and K, have no negative part, and those that hold it are
     * symmetric.
     */
    private static boolean dissipates(Response response, boolean inertia) {
        for (Derivative derivative : Derivative.values()) {
            double[][] matrix = response.sum(term -> term.derivative() == derivative ? 1 : 0)
                    .toArrays();
            double slack = ROUNDING * Vectors.largest(Doubles.concat(matrix));
            double[][] turned = Dense.transpose(matrix, matrix.length);
            boolean holdsEnergy = inertia == (derivative != Derivative.RATE);
            if (holdsEnergy
                    && Vectors.squaredDistance(Doubles.concat(matrix), Doubles.concat(turned)) > slack * slack) {
                return false;
            }
            Dense.addScaled(1, turned, matrix);
            IntStream.range(0, matrix.length).forEach(k -> matrix[k][k] += slack);
            if (slack > 0 && Dense.whitening(matrix).isEmpty()) {
                return false;
            }
        }
        return true;
    }
}
