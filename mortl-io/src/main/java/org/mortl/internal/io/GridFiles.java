package org.mortl.internal.io;

import java.nio.file.Path;
import java.util.Optional;
import org.mortl.api.Monitor;
import org.mortl.internal.io.data.GridData;
import org.mortl.internal.io.data.GridShape;
import org.mortl.internal.io.data.SeismicOptions;
import org.mortl.internal.io.format.Format;
import org.mortl.internal.io.format.Source;

/** Reads and writes grids as .npy, text, raw float32, SEG-Y or SU. */
public final class GridFiles {

    private GridFiles() {}

    /**
     * Reads a grid of finite values.
     *
     * @param shape needed for a raw file, and checked against any other
     */
    public static GridData read(Path path, Optional<GridShape> shape, Monitor monitor) {
        return Formats.read(path, shape, SeismicOptions.NONE, monitor, (format, source) -> {
            GridData grid = load(format, source);
            for (int i = 0; i < grid.values().length; i++) {
                if (!Double.isFinite(grid.values()[i])) {
                    throw source.refusal("the value at row " + i / grid.nx() + ", column " + i % grid.nx()
                            + " (counted from 0) is " + grid.values()[i] + "; expected a finite number");
                }
            }
            return grid;
        });
    }

    /** Writes a grid in the format that the extension names. */
    public static void write(Path path, GridData grid, Monitor monitor) {
        Formats.forWriting(path).writeGrid(Formats.target(path, monitor), grid);
    }

    static GridData load(Format format, Source source) {
        GridData grid = format.readGrid(source);
        Optional<GridShape> shape = source.shape();
        GridShape found = new GridShape(grid.nx(), grid.nz());
        if (!shape.orElse(found).equals(found)) {
            throw source.refusal("it has " + grid.nx() + " columns and " + grid.nz() + " rows, but shape is "
                    + shape.orElse(found) + "; leave shape out, which only a raw file needs");
        }
        return grid;
    }
}
