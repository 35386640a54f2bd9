package org.mortl.internal.linalg.fused;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.mortl.internal.linalg.kernels.VectorKernels.LANES;
import static org.mortl.internal.linalg.kernels.VectorKernels.SPECIES;
import static org.mortl.internal.linalg.kernels.VectorKernels.bounded;

import java.util.List;
import jdk.incubator.vector.DoubleVector;
import org.mortl.internal.linalg.kernels.Levels;

/**
 * The {@link FivePoint} stencil of a stiffness whose entries differ from node to node. The step is bound by what it
 * loads. Where a constant field has no force, L u = Σⱼ Lᵢⱼ (uⱼ − uᵢ), so a plain row needs two entries for each node.
 */
final class VectorFluxes extends FivePoint {
    /** What rounding leaves of a row sum that is zero, relative to the diagonal. */
    private static final double BALANCED = 4 * Math.ulp(1.0);

    /** The entries between each node and the one to its right, and the one below it, laid out as fields. */
    private final double[] alongX = layout.allocate();

    private final double[] alongZ = layout.allocate();

    VectorFluxes(List<Part> parts, GridBands grid, double stiffnessWeight) {
        super(grid, stiffnessWeight);
        layout.write(grid.alongX()[1], alongX);
        layout.write(grid.alongZ()[1], alongZ);
        prepare(
                parts,
                (row, column, down, across) -> grid.entry(
                        row + Math.min(0, down), column + Math.min(0, across), Math.abs(down), Math.abs(across)),
                row -> isBalanced(grid, row));
    }

    private static boolean isBalanced(GridBands grid, int row) {
        for (int column = 1; column < grid.columns() - 1; column++) {
            double diagonal = grid.right(row, column, 0);
            double others = grid.right(row, column - 1, 1)
                    + grid.right(row, column, 1)
                    + grid.below(row - 1, column, 1)
                    + grid.below(row, column, 1);
            if (Math.abs(diagonal + others) > BALANCED * Math.abs(diagonal)) {
                return false;
            }
        }
        return true;
    }

    @Override
    public int storedFields() {
        return 2;
    }

    @Override
    void sweep(int from, int to, Levels levels, double floor) {
        double[] next = levels.next();
        double[] current = levels.current();
        double[] previous = levels.previous();
        double[] s = scale;
        double[] kx = alongX;
        double[] kz = alongZ;
        int pitch = layout.pitch();
        int first = layout.rowStart(from);
        int last = layout.rowStart(to);
        for (int start = bounded(first); start < last; start = bounded(start + pitch)) {
            DoubleVector two = broadcast(SPECIES, 2.0);
            DoubleVector quantum = broadcast(SPECIES, floor);
            int end = bounded(start + length);
            fromArray(SPECIES, current, start + 1).intoArray(current, end);
            DoubleVector u0 = fromArray(SPECIES, current, start);
            DoubleVector left =
                    u0.sub(fromArray(SPECIES, current, end - LANES - 1)).mul(fromArray(SPECIES, kx, end - LANES - 1));
            for (int i = start; i < end; i = bounded(i + 2 * LANES)) {
                int up = bounded(i - pitch);
                int down = bounded(i + pitch);
                DoubleVector u1 = fromArray(SPECIES, current, i + LANES);
                DoubleVector u2 = fromArray(SPECIES, current, i + 2 * LANES);
                DoubleVector between = u1.sub(u0).mul(fromArray(SPECIES, kx, i));
                DoubleVector right = u2.sub(u1).mul(fromArray(SPECIES, kx, i + LANES));
                DoubleVector s0 = between.sub(left);
                DoubleVector s1 = right.sub(between);
                s0 = fromArray(SPECIES, current, up).sub(u0).fma(fromArray(SPECIES, kz, up), s0);
                s1 = fromArray(SPECIES, current, up + LANES).sub(u1).fma(fromArray(SPECIES, kz, up + LANES), s1);
                s0 = fromArray(SPECIES, current, down).sub(u0).fma(fromArray(SPECIES, kz, i), s0);
                s1 = fromArray(SPECIES, current, down + LANES).sub(u1).fma(fromArray(SPECIES, kz, i + LANES), s1);
                s0 = s0.fma(fromArray(SPECIES, s, i), u0.fma(two, quantum.sub(fromArray(SPECIES, previous, i))));
                s1 = s1.fma(
                        fromArray(SPECIES, s, i + LANES),
                        u1.fma(two, quantum.sub(fromArray(SPECIES, previous, i + LANES))));
                s0.sub(quantum).intoArray(next, i);
                s1.sub(quantum).intoArray(next, i + LANES);
                left = right;
                u0 = u2;
            }
        }
    }

    @Override
    void sweepPair(int from, int to, Levels[] pair, double floor, double[] products) {
        double[] first = pair[0].current();
        double[] firstOther = pair[0].next();
        double[] second = pair[1].current();
        double[] secondOther = pair[1].next();
        double[] s = scale;
        double[] kx = alongX;
        double[] kz = alongZ;
        int pitch = layout.pitch();
        int top = layout.rowStart(from);
        int bottom = layout.rowStart(to);
        for (int start = bounded(top); start < bottom; start = bounded(start + pitch)) {
            DoubleVector two = broadcast(SPECIES, 2.0);
            DoubleVector quantum = broadcast(SPECIES, floor);
            int end = bounded(start + length);
            fromArray(SPECIES, first, start + 1).intoArray(first, end);
            fromArray(SPECIES, second, start + 1).intoArray(second, end);
            DoubleVector v = fromArray(SPECIES, first, start);
            DoubleVector u = fromArray(SPECIES, second, start);
            DoubleVector wrapped = fromArray(SPECIES, kx, end - LANES - 1);
            DoubleVector leftV =
                    v.sub(fromArray(SPECIES, first, end - LANES - 1)).mul(wrapped);
            DoubleVector leftU =
                    u.sub(fromArray(SPECIES, second, end - LANES - 1)).mul(wrapped);
            for (int i = start; i < end; i = bounded(i + LANES)) {
                int up = bounded(i - pitch);
                int down = bounded(i + pitch);
                DoubleVector toRight = fromArray(SPECIES, kx, i);
                DoubleVector toUp = fromArray(SPECIES, kz, up);
                DoubleVector toDown = fromArray(SPECIES, kz, i);
                DoubleVector factor = fromArray(SPECIES, s, i);
                DoubleVector v1 = fromArray(SPECIES, first, i + LANES);
                DoubleVector rightV = v1.sub(v).mul(toRight);
                DoubleVector sum = fromArray(SPECIES, first, up).sub(v).fma(toUp, rightV.sub(leftV));
                sum = fromArray(SPECIES, first, down).sub(v).fma(toDown, sum);
                DoubleVector kept = v.fma(two, quantum.sub(fromArray(SPECIES, firstOther, i)));
                sum.fma(factor, kept).sub(quantum).intoArray(firstOther, i);
                DoubleVector u1 = fromArray(SPECIES, second, i + LANES);
                DoubleVector rightU = u1.sub(u).mul(toRight);
                sum = fromArray(SPECIES, second, up).sub(u).fma(toUp, rightU.sub(leftU));
                sum = fromArray(SPECIES, second, down).sub(u).fma(toDown, sum).mul(factor);
                sum.fma(v, fromArray(SPECIES, products, i)).intoArray(products, i);
                kept = u.fma(two, quantum.sub(fromArray(SPECIES, secondOther, i)));
                kept.add(sum).sub(quantum).intoArray(secondOther, i);
                leftV = rightV;
                leftU = rightU;
                v = v1;
                u = u1;
            }
        }
    }
}
