package org.mortl.internal.sem;

import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.mortl.internal.sem.lobatto.Lobatto;

/**
 * The mesh along one direction. Its shape functions are counted from the start, and those from {@code first} up to
 * {@code end} have unknowns. Each has one node, or two where the axis is cut.
 *
 * @param element the reference element
 * @param length in metres
 * @param starts each element's first node
 * @param nodes their positions
 * @param weights the length each node stands for
 * @param functions each node's shape function
 * @param first the first function that has an unknown
 * @param end one past the last such function
 */
record Axis(
        Lobatto element,
        double length,
        int[] starts,
        double[] nodes,
        double[] weights,
        int[] functions,
        int first,
        int end) {
    /** How far outside the domain, relative to its length, rounding may put a point. */
    private static final double SLACK = 1e-12;

    /** How far from an element's edge, relative to the axis's length, a cut still falls on it. */
    private static final double ON_EDGE = 1e-9;

    static Axis of(Lobatto element, int elements, double length) {
        return of(element, elements, length, e -> false);
    }

    /** The axis that is cut before some of its elements. */
    private static Axis of(Lobatto element, int elements, double length, IntPredicate cut) {
        int degree = element.degree();
        double size = length / elements;
        int[] starts = new int[elements];
        for (int e = 1; e < elements; e++) {
            starts[e] = starts[e - 1] + degree + (cut.test(e) ? 1 : 0);
        }
        double[] nodes = new double[starts[elements - 1] + degree + 1];
        double[] weights = new double[nodes.length];
        int[] functions = new int[nodes.length];
        for (int e = 0; e < elements; e++) {
            for (int i = 0; i <= degree; i++) {
                nodes[starts[e] + i] = size * (e + (element.points()[i] + 1) / 2);
                weights[starts[e] + i] += element.weights()[i] * size / 2;
                functions[starts[e] + i] = e * degree + i;
            }
        }
        nodes[nodes.length - 1] = length;
        return new Axis(element, length, starts, nodes, weights, functions, 0, elements * degree + 1);
    }

    Axis fixing(boolean start, boolean finish) {
        return freeing(start ? 1 : first, finish ? elements() * element.degree() : end);
    }

    /** This axis, also cut at those of the positions where two elements meet. */
    Axis cutAt(double[] positions) {
        BitSet edges = new BitSet();
        for (double position : positions) {
            long edge = Math.round(position / elementSize());
            if (edge > 0 && edge < elements() && Math.abs(position - edge * elementSize()) <= ON_EDGE * length) {
                edges.set((int) edge);
            }
        }
        return of(element, elements(), length, e -> edges.get(e) || side(starts[e]) > 0)
                .freeing(first, end);
    }

    private Axis freeing(int from, int to) {
        return new Axis(element, length, starts, nodes, weights, functions, from, to);
    }

    boolean isCut() {
        return count() > elements() * element.degree() + 1;
    }

    /** −1 for the node before a cut, 1 for that after it, and 0 for any other. */
    int side(int node) {
        if (node > 0 && functions[node - 1] == functions[node]) {
            return 1;
        }
        return node + 1 < count() && functions[node + 1] == functions[node] ? -1 : 0;
    }

    int count() {
        return nodes.length;
    }

    int unknowns() {
        return end - first;
    }

    /** A node's unknown along this axis, or −1 if it is fixed. */
    int unknown(int node) {
        return isFree(node) ? functions[node] - first : -1;
    }

    boolean isFree(int node) {
        return functions[node] >= first && functions[node] < end;
    }

    int elements() {
        return starts.length;
    }

    double elementSize() {
        return length / elements();
    }

    /** The mean distance between its nodes. */
    double spacing() {
        return elementSize() / element.degree();
    }

    boolean contains(double position) {
        return position >= -SLACK * length && position <= (1 + SLACK) * length;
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
