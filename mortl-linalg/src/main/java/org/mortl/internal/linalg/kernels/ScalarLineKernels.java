package org.mortl.internal.linalg.kernels;

import java.util.Arrays;

/** The kernels on lines in plain Java. */
final class ScalarLineKernels implements LineKernels {
    @Override
    public void combine(Sums sums, int group, double[] x, double[] diagonal, double[] batch, int length) {
        for (int line = 0; line < GROUP; line++) {
            int to = Aligned.START + line * STRIDE;
            Arrays.fill(batch, to, to + length, 0);
            for (int k = sums.starts()[group]; k < sums.starts()[group + 1]; k++) {
                double weight = sums.weights()[GROUP * k + line];
                int start = sums.lines()[k];
                batch[to] += weight * x[sums.feet()[k]];
                for (int i = 1; i < length && weight != 0; i++) {
                    batch[to + i] += weight * x[start + i];
                }
            }
            for (int i = 0; i < length; i++) {
                batch[to + i] *= diagonal[Aligned.START + i];
            }
        }
    }

    @Override
    public void scale(Sums sums, int group, double[] x, double[] batch, int length) {
        int first = sums.starts()[group];
        for (int k = first; k < sums.starts()[group + 1]; k++) {
            int to = Aligned.START + (k - first) * STRIDE;
            double weight = sums.weights()[GROUP * k + k - first];
            batch[to] = weight * x[sums.feet()[k]];
            for (int i = 1; i < length; i++) {
                batch[to + i] = weight * x[sums.lines()[k] + i];
            }
        }
    }

    @Override
    public void addProducts(double[] columns, double[] batch, double[] out, int length) {
        for (int line = Aligned.START; line < Aligned.START + GROUP * STRIDE; line += STRIDE) {
            for (int k = 0; k < length; k++) {
                double value = batch[line + k];
                int column = Aligned.START + k * length;
                for (int i = 0; i < length; i++) {
                    out[line + i] += columns[column + i] * value;
                }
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
                int place = line * length + i;
                double previous = levels.previous()[at + place];
                double change = levels.current()[at + place] - previous + batch[Aligned.START + line * STRIDE + i];
                levels.next()[at + place] = previous + factors[factorsAt + place] * change + floor - floor;
            }
        }
    }
}
