package org.mortl.internal.linalg.stencil;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.mortl.internal.linalg.kernels.Aligned;
import org.mortl.internal.linalg.kernels.Backend;
import org.mortl.internal.linalg.kernels.Kernels;
import org.mortl.internal.linalg.kernels.Levels;
import org.mortl.internal.linalg.sparse.Kronecker;

/**
 * A {@link Stencil} of any degree.
 *
 * <p>Each interleaved piece of a row is a whole number of elements, and the row is stored in runs: the first nodes of
 * all elements, then the second nodes, and so on. All of a run has the same weights along x, of which only the nonzero
 * ones are applied, and each multiplies another run, shifted by a vector at most. A ghost vector at either end of a run
 * holds the neighbours in the next lane. The first and last column have weights of their own, and are stepped apart.
 */
final class BandedStencil extends Stencil {
    /** Vectors stepped together, which share each weight. Runs are padded to a multiple of this. */
    final int group;

    final Run[] runs;
    final Row[] rows;

    /** How far a run's ghosts lie from the vectors that they copy, which is the length of its elements. */
    final int runLength;

    /** Where the ghosts that are read lie in a row: before their runs, and after. */
    final int[] ghostsBefore;

    final int[] ghostsAfter;
    private final End first;
    private final End last;

    /**
     * One node of every element.
     *
     * @param place where the run begins in its row
     * @param weights its entries of Lx
     * @param shifts from a vector of the run to the one that each weight multiplies
     */
    record Run(int place, double[] weights, int[] shifts) {}

    /**
     * What varies from row to row.
     *
     * @param weightsZ the row's entries of Lz, from the first nonzero to the last
     * @param shiftZ from a node to the one that the first of them multiplies
     * @param factors if the row is damped between its ends, all of a and then all of b; otherwise empty
     * @param ends a and b of the first column, then of the last
     */
    record Row(double[] weightsZ, int shiftZ, double[] factors, double[] ends) {}

    private record End(int place, double[] weights, int[] neighbours) {}

    /** Whether the weights along x repeat from element to element, with a whole element clear of both ends. */
    static boolean suits(Kronecker grid) {
        Kronecker.Factor x = grid.x;
        int degree = x.reach();
        return degree > 0
                && x.size() > 3 * degree
                && IntStream.range(1, x.size() - 1)
                        .allMatch(column -> IntStream.rangeClosed(-degree, degree)
                                .filter(d -> column + d >= 0 && column + d < x.size())
                                .allMatch(d -> x.perWeight(column, d) == x.perWeight(degree + column % degree, d)));
    }

    BandedStencil(List<Part> parts, Kronecker stiffness, double stiffnessWeight) {
        super(stiffness, stiffnessWeight, layoutOf(stiffness));
        Kronecker.Factor x = stiffness.x;
        int degree = x.reach();
        int lanes = Kernels.ACTIVE.lanes();
        runLength = elementsInPiece(x) * lanes;
        group = groupFor(elementsInPiece(x));
        runs = IntStream.range(0, degree)
                .mapToObj(node -> new Run(
                        layout.place(node),
                        x.offsets(degree + node)
                                .mapToDouble(d -> x.perWeight(degree + node, d))
                                .toArray(),
                        x.offsets(degree + node)
                                .map(d -> layout.place(Math.floorMod(node + d, degree))
                                        + Math.floorDiv(node + d, degree) * lanes
                                        - layout.place(node))
                                .toArray()))
                .toArray(Run[]::new);
        ghostsBefore = reached(node -> node < 0)
                .map(node -> layout.place(node + degree) - lanes)
                .toArray();
        ghostsAfter = reached(node -> node >= degree)
                .map(node -> layout.place(node - degree) + runLength)
                .toArray();
        int columns = layout.columns();
        first = end(0);
        last = end(columns - 1);
        rows = new Row[layout.rows()];
        prepare(parts, (row, current, previous) -> {
            int[] used = stiffness.z.offsets(row).toArray();
            rows[row] = new Row(
                    IntStream.rangeClosed(used[0], used[used.length - 1])
                            .mapToDouble(d -> stiffness.z.perWeight(row, d))
                            .toArray(),
                    used[0] * layout.pitch(),
                    isPlainInside(current, previous) ? new double[0] : laidOut(current, previous),
                    new double[] {current[0], previous[0], current[columns - 1], previous[columns - 1]});
        });
    }

    private static int elementsInPiece(Kronecker.Factor x) {
        return Math.floorDiv(x.size() - 1, Kernels.ACTIVE.lanes() * x.reach()) + 1;
    }

    /** Four, unless as many groups of three cover the run. */
    private static int groupFor(int elements) {
        return (elements - 1) / 3 == (elements - 1) / 4 ? 3 : 4;
    }

    private static Layout layoutOf(Kronecker grid) {
        int degree = grid.x.reach();
        int lanes = Kernels.ACTIVE.lanes();
        int elements = elementsInPiece(grid.x);
        int vectorsInRun = 1 + Math.max(elements + 1, Aligned.roundUp(elements, groupFor(elements)));
        int[] places = IntStream.range(0, grid.x.size())
                .map(column -> (column % degree * vectorsInRun + 1 + column / degree % elements) * lanes
                        + column / degree / elements)
                .toArray();
        return Layout.of(places, grid.z.size(), unaliased(degree * vectorsInRun * lanes));
    }

    /** The nodes, counted from an element's first, that its weights reach and that pass a test. */
    private IntStream reached(IntPredicate test) {
        int degree = stiffness.x.reach();
        return IntStream.range(0, degree)
                .flatMap(node -> stiffness.x.offsets(degree + node).map(d -> node + d))
                .filter(test)
                .distinct();
    }

    private End end(int column) {
        Kronecker.Factor x = stiffness.x;
        return new End(
                layout.place(column),
                x.offsets(column).mapToDouble(d -> x.perWeight(column, d)).toArray(),
                x.offsets(column).map(d -> layout.place(column + d)).toArray());
    }

    @Override
    public void begin(int from, int to, Levels levels, double floor) {
        for (int row = from; row < to; row++) {
            int start = layout.rowStart(row);
            double left = step(first, rows[row], 0, start, levels);
            double right = step(last, rows[row], 2, start, levels);
            // Both kernels leave the two ends wrong.
            if (Backend.VECTOR) {
                VectorBands.step(this, row, levels, floor);
            } else {
                ScalarBands.step(this, row, levels, floor);
            }
            levels.next()[start + first.place()] = left + floor - floor;
            levels.next()[start + last.place()] = right + floor - floor;
        }
    }

    private double step(End end, Row row, int factor, int start, Levels levels) {
        double[] current = levels.current();
        int node = start + end.place();
        double alongX = 0;
        for (int k = 0; k < end.weights().length; k++) {
            alongX += end.weights()[k] * current[start + end.neighbours()[k]];
        }
        double alongZ = 0;
        for (int k = 0; k < row.weightsZ().length; k++) {
            alongZ += row.weightsZ()[k] * current[node + row.shiftZ() + k * layout.pitch()];
        }
        return row.ends()[factor] * current[node]
                + row.ends()[factor + 1] * levels.previous()[node]
                + scale[node] * (alongX + alongZ);
    }
}
