package org.mortl.linalg;

import java.util.Arrays;
import org.mortl.api.ComputationException;
import org.mortl.internal.linalg.dense.Dense;
import org.mortl.internal.linalg.kernels.Vectors;
import org.ojalgo.matrix.decomposition.SingularValue;
import org.ojalgo.matrix.store.RawStore;

/**
 * The thin singular value decomposition of a small dense matrix, by ojAlgo.
 *
 * @param values in decreasing order
 * @param left the left singular vectors, one row for each value
 * @param right the right singular vectors, likewise
 */
public record SingularValues(double[] values, double[][] left, double[][] right) {
    /** Decomposes a matrix given by its rows. */
    public static SingularValues of(double[][] matrix) {
        double scale = Arrays.stream(matrix).mapToDouble(Vectors::largest).max().orElse(0);
        if (scale == 0) {
            return new SingularValues(new double[0], new double[0][], new double[0][]);
        }
        double[][] scaled = new double[matrix.length][matrix[0].length];
        Dense.addScaled(1 / scale, matrix, scaled);
        RawStore store = Dense.Library.wrap(scaled);
        SingularValue<Double> decomposition = SingularValue.R064.make(store);
        if (!decomposition.decompose(store)) {
            throw new ComputationException("a singular value decomposition did not converge");
        }
        int count = Math.min(matrix.length, matrix[0].length);
        double[] values = Arrays.copyOf(decomposition.getSingularValues().toRawCopy1D(), count);
        Vectors.scale(scale, values);
        return new SingularValues(
                values,
                Dense.transpose(decomposition.getU().toRawCopy2D(), count),
                Dense.transpose(decomposition.getV().toRawCopy2D(), count));
    }
}
