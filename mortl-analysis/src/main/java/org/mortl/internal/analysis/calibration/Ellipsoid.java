package org.mortl.internal.analysis.calibration;

import java.util.Arrays;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.SingularValueDecomposition;
import org.mortl.internal.linalg.kernels.Vectors;

/**
 * The steps p with ‖A p‖ ≤ radius: the region of confidence, were the model linear.
 *
 * @param strengths A's singular values
 * @param axes its right singular vectors, one in each row
 */
record Ellipsoid(double[] strengths, double[][] axes) {
    static Ellipsoid of(Linearisation linear) {
        var parts = new SingularValueDecomposition(MatrixUtils.createRealMatrix(linear.triangle()));
        return new Ellipsoid(parts.getSingularValues(), parts.getVT().getData());
    }

    /** Its point that lies farthest along one parameter, if no axis is longer than {@code longest}. */
    double[] farthest(int parameter, double radius, double longest) {
        double[] point = new double[axes.length];
        for (int j = 0; j < axes.length; j++) {
            double length = radius < longest * strengths[j] ? radius / strengths[j] : longest;
            Vectors.addScaled(length * length * axes[j][parameter], axes[j], point);
        }
        Vectors.scale(point[parameter] > 0 ? 1 / Math.sqrt(point[parameter]) : 0, point);
        return point;
    }

    /** How many directions change the residual by more than {@code least} across the box. */
    long rank(double least) {
        return Arrays.stream(strengths).filter(strength -> strength > least).count();
    }
}
