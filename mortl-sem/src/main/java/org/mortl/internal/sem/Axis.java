package org.mortl.internal.sem;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.mortl.api.SparseVector;

/**
 * The mesh along one direction.
 *
 * @param element the reference element
 * @param length in metres
 * @param nodes their positions
 * @param weights the length each node stands for
 * @param first the first node that has an unknown
 * @param end one past the last such node
 */
record Axis(Lobatto element, double length, double[] nodes, double[] weights, int first, int end) {
    /** How far outside the domain, relative to its length, rounding may put a point. */
    private static final double SLACK = 1e-12;

    static Axis of(Lobatto element, int elements, double length) {
        int degree = element.degree();
        double size = length / elements;
        double[] nodes = new double[elements * degree + 1];
        double[] weights = new double[nodes.length];
        for (int e = 0; e < elements; e++) {
            for (int i = 0; i <= degree; i++) {
                nodes[e * degree + i] = size * (e + (element.points()[i] + 1) / 2);
                weights[e * degree + i] += element.weights()[i] * size / 2;
            }
        }
        nodes[nodes.length - 1] = length;
        return new Axis(element, length, nodes, weights, 0, nodes.length);
    }

    Axis fixing(boolean start, boolean finish) {
        return new Axis(element, length, nodes, weights, start ? 1 : first, finish ? count() - 1 : end);
    }

    int count() {
        return nodes.length;
    }

    int unknowns() {
        return end - first;
    }

    boolean isFree(int node) {
        return node >= first && node < end;
    }

    int elements() {
        return (count() - 1) / element.degree();
    }

    double elementSize() {
        return length / elements();
    }

    boolean contains(double position) {
        return position >= -SLACK * length && position <= (1 + SLACK) * length;
    }

    /** The shape functions, by node, of one element that holds the position. */
    SparseVector shapesAt(double position) {
        double place = position >= length ? elements() : Math.max(0, position / elementSize());
        int e = Math.min((int) place, elements() - 1);
        int start = e * element.degree();
        return new SparseVector(
                IntStream.rangeClosed(start, start + element.degree()).toArray(), element.shapes(2 * (place - e) - 1));
    }

    /** ∫ c φᵢ′ φⱼ′ for a coefficient on the nodes: element [d][i] couples node i with node i + d. */
    double[][] stiffness(IntToDoubleFunction coefficient) {
        int degree = element.degree();
        double[][] bands = new double[degree + 1][count()];
        for (int start = 0; start < count() - 1; start += degree) {
            for (int q = 0; q <= degree; q++) {
                double[] slopes = element.slopes()[q];
                double weight = coefficient.applyAsDouble(start + q) * quadratureFactor(q);
                for (int i = 0; i <= degree; i++) {
                    for (int j = i; j <= degree; j++) {
                        bands[j - i][start + i] += weight * slopes[i] * slopes[j];
                    }
                }
            }
        }
        return bands;
    }

    /** Adds {@code factor} ∂/∂c ∫ c u′ v′ along the line of nodes that starts at {@code at}, {@code stride} apart. */
    void addStiffnessSensitivity(double factor, double[] u, double[] v, int at, int stride, double[] nodal) {
        int degree = element.degree();
        for (int start = 0; start < count() - 1; start += degree) {
            for (int q = 0; q <= degree; q++) {
                double slopeU = 0;
                double slopeV = 0;
                for (int i = 0; i <= degree; i++) {
                    slopeU += element.slopes()[q][i] * u[at + (start + i) * stride];
                    slopeV += element.slopes()[q][i] * v[at + (start + i) * stride];
                }
                nodal[at + (start + q) * stride] += factor * quadratureFactor(q) * slopeU * slopeV;
            }
        }
    }

    /** What the coefficient at an element's node q adds to the entry between its nodes i and j. */
    double share(int q, int i, int j) {
        return quadratureFactor(q) * element.slopes()[q][i] * element.slopes()[q][j];
    }

    private double quadratureFactor(int point) {
        return element.weights()[point] * 2 / elementSize();
    }
}
