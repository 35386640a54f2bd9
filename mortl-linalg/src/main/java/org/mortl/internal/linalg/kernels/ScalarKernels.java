package org.mortl.internal.linalg.kernels;

import java.util.Arrays;
import org.mortl.api.Scheme;

/** The kernels in plain Java. */
final class ScalarKernels implements Kernels {
    @Override
    public int lanes() {
        return 1;
    }

    @Override
    public double dot(double[] x, double[] y, int from, int to) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += x[i] * y[i];
        }
        return sum;
    }

    @Override
    public double weightedDot(double[] x, double[] weights, double[] y) {
        double sum = 0;
        for (int i = 0; i < x.length; i++) {
            sum += x[i] * weights[i] * y[i];
        }
        return sum;
    }

    @Override
    public void addScaled(double factor, double[] x, int from, double[] out, int to, int length) {
        for (int i = 0; i < length; i++) {
            out[to + i] += factor * x[from + i];
        }
    }

    @Override
    public void multiply(double[] a, double[] b, int from, double[] out, int to, int length) {
        for (int i = 0; i < length; i++) {
            out[to + i] = a[from + i] * b[from + i];
        }
    }

    @Override
    public void addProduct(double[] a, int aFrom, double[] b, int bFrom, double[] out, int to, int length) {
        for (int i = 0; i < length; i++) {
            out[to + i] += a[aFrom + i] * b[bFrom + i];
        }
    }

    @Override
    public void addLevels(double[] factor, Levels levels, Scheme.Weights weights, double[] out, int from, int to) {
        for (int i = from; i < to; i++) {
            out[i] += factor[i] * levels.sum(weights, i);
        }
    }

    @Override
    public void applyBands(Taps taps, double[] x, int from, double[] out, int to, int length) {
        Arrays.fill(out, to, to + length, 0);
        for (int k = 0; k < taps.shifts().length; k++) {
            addProduct(taps.bands()[k], taps.bandShifts()[k] + from, x, taps.shifts()[k] + from, out, to, length);
        }
    }

    @Override
    public void gramTile(double[] left, int leftAt, double[] right, int rightAt, int length, double[] sums, int at) {
        for (int a = 0; a < TILE_LEFT; a++) {
            double first = 0;
            double second = 0;
            double third = 0;
            for (int i = 0; i < length; i++) {
                double value = left[leftAt + a * GRAM_STRIDE + i];
                first += value * right[rightAt + i];
                second += value * right[rightAt + GRAM_STRIDE + i];
                third += value * right[rightAt + 2 * GRAM_STRIDE + i];
            }
            sums[at + a * TILE_RIGHT] += first;
            sums[at + a * TILE_RIGHT + 1] += second;
            sums[at + a * TILE_RIGHT + 2] += third;
        }
    }

    @Override
    public void combineTile(double[] in, int inAt, int count, double[] weights, int weightsAt, double[] out, int at) {
        for (int j = 0; j < TILE_OUTPUTS; j++) {
            double first = out[at + j * COMBINATION_STRIDE];
            double second = out[at + j * COMBINATION_STRIDE + 1];
            double third = out[at + j * COMBINATION_STRIDE + 2];
            for (int k = 0; k < count; k++) {
                double weight = weights[weightsAt + k * TILE_OUTPUTS + j];
                first += weight * in[inAt + k * COMBINATION_STRIDE];
                second += weight * in[inAt + k * COMBINATION_STRIDE + 1];
                third += weight * in[inAt + k * COMBINATION_STRIDE + 2];
            }
            out[at + j * COMBINATION_STRIDE] = first;
            out[at + j * COMBINATION_STRIDE + 1] = second;
            out[at + j * COMBINATION_STRIDE + 2] = third;
        }
    }

    @Override
    public void panelProduct(double[] panel, int panelAt, int columns, double[] x, int from, double[] out, int to) {
        double upper = 0;
        double lower = 0;
        for (int k = 0; k < columns; k++) {
            upper += panel[panelAt + 2 * k] * x[from + k];
            lower += panel[panelAt + 2 * k + 1] * x[from + k];
        }
        out[to] = upper;
        out[to + 1] = lower;
    }

    @Override
    public void mirroredProduct(
            double[] panel, int panelAt, int columns, double[] x, int from, double[] direct, double[] mirrored) {
        int top = columns - PANEL_DEPTH;
        for (int k = 0; k < columns; k++) {
            double upper = panel[panelAt + 2 * k];
            double lower = panel[panelAt + 2 * k + 1];
            direct[top] += upper * x[from + k];
            direct[top + 1] += lower * x[from + k];
            mirrored[Aligned.START + k] += upper * x[from + top] + lower * x[from + top + 1];
        }
    }

    @Override
    public void addRows(
            double[] rows,
            int at,
            int stride,
            double[] weights,
            int first,
            int count,
            double[] out,
            int to,
            int length) {
        for (int k = 0; k < count; k++) {
            addScaled(weights[first + k], rows, at + k * stride, out, to, length);
        }
    }
}
