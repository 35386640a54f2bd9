package org.mortl.internal.linalg.kernels;

import java.util.Arrays;
import org.mortl.api.Scheme;

/** Operations on whole vectors, or on runs of them. */
public final class Vectors {
    private Vectors() {}

    /** out += factor · x. */
    public static void addScaled(double factor, double[] x, double[] out) {
        addScaled(factor, x, 0, out, 0, x.length);
    }

    /** out[to + i] += factor · x[from + i]. */
    public static void addScaled(double factor, double[] x, int from, double[] out, int to, int length) {
        if (factor != 0) {
            Kernels.ACTIVE.addScaled(factor, x, from, out, to, length);
        }
    }

    /** out[i] += factor[i] · (the weighted sum of the levels at i), for i in [from, to). */
    public static void addLevels(
            double[] factor, Levels levels, Scheme.Weights weights, double[] out, int from, int to) {
        Kernels.ACTIVE.addLevels(factor, levels, weights, out, from, to);
    }

    /** Reverses x, in place. */
    public static void reverse(double[] x) {
        for (int i = 0, j = x.length - 1; i < j; i++, j--) {
            double value = x[i];
            x[i] = x[j];
            x[j] = value;
        }
    }

    /** Multiplies x by {@code factor}, in place. */
    public static void scale(double factor, double[] x) {
        for (int i = 0; i < x.length; i++) {
            x[i] *= factor;
        }
    }

    /** The Euclidean product. */
    public static double dot(double[] x, double[] y) {
        return Kernels.ACTIVE.dot(x, y, 0, x.length);
    }

    /** The Euclidean product of the entries in [from, to). */
    public static double dot(double[] x, double[] y, int from, int to) {
        return Kernels.ACTIVE.dot(x, y, from, to);
    }

    /** Σ x[i] weights[i] y[i]. */
    public static double dot(double[] x, double[] weights, double[] y) {
        return Kernels.ACTIVE.weightedDot(x, weights, y);
    }

    /** The Euclidean norm. */
    public static double norm(double[] x) {
        return Math.sqrt(dot(x, x));
    }

    /** ‖x − y‖². */
    public static double squaredDistance(double[] x, double[] y) {
        double[] difference = x.clone();
        addScaled(-1, y, difference);
        return dot(difference, difference);
    }

    /** The largest magnitude; NaN if any value is. */
    public static double largest(double[] x) {
        return largest(x, 0, x.length);
    }

    /** The largest magnitude in [from, to); NaN if any value is. */
    public static double largest(double[] x, int from, int to) {
        long bits = 0;
        for (int i = from; i < to; i++) {
            // Magnitudes order as their bits do, with NaN on top, and integer max is the faster.
            bits = Math.max(bits, Double.doubleToRawLongBits(x[i]) & Long.MAX_VALUE);
        }
        return Double.longBitsToDouble(bits);
    }

    /** One number as a vector of {@code length}. */
    public static double[] filled(int length, double value) {
        double[] x = new double[length];
        Arrays.fill(x, value);
        return x;
    }
}
