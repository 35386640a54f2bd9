package org.mortl.internal.inversion.minimum;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.mortl.internal.linalg.dense.Dense;
import org.mortl.internal.linalg.kernels.Vectors;

/**
 * Refines a minimum in the cube [−1, 1]ⁿ by Newton's method on central differences, whose width shrinks with the steps.
 * It never evaluates outside the cube, and keeps the best point that it tries.
 */
final class NewtonRefinement {
    /** Narrower differences are mostly rounding. A step on wider ones errs by about the square of their width. */
    private static final double NARROWEST = 1e-6;

    private static final int MOST_STEPS = 50;

    private final ToDoubleFunction<double[]> function;
    private double[] best;
    private double least;

    NewtonRefinement(ToDoubleFunction<double[]> function, double[] start, double value) {
        this.function = function;
        best = start;
        least = value;
    }

    double[] best() {
        return best;
    }

    double least() {
        return least;
    }

    /** Descends, by at most {@code reach} at a time along each axis of curvature. */
    void run(double reach) {
        double width = Math.min(reach, 1) / 2;
        for (int count = 0; count < MOST_STEPS && width > NARROWEST; count++) {
            double[] from = best;
            double before = least;
            double[] step = newtonStep(width, reach);
            while (at(plus(from, 1, step)) >= before && Vectors.largest(step) > width / 16) {
                Vectors.scale(0.25, step);
            }
            double moved = Math.sqrt(Vectors.squaredDistance(from, best));
            width = Math.min(width, Math.max(moved / 4, width / 30));
        }
    }

    private double[] newtonStep(double width, double reach) {
        double[] from = best;
        int size = from.length;
        double[] centre = Arrays.stream(from).map(x -> clamp(x, 1 - width)).toArray();
        double middle = Arrays.equals(centre, from) ? least : at(centre);
        double[] slope = new double[size];
        double[][] curvature = new double[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = i; j >= 0; j--) {
                double[] along = new double[size];
                along[i] = 1;
                along[j] = 1;
                double ahead = at(plus(centre, width, along));
                double behind = at(plus(centre, -width, along));
                double second = (ahead + behind - 2 * middle) / (width * width);
                if (i == j) {
                    slope[i] = (ahead - behind) / (2 * width);
                }
                curvature[i][j] = i == j ? second : (second - curvature[i][i] - curvature[j][j]) / 2;
                curvature[j][i] = curvature[i][j];
            }
        }
        double[] offset = plus(from, -1, centre);
        Arrays.setAll(slope, i -> slope[i] + Vectors.dot(curvature[i], offset));
        uncouple(curvature, slope, from, width);
        Dense.Spectrum axes = Dense.eigen(curvature);
        double[] step = new double[size];
        for (int k = 0; k < size; k++) {
            double fall = -Vectors.dot(axes.vectors()[k], slope);
            double length = fall == 0 ? 0 : clamp(fall / Math.abs(axes.values()[k]), reach);
            step = plus(step, length, axes.vectors()[k]);
        }
        return step;
    }

    /** A coordinate that is pressed against a face moves alone, so that a step cut off by the face still descends. */
    private static void uncouple(double[][] curvature, double[] slope, double[] point, double width) {
        for (int i = 0; i < point.length; i++) {
            boolean pressed = Math.abs(point[i]) > 1 - width && slope[i] * point[i] < 0;
            for (int j = 0; pressed && j < point.length; j++) {
                if (j != i) {
                    curvature[i][j] = 0;
                    curvature[j][i] = 0;
                }
            }
        }
    }

    private double at(double[] point) {
        double[] inside = Arrays.stream(point).map(x -> clamp(x, 1)).toArray();
        double value = Arrays.equals(inside, best) ? least : function.applyAsDouble(inside);
        if (value < least) {
            least = value;
            best = inside;
        }
        return value;
    }

    private static double[] plus(double[] point, double length, double[] direction) {
        double[] sum = new double[point.length];
        Arrays.setAll(sum, k -> point[k] + length * direction[k]);
        return sum;
    }

    private static double clamp(double value, double limit) {
        return Math.max(-limit, Math.min(limit, value));
    }
}
