package org.mortl.internal.linalg.batches;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.mortl.internal.linalg.kernels.VectorKernels.LANES;
import static org.mortl.internal.linalg.kernels.VectorKernels.SPECIES;
import static org.mortl.internal.linalg.kernels.VectorKernels.bounded;

import jdk.incubator.vector.DoubleVector;
import org.mortl.internal.linalg.kernels.Aligned;
import org.mortl.internal.linalg.kernels.Levels;

/** The kernels for batches on the Vector API. */
final class VectorBatchKernels implements BatchKernels {
    @Override
    public void gather(int[] runs, double[] x, int origin, double[] work, int at) {
        for (int k = 0; k < runs.length - 1; k += 2) {
            fromArray(SPECIES, x, origin + runs[k]).intoArray(work, at + runs[k + 1]);
        }
    }

    @Override
    public void scatter(int[] runs, double[] work, int at, double[] sum, int origin) {
        for (int k = 0; k < runs.length - 1; k += 2) {
            int to = origin + runs[k];
            fromArray(SPECIES, sum, to)
                    .add(fromArray(SPECIES, work, at + runs[k + 1]))
                    .intoArray(sum, to);
        }
    }

    @Override
    public void alongLines(
            double[] matrix, int n, int stride, double[] work, int in, int out, int length, boolean add) {
        if (n == 5) {
            alongFive(matrix, stride, work, in, out, length, add);
        } else {
            alongAny(matrix, n, stride, work, in, out, length, add);
        }
    }

    /** Degree 4, the usual one. Sums and differences of mirrored values halve the products. */
    private static void alongFive(double[] d, int step, double[] work, int in, int out, int length, boolean add) {
        DoubleVector outerByOuterSum = broadcast(SPECIES, (d[0] + d[4]) / 2);
        DoubleVector outerByInnerSum = broadcast(SPECIES, (d[1] + d[3]) / 2);
        DoubleVector outerByMiddle = broadcast(SPECIES, d[2]);
        DoubleVector outerByOuterGap = broadcast(SPECIES, (d[0] - d[4]) / 2);
        DoubleVector outerByInnerGap = broadcast(SPECIES, (d[1] - d[3]) / 2);
        DoubleVector innerByOuterSum = broadcast(SPECIES, (d[5] + d[9]) / 2);
        DoubleVector innerByInnerSum = broadcast(SPECIES, (d[6] + d[8]) / 2);
        DoubleVector innerByMiddle = broadcast(SPECIES, d[7]);
        DoubleVector innerByOuterGap = broadcast(SPECIES, (d[5] - d[9]) / 2);
        DoubleVector innerByInnerGap = broadcast(SPECIES, (d[6] - d[8]) / 2);
        DoubleVector middleByOuterGap = broadcast(SPECIES, d[10]);
        DoubleVector middleByInnerGap = broadcast(SPECIES, d[11]);

        for (int start = 0; start < length; start = bounded(start + 5 * step)) {
            for (int line = start; line < start + step; line = bounded(line + LANES)) {
                int from = bounded(in + line);
                int to = bounded(out + line);
                DoubleVector u0 = fromArray(SPECIES, work, from);
                DoubleVector u4 = fromArray(SPECIES, work, from + 4 * step);
                DoubleVector outerSum = u0.add(u4);
                DoubleVector outerGap = u0.sub(u4);
                DoubleVector u1 = fromArray(SPECIES, work, from + step);
                DoubleVector u3 = fromArray(SPECIES, work, from + 3 * step);
                DoubleVector innerSum = u1.add(u3);
                DoubleVector innerGap = u1.sub(u3);
                DoubleVector middle = fromArray(SPECIES, work, from + 2 * step);
                DoubleVector odd =
                        outerSum.fma(outerByOuterSum, innerSum.fma(outerByInnerSum, middle.mul(outerByMiddle)));
                DoubleVector even = outerGap.fma(outerByOuterGap, innerGap.mul(outerByInnerGap));
                DoubleVector v0 = even.add(odd);
                DoubleVector v4 = even.sub(odd);
                odd = outerSum.fma(innerByOuterSum, innerSum.fma(innerByInnerSum, middle.mul(innerByMiddle)));
                even = outerGap.fma(innerByOuterGap, innerGap.mul(innerByInnerGap));
                DoubleVector v1 = even.add(odd);
                DoubleVector v3 = even.sub(odd);
                DoubleVector v2 = outerGap.fma(middleByOuterGap, innerGap.mul(middleByInnerGap));
                if (add) {
                    v0 = v0.add(fromArray(SPECIES, work, to));
                    v1 = v1.add(fromArray(SPECIES, work, to + step));
                    v2 = v2.add(fromArray(SPECIES, work, to + 2 * step));
                    v3 = v3.add(fromArray(SPECIES, work, to + 3 * step));
                    v4 = v4.add(fromArray(SPECIES, work, to + 4 * step));
                }
                v0.intoArray(work, to);
                v1.intoArray(work, to + step);
                v2.intoArray(work, to + 2 * step);
                v3.intoArray(work, to + 3 * step);
                v4.intoArray(work, to + 4 * step);
            }
        }
    }

