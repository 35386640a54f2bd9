package org.mortl.internal.linalg.kernels;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.DoubleVector.zero;
import static org.mortl.internal.linalg.kernels.Aligned.START;
import static org.mortl.internal.linalg.kernels.VectorKernels.LANES;
import static org.mortl.internal.linalg.kernels.VectorKernels.SPECIES;
import static org.mortl.internal.linalg.kernels.VectorKernels.bounded;

import jdk.incubator.vector.DoubleVector;

/**
 * The whole step of a line that fits the registers, for a scalar wave: a sum of lines, and a full matrix on the line
 * itself. It takes half the instructions of the {@link LineKernels}, whose arrays it reads.
 *
 * @param along each line's sum, in groups of one, over its scale
 * @param footWeight the factor on that sum's first value
 * @param columns the full matrix
 * @param scales the factor on both products, for each line
 * @param feet where each line's first value lies; its own place for that holds zero
 */
public record VectorShortLines(
        LineKernels.Sums along, double footWeight, double[] columns, double[] scales, int[] feet) {
    /** The length of a line. */
    public static final int LENGTH = 24;

    /** A line is six vectors, or three wide ones. The other three sums then take every other column. */
    private static final boolean WIDE = 3 * LANES == LENGTH;

    /** Whether this processor's vectors suit it. */
    public static boolean suitProcessor() {
        return WIDE || 6 * LANES == LENGTH;
    }

    /**
     * Does what {@link LineKernels#advance} does to the line at {@code place}, and returns its product's first value.
     */
    public double advance(int line, int place, double[] factors, Levels levels, double floor) {
        double[] current = levels.current();
        double[] weights = along.weights();
        DoubleVector first = broadcast(SPECIES, current[feet[line]]);
        DoubleVector s0 = first.mul(fromArray(SPECIES, columns, START));
        DoubleVector s1 = first.mul(fromArray(SPECIES, columns, START + LANES));
        DoubleVector s2 = first.mul(fromArray(SPECIES, columns, START + 2 * LANES));
        DoubleVector s3 = WIDE ? zero(SPECIES) : first.mul(fromArray(SPECIES, columns, START + 3 * LANES));
        DoubleVector s4 = WIDE ? zero(SPECIES) : first.mul(fromArray(SPECIES, columns, START + 4 * LANES));
        DoubleVector s5 = WIDE ? zero(SPECIES) : first.mul(fromArray(SPECIES, columns, START + 5 * LANES));
        double foot = 0;
        for (int k = along.starts()[line], end = along.starts()[line + 1]; k < end; k = bounded(k + 1)) {
            DoubleVector w = broadcast(SPECIES, weights[k]);
            int from = bounded(along.lines()[k]);
            s0 = w.fma(fromArray(SPECIES, current, from), s0);
            s1 = w.fma(fromArray(SPECIES, current, from + LANES), s1);
            s2 = w.fma(fromArray(SPECIES, current, from + 2 * LANES), s2);
            s3 = WIDE ? s3 : w.fma(fromArray(SPECIES, current, from + 3 * LANES), s3);
            s4 = WIDE ? s4 : w.fma(fromArray(SPECIES, current, from + 4 * LANES), s4);
            s5 = WIDE ? s5 : w.fma(fromArray(SPECIES, current, from + 5 * LANES), s5);
            foot = Math.fma(weights[k], current[along.feet()[k]], foot);
        }
        int at = bounded(place);
        for (int k = WIDE ? 0 : 1; k < LENGTH; k += WIDE ? 2 : 1) {
            DoubleVector v = broadcast(SPECIES, current[at + k]);
            DoubleVector w = WIDE ? broadcast(SPECIES, current[at + k + 1]) : v;
            int from = START + k * LENGTH;
            s0 = v.fma(fromArray(SPECIES, columns, from), s0);
            s1 = v.fma(fromArray(SPECIES, columns, from + LANES), s1);
            s2 = v.fma(fromArray(SPECIES, columns, from + 2 * LANES), s2);
            s3 = w.fma(fromArray(SPECIES, columns, from + 3 * LANES), s3);
            s4 = w.fma(fromArray(SPECIES, columns, from + 4 * LANES), s4);
            s5 = w.fma(fromArray(SPECIES, columns, from + 5 * LANES), s5);
        }
        s0 = WIDE ? s0.add(s3) : s0;
        s1 = WIDE ? s1.add(s4) : s1;
        s2 = WIDE ? s2.add(s5) : s2;
        double[] next = levels.next();
        double[] previous = levels.previous();
        int factor = bounded(START + line * LENGTH);
        DoubleVector scale = broadcast(SPECIES, scales[line]);
        DoubleVector quantum = broadcast(SPECIES, floor);
        DoubleVector old = fromArray(SPECIES, previous, at);
        // Through memory, as asking a vector for a lane boxes it.
        s0.intoArray(next, at);
        double product = scales[line] * (next[at] + footWeight * foot);
        s0 = s0.fma(scale, fromArray(SPECIES, current, at).sub(old));
        s0 = s0.fma(fromArray(SPECIES, factors, factor), old);
        s0.add(quantum).sub(quantum).intoArray(next, at);
        old = fromArray(SPECIES, previous, at + LANES);
        s1 = s1.fma(scale, fromArray(SPECIES, current, at + LANES).sub(old));
        s1 = s1.fma(fromArray(SPECIES, factors, factor + LANES), old);
        s1.add(quantum).sub(quantum).intoArray(next, at + LANES);
        old = fromArray(SPECIES, previous, at + 2 * LANES);
        s2 = s2.fma(scale, fromArray(SPECIES, current, at + 2 * LANES).sub(old));
        s2 = s2.fma(fromArray(SPECIES, factors, factor + 2 * LANES), old);
        s2.add(quantum).sub(quantum).intoArray(next, at + 2 * LANES);
        if (!WIDE) {
            old = fromArray(SPECIES, previous, at + 3 * LANES);
            s3 = s3.fma(scale, fromArray(SPECIES, current, at + 3 * LANES).sub(old));
            s3 = s3.fma(fromArray(SPECIES, factors, factor + 3 * LANES), old);
            s3.add(quantum).sub(quantum).intoArray(next, at + 3 * LANES);
            old = fromArray(SPECIES, previous, at + 4 * LANES);
            s4 = s4.fma(scale, fromArray(SPECIES, current, at + 4 * LANES).sub(old));
            s4 = s4.fma(fromArray(SPECIES, factors, factor + 4 * LANES), old);
            s4.add(quantum).sub(quantum).intoArray(next, at + 4 * LANES);
            old = fromArray(SPECIES, previous, at + 5 * LANES);
            s5 = s5.fma(scale, fromArray(SPECIES, current, at + 5 * LANES).sub(old));
            s5 = s5.fma(fromArray(SPECIES, factors, factor + 5 * LANES), old);
            s5.add(quantum).sub(quantum).intoArray(next, at + 5 * LANES);
        }
        return product;
    }
}
