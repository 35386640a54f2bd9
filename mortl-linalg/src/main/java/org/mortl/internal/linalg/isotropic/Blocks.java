package org.mortl.internal.linalg.isotropic;

import java.util.Arrays;
import java.util.Optional;
import org.mortl.internal.linalg.batches.ElementGrid;
import org.mortl.internal.linalg.kernels.Aligned;
import org.mortl.internal.linalg.kernels.Kernels;
import org.mortl.internal.linalg.sparse.ElementMatrix;
import org.mortl.internal.linalg.stencil.Layout;

/**
 * Where the values on a grid of elements lie. An element owns the 4 × 4 nodes from its top left corner on, so one more
 * column and row of elements, with no stiffness, hold the far edges. A row of elements is cut into a piece for each
 * lane, and a block holds one element of each piece: the elements to their right are then the next block.
 *
 * @param grid the elements
 * @param count the blocks in a row
 * @param layout of a field, with a row for each row of elements
 */
record Blocks(ElementGrid grid, int count, Layout layout) {
    static final int LANES = Kernels.ACTIVE.lanes();
    static final int POINTS = 5;

    /** In a block of a field: one component along a row of nodes, both components, and all four rows. */
    static final int LINE = (POINTS - 1) * LANES;

    static final int ROW = 2 * LINE;
    static final int BLOCK = (POINTS - 1) * ROW;

    /** In a block of moduli: one of the two along a row of points, and both at all points. */
    static final int MODULUS = POINTS * LANES;

    static final int MODULI = 2 * POINTS * MODULUS;

    private static final double MOST_VALUES = 1e9;

    /** The blocks of a matrix's elements, if those form a grid of degree 4 that fits an array. */
    static Optional<Blocks> of(ElementMatrix matrix) {
        return ElementGrid.of(matrix.metrics())
                .filter(grid -> grid.points() == POINTS
                        && ((double) grid.across() / LANES + 1) * BLOCK * (grid.down() + 3) < MOST_VALUES)
                .map(grid -> of(grid, matrix.size()));
    }

    private static Blocks of(ElementGrid grid, int size) {
        int count = grid.across() / LANES + 1;
        int degree = POINTS - 1;
        int[] places = new int[degree * 2 * grid.columns()];
        Arrays.setAll(places, k -> {
            int column = k % grid.columns() + grid.left();
            int element = column / degree;
            return element % count * BLOCK + k / grid.columns() * LINE + column % degree * LANES + element / count;
        });
        return new Blocks(
                grid,
                count,
                Layout.of(places, count * BLOCK + Aligned.LINE, grid.top() * 2 * grid.columns(), size)
                        .withSpareRows());
    }

    /** A row's array for λ and μ at each point. */
    double[] allocateModuli() {
        return Aligned.array(count * MODULI);
    }

    /**
     * Lists each point of a row's elements, with its place in such an array; that of μ is {@link #MODULUS} further on.
     */
    void forEachPoint(int row, PointConsumer consumer) {
        for (int column = 0; row < grid.down() && column < grid.across(); column++) {
            int element = row * grid.across() + column;
            int first = Aligned.START + column % count * MODULI + column / count;
            for (int point = 0; point < POINTS * POINTS; point++) {
                consumer.accept(
                        first + point / POINTS * 2 * MODULUS + point % POINTS * LANES,
                        grid.node(element, point),
                        grid.weight(element, point));
            }
        }
    }

    interface PointConsumer {
        void accept(int place, int node, double weight);
    }
}
