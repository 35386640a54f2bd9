package org.mortl.internal.linalg;

import java.util.List;

/** A dense matrix laid out for many products with single vectors: the step of a reduced model. */
public final class Panels {
    /** How far past their ends a product may read its input, and write its output. */
    public static final int OVERHANG = 2 * Aligned.LINE;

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

    /**
     * Writes the product with x[from…] to out[to…]. Turning the direction at each call lets a matrix larger than the
     * cache begin with the part that is still in it.
     */
    public void multiply(double[] x, int from, double[] out, int to, boolean backwards) {
        for (int k = 0; k < count; k++) {
            int panel = backwards ? count - 1 - k : k;
            Kernels.ACTIVE.panelProduct(
                    values, Aligned.START + panel * columns * height, columns, x, from, out, to + panel * height);
        }
    }
}
