package org.mortl.internal.linalg;

import static org.mortl.internal.linalg.VectorKernels.bounded;

import java.util.List;
import java.util.stream.IntStream;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The {@link Stencil} of degree 1, written out for the vector kernels.
 *
 * <p>A row's first and last vector, and the one that holds its last column, are its rim: they take their weights and a
 * and b from memory. So does every vector of a row that is not plain, such as the first and last.
 */
final class VectorFivePoint extends Stencil {
    private static final VectorSpecies<Double> SPECIES = VectorKernels.SPECIES;
    private static final int LANES = VectorKernels.LANES;
    private static final int FEWEST_COLUMNS = 3 * Aligned.LINE;

    private final int pitch;
    private final int lastVector;
    private final int lastColumnVector;
    private final double centre;
    private final double centreZ;
    private final double alongX;
    private final double alongZ;

    /** Lx's three diagonals, each laid out as a row. */
    private final double[] bands;

    /** For each row, a and b of its three rim vectors. */
    private final double[] rims;

    /** For a row that is not plain, all of a and then all of b; empty for a plain one. */
    private final double[][] whole;

    static boolean suits(Kronecker grid) {
        Kronecker.Factor x = grid.x;
        return x.size() >= FEWEST_COLUMNS
                && x.reach() == 1
                && grid.z.reach() == 1
                && IntStream.range(1, x.size() - 1).allMatch(column -> x.isEvenAs(column, 1));
    }

    VectorFivePoint(List<Part> parts, Kronecker stiffness, double stiffnessWeight) {
        super(stiffness, stiffnessWeight, layoutOf(stiffness));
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
        rims = Aligned.array(6 * LANES * layout.rows());
        whole = new double[layout.rows()][0];
        int[] rimVectors = {0, lastVector, lastColumnVector};
        prepare(parts, (row, current, previous) -> {
            if (!stiffness.z.isEvenAs(row, 1) || !isPlainInside(current, previous)) {
                whole[row] = laidOut(current, previous);
                return;
            }
            for (int k = 0; k < rimVectors.length; k++) {
                for (int lane = 0; lane < LANES; lane++) {
                    int column = Math.min(columns - 1, (lane * pitch + rimVectors[k]) / LANES);
                    int at = Aligned.START + (6 * row + 2 * k) * LANES + lane;
                    rims[at] = current[column];
                    rims[at + LANES] = previous[column];
                }
            }
        });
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
        for (int row = from; row < to; row++) {
            if (whole[row].length == 0) {
                plainRow(row, levels.next(), levels.current(), levels.previous(), floor);
            } else {
                wholeRow(row, levels.next(), levels.current(), levels.previous(), floor);
            }
        }
    }

