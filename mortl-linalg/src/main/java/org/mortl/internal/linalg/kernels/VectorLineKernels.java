package org.mortl.internal.linalg.kernels;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.mortl.internal.linalg.kernels.VectorKernels.LANES;
import static org.mortl.internal.linalg.kernels.VectorKernels.SPECIES;
import static org.mortl.internal.linalg.kernels.VectorKernels.bounded;

import jdk.incubator.vector.DoubleVector;

/** The kernels on lines on the Vector API, in tiles of two vectors of each line of a group. */
final class VectorLineKernels implements LineKernels {
    @Override
    public void combine(Sums sums, int group, double[] x, double[] diagonal, double[] batch, int length) {
        int first = sums.starts()[group];
        int end = sums.starts()[group + 1];
        int[] lines = sums.lines();
        double[] weights = sums.weights();
        for (int done = 0; done < length; done = bounded(done + 2 * LANES)) {
            // The last tile may overlap the one before.
            int i = Math.min(done, length - 2 * LANES);
            DoubleVector a0 = DoubleVector.zero(SPECIES);
            DoubleVector b0 = DoubleVector.zero(SPECIES);
            DoubleVector a1 = DoubleVector.zero(SPECIES);
            DoubleVector b1 = DoubleVector.zero(SPECIES);
            DoubleVector a2 = DoubleVector.zero(SPECIES);
            DoubleVector b2 = DoubleVector.zero(SPECIES);
            DoubleVector a3 = DoubleVector.zero(SPECIES);
            DoubleVector b3 = DoubleVector.zero(SPECIES);
            for (int k = first; k < end; k = bounded(k + 1)) {
                int place = bounded(lines[k] + i);
                int term = bounded(GROUP * k);
                DoubleVector a = fromArray(SPECIES, x, place);
                DoubleVector b = fromArray(SPECIES, x, place + LANES);
                DoubleVector w0 = broadcast(SPECIES, weights[term]);
                a0 = a.fma(w0, a0);
                b0 = b.fma(w0, b0);
                DoubleVector w1 = broadcast(SPECIES, weights[term + 1]);
                a1 = a.fma(w1, a1);
                b1 = b.fma(w1, b1);
                DoubleVector w2 = broadcast(SPECIES, weights[term + 2]);
                a2 = a.fma(w2, a2);
                b2 = b.fma(w2, b2);
                DoubleVector w3 = broadcast(SPECIES, weights[term + 3]);
                a3 = a.fma(w3, a3);
                b3 = b.fma(w3, b3);
            }
            int to = bounded(Aligned.START + i);
            DoubleVector a = fromArray(SPECIES, diagonal, Aligned.START + i);
            DoubleVector b = fromArray(SPECIES, diagonal, Aligned.START + i + LANES);
            a0.mul(a).intoArray(batch, to);
            b0.mul(b).intoArray(batch, to + LANES);
            a1.mul(a).intoArray(batch, to + STRIDE);
            b1.mul(b).intoArray(batch, to + STRIDE + LANES);
            a2.mul(a).intoArray(batch, to + 2 * STRIDE);
            b2.mul(b).intoArray(batch, to + 2 * STRIDE + LANES);
            a3.mul(a).intoArray(batch, to + 3 * STRIDE);
            b3.mul(b).intoArray(batch, to + 3 * STRIDE + LANES);
        }
        combineFeet(sums, group, x, diagonal[Aligned.START], batch);
    }

    private static void combineFeet(Sums sums, int group, double[] x, double factor, double[] batch) {
        int[] feet = sums.feet();
        double[] weights = sums.weights();
        int end = sums.starts()[group + 1];
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        for (int k = sums.starts()[group]; k < end; k = bounded(k + 1)) {
            double foot = x[feet[k]];
            int term = bounded(GROUP * k);
            s0 = Math.fma(foot, weights[term], s0);
            s1 = Math.fma(foot, weights[term + 1], s1);
            s2 = Math.fma(foot, weights[term + 2], s2);
            s3 = Math.fma(foot, weights[term + 3], s3);
        }
        batch[Aligned.START] = factor * s0;
        batch[Aligned.START + STRIDE] = factor * s1;
        batch[Aligned.START + 2 * STRIDE] = factor * s2;
        batch[Aligned.START + 3 * STRIDE] = factor * s3;
    }

    @Override
    public void scale(Sums sums, int group, double[] x, double[] batch, int length) {
        int first = sums.starts()[group];
        int end = sums.starts()[group + 1];
        for (int k = first; k < end; k = bounded(k + 1)) {
            int to = Aligned.START + (k - first) * STRIDE;
            int from = sums.lines()[k];
            double weight = sums.weights()[GROUP * k + k - first];
            DoubleVector factor = broadcast(SPECIES, weight);
            for (int i = 0; i < length; i = bounded(i + LANES)) {
                fromArray(SPECIES, x, from + i).mul(factor).intoArray(batch, to + i);
            }
            batch[to] = weight * x[sums.feet()[k]];
        }
    }

