package org.mortl.internal.linalg.fused;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.mortl.internal.linalg.fused.QuarticStencil.BLOCK;
import static org.mortl.internal.linalg.kernels.VectorKernels.LANES;
import static org.mortl.internal.linalg.kernels.VectorKernels.SPECIES;
import static org.mortl.internal.linalg.kernels.VectorKernels.bounded;

import jdk.incubator.vector.DoubleVector;
import org.mortl.internal.linalg.kernels.Aligned;
import org.mortl.internal.linalg.kernels.Levels;
import org.mortl.internal.linalg.stencil.Recurrence;

/**
 * The passes of a {@link QuarticStencil} over a chunk, which is vectors [first, end) of a row of elements. The sums
 * take a line of an element at a time: its nodes u0 to u3, the next element's u4, and at its edge the four nodes before
 * it. Where there is no such element, any values serve, as their entries are zero.
 */
final class VectorQuartic {
    /** From one line along x to the next. */
    private static final int LINE = QuarticStencil.NODES * LANES;

    private VectorQuartic() {}

    /** Writes Lz u, with the whole diagonal. */
    static void sumAlongZ(QuarticStencil stencil, int row, int first, int end, double[] current, double[] sums) {
        double[] entries = stencil.alongZ.entries;
        int[] tablesAbove = stencil.alongZ.starts[row];
        int[] tables = stencil.alongZ.starts[row + 1];
        int start = stencil.layout.rowStart(row);
        int toAbove = row == 0 ? 0 : -stencil.layout.pitch();
        int toBelow = row == stencil.layout.rows() - 1 ? 0 : stencil.layout.pitch();
        int toSums = Aligned.START - start - first * BLOCK;
        for (int element = first; element < end; element = bounded(element + 1)) {
            int own = bounded(tables[element + 1]);
            int toTheirs = tablesAbove[element + 1] - own;
            int i = bounded(start + element * BLOCK);
            for (int last = i + LINE; i < last; i = bounded(i + LANES)) {
                int before = bounded(i + toAbove);
                int theirs = bounded(own + toTheirs);
                int at = bounded(i + toSums);
                DoubleVector u0 = fromArray(SPECIES, current, i);
                DoubleVector u1 = fromArray(SPECIES, current, i + LINE);
                DoubleVector u2 = fromArray(SPECIES, current, i + 2 * LINE);
                DoubleVector u3 = fromArray(SPECIES, current, i + 3 * LINE);
                DoubleVector u4 = fromArray(SPECIES, current, bounded(i + toBelow));
                DoubleVector edge = fromArray(SPECIES, current, before).mul(fromArray(SPECIES, entries, theirs));
                edge = fromArray(SPECIES, current, before + LINE)
                        .fma(fromArray(SPECIES, entries, theirs + LANES), edge);
                edge = fromArray(SPECIES, current, before + 2 * LINE)
                        .fma(fromArray(SPECIES, entries, theirs + 2 * LANES), edge);
                edge = fromArray(SPECIES, current, before + 3 * LINE)
                        .fma(fromArray(SPECIES, entries, theirs + 3 * LANES), edge);
                DoubleVector s0 =
                        u4.fma(fromArray(SPECIES, entries, own), u0.mul(fromArray(SPECIES, entries, own + 10 * LANES)));
                DoubleVector s1 = u4.fma(
                        fromArray(SPECIES, entries, own + LANES),
                        u1.mul(fromArray(SPECIES, entries, own + 11 * LANES)));
                DoubleVector s2 = u4.fma(
                        fromArray(SPECIES, entries, own + 2 * LANES),
                        u2.mul(fromArray(SPECIES, entries, own + 12 * LANES)));
                DoubleVector s3 = u4.fma(
                        fromArray(SPECIES, entries, own + 3 * LANES),
                        u3.mul(fromArray(SPECIES, entries, own + 13 * LANES)));
                DoubleVector entry = fromArray(SPECIES, entries, own + 4 * LANES);
                s0 = entry.fma(u1, s0);
                s1 = entry.fma(u0, s1);
                entry = fromArray(SPECIES, entries, own + 5 * LANES);
                s0 = entry.fma(u2, s0);
                s2 = entry.fma(u0, s2);
                entry = fromArray(SPECIES, entries, own + 6 * LANES);
                s0 = entry.fma(u3, s0);
                s3 = entry.fma(u0, s3);
                s0.add(edge).intoArray(sums, at);
                entry = fromArray(SPECIES, entries, own + 7 * LANES);
                s1 = entry.fma(u2, s1);
                s2 = entry.fma(u1, s2);
                entry = fromArray(SPECIES, entries, own + 8 * LANES);
                s1 = entry.fma(u3, s1);
                s3 = entry.fma(u1, s3);
                s1.intoArray(sums, at + LINE);
                entry = fromArray(SPECIES, entries, own + 9 * LANES);
                s2 = entry.fma(u3, s2);
                s3 = entry.fma(u2, s3);
                s2.intoArray(sums, at + 2 * LINE);
                s3.intoArray(sums, at + 3 * LINE);
                own = bounded(own + ElementTables.LINE_Z);
            }
        }
    }

