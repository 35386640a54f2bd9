package org.mortl.internal.linalg.fused;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.mortl.internal.linalg.kernels.VectorKernels.LANES;
import static org.mortl.internal.linalg.kernels.VectorKernels.SPECIES;
import static org.mortl.internal.linalg.kernels.VectorKernels.bounded;

import java.util.stream.IntStream;
import jdk.incubator.vector.DoubleVector;
import org.mortl.internal.linalg.kernels.Aligned;
import org.mortl.internal.linalg.kernels.Levels;

/** One row of a {@link BandedStencil} on the Vector API. */
final class VectorBands {
    /** Ones between two zeros: from its start it clears a vector's first lane, from the next place its last. */
    private static final double[] MASK = IntStream.rangeClosed(0, LANES)
            .mapToDouble(lane -> lane % LANES == 0 ? 0 : 1)
            .toArray();

    private VectorBands() {}

    static void step(BandedStencil stencil, int row, Levels levels, double floor) {
        fillGhosts(stencil.runs, stencil.layout.rowStart(row), levels.current());
        for (BandedStencil.Run run : stencil.alongX) {
            step(stencil, run, row, levels, floor);
        }
    }

    /** Only this row's step reads its ghosts with any weight, so no other thread minds. */
    static void fillGhosts(Runs runs, int start, double[] field) {
        for (int ghost : runs.ghostsBefore()) {
            fromArray(SPECIES, field, start + ghost + runs.length() - 1)
                    .mul(fromArray(SPECIES, MASK, 0))
                    .intoArray(field, start + ghost);
        }
        for (int ghost : runs.ghostsAfter()) {
            fromArray(SPECIES, field, start + ghost - runs.length() + 1)
                    .mul(fromArray(SPECIES, MASK, 1))
                    .intoArray(field, start + ghost);
        }
    }

    private static void step(BandedStencil stencil, BandedStencil.Run run, int row, Levels levels, double floor) {
        BandedStencil.Row shape = stencil.rows[row];
        int start = stencil.layout.rowStart(row);
        double[] current = levels.current();
        double[] weights = run.weights();
        int[] shifts = run.shifts();
        double[] weightsZ = shape.weightsZ();
        int pitch = stencil.layout.pitch();
        int end = start + run.place() + stencil.runs.length();
        boolean four = stencil.runs.group() == 4;
        DoubleVector quantum = DoubleVector.broadcast(SPECIES, floor);
        for (int i = bounded(start + run.place()); i < end; i = bounded(i + (four ? 4 : 3) * LANES)) {
            DoubleVector s0 = DoubleVector.zero(SPECIES);
            DoubleVector s1 = DoubleVector.zero(SPECIES);
            DoubleVector s2 = DoubleVector.zero(SPECIES);
            DoubleVector s3 = DoubleVector.zero(SPECIES);
            for (int k = 0; k < weights.length; k = bounded(k + 1)) {
                DoubleVector weight = DoubleVector.broadcast(SPECIES, weights[k]);
                int at = bounded(i + shifts[k]);
                s0 = fromArray(SPECIES, current, at).fma(weight, s0);
                s1 = fromArray(SPECIES, current, at + LANES).fma(weight, s1);
                s2 = fromArray(SPECIES, current, at + 2 * LANES).fma(weight, s2);
                s3 = four ? fromArray(SPECIES, current, at + 3 * LANES).fma(weight, s3) : s3;
            }
            // Sums of their own, so that they need not wait for those along x.
            DoubleVector z0 = DoubleVector.zero(SPECIES);
            DoubleVector z1 = DoubleVector.zero(SPECIES);
            DoubleVector z2 = DoubleVector.zero(SPECIES);
            DoubleVector z3 = DoubleVector.zero(SPECIES);
            int at = bounded(i + shape.shiftZ());
            for (int k = 0; k < weightsZ.length; k = bounded(k + 1)) {
                DoubleVector weight = DoubleVector.broadcast(SPECIES, weightsZ[k]);
                z0 = fromArray(SPECIES, current, at).fma(weight, z0);
                z1 = fromArray(SPECIES, current, at + LANES).fma(weight, z1);
                z2 = fromArray(SPECIES, current, at + 2 * LANES).fma(weight, z2);
                z3 = four ? fromArray(SPECIES, current, at + 3 * LANES).fma(weight, z3) : z3;
                at = bounded(at + pitch);
            }
            double[] previous = levels.previous();
            double[] factors = shape.factors();
            s0 = fromArray(SPECIES, stencil.scale, i).mul(s0.add(z0));
            s1 = fromArray(SPECIES, stencil.scale, i + LANES).mul(s1.add(z1));
            s2 = fromArray(SPECIES, stencil.scale, i + 2 * LANES).mul(s2.add(z2));
            s3 = four ? fromArray(SPECIES, stencil.scale, i + 3 * LANES).mul(s3.add(z3)) : s3;
            if (factors.length == 0) {
                DoubleVector two = DoubleVector.broadcast(SPECIES, 2);
                s0 = fromArray(SPECIES, current, i).fma(two, s0).sub(fromArray(SPECIES, previous, i));
                s1 = fromArray(SPECIES, current, i + LANES).fma(two, s1).sub(fromArray(SPECIES, previous, i + LANES));
                s2 = fromArray(SPECIES, current, i + 2 * LANES)
                        .fma(two, s2)
                        .sub(fromArray(SPECIES, previous, i + 2 * LANES));
                if (four) {
                    s3 = fromArray(SPECIES, current, i + 3 * LANES)
                            .fma(two, s3)
                            .sub(fromArray(SPECIES, previous, i + 3 * LANES));
                }
            } else {
                int a = Aligned.START + i - start;
                s0 = fromArray(SPECIES, current, i).fma(fromArray(SPECIES, factors, a), s0);
                s1 = fromArray(SPECIES, current, i + LANES).fma(fromArray(SPECIES, factors, a + LANES), s1);
                s2 = fromArray(SPECIES, current, i + 2 * LANES).fma(fromArray(SPECIES, factors, a + 2 * LANES), s2);
                s0 = fromArray(SPECIES, previous, i).fma(fromArray(SPECIES, factors, a + pitch), s0);
                s1 = fromArray(SPECIES, previous, i + LANES).fma(fromArray(SPECIES, factors, a + pitch + LANES), s1);
                s2 = fromArray(SPECIES, previous, i + 2 * LANES)
                        .fma(fromArray(SPECIES, factors, a + pitch + 2 * LANES), s2);
                if (four) {
                    s3 = fromArray(SPECIES, current, i + 3 * LANES).fma(fromArray(SPECIES, factors, a + 3 * LANES), s3);
                    s3 = fromArray(SPECIES, previous, i + 3 * LANES)
                            .fma(fromArray(SPECIES, factors, a + pitch + 3 * LANES), s3);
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
