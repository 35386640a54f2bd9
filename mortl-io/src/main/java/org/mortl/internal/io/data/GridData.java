package org.mortl.internal.io.data;

import com.google.common.base.Preconditions;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A grid, as a file holds it.
 *
 * @param values nz rows of nx columns, from the top
 * @param spacing empty unless the file states it reliably
 */
public record GridData(int nx, int nz, double[] values, Optional<Spacing> spacing, GridAxes axes) {
    /** Checks that each crossing has a value. */
    public GridData {
        Preconditions.checkArgument((long) nx * nz == values.length, "%s values on %s × %s", values.length, nx, nz);
    }

    /** A grid whose file does not place its lines. */
    public GridData(int nx, int nz, double[] values, Optional<Spacing> spacing) {
        this(nx, nz, values, spacing, GridAxes.NONE);
    }

    public static GridData of(NumberArray matrix, Optional<Spacing> spacing) {
        return new GridData(matrix.shape()[1], matrix.shape()[0], matrix.values(), spacing);
    }

    public double[] column(int column) {
        return IntStream.range(0, nz)
                .mapToDouble(row -> values[row * nx + column])
                .toArray();
    }
}
