package org.mortl.internal.linalg.isotropic;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.mortl.internal.linalg.isotropic.Blocks.BLOCK;
import static org.mortl.internal.linalg.isotropic.Blocks.LANES;
import static org.mortl.internal.linalg.isotropic.Blocks.LINE;
import static org.mortl.internal.linalg.isotropic.Blocks.MODULUS;
import static org.mortl.internal.linalg.isotropic.Blocks.ROW;
import static org.mortl.internal.linalg.isotropic.Chunk.ALONG_X;
import static org.mortl.internal.linalg.isotropic.Chunk.FLUX;
import static org.mortl.internal.linalg.isotropic.Chunk.FORCE;
import static org.mortl.internal.linalg.isotropic.Chunk.WORK_BLOCK;
import static org.mortl.internal.linalg.isotropic.Chunk.WORK_ROW;
import static org.mortl.internal.linalg.kernels.VectorKernels.SPECIES;
import static org.mortl.internal.linalg.kernels.VectorKernels.bounded;

import jdk.incubator.vector.DoubleVector;
import org.mortl.internal.linalg.kernels.Aligned;
import org.mortl.internal.linalg.kernels.Levels;

/**
 * From the slopes on a {@link Chunk} to the forces on its nodes, on the Vector API, by the transposes of {@link
 * VectorSlopes}.
 */
final class VectorForces {
    private VectorForces() {}

    /** The normal stresses: the second component's flux along z, and the force of the first one's flux along x. */
    static void normal(double[] halves, double[] work, int count, double[] moduli, int first) {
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
        int at = bounded(first);
        int end = Aligned.START + count * WORK_BLOCK;
        for (int row = Aligned.START; row < end; row = bounded(row + WORK_ROW), at = bounded(at + 2 * MODULUS)) {
            int x = row + ALONG_X;
            int z = row + LINE;
            int to = row + FORCE;
            DoubleVector xx = fromArray(SPECIES, work, x);
            DoubleVector zz = fromArray(SPECIES, work, z);
            DoubleVector mu = fromArray(SPECIES, moduli, at + MODULUS);
            DoubleVector both = xx.add(zz).mul(fromArray(SPECIES, moduli, at));
            mu = mu.add(mu);
            mu.fma(zz, both).add(fromArray(SPECIES, work, z + FLUX)).intoArray(work, z + FLUX);
            DoubleVector f0 = mu.fma(xx, both);
            xx = fromArray(SPECIES, work, x + LANES);
            zz = fromArray(SPECIES, work, z + LANES);
            mu = fromArray(SPECIES, moduli, at + MODULUS + LANES);
            both = xx.add(zz).mul(fromArray(SPECIES, moduli, at + LANES));
            mu = mu.add(mu);
            mu.fma(zz, both).intoArray(work, z + FLUX + LANES);
            DoubleVector f1 = mu.fma(xx, both);
            xx = fromArray(SPECIES, work, x + 2 * LANES);
            zz = fromArray(SPECIES, work, z + 2 * LANES);
            mu = fromArray(SPECIES, moduli, at + MODULUS + 2 * LANES);
            both = xx.add(zz).mul(fromArray(SPECIES, moduli, at + 2 * LANES));
            mu = mu.add(mu);
            mu.fma(zz, both).intoArray(work, z + FLUX + 2 * LANES);
            DoubleVector f2 = mu.fma(xx, both);
            xx = fromArray(SPECIES, work, x + 3 * LANES);
            zz = fromArray(SPECIES, work, z + 3 * LANES);
            mu = fromArray(SPECIES, moduli, at + MODULUS + 3 * LANES);
            both = xx.add(zz).mul(fromArray(SPECIES, moduli, at + 3 * LANES));
            mu = mu.add(mu);
            mu.fma(zz, both).intoArray(work, z + FLUX + 3 * LANES);
            DoubleVector f3 = mu.fma(xx, both);
            xx = fromArray(SPECIES, work, x + 4 * LANES);
            zz = fromArray(SPECIES, work, z + WORK_BLOCK);
            mu = fromArray(SPECIES, moduli, at + MODULUS + 4 * LANES);
            both = xx.add(zz).mul(fromArray(SPECIES, moduli, at + 4 * LANES));
            mu = mu.add(mu);
            mu.fma(zz, both).intoArray(work, z + FLUX + WORK_BLOCK);
            DoubleVector f4 = mu.fma(xx, both);
            DoubleVector s0 = f0.add(f4);
            DoubleVector g0 = f0.sub(f4);
            DoubleVector s1 = f1.add(f3);
            DoubleVector g1 = f1.sub(f3);
            DoubleVector even = g0.fma(a00, g1.mul(a10));
            DoubleVector odd = s0.fma(b00, s1.fma(b10, f2.mul(b20)));
            even.add(odd).add(fromArray(SPECIES, work, to)).intoArray(work, to);
            even.sub(odd).intoArray(work, to + WORK_BLOCK);
            even = g0.fma(a01, g1.mul(a11));
            odd = s0.fma(b01, s1.fma(b11, f2.mul(b21)));
            even.add(odd).intoArray(work, to + LANES);
            even.sub(odd).intoArray(work, to + 3 * LANES);
            g0.fma(a02, g1.mul(a12)).intoArray(work, to + 2 * LANES);
        }
    }

