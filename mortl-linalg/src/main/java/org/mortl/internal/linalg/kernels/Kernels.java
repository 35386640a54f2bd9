package org.mortl.internal.linalg.kernels;

import org.mortl.api.Scheme;

/**
 * The innermost loops, once on the Vector API and once in plain Java. The two agree to rounding, and each gives the
 * same bits on every run: none leaves the order of a sum to the compiler.
 */
public interface Kernels {
    /** The set in use. */
    Kernels ACTIVE = Backend.choose();

    /** Columns on the left of a Gram tile. AVX2 has too few registers for 4. */
    int TILE_LEFT = ACTIVE.lanes() == 4 ? 3 : 4;

    /** Columns on the right of a Gram tile. */
    int TILE_RIGHT = 3;

    /** Outputs of a combination tile. */
    int TILE_OUTPUTS = 4;

    /** Vectors down a combination tile. AVX2 has too few registers for 3. */
    int TILE_DOWN = ACTIVE.lanes() == 4 ? 2 : 3;

    /** From column to column of a Gram tile: an odd number of cache lines. */
    int GRAM_STRIDE = 512 + Aligned.LINE;

    /** From column to column of a combination tile: an odd number of cache lines. */
    int COMBINATION_STRIDE = 192 + Aligned.LINE;

    /** Vectors down a panel. */
    int PANEL_DEPTH = 2;

    /** Doubles in a vector. */
    int lanes();

    /** Σ x[i] y[i], for i in [from, to). */
    double dot(double[] x, double[] y, int from, int to);

    /** Σ x[i] weights[i] y[i]. */
    double weightedDot(double[] x, double[] weights, double[] y);

    /** out[to + i] += factor · x[from + i]. */
    void addScaled(double factor, double[] x, int from, double[] out, int to, int length);

    /**
     * out[to + i] += Σₖ weights[first + k] · rows[at + k · stride + i], for a length that is a whole number of lines.
     */
    void addRows(
            double[] rows,
            int at,
            int stride,
            double[] weights,
            int first,
            int count,
            double[] out,
            int to,
            int length);

    /** out[to + i] = a[from + i] · b[from + i]. */
    void multiply(double[] a, double[] b, int from, double[] out, int to, int length);

    /** out[to + i] += a[aFrom + i] · b[bFrom + i]. */
    void addProduct(double[] a, int aFrom, double[] b, int bFrom, double[] out, int to, int length);

    /** out[i] += factor[i] · (the weighted sum of three levels at i), for i in [from, to). */
    void addLevels(double[] factor, Levels levels, Scheme.Weights weights, double[] out, int from, int to);

    /** out[to + i] = Σₖ bands[k][bandShifts[k] + from + i] · x[shifts[k] + from + i]. */
    void applyBands(Taps taps, double[] x, int from, double[] out, int to, int length);

    /**
     * Adds the products of a tile's left columns with its right ones, lane by lane, to consecutive vectors of sums.
     * Columns are {@link #GRAM_STRIDE} apart, and {@code length} is a whole number of cache lines.
     */
    void gramTile(double[] left, int leftAt, double[] right, int rightAt, int length, double[] sums, int at);

    /**
     * Adds combinations of {@code count} columns to a tile's outputs, with the weights of each column side by side.
     * Columns of both arrays are {@link #COMBINATION_STRIDE} apart.
     */
    void combineTile(double[] in, int inAt, int count, double[] weights, int weightsAt, double[] out, int at);

    /** Multiplies a panel of 2 vectors of rows, stored column after column, by x; columns come in fours. */
    void panelProduct(double[] panel, int panelAt, int columns, double[] x, int from, double[] out, int to);

    /**
     * Multiplies such a panel, which ends on the diagonal, by x[from…] and adds that to its rows of {@code direct}; and
     * adds its transpose's product, lane by lane, to the vector of {@code mirrored} for each column. Columns come in
     * pairs.
     */
    void mirroredProduct(
            double[] panel, int panelAt, int columns, double[] x, int from, double[] direct, double[] mirrored);

    /**
     * The diagonals of a banded matrix, each with the shift of its own array and of the vector it multiplies.
     *
     * @param bands the entries
     * @param bandShifts where row 0 lies in each band
     * @param shifts each diagonal's column minus its row
     */
    record Taps(double[][] bands, int[] bandShifts, int[] shifts) {}
}