    /** With T the sums and differences of {@link #alongFive}, D = Tᵀ B T, so the way back has the same numbers. */
    @Override
    public void thereAndBack(double[] d, double[] f, int at, boolean alongEta, double[] work, int in, int out) {
        DoubleVector outerByOuterSum = broadcast(SPECIES, (d[0] + d[4]) / 2);
        DoubleVector outerByInnerSum = broadcast(SPECIES, (d[1] + d[3]) / 2);
        DoubleVector outerByMiddle = broadcast(SPECIES, d[2]);
        DoubleVector outerByOuterGap = broadcast(SPECIES, (d[0] - d[4]) / 2);
        DoubleVector outerByInnerGap = broadcast(SPECIES, (d[1] - d[3]) / 2);
        DoubleVector innerByOuterSum = broadcast(SPECIES, (d[5] + d[9]) / 2);
        DoubleVector innerByInnerSum = broadcast(SPECIES, (d[6] + d[8]) / 2);
        DoubleVector innerByMiddle = broadcast(SPECIES, d[7]);
        DoubleVector innerByOuterGap = broadcast(SPECIES, (d[5] - d[9]) / 2);
        DoubleVector innerByInnerGap = broadcast(SPECIES, (d[6] - d[8]) / 2);
        DoubleVector middleByOuterGap = broadcast(SPECIES, d[10]);
        DoubleVector middleByInnerGap = broadcast(SPECIES, d[11]);
        int step = alongEta ? 5 * GROUP : GROUP;
        for (int start = 0; start < 25 * GROUP; start = bounded(start + 5 * step)) {
            for (int line = start; line < start + step; line = bounded(line + LANES)) {
                int from = bounded(in + line);
                int factor = bounded(at + line);
                int to = bounded(out + line);
                DoubleVector first = fromArray(SPECIES, work, from);
                DoubleVector last = fromArray(SPECIES, work, from + 4 * step);
                DoubleVector outerSum = first.add(last);
                DoubleVector outerGap = first.sub(last);
                first = fromArray(SPECIES, work, from + step);
                last = fromArray(SPECIES, work, from + 3 * step);
                DoubleVector innerSum = first.add(last);
                DoubleVector innerGap = first.sub(last);
                DoubleVector middle = fromArray(SPECIES, work, from + 2 * step);
                DoubleVector odd =
                        outerSum.fma(outerByOuterSum, innerSum.fma(outerByInnerSum, middle.mul(outerByMiddle)));
                DoubleVector even = outerGap.fma(outerByOuterGap, innerGap.mul(outerByInnerGap));
                DoubleVector f0 = even.add(odd).mul(fromArray(SPECIES, f, factor));
                DoubleVector f4 = even.sub(odd).mul(fromArray(SPECIES, f, factor + 4 * step));
                odd = outerSum.fma(innerByOuterSum, innerSum.fma(innerByInnerSum, middle.mul(innerByMiddle)));
                even = outerGap.fma(innerByOuterGap, innerGap.mul(innerByInnerGap));
                DoubleVector f1 = even.add(odd).mul(fromArray(SPECIES, f, factor + step));
                DoubleVector f3 = even.sub(odd).mul(fromArray(SPECIES, f, factor + 3 * step));
                middle = outerGap.fma(middleByOuterGap, innerGap.mul(middleByInnerGap))
                        .mul(fromArray(SPECIES, f, factor + 2 * step));
                outerSum = f0.add(f4);
                outerGap = f0.sub(f4);
                innerSum = f1.add(f3);
                innerGap = f1.sub(f3);
                even = outerGap.fma(outerByOuterSum, innerGap.mul(innerByOuterSum));
                odd = outerSum.fma(outerByOuterGap, innerSum.fma(innerByOuterGap, middle.mul(middleByOuterGap)));
                DoubleVector v0 = even.add(odd);
                DoubleVector v4 = even.sub(odd);
                even = outerGap.fma(outerByInnerSum, innerGap.mul(innerByInnerSum));
                odd = outerSum.fma(outerByInnerGap, innerSum.fma(innerByInnerGap, middle.mul(middleByInnerGap)));
                DoubleVector v1 = even.add(odd);
                DoubleVector v3 = even.sub(odd);
                DoubleVector v2 = outerGap.fma(outerByMiddle, innerGap.mul(innerByMiddle));
                if (alongEta) {
                    v0 = v0.add(fromArray(SPECIES, work, to));
                    v1 = v1.add(fromArray(SPECIES, work, to + step));
                    v2 = v2.add(fromArray(SPECIES, work, to + 2 * step));
                    v3 = v3.add(fromArray(SPECIES, work, to + 3 * step));
                    v4 = v4.add(fromArray(SPECIES, work, to + 4 * step));
                }
                v0.intoArray(work, to);
                v1.intoArray(work, to + step);
                v2.intoArray(work, to + 2 * step);
                v3.intoArray(work, to + 3 * step);
                v4.intoArray(work, to + 4 * step);
            }
        }
    }

