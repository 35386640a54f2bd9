package org.mortl.internal.analysis.calibration;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.mortl.internal.linalg.dense.Dense;
import org.mortl.internal.linalg.kernels.Vectors;

/**
 * The residual near a point, r + A p. With A = Q R its squared norm is ‖c + R p‖² and a constant, so a step costs
 * nothing that grows with the data. The normal equations would lose the weak directions that matter most here.
 *
 * @param columns those of A
 * @param triangle R, by rows
 * @param projection c = Qᵀ r
 */
record Linearisation(double[][] columns, double[][] triangle, double[] projection) {
    /** What is left of a column beyond this share of itself is rounding. */
    private static final double DEPENDENT = 1e-14;

    /** By Gram-Schmidt, twice over. */
    static Linearisation of(double[][] columns, double[] residual) {
        int size = columns.length;
        double[][] triangle = new double[size][size];
        double[][] units = new double[size][];
        double[] projection = new double[size];
        for (int k = 0; k < size; k++) {
            units[k] = columns[k].clone();
            for (int pass = 0; pass < 2; pass++) {
                for (int j = 0; j < k; j++) {
                    double along = Vectors.dot(units[j], units[k]);
                    triangle[j][k] += along;
                    Vectors.addScaled(-along, units[j], units[k]);
                }
            }
            double norm = Vectors.norm(units[k]);
            triangle[k][k] = norm > DEPENDENT * Vectors.norm(columns[k]) ? norm : 0;
            Vectors.scale(triangle[k][k] == 0 ? 0 : 1 / norm, units[k]);
            projection[k] = Vectors.dot(units[k], residual);
        }
        return new Linearisation(columns, triangle, projection);
    }

    /** By how much a step should lower the cost. */
    double gain(double[] step) {
        double[] change = Dense.times(triangle, step);
        return -2 * Vectors.dot(projection, change) - Vectors.dot(change, change);
    }

    /** The p of least ‖c + R p‖² + damping ‖p‖² between bounds that hold 0, by an active set. */
    double[] step(double damping, double[] lower, double[] upper) {
        int size = projection.length;
        double[] step = new double[size];
        BitSet held = new BitSet();
        IntStream.range(0, size).filter(k -> lower[k] == 0 || upper[k] == 0).forEach(held::set);
        for (int round = 0; round < 4 * size + 4; round++) {
            double[] target = minimum(damping, held, step);
            double share = 1;
            int blocked = -1;
            for (int k = 0; k < size; k++) {
                double allowed = Doubles.constrainToRange(target[k], lower[k], upper[k]);
                if (allowed != target[k] && (allowed - step[k]) / (target[k] - step[k]) <= share) {
                    share = (allowed - step[k]) / (target[k] - step[k]);
                    blocked = k;
                }
            }
            for (int k = 0; k < size; k++) {
                double moved = k == blocked ? target[k] : step[k] + share * (target[k] - step[k]);
                step[k] = Doubles.constrainToRange(moved, lower[k], upper[k]);
            }
            int changed = blocked >= 0 ? blocked : pulledInwards(damping, held, step, lower, upper);
            if (changed < 0) {
                break;
            }
            held.flip(changed);
        }
        return step;
    }

    /** The held unknown whose release gains most; −1 if none does. */
    private int pulledInwards(double damping, BitSet held, double[] step, double[] lower, double[] upper) {
        double[] pull = Dense.times(Dense.transpose(triangle, step.length), rest(step));
        Vectors.addScaled(-damping, step, pull);
        return held.stream()
                .filter(k -> pull[k] > 0 ? step[k] < upper[k] : pull[k] < 0 && step[k] > lower[k])
                .reduce((a, b) -> Math.abs(pull[b]) > Math.abs(pull[a]) ? b : a)
                .orElse(-1);
    }

    /** With no bounds, and the held unknowns where they are. */
    private double[] minimum(double damping, BitSet held, double[] step) {
        int size = step.length;
        int[] free = IntStream.range(0, size).filter(k -> !held.get(k)).toArray();
        double[] target = step.clone();
        if (free.length == 0) {
            return target;
        }
        RealMatrix stacked = MatrixUtils.createRealMatrix(size + free.length, free.length);
        for (int j = 0; j < free.length; j++) {
            target[free[j]] = 0;
            stacked.setEntry(size + j, j, Math.sqrt(damping));
            for (int row = 0; row < size; row++) {
                stacked.setEntry(row, j, triangle[row][free[j]]);
            }
        }
        double[] found = new QRDecomposition(stacked)
                .getSolver()
                .solve(new ArrayRealVector(Arrays.copyOf(rest(target), size + free.length)))
                .toArray();
        IntStream.range(0, free.length).forEach(j -> target[free[j]] = found[j]);
        return target;
    }

    /** −(c + R p). */
    private double[] rest(double[] step) {
        double[] rest = Dense.times(triangle, step);
        Vectors.addScaled(1, projection, rest);
        Vectors.scale(-1, rest);
        return rest;
    }
}
