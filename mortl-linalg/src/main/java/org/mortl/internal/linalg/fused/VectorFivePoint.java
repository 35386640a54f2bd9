package org.mortl.internal.linalg.fused;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.mortl.internal.linalg.kernels.VectorKernels.LANES;
import static org.mortl.internal.linalg.kernels.VectorKernels.SPECIES;
import static org.mortl.internal.linalg.kernels.VectorKernels.bounded;

import java.util.List;
import java.util.stream.IntStream;
import jdk.incubator.vector.DoubleVector;
import org.mortl.internal.linalg.kernels.Aligned;
import org.mortl.internal.linalg.kernels.Levels;
import org.mortl.internal.linalg.sparse.Kronecker;

/**
 * The {@link FivePoint} stencil of a {@link Kronecker} sum on an even grid. L is scaled so that its weight along x is
 * 1. The floor is added before the step's sum and subtracted after it.
 */
final class VectorFivePoint extends FivePoint {
    private final double alongZ;
    private final double centre;

    static boolean suits(Kronecker grid) {
        return suits(new GridMatrix.Separable(grid.x, grid.z))
                && IntStream.range(1, grid.x.size() - 1).allMatch(column -> grid.x.isEvenAs(column, 1));
    }

    VectorFivePoint(List<Part> parts, Kronecker stiffness, double stiffnessWeight) {
        super(stiffness, stiffnessWeight * stiffness.x.perWeight(1, 1));
        Kronecker.Factor x = stiffness.x;
        Kronecker.Factor z = stiffness.z;
        double unit = x.perWeight(1, 1);
        Weights weights = (row, column, down, across) ->
                ((down == 0 ? x.perWeight(column, across) : 0) + (across == 0 ? z.perWeight(row, down) : 0)) / unit;
        alongZ = weights.at(1, 1, 1, 0);
        centre = weights.at(1, 1, 0, 0);
        prepare(parts, weights, row -> z.isEvenAs(row, 1));
    }

