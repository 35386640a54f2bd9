package org.mortl.internal.io;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.mortl.api.Monitor;
import org.mortl.internal.io.data.GridData;
import org.mortl.internal.io.data.GridShape;
import org.mortl.internal.io.data.NumberArray;
import org.mortl.internal.io.file.InputFile;
import org.mortl.internal.io.numpy.Npy;
import org.mortl.internal.io.numpy.NpyFile;
import org.mortl.internal.io.raw.RawGrids;
import org.mortl.internal.io.segy.SeismicContent;
import org.mortl.internal.io.segy.SeismicFile;
import org.mortl.internal.io.segy.SeismicWriter;
import org.mortl.internal.io.table.Csv;
import org.mortl.internal.io.table.TextTable;
import org.mortl.internal.io.table.TextTableReader;

/** Reads and writes grids as .npy, text, raw float32, SEG-Y or SU. */
public final class GridFiles {
    private static final Pattern DEPTH_AXIS = Pattern.compile("(?i)(z|depth)([\\W_].*)?");
    private static final Pattern X_AXIS = Pattern.compile("(?i)x([\\W_]+k?m\\W?)?");

    private GridFiles() {}

    /**
     * Reads a grid of finite values.
     *
     * @param shape needed for a raw file, and checked against any other
     */
    public static GridData read(Path path, Optional<GridShape> shape, Monitor monitor) {
        try (InputFile file = InputFile.open(path)) {
            GridData grid = load(file, Format.detect(file, shape), shape, monitor);
            for (int i = 0; i < grid.values().length; i++) {
                if (!Double.isFinite(grid.values()[i])) {
                    throw file.refusal("the value at row " + i / grid.nx() + ", column " + i % grid.nx()
                            + " (counted from 0) is " + grid.values()[i] + "; expected a finite number");
                }
            }
            return grid;
        }
    }

    /** Writes a grid in the format that the extension names. */
    public static void write(Path path, GridData grid, Monitor monitor) {
        switch (Format.forWriting(path)) {
            case NPY -> Npy.write(path, grid.values(), grid.nz(), grid.nx());
            case TEXT -> Csv.writeMatrix(path, grid.values(), grid.nx());
            case RAW -> RawGrids.write(path, grid, monitor);
            default -> SeismicWriter.write(path, SeismicContent.of(grid), false, monitor);
        }
    }

    static GridData load(InputFile file, Format format, Optional<GridShape> shape, Monitor monitor) {
        GridData grid = switch (format) {
            case NPY -> matrix(file, NpyFile.of(file).read());
            case TEXT -> table(file, TextTableReader.read(file));
            case SEGY, SU -> SeismicFile.open(file, format, monitor).grid();
            case RAW -> RawGrids.read(file, shape, monitor);
            case STORE -> throw file.refusal("it is a stored model or checkpoint; expected a grid");
        };
        GridShape found = new GridShape(grid.nx(), grid.nz());
        if (!shape.orElse(found).equals(found)) {
            throw file.refusal("it has " + grid.nx() + " columns and " + grid.nz() + " rows, but shape is "
                    + shape.orElse(found) + "; leave shape out, which only a raw file needs");
        }
        return grid;
    }

    private static GridData table(InputFile file, TextTable table) {
        if (table.width() <= 4 && table.headers().stream().anyMatch(GridFiles::namesPoints)) {
            throw file.refusal("it lists points by x and z; expected a grid, with a row for each depth");
        }
        return GridData.of(NumberArray.ofRows(table.withoutAxis(DEPTH_AXIS).rows()), Optional.empty());
    }

    private static boolean namesPoints(List<String> header) {
        return header.stream().anyMatch(X_AXIS.asMatchPredicate())
                && header.stream().anyMatch(DEPTH_AXIS.asMatchPredicate());
    }

    private static GridData matrix(InputFile file, NumberArray array) {
        int[] shape = array.shape().length == 2
                ? array.shape()
                : Arrays.stream(array.shape()).filter(length -> length > 1).toArray();
        if (shape.length != 2) {
            throw file.refusal("its shape is " + NumberArray.describe(array.shape()) + "; expected a grid, (nz, nx)");
        }
        return GridData.of(new NumberArray(shape, array.values()), Optional.empty());
    }
}
