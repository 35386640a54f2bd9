package org.mortl.internal.linalg.dense;

import java.util.List;
import org.mortl.internal.linalg.kernels.Aligned;
import org.mortl.internal.linalg.kernels.Kernels;

/** Any matrix as a {@link Propagator}: in panels of two vectors of rows, each column after column. */
public final class Panels implements Propagator {
    private final int height = 2 * Kernels.ACTIVE.lanes();
    private final int count;
    private final int columns;
    private final double[] values;

    /** Lays out a matrix given by its columns, each of {@code rows} values. */
    public Panels(List<double[]> byColumn, int rows) {
        count = Aligned.roundUp(rows, height) / height;
        columns = Aligned.roundUp(byColumn.size(), 4);
        values = Aligned.array(count * height * columns);
        for (int column = 0; column < byColumn.size(); column++) {
            for (int panel = 0; panel < count; panel++) {
                int at = Aligned.START + (panel * columns + column) * height;
                System.arraycopy(
                        byColumn.get(column), panel * height, values, at, Math.min(height, rows - panel * height));
            }
        }
    }

    @Override
    public void multiply(double[] x, int from, double[] out, int to, boolean backwards) {
        for (int k = 0; k < count; k++) {
            int panel = backwards ? count - 1 - k : k;
            Kernels.ACTIVE.panelProduct(
                    values, Aligned.START + panel * columns * height, columns, x, from, out, to + panel * height);
        }
    }
}
