package org.mortl.internal.linalg;

import static org.mortl.internal.linalg.VectorKernels.LANES;
import static org.mortl.internal.linalg.VectorKernels.SPECIES;

import jdk.incubator.vector.DoubleVector;

/** A {@link Stencil}'s step on the Vector API: a row's plain interior, and its rim, for five points and for any bands. */
final class VectorStencil {
    private VectorStencil() {}

    static void fivePointInterior(Stencil stencil, int from, int to, Levels levels, double floor) {
        double[] next = levels.next();
        double[] current = levels.current();
        double[] previous = levels.previous();
        double[] scale = stencil.scale;
        int pitch = stencil.layout.pitch();
        double centreX = stencil.bandsX[stencil.bandStart(0) + 1];
        DoubleVector side = DoubleVector.broadcast(SPECIES, stencil.bandsX[stencil.bandStart(1) + 1]);
        DoubleVector quantum = DoubleVector.broadcast(SPECIES, floor);
        for (int row = from; row < to; row++) {
            Stencil.Row shape = stencil.rows[row];
            DoubleVector above = DoubleVector.broadcast(SPECIES, shape.weightsZ()[0]);
            DoubleVector centre = DoubleVector.broadcast(SPECIES, shape.weightsZ()[1] + centreX);
            DoubleVector below = DoubleVector.broadcast(SPECIES, shape.weightsZ()[2]);
            int start = stencil.layout.rowStart(row) + Aligned.LINE;
            int end = start + stencil.width - shape.current().length;
            for (int i = start; i < end; i += LANES) {
                DoubleVector u = DoubleVector.fromArray(SPECIES, current, i);
                DoubleVector sum = DoubleVector.fromArray(SPECIES, current, i - 1)
                        .add(DoubleVector.fromArray(SPECIES, current, i + 1))
                        .fma(side, u.mul(centre));
                sum = DoubleVector.fromArray(SPECIES, current, i - pitch)
                        .fma(
                                above,
                                DoubleVector.fromArray(SPECIES, current, i + pitch)
                                        .fma(below, sum));
                sum.fma(
                                DoubleVector.fromArray(SPECIES, scale, i),
                                u.add(u).sub(DoubleVector.fromArray(SPECIES, previous, i)))
                        .add(quantum)
                        .sub(quantum)
                        .intoArray(next, i);
            }
        }
    }

    static void fivePointRim(Stencil stencil, int from, int to, Levels levels, double floor) {
        double[] current = levels.current();
        double[] bands = stencil.bandsX;
        int pitch = stencil.layout.pitch();
        int width = stencil.width;
        DoubleVector quantum = DoubleVector.broadcast(SPECIES, floor);
        for (int row = from; row < to; row++) {
            Stencil.Row shape = stencil.rows[row];
            int length = shape.current().length;
            int start = stencil.layout.rowStart(row);
            for (int k = 0; k < length; k += LANES) {
                int column = k < Aligned.LINE ? k : k + width - length;
                int i = start + column;
                int band = Aligned.START + column;
                DoubleVector u = DoubleVector.fromArray(SPECIES, current, i);
                DoubleVector sum = DoubleVector.fromArray(SPECIES, bands, band + width)
                        .add(DoubleVector.broadcast(SPECIES, shape.weightsZ()[1]))
                        .mul(u);
                sum = DoubleVector.fromArray(SPECIES, current, i - 1)
                        .fma(DoubleVector.fromArray(SPECIES, bands, band), sum);
                sum = DoubleVector.fromArray(SPECIES, current, i + 1)
                        .fma(DoubleVector.fromArray(SPECIES, bands, band + 2 * width), sum);
                sum = DoubleVector.fromArray(SPECIES, current, i - pitch)
                        .fma(DoubleVector.broadcast(SPECIES, shape.weightsZ()[0]), sum);
                sum = DoubleVector.fromArray(SPECIES, current, i + pitch)
                        .fma(DoubleVector.broadcast(SPECIES, shape.weightsZ()[2]), sum);
                DoubleVector kept = u.fma(
                        DoubleVector.fromArray(SPECIES, shape.current(), k),
                        DoubleVector.fromArray(SPECIES, levels.previous(), i)
                                .mul(DoubleVector.fromArray(SPECIES, shape.previous(), k)));
                sum.fma(DoubleVector.fromArray(SPECIES, stencil.scale, i), kept)
                        .add(quantum)
                        .sub(quantum)
                        .intoArray(levels.next(), i);
            }
        }
    }