    private void plainRow(int row, double[] next, double[] current, double[] previous, double floor) {
        int start = layout.rowStart(row);
        int rim = Aligned.START + 6 * LANES * row;
        int down = pitch;
        double[] s = scale;
        DoubleVector weightZ = DoubleVector.broadcast(SPECIES, alongZ);
        DoubleVector middleZ = DoubleVector.broadcast(SPECIES, centreZ);
        DoubleVector quantum = DoubleVector.broadcast(SPECIES, floor);

        // The interior overwrites the previous level of the last column, so that is computed first and stored last.
        int i = start;
        int band = Aligned.START;
        DoubleVector u = DoubleVector.fromArray(SPECIES, current, i);
        DoubleVector sum =
                DoubleVector.fromArray(SPECIES, bands, band + down).add(middleZ).mul(u);
        sum = DoubleVector.fromArray(SPECIES, current, start + left(0))
                .fma(DoubleVector.fromArray(SPECIES, bands, band), sum);
        sum = DoubleVector.fromArray(SPECIES, current, start + right(0))
                .fma(DoubleVector.fromArray(SPECIES, bands, band + 2 * down), sum);
        sum = DoubleVector.fromArray(SPECIES, current, i - down)
                .add(DoubleVector.fromArray(SPECIES, current, i + down))
                .fma(weightZ, sum);
        DoubleVector kept = u.fma(
                DoubleVector.fromArray(SPECIES, rims, rim),
                DoubleVector.fromArray(SPECIES, previous, i).mul(DoubleVector.fromArray(SPECIES, rims, rim + LANES)));
        DoubleVector first = sum.fma(DoubleVector.fromArray(SPECIES, s, i), kept);

        i = start + lastVector;
        band = Aligned.START + lastVector;
        u = DoubleVector.fromArray(SPECIES, current, i);
        sum = DoubleVector.fromArray(SPECIES, bands, band + down).add(middleZ).mul(u);
        sum = DoubleVector.fromArray(SPECIES, current, start + left(lastVector))
                .fma(DoubleVector.fromArray(SPECIES, bands, band), sum);
        sum = DoubleVector.fromArray(SPECIES, current, start + right(lastVector))
                .fma(DoubleVector.fromArray(SPECIES, bands, band + 2 * down), sum);
        sum = DoubleVector.fromArray(SPECIES, current, i - down)
                .add(DoubleVector.fromArray(SPECIES, current, i + down))
                .fma(weightZ, sum);
        kept = u.fma(
                DoubleVector.fromArray(SPECIES, rims, rim + 2 * LANES),
                DoubleVector.fromArray(SPECIES, previous, i)
                        .mul(DoubleVector.fromArray(SPECIES, rims, rim + 3 * LANES)));
        DoubleVector last = sum.fma(DoubleVector.fromArray(SPECIES, s, i), kept);

        i = start + lastColumnVector;
        band = Aligned.START + lastColumnVector;
        u = DoubleVector.fromArray(SPECIES, current, i);
        sum = DoubleVector.fromArray(SPECIES, bands, band + down).add(middleZ).mul(u);
        sum = DoubleVector.fromArray(SPECIES, current, start + left(lastColumnVector))
                .fma(DoubleVector.fromArray(SPECIES, bands, band), sum);
        sum = DoubleVector.fromArray(SPECIES, current, start + right(lastColumnVector))
                .fma(DoubleVector.fromArray(SPECIES, bands, band + 2 * down), sum);
        sum = DoubleVector.fromArray(SPECIES, current, i - down)
                .add(DoubleVector.fromArray(SPECIES, current, i + down))
                .fma(weightZ, sum);
        kept = u.fma(
                DoubleVector.fromArray(SPECIES, rims, rim + 4 * LANES),
                DoubleVector.fromArray(SPECIES, previous, i)
                        .mul(DoubleVector.fromArray(SPECIES, rims, rim + 5 * LANES)));
        DoubleVector edge = sum.fma(DoubleVector.fromArray(SPECIES, s, i), kept);

        first.add(quantum).sub(quantum).intoArray(next, start);
        last.add(quantum).sub(quantum).intoArray(next, start + lastVector);
        interior(start, next, current, previous, floor);
        edge.add(quantum).sub(quantum).intoArray(next, start + lastColumnVector);
    }

    private void interior(int start, double[] next, double[] current, double[] previous, double floor) {
        double[] s = scale;
        DoubleVector weightX = DoubleVector.broadcast(SPECIES, alongX);
        DoubleVector weightZ = DoubleVector.broadcast(SPECIES, alongZ);
        DoubleVector weight = DoubleVector.broadcast(SPECIES, centre);
        DoubleVector quantum = DoubleVector.broadcast(SPECIES, floor);
        int end = start + lastVector;
        int i = bounded(start + LANES);
        for (; i <= end - 4 * LANES; i = bounded(i + 4 * LANES)) {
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
        for (; i < end; i = bounded(i + LANES)) {
            DoubleVector u = DoubleVector.fromArray(SPECIES, current, i);
            DoubleVector sum = DoubleVector.fromArray(SPECIES, current, i - LANES)
                    .add(DoubleVector.fromArray(SPECIES, current, i + LANES))
                    .fma(weightX, u.mul(weight));
            sum = DoubleVector.fromArray(SPECIES, current, i - pitch)
                    .add(DoubleVector.fromArray(SPECIES, current, i + pitch))
                    .fma(weightZ, sum);
            sum.fma(DoubleVector.fromArray(SPECIES, s, i), u.add(u).sub(DoubleVector.fromArray(SPECIES, previous, i)))
                    .add(quantum)
                    .sub(quantum)
                    .intoArray(next, i);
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
