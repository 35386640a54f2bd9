package org.mortl.internal.linalg.products;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.mortl.internal.linalg.kernels.VectorKernels.LANES;
import static org.mortl.internal.linalg.kernels.VectorKernels.SPECIES;
import static org.mortl.internal.linalg.kernels.VectorKernels.bounded;

import jdk.incubator.vector.DoubleVector;
import org.mortl.api.SparseVector;

/** {@link Mixing} on the Vector API. */
final class VectorMixing {
    private VectorMixing() {}

    static void mix(SparseVector weights, double[][] rows, int from, double[] out, int to, int length) {
        int[] indices = weights.indices();
        double[] values = weights.values();
        int i = 0;
        for (; i <= length - 6 * LANES; i = bounded(i + 6 * LANES)) {
            DoubleVector s0 = DoubleVector.zero(SPECIES);
            DoubleVector s1 = DoubleVector.zero(SPECIES);
            DoubleVector s2 = DoubleVector.zero(SPECIES);
            DoubleVector s3 = DoubleVector.zero(SPECIES);
            DoubleVector s4 = DoubleVector.zero(SPECIES);
            DoubleVector s5 = DoubleVector.zero(SPECIES);
            int at = bounded(from + i);
            for (int k = 0; k < indices.length; k = bounded(k + 1)) {
                DoubleVector weight = DoubleVector.broadcast(SPECIES, values[k]);
                double[] row = rows[indices[k]];
                s0 = weight.fma(fromArray(SPECIES, row, at), s0);
                s1 = weight.fma(fromArray(SPECIES, row, at + LANES), s1);
                s2 = weight.fma(fromArray(SPECIES, row, at + 2 * LANES), s2);
                s3 = weight.fma(fromArray(SPECIES, row, at + 3 * LANES), s3);
                s4 = weight.fma(fromArray(SPECIES, row, at + 4 * LANES), s4);
                s5 = weight.fma(fromArray(SPECIES, row, at + 5 * LANES), s5);
            }
            s0.intoArray(out, to + i);
            s1.intoArray(out, to + i + LANES);
            s2.intoArray(out, to + i + 2 * LANES);
            s3.intoArray(out, to + i + 3 * LANES);
            s4.intoArray(out, to + i + 4 * LANES);
            s5.intoArray(out, to + i + 5 * LANES);
        }
        for (; i < length; i++) {
            double sum = 0;
            for (int k = 0; k < indices.length; k++) {
                sum = Math.fma(values[k], rows[indices[k]][from + i], sum);
            }
            out[to + i] = sum;
        }
    }
}
