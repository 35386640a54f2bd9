package org.mortl.internal.io.data;

import org.mortl.api.InputException;

/** The number of columns and rows of a grid, which a raw file does not state. */
public record GridShape(int nx, int nz) {
    /** Refuses an empty shape. */
    public GridShape {
        if (nx < 1 || nz < 1) {
            throw new InputException("shape is [" + nx + ", " + nz + "]; expected two counts of 1 or more, [nx, nz]");
        }
    }

    public boolean fitsRaw(long bytes) {
        return bytes % Float.BYTES == 0 && bytes / Float.BYTES == (long) nx * nz;
    }

    @Override
    public String toString() {
        return "[" + nx + ", " + nz + "]";
    }
}
