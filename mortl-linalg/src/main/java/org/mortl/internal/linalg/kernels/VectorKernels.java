package org.mortl.internal.linalg.kernels;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;
import org.mortl.api.Scheme;

/**
 * The kernels on the Vector API. Tiles are written out in full, and no vector crosses a method's boundary: otherwise
 * the compiler boxes them.
 */
public final class VectorKernels implements Kernels {
    public static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED.length() > Aligned.LINE
            ? DoubleVector.SPECIES_512
            : DoubleVector.SPECIES_PREFERRED;
    public static final int LANES = SPECIES.length();

    /** Emulated fused multiply-add is very slow. Every x86 with 256-bit integer vectors has the real one. */
    static boolean suitProcessor() {
        return LANES >= 4 || (LANES == 2 && "aarch64".equals(System.getProperty("os.arch")));
    }

    /**
     * An index, unchanged, in a form that the compiler knows cannot overflow. It then folds constant offsets from it
     * into the loads, and leaves a loop on it as written. No array here has 2³⁰ values.
     */
    public static int bounded(int index) {
        return index & 0x3fff_ffff;
    }

    @Override
    public int lanes() {
        return LANES;
    }

    @Override
    public double dot(double[] x, double[] y, int from, int to) {
        DoubleVector even = DoubleVector.zero(SPECIES);
        DoubleVector odd = even;
        int i = from;
        for (; i <= to - 2 * LANES; i += 2 * LANES) {
            even = DoubleVector.fromArray(SPECIES, x, i).fma(DoubleVector.fromArray(SPECIES, y, i), even);
            odd = DoubleVector.fromArray(SPECIES, x, i + LANES).fma(DoubleVector.fromArray(SPECIES, y, i + LANES), odd);
        }
        double[] lanes = new double[LANES];
        even.add(odd).intoArray(lanes, 0);
        double sum = sum(lanes);
        for (; i < to; i++) {
            sum += x[i] * y[i];
        }
        return sum;
    }

    @Override
    public double weightedDot(double[] x, double[] weights, double[] y) {
        DoubleVector sums = DoubleVector.zero(SPECIES);
        int i = 0;
        for (; i <= x.length - LANES; i += LANES) {
            sums = DoubleVector.fromArray(SPECIES, x, i)
                    .mul(DoubleVector.fromArray(SPECIES, weights, i))
                    .fma(DoubleVector.fromArray(SPECIES, y, i), sums);
        }
        double[] lanes = new double[LANES];
        sums.intoArray(lanes, 0);
        double sum = sum(lanes);
        for (; i < x.length; i++) {
            sum += x[i] * weights[i] * y[i];
        }
        return sum;
    }

    private static double sum(double[] lanes) {
        double sum = 0;
        for (double lane : lanes) {
            sum += lane;
        }
        return sum;
    }

    @Override
    public void addScaled(double factor, double[] x, int from, double[] out, int to, int length) {
        DoubleVector f = DoubleVector.broadcast(SPECIES, factor);
        int i = 0;
        for (; i <= length - LANES; i += LANES) {
            DoubleVector.fromArray(SPECIES, x, from + i)
                    .fma(f, DoubleVector.fromArray(SPECIES, out, to + i))
                    .intoArray(out, to + i);
        }
        for (; i < length; i++) {
            out[to + i] = Math.fma(factor, x[from + i], out[to + i]);
        }
    }

    @Override
    public void multiply(double[] a, double[] b, int from, double[] out, int to, int length) {
        int i = 0;
        for (; i <= length - LANES; i += LANES) {
            DoubleVector.fromArray(SPECIES, a, from + i)
                    .mul(DoubleVector.fromArray(SPECIES, b, from + i))
                    .intoArray(out, to + i);
        }
        for (; i < length; i++) {
            out[to + i] = a[from + i] * b[from + i];
        }
    }

    @Override
    public void addProduct(double[] a, int aFrom, double[] b, int bFrom, double[] out, int to, int length) {
        int i = 0;
        for (; i <= length - LANES; i += LANES) {
            DoubleVector.fromArray(SPECIES, a, aFrom + i)
                    .fma(DoubleVector.fromArray(SPECIES, b, bFrom + i), DoubleVector.fromArray(SPECIES, out, to + i))
                    .intoArray(out, to + i);
        }
        for (; i < length; i++) {
            out[to + i] = Math.fma(a[aFrom + i], b[bFrom + i], out[to + i]);
        }
    }

