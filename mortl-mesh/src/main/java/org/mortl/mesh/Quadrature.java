package org.mortl.mesh;

import java.util.Arrays;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * A rule of integration on a reference cell, with positive weights and points inside it.
 *
 * @param points each point's reference coordinates
 * @param weights each point's share of the reference cell's measure
 */
public record Quadrature(double[][] points, double[] weights) {
    /** A rule that is exact to a degree: in total on a simplex, and in each variable on a cube. */
    public static Quadrature of(Shape shape, int degree) {
        int dimension = shape.dimension();
        if (shape.isSimplex() && dimension > 1 && degree <= 2) {
            return symmetric(dimension, degree);
        }
        // Gauss's rule along each axis. A simplex is a cone on the one before it, which shrinks by 1 − t.
        Quadrature rule = new Quadrature(new double[1][0], new double[] {1});
        for (int axis = 0; axis < dimension; axis++) {
            int taper = shape.isSimplex() ? axis : 0;
            GaussIntegrator gauss = new GaussIntegratorFactory().legendre((degree + taper) / 2 + 1, 0, 1);
            int base = rule.weights.length;
            double[][] points = new double[base * gauss.getNumberOfPoints()][axis + 1];
            double[] weights = new double[points.length];
            for (int k = 0; k < points.length; k++) {
                double t = gauss.getPoint(k / base);
                for (int before = 0; before < axis; before++) {
                    points[k][before] = rule.points[k % base][before] * (taper > 0 ? 1 - t : 1);
                }
                points[k][axis] = t;
                weights[k] = rule.weights[k % base] * gauss.getWeight(k / base) * Math.pow(1 - t, taper);
            }
            rule = new Quadrature(points, weights);
        }
        return rule;
    }

    /** The centroid, or for degree 2 a point towards each corner. */
    private static Quadrature symmetric(int dimension, int degree) {
        double[][] points = new double[degree < 2 ? 1 : dimension + 1][dimension];
        double far = (1 - (degree < 2 ? 0 : 1 / Math.sqrt(dimension + 2))) / (dimension + 1);
        for (int k = 0; k < points.length; k++) {
            Arrays.fill(points[k], far);
            if (k > 0) {
                points[k][k - 1] = 1 - dimension * far;
            }
        }
        double[] weights = new double[points.length];
        Arrays.fill(weights, 1.0 / (dimension == 2 ? 2 : 6) / points.length);
        return new Quadrature(points, weights);
    }
}
