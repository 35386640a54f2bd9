package org.mortl.internal.linalg.batches;

import org.mortl.internal.linalg.kernels.Levels;

/** The kernels for batches in plain Java. */
final class ScalarBatchKernels implements BatchKernels {
    @Override
    public void gather(int[] runs, double[] x, int origin, double[] work, int at) {
        for (int k = 0; k < runs.length; k += 2) {
            for (int lane = 0; lane < RUN; lane++) {
                work[at + runs[k + 1] + lane] = x[origin + runs[k] + lane];
            }
        }
    }

    @Override
    public void scatter(int[] runs, double[] work, int at, double[] sum, int origin) {
        for (int k = 0; k < runs.length; k += 2) {
            for (int lane = 0; lane < RUN; lane++) {
                sum[origin + runs[k] + lane] += work[at + runs[k + 1] + lane];
            }
        }
    }

    @Override
    public void alongLines(
            double[] matrix, int n, int stride, double[] work, int in, int out, int length, boolean add) {
        for (int start = 0; start < length; start += n * stride) {
            for (int line = start; line < start + stride; line += 4) {
                for (int i = 0; i < n; i++) {
                    int to = out + line + i * stride;
                    double s0 = add ? work[to] : 0;
                    double s1 = add ? work[to + 1] : 0;
                    double s2 = add ? work[to + 2] : 0;
                    double s3 = add ? work[to + 3] : 0;
                    for (int k = 0, from = in + line; k < n; k++, from += stride) {
                        double entry = matrix[i * n + k];
                        s0 += entry * work[from];
                        s1 += entry * work[from + 1];
                        s2 += entry * work[from + 2];
                        s3 += entry * work[from + 3];
                    }
                    work[to] = s0;
                    work[to + 1] = s1;
                    work[to + 2] = s2;
                    work[to + 3] = s3;
                }
            }
        }
    }

    @Override
    public void product(double[] f, int at, double[] work, int a, int out, int length, boolean add) {
        for (int i = 0; i < length; i++) {
            work[out + i] = f[at + i] * work[a + i] + (add ? work[out + i] : 0);
        }
    }

    @Override
    public void products(
            double[] f, double[] g, int at, double[] work, int a, int b, int out, int length, boolean add) {
        for (int i = 0; i < length; i++) {
            work[out + i] = f[at + i] * work[a + i] + g[at + i] * work[b + i] + (add ? work[out + i] : 0);
        }
    }

    @Override
    public void advance(double[] scale, double[] sum, int at, Levels levels, double floor, int from, int to) {
        double[] next = levels.next();
        double[] current = levels.current();
        double[] previous = levels.previous();
        for (int i = from; i < to; i++) {
            next[i] = 2 * current[i] - previous[i] + scale[i] * sum[at + i - from] + floor - floor;
        }
    }

    @Override
    public void thereAndBack(double[] matrix, double[] f, int at, boolean alongEta, double[] work, int in, int out) {
        int n = FUSED_POINTS;
        int step = alongEta ? n * GROUP : GROUP;
        double[] flux = new double[n];
        for (int start = 0; start < n * n * GROUP; start += n * step) {
            for (int line = start; line < start + step; line++) {
                for (int q = 0; q < n; q++) {
                    double slope = 0;
                    for (int k = 0; k < n; k++) {
                        slope += matrix[q * n + k] * work[in + line + k * step];
                    }
                    flux[q] = f[at + line + q * step] * slope;
                }
                for (int i = 0; i < n; i++) {
                    double sum = alongEta ? work[out + line + i * step] : 0;
                    for (int q = 0; q < n; q++) {
                        sum += matrix[q * n + i] * flux[q];
                    }
                    work[out + line + i * step] = sum;
                }
            }
        }
    }

    @Override
    public void multiplySlices(Slices slices, int from, int to, double[] x, int origin, double[] out, int at) {
        int[] taps = slices.taps();
        double[] values = slices.values();
        for (int row = 0; row < (to - from) * GROUP; row++) {
            int group = from + row / GROUP;
            double sum = 0;
            for (int k = slices.firstTap()[group]; k < slices.firstTap()[group + 1]; k += 2) {
                sum += values[taps[k + 1] + row % GROUP] * x[origin + taps[k] + row % GROUP];
            }
            out[at + row] = sum;
        }
    }
}