    @Override
    public void addLevels(double[] factor, Levels levels, Scheme.Weights weights, double[] out, int from, int to) {
        double[] next = levels.next();
        double[] current = levels.current();
        double[] previous = levels.previous();
        DoubleVector a = DoubleVector.broadcast(SPECIES, weights.next());
        DoubleVector b = DoubleVector.broadcast(SPECIES, weights.current());
        DoubleVector c = DoubleVector.broadcast(SPECIES, weights.previous());
        int i = from;
        for (; i <= to - LANES; i += LANES) {
            DoubleVector.fromArray(SPECIES, next, i)
                    .fma(
                            a,
                            DoubleVector.fromArray(SPECIES, current, i)
                                    .fma(
                                            b,
                                            DoubleVector.fromArray(SPECIES, previous, i)
                                                    .mul(c)))
                    .fma(DoubleVector.fromArray(SPECIES, factor, i), DoubleVector.fromArray(SPECIES, out, i))
                    .intoArray(out, i);
        }
        for (; i < to; i++) {
            double sum = Math.fma(
                    next[i], weights.next(), Math.fma(current[i], weights.current(), previous[i] * weights.previous()));
            out[i] = Math.fma(sum, factor[i], out[i]);
        }
    }

    @Override
    public void applyBands(Taps taps, double[] x, int from, double[] out, int to, int length) {
        double[][] bands = taps.bands();
        int[] bandShifts = taps.bandShifts();
        int[] shifts = taps.shifts();
        int i = 0;
        for (; i <= length - 4 * LANES; i += 4 * LANES) {
            DoubleVector s0 = DoubleVector.zero(SPECIES);
            DoubleVector s1 = DoubleVector.zero(SPECIES);
            DoubleVector s2 = DoubleVector.zero(SPECIES);
            DoubleVector s3 = DoubleVector.zero(SPECIES);
            for (int k = 0; k < shifts.length; k = bounded(k + 1)) {
                double[] band = bands[k];
                int b = bounded(bandShifts[k] + from + i);
                int at = bounded(shifts[k] + from + i);
                s0 = DoubleVector.fromArray(SPECIES, band, b).fma(DoubleVector.fromArray(SPECIES, x, at), s0);
                s1 = DoubleVector.fromArray(SPECIES, band, b + LANES)
                        .fma(DoubleVector.fromArray(SPECIES, x, at + LANES), s1);
                s2 = DoubleVector.fromArray(SPECIES, band, b + 2 * LANES)
                        .fma(DoubleVector.fromArray(SPECIES, x, at + 2 * LANES), s2);
                s3 = DoubleVector.fromArray(SPECIES, band, b + 3 * LANES)
                        .fma(DoubleVector.fromArray(SPECIES, x, at + 3 * LANES), s3);
            }
            s0.intoArray(out, to + i);
            s1.intoArray(out, to + i + LANES);
            s2.intoArray(out, to + i + 2 * LANES);
            s3.intoArray(out, to + i + 3 * LANES);
        }
        for (; i < length; i++) {
            double sum = 0;
            for (int k = 0; k < shifts.length; k++) {
                sum = Math.fma(bands[k][bandShifts[k] + from + i], x[shifts[k] + from + i], sum);
            }
            out[to + i] = sum;
        }
    }

