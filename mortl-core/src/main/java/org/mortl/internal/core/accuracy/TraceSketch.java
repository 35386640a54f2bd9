package org.mortl.internal.core.accuracy;

import java.util.SplittableRandom;
import org.mortl.internal.linalg.dense.Sketch;
import org.mortl.internal.linalg.kernels.Vectors;

/** Folds a shot's traces into one short vector, by a linear map that keeps norms to about a tenth. */
public final class TraceSketch {
    private static final int LENGTH = 128;
    private static final long SEED = 9583;

    /**
     * Each trace is turned by this many more places than the one before. It has no factor in common with the length.
     */
    private static final int TURN = 37;

    private final Sketch inTime;

    /** A sketch for traces of so many samples. */
    public TraceSketch(int samples) {
        inTime = new Sketch(Vectors.filled(samples, 1), LENGTH);
    }

    /** The sketch of one shot's traces. */
    public double[] of(double[][] traces) {
        SplittableRandom random = new SplittableRandom(SEED);
        double[] sum = new double[LENGTH];
        for (int receiver = 0; receiver < traces.length; receiver++) {
            double[] folded = inTime.of(traces[receiver]);
            double sign = random.nextBoolean() ? 1 : -1;
            int turn = receiver % LENGTH * TURN;
            for (int k = 0; k < folded.length; k++) {
                sum[(k + turn) % LENGTH] += sign * folded[k];
            }
        }
        return sum;
    }
}
