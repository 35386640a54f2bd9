package org.mortl.internal.io;

import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Optional;
import org.mortl.api.Monitor;

/** Reads and writes grids. */
public final class GridFiles {
    private GridFiles() {}

    /** Reads a grid. */
    public static GridData read(Path path, Optional<GridShape> shape, Monitor monitor) {
        try (InputFile file = InputFile.open(path)) {
            return GridData.of(
                    shape.isEmpty()
                            ? NpyFile.of(file).read()
                            : new NumberArray(
                                            new int[] {
                                                shape.get().nx(), shape.get().nz()
                                            },
                                            file.values(
                                                    0,
                                                    shape.get().nx()
                                                            * shape.get().nz(),
                                                    NumberType.FLOAT32,
                                                    ByteOrder.LITTLE_ENDIAN))
                                    .transposed(),
                    Optional.empty());
        }
    }

    /** Writes a grid. */
    public static void write(Path path, GridData grid, Monitor monitor) {
        Npy.write(path, grid.values(), grid.nz(), grid.nx());
    }
}