    @Override
    public void gramTile(double[] left, int leftAt, double[] right, int rightAt, int length, double[] sums, int at) {
        DoubleVector s0 = DoubleVector.fromArray(SPECIES, sums, at);
        DoubleVector s1 = DoubleVector.fromArray(SPECIES, sums, at + LANES);
        DoubleVector s2 = DoubleVector.fromArray(SPECIES, sums, at + 2 * LANES);
        DoubleVector s3 = DoubleVector.fromArray(SPECIES, sums, at + 3 * LANES);
        DoubleVector s4 = DoubleVector.fromArray(SPECIES, sums, at + 4 * LANES);
        DoubleVector s5 = DoubleVector.fromArray(SPECIES, sums, at + 5 * LANES);
        DoubleVector s6 = DoubleVector.fromArray(SPECIES, sums, at + 6 * LANES);
        DoubleVector s7 = DoubleVector.fromArray(SPECIES, sums, at + 7 * LANES);
        DoubleVector s8 = DoubleVector.fromArray(SPECIES, sums, at + 8 * LANES);
        DoubleVector s9 = TILE_LEFT == 4 ? DoubleVector.fromArray(SPECIES, sums, at + 9 * LANES) : s0;
        DoubleVector s10 = TILE_LEFT == 4 ? DoubleVector.fromArray(SPECIES, sums, at + 10 * LANES) : s0;
        DoubleVector s11 = TILE_LEFT == 4 ? DoubleVector.fromArray(SPECIES, sums, at + 11 * LANES) : s0;
        for (int i = 0; i < length; i = bounded(i + LANES)) {
            int down = bounded(leftAt + i);
            int across = bounded(rightAt + i);
            DoubleVector r0 = DoubleVector.fromArray(SPECIES, right, across);
            DoubleVector r1 = DoubleVector.fromArray(SPECIES, right, across + GRAM_STRIDE);
            DoubleVector r2 = DoubleVector.fromArray(SPECIES, right, across + 2 * GRAM_STRIDE);
            DoubleVector l = DoubleVector.fromArray(SPECIES, left, down);
            s0 = l.fma(r0, s0);
            s1 = l.fma(r1, s1);
            s2 = l.fma(r2, s2);
            l = DoubleVector.fromArray(SPECIES, left, down + GRAM_STRIDE);
            s3 = l.fma(r0, s3);
            s4 = l.fma(r1, s4);
            s5 = l.fma(r2, s5);
            l = DoubleVector.fromArray(SPECIES, left, down + 2 * GRAM_STRIDE);
            s6 = l.fma(r0, s6);
            s7 = l.fma(r1, s7);
            s8 = l.fma(r2, s8);
            if (TILE_LEFT == 4) {
                l = DoubleVector.fromArray(SPECIES, left, down + 3 * GRAM_STRIDE);
                s9 = l.fma(r0, s9);
                s10 = l.fma(r1, s10);
                s11 = l.fma(r2, s11);
            }
        }
        s0.intoArray(sums, at);
        s1.intoArray(sums, at + LANES);
        s2.intoArray(sums, at + 2 * LANES);
        s3.intoArray(sums, at + 3 * LANES);
        s4.intoArray(sums, at + 4 * LANES);
        s5.intoArray(sums, at + 5 * LANES);
        s6.intoArray(sums, at + 6 * LANES);
        s7.intoArray(sums, at + 7 * LANES);
        s8.intoArray(sums, at + 8 * LANES);
        if (TILE_LEFT == 4) {
            s9.intoArray(sums, at + 9 * LANES);
            s10.intoArray(sums, at + 10 * LANES);
            s11.intoArray(sums, at + 11 * LANES);
        }
    }

