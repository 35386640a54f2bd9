package org.mortl.internal.linalg.lines;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.mortl.api.Operator;
import org.mortl.api.SparseVector;
import org.mortl.internal.linalg.kernels.LineKernels;
import org.mortl.internal.linalg.kernels.Vectors;

/**
 * The bilinear form Σ c(node) (test · v)ᵀ A (trial · u) on some lines, summed over stations. Each station has a node,
 * and two vectors of weights that combine the lines.
 */
public final class LineQuadrature {
    private final LineSet lines;
    private final Across across;
    private final int[] nodes;
    private final List<SparseVector> trials;
    private final List<SparseVector> tests;
    private final LineKernels.Sums ofTrial;
    private final LineKernels.Sums ofTest;

    /** The form with these stations. */
    public LineQuadrature(
            LineSet lines, Across across, int[] nodes, List<SparseVector> trials, List<SparseVector> tests) {
        this.lines = lines;
        this.across = across;
        this.nodes = nodes;
        this.trials = trials;
        this.tests = tests;
        int[] groups = LineSet.groups(0, nodes.length);
        ofTrial = lines.sums(trials, groups, unknown -> unknown);
        ofTest = lines.sums(tests, groups, unknown -> unknown);
    }

    /** Adds its matrix for one coefficient field. */
    public void assemble(IntToDoubleFunction coefficient, LineMatrix.Builder matrix) {
        Operator.EntryConsumer along = matrix.along(across);
        for (int station = 0; station < nodes.length; station++) {
            double factor = coefficient.applyAsDouble(nodes[station]);
            SparseVector test = tests.get(station);
            SparseVector trial = trials.get(station);
            for (int i = 0; i < test.indices().length; i++) {
                for (int j = 0; j < trial.indices().length; j++) {
                    along.accept(test.indices()[i], trial.indices()[j], factor * test.values()[i] * trial.values()[j]);
                }
            }
        }
    }

    /** Adds its derivative in each node's coefficient. */
    public void addSensitivity(double[] u, double[] v, double[] nodal) {
        double[] sums = new double[LineProduct.start(LineKernels.GROUP)];
        double[] products = new double[sums.length];
        for (int first = 0; first < nodes.length; first += LineKernels.GROUP) {
            int count = Math.min(LineKernels.GROUP, nodes.length - first);
            across.multiply(ofTrial, first / LineKernels.GROUP, u, products, false, sums);
            LineKernels.ACTIVE.combine(ofTest, first / LineKernels.GROUP, v, Across.ONES, sums, lines.length());
            for (int k = 0; k < count; k++) {
                nodal[nodes[first + k]] +=
                        Vectors.dot(sums, products, LineProduct.start(k), LineProduct.start(k) + lines.length());
            }
        }
    }
}
