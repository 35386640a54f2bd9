package org.mortl.internal.linalg.batches;

import java.util.Arrays;

/** The shape of a mesh's elements at their points, and the nodes at which those read a coefficient. */
public final class Metrics {
    final Batches batches;

    /** Element after element. */
    final int[] nodes;

    /** Element [r][a] is ∂ξᵣ/∂xₐ. Like the weights, it is laid out in batches. */
    private final double[][][] inverse = new double[2][2][];

    private final double[] weights;
    private final int nodeCount;

    /** From values at each element's points in turn. Row 2r + a of {@code inverses} is ∂ξᵣ/∂xₐ. */
    public Metrics(Batches batches, int[] nodes, double[] weights, double[][] inverses) {
        this.batches = batches;
        this.nodes = nodes;
        this.weights = batches.laidOut(k -> weights[k]);
        for (int row = 0; row < 4; row++) {
            double[] values = inverses[row];
            inverse[row / 2][row % 2] = batches.laidOut(k -> values[k]);
        }
        nodeCount = Arrays.stream(nodes).max().orElse(-1) + 1;
    }

    /** The elements. */
    public Batches batches() {
        return batches;
    }

    /** The number of nodes. */
    public int nodeCount() {
        return nodeCount;
    }

    /** The quadrature's weights times a field on the nodes. */
    double[] weighted(double factor, double[] nodal) {
        double[] values = batches.laidOut(k -> factor * nodal[nodes[k]]);
        for (int k = 0; k < values.length; k++) {
            values[k] *= weights[k];
        }
        return values;
    }

    double weight(int element, int point) {
        return weights[batches.place(element, point)];
    }

    /** ∂ξᵣ/∂xₐ. */
    double[] inverse(int reference, int axis) {
        return inverse[reference][axis];
    }
}
