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

    /**
     * The fluxes along z, and the forces of those along x. The first component's slope along x goes with the second's
     * along z in the normal stresses, and the other two make the shear stress.
     */
    static void alongX(double[] halves, double[] work, int count, double[] moduli, int first) {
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

        for (int line = 0; line < 2 * POINTS * count; line = bounded(line + 1)) {
            int component = line & 1;
            int row = Aligned.START + (line >> 1) * WORK_ROW;
            int x = bounded(row + ALONG_X + component * MODULUS);
            int z = bounded(row + LINE - component * LINE);
            int to = bounded(row + FORCE + component * LINE);
            int modulus = bounded(first + line * MODULUS);
            DoubleVector x0 = fromArray(SPECIES, work, x);
            DoubleVector z0 = fromArray(SPECIES, work, z);
            DoubleVector f0 = x0.add(z0).mul(fromArray(SPECIES, moduli, modulus));
            DoubleVector x1 = fromArray(SPECIES, work, x + LANES);
            DoubleVector z1 = fromArray(SPECIES, work, z + LANES);
            DoubleVector f1 = x1.add(z1).mul(fromArray(SPECIES, moduli, modulus + LANES));
            DoubleVector x2 = fromArray(SPECIES, work, x + 2 * LANES);
            DoubleVector z2 = fromArray(SPECIES, work, z + 2 * LANES);
            DoubleVector f2 = x2.add(z2).mul(fromArray(SPECIES, moduli, modulus + 2 * LANES));
            DoubleVector x3 = fromArray(SPECIES, work, x + 3 * LANES);
            DoubleVector z3 = fromArray(SPECIES, work, z + 3 * LANES);
            DoubleVector f3 = x3.add(z3).mul(fromArray(SPECIES, moduli, modulus + 3 * LANES));
            DoubleVector x4 = fromArray(SPECIES, work, x + 4 * LANES);
            DoubleVector z4 = fromArray(SPECIES, work, z + WORK_BLOCK);
            DoubleVector f4 = x4.add(z4).mul(fromArray(SPECIES, moduli, modulus + 4 * LANES));
            if (component == 0) {
                DoubleVector mu = fromArray(SPECIES, moduli, modulus + MODULUS);
                z0 = mu.fma(z0.add(z0), f0);
                f0 = mu.fma(x0.add(x0), f0);
                mu = fromArray(SPECIES, moduli, modulus + MODULUS + LANES);
                z1 = mu.fma(z1.add(z1), f1);
                f1 = mu.fma(x1.add(x1), f1);
                mu = fromArray(SPECIES, moduli, modulus + MODULUS + 2 * LANES);
                z2 = mu.fma(z2.add(z2), f2);
                f2 = mu.fma(x2.add(x2), f2);
                mu = fromArray(SPECIES, moduli, modulus + MODULUS + 3 * LANES);
                z3 = mu.fma(z3.add(z3), f3);
                f3 = mu.fma(x3.add(x3), f3);
                mu = fromArray(SPECIES, moduli, modulus + MODULUS + 4 * LANES);
                z4 = mu.fma(z4.add(z4), f4);
                f4 = mu.fma(x4.add(x4), f4);
            }
            (component == 0 ? z0 : f0).add(fromArray(SPECIES, work, z + FLUX)).intoArray(work, z + FLUX);
            (component == 0 ? z1 : f1).intoArray(work, z + FLUX + LANES);
            (component == 0 ? z2 : f2).intoArray(work, z + FLUX + 2 * LANES);
            (component == 0 ? z3 : f3).intoArray(work, z + FLUX + 3 * LANES);
            (component == 0 ? z4 : f4).intoArray(work, z + FLUX + WORK_BLOCK);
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