    static void bandedInterior(Stencil stencil, int row, Levels levels, double floor) {
        double[] next = levels.next();
        double[] current = levels.current();
        double[] previous = levels.previous();
        double[] bands = stencil.bandsX;
        double[] scale = stencil.scale;
        Stencil.Row shape = stencil.rows[row];
        double[] weightsZ = shape.weightsZ();
        int pitch = stencil.layout.pitch();
        int width = stencil.width;
        int reach = stencil.reachX;
        int start = stencil.layout.rowStart(row);
        int end = Aligned.LINE + width - shape.current().length;
        DoubleVector quantum = DoubleVector.broadcast(SPECIES, floor);
        for (int column = Aligned.LINE; column < end; column += 4 * LANES) {
            int i = start + column;
            DoubleVector s0 = DoubleVector.zero(SPECIES);
            DoubleVector s1 = DoubleVector.zero(SPECIES);
            DoubleVector s2 = DoubleVector.zero(SPECIES);
            DoubleVector s3 = DoubleVector.zero(SPECIES);
            int band = Aligned.START + column;
            for (int at = i - reach; at <= i + reach; at++) {
                s0 = DoubleVector.fromArray(SPECIES, current, at).fma(DoubleVector.fromArray(SPECIES, bands, band), s0);
                s1 = DoubleVector.fromArray(SPECIES, current, at + LANES)
                        .fma(DoubleVector.fromArray(SPECIES, bands, band + LANES), s1);
                s2 = DoubleVector.fromArray(SPECIES, current, at + 2 * LANES)
                        .fma(DoubleVector.fromArray(SPECIES, bands, band + 2 * LANES), s2);
                s3 = DoubleVector.fromArray(SPECIES, current, at + 3 * LANES)
                        .fma(DoubleVector.fromArray(SPECIES, bands, band + 3 * LANES), s3);
                band += width;
            }
            int at = i + shape.shiftZ();
            for (double weightZ : weightsZ) {
                DoubleVector weight = DoubleVector.broadcast(SPECIES, weightZ);
                s0 = DoubleVector.fromArray(SPECIES, current, at).fma(weight, s0);
                s1 = DoubleVector.fromArray(SPECIES, current, at + LANES).fma(weight, s1);
                s2 = DoubleVector.fromArray(SPECIES, current, at + 2 * LANES).fma(weight, s2);
                s3 = DoubleVector.fromArray(SPECIES, current, at + 3 * LANES).fma(weight, s3);
                at += pitch;
            }
            DoubleVector u0 = DoubleVector.fromArray(SPECIES, current, i);
            DoubleVector u1 = DoubleVector.fromArray(SPECIES, current, i + LANES);
            DoubleVector u2 = DoubleVector.fromArray(SPECIES, current, i + 2 * LANES);
            DoubleVector u3 = DoubleVector.fromArray(SPECIES, current, i + 3 * LANES);
            s0 = s0.fma(
                    DoubleVector.fromArray(SPECIES, scale, i),
                    u0.add(u0).sub(DoubleVector.fromArray(SPECIES, previous, i)));
            s1 = s1.fma(
                    DoubleVector.fromArray(SPECIES, scale, i + LANES),
                    u1.add(u1).sub(DoubleVector.fromArray(SPECIES, previous, i + LANES)));
            s2 = s2.fma(
                    DoubleVector.fromArray(SPECIES, scale, i + 2 * LANES),
                    u2.add(u2).sub(DoubleVector.fromArray(SPECIES, previous, i + 2 * LANES)));
            s3 = s3.fma(
                    DoubleVector.fromArray(SPECIES, scale, i + 3 * LANES),
                    u3.add(u3).sub(DoubleVector.fromArray(SPECIES, previous, i + 3 * LANES)));
            s0.add(quantum).sub(quantum).intoArray(next, i);
            s1.add(quantum).sub(quantum).intoArray(next, i + LANES);
            s2.add(quantum).sub(quantum).intoArray(next, i + 2 * LANES);
            s3.add(quantum).sub(quantum).intoArray(next, i + 3 * LANES);
        }
    }

    static void bandedRim(Stencil stencil, int row, Levels levels, double floor) {
        double[] current = levels.current();
        Stencil.Row shape = stencil.rows[row];
        int length = shape.current().length;
        DoubleVector quantum = DoubleVector.broadcast(SPECIES, floor);
        for (int k = 0; k < length; k += LANES) {
            int column = k < Aligned.LINE ? k : k + stencil.width - length;
            int i = stencil.layout.rowStart(row) + column;
            DoubleVector alongX = DoubleVector.zero(SPECIES);
            for (int d = -stencil.reachX; d <= stencil.reachX; d++) {
                alongX = DoubleVector.fromArray(SPECIES, current, i + d)
                        .fma(DoubleVector.fromArray(SPECIES, stencil.bandsX, stencil.bandStart(d) + column), alongX);
            }
            DoubleVector alongZ = DoubleVector.zero(SPECIES);
            int at = i + shape.shiftZ();
            for (double weight : shape.weightsZ()) {
                alongZ = DoubleVector.fromArray(SPECIES, current, at)
                        .fma(DoubleVector.broadcast(SPECIES, weight), alongZ);
                at += stencil.layout.pitch();
            }
            DoubleVector kept = DoubleVector.fromArray(SPECIES, current, i)
                    .fma(
                            DoubleVector.fromArray(SPECIES, shape.current(), k),
                            DoubleVector.fromArray(SPECIES, levels.previous(), i)
                                    .mul(DoubleVector.fromArray(SPECIES, shape.previous(), k)));
            alongX.add(alongZ)
                    .fma(DoubleVector.fromArray(SPECIES, stencil.scale, i), kept)
                    .add(quantum)
                    .sub(quantum)
                    .intoArray(levels.next(), i);
        }
    }
}
