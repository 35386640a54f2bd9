package org.mortl.internal.io.data;

import java.util.Optional;

/**
 * Where a file says that a grid's lines lie, in metres and rising.
 *
 * @param x one for each column, if the file has them
 * @param z one for each row, if the file has them
 */
public record GridAxes(Optional<double[]> x, Optional<double[]> z) {
    /** The file holds values alone. */
    public static final GridAxes NONE = new GridAxes(Optional.empty(), Optional.empty());

    /** Whether the file places the lines of either axis. */
    public boolean isStated() {
        return x.isPresent() || z.isPresent();
    }
}
