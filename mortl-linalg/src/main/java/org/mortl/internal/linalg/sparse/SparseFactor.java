package org.mortl.internal.linalg.sparse;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.mortl.internal.linalg.dense.Dense;
import org.mortl.internal.linalg.kernels.Vectors;
import org.ojalgo.matrix.decomposition.SparseQDLDL;
import org.ojalgo.matrix.store.R064CSC;

/** ojAlgo's sparse L D Lᵀ of a matrix, scaled to a unit diagonal and put in the order of a nested dissection. */
final class SparseFactor implements Solver {
    /** With a unit diagonal, an eigenvalue below this is rounding. */
    private static final double SINGULAR = 1e-14;

    /** The unknown at each place of the factor. */
    private final int[] order;

    private final double[] scales;
    private final SparseQDLDL factor;

    SparseFactor(Matrix matrix, double[] diagonal) {
        Graph graph = Graph.of(matrix);
        order = Dissection.order(graph);
        scales = Arrays.stream(order)
                .mapToDouble(i -> 1 / Math.sqrt(diagonal[i]))
                .toArray();
        factor = Dense.Library.sparseLdl();
        if (!factor.factor(upperTriangle(graph)) || !factor.isSolvable() || !(smallestEigenvalue() > SINGULAR)) {
            throw Solver.notPositiveDefinite();
        }
    }

    @Override
    public void solve(double[] vector) {
        double[] ordered = new double[order.length];
        for (int k = 0; k < order.length; k++) {
            ordered[k] = scales[k] * vector[order[k]];
        }
        factor.ftran(ordered);
        for (int k = 0; k < order.length; k++) {
            vector[order[k]] = scales[k] * ordered[k];
        }
    }

    private R064CSC upperTriangle(Graph graph) {
        int size = order.length;
        int[] place = new int[size];
        for (int k = 0; k < size; k++) {
            place[order[k]] = k;
        }
        int[] starts = new int[size + 1];
        int[] rows = new int[graph.starts()[size] + size];
        double[] values = new double[rows.length];
        int count = 0;
        for (int column = 0; column < size; column++) {
            for (int edge = graph.starts()[order[column]]; edge < graph.starts()[order[column] + 1]; edge++) {
                int row = place[graph.neighbours()[edge]];
                if (row < column) {
                    rows[count] = row;
                    values[count++] = scales[row] * graph.values()[edge] * scales[column];
                }
            }
            rows[count] = column;
            values[count++] = 1;
            starts[column + 1] = count;
        }
        return new R064CSC(size, size, Arrays.copyOf(values, count), Arrays.copyOf(rows, count), starts);
    }

    /**
     * An upper bound, by one step of inverse iteration. The pivots cannot tell a singular matrix, since rounding may
     * leave the last one positive, and not even small where the coefficients vary widely.
     */
    private double smallestEigenvalue() {
        double[] start = new SplittableRandom(0).doubles(order.length).toArray();
        double[] image = factor.solve(start);
        return Vectors.dot(image, start) / Vectors.dot(image, image);
    }
}
