package org.mortl.internal.mesh;

import java.util.Arrays;
import org.hipparchus.linear.MatrixUtils;

/** The Lagrange basis on an element's nodes, as sums of monomials: the inverse of the nodes' Vandermonde matrix. */
public final class Polynomials {
    private final int[][] powers;
    private final double[][] weights;

    /** For nodes whose coordinates are 0, ½ or 1. Each brings one monomial, with a square for an edge's midpoint. */
    public Polynomials(double[][] nodes, boolean simplex) {
        boolean linear = Arrays.stream(nodes).flatMapToDouble(Arrays::stream).noneMatch(x -> x == 0.5);
        powers = new int[nodes.length][];
        Arrays.setAll(
                powers,
                k -> Arrays.stream(nodes[k])
                        .mapToInt(x -> simplex && !linear ? (int) (2 * x) : x == 0.5 ? 2 : (int) x)
                        .toArray());
        double[][] vandermonde = new double[nodes.length][nodes.length];
        for (int k = 0; k < nodes.length; k++) {
            for (int m = 0; m < nodes.length; m++) {
                vandermonde[k][m] = monomial(powers[m], nodes[k], -1);
            }
        }
        weights = MatrixUtils.inverse(MatrixUtils.createRealMatrix(vandermonde)).getData();
        for (double[] row : weights) {
            // On such nodes the weights are whole numbers.
            Arrays.setAll(row, k -> Math.rint(row[k]));
        }
    }

    /** Adds each function's value at a point to {@code values}, and its derivatives to {@code slopes}. */
    public void evaluate(double[] point, double[] values, double[][] slopes) {
        for (int axis = -1; axis < slopes.length; axis++) {
            double[] sums = axis < 0 ? values : slopes[axis];
            for (int m = 0; m < powers.length; m++) {
                double term = monomial(powers[m], point, axis);
                for (int k = 0; k < sums.length; k++) {
                    sums[k] += term * weights[m][k];
                }
            }
        }
    }

    private static double monomial(int[] powers, double[] point, int derived) {
        double product = 1;
        for (int axis = 0; axis < powers.length; axis++) {
            int power = powers[axis];
            if (axis == derived) {
                product *= power--;
            }
            for (int k = 0; k < power; k++) {
                product *= point[axis];
            }
        }
        return product;
    }
}
