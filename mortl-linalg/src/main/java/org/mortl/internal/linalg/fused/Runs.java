package org.mortl.internal.linalg.fused;

import java.util.stream.IntStream;
import org.mortl.internal.linalg.kernels.Aligned;
import org.mortl.internal.linalg.kernels.Kernels;
import org.mortl.internal.linalg.stencil.Layout;

/**
 * How a {@link Stencil} of any degree stores a row.
 *
 * <p>Each interleaved piece of a row is a whole number of elements, and the row is stored in runs: the first nodes of
 * all elements, then the second nodes, and so on. The neighbours of a run are then another run, shifted by a vector at
 * most. A ghost vector at either end of a run holds the neighbours in the next lane.
 *
 * @param layout where each node lies
 * @param degree the number of runs
 * @param length that of a run's elements, which is how far its ghosts lie from the vectors that they copy
 * @param group vectors stepped together; runs are padded to a multiple of this
 * @param ghostsBefore where the ghosts that are read lie in a row, before their runs
 * @param ghostsAfter and after them
 */
record Runs(Layout layout, int degree, int length, int group, int[] ghostsBefore, int[] ghostsAfter) {
    private static final int LANES = Kernels.ACTIVE.lanes();

    /** The runs of a grid, in which an element's nodes read those at {@code reached}, counted from its first. */
    static Runs of(int columns, int rows, int degree, IntStream reached) {
        int elements = Math.floorDiv(columns - 1, LANES * degree) + 1;
        // Four, unless as many groups of three cover the run.
        int group = (elements - 1) / 3 == (elements - 1) / 4 ? 3 : 4;
        int vectors = 1 + Math.max(elements + 1, Aligned.roundUp(elements, group));
        int[] places = IntStream.range(0, columns)
                .map(column -> (column % degree * vectors + 1 + column / degree % elements) * LANES
                        + column / degree / elements)
                .toArray();
        int[] nodes = reached.distinct().toArray();
        return new Runs(
                Layout.of(places, rows, Stencil.unaliased(degree * vectors * LANES)),
                degree,
                elements * LANES,
                group,
                IntStream.of(nodes)
                        .filter(node -> node < 0)
                        .map(node -> places[node + degree] - LANES)
                        .toArray(),
                IntStream.of(nodes)
                        .filter(node -> node >= degree)
                        .map(node -> places[node - degree] + elements * LANES)
                        .toArray());
    }

    /** From a vector in the run of {@code node} to the one that holds its neighbours {@code offset} to the right. */
    int shift(int node, int offset) {
        return layout.place(Math.floorMod(node + offset, degree))
                + Math.floorDiv(node + offset, degree) * LANES
                - layout.place(node);
    }
}