    /** Adds Lx u. */
    static void addAlongX(QuarticStencil stencil, int row, int first, int end, double[] current, double[] sums) {
        double[] entries = stencil.alongX.entries;
        int[] tables = stencil.alongX.starts[row + 1];
        int start = stencil.layout.rowStart(row);
        int toSums = Aligned.START - start - first * BLOCK;
        int lastElement = stencil.blocks.vectors() - 1;
        // From the first element of a lane to the last one of the lane before.
        int around = lastElement * BLOCK - 1;
        for (int element = first; element < end; element = bounded(element + 1)) {
            int own = bounded(tables[element + 1]);
            int toTheirs = tables[element] - own;
            int toLeft = element == 0 ? around : -BLOCK;
            int toRight = element == lastElement ? -around : BLOCK;
            int i = bounded(start + element * BLOCK);
            for (int last = i + BLOCK; i < last; i = bounded(i + LINE)) {
                int before = bounded(i + toLeft);
                int theirs = bounded(own + toTheirs);
                int at = bounded(i + toSums);
                DoubleVector u0 = fromArray(SPECIES, current, i);
                DoubleVector u1 = fromArray(SPECIES, current, i + LANES);
                DoubleVector u2 = fromArray(SPECIES, current, i + 2 * LANES);
                DoubleVector u3 = fromArray(SPECIES, current, i + 3 * LANES);
                DoubleVector u4 = fromArray(SPECIES, current, bounded(i + toRight));
                DoubleVector edge = fromArray(SPECIES, current, before).mul(fromArray(SPECIES, entries, theirs));
                edge = fromArray(SPECIES, current, before + LANES)
                        .fma(fromArray(SPECIES, entries, theirs + LANES), edge);
                edge = fromArray(SPECIES, current, before + 2 * LANES)
                        .fma(fromArray(SPECIES, entries, theirs + 2 * LANES), edge);
                edge = fromArray(SPECIES, current, before + 3 * LANES)
                        .fma(fromArray(SPECIES, entries, theirs + 3 * LANES), edge);
                DoubleVector s0 = u4.fma(fromArray(SPECIES, entries, own), fromArray(SPECIES, sums, at));
                DoubleVector s1 =
                        u4.fma(fromArray(SPECIES, entries, own + LANES), fromArray(SPECIES, sums, at + LANES));
                DoubleVector s2 =
                        u4.fma(fromArray(SPECIES, entries, own + 2 * LANES), fromArray(SPECIES, sums, at + 2 * LANES));
                DoubleVector s3 =
                        u4.fma(fromArray(SPECIES, entries, own + 3 * LANES), fromArray(SPECIES, sums, at + 3 * LANES));
                DoubleVector entry = fromArray(SPECIES, entries, own + 4 * LANES);
                s0 = entry.fma(u1, s0);
                s1 = entry.fma(u0, s1);
                entry = fromArray(SPECIES, entries, own + 5 * LANES);
                s0 = entry.fma(u2, s0);
                s2 = entry.fma(u0, s2);
                entry = fromArray(SPECIES, entries, own + 6 * LANES);
                s0 = entry.fma(u3, s0);
                s3 = entry.fma(u0, s3);
                s0.add(edge).intoArray(sums, at);
                entry = fromArray(SPECIES, entries, own + 7 * LANES);
                s1 = entry.fma(u2, s1);
                s2 = entry.fma(u1, s2);
                entry = fromArray(SPECIES, entries, own + 8 * LANES);
                s1 = entry.fma(u3, s1);
                s3 = entry.fma(u1, s3);
                s1.intoArray(sums, at + LANES);
                entry = fromArray(SPECIES, entries, own + 9 * LANES);
                s2 = entry.fma(u3, s2);
                s3 = entry.fma(u2, s3);
                s2.intoArray(sums, at + 2 * LANES);
                s3.intoArray(sums, at + 3 * LANES);
                own = bounded(own + ElementTables.LINE_X);
            }
        }
    }

