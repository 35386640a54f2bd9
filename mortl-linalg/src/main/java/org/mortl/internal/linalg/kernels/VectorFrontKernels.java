package org.mortl.internal.linalg.kernels;

import static org.mortl.internal.linalg.kernels.VectorKernels.LANES;
import static org.mortl.internal.linalg.kernels.VectorKernels.SPECIES;
import static org.mortl.internal.linalg.kernels.VectorKernels.bounded;

import jdk.incubator.vector.DoubleVector;

/**
 * The kernels of sparse factorisations on the Vector API. They take four columns at once; missing ones repeat the last.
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
    public void addDots(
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
            int last = Math.min(3, count - 1 - j);
            int a0 = at + j * stride;
            int a1 = a0 + Math.min(1, last) * stride;
            int a2 = a0 + Math.min(2, last) * stride;
            int a3 = a0 + last * stride;
            DoubleVector s0 = DoubleVector.zero(SPECIES);
            DoubleVector s1 = s0;
            DoubleVector s2 = s0;
            DoubleVector s3 = s0;
            for (int i = 0; i < length; i = bounded(i + LANES)) {
                DoubleVector v = DoubleVector.fromArray(SPECIES, y, yAt + i);
                s0 = v.fma(DoubleVector.fromArray(SPECIES, a, a0 + i), s0);
                s1 = v.fma(DoubleVector.fromArray(SPECIES, a, a1 + i), s1);
                s2 = v.fma(DoubleVector.fromArray(SPECIES, a, a2 + i), s2);
                s3 = v.fma(DoubleVector.fromArray(SPECIES, a, a3 + i), s3);
            }
            s0.intoArray(x, 0);
            s1.intoArray(x, LANES);
            s2.intoArray(x, 2 * LANES);
            s3.intoArray(x, 3 * LANES);
            for (int c = 0; c <= last; c = bounded(c + 1)) {
                double sum = x[c * LANES];
                for (int lane = 1; lane < LANES; lane++) {
                    sum += x[c * LANES + lane];
                }
                x[xAt + j + c] += sign * sum;
            }
        }
    }

    @Override
    public void addTile(Product product, int vectorsAt, int scalarsAt, int first, int count, int targetAt) {
        double[] vectors = product.vectors();
        double[] scalars = product.scalars();
        int vectorStep = product.vectorStep();
        int scalarStep = product.scalarStep();
        int line1 = Math.min(1, count - 1) * product.scalarLine();
        int line2 = Math.min(2, count - 1) * product.scalarLine();
        int line3 = (count - 1) * product.scalarLine();
        DoubleVector s0 = DoubleVector.zero(SPECIES);
        DoubleVector s1 = s0;
        DoubleVector s2 = s0;
        DoubleVector s3 = s0;
        DoubleVector t0 = s0;
        DoubleVector t1 = s0;
        DoubleVector t2 = s0;
        DoubleVector t3 = s0;
        int scalar = scalarsAt;
        int end = vectorsAt + product.depth() * vectorStep;
        for (int vector = bounded(vectorsAt); vector < end; vector = bounded(vector + vectorStep)) {
            DoubleVector v0 = DoubleVector.fromArray(SPECIES, vectors, vector);
            DoubleVector v1 = DoubleVector.fromArray(SPECIES, vectors, vector + LANES);
            DoubleVector w = DoubleVector.broadcast(SPECIES, scalars[scalar]);
            s0 = w.fma(v0, s0);
            t0 = w.fma(v1, t0);
            w = DoubleVector.broadcast(SPECIES, scalars[scalar + line1]);
            s1 = w.fma(v0, s1);
            t1 = w.fma(v1, t1);
            w = DoubleVector.broadcast(SPECIES, scalars[scalar + line2]);
            s2 = w.fma(v0, s2);
            t2 = w.fma(v1, t2);
            w = DoubleVector.broadcast(SPECIES, scalars[scalar + line3]);
            s3 = w.fma(v0, s3);
            t3 = w.fma(v1, t3);
            scalar += scalarStep;
        }
        DoubleVector sign = DoubleVector.broadcast(SPECIES, product.sign());
        double[] target = product.target();
        int[] lines = product.lines();
        int to = targetAt + lines[first] * product.targetLine();
        s0.fma(sign, DoubleVector.fromArray(SPECIES, target, to)).intoArray(target, to);
        t0.fma(sign, DoubleVector.fromArray(SPECIES, target, to + LANES)).intoArray(target, to + LANES);
        if (count > 1) {
            to = targetAt + lines[first + 1] * product.targetLine();
            s1.fma(sign, DoubleVector.fromArray(SPECIES, target, to)).intoArray(target, to);
            t1.fma(sign, DoubleVector.fromArray(SPECIES, target, to + LANES)).intoArray(target, to + LANES);
        }
        if (count > 2) {
            to = targetAt + lines[first + 2] * product.targetLine();
            s2.fma(sign, DoubleVector.fromArray(SPECIES, target, to)).intoArray(target, to);
            t2.fma(sign, DoubleVector.fromArray(SPECIES, target, to + LANES)).intoArray(target, to + LANES);
        }
        if (count > 3) {
            to = targetAt + lines[first + 3] * product.targetLine();
            s3.fma(sign, DoubleVector.fromArray(SPECIES, target, to)).intoArray(target, to);
            t3.fma(sign, DoubleVector.fromArray(SPECIES, target, to + LANES)).intoArray(target, to + LANES);
        }
    }
}
