package org.mortl.internal.linalg.kernels;

import static org.mortl.internal.linalg.kernels.VectorKernels.LANES;
import static org.mortl.internal.linalg.kernels.VectorKernels.SPECIES;
import static org.mortl.internal.linalg.kernels.VectorKernels.bounded;

import jdk.incubator.vector.DoubleVector;

/**
 * The kernels of sparse factorisations on the Vector API.
 */
final class VectorFrontKernels implements FrontKernels {
    @Override
    public void addColumns(
            double sign,
            double[] a,
            int at,
            int stride,
            int count,
            double[] x,
            int xAt,
            double[] y,
            int yAt,
            int length) {
        for (int j = 0; j < count; j += 4) {
            int last = count - 1 - j;
            int a0 = at + j * stride;
            int a1 = a0 + Math.min(1, last) * stride;
            int a2 = a0 + Math.min(2, last) * stride;
            int a3 = a0 + Math.min(3, last) * stride;
            DoubleVector w0 = DoubleVector.broadcast(SPECIES, sign * x[xAt + j]);
            DoubleVector w1 = DoubleVector.broadcast(SPECIES, last < 1 ? 0 : sign * x[xAt + j + 1]);
            DoubleVector w2 = DoubleVector.broadcast(SPECIES, last < 2 ? 0 : sign * x[xAt + j + 2]);
            DoubleVector w3 = DoubleVector.broadcast(SPECIES, last < 3 ? 0 : sign * x[xAt + j + 3]);
            for (int i = 0; i < length; i = bounded(i + LANES)) {
                DoubleVector sum =
                        w0.fma(DoubleVector.fromArray(SPECIES, a, a0 + i), DoubleVector.fromArray(SPECIES, y, yAt + i));
                sum = w1.fma(DoubleVector.fromArray(SPECIES, a, a1 + i), sum);
                sum = w2.fma(DoubleVector.fromArray(SPECIES, a, a2 + i), sum);
                w3.fma(DoubleVector.fromArray(SPECIES, a, a3 + i), sum).intoArray(y, yAt + i);
            }
        }
    }

    @Override
    public void addTile(
            double[] vectors,
            int vectorsAt,
            double[] scalars,
            int scalarsAt,
            int depth,
            double[] target,
            int to,
            int stride) {
        DoubleVector s0 = DoubleVector.fromArray(SPECIES, target, to);
        DoubleVector t0 = DoubleVector.fromArray(SPECIES, target, to + LANES);
        DoubleVector s1 = DoubleVector.fromArray(SPECIES, target, to + stride);
        DoubleVector t1 = DoubleVector.fromArray(SPECIES, target, to + stride + LANES);
        DoubleVector s2 = DoubleVector.fromArray(SPECIES, target, to + 2 * stride);
        DoubleVector t2 = DoubleVector.fromArray(SPECIES, target, to + 2 * stride + LANES);
        DoubleVector s3 = DoubleVector.fromArray(SPECIES, target, to + 3 * stride);
        DoubleVector t3 = DoubleVector.fromArray(SPECIES, target, to + 3 * stride + LANES);
        int scalar = bounded(scalarsAt);
        int end = vectorsAt + depth * TILE_LENGTH;
        for (int vector = bounded(vectorsAt); vector < end; vector = bounded(vector + TILE_LENGTH)) {
            DoubleVector v0 = DoubleVector.fromArray(SPECIES, vectors, vector);
            DoubleVector v1 = DoubleVector.fromArray(SPECIES, vectors, vector + LANES);
            DoubleVector w = DoubleVector.broadcast(SPECIES, scalars[scalar]);
            s0 = w.fma(v0, s0);
            t0 = w.fma(v1, t0);
            w = DoubleVector.broadcast(SPECIES, scalars[scalar + 1]);
            s1 = w.fma(v0, s1);
            t1 = w.fma(v1, t1);
            w = DoubleVector.broadcast(SPECIES, scalars[scalar + 2]);
            s2 = w.fma(v0, s2);
            t2 = w.fma(v1, t2);
            w = DoubleVector.broadcast(SPECIES, scalars[scalar + 3]);
            s3 = w.fma(v0, s3);
            t3 = w.fma(v1, t3);
            scalar = bounded(scalar + TILE_LINES);
        }
        s0.intoArray(target, to);
        t0.intoArray(target, to + LANES);
        s1.intoArray(target, to + stride);
        t1.intoArray(target, to + stride + LANES);
        s2.intoArray(target, to + 2 * stride);
        t2.intoArray(target, to + 2 * stride + LANES);
        s3.intoArray(target, to + 3 * stride);
        t3.intoArray(target, to + 3 * stride + LANES);
    }

