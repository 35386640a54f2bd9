package org.mortl.internal.linalg.fused;

import static org.mortl.internal.linalg.kernels.VectorKernels.bounded;

import java.util.List;
import java.util.stream.IntStream;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;
import org.mortl.internal.linalg.kernels.Aligned;
import org.mortl.internal.linalg.kernels.Levels;
import org.mortl.internal.linalg.kernels.VectorKernels;
import org.mortl.internal.linalg.sparse.Kronecker;
import org.mortl.internal.linalg.stencil.Layout;

/**
 * The {@link Stencil} of degree 1, written out for the vector kernels.
 *
 * <p>The two vectors that hold a row's first and last column are its rim: they take their weights, and a and b, from
 * memory. So does every vector of a row that is not plain, as the first and last never are.
 */
final class VectorFivePoint extends Stencil {
    private static final VectorSpecies<Double> SPECIES = VectorKernels.SPECIES;
    private static final int LANES = VectorKernels.LANES;
    private static final int FEWEST_COLUMNS = 3 * Aligned.LINE;

    /** Rows whose rims are stepped together. Their buffer is kept, as garbage would pass through every cache. */
    private static final int ROWS_IN_PASS = 64;

    private static final ThreadLocal<double[]> ENDS =
            ThreadLocal.withInitial(() -> Aligned.array(2 * LANES * ROWS_IN_PASS));

    private final Kronecker stiffness;
    private final int pitch;
    private final int lastVector;
    private final int lastColumnVector;
    private final double centre;
    private final double centreZ;
    private final double alongX;
    private final double alongZ;

    /** Lx's three diagonals, each laid out as a row. */
    private final double[] bands;

    /** For each row, a and b of its two rim vectors. */
    private final double[] rims;

    /** For a row that is not plain, all of a and then all of b; empty for a plain one. */
    private final double[][] whole;

    /** For each row, the first from it on that is not plain. */
    private final int[] endOfPlain;

    static boolean suits(Kronecker grid) {
        Kronecker.Factor x = grid.x;
        return x.size() >= FEWEST_COLUMNS
                && x.reach() == 1
                && grid.z.reach() == 1
                && IntStream.range(1, x.size() - 1).allMatch(column -> x.isEvenAs(column, 1));
    }

    VectorFivePoint(List<Part> parts, Kronecker stiffness, double stiffnessWeight) {
        super(layoutOf(stiffness), stiffness, stiffnessWeight);
        this.stiffness = stiffness;
        int columns = layout.columns();
        pitch = layout.pitch();
        lastVector = pitch - LANES;
        lastColumnVector = layout.place(columns - 1) / LANES * LANES;
        alongX = stiffness.x.perWeight(1, 1);
        alongZ = stiffness.z.perWeight(1, 1);
        centreZ = stiffness.z.perWeight(1, 0);
        centre = stiffness.x.perWeight(1, 0) + centreZ;
        bands = Aligned.array(3 * pitch);
        for (int d = 0; d < 3; d++) {
            int offset = d - 1;
            double[] band = IntStream.range(0, columns)
                    .mapToDouble(c -> stiffness.x.perWeight(c, offset))
                    .toArray();
            layout.writeRow(band, 0, bands, Aligned.START + d * pitch);
        }
        rims = Aligned.array(4 * LANES * layout.rows());
        whole = new double[layout.rows()][0];
        int[] rimVectors = {0, lastColumnVector};
        prepare(parts, (row, s, current, previous) -> {
            if (!stiffness.z.isEvenAs(row, 1) || !isPlainInside(current, previous)) {
                whole[row] = laidOut(current, previous);
                return;
            }
            for (int k = 0; k < rimVectors.length; k++) {
                for (int lane = 0; lane < LANES; lane++) {
                    int column = Math.min(columns - 1, (lane * pitch + rimVectors[k]) / LANES);
                    int at = Aligned.START + (4 * row + 2 * k) * LANES + lane;
                    rims[at] = current[column];
                    rims[at + LANES] = previous[column];
                }
            }
        });
        endOfPlain = new int[layout.rows()];
        for (int row = endOfPlain.length - 1; row >= 0; row--) {
            endOfPlain[row] = whole[row].length == 0 ? endOfPlain[row + 1] : row;
        }
    }

    private static Layout layoutOf(Kronecker grid) {
        int pitch = unaliased(grid.x.size());
        int piece = pitch / LANES;
        return Layout.of(
                IntStream.range(0, grid.x.size())
                        .map(column -> column % piece * LANES + column / piece)
                        .toArray(),
                grid.z.size(),
                pitch);
    }

