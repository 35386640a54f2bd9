package org.mortl.internal.linalg.isotropic;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.mortl.internal.linalg.isotropic.Blocks.BLOCK;
import static org.mortl.internal.linalg.isotropic.Blocks.LANES;
import static org.mortl.internal.linalg.isotropic.Blocks.LINE;
import static org.mortl.internal.linalg.isotropic.Blocks.MODULUS;
import static org.mortl.internal.linalg.isotropic.Blocks.POINTS;
import static org.mortl.internal.linalg.isotropic.Blocks.ROW;
import static org.mortl.internal.linalg.isotropic.Chunk.ALONG_X;
import static org.mortl.internal.linalg.isotropic.Chunk.WORK_BLOCK;
import static org.mortl.internal.linalg.isotropic.Chunk.WORK_ROW;
import static org.mortl.internal.linalg.kernels.VectorKernels.SPECIES;
import static org.mortl.internal.linalg.kernels.VectorKernels.bounded;

import jdk.incubator.vector.DoubleVector;
import org.mortl.internal.linalg.kernels.Aligned;

/**
 * The slopes of a field on a {@link Chunk}, on the Vector API.
 *
 * <p>A derivative changes its sign when its line is mirrored. So the sums of mirrored values give its odd part, by a 2
 * × 3 matrix a, and their gaps its even part, by a 3 × 2 matrix b: 12 products in place of 25.
 */
final class VectorSlopes {
    private VectorSlopes() {}

    /** The entries of a and then of b, for a derivative's matrix. */
    static double[] halves(double[] d) {
        return new double[] {
            (d[0] + d[4]) / 2,
            (d[1] + d[3]) / 2,
            d[2],
            (d[5] + d[9]) / 2,
            (d[6] + d[8]) / 2,
            d[7],
            (d[0] - d[4]) / 2,
            (d[1] - d[3]) / 2,
            (d[5] - d[9]) / 2,
            (d[6] - d[8]) / 2,
            d[10],
            d[11]
        };
    }

    static void alongZ(double[] halves, double[] u, Chunk chunk, double[] work) {
        DoubleVector a00 = broadcast(SPECIES, halves[0]);
        DoubleVector a01 = broadcast(SPECIES, halves[1]);
        DoubleVector a02 = broadcast(SPECIES, halves[2]);
        DoubleVector a10 = broadcast(SPECIES, halves[3]);
        DoubleVector a11 = broadcast(SPECIES, halves[4]);
        DoubleVector a12 = broadcast(SPECIES, halves[5]);
        DoubleVector b00 = broadcast(SPECIES, halves[6]);
        DoubleVector b01 = broadcast(SPECIES, halves[7]);
        DoubleVector b10 = broadcast(SPECIES, halves[8]);
        DoubleVector b11 = broadcast(SPECIES, halves[9]);
        DoubleVector b20 = broadcast(SPECIES, halves[10]);
        DoubleVector b21 = broadcast(SPECIES, halves[11]);
        int pitch = chunk.pitch();
        for (int block = 0; block <= chunk.count(); block = bounded(block + 1)) {
            int first = block < chunk.count() ? chunk.at() + block * BLOCK : chunk.right();
            int step = block < chunk.count() ? LANES : LINE;
            for (int k = 0; k < ROW; k = bounded(k + step)) {
                int from = bounded(first + k);
                int to = bounded(Aligned.START + block * WORK_BLOCK + k);
                DoubleVector u0 = fromArray(SPECIES, u, from);
                DoubleVector u1 = fromArray(SPECIES, u, from + ROW);
                DoubleVector u2 = fromArray(SPECIES, u, from + 2 * ROW);
                DoubleVector u3 = fromArray(SPECIES, u, from + 3 * ROW);
                DoubleVector u4 = fromArray(SPECIES, u, bounded(from + pitch));
                DoubleVector s0 = u0.add(u4);
                DoubleVector g0 = u0.sub(u4);
                DoubleVector s1 = u1.add(u3);
                DoubleVector g1 = u1.sub(u3);
                DoubleVector odd = s0.fma(a00, s1.fma(a01, u2.mul(a02)));
                DoubleVector even = g0.fma(b00, g1.mul(b01));
                even.add(odd).intoArray(work, to);
                even.sub(odd).intoArray(work, to + 4 * WORK_ROW);
                odd = s0.fma(a10, s1.fma(a11, u2.mul(a12)));
                even = g0.fma(b10, g1.mul(b11));
                even.add(odd).intoArray(work, to + WORK_ROW);
                even.sub(odd).intoArray(work, to + 3 * WORK_ROW);
                g0.fma(b20, g1.mul(b21)).intoArray(work, to + 2 * WORK_ROW);
            }
        }
    }

