package org.mortl.internal.core.accuracy;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.mortl.internal.linalg.kernels.Vectors;

/** Leja's points in [−1, 1]: each lies where the product of the distances to those before it is largest. */
public final class Leja {
    private static final int TRIALS = 8192;

    private static final double[] PLACES = IntStream.rangeClosed(0, TRIALS)
            .mapToDouble(k -> Math.sin(Math.PI * (TRIALS - 2 * k) / (2 * TRIALS)))
            .toArray();

    private Leja() {}

    /** The given places, and after them as many more as make {@code count}. */
    public static double[] extend(double[] given, int count) {
        return count == given.length ? given : extend(given, count, PLACES);
    }

    /** The same places in Leja's order. */
    public static double[] order(double[] places) {
        return extend(new double[0], places.length, places);
    }

    private static double[] extend(double[] given, int count, double[] among) {
        double[] places = Arrays.copyOf(given, count);
        double[] products = Vectors.filled(among.length, 1);
        int best = 0;
        for (int j = 0; j < count; j++) {
            if (j >= given.length) {
                places[j] = among[best];
            }
            for (int k = 0; k < products.length; k++) {
                // Doubled distances keep the product near 1.
                products[k] *= 2 * Math.abs(among[k] - places[j]);
            }
            for (int k = 0; k < products.length; k++) {
                best = products[k] > products[best] ? k : best;
            }
        }
        return places;
    }
}
