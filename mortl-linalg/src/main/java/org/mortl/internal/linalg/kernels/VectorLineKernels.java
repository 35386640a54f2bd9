package org.mortl.internal.linalg.kernels;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.mortl.internal.linalg.kernels.VectorKernels.LANES;
import static org.mortl.internal.linalg.kernels.VectorKernels.SPECIES;
import static org.mortl.internal.linalg.kernels.VectorKernels.bounded;

import jdk.incubator.vector.DoubleVector;

/** The kernels on lines on the Vector API. */
final class VectorLineKernels implements LineKernels {
    @Override
    public void combine(Sums sums, int from, int count, double[] x, double[] batch, int length) {
        int[] starts = sums.starts();
        int[] lines = sums.lines();
        int[] feet = sums.feet();
        double[] weights = sums.weights();
        for (int line = 0; line < count; line = bounded(line + 1)) {
            int first = starts[from + line];
            int end = starts[from + line + 1];
            int at = Aligned.START + line * STRIDE;
            int i = 0;
            double foot = 0;
            for (; i <= length - 4 * LANES; i = bounded(i + 4 * LANES)) {
                DoubleVector s0 = DoubleVector.zero(SPECIES);
                DoubleVector s1 = DoubleVector.zero(SPECIES);
                DoubleVector s2 = DoubleVector.zero(SPECIES);
                DoubleVector s3 = DoubleVector.zero(SPECIES);
                for (int k = first; k < end; k = bounded(k + 1)) {
                    DoubleVector weight = broadcast(SPECIES, weights[k]);
                    int place = bounded(lines[k] + i);
                    s0 = fromArray(SPECIES, x, place).fma(weight, s0);
                    s1 = fromArray(SPECIES, x, place + LANES).fma(weight, s1);
                    s2 = fromArray(SPECIES, x, place + 2 * LANES).fma(weight, s2);
                    s3 = fromArray(SPECIES, x, place + 3 * LANES).fma(weight, s3);
                }
                int to = bounded(at + i);
                s0.intoArray(batch, to);
                s1.intoArray(batch, to + LANES);
                s2.intoArray(batch, to + 2 * LANES);
                s3.intoArray(batch, to + 3 * LANES);
            }
            for (; i < length; i = bounded(i + LANES)) {
                DoubleVector sum = DoubleVector.zero(SPECIES);
                for (int k = first; k < end; k = bounded(k + 1)) {
                    sum = fromArray(SPECIES, x, lines[k] + i).fma(broadcast(SPECIES, weights[k]), sum);
                }
                sum.intoArray(batch, at + i);
            }
            for (int k = first; k < end; k = bounded(k + 1)) {
                foot += weights[k] * x[feet[k]];
            }
            batch[at] = foot;
        }
    }

    /** One vector of rows for eight lines at a time, which suits any length. */
    @Override
    public void addProducts(double[] columns, double[] batch, double[] out, int count, int length) {
        for (int at = Aligned.START; at < Aligned.START + count * STRIDE; at = bounded(at + 8 * STRIDE)) {
            for (int i = 0; i < length; i = bounded(i + LANES)) {
                int to = bounded(at + i);
                DoubleVector s0 = fromArray(SPECIES, out, to);
                DoubleVector s1 = fromArray(SPECIES, out, to + STRIDE);
                DoubleVector s2 = fromArray(SPECIES, out, to + 2 * STRIDE);
                DoubleVector s3 = fromArray(SPECIES, out, to + 3 * STRIDE);
                DoubleVector s4 = fromArray(SPECIES, out, to + 4 * STRIDE);
                DoubleVector s5 = fromArray(SPECIES, out, to + 5 * STRIDE);
                DoubleVector s6 = fromArray(SPECIES, out, to + 6 * STRIDE);
                DoubleVector s7 = fromArray(SPECIES, out, to + 7 * STRIDE);
                int entry = Aligned.START + i;
                for (int k = bounded(at); k < at + length; k = bounded(k + 1)) {
                    DoubleVector column = fromArray(SPECIES, columns, entry);
                    s0 = column.fma(broadcast(SPECIES, batch[k]), s0);
                    s1 = column.fma(broadcast(SPECIES, batch[k + STRIDE]), s1);
                    s2 = column.fma(broadcast(SPECIES, batch[k + 2 * STRIDE]), s2);
                    s3 = column.fma(broadcast(SPECIES, batch[k + 3 * STRIDE]), s3);
                    s4 = column.fma(broadcast(SPECIES, batch[k + 4 * STRIDE]), s4);
                    s5 = column.fma(broadcast(SPECIES, batch[k + 5 * STRIDE]), s5);
                    s6 = column.fma(broadcast(SPECIES, batch[k + 6 * STRIDE]), s6);
                    s7 = column.fma(broadcast(SPECIES, batch[k + 7 * STRIDE]), s7);
                    entry = bounded(entry + length);
                }
                s0.intoArray(out, to);
                s1.intoArray(out, to + STRIDE);
                s2.intoArray(out, to + 2 * STRIDE);
                s3.intoArray(out, to + 3 * STRIDE);
                s4.intoArray(out, to + 4 * STRIDE);
                s5.intoArray(out, to + 5 * STRIDE);
                s6.intoArray(out, to + 6 * STRIDE);
                s7.intoArray(out, to + 7 * STRIDE);
            }
        }
    }

    @Override
    public void addScaled(double[] diagonal, double[] batch, double[] out, int count, int length) {
        for (int i = Aligned.START; i < Aligned.START + length; i = bounded(i + LANES)) {
            DoubleVector factor = fromArray(SPECIES, diagonal, i);
            for (int at = i; at < i + count * STRIDE; at = bounded(at + STRIDE)) {
                fromArray(SPECIES, batch, at)
                        .fma(factor, fromArray(SPECIES, out, at))
                        .intoArray(out, at);
            }
        }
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
            int place = at + line * length;
            int factor = factorsAt + 3 * line * length;
            int sum = Aligned.START + line * STRIDE;
            for (int i = 0; i < length; i = bounded(i + LANES)) {
                DoubleVector value =
                        fromArray(SPECIES, batch, sum + i).mul(fromArray(SPECIES, factors, factor + 2 * length + i));
                value = fromArray(SPECIES, current, place + i).fma(fromArray(SPECIES, factors, factor + i), value);
                value = fromArray(SPECIES, previous, place + i)
                        .fma(fromArray(SPECIES, factors, factor + length + i), value);
                quantum.add(value).sub(quantum).intoArray(next, place + i);
            }
        }
    }
}
