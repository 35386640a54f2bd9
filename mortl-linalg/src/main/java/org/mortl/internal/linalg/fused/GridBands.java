package org.mortl.internal.linalg.fused;

import java.util.Map;
import java.util.Optional;
import org.mortl.internal.linalg.sparse.Banded;

/**
 * A symmetric matrix that couples the nodes of a grid along its lines alone, as a stiffness does with quadrature at the
 * nodes, whatever its coefficient.
 *
 * @param bands by offset, the entries (i, i + offset)
 * @param columns the length of a row; numbers run fastest along it
 * @param rows how many there are
 * @param reachX how far a node is coupled along a row
 * @param reachZ and along a column
 */
record GridBands(Map<Integer, double[]> bands, int columns, int rows, int reachX, int reachZ) {
    /** The grid that a matrix's offsets show, if there is one. */
    static Optional<GridBands> of(Banded matrix) {
        Map<Integer, double[]> bands = matrix.upper();
        int reachX = 0;
        while (bands.containsKey(reachX + 1)) {
            reachX++;
        }
        int near = reachX;
        int[] far = bands.keySet().stream()
                .filter(offset -> offset > near)
                .mapToInt(offset -> offset)
                .sorted()
                .toArray();
        if (!bands.containsKey(0) || reachX == 0 || far.length == 0 || matrix.size() % far[0] != 0) {
            return Optional.empty();
        }
        for (int k = 0; k < far.length; k++) {
            if (far[k] != (k + 1L) * far[0]) {
                return Optional.empty();
            }
        }
        return Optional.of(new GridBands(bands, far[0], matrix.size() / far[0], reachX, far.length))
                .filter(GridBands::keepsToRows);
    }

    /** The entries between each node and the one {@code offset} to its right. */
    double[] alongX(int offset) {
        return bands.getOrDefault(offset, new double[0]);
    }

    /** The entries between each node and the one {@code offset} below it. */
    double[] alongZ(int offset) {
        return alongX(offset * columns);
    }

    /** Whether any element's node number {@code node} is coupled {@code offset} to its right. */
    boolean couplesAlongX(int node, int offset) {
        for (int row = 0; row < rows; row++) {
            if (any(alongX(offset), row * columns + node, (row + 1) * columns, reachX)) {
                return true;
            }
        }
        return false;
    }

    /** Whether any node of a row is coupled to the one {@code offset} below it. */
    boolean couplesAlongZ(int row, int offset) {
        return row + offset < rows && any(alongZ(offset), row * columns, (row + 1) * columns, 1);
    }

    private boolean keepsToRows() {
        for (int offset = 1; offset <= reachX; offset++) {
            for (int row = 1; row < rows; row++) {
                if (any(alongX(offset), row * columns - offset, row * columns, 1)) {
                    return false;
                }
            }
        }
        return true;
    }

    private static boolean any(double[] band, int from, int to, int stride) {
        for (int i = from; i < to; i += stride) {
            if (band[i] != 0) {
                return true;
            }
        }
        return false;
    }
}
