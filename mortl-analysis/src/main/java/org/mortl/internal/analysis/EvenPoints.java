package org.mortl.internal.analysis;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.hipparchus.random.SobolSequenceGenerator;

/**
 * Sobol's sequence in the unit box, scrambled by a seed. Each point is uniform, and any 2ᵏ in a row, from a multiple of
 * 2ᵏ on, fill the box far more evenly than random points. Any stretch can be had without those before it.
 */
public record EvenPoints(int dimension, long seed) implements Serializable {
    private static final double STEPS = 0x1p32;

    /** The points {@code from} to {@code to} − 1. */
    public List<double[]> between(int from, int to) {
        int[] keys = new SplittableRandom(seed).ints(dimension).toArray();
        SobolSequenceGenerator sequence = new SobolSequenceGenerator(dimension);
        List<double[]> points = new ArrayList<>();
        for (int index = from; index < to; index++) {
            double[] point = index == from ? sequence.skipTo(from) : sequence.nextVector();
            Arrays.setAll(point, axis -> scrambled(point[axis], keys[axis]));
            points.add(point);
        }
        return points;
    }

    /**
     * Owen's scrambling flips each binary digit by a function of those before it. Once the digits are reversed, sums
     * and products with even numbers do just that (Laine and Karras, 2011).
     */
    private static double scrambled(double share, int key) {
        int bits = Integer.reverse((int) (long) (share * STEPS));
        int mixed = key;
        for (int round = 0; round < 4; round++) {
            bits += mixed;
            mixed = Integer.rotateLeft(mixed * 0x9e3779b9, 15) + round;
            bits ^= bits * (mixed << 1);
        }
        return (Integer.toUnsignedLong(Integer.reverse(bits)) + 0.5) / STEPS;
    }
}