    /** The shear stress, which is the other two fluxes. One loop for both would not keep its values in registers. */
    static void shear(double[] halves, double[] work, int count, double[] moduli, int first) {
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
        int at = bounded(first + MODULUS);
        int end = Aligned.START + count * WORK_BLOCK;
        for (int row = Aligned.START; row < end; row = bounded(row + WORK_ROW), at = bounded(at + 2 * MODULUS)) {
            int x = row + ALONG_X + MODULUS;
            int z = row;
            int to = row + FORCE + LINE;
            DoubleVector f0 =
                    fromArray(SPECIES, work, x).add(fromArray(SPECIES, work, z)).mul(fromArray(SPECIES, moduli, at));
            f0.add(fromArray(SPECIES, work, z + FLUX)).intoArray(work, z + FLUX);
            DoubleVector f1 = fromArray(SPECIES, work, x + LANES)
                    .add(fromArray(SPECIES, work, z + LANES))
                    .mul(fromArray(SPECIES, moduli, at + LANES));
            f1.intoArray(work, z + FLUX + LANES);
            DoubleVector f2 = fromArray(SPECIES, work, x + 2 * LANES)
                    .add(fromArray(SPECIES, work, z + 2 * LANES))
                    .mul(fromArray(SPECIES, moduli, at + 2 * LANES));
            f2.intoArray(work, z + FLUX + 2 * LANES);
            DoubleVector f3 = fromArray(SPECIES, work, x + 3 * LANES)
                    .add(fromArray(SPECIES, work, z + 3 * LANES))
                    .mul(fromArray(SPECIES, moduli, at + 3 * LANES));
            f3.intoArray(work, z + FLUX + 3 * LANES);
            DoubleVector f4 = fromArray(SPECIES, work, x + 4 * LANES)
                    .add(fromArray(SPECIES, work, z + WORK_BLOCK))
                    .mul(fromArray(SPECIES, moduli, at + 4 * LANES));
            f4.intoArray(work, z + FLUX + WORK_BLOCK);
            DoubleVector s0 = f0.add(f4);
            DoubleVector g0 = f0.sub(f4);
            DoubleVector s1 = f1.add(f3);
            DoubleVector g1 = f1.sub(f3);
            DoubleVector even = g0.fma(a00, g1.mul(a10));
            DoubleVector odd = s0.fma(b00, s1.fma(b10, f2.mul(b20)));
            even.add(odd).add(fromArray(SPECIES, work, to)).intoArray(work, to);
            even.sub(odd).intoArray(work, to + WORK_BLOCK);
            even = g0.fma(a01, g1.mul(a11));
            odd = s0.fma(b01, s1.fma(b11, f2.mul(b21)));
            even.add(odd).intoArray(work, to + LANES);
            even.sub(odd).intoArray(work, to + 3 * LANES);
            g0.fma(a02, g1.mul(a12)).intoArray(work, to + 2 * LANES);
        }
    }

