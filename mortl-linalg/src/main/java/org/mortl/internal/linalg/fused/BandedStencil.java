package org.mortl.internal.linalg.fused;

import java.util.List;
import java.util.stream.IntStream;
import org.mortl.internal.linalg.kernels.Backend;
import org.mortl.internal.linalg.kernels.Levels;
import org.mortl.internal.linalg.sparse.Kronecker;

/**
 * The {@link Stencil} of a {@link Kronecker} sum of any degree, stored in {@link Runs}. All of a run has the same
 * weights along x, of which only the nonzero ones are applied. The first and last column have weights of their own, and
 * are stepped apart.
 */
final class BandedStencil extends Stencil {
    final Runs runs;
    final Run[] alongX;
    final Row[] rows;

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
        this(parts, stiffness, stiffnessWeight, runsOf(stiffness));
    }

    private BandedStencil(List<Part> parts, Kronecker stiffness, double stiffnessWeight, Runs runs) {
        super(runs.layout(), stiffness, stiffnessWeight);
        this.runs = runs;
        Kronecker.Factor x = stiffness.x;
        int degree = x.reach();
        alongX = IntStream.range(0, degree)
                .mapToObj(node -> new Run(
                        layout.place(node),
                        x.offsets(degree + node)
                                .mapToDouble(d -> x.perWeight(degree + node, d))
                                .toArray(),
                        x.offsets(degree + node).map(d -> runs.shift(node, d)).toArray()))
                .toArray(Run[]::new);
        int columns = layout.columns();
        first = end(x, 0);
        last = end(x, columns - 1);
        rows = new Row[layout.rows()];
        prepare(parts, (row, s, current, previous) -> {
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

    private static Runs runsOf(Kronecker grid) {
        int degree = grid.x.reach();
        return Runs.of(
                grid.x.size(),
                grid.z.size(),
                degree,
                IntStream.range(0, degree)
                        .flatMap(node -> grid.x.offsets(degree + node).map(d -> node + d)));
    }

    private End end(Kronecker.Factor x, int column) {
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
        double sumX = 0;
        for (int k = 0; k < end.weights().length; k++) {
            sumX += end.weights()[k] * current[start + end.neighbours()[k]];
        }
        double sumZ = 0;
        for (int k = 0; k < row.weightsZ().length; k++) {
            sumZ += row.weightsZ()[k] * current[node + row.shiftZ() + k * layout.pitch()];
        }
        return row.ends()[factor] * current[node]
                + row.ends()[factor + 1] * levels.previous()[node]
                + scale[node] * (sumX + sumZ);
    }
}
