package org.mortl.internal.sem.lobatto;

/**
 * The reference element [−1, 1]: its Gauss-Lobatto-Legendre points and their Lagrange polynomials.
 *
 * @param points the ends, and the roots of the derivative of the Legendre polynomial
 * @param weights of the quadrature on those points, exact up to degree 2p − 1
 * @param slopes element [q][i] is the derivative of polynomial i at point q
 */
public record Lobatto(double[] points, double[] weights, double[][] slopes) {
    private static final int NEWTON_STEPS = 12;

    /** The element of a degree. */
    public static Lobatto ofDegree(int degree) {
        double[] points = new double[degree + 1];
        double[] legendre = new double[degree + 1];
        double[] weights = new double[degree + 1];
        for (int i = 0; i <= degree; i++) {
            // Newton on x Pₚ − Pₚ₋₁, a multiple of (1 − x²) Pₚ′, whose derivative is (p + 1) Pₚ.
            double x = Math.sin(Math.PI * (2 * i - degree) / (2 * degree));
            for (int step = 0; step < NEWTON_STEPS; step++) {
                x -= (x * legendre(degree, x) - legendre(degree - 1, x)) / ((degree + 1) * legendre(degree, x));
            }
            points[i] = x;
            legendre[i] = legendre(degree, x);
            weights[i] = 2 / (degree * (degree + 1) * legendre[i] * legendre[i]);
        }
        double[][] slopes = new double[degree + 1][degree + 1];
        for (int q = 0; q <= degree; q++) {
            for (int i = 0; i <= degree; i++) {
                if (i != q) {
                    slopes[q][i] = legendre[q] / legendre[i] / (points[q] - points[i]);
                    slopes[q][q] -= slopes[q][i];
                }
            }
        }
        return new Lobatto(points, weights, slopes);
    }

    /** The polynomials' degree. */
    public int degree() {
        return points.length - 1;
    }

    /** The value of each Lagrange polynomial at x. */
    public double[] shapes(double x) {
        double[] values = new double[points.length];
        for (int i = 0; i < points.length; i++) {
            values[i] = 1;
            for (int j = 0; j < points.length; j++) {
                values[i] *= j == i ? 1 : (x - points[j]) / (points[i] - points[j]);
            }
        }
        return values;
    }

    private static double legendre(int degree, double x) {
        double lower = 0;
        double value = 1;
        for (int n = 0; n < degree; n++) {
            double higher = ((2 * n + 1) * x * value - n * lower) / (n + 1);
            lower = value;
            value = higher;
        }
        return value;
    }
}
