package org.mortl.internal.linalg.fused;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.mortl.internal.linalg.kernels.VectorKernels.LANES;
import static org.mortl.internal.linalg.kernels.VectorKernels.SPECIES;
import static org.mortl.internal.linalg.kernels.VectorKernels.bounded;

import jdk.incubator.vector.DoubleVector;
import org.mortl.internal.linalg.kernels.Aligned;
import org.mortl.internal.linalg.kernels.Levels;

/** One row of a {@link VaryingStencil} on the Vector API. */
final class VectorVarying {
    private VectorVarying() {}

    static void step(VaryingStencil stencil, int row, Levels levels, double floor) {
        int start = stencil.layout.rowStart(row);
        VaryingStencil.Row shape = stencil.rows[row];
        VectorBands.fillGhosts(stencil.runs, start, levels.current());

        for (int node = 0; node < shape.taps().length; node++) {
            run(stencil, shape, node, start, levels, floor);
        }
    }

    private static void run(
            VaryingStencil stencil, VaryingStencil.Row shape, int node, int start, Levels levels, double floor) {
        double[] current = levels.current();
        double[] entries = stencil.entries;
        int[] taps = shape.taps()[node];
        int first = bounded(start + stencil.layout.place(node));
        int end = first + stencil.runs.length();
        boolean four = stencil.runs.group() == 4;
        DoubleVector quantum = DoubleVector.broadcast(SPECIES, floor);
        for (int i = first; i < end; i = bounded(i + (four ? 4 : 3) * LANES)) {
            DoubleVector s0 = DoubleVector.zero(SPECIES);
            DoubleVector s1 = DoubleVector.zero(SPECIES);
            DoubleVector s2 = DoubleVector.zero(SPECIES);
            DoubleVector s3 = DoubleVector.zero(SPECIES);
            for (int k = 0; k < taps.length; k = bounded(k + 2)) {
                int entry = bounded(i + taps[k]);
                int at = bounded(i + taps[k + 1]);
                s0 = fromArray(SPECIES, entries, entry).fma(fromArray(SPECIES, current, at), s0);
                s1 = fromArray(SPECIES, entries, entry + LANES).fma(fromArray(SPECIES, current, at + LANES), s1);
                s2 = fromArray(SPECIES, entries, entry + 2 * LANES)
                        .fma(fromArray(SPECIES, current, at + 2 * LANES), s2);
                if (four) {
                    s3 = fromArray(SPECIES, entries, entry + 3 * LANES)
                            .fma(fromArray(SPECIES, current, at + 3 * LANES), s3);
                }
            }
            int a = bounded(i + shape.toA());
            s0 = s0.fma(
                    fromArray(SPECIES, stencil.scale, i),
                    fromArray(SPECIES, entries, a).mul(fromArray(SPECIES, current, i)));
            s1 = s1.fma(
                    fromArray(SPECIES, stencil.scale, i + LANES),
                    fromArray(SPECIES, entries, a + LANES).mul(fromArray(SPECIES, current, i + LANES)));
            s2 = s2.fma(
                    fromArray(SPECIES, stencil.scale, i + 2 * LANES),
                    fromArray(SPECIES, entries, a + 2 * LANES).mul(fromArray(SPECIES, current, i + 2 * LANES)));
            if (four) {
                s3 = s3.fma(
                        fromArray(SPECIES, stencil.scale, i + 3 * LANES),
                        fromArray(SPECIES, entries, a + 3 * LANES).mul(fromArray(SPECIES, current, i + 3 * LANES)));
            }
            double[] previous = levels.previous();
            double[] damping = shape.damping();
            if (damping.length == 0) {
                s0 = s0.sub(fromArray(SPECIES, previous, i));
                s1 = s1.sub(fromArray(SPECIES, previous, i + LANES));
                s2 = s2.sub(fromArray(SPECIES, previous, i + 2 * LANES));
                if (four) {
                    s3 = s3.sub(fromArray(SPECIES, previous, i + 3 * LANES));
                }
            } else {
                int b = bounded(Aligned.START + i - start);
                s0 = fromArray(SPECIES, damping, b).fma(fromArray(SPECIES, previous, i), s0);
                s1 = fromArray(SPECIES, damping, b + LANES).fma(fromArray(SPECIES, previous, i + LANES), s1);
                s2 = fromArray(SPECIES, damping, b + 2 * LANES).fma(fromArray(SPECIES, previous, i + 2 * LANES), s2);
                if (four) {
                    s3 = fromArray(SPECIES, damping, b + 3 * LANES)
                            .fma(fromArray(SPECIES, previous, i + 3 * LANES), s3);
                }
            }
            double[] next = levels.next();
            quantum.add(s0).sub(quantum).intoArray(next, i);
            quantum.add(s1).sub(quantum).intoArray(next, i + LANES);
            quantum.add(s2).sub(quantum).intoArray(next, i + 2 * LANES);
            if (four) {
                quantum.add(s3).sub(quantum).intoArray(next, i + 3 * LANES);
            }
        }
    }
}
