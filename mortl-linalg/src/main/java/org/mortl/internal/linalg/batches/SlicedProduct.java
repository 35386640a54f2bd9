package org.mortl.internal.linalg.batches;

import static org.mortl.internal.linalg.batches.BatchKernels.GROUP;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mortl.internal.linalg.dense.Rows;
import org.mortl.internal.linalg.kernels.Aligned;

/**
 * Multiplies by stored entries, a group of rows at a time. Where the mesh is locally a grid, a group's entries lie on a
 * few diagonals, and each such slice multiplies a stretch of x as a whole. Slices that agree are stored once. Entries
 * on no well-filled diagonal are multiplied one by one.
 */
final class SlicedProduct implements RowProduct {
    private static final int FEWEST_IN_SLICE = GROUP / 4;
    private static final int GROUPS_IN_PIECE = 512 / GROUP;
    private static final ThreadLocal<double[]> SUMS =
            ThreadLocal.withInitial(() -> Aligned.array(GROUPS_IN_PIECE * GROUP));

    private final int size;
    private final int groups;
    private final BatchKernels.Slices slices;

    /** Where each group's single entries begin; their rows and columns in pairs; and their values. */
    private final int[] firstSingle;

    private final int[] singles;
    private final double[] values;

    SlicedProduct(PointFactors factors) {
        size = factors.batches.size();
        groups = (size + GROUP - 1) / GROUP;
        Diagonals[] all = Stream.generate(Diagonals::new).limit(groups).toArray(Diagonals[]::new);
        new ElementEntries(factors)
                .forEach((row, column, value) -> all[row / GROUP].from(column - row % GROUP)[row % GROUP] += value);
        int[] firstTap = new int[groups + 1];
        firstSingle = new int[groups + 1];
        IntStream.Builder taps = IntStream.builder();
        IntStream.Builder places = IntStream.builder();
        DoubleStream.Builder entries = DoubleStream.builder();
        SharedBlocks shared = new SharedBlocks(1, GROUP, GROUP);
        for (int group = 0; group < groups; group++) {
            firstTap[group + 1] = firstTap[group];
            firstSingle[group + 1] = firstSingle[group];
            for (int k = 0; k < all[group].slices.size(); k++) {
                double[] slice = all[group].slices.get(k);
                int column = all[group].columns[k];
                if (column >= 0 && column + GROUP <= size && filled(slice) >= FEWEST_IN_SLICE) {
                    taps.add(column).add(shared.add(List.of(slice), 0));
                    firstTap[group + 1] += 2;
                    continue;
                }
                for (int lane = 0; lane < GROUP; lane++) {
                    if (slice[lane] != 0) {
                        places.add(group * GROUP + lane).add(column + lane);
                        entries.add(slice[lane]);
                        firstSingle[group + 1]++;
                    }
                }
            }
        }
        slices = withStretches(firstTap, taps.build().toArray(), shared.array(0));
        singles = places.build().toArray();
        values = entries.build().toArray();
    }

    @Override
    public boolean overshoots() {
        return false;
    }

    @Override
    public void multiply(double[] x, int origin, int from, int to, Rows rows) {
        double[] sums = SUMS.get();
        int last = (to + GROUP - 1) / GROUP;
        for (int group = from / GROUP; group < last; group += GROUPS_IN_PIECE) {
            int end = Math.min(last, group + GROUPS_IN_PIECE);
            int shift = Aligned.START - group * GROUP;
            int stored = Math.max(group, Math.min(end, groups));
            Arrays.fill(sums, shift + stored * GROUP, shift + end * GROUP, 0);
            if (group < stored) {
                BatchKernels.ACTIVE.multiplySlices(slices, group, stored, x, origin, sums, Aligned.START);
                for (int k = firstSingle[group]; k < firstSingle[stored]; k++) {
                    sums[shift + singles[2 * k]] += values[k] * x[origin + singles[2 * k + 1]];
                }
            }
            int first = Math.max(from, group * GROUP);
            rows.take(sums, shift + first, first, Math.min(to, end * GROUP));
        }
    }

    @Override
    public int valuesPerUnknown() {
        return (int) ((slices.values().length + 2L * values.length) / size);
    }

    private static BatchKernels.Slices withStretches(int[] firstTap, int[] taps, double[] values) {
        int[] alike = new int[firstTap.length];
        for (int group = firstTap.length - 2; group >= 0; group--) {
            int count = firstTap[group + 1] - firstTap[group];
            boolean even = count > 0;
            boolean goesOn = alike[group + 1] > 0 && firstTap[group + 2] - firstTap[group + 1] == count;
            for (int k = firstTap[group]; even && k < firstTap[group + 1]; k += 2) {
                even = isEven(values, taps[k + 1]);
                goesOn = goesOn
                        && taps[k + count] == taps[k] + GROUP
                        && values[taps[k + count + 1]] == values[taps[k + 1]];
            }
            alike[group] = !even ? 0 : goesOn ? alike[group + 1] + 1 : 1;
        }
        return new BatchKernels.Slices(firstTap, taps, values, alike);
    }

    private static boolean isEven(double[] values, int first) {
        for (int k = first; k < first + GROUP; k++) {
            if (values[k] != values[first]) {
                return false;
            }
        }
        return true;
    }

    private static int filled(double[] slice) {
        int count = 0;
        for (double entry : slice) {
            count += entry == 0 ? 0 : 1;
        }
        return count;
    }

    /** The diagonals on which one group has entries, by the column of each in the group's first row. */
    private static final class Diagonals {
        final List<double[]> slices = new ArrayList<>();
        int[] columns = {};

        double[] from(int column) {
            for (int k = 0; k < columns.length; k++) {
                if (columns[k] == column) {
                    return slices.get(k);
                }
            }
            columns = Arrays.copyOf(columns, columns.length + 1);
            columns[columns.length - 1] = column;
            slices.add(new double[GROUP]);
            return slices.get(slices.size() - 1);
        }
    }
}