    @Override
    void sweep(int from, int to, Levels levels, double floor) {
        double[] next = levels.next();
        double[] current = levels.current();
        double[] previous = levels.previous();
        double[] s = scale;
        int pitch = layout.pitch();
        int first = layout.rowStart(from);
        int last = layout.rowStart(to);
        for (int start = bounded(first); start < last; start = bounded(start + pitch)) {
            DoubleVector vertical = broadcast(SPECIES, alongZ);
            DoubleVector middle = broadcast(SPECIES, centre);
            DoubleVector two = broadcast(SPECIES, 2.0);
            DoubleVector quantum = broadcast(SPECIES, floor);
            int end = bounded(start + length);
            fromArray(SPECIES, current, start + 1).intoArray(current, end);
            DoubleVector left = fromArray(SPECIES, current, end - LANES - 1);
            DoubleVector u0 = fromArray(SPECIES, current, start);
            for (int i = start; i < end; i = bounded(i + 4 * LANES)) {
                int up = bounded(i - pitch);
                int down = bounded(i + pitch);
                DoubleVector u1 = fromArray(SPECIES, current, i + LANES);
                DoubleVector sum = fromArray(SPECIES, current, up).add(fromArray(SPECIES, current, down));
                sum = sum.fma(vertical, u0.fma(middle, left.add(u1)));
                DoubleVector kept = u0.fma(two, quantum.sub(fromArray(SPECIES, previous, i)));
                sum.fma(fromArray(SPECIES, s, i), kept).sub(quantum).intoArray(next, i);
                DoubleVector u2 = fromArray(SPECIES, current, i + 2 * LANES);
                sum = fromArray(SPECIES, current, up + LANES).add(fromArray(SPECIES, current, down + LANES));
                sum = sum.fma(vertical, u1.fma(middle, u0.add(u2)));
                kept = u1.fma(two, quantum.sub(fromArray(SPECIES, previous, i + LANES)));
                sum.fma(fromArray(SPECIES, s, i + LANES), kept).sub(quantum).intoArray(next, i + LANES);
                DoubleVector u3 = fromArray(SPECIES, current, i + 3 * LANES);
                sum = fromArray(SPECIES, current, up + 2 * LANES).add(fromArray(SPECIES, current, down + 2 * LANES));
                sum = sum.fma(vertical, u2.fma(middle, u1.add(u3)));
                kept = u2.fma(two, quantum.sub(fromArray(SPECIES, previous, i + 2 * LANES)));
                sum.fma(fromArray(SPECIES, s, i + 2 * LANES), kept).sub(quantum).intoArray(next, i + 2 * LANES);
                DoubleVector u4 = fromArray(SPECIES, current, i + 4 * LANES);
                sum = fromArray(SPECIES, current, up + 3 * LANES).add(fromArray(SPECIES, current, down + 3 * LANES));
                sum = sum.fma(vertical, u3.fma(middle, u2.add(u4)));
                kept = u3.fma(two, quantum.sub(fromArray(SPECIES, previous, i + 3 * LANES)));
                sum.fma(fromArray(SPECIES, s, i + 3 * LANES), kept).sub(quantum).intoArray(next, i + 3 * LANES);
                left = u3;
                u0 = u4;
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
        int pitch = layout.pitch();
        int top = layout.rowStart(from);
        int bottom = layout.rowStart(to);
        for (int start = bounded(top); start < bottom; start = bounded(start + pitch)) {
            DoubleVector vertical = broadcast(SPECIES, alongZ);
            DoubleVector middle = broadcast(SPECIES, centre);
            DoubleVector two = broadcast(SPECIES, 2.0);
            DoubleVector quantum = broadcast(SPECIES, floor);
            int end = bounded(start + length);
            fromArray(SPECIES, first, start + 1).intoArray(first, end);
            fromArray(SPECIES, second, start + 1).intoArray(second, end);
            DoubleVector leftV = fromArray(SPECIES, first, end - LANES - 1);
            DoubleVector leftU = fromArray(SPECIES, second, end - LANES - 1);
            DoubleVector v0 = fromArray(SPECIES, first, start);
            DoubleVector u0 = fromArray(SPECIES, second, start);
            for (int i = start; i < end; i = bounded(i + 2 * LANES)) {
                int up = bounded(i - pitch);
                int down = bounded(i + pitch);
                DoubleVector v1 = fromArray(SPECIES, first, i + LANES);
                DoubleVector factor = fromArray(SPECIES, s, i);
                DoubleVector sum = fromArray(SPECIES, first, up).add(fromArray(SPECIES, first, down));
                sum = sum.fma(vertical, v0.fma(middle, leftV.add(v1)));
                DoubleVector kept = v0.fma(two, quantum.sub(fromArray(SPECIES, firstOther, i)));
                sum.fma(factor, kept).sub(quantum).intoArray(firstOther, i);
                DoubleVector u1 = fromArray(SPECIES, second, i + LANES);
                sum = fromArray(SPECIES, second, up).add(fromArray(SPECIES, second, down));
                sum = sum.fma(vertical, u0.fma(middle, leftU.add(u1))).mul(factor);
                sum.fma(v0, fromArray(SPECIES, products, i)).intoArray(products, i);
                kept = u0.fma(two, quantum.sub(fromArray(SPECIES, secondOther, i)));
                sum.add(kept).sub(quantum).intoArray(secondOther, i);
                DoubleVector v2 = fromArray(SPECIES, first, i + 2 * LANES);
                factor = fromArray(SPECIES, s, i + LANES);
                sum = fromArray(SPECIES, first, up + LANES).add(fromArray(SPECIES, first, down + LANES));
                sum = sum.fma(vertical, v1.fma(middle, v0.add(v2)));
                kept = v1.fma(two, quantum.sub(fromArray(SPECIES, firstOther, i + LANES)));
                sum.fma(factor, kept).sub(quantum).intoArray(firstOther, i + LANES);
                DoubleVector u2 = fromArray(SPECIES, second, i + 2 * LANES);
                sum = fromArray(SPECIES, second, up + LANES).add(fromArray(SPECIES, second, down + LANES));
                sum = sum.fma(vertical, u1.fma(middle, u0.add(u2))).mul(factor);
                sum.fma(v1, fromArray(SPECIES, products, i + LANES)).intoArray(products, i + LANES);
                kept = u1.fma(two, quantum.sub(fromArray(SPECIES, secondOther, i + LANES)));
                sum.add(kept).sub(quantum).intoArray(secondOther, i + LANES);
                leftV = v1;
                leftU = u1;
                v0 = v2;
                u0 = u2;
            }
        }
    }

    /** Begins a row of any {@link FivePoint} stencil from all its weights. */
    static void wholeRow(FivePoint stencil, int row, double[][] weights, Levels levels, double floor) {
        double[] next = levels.next();
        double[] current = levels.current();
        double[] previous = levels.previous();
        int start = stencil.layout.rowStart(row);
        int end = start + stencil.length;
        int toUp = row == 0 ? 0 : -stencil.layout.pitch();
        int toDown = row == stencil.layout.rows() - 1 ? 0 : stencil.layout.pitch();
        double[] a = weights[0];
        double[] b = weights[1];
        double[] onLeft = weights[2];
        double[] onRight = weights[3];
        double[] onUp = weights[4];
        double[] onDown = weights[5];
        DoubleVector quantum = broadcast(SPECIES, floor);
        fromArray(SPECIES, current, start + 1).intoArray(current, end);
        DoubleVector left = fromArray(SPECIES, current, end - LANES - 1);
        for (int i = bounded(start); i < end; i = bounded(i + LANES)) {
            int k = bounded(i - start + Aligned.START);
            DoubleVector u = fromArray(SPECIES, current, i);
            DoubleVector sum = left.mul(fromArray(SPECIES, onLeft, k));
            sum = fromArray(SPECIES, current, i + LANES).fma(fromArray(SPECIES, onRight, k), sum);
            sum = fromArray(SPECIES, current, bounded(i + toUp)).fma(fromArray(SPECIES, onUp, k), sum);
            sum = fromArray(SPECIES, current, bounded(i + toDown)).fma(fromArray(SPECIES, onDown, k), sum);
            DoubleVector kept = fromArray(SPECIES, previous, i).fma(fromArray(SPECIES, b, k), quantum);
            kept = u.fma(fromArray(SPECIES, a, k), kept);
            sum.fma(fromArray(SPECIES, stencil.scale, i), kept).sub(quantum).intoArray(next, i);
            left = u;
        }
    }
}
