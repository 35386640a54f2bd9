package org.mortl.internal.linalg;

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
    public void gramTile(
            double[] left, int leftAt, double[] right, int rightAt, int stride, int length, double[] sums, int at) {
        for (int a = 0; a < TILE_LEFT; a++) {
            double first = 0;
            double second = 0;
            double third = 0;
            for (int i = 0; i < length; i++) {
                double value = left[leftAt + a * stride + i];
                first += value * right[rightAt + i];
                second += value * right[rightAt + stride + i];
                third += value * right[rightAt + 2 * stride + i];
            }
            sums[at + a * TILE_RIGHT] += first;
            sums[at + a * TILE_RIGHT + 1] += second;
            sums[at + a * TILE_RIGHT + 2] += third;
        }
    }

    @Override
    public void combineTile(
            double[] in, int inAt, int count, double[] weights, int weightsAt, double[] out, int at, int stride) {
        for (int j = 0; j < TILE_LEFT; j++) {
            double first = 0;
            double second = 0;
            double third = 0;
            for (int k = 0; k < count; k++) {
                double weight = weights[weightsAt + k * TILE_LEFT + j];
                first += weight * in[inAt + k * stride];
                second += weight * in[inAt + k * stride + 1];
                third += weight * in[inAt + k * stride + 2];
            }
            out[at + j * stride] = first;
            out[at + j * stride + 1] = second;
            out[at + j * stride + 2] = third;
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
    public void stencilRows(Stencil stencil, int from, int to, Levels levels, double floor) {
        int width = stencil.width;
        double[] current = levels.current();
        double[] sum = new double[width];
        for (int row = from; row < to; row++) {
            int at = stencil.layout.rowStart(row);
            Stencil.Row shape = stencil.rows[row];
            Arrays.fill(sum, 0);
            for (int d = -stencil.reachX; d <= stencil.reachX; d++) {
                addProduct(stencil.bandsX, stencil.bandStart(d), current, at + d, sum, 0, width);
            }
            for (int k = 0; k < shape.weightsZ().length; k++) {
                addScaled(
                        shape.weightsZ()[k], current, at + shape.shiftZ() + k * stencil.layout.pitch(), sum, 0, width);
            }
            int skipped = width - shape.current().length;
            for (int column = 0; column < width; column++) {
                boolean plain = column >= Aligned.LINE && column < Aligned.LINE + skipped;
                int k = column < Aligned.LINE ? column : column - skipped;
                int i = at + column;
                double kept = plain
                        ? 2 * current[i] - levels.previous()[i]
                        : shape.current()[k] * current[i] + shape.previous()[k] * levels.previous()[i];
                levels.next()[i] = kept + stencil.scale[i] * sum[column] + floor - floor;
            }
        }
    }
}
