package org.mortl.internal.linalg.fused;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.mortl.internal.linalg.kernels.Aligned;
import org.mortl.internal.linalg.kernels.Kernels;

/**
 * The entries of a {@link QuarticStencil} along one axis: a table for each vector of elements, and one more before the
 * first in each row and column. Neighbours with equal tables share one, so an even grid's stay in the first cache.
 *
 * <p>A table has four lines of nodes. For each it holds a vector for each of the {@link #PAIRS}; along z the
 * diagonal's four follow.
 */
final class ElementTables {
    /** The coupled nodes of a line. Node 4 is the next element's first, and that element reads the first four pairs. */
    static final int[][] PAIRS = {{0, 4}, {1, 4}, {2, 4}, {3, 4}, {0, 1}, {0, 2}, {0, 3}, {1, 2}, {1, 3}, {2, 3}};

    private static final int NODES = QuarticStencil.NODES;
    private static final int LANES = Kernels.ACTIVE.lanes();

    /** The room of one line along x, and along z. */
    static final int LINE_X = PAIRS.length * LANES;

    static final int LINE_Z = (PAIRS.length + NODES) * LANES;

    final double[] entries;

    /** Where each table begins, by row and vector of elements, both counted from −1. */
    final int[][] starts;

    private final GridMatrix grid;
    private final QuarticStencil.Blocks blocks;
    private final boolean alongZ;
    private int used = Aligned.START;

    ElementTables(GridMatrix grid, QuarticStencil.Blocks blocks, boolean alongZ) {
        this.grid = grid;
        this.blocks = blocks;
        this.alongZ = alongZ;
        starts = new int[blocks.rows() + 1][];
        int distinct = (int)
                IntStream.range(-1, blocks.rows()).filter(row -> !repeats(row)).count();
        entries = Aligned.array(distinct * (blocks.vectors() + 1) * room());
        for (int row = -1; row < blocks.rows(); row++) {
            starts[row + 1] = repeats(row) ? starts[row] : tables(row);
        }
    }

    /** How many values are stored. */
    int size() {
        return used;
    }

    private int room() {
        return NODES * (alongZ ? LINE_Z : LINE_X);
    }

    private boolean repeats(int row) {
        return IntStream.range(blocks.top(row), blocks.top(row + 1)).allMatch(line -> grid.repeats(line, line - NODES));
    }

    private int[] tables(int row) {
        int[] tables = new int[blocks.vectors() + 1];
        for (int k = 0; k < tables.length; k++) {
            for (int lane = 0; lane < LANES; lane++) {
                fill(blocks.top(row), blocks.left(k - 1, lane), used + lane);
            }
            boolean same = k > 0 && Arrays.equals(entries, used - room(), used, entries, used, used + room());
            used += same ? 0 : room();
            tables[k] = used - room();
        }
        return tables;
    }

    /** One lane of a table, for the element whose first node is given. */
    private void fill(int top, int left, int first) {
        int at = first;
        for (int line = 0; line < NODES; line++) {
            for (int[] pair : PAIRS) {
                entries[at] = alongZ
                        ? grid.entry(top + pair[0], left + line, pair[1] - pair[0], 0)
                        : grid.entry(top + line, left + pair[0], 0, pair[1] - pair[0]);
                at += LANES;
            }
            for (int node = 0; alongZ && node < NODES; node++) {
                entries[at] = grid.entry(top + node, left + line, 0, 0);
                at += LANES;
            }
        }
    }
}