    /**
     * The whole forces, laid out as a field. From {@code edge} on, {@code edges} holds those of the elements above on
     * the first row of nodes, and takes those on the row below.
     */
    static void alongZ(double[] halves, double[] work, int count, double[] edges, int edge, double[] forces) {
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

        for (int block = 0; block < count; block = bounded(block + 1)) {
            for (int k = 0; k < ROW; k = bounded(k + LANES)) {
                int flux = bounded(Aligned.START + block * WORK_BLOCK + FLUX + k);
                int force = flux + FORCE - FLUX;
                int shared = bounded(edge + block * ROW + k);
                int to = bounded(Aligned.START + block * BLOCK + k);
                DoubleVector f0 = fromArray(SPECIES, work, flux);
                DoubleVector f1 = fromArray(SPECIES, work, flux + WORK_ROW);
                DoubleVector f2 = fromArray(SPECIES, work, flux + 2 * WORK_ROW);
                DoubleVector f3 = fromArray(SPECIES, work, flux + 3 * WORK_ROW);
                DoubleVector f4 = fromArray(SPECIES, work, flux + 4 * WORK_ROW);
                DoubleVector s0 = f0.add(f4);
                DoubleVector g0 = f0.sub(f4);
                DoubleVector s1 = f1.add(f3);
                DoubleVector g1 = f1.sub(f3);
                DoubleVector even = g0.fma(a00, g1.mul(a10));
                DoubleVector odd = s0.fma(b00, s1.fma(b10, f2.mul(b20)));
                DoubleVector above = fromArray(SPECIES, edges, shared);
                even.add(odd).add(fromArray(SPECIES, work, force)).add(above).intoArray(forces, to);
                even.sub(odd)
                        .add(fromArray(SPECIES, work, force + 4 * WORK_ROW))
                        .intoArray(edges, shared);
                even = g0.fma(a01, g1.mul(a11));
                odd = s0.fma(b01, s1.fma(b11, f2.mul(b21)));
                even.add(odd).add(fromArray(SPECIES, work, force + WORK_ROW)).intoArray(forces, to + ROW);
                even.sub(odd)
                        .add(fromArray(SPECIES, work, force + 3 * WORK_ROW))
                        .intoArray(forces, to + 3 * ROW);
                g0.fma(a02, g1.fma(a12, fromArray(SPECIES, work, force + 2 * WORK_ROW)))
                        .intoArray(forces, to + 2 * ROW);
            }
        }
    }

    /** Begins the work space's first block with what {@code count} blocks gave the one after them. */
    static void carry(double[] work, int count) {
        int last = count * WORK_BLOCK;
        for (int row = Aligned.START; row < Aligned.START + WORK_BLOCK; row = bounded(row + WORK_ROW)) {
            int from = bounded(row + last);
            fromArray(SPECIES, work, from + FLUX).intoArray(work, row + FLUX);
            fromArray(SPECIES, work, from + FLUX + LINE).intoArray(work, row + FLUX + LINE);
            fromArray(SPECIES, work, from + FORCE).intoArray(work, row + FORCE);
            fromArray(SPECIES, work, from + FORCE + LINE).intoArray(work, row + FORCE + LINE);
        }
    }

    /** next = 2 current − previous + scale · forces, rounded to the precision of {@code floor}. */
    static void advance(double[] forces, int at, int length, double[] scale, Levels levels, double floor) {
        double[] next = levels.next();
        double[] current = levels.current();
        double[] previous = levels.previous();
        DoubleVector two = broadcast(SPECIES, 2);
        DoubleVector quantum = broadcast(SPECIES, floor);
        for (int k = 0; k < length; k = bounded(k + 2 * LANES)) {
            int i = bounded(at + k);
            DoubleVector s0 = fromArray(SPECIES, current, i).fma(two, quantum.sub(fromArray(SPECIES, previous, i)));
            DoubleVector s1 = fromArray(SPECIES, current, i + LANES)
                    .fma(two, quantum.sub(fromArray(SPECIES, previous, i + LANES)));
            s0 = fromArray(SPECIES, forces, Aligned.START + k).fma(fromArray(SPECIES, scale, i), s0);
            s1 = fromArray(SPECIES, forces, Aligned.START + LANES + k).fma(fromArray(SPECIES, scale, i + LANES), s1);
            s0.sub(quantum).intoArray(next, i);
            s1.sub(quantum).intoArray(next, i + LANES);
        }
    }
}