    @Override
    public void addProducts(double[] columns, double[] batch, double[] out, int length) {
        int i = 0;
        for (; i <= length - 2 * LANES; i = bounded(i + 2 * LANES)) {
            int to = bounded(Aligned.START + i);
            DoubleVector a0 = fromArray(SPECIES, out, to);
            DoubleVector b0 = fromArray(SPECIES, out, to + LANES);
            DoubleVector a1 = fromArray(SPECIES, out, to + STRIDE);
            DoubleVector b1 = fromArray(SPECIES, out, to + STRIDE + LANES);
            DoubleVector a2 = fromArray(SPECIES, out, to + 2 * STRIDE);
            DoubleVector b2 = fromArray(SPECIES, out, to + 2 * STRIDE + LANES);
            DoubleVector a3 = fromArray(SPECIES, out, to + 3 * STRIDE);
            DoubleVector b3 = fromArray(SPECIES, out, to + 3 * STRIDE + LANES);
            int entry = bounded(Aligned.START + i);
            // Two columns at a time, which share their index checks.
            for (int k = Aligned.START; k < Aligned.START + length; k = bounded(k + 2)) {
                DoubleVector a = fromArray(SPECIES, columns, entry);
                DoubleVector b = fromArray(SPECIES, columns, entry + LANES);
                DoubleVector w = broadcast(SPECIES, batch[k]);
                a0 = a.fma(w, a0);
                b0 = b.fma(w, b0);
                w = broadcast(SPECIES, batch[k + STRIDE]);
                a1 = a.fma(w, a1);
                b1 = b.fma(w, b1);
                w = broadcast(SPECIES, batch[k + 2 * STRIDE]);
                a2 = a.fma(w, a2);
                b2 = b.fma(w, b2);
                w = broadcast(SPECIES, batch[k + 3 * STRIDE]);
                a3 = a.fma(w, a3);
                b3 = b.fma(w, b3);
                int second = bounded(entry + length);
                a = fromArray(SPECIES, columns, second);
                b = fromArray(SPECIES, columns, second + LANES);
                w = broadcast(SPECIES, batch[k + 1]);
                a0 = a.fma(w, a0);
                b0 = b.fma(w, b0);
                w = broadcast(SPECIES, batch[k + 1 + STRIDE]);
                a1 = a.fma(w, a1);
                b1 = b.fma(w, b1);
                w = broadcast(SPECIES, batch[k + 1 + 2 * STRIDE]);
                a2 = a.fma(w, a2);
                b2 = b.fma(w, b2);
                w = broadcast(SPECIES, batch[k + 1 + 3 * STRIDE]);
                a3 = a.fma(w, a3);
                b3 = b.fma(w, b3);
                entry = bounded(second + length);
            }
            a0.intoArray(out, to);
            b0.intoArray(out, to + LANES);
            a1.intoArray(out, to + STRIDE);
            b1.intoArray(out, to + STRIDE + LANES);
            a2.intoArray(out, to + 2 * STRIDE);
            b2.intoArray(out, to + 2 * STRIDE + LANES);
            a3.intoArray(out, to + 3 * STRIDE);
            b3.intoArray(out, to + 3 * STRIDE + LANES);
        }
        if (i < length) {
            addLastProducts(columns, batch, out, length);
        }
    }

    private static void addLastProducts(double[] columns, double[] batch, double[] out, int length) {
        int to = bounded(Aligned.START + length - LANES);
        DoubleVector a0 = fromArray(SPECIES, out, to);
        DoubleVector a1 = fromArray(SPECIES, out, to + STRIDE);
        DoubleVector a2 = fromArray(SPECIES, out, to + 2 * STRIDE);
        DoubleVector a3 = fromArray(SPECIES, out, to + 3 * STRIDE);
        int entry = bounded(Aligned.START + length - LANES);
        for (int k = Aligned.START; k < Aligned.START + length; k = bounded(k + 1)) {
            DoubleVector a = fromArray(SPECIES, columns, entry);
            a0 = a.fma(broadcast(SPECIES, batch[k]), a0);
            a1 = a.fma(broadcast(SPECIES, batch[k + STRIDE]), a1);
            a2 = a.fma(broadcast(SPECIES, batch[k + 2 * STRIDE]), a2);
            a3 = a.fma(broadcast(SPECIES, batch[k + 3 * STRIDE]), a3);
            entry = bounded(entry + length);
        }
        a0.intoArray(out, to);
        a1.intoArray(out, to + STRIDE);
        a2.intoArray(out, to + 2 * STRIDE);
        a3.intoArray(out, to + 3 * STRIDE);
    }

    @Override
    public void advance(
            double[] factors,
            int factorsAt,
            double[] batch,
            Levels levels,
            double floor,
            int at,
            int count,
            int length) {
        double[] next = levels.next();
        double[] current = levels.current();
        double[] previous = levels.previous();
        DoubleVector quantum = broadcast(SPECIES, floor);
        for (int line = 0; line < count; line = bounded(line + 1)) {
            int end = at + (line + 1) * length;
            int toSum = Aligned.START + line * STRIDE - at - line * length;
            for (int i = bounded(at + line * length); i < end; i = bounded(i + Aligned.LINE)) {
                int sum = bounded(i + toSum);
                int factor = bounded(i + factorsAt - at);
                for (int lane = 0; lane < Aligned.LINE; lane += LANES) {
                    DoubleVector old = fromArray(SPECIES, previous, i + lane);
                    fromArray(SPECIES, current, i + lane)
                            .sub(old)
                            .add(fromArray(SPECIES, batch, sum + lane))
                            .fma(fromArray(SPECIES, factors, factor + lane), old)
                            .add(quantum)
                            .sub(quantum)
                            .intoArray(next, i + lane);
                }
            }
        }
    }
}
