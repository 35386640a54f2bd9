package org.mortl.internal.core.greedy;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.mortl.internal.core.affine.Timing;

/**
 * How bad a model seems at a point.
 *
 * @param value relative to its traces; infinite if that is not a number
 * @param frequency of a harmonic record, the one at which it seems worst
 * @param spread the whole of the value, over that frequency's part of it
 */
record Score(double[] point, double value, int frequency, double spread) {
    /** The score of a value that has no parts. */
    static Score of(double[] point, double value) {
        return new Score(point, Double.isNaN(value) ? Double.POSITIVE_INFINITY : value, 0, 1);
    }

    /** The score of squared misses, sample by sample, relative to a size. */
    static Score of(double[] point, double[] squares, double size, Timing timing) {
        double total = Arrays.stream(squares).sum();
        Score whole = of(point, total == 0 ? 0 : Math.sqrt(total) / size);
        if (!timing.isHarmonic() || !(total > 0)) {
            return whole;
        }
        IntToDoubleFunction part = j -> squares[2 * j] + squares[2 * j + 1];
        int worst = IntStream.range(0, squares.length / 2)
                .boxed()
                .max(Comparator.comparingDouble(part::applyAsDouble))
                .orElseThrow();
        return new Score(
                point, whole.value, worst, Double.isFinite(total) ? Math.sqrt(total / part.applyAsDouble(worst)) : 1);
    }
}
