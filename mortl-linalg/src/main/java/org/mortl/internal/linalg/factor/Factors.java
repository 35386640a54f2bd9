package org.mortl.internal.linalg.factor;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.mortl.internal.linalg.kernels.FrontKernels;
import org.mortl.internal.linalg.ordering.AssemblyTree;
import org.mortl.internal.linalg.threads.Workers;

/**
 * A matrix as L D U, after its rows and columns are scaled and put in the order of their pivots. Vectors are given as
 * their parts: the real one, and the imaginary one if the matrix is complex.
 *
 * @param parts 1 if real, 2 if complex
 * @param lower L, with the rows' order and scales
 * @param upper Uᵀ, with the columns' order and scales; the same object as {@code lower} if positive definite
 * @param inverses the real and imaginary part of 1/d, for each pivot d
 */
record Factors(int parts, Triangle lower, Triangle upper, double[] inverses) {
    /** Fewer right-hand sides are solved sooner one by one. */
    private static final int FEWEST_IN_BLOCK = 3;

    private static final int MOST_IN_BLOCK = 32;

    /**
     * A unit lower triangular factor.
     *
     * @param panels its columns, with rows counted by pivot
     * @param unknowns the matrix's own row or column for each pivot
     * @param scales what that was multiplied by
     * @param places the pivot of each of the matrix's own rows or columns
     */
    record Triangle(List<Panel> panels, int[] unknowns, double[] scales, int[] places) {
        /** Renumbers the panels' rows, in place. */
        private static Triangle of(
                List<Pivoting.Step> steps, Function<Pivoting.Step, Panel> side, int[] order, double[] scales) {
            List<Panel> panels = steps.stream().map(side).toList();
            int[] pivots = new int[order.length + 1];
            pivots[order.length] = order.length;
            int[] places = new int[order.length];
            int[] unknowns = new int[order.length];
            double[] ordered = new double[order.length];
            int count = 0;

            for (Panel panel : panels) {

                for (int k = 0; k < panel.width(); k++) {
                    unknowns[count] = order[panel.rows()[k]];
                    places[unknowns[count]] = count;
                    ordered[count] = scales[panel.rows()[k]];
                    pivots[panel.rows()[k]] = count++;
                }
            }
            for (Panel panel : panels) {
                int[] rows = panel.rows();
                for (int k = 0; k < rows.length; k++) {
                    rows[k] = pivots[rows[k]];
                }
            }
            return new Triangle(panels, unknowns, ordered, places);
        }
    }

    static Factors of(ScaledMatrix matrix, List<Pivoting.Step> steps) {
        int[] order = matrix.pattern().order();
        double[] inverses = new double[2 * order.length];
        int count = 0;
        for (Pivoting.Step step : steps) {
            System.arraycopy(
                    step.inverses(), 0, inverses, count, 2 * step.lower().width());
            count += 2 * step.lower().width();
        }
        Triangle lower = Triangle.of(steps, Pivoting.Step::lower, order, matrix.rowScales());
        Triangle upper =
                matrix.symmetric() ? lower : Triangle.of(steps, Pivoting.Step::upper, order, matrix.columnScales());
        return new Factors(matrix.parts().length, lower, upper, inverses);
    }

    int size() {
        return inverses.length / 2;
    }

    boolean isPositiveDefinite() {
        return lower.panels() == upper.panels();
    }

    /** The factors of the matrix whose rows were moved to these places to give this one. */
    Factors beforeRowsMoved(int[] moved) {
        int[] places = Arrays.stream(moved).map(row -> lower.places()[row]).toArray();
        int[] unknowns = new int[places.length];
        IntStream.range(0, places.length).forEach(row -> unknowns[places[row]] = row);
        return new Factors(parts, new Triangle(lower.panels(), unknowns, lower.scales(), places), upper, inverses);
    }

    Factors transposed() {
        return new Factors(parts, upper, lower, inverses);
    }

    double factorOperations() {
        double symmetric = lower.panels().stream()
                .mapToDouble(panel -> AssemblyTree.operations(panel.width(), panel.height()))
                .sum();
        return parts * parts * (isPositiveDefinite() ? 1 : 2) * symmetric;
    }

    double solveOperations() {
        return parts
                * parts
                * 4
                * lower.panels().stream()
                        .mapToDouble(panel -> panel.width() * (panel.height() - panel.width() / 2.0))
                        .sum();
    }

    void solve(double[]... vector) {
        Substitution.solve(this, vector);
    }

    /** Each solution has the same bits, however the vectors are shared out. */
    void solve(List<double[][]> vectors, Workers workers) {
        if (vectors.size() < FEWEST_IN_BLOCK) {
            workers.forEach(vectors.size(), k -> solve(vectors.get(k)));
            return;
        }
        int tile = FrontKernels.TILE_LENGTH;
        int most = Math.max(tile, Math.min(MOST_IN_BLOCK, (1 << 28) / (size() + 1) / tile * tile));
        workers.forRanges((vectors.size() + tile - 1) / tile, (firstTile, endTile) -> {
            int end = Math.min(vectors.size(), endTile * tile);
            BlockSubstitution substitution = new BlockSubstitution(this, Math.min(most, (endTile - firstTile) * tile));
            for (int first = firstTile * tile; first < end; first += most) {
                substitution.solve(vectors.subList(first, Math.min(end, first + most)));
            }
        });
    }

    /** Divides {@code count} values of each unknown, which lie {@code line} apart, by its pivot. */
    void divideByPivots(double[] x, int at, int plane, int line, int count) {
        for (int k = 0; k < size(); k++) {
            double real = inverses[2 * k];
            double imaginary = inverses[2 * k + 1];
            for (int i = at + k * line; i < at + k * line + count; i++) {
                double a = x[i];
                if (parts == 1) {
                    x[i] = a * real;
                } else {
                    x[i] = a * real - x[i + plane] * imaginary;
                    x[i + plane] = a * imaginary + x[i + plane] * real;
                }
            }
        }
    }
}