    private static void alongAny(
            double[] matrix, int n, int stride, double[] work, int in, int out, int length, boolean add) {
        for (int start = 0; start < length; start = bounded(start + n * stride)) {
            for (int line = start; line < start + stride; line = bounded(line + GROUP)) {
                for (int i = 0; i < n; i = bounded(i + 1)) {
                    int to = bounded(out + line + i * stride);
                    DoubleVector s0 = add ? fromArray(SPECIES, work, to) : DoubleVector.zero(SPECIES);
                    DoubleVector s1 = add ? fromArray(SPECIES, work, to + LANES) : DoubleVector.zero(SPECIES);
                    DoubleVector s2 = add ? fromArray(SPECIES, work, to + 2 * LANES) : DoubleVector.zero(SPECIES);
                    DoubleVector s3 = add ? fromArray(SPECIES, work, to + 3 * LANES) : DoubleVector.zero(SPECIES);
                    int from = bounded(in + line);
                    for (int k = i * n; k < (i + 1) * n; k = bounded(k + 1)) {
                        DoubleVector entry = broadcast(SPECIES, matrix[k]);
                        s0 = fromArray(SPECIES, work, from).fma(entry, s0);
                        s1 = fromArray(SPECIES, work, from + LANES).fma(entry, s1);
                        s2 = fromArray(SPECIES, work, from + 2 * LANES).fma(entry, s2);
                        s3 = fromArray(SPECIES, work, from + 3 * LANES).fma(entry, s3);
                        from = bounded(from + stride);
                    }
                    s0.intoArray(work, to);
                    s1.intoArray(work, to + LANES);
                    s2.intoArray(work, to + 2 * LANES);
                    s3.intoArray(work, to + 3 * LANES);
                }
            }
        }
    }

