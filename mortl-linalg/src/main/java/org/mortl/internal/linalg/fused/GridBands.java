package org.mortl.internal.linalg.fused;

import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mortl.internal.linalg.sparse.Banded;

/**
 * A {@link GridMatrix} by its diagonals, as a stiffness has with quadrature at the nodes, whatever its coefficient.
 *
 * @param alongX element [d][i] is the entry between node i and the one d to its right
 * @param alongZ and the one d below it
 * @param columns the length of a row
 * @param rows how many there are
 */
record GridBands(double[][] alongX, double[][] alongZ, int columns, int rows) implements GridMatrix {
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
        double[][] alongX =
                IntStream.rangeClosed(0, reachX).mapToObj(bands::get).toArray(double[][]::new);
        double[][] alongZ = IntStream.rangeClosed(0, far.length)
                .mapToObj(d -> bands.get(d * far[0]))
                .toArray(double[][]::new);
        return Optional.of(new GridBands(alongX, alongZ, far[0], matrix.size() / far[0]))
                .filter(GridBands::keepsToRows);
    }

    @Override
    public int reachX() {
        return alongX.length - 1;
    }

    @Override
    public int reachZ() {
        return alongZ.length - 1;
    }

    @Override
    public double right(int row, int column, int offset) {
        return alongX[offset][row * columns + column];
    }

    @Override
    public double below(int row, int column, int offset) {
        return alongZ[offset][row * columns + column];
    }

    /** Whether any element's node number {@code node} is coupled {@code offset} to its right. */
    boolean couplesAlongX(int node, int offset) {
        for (int row = 0; row < rows; row++) {
            if (any(alongX[offset], row * columns + node, (row + 1) * columns, reachX())) {
                return true;
            }
        }
        return false;
    }

    /** Whether any node of a row is coupled to the one {@code offset} below it. */
    boolean couplesAlongZ(int row, int offset) {
        return row + offset < rows && any(alongZ[offset], row * columns, (row + 1) * columns, 1);
    }

    private boolean keepsToRows() {
        for (int offset = 1; offset <= reachX(); offset++) {
            for (int row = 1; row < rows; row++) {
                if (any(alongX[offset], row * columns - offset, row * columns, 1)) {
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
