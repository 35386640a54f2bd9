package org.mortl.study;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.mortl.api.InputException;
import org.mortl.api.Monitor;
import org.mortl.internal.io.Converter;
import org.mortl.internal.io.Inspector;
import org.mortl.internal.io.data.GridShape;

/** A grid or traces in any supported format, with what the file itself cannot say. It is immutable. */
public final class DataFile {
    private final Path path;
    private final Converter.Options facts;
    private final Monitor monitor;

    private DataFile(Path path, Converter.Options facts, Monitor monitor) {
        this.path = path;
        this.facts = facts;
        this.monitor = monitor;
    }

    /** The file at {@code path}, which is not opened yet. */
    public static DataFile at(Path path) {
        return new DataFile(
                path, new Converter.Options(Optional.empty(), OptionalDouble.empty(), false, false), Monitor.SILENT);
    }

    /** This file as a raw grid of {@code nx} columns and {@code nz} rows. */
    public DataFile withShape(int nx, int nz) {
        return with(Optional.of(new GridShape(nx, nz)), facts.step(), facts.grid(), facts.float64());
    }

    /** This file as traces whose samples are {@code seconds} apart. */
    public DataFile withStep(double seconds) {
        if (!(seconds > 0 && Double.isFinite(seconds))) {
            throw new InputException("--dt is " + seconds + "; expected a number of seconds above 0");
        }
        return with(facts.shape(), OptionalDouble.of(seconds), facts.grid(), facts.float64());
    }

    /** This file as a model, of which a trace is a column. */
    public DataFile asGrid() {
        return with(facts.shape(), facts.step(), true, facts.float64());
    }

    /** This file, to be converted to SEG-Y with 8-byte samples. */
    public DataFile inDoublePrecision() {
        return with(facts.shape(), facts.step(), facts.grid(), true);
    }

    /** This SEG-Y or SU file with samples that are {@code "ibm"} or {@code "ieee"} floats, whatever its header says. */
    public DataFile withSampleFormat(String format) {
        return new DataFile(
                path,
                new Converter.Options(
                        facts.shape(),
                        facts.step(),
                        facts.grid(),
                        facts.float64(),
                        facts.seismic().withFloats(format)),
                monitor);
    }

    /** This file with a listener for warnings about it. */
    public DataFile withMonitor(Monitor listener) {
        return new DataFile(path, facts, listener);
    }

    /** The file's format, size and range of values, as {@code mortl inspect} prints them. */
    public Map<String, @Nullable Object> inspect() {
        return Inspector.inspect(path, facts.shape(), facts.seismic(), monitor);
    }

    /** Writes the same data in the format that the extension of {@code target} names. */
    public void convert(Path target) {
        Converter.convert(path, target, facts, monitor);
    }

    private DataFile with(Optional<GridShape> shape, OptionalDouble step, boolean grid, boolean float64) {
        return new DataFile(path, new Converter.Options(shape, step, grid, float64, facts.seismic()), monitor);
    }
}
