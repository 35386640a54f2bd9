package org.mortl.internal.linalg.fused;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.mortl.internal.linalg.kernels.Aligned;
import org.mortl.internal.linalg.kernels.Kernels;
import org.mortl.internal.linalg.kernels.Levels;
import org.mortl.internal.linalg.sparse.Kronecker;
import org.mortl.internal.linalg.stencil.Layout;

/**
 * The {@link Stencil} of degree 1. A subclass sweeps the plain rows, which are undamped between their ends and have a
 * row on either side. It is given s = 0 at the ends, so that it leaves 2uⁿ − uⁿ⁻¹ there, and the ends are completed
 * here. Any other row keeps all its weights.
 *
 * <p>A ghost vector after each row holds the right neighbours of its last vector.
 */
abstract sealed class FivePoint extends Stencil permits VectorFivePoint, VectorFluxes {
    /** A row is a whole number of these. */
    static final int GROUP = 4 * Kernels.ACTIVE.lanes();

    /** An end keeps its weights on uⁿ, on 2uⁿ − uⁿ⁻¹ and on its three neighbours, and then its s. */
    private static final int END = 6;

    /** That of a row, without its ghost. */
    final int length = Aligned.roundUp(layout.columns(), GROUP);

    private final double[] ends = new double[2 * END * layout.rows()];

    /** Where the columns beside the ends, and the last, lie in a row. The first lies at its start. */
    private final int secondPlace = layout.place(1);

    private final int lastButOnePlace = layout.place(layout.columns() - 2);
    private final int lastPlace = layout.place(layout.columns() - 1);

    /** For a row that is not plain, a with the diagonal in it, b, and L to the left, right, top and bottom. */
    private final double[][][] whole = new double[layout.rows()][0][];

    /** For each row, the first from it on that is not plain. */
    private final int[] endOfPlain = new int[layout.rows()];

    /** L's entry in a node's equation, on the node that lies −1, 0 or 1 from it along one axis. */
    interface Weights {
        double at(int row, int column, int down, int across);
    }

    static boolean suits(GridMatrix grid) {
        return grid.reachX() == 1 && grid.reachZ() == 1 && grid.columns() > 2 && grid.rows() > 2;
    }

    FivePoint(Kronecker stiffness, double stiffnessWeight) {
        super(layoutOf(stiffness.x.size(), stiffness.z.size()), stiffness, stiffnessWeight);
    }

    FivePoint(GridMatrix stiffness, double stiffnessWeight) {
        super(layoutOf(stiffness.columns(), stiffness.rows()), 1, stiffness, stiffnessWeight);
    }

    private static Layout layoutOf(int columns, int rows) {
        int lanes = Kernels.ACTIVE.lanes();
        int piece = Aligned.roundUp(columns, GROUP) / lanes;
        int[] places = IntStream.range(0, columns)
                .map(column -> column % piece * lanes + column / piece)
                .toArray();
        return Layout.of(places, rows, unaliased((piece + 1) * lanes));
    }

    /** Fills in all weights, given the inner rows whose entries the subclass's sweep can take. */
    final void prepare(List<Part> parts, Weights weights, IntPredicate sweepable) {
        int last = layout.rows() - 1;
        prepare(parts, (row, s, a, b) -> {
            if (row == 0 || row == last || !isPlainInside(a, b) || !sweepable.test(row)) {
                keepWhole(row, weights, s, a, b);
            } else {
                keepEnds(row, weights, s, a, b);
            }
        });
        for (int row = last; row >= 0; row--) {
            endOfPlain[row] = whole[row].length == 0 ? endOfPlain[row + 1] : row;
        }
    }

    private void keepEnds(int row, Weights weights, double[] s, double[] a, double[] b) {
        for (int side = 0; side < 2; side++) {
            int column = side * (layout.columns() - 1);
            double[] end = {
                a[column] + 2 * b[column] + s[column] * weights.at(row, column, 0, 0),
                -b[column],
                s[column] * weights.at(row, column, 0, 1 - 2 * side),
                s[column] * weights.at(row, column, -1, 0),
                s[column] * weights.at(row, column, 1, 0),
                s[column]
            };
            System.arraycopy(end, 0, ends, (2 * row + side) * END, END);
            scale[layout.rowStart(row) + layout.place(column)] = 0;
        }
    }