    static void alongX(double[] halves, double[] u, Chunk chunk, double[] work) {
        DoubleVector a00 = broadcast(SPECIES, halves[0]);
        DoubleVector a01 = broadcast(SPECIES, halves[1]);
        DoubleVector a02 = broadcast(SPECIES, halves[2]);
        DoubleVector a10 = broadcast(SPECIES, halves[3]);
        DoubleVector a11 = broadcast(SPECIES, halves[4]);
        DoubleVector a12 = broadcast(SPECIES, halves[5]);
        DoubleVector b00 = broadcast(SPECIES, halves[6]);
        DoubleVector b01 = broadcast(SPECIES, halves[7]);
        DoubleVector b10 = broadcast(SPECIES, halves[8]);
        DoubleVector b11 = broadcast(SPECIES, halves[9]);
        DoubleVector b20 = broadcast(SPECIES, halves[10]);
        DoubleVector b21 = broadcast(SPECIES, halves[11]);

        for (int block = 0; block < chunk.count(); block = bounded(block + 1)) {
            int first = chunk.at() + block * BLOCK;
            int toRight = block + 1 < chunk.count() ? BLOCK : chunk.right() - first;
            int toBelow = chunk.pitch() - BLOCK;
            int to = bounded(Aligned.START + ALONG_X + block * WORK_BLOCK);
            // The two components take turns.
            int step = MODULUS;
            for (int k = 0; k < BLOCK + ROW; k = bounded(k + LINE), to = bounded(to + step), step = WORK_ROW - step) {
                int from = bounded(first + k + (k < BLOCK ? 0 : toBelow));
                DoubleVector u0 = fromArray(SPECIES, u, from);
                DoubleVector u1 = fromArray(SPECIES, u, from + LANES);
                DoubleVector u2 = fromArray(SPECIES, u, from + 2 * LANES);
                DoubleVector u3 = fromArray(SPECIES, u, from + 3 * LANES);
                DoubleVector u4 = fromArray(SPECIES, u, bounded(from + toRight));
                DoubleVector s0 = u0.add(u4);
                DoubleVector g0 = u0.sub(u4);
                DoubleVector s1 = u1.add(u3);
                DoubleVector g1 = u1.sub(u3);
                DoubleVector odd = s0.fma(a00, s1.fma(a01, u2.mul(a02)));
                DoubleVector even = g0.fma(b00, g1.mul(b01));
                even.add(odd).intoArray(work, to);
                even.sub(odd).intoArray(work, to + 4 * LANES);
                odd = s0.fma(a10, s1.fma(a11, u2.mul(a12)));
                even = g0.fma(b10, g1.mul(b11));
                even.add(odd).intoArray(work, to + LANES);
                even.sub(odd).intoArray(work, to + 3 * LANES);
                g0.fma(b20, g1.mul(b21)).intoArray(work, to + 2 * LANES);
            }
        }
    }

    /**
     * Adds ∇·u ∇·v and 2 ε(u) : ε(v) at each point, from the work spaces of u and of v, to sums that lie as moduli do.
     */
    static void addProducts(double[] u, double[] v, int count, double[] sums, int first) {
        for (int line = 0; line < count * POINTS; line = bounded(line + 1)) {
            for (int point = 0; point < POINTS; point = bounded(point + 1)) {
                int x = bounded(Aligned.START + line * WORK_ROW + ALONG_X + point * LANES);
                int z = bounded(Aligned.START + line * WORK_ROW + (point & 3) * LANES + (point >> 2) * WORK_BLOCK);
                int to = bounded(first + line * 2 * MODULUS + point * LANES);
                DoubleVector uxx = fromArray(SPECIES, u, x);
                DoubleVector vxx = fromArray(SPECIES, v, x);
                DoubleVector uzz = fromArray(SPECIES, u, z + LINE);
                DoubleVector vzz = fromArray(SPECIES, v, z + LINE);
                DoubleVector uxz = fromArray(SPECIES, u, z).add(fromArray(SPECIES, u, x + MODULUS));
                DoubleVector vxz = fromArray(SPECIES, v, z).add(fromArray(SPECIES, v, x + MODULUS));
                uxx.add(uzz).fma(vxx.add(vzz), fromArray(SPECIES, sums, to)).intoArray(sums, to);
                DoubleVector normal = uxx.fma(vxx, uzz.mul(vzz));
                uxz.fma(vxz, normal.add(normal))
                        .add(fromArray(SPECIES, sums, to + MODULUS))
                        .intoArray(sums, to + MODULUS);
            }
        }
    }
}