    @Override
    public void product(double[] f, int at, double[] work, int a, int out, int length, boolean add) {
        for (int i = 0; i < length; i = bounded(i + GROUP)) {
            int factor = bounded(at + i);
            int from = bounded(a + i);
            int to = bounded(out + i);
            DoubleVector s0 = fromArray(SPECIES, f, factor).mul(fromArray(SPECIES, work, from));
            DoubleVector s1 = fromArray(SPECIES, f, factor + LANES).mul(fromArray(SPECIES, work, from + LANES));
            DoubleVector s2 = fromArray(SPECIES, f, factor + 2 * LANES).mul(fromArray(SPECIES, work, from + 2 * LANES));
            DoubleVector s3 = fromArray(SPECIES, f, factor + 3 * LANES).mul(fromArray(SPECIES, work, from + 3 * LANES));
            if (add) {
                s0 = s0.add(fromArray(SPECIES, work, to));
                s1 = s1.add(fromArray(SPECIES, work, to + LANES));
                s2 = s2.add(fromArray(SPECIES, work, to + 2 * LANES));
                s3 = s3.add(fromArray(SPECIES, work, to + 3 * LANES));
            }
            s0.intoArray(work, to);
            s1.intoArray(work, to + LANES);
            s2.intoArray(work, to + 2 * LANES);
            s3.intoArray(work, to + 3 * LANES);
        }
    }

    @Override
    public void products(
            double[] f, double[] g, int at, double[] work, int a, int b, int out, int length, boolean add) {
        for (int i = 0; i < length; i = bounded(i + GROUP)) {
            int factor = bounded(at + i);
            int first = bounded(a + i);
            int second = bounded(b + i);
            int to = bounded(out + i);
            DoubleVector s0 = fromArray(SPECIES, f, factor).mul(fromArray(SPECIES, work, first));
            DoubleVector s1 = fromArray(SPECIES, f, factor + LANES).mul(fromArray(SPECIES, work, first + LANES));
            DoubleVector s2 =
                    fromArray(SPECIES, f, factor + 2 * LANES).mul(fromArray(SPECIES, work, first + 2 * LANES));
            DoubleVector s3 =
                    fromArray(SPECIES, f, factor + 3 * LANES).mul(fromArray(SPECIES, work, first + 3 * LANES));
            s0 = fromArray(SPECIES, g, factor).fma(fromArray(SPECIES, work, second), s0);
            s1 = fromArray(SPECIES, g, factor + LANES).fma(fromArray(SPECIES, work, second + LANES), s1);
            s2 = fromArray(SPECIES, g, factor + 2 * LANES).fma(fromArray(SPECIES, work, second + 2 * LANES), s2);
            s3 = fromArray(SPECIES, g, factor + 3 * LANES).fma(fromArray(SPECIES, work, second + 3 * LANES), s3);
            if (add) {
                s0 = s0.add(fromArray(SPECIES, work, to));
                s1 = s1.add(fromArray(SPECIES, work, to + LANES));
                s2 = s2.add(fromArray(SPECIES, work, to + 2 * LANES));
                s3 = s3.add(fromArray(SPECIES, work, to + 3 * LANES));
            }
            s0.intoArray(work, to);
            s1.intoArray(work, to + LANES);
            s2.intoArray(work, to + 2 * LANES);
            s3.intoArray(work, to + 3 * LANES);
        }
    }

    @Override
    public void advance(double[] scale, double[] sum, int at, Levels levels, double floor, int from, int to) {
        double[] next = levels.next();
        double[] current = levels.current();
        double[] previous = levels.previous();
        DoubleVector quantum = broadcast(SPECIES, floor);
        for (int i = bounded(from); i < to; i = bounded(i + Aligned.LINE)) {
            int own = bounded(at + i - from);
            for (int lane = 0; lane < Aligned.LINE; lane += LANES) {
                DoubleVector u = fromArray(SPECIES, current, i + lane);
                fromArray(SPECIES, sum, own + lane)
                        .fma(fromArray(SPECIES, scale, i + lane), u.add(u).sub(fromArray(SPECIES, previous, i + lane)))
                        .add(quantum)
                        .sub(quantum)
                        .intoArray(next, i + lane);
            }
        }
    }