    @Override
    public void begin(int from, int to, Levels levels, double floor) {
        int row = from;
        while (row < to) {
            int end = Math.min(Math.min(to, row + ROWS_IN_PASS), endOfPlain[row]);
            if (end == row) {
                wholeRow(row++, levels.next(), levels.current(), levels.previous(), floor);
                continue;
            }
            // The plain formula overwrites the previous level of the rim, so that is stepped first and stored last.
            double[] ends = ENDS.get();
            stepRims(row, end, levels.current(), levels.previous(), floor, ends);
            plainRows(row, end, levels.next(), levels.current(), levels.previous(), floor, ends);
            row = end;
        }
    }

    private void stepRims(int from, int to, double[] current, double[] previous, double floor, double[] ends) {
        DoubleVector weightZ = DoubleVector.broadcast(SPECIES, alongZ);
        DoubleVector middleZ = DoubleVector.broadcast(SPECIES, centreZ);
        DoubleVector quantum = DoubleVector.broadcast(SPECIES, floor);
        for (int side = 0; side < 2; side++) {
            int vector = side * lastColumnVector;
            int left = left(vector) - vector;
            int right = right(vector) - vector;
            DoubleVector toLeft = DoubleVector.fromArray(SPECIES, bands, Aligned.START + vector);
            DoubleVector middle = DoubleVector.fromArray(SPECIES, bands, Aligned.START + pitch + vector)
                    .add(middleZ);
            DoubleVector toRight = DoubleVector.fromArray(SPECIES, bands, Aligned.START + 2 * pitch + vector);
            for (int row = from; row < to; row = bounded(row + 1)) {
                int i = layout.rowStart(row) + vector;
                int rim = Aligned.START + (4 * row + 2 * side) * LANES;
                DoubleVector u = DoubleVector.fromArray(SPECIES, current, i);
                DoubleVector sum = DoubleVector.fromArray(SPECIES, current, i + left)
                        .fma(
                                toLeft,
                                DoubleVector.fromArray(SPECIES, current, i + right)
                                        .fma(toRight, u.mul(middle)));
                sum = DoubleVector.fromArray(SPECIES, current, i - pitch)
                        .add(DoubleVector.fromArray(SPECIES, current, i + pitch))
                        .fma(weightZ, sum);
                DoubleVector kept = u.fma(
                        DoubleVector.fromArray(SPECIES, rims, rim),
                        DoubleVector.fromArray(SPECIES, previous, i)
                                .mul(DoubleVector.fromArray(SPECIES, rims, rim + LANES)));
                sum.fma(DoubleVector.fromArray(SPECIES, scale, i), kept)
                        .add(quantum)
                        .sub(quantum)
                        .intoArray(ends, Aligned.START + (2 * (row - from) + side) * LANES);
            }
        }
    }