    @Override
    public void combineTile(double[] in, int inAt, int count, double[] weights, int weightsAt, double[] out, int at) {
        DoubleVector s0 = DoubleVector.fromArray(SPECIES, out, at);
        DoubleVector s1 = DoubleVector.fromArray(SPECIES, out, at + COMBINATION_STRIDE);
        DoubleVector s2 = DoubleVector.fromArray(SPECIES, out, at + 2 * COMBINATION_STRIDE);
        DoubleVector s3 = DoubleVector.fromArray(SPECIES, out, at + 3 * COMBINATION_STRIDE);
        DoubleVector s4 = DoubleVector.fromArray(SPECIES, out, at + LANES);
        DoubleVector s5 = DoubleVector.fromArray(SPECIES, out, at + COMBINATION_STRIDE + LANES);
        DoubleVector s6 = DoubleVector.fromArray(SPECIES, out, at + 2 * COMBINATION_STRIDE + LANES);
        DoubleVector s7 = DoubleVector.fromArray(SPECIES, out, at + 3 * COMBINATION_STRIDE + LANES);
        DoubleVector s8 = TILE_DOWN == 3 ? DoubleVector.fromArray(SPECIES, out, at + 2 * LANES) : s0;
        DoubleVector s9 =
                TILE_DOWN == 3 ? DoubleVector.fromArray(SPECIES, out, at + COMBINATION_STRIDE + 2 * LANES) : s0;
        DoubleVector s10 =
                TILE_DOWN == 3 ? DoubleVector.fromArray(SPECIES, out, at + 2 * COMBINATION_STRIDE + 2 * LANES) : s0;
        DoubleVector s11 =
                TILE_DOWN == 3 ? DoubleVector.fromArray(SPECIES, out, at + 3 * COMBINATION_STRIDE + 2 * LANES) : s0;
        int column = bounded(inAt);
        for (int k = weightsAt; k < weightsAt + count * TILE_OUTPUTS; k += TILE_OUTPUTS) {
            DoubleVector r0 = DoubleVector.fromArray(SPECIES, in, column);
            DoubleVector r1 = DoubleVector.fromArray(SPECIES, in, column + LANES);
            DoubleVector r2 = TILE_DOWN == 3 ? DoubleVector.fromArray(SPECIES, in, column + 2 * LANES) : r0;
            column = bounded(column + COMBINATION_STRIDE);
            DoubleVector w = DoubleVector.broadcast(SPECIES, weights[k]);
            s0 = w.fma(r0, s0);
            s4 = w.fma(r1, s4);
            s8 = TILE_DOWN == 3 ? w.fma(r2, s8) : s8;
            w = DoubleVector.broadcast(SPECIES, weights[k + 1]);
            s1 = w.fma(r0, s1);
            s5 = w.fma(r1, s5);
            s9 = TILE_DOWN == 3 ? w.fma(r2, s9) : s9;
            w = DoubleVector.broadcast(SPECIES, weights[k + 2]);
            s2 = w.fma(r0, s2);
            s6 = w.fma(r1, s6);
            s10 = TILE_DOWN == 3 ? w.fma(r2, s10) : s10;
            w = DoubleVector.broadcast(SPECIES, weights[k + 3]);
            s3 = w.fma(r0, s3);
            s7 = w.fma(r1, s7);
            s11 = TILE_DOWN == 3 ? w.fma(r2, s11) : s11;
        }
        s0.intoArray(out, at);
        s1.intoArray(out, at + COMBINATION_STRIDE);
        s2.intoArray(out, at + 2 * COMBINATION_STRIDE);
        s3.intoArray(out, at + 3 * COMBINATION_STRIDE);
        s4.intoArray(out, at + LANES);
        s5.intoArray(out, at + COMBINATION_STRIDE + LANES);
        s6.intoArray(out, at + 2 * COMBINATION_STRIDE + LANES);
        s7.intoArray(out, at + 3 * COMBINATION_STRIDE + LANES);
        if (TILE_DOWN == 3) {
            s8.intoArray(out, at + 2 * LANES);
            s9.intoArray(out, at + COMBINATION_STRIDE + 2 * LANES);
            s10.intoArray(out, at + 2 * COMBINATION_STRIDE + 2 * LANES);
            s11.intoArray(out, at + 3 * COMBINATION_STRIDE + 2 * LANES);
        }
    }

    @Override
    public void panelProduct(double[] panel, int panelAt, int columns, double[] x, int from, double[] out, int to) {
        DoubleVector s0 = DoubleVector.zero(SPECIES);
        DoubleVector s1 = DoubleVector.zero(SPECIES);
        DoubleVector s2 = DoubleVector.zero(SPECIES);
        DoubleVector s3 = DoubleVector.zero(SPECIES);
        DoubleVector s4 = DoubleVector.zero(SPECIES);
        DoubleVector s5 = DoubleVector.zero(SPECIES);
        DoubleVector s6 = DoubleVector.zero(SPECIES);
        DoubleVector s7 = DoubleVector.zero(SPECIES);
        for (int k = 0; k < columns; k += 4) {
            int at = bounded(panelAt + 2 * LANES * k);
            DoubleVector x0 = DoubleVector.broadcast(SPECIES, x[from + k]);
            DoubleVector x1 = DoubleVector.broadcast(SPECIES, x[from + k + 1]);
            DoubleVector x2 = DoubleVector.broadcast(SPECIES, x[from + k + 2]);
            DoubleVector x3 = DoubleVector.broadcast(SPECIES, x[from + k + 3]);
            s0 = DoubleVector.fromArray(SPECIES, panel, at).fma(x0, s0);
            s1 = DoubleVector.fromArray(SPECIES, panel, at + 2 * LANES).fma(x1, s1);
            s2 = DoubleVector.fromArray(SPECIES, panel, at + 4 * LANES).fma(x2, s2);
            s3 = DoubleVector.fromArray(SPECIES, panel, at + 6 * LANES).fma(x3, s3);
            s4 = DoubleVector.fromArray(SPECIES, panel, at + LANES).fma(x0, s4);
            s5 = DoubleVector.fromArray(SPECIES, panel, at + 3 * LANES).fma(x1, s5);
            s6 = DoubleVector.fromArray(SPECIES, panel, at + 5 * LANES).fma(x2, s6);
            s7 = DoubleVector.fromArray(SPECIES, panel, at + 7 * LANES).fma(x3, s7);
        }
        s0.add(s1).add(s2.add(s3)).intoArray(out, to);
        s4.add(s5).add(s6.add(s7)).intoArray(out, to + LANES);
    }