    @Override
    public void multiplySlices(Slices slices, int from, int to, double[] x, int origin, double[] out, int at) {
        int[] firstTap = slices.firstTap();
        int[] taps = slices.taps();
        double[] values = slices.values();
        int group = from;
        while (group < to) {
            int row = bounded(at + (group - from) * GROUP);
            int alike = Math.min(slices.alike()[group], to - group);
            if (alike > 0) {
                for (int k = firstTap[group]; k < firstTap[group + 1]; k += 10) {
                    addFiveDiagonals(slices, group, k, x, origin, out, row, alike * GROUP);
                }
                group += alike;
                continue;
            }
            DoubleVector s0 = DoubleVector.zero(SPECIES);
            DoubleVector s1 = DoubleVector.zero(SPECIES);
            DoubleVector s2 = DoubleVector.zero(SPECIES);
            DoubleVector s3 = DoubleVector.zero(SPECIES);
            int end = firstTap[group + 1];
            for (int k = firstTap[group]; k < end; k = bounded(k + 2)) {
                int column = bounded(origin + taps[k]);

                int entry = bounded(taps[k + 1]);
                s0 = fromArray(SPECIES, x, column).fma(fromArray(SPECIES, values, entry), s0);
                s1 = fromArray(SPECIES, x, column + LANES).fma(fromArray(SPECIES, values, entry + LANES), s1);
                s2 = fromArray(SPECIES, x, column + 2 * LANES).fma(fromArray(SPECIES, values, entry + 2 * LANES), s2);
                s3 = fromArray(SPECIES, x, column + 3 * LANES).fma(fromArray(SPECIES, values, entry + 3 * LANES), s3);
            }
            s0.intoArray(out, row);
            s1.intoArray(out, row + LANES);
            s2.intoArray(out, row + 2 * LANES);
            s3.intoArray(out, row + 3 * LANES);
            group++;
        }
    }

    /** The next five diagonals of a stretch, from the pair at {@code k} on. Any that it lacks have no weight. */
    private static void addFiveDiagonals(
            Slices slices, int group, int k, double[] x, int origin, double[] out, int at, int length) {
        int[] taps = slices.taps();
        int last = slices.firstTap()[group + 1] - 2;
        boolean add = k > slices.firstTap()[group];
        DoubleVector w0 = broadcast(SPECIES, slices.values()[taps[k + 1]]);
        DoubleVector w1 = broadcast(SPECIES, k + 2 > last ? 0 : slices.values()[taps[k + 3]]);
        DoubleVector w2 = broadcast(SPECIES, k + 4 > last ? 0 : slices.values()[taps[k + 5]]);
        DoubleVector w3 = broadcast(SPECIES, k + 6 > last ? 0 : slices.values()[taps[k + 7]]);
        DoubleVector w4 = broadcast(SPECIES, k + 8 > last ? 0 : slices.values()[taps[k + 9]]);
        int x0 = origin + taps[k];
        int x1 = origin + taps[Math.min(k + 2, last)];
        int x2 = origin + taps[Math.min(k + 4, last)];
        int x3 = origin + taps[Math.min(k + 6, last)];
        int x4 = origin + taps[Math.min(k + 8, last)];

        for (int i = 0; i < length; i = bounded(i + 2 * LANES)) {
            int to = bounded(at + i);
            DoubleVector s0 = add ? fromArray(SPECIES, out, to) : DoubleVector.zero(SPECIES);
            DoubleVector s1 = add ? fromArray(SPECIES, out, to + LANES) : DoubleVector.zero(SPECIES);
            int from = bounded(x0 + i);
            s0 = fromArray(SPECIES, x, from).fma(w0, s0);
            s1 = fromArray(SPECIES, x, from + LANES).fma(w0, s1);
            from = bounded(x1 + i);
            s0 = fromArray(SPECIES, x, from).fma(w1, s0);
            s1 = fromArray(SPECIES, x, from + LANES).fma(w1, s1);
            from = bounded(x2 + i);
            s0 = fromArray(SPECIES, x, from).fma(w2, s0);
            s1 = fromArray(SPECIES, x, from + LANES).fma(w2, s1);
            from = bounded(x3 + i);
            s0 = fromArray(SPECIES, x, from).fma(w3, s0);
            s1 = fromArray(SPECIES, x, from + LANES).fma(w3, s1);
            from = bounded(x4 + i);
            s0 = fromArray(SPECIES, x, from).fma(w4, s0);
            s1 = fromArray(SPECIES, x, from + LANES).fma(w4, s1);

            s0.intoArray(out, to);
            s1.intoArray(out, to + LANES);
        }
    }
}