    private void keepWhole(int row, Weights weights, double[] s, double[] a, double[] b) {
        List<IntToDoubleFunction> kinds = List.of(
                column -> a[column] + s[column] * weights.at(row, column, 0, 0),
                column -> b[column],
                column -> weights.at(row, column, 0, -1),
                column -> weights.at(row, column, 0, 1),
                column -> weights.at(row, column, -1, 0),
                column -> weights.at(row, column, 1, 0));
        double[][] above = whole[Math.max(0, row - 1)];
        whole[row] = new double[kinds.size()][];
        for (int kind = 0; kind < kinds.size(); kind++) {
            double[] laid = Aligned.array(length);
            for (int column = 0; column < layout.columns(); column++) {
                laid[Aligned.START + layout.place(column)] = kinds.get(kind).applyAsDouble(column);
            }
            whole[row][kind] = above.length > 0 && Arrays.equals(laid, above[kind]) ? above[kind] : laid;
        }
    }

    @Override
    final double scaleOf(int unknown) {
        int row = layout.row(unknown);
        int column = unknown % layout.columns();
        boolean end = whole[row].length == 0 && column % (layout.columns() - 1) == 0;
        return end ? ends[(2 * row + Math.min(column, 1) + 1) * END - 1] : super.scaleOf(unknown);
    }

    /** Begins plain rows. */
    abstract void sweep(int from, int to, Levels levels, double floor);

    /** Begins plain rows of {@link #beginPair a pair}. */
    abstract void sweepPair(int from, int to, Levels[] pair, double floor, double[] products);

    @Override
    public final void begin(int from, int to, Levels levels, double floor) {
        int row = from;
        while (row < to) {
            int end = Math.min(to, endOfPlain[row]);
            if (end == row) {
                VectorFivePoint.wholeRow(this, row, whole[row], levels, floor);
                row++;
            } else {
                sweep(row, end, levels, floor);
                completeEnds(row, end, levels, floor);
                row = end;
            }
        }
    }

    @Override
    public final void beginPair(int from, int to, Levels[] pair, double floor, double[] products) {
        int row = from;
        while (row < to) {
            int end = Math.min(to, endOfPlain[row]);
            if (end == row) {
                super.beginPair(row, row + 1, pair, floor, products);
                row++;
            } else {
                sweepPair(row, end, pair, floor, products);
                completeEnds(row, end, pair, floor, products);
                row = end;
            }
        }
    }

    private void completeEnds(int from, int to, Levels levels, double floor) {
        for (int row = from; row < to; row++) {
            completeEnds(row, levels.next(), levels.current(), floor);
        }
    }

    private void completeEnds(int from, int to, Levels[] pair, double floor, double[] products) {
        double[] factor = pair[0].current();
        double[] next = pair[1].next();
        for (int row = from; row < to; row++) {
            completeEnds(row, pair[0].next(), factor, floor);
            if (!isDamped(2 * row) || !isDamped(2 * row + 1)) {
                int first = layout.rowStart(row);
                int last = first + lastPlace;
                double sweptFirst = next[first];
                double sweptLast = next[last];
                completeEnds(row, next, pair[1].current(), floor);
                products[first] += factor[first] * (next[first] - sweptFirst);
                products[last] += factor[last] * (next[last] - sweptLast);
            }
        }
    }

    private void completeEnds(int row, double[] next, double[] current, double floor) {
        int first = layout.rowStart(row);
        int last = first + lastPlace;
        double left = stepEnd(2 * row * END, first, first + secondPlace, current, next[first]);
        double right = stepEnd((2 * row + 1) * END, last, first + lastButOnePlace, current, next[last]);
        next[first] = left + floor - floor;
        next[last] = right + floor - floor;
    }

    private boolean isDamped(int end) {
        return ends[end * END + 1] != 1;
    }

    private double stepEnd(int at, int node, int inner, double[] current, double swept) {
        int pitch = layout.pitch();
        return ends[at + 3] * current[node - pitch]
                + ends[at + 4] * current[node + pitch]
                + ends[at + 2] * current[inner]
                + (ends[at] * current[node] + ends[at + 1] * swept);
    }
}