    private void plainRows(
            int from, int to, double[] next, double[] current, double[] previous, double floor, double[] ends) {
        double[] s = scale;
        DoubleVector weightX = DoubleVector.broadcast(SPECIES, alongX);
        DoubleVector weightZ = DoubleVector.broadcast(SPECIES, alongZ);
        DoubleVector weight = DoubleVector.broadcast(SPECIES, centre);
        DoubleVector quantum = DoubleVector.broadcast(SPECIES, floor);
        for (int row = from; row < to; row = bounded(row + 1)) {
            int start = layout.rowStart(row);
            int last = start + lastVector;
            int i = bounded(start + LANES);
            for (; i <= last - 4 * LANES; i = bounded(i + 4 * LANES)) {
                int up = bounded(i - pitch);
                int down = bounded(i + pitch);
                DoubleVector before = DoubleVector.fromArray(SPECIES, current, i - LANES);
                DoubleVector u0 = DoubleVector.fromArray(SPECIES, current, i);
                DoubleVector u1 = DoubleVector.fromArray(SPECIES, current, i + LANES);
                DoubleVector u2 = DoubleVector.fromArray(SPECIES, current, i + 2 * LANES);
                DoubleVector u3 = DoubleVector.fromArray(SPECIES, current, i + 3 * LANES);
                DoubleVector u4 = DoubleVector.fromArray(SPECIES, current, i + 4 * LANES);
                DoubleVector s0 = before.add(u1).fma(weightX, u0.mul(weight));
                DoubleVector s1 = u0.add(u2).fma(weightX, u1.mul(weight));
                DoubleVector s2 = u1.add(u3).fma(weightX, u2.mul(weight));
                DoubleVector s3 = u2.add(u4).fma(weightX, u3.mul(weight));
                s0 = DoubleVector.fromArray(SPECIES, current, up)
                        .add(DoubleVector.fromArray(SPECIES, current, down))
                        .fma(weightZ, s0);
                s1 = DoubleVector.fromArray(SPECIES, current, up + LANES)
                        .add(DoubleVector.fromArray(SPECIES, current, down + LANES))
                        .fma(weightZ, s1);
                s2 = DoubleVector.fromArray(SPECIES, current, up + 2 * LANES)
                        .add(DoubleVector.fromArray(SPECIES, current, down + 2 * LANES))
                        .fma(weightZ, s2);
                s3 = DoubleVector.fromArray(SPECIES, current, up + 3 * LANES)
                        .add(DoubleVector.fromArray(SPECIES, current, down + 3 * LANES))
                        .fma(weightZ, s3);
                s0 = s0.fma(
                        DoubleVector.fromArray(SPECIES, s, i),
                        u0.add(u0).sub(DoubleVector.fromArray(SPECIES, previous, i)));
                s1 = s1.fma(
                        DoubleVector.fromArray(SPECIES, s, i + LANES),
                        u1.add(u1).sub(DoubleVector.fromArray(SPECIES, previous, i + LANES)));
                s2 = s2.fma(
                        DoubleVector.fromArray(SPECIES, s, i + 2 * LANES),
                        u2.add(u2).sub(DoubleVector.fromArray(SPECIES, previous, i + 2 * LANES)));
                s3 = s3.fma(
                        DoubleVector.fromArray(SPECIES, s, i + 3 * LANES),
                        u3.add(u3).sub(DoubleVector.fromArray(SPECIES, previous, i + 3 * LANES)));
                s0.add(quantum).sub(quantum).intoArray(next, i);
                s1.add(quantum).sub(quantum).intoArray(next, i + LANES);
                s2.add(quantum).sub(quantum).intoArray(next, i + 2 * LANES);
                s3.add(quantum).sub(quantum).intoArray(next, i + 3 * LANES);
            }
            for (; i <= last; i = bounded(i + LANES)) {
                DoubleVector u = DoubleVector.fromArray(SPECIES, current, i);
                DoubleVector sum = DoubleVector.fromArray(SPECIES, current, i - LANES)
                        .add(DoubleVector.fromArray(SPECIES, current, i == last ? start + 1 : i + LANES))
                        .fma(weightX, u.mul(weight));
                sum = DoubleVector.fromArray(SPECIES, current, i - pitch)
                        .add(DoubleVector.fromArray(SPECIES, current, i + pitch))
                        .fma(weightZ, sum);
                sum.fma(
                                DoubleVector.fromArray(SPECIES, s, i),
                                u.add(u).sub(DoubleVector.fromArray(SPECIES, previous, i)))
                        .add(quantum)
                        .sub(quantum)
                        .intoArray(next, i);
            }
            DoubleVector.fromArray(SPECIES, ends, Aligned.START + 2 * (row - from) * LANES)
                    .intoArray(next, start);
            DoubleVector.fromArray(SPECIES, ends, Aligned.START + (2 * (row - from) + 1) * LANES)
                    .intoArray(next, start + lastColumnVector);
        }
    }

    private void wholeRow(int row, double[] next, double[] current, double[] previous, double floor) {
        int start = layout.rowStart(row);
        int up = row == 0 ? 0 : -pitch;
        int down = row == layout.rows() - 1 ? 0 : pitch;
        double[] factors = whole[row];
        DoubleVector above = DoubleVector.broadcast(SPECIES, stiffness.z.perWeight(row, -1));
        DoubleVector middleZ = DoubleVector.broadcast(SPECIES, stiffness.z.perWeight(row, 0));
        DoubleVector below = DoubleVector.broadcast(SPECIES, stiffness.z.perWeight(row, 1));
        DoubleVector quantum = DoubleVector.broadcast(SPECIES, floor);
        for (int k = 0; k < pitch; k += LANES) {
            int i = start + k;
            int band = Aligned.START + k;
            DoubleVector u = DoubleVector.fromArray(SPECIES, current, i);
            DoubleVector sum = DoubleVector.fromArray(SPECIES, bands, band + pitch)
                    .add(middleZ)
                    .mul(u);
            sum = DoubleVector.fromArray(SPECIES, current, start + left(k))
                    .fma(DoubleVector.fromArray(SPECIES, bands, band), sum);
            sum = DoubleVector.fromArray(SPECIES, current, start + right(k))
                    .fma(DoubleVector.fromArray(SPECIES, bands, band + 2 * pitch), sum);
            sum = DoubleVector.fromArray(SPECIES, current, i + up)
                    .fma(
                            above,
                            DoubleVector.fromArray(SPECIES, current, i + down).fma(below, sum));
            DoubleVector kept = u.fma(
                    DoubleVector.fromArray(SPECIES, factors, band),
                    DoubleVector.fromArray(SPECIES, previous, i)
                            .mul(DoubleVector.fromArray(SPECIES, factors, band + pitch)));
            sum.fma(DoubleVector.fromArray(SPECIES, scale, i), kept)
                    .add(quantum)
                    .sub(quantum)
                    .intoArray(next, i);
        }
    }

    /** Where a vector's left neighbours lie in its row: for the first, in the last, one lane down. */
    private int left(int vector) {
        return vector == 0 ? lastVector - 1 : vector - LANES;
    }

    private int right(int vector) {
        return vector == lastVector ? 1 : vector + LANES;
    }
}