    @Override
    public void mirroredProduct(
            double[] panel, int panelAt, int columns, double[] x, int from, double[] direct, double[] mirrored) {
        int top = columns - PANEL_DEPTH * LANES;
        DoubleVector upperX = DoubleVector.fromArray(SPECIES, x, from + top);
        DoubleVector lowerX = DoubleVector.fromArray(SPECIES, x, from + top + LANES);
        DoubleVector s0 = DoubleVector.fromArray(SPECIES, direct, top);
        DoubleVector s1 = DoubleVector.fromArray(SPECIES, direct, top + LANES);
        DoubleVector s2 = DoubleVector.zero(SPECIES);
        DoubleVector s3 = s2;
        for (int k = 0; k < columns; k = bounded(k + 2)) {
            int at = bounded(panelAt + 2 * LANES * k);
            int sums = bounded(Aligned.START + LANES * k);
            DoubleVector a0 = DoubleVector.fromArray(SPECIES, panel, at);
            DoubleVector a1 = DoubleVector.fromArray(SPECIES, panel, at + LANES);
            DoubleVector a2 = DoubleVector.fromArray(SPECIES, panel, at + 2 * LANES);
            DoubleVector a3 = DoubleVector.fromArray(SPECIES, panel, at + 3 * LANES);
            DoubleVector x0 = DoubleVector.broadcast(SPECIES, x[from + k]);
            DoubleVector x1 = DoubleVector.broadcast(SPECIES, x[from + k + 1]);
            s0 = a0.fma(x0, s0);
            s1 = a1.fma(x0, s1);
            s2 = a2.fma(x1, s2);
            s3 = a3.fma(x1, s3);
            a0.fma(upperX, a1.fma(lowerX, DoubleVector.fromArray(SPECIES, mirrored, sums)))
                    .intoArray(mirrored, sums);
            a2.fma(upperX, a3.fma(lowerX, DoubleVector.fromArray(SPECIES, mirrored, sums + LANES)))
                    .intoArray(mirrored, sums + LANES);
        }
        s0.add(s2).intoArray(direct, top);
        s1.add(s3).intoArray(direct, top + LANES);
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
        int i = 0;
        for (; i <= length - 4 * LANES; i += 4 * LANES) {
            DoubleVector a = DoubleVector.fromArray(SPECIES, out, to + i);
            DoubleVector b = DoubleVector.fromArray(SPECIES, out, to + i + LANES);
            DoubleVector c = DoubleVector.fromArray(SPECIES, out, to + i + 2 * LANES);
            DoubleVector d = DoubleVector.fromArray(SPECIES, out, to + i + 3 * LANES);
            for (int k = 0; k < count; k++) {
                int row = bounded(at + k * stride + i);
                DoubleVector weight = DoubleVector.broadcast(SPECIES, weights[first + k]);
                a = DoubleVector.fromArray(SPECIES, rows, row).fma(weight, a);
                b = DoubleVector.fromArray(SPECIES, rows, row + LANES).fma(weight, b);
                c = DoubleVector.fromArray(SPECIES, rows, row + 2 * LANES).fma(weight, c);
                d = DoubleVector.fromArray(SPECIES, rows, row + 3 * LANES).fma(weight, d);
            }
            a.intoArray(out, to + i);
            b.intoArray(out, to + i + LANES);
            c.intoArray(out, to + i + 2 * LANES);
            d.intoArray(out, to + i + 3 * LANES);
        }
        for (int k = 0; k < count && i < length; k++) {
            addScaled(weights[first + k], rows, at + k * stride + i, out, to + i, length - i);
        }
    }
}
