package org.mortl.internal.linalg.products;

import java.util.Arrays;
import org.mortl.api.SparseVector;
import org.mortl.internal.linalg.kernels.Backend;
import org.mortl.internal.linalg.kernels.Vectors;

/** A combination of a few signals among many, over a short run of their samples. */
public final class Mixing {
    private Mixing() {}

    /** out[to + i] = Σₖ weights[k] · rows[k][from + i], over the entries that the weights have. */
    public static void mix(SparseVector weights, double[][] rows, int from, double[] out, int to, int length) {
        if (Backend.VECTOR) {
            VectorMixing.mix(weights, rows, from, out, to, length);
            return;
        }
        Arrays.fill(out, to, to + length, 0);
        for (int k = 0; k < weights.indices().length; k++) {
            Vectors.addScaled(weights.values()[k], rows[weights.indices()[k]], from, out, to, length);
        }
    }
}