    @Override
    public void spread(double sign, Strip strip, double[] x, int line, int from, int to) {
        double[] scalars = strip.values();
        int[] rows = strip.rows();
        int first = strip.first();
        int at = from + rows[first] * line;
        DoubleVector s0 = DoubleVector.fromArray(SPECIES, x, at).mul(sign);
        DoubleVector t0 = DoubleVector.fromArray(SPECIES, x, at + LANES).mul(sign);
        at = from + rows[first + 1] * line;
        DoubleVector s1 = DoubleVector.fromArray(SPECIES, x, at).mul(sign);
        DoubleVector t1 = DoubleVector.fromArray(SPECIES, x, at + LANES).mul(sign);
        at = from + rows[first + 2] * line;
        DoubleVector s2 = DoubleVector.fromArray(SPECIES, x, at).mul(sign);
        DoubleVector t2 = DoubleVector.fromArray(SPECIES, x, at + LANES).mul(sign);
        at = from + rows[first + 3] * line;
        DoubleVector s3 = DoubleVector.fromArray(SPECIES, x, at).mul(sign);
        DoubleVector t3 = DoubleVector.fromArray(SPECIES, x, at + LANES).mul(sign);
        int scalar = strip.at() + (strip.top() - first - 1) * TILE_LINES;
        int bottom = strip.bottom();
        for (int row = strip.top(); row < bottom; row = bounded(row + 1)) {
            scalar = bounded(scalar + TILE_LINES);
            at = bounded(to + rows[row] * line);
            DoubleVector v0 = DoubleVector.fromArray(SPECIES, x, at);
            DoubleVector v1 = DoubleVector.fromArray(SPECIES, x, at + LANES);
            DoubleVector w = DoubleVector.broadcast(SPECIES, scalars[scalar]);
            v0 = w.fma(s0, v0);
            v1 = w.fma(t0, v1);
            w = DoubleVector.broadcast(SPECIES, scalars[scalar + 1]);
            v0 = w.fma(s1, v0);
            v1 = w.fma(t1, v1);
            w = DoubleVector.broadcast(SPECIES, scalars[scalar + 2]);
            v0 = w.fma(s2, v0);
            v1 = w.fma(t2, v1);
            w = DoubleVector.broadcast(SPECIES, scalars[scalar + 3]);
            v0 = w.fma(s3, v0);
            v1 = w.fma(t3, v1);
            v0.intoArray(x, at);
            v1.intoArray(x, at + LANES);
        }
    }

    @Override
    public void collect(double sign, Strip strip, double[] x, int line, int from, int to) {
        double[] scalars = strip.values();
        int[] rows = strip.rows();
        int first = strip.first();
        DoubleVector s0 = DoubleVector.zero(SPECIES);
        DoubleVector s1 = s0;
        DoubleVector s2 = s0;
        DoubleVector s3 = s0;
        DoubleVector t0 = s0;
        DoubleVector t1 = s0;
        DoubleVector t2 = s0;
        DoubleVector t3 = s0;
        int scalar = strip.at() + (strip.bottom() - first) * TILE_LINES;
        int top = strip.top();
        for (int row = strip.bottom() - 1; row >= top; row = bounded(row - 1)) {
            scalar = bounded(scalar - TILE_LINES);
            int at = bounded(from + rows[row] * line);
            DoubleVector v0 = DoubleVector.fromArray(SPECIES, x, at);
            DoubleVector v1 = DoubleVector.fromArray(SPECIES, x, at + LANES);
            DoubleVector w = DoubleVector.broadcast(SPECIES, scalars[scalar]);
            s0 = w.fma(v0, s0);
            t0 = w.fma(v1, t0);
            w = DoubleVector.broadcast(SPECIES, scalars[scalar + 1]);
            s1 = w.fma(v0, s1);
            t1 = w.fma(v1, t1);
            w = DoubleVector.broadcast(SPECIES, scalars[scalar + 2]);
            s2 = w.fma(v0, s2);
            t2 = w.fma(v1, t2);
            w = DoubleVector.broadcast(SPECIES, scalars[scalar + 3]);
            s3 = w.fma(v0, s3);
            t3 = w.fma(v1, t3);
        }
        DoubleVector signs = DoubleVector.broadcast(SPECIES, sign);
        int at = to + rows[first] * line;
        s0.fma(signs, DoubleVector.fromArray(SPECIES, x, at)).intoArray(x, at);
        t0.fma(signs, DoubleVector.fromArray(SPECIES, x, at + LANES)).intoArray(x, at + LANES);
        at = to + rows[first + 1] * line;
        s1.fma(signs, DoubleVector.fromArray(SPECIES, x, at)).intoArray(x, at);
        t1.fma(signs, DoubleVector.fromArray(SPECIES, x, at + LANES)).intoArray(x, at + LANES);
        at = to + rows[first + 2] * line;
        s2.fma(signs, DoubleVector.fromArray(SPECIES, x, at)).intoArray(x, at);
        t2.fma(signs, DoubleVector.fromArray(SPECIES, x, at + LANES)).intoArray(x, at + LANES);
        at = to + rows[first + 3] * line;
        s3.fma(signs, DoubleVector.fromArray(SPECIES, x, at)).intoArray(x, at);
        t3.fma(signs, DoubleVector.fromArray(SPECIES, x, at + LANES)).intoArray(x, at + LANES);
    }
}
