package org.mortl.internal.linalg.kernels;

import java.util.Arrays;

/** The kernels on lines in plain Java. */
final class ScalarLineKernels implements LineKernels {
    @Override
    public void combine(Sums sums, int from, int count, double[] x, double[] batch, int length) {
        for (int line = 0; line < count; line++) {
            int at = Aligned.START + line * STRIDE;
            Arrays.fill(batch, at, at + length, 0);
            for (int k = sums.starts()[from + line]; k < sums.starts()[from + line + 1]; k++) {
                double weight = sums.weights()[k];
                int start = sums.lines()[k];
                batch[at] += weight * x[sums.feet()[k]];
                for (int i = 1; i < length; i++) {
                    batch[at + i] += weight * x[start + i];
                }
            }
        }
    }

    @Override
    public void addProducts(double[] columns, double[] batch, double[] out, int count, int length) {
        for (int at = Aligned.START; at < Aligned.START + count * STRIDE; at += STRIDE) {
            for (int k = 0; k < length; k++) {
                double value = batch[at + k];
                int column = Aligned.START + k * length;
                for (int i = 0; i < length; i++) {
                    out[at + i] += columns[column + i] * value;
                }
            }
        }
    }

    @Override
    public void addScaled(double[] diagonal, double[] batch, double[] out, int count, int length) {
        for (int at = Aligned.START; at < Aligned.START + count * STRIDE; at += STRIDE) {
            for (int i = 0; i < length; i++) {
                out[at + i] += diagonal[Aligned.START + i] * batch[at + i];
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
        for (int line = 0; line < count; line++) {
            for (int i = 0; i < length; i++) {
                int place = at + line * length + i;
                int factor = factorsAt + 3 * line * length + i;
                levels.next()[place] = factors[factor] * levels.current()[place]
                        + factors[factor + length] * levels.previous()[place]
                        + factors[factor + 2 * length] * batch[Aligned.START + line * STRIDE + i]
                        + floor
                        - floor;
            }
        }
    }
}
