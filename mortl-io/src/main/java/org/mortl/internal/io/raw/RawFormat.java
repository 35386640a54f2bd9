package org.mortl.internal.io.raw;

import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mortl.api.Monitor;
import org.mortl.api.Numbers;
import org.mortl.internal.io.data.GridData;
import org.mortl.internal.io.data.GridShape;
import org.mortl.internal.io.data.NumberArray;
import org.mortl.internal.io.file.AtomicFiles;
import org.mortl.internal.io.file.InputFile;
import org.mortl.internal.io.file.Narrowing;
import org.mortl.internal.io.file.NumberType;
import org.mortl.internal.io.format.Facts;
import org.mortl.internal.io.format.Format;
import org.mortl.internal.io.format.Source;
import org.mortl.internal.io.format.Target;

/** Grids with no header: little-endian float32, depth fastest. */
public final class RawFormat implements Format {
    @Override
    public String label() {
        return "raw";
    }

    @Override
    public String description() {
        return "a raw grid";
    }

    @Override
    public List<String> extensions() {
        return List.of("bin", "raw", "f32");
    }

    @Override
    public boolean resembles(Source source, Optional<Format> named) {
        return source.fitsShape() && named.isEmpty();
    }

    @Override
    public boolean trustsName() {
        return true;
    }

    @Override
    public boolean holdsFloat64() {
        return false;
    }

    @Override
    public void describe(Source source, Facts facts) {
        GridData grid = readGrid(source);
        facts.add(grid.values());
        facts.put("nx", grid.nx());
        facts.put("nz", grid.nz());
        facts.summarise(grid.nx(), grid.nz(), 0);
        facts.encoding(NumberType.FLOAT32, ByteOrder.LITTLE_ENDIAN);
    }

    @Override
    public GridData readGrid(Source source) {
        InputFile file = source.file();
        GridShape shape = source.shape()
                .orElseThrow(() -> file.refusal("it is not .npy, text, or whole SEG-Y or SU; if it is a raw grid"
                        + " of float32 (" + held(file) + "), give shape = [nx, nz] in the case, or --shape NX,NZ"));
        double count = (double) shape.nx() * shape.nz();
        if (!shape.fitsRaw(file.size())) {
            throw file.refusal("its size of " + file.size() + " bytes (" + held(file) + ") does not fit shape = "
                    + shape
                    + ", which takes " + Numbers.brief(count * Float.BYTES, 15) + " bytes of float32"
                    + (count * Double.BYTES == (double) file.size() ? "; it may be float64, which .npy can hold" : ""));
        }
        file.requireRoom(count);
        double[] values = file.values(0, (int) count, NumberType.FLOAT32, ByteOrder.LITTLE_ENDIAN);
        warnIfSwapped(file, shape, values, source.monitor());
        return GridData.of(new NumberArray(new int[] {shape.nx(), shape.nz()}, values).transposed(), Optional.empty());
    }

    @Override
    public void writeGrid(Target target, GridData grid) {
        Path path = target.path();
        Narrowing narrowing = new Narrowing(path);
        AtomicFiles.write(path, out -> {
            for (int column = 0; column < grid.nx(); column++) {
                out.write(narrowing.bytes(grid.column(column), ByteOrder.LITTLE_ENDIAN));
            }
        });
        narrowing.report("write .npy", target.monitor());
        target.monitor().note(path + " has no header; its shape is " + new GridShape(grid.nx(), grid.nz()));
    }

    private static String held(InputFile file) {
        return Numbers.brief((double) file.size() / Float.BYTES, 15) + " values";
    }

    /** The size fits [nz, nx] as well, but only the true column length puts like values side by side. */
    private static void warnIfSwapped(InputFile file, GridShape shape, double[] values, Monitor monitor) {
        if (Math.min(shape.nx(), shape.nz()) > 1 && 2 * roughness(values, shape.nx()) < roughness(values, shape.nz())) {
            monitor.warn(file.path() + " looks transposed: it is far smoother as shape = "
                    + new GridShape(shape.nz(), shape.nx()) + " than as " + shape
                    + "; depth runs fastest in a raw file");
        }
    }

    private static double roughness(double[] values, int lag) {
        return IntStream.range(lag, values.length)
                .mapToDouble(i -> Math.abs(values[i] - values[i - lag]))
                .average()
                .orElse(0);
    }
}
