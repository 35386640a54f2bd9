package org.mortl.internal.linalg.batches;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Equal rectangular elements, row after row, with two components. The unknowns go by the rows of nodes, then by
 * component, then along the row.
 *
 * @param metrics the elements
 * @param across the number in a row
 * @param left 1 if the first column of nodes has no unknowns, and else 0
 * @param top the same for the first row
 * @param columns the unknowns of one component in a row of nodes
 */
public record ElementGrid(Metrics metrics, int across, int left, int top, int columns) {
    /** The grid that some elements form, if they do. */
    public static Optional<ElementGrid> of(Metrics metrics) {
        Batches batches = metrics.batches;
        int n = batches.n;
        if (batches.components != 2 || n < 3) {
            return Optional.empty();
        }
        // Point n + 1 lies inside its element, and so is never fixed.
        int across = 1;
        while (across < batches.elements
                && batches.unknown(across, 0, n + 1) == batches.unknown(across - 1, 0, n + 1) + n - 1) {
            across++;
        }
        ElementGrid grid = new ElementGrid(
                metrics,
                across,
                batches.unknown(0, 0, n) < 0 ? 1 : 0,
                batches.unknown(0, 0, 1) < 0 ? 1 : 0,
                batches.unknown(0, 1, n + 1) - batches.unknown(0, 0, n + 1));
        boolean regular = grid.columns > 0
                && batches.elements % across == 0
                && grid.columns + grid.left <= across * (n - 1) + 1
                && batches.size() <= 2L * grid.columns * (grid.down() * (n - 1) + 1 - grid.top)
                && IntStream.range(0, batches.elements).allMatch(grid::fits);
        return regular ? Optional.of(grid) : Optional.empty();
    }

    /** The number of rows of elements. */
    public int down() {
        return metrics.batches.elements / across;
    }

    /** The points along an element's side. */
    public int points() {
        return metrics.batches.n;
    }

    /** The matrix, row after row, that differentiates along an axis. */
    public double[] slopes(int axis) {
        return Arrays.stream(metrics.batches.slopes)
                .map(slope -> slope * stretch(axis))
                .toArray();
    }

    /** The node at which an element's point reads its coefficient. */
    public int node(int element, int point) {
        return metrics.nodes[element * points() * points() + point];
    }

    /** The area that a point stands for in its element. */
    public double weight(int element, int point) {
        return metrics.weight(element, point);
    }

    private double stretch(int axis) {
        return metrics.inverse(axis, axis)[metrics.batches.place(0, 0)];
    }

    private boolean fits(int element) {
        Batches batches = metrics.batches;
        int n = batches.n;
        for (int point = 0; point < n * n; point++) {
            int column = element % across * (n - 1) + point % n - left;
            long first = (element / across * (n - 1L) + point / n - top) * 2 * columns;
            boolean free = column >= 0 && column < columns && first >= 0 && first < batches.size();
            for (int k = 0; k < 2; k++) {
                int place = batches.place(element, point);
                if (Math.max(-1, batches.unknown(element, k, point))
                                != (free ? first + (long) k * columns + column : -1)
                        || metrics.inverse(k, k)[place] != stretch(k)
                        || metrics.inverse(k, 1 - k)[place] != 0) {
                    return false;
                }
            }
        }
        return true;
    }
}
