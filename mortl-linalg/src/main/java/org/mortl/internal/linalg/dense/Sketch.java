package org.mortl.internal.linalg.dense;

import java.util.SplittableRandom;
import org.mortl.internal.linalg.kernels.Aligned;
import org.mortl.internal.linalg.kernels.Kernels;

/**
 * Folds long vectors into short ones, with a fixed random sign for each entry (a CountSketch). On a subspace of N
 * dimensions this keeps norms to about √(N / length), so a least-squares fit among the sketches leaves a residual
 * within a few per cent of the true fit's, and is exact for a vector in the subspace.
 */
public final class Sketch {
    private static final long SEED = 9583;

    private final double[] factors;
    private final int length;

    /** A sketch of about {@code length} values for the norm with the given diagonal weights. */
    public Sketch(double[] weights, int length) {
        SplittableRandom random = new SplittableRandom(SEED);
        factors = new double[weights.length];
        for (int i = 0; i < factors.length; i++) {
            factors[i] = Math.copySign(Math.sqrt(weights[i]), random.nextInt());
        }
        this.length = Aligned.roundUp(Math.min(length, weights.length), Aligned.LINE);
    }

    /** The sketch of one vector. */
    public double[] of(double[] vector) {
        double[] folded = Aligned.array(length);
        // The first few entries stay out of the fold, so that all others are read a cache line at a time.
        int head = Math.min(Aligned.START, vector.length);
        Kernels.ACTIVE.addProduct(factors, 0, vector, 0, folded, 0, head);
        for (int from = head; from < vector.length; from += length) {
            Kernels.ACTIVE.addProduct(
                    factors, from, vector, from, folded, head, Math.min(length, vector.length - from));
        }
        return folded;
    }
}