    /** Takes the step on the places [start, end), given their sums. */
    static void step(double[] scale, int start, int end, Levels levels, double floor, double[] sums) {
        double[] next = levels.next();
        double[] current = levels.current();
        double[] previous = levels.previous();
        DoubleVector two = broadcast(SPECIES, 2.0);
        DoubleVector quantum = broadcast(SPECIES, floor);
        for (int i = bounded(start); i < end; i = bounded(i + 4 * LANES)) {
            int at = bounded(i - start + Aligned.START);
            DoubleVector kept = fromArray(SPECIES, current, i).fma(two, quantum.sub(fromArray(SPECIES, previous, i)));
            fromArray(SPECIES, sums, at)
                    .fma(fromArray(SPECIES, scale, i), kept)
                    .sub(quantum)
                    .intoArray(next, i);
            kept = fromArray(SPECIES, current, i + LANES)
                    .fma(two, quantum.sub(fromArray(SPECIES, previous, i + LANES)));
            fromArray(SPECIES, sums, at + LANES)
                    .fma(fromArray(SPECIES, scale, i + LANES), kept)
                    .sub(quantum)
                    .intoArray(next, i + LANES);
            kept = fromArray(SPECIES, current, i + 2 * LANES)
                    .fma(two, quantum.sub(fromArray(SPECIES, previous, i + 2 * LANES)));
            fromArray(SPECIES, sums, at + 2 * LANES)
                    .fma(fromArray(SPECIES, scale, i + 2 * LANES), kept)
                    .sub(quantum)
                    .intoArray(next, i + 2 * LANES);
            kept = fromArray(SPECIES, current, i + 3 * LANES)
                    .fma(two, quantum.sub(fromArray(SPECIES, previous, i + 3 * LANES)));
            fromArray(SPECIES, sums, at + 3 * LANES)
                    .fma(fromArray(SPECIES, scale, i + 3 * LANES), kept)
                    .sub(quantum)
                    .intoArray(next, i + 3 * LANES);
        }
    }

    /** The same for {@link Recurrence#beginPair a pair}. */
    static void stepPair(
            double[] scale, int start, int end, Levels[] pair, double floor, double[][] sums, double[] products) {
        double[] first = pair[0].current();
        double[] firstOther = pair[0].next();
        double[] second = pair[1].current();
        double[] secondOther = pair[1].next();
        double[] firstSums = sums[0];
        double[] secondSums = sums[1];
        DoubleVector two = broadcast(SPECIES, 2.0);
        DoubleVector quantum = broadcast(SPECIES, floor);
        for (int i = bounded(start); i < end; i = bounded(i + 2 * LANES)) {
            int at = bounded(i - start + Aligned.START);
            DoubleVector factor = fromArray(SPECIES, scale, i);
            DoubleVector v = fromArray(SPECIES, first, i);
            DoubleVector kept = v.fma(two, quantum.sub(fromArray(SPECIES, firstOther, i)));
            factor.fma(fromArray(SPECIES, firstSums, at), kept).sub(quantum).intoArray(firstOther, i);
            DoubleVector change = factor.mul(fromArray(SPECIES, secondSums, at));
            v.fma(change, fromArray(SPECIES, products, i)).intoArray(products, i);
            kept = fromArray(SPECIES, second, i).fma(two, quantum.sub(fromArray(SPECIES, secondOther, i)));
            kept.add(change).sub(quantum).intoArray(secondOther, i);
            factor = fromArray(SPECIES, scale, i + LANES);
            v = fromArray(SPECIES, first, i + LANES);
            kept = v.fma(two, quantum.sub(fromArray(SPECIES, firstOther, i + LANES)));
            factor.fma(fromArray(SPECIES, firstSums, at + LANES), kept)
                    .sub(quantum)
                    .intoArray(firstOther, i + LANES);
            change = factor.mul(fromArray(SPECIES, secondSums, at + LANES));
            v.fma(change, fromArray(SPECIES, products, i + LANES)).intoArray(products, i + LANES);
            kept = fromArray(SPECIES, second, i + LANES)
                    .fma(two, quantum.sub(fromArray(SPECIES, secondOther, i + LANES)));
            kept.add(change).sub(quantum).intoArray(secondOther, i + LANES);
        }
    }
}
