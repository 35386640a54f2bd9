package org.mortl.internal.io;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mortl.api.Monitor;
import org.mortl.internal.io.data.GridData;
import org.mortl.internal.io.data.GridShape;
import org.mortl.internal.io.data.NumberArray;
import org.mortl.internal.io.data.SeismicOptions;
import org.mortl.internal.io.format.Format;
import org.mortl.internal.io.format.Source;
import org.mortl.internal.io.numpy.NpyFile;
import org.mortl.internal.io.numpy.NpyFormat;

/** Reads and writes grids as .npy, text, raw float32, SEG-Y or SU. */
public final class GridFiles {

    private GridFiles() {}

    /**
     * Reads a grid of finite values.
     *
     * @param shape needed for a raw file, and checked against any other
     */
    public static GridData read(Path path, Optional<GridShape> shape, Monitor monitor) {
        return Formats.read(
                path, shape, SeismicOptions.NONE, monitor, (format, source) -> finite(load(format, source), source));
    }

    /** Reads finite values that form no grid: a flat .npy array is one row, and any other file is read as a grid. */
    public static GridData readList(Path path, Optional<GridShape> shape, Monitor monitor) {
        return Formats.read(path, shape, SeismicOptions.NONE, monitor, (format, source) -> {
            if (!(format instanceof NpyFormat)) {
                return finite(load(format, source), source);
            }
            NumberArray array = NpyFile.of(source.file()).read();
            boolean flat = array.shape().length == 1 && array.width() > 0;
            return finite(
                    flat ? new GridData(array.width(), 1, array.values(), Optional.empty()) : source.grid(array),
                    source);
        });
    }

    /** Reads a .npy array of shape (count, nz, nx) as so many grids of finite values. */
    public static List<GridData> readStack(Path path, int count, Monitor monitor) {
        return Formats.read(path, Optional.empty(), SeismicOptions.NONE, monitor, (format, source) -> {
            String expected = "; expected a .npy array of shape (" + count + ", nz, nx), with a grid for each field";
            if (!(format instanceof NpyFormat)) {
                throw source.refusal("it is a " + format.label() + " file" + expected);
            }
            NumberArray array = NpyFile.of(source.file()).read();
            int[] shape = array.shape();
            if (shape.length != 3 || shape[0] != count) {
                throw source.refusal("its shape is " + NumberArray.describe(shape) + expected);
            }
            int size = shape[1] * shape[2];
            return IntStream.range(0, count)
                    .mapToObj(k -> finite(
                            new GridData(
                                    shape[2],
                                    shape[1],
                                    Arrays.copyOfRange(array.values(), k * size, (k + 1) * size),
                                    Optional.empty()),
                            source))
                    .toList();
        });
    }

    private static GridData finite(GridData grid, Source source) {
        for (int i = 0; i < grid.values().length; i++) {
            if (!Double.isFinite(grid.values()[i])) {
                throw source.refusal("the value at row " + i / grid.nx() + ", column " + i % grid.nx()
                        + " (counted from 0) is " + grid.values()[i] + "; expected a finite number");
            }
        }
        return grid;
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
