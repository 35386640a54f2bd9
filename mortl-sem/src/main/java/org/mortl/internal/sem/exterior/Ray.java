package org.mortl.internal.sem.exterior;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.hipparchus.complex.Complex;
import org.mortl.internal.sem.lobatto.Lobatto;

/**
 * An axis of the mesh, continued from an open side outwards. Lengths count in mean spacings of the mesh's nodes. The
 * first elements are the mesh's own; further out, where only long waves are left, they grow with the distance.
 */
final class Ray {
    /** The distance at which elements begin to grow. */
    private static final double EVEN_PART = 50;

    private final Lobatto element;
    private final int degree;
    private final double[] sizes;
    private final double[] positions;
    private final double[] weights;

    Ray(Lobatto element, double length) {
        this.element = element;
        degree = element.degree();
        sizes = DoubleStream.iterate(0, start -> start < length, start -> start + sizeAt(start))
                .map(this::sizeAt)
                .toArray();
        positions = new double[sizes.length * degree + 1];
        weights = new double[positions.length];
        for (int e = 0; e < sizes.length; e++) {
            for (int i = 0; i <= degree; i++) {
                positions[e * degree + i] = positions[e * degree] + sizes[e] * (element.points()[i] + 1) / 2;
                weights[e * degree + i] += sizes[e] * element.weights()[i] / 2;
            }
        }
    }

    /** Each node's distance from the side. */
    double[] positions() {
        return positions;
    }

    /** The length that each node stands for. */
    double[] weights() {
        return weights;
    }

    /** The solution of −u″ = k² u that is 1 on the side, for a wavenumber off the real axis. */
    Complex[] wave(Complex k) {
        // Element [i][d] couples node i with node i + d.
        Complex[][] bands = new Complex[positions.length][degree + 1];
        double[][] stiffness = stiffness();
        for (int i = 0; i < bands.length; i++) {
            double[] row = stiffness[i];
            Arrays.setAll(bands[i], d -> new Complex(row[d]));
            bands[i][0] = bands[i][0].subtract(k.multiply(k).multiply(weights[i]));
        }
        // Eliminates from the far end inwards, within each element.
        for (int node = bands.length - 1; node > 0; node--) {
            for (int i = elementStart(node); i < node; i++) {
                Complex factor = bands[i][node - i].divide(bands[node][0]);
                for (int j = i; j < node; j++) {
                    bands[i][j - i] = bands[i][j - i].subtract(factor.multiply(bands[j][node - j]));
                }
            }
        }
        Complex[] wave = new Complex[bands.length];
        wave[0] = Complex.ONE;
        for (int node = 1; node < wave.length; node++) {
            Complex sum = Complex.ZERO;
            for (int i = elementStart(node); i < node; i++) {
                sum = sum.subtract(bands[i][node - i].multiply(wave[i]));
            }
            wave[node] = sum.divide(bands[node][0]);
        }
        return wave;
    }

    /**
     * A function, or its derivative, at each point of each element, times the root of that point's weight. The integral
     * of a product of two is then their dot product.
     */
    double[] sample(double[] nodal, boolean differentiated) {
        double[] samples = new double[sizes.length * (degree + 1)];
        for (int e = 0; e < sizes.length; e++) {
            for (int q = 0; q <= degree; q++) {
                double slope = 0;
                for (int i = 0; i <= degree; i++) {
                    slope += element.slopes()[q][i] * nodal[e * degree + i] * 2 / sizes[e];
                }
                samples[e * (degree + 1) + q] = Math.sqrt(sizes[e] * element.weights()[q] / 2)
                        * (differentiated ? slope : nodal[e * degree + q]);
            }
        }
        return samples;
    }

    private double[][] stiffness() {
        double[][] bands = new double[positions.length][degree + 1];
        for (int e = 0; e < sizes.length; e++) {
            for (int q = 0; q <= degree; q++) {
                double[] slopes = element.slopes()[q];
                for (int i = 0; i <= degree; i++) {
                    for (int j = i; j <= degree; j++) {
                        bands[e * degree + i][j - i] += element.weights()[q] * 2 / sizes[e] * slopes[i] * slopes[j];
                    }
                }
            }
        }
        return bands;
    }

    private int elementStart(int node) {
        return (node - 1) / degree * degree;
    }

    private double sizeAt(double start) {
        return degree * Math.max(1, start / EVEN_PART);
    }
}
