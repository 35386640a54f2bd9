package org.mortl.internal.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.mortl.api.InputException;
import org.mortl.api.Monitor;
import org.mortl.internal.io.data.GridData;
import org.mortl.internal.io.data.GridShape;
import org.mortl.internal.io.data.NumberArray;
import org.mortl.internal.io.data.TraceData;
import org.mortl.internal.io.file.InputFile;
import org.mortl.internal.io.numpy.Npy;
import org.mortl.internal.io.numpy.NpyFile;
import org.mortl.internal.io.segy.SeismicContent;
import org.mortl.internal.io.segy.SeismicFile;
import org.mortl.internal.io.segy.SeismicWriter;
import org.mortl.internal.io.table.Csv;
import org.mortl.internal.io.table.TextTable;
import org.mortl.internal.io.table.TextTableReader;
import org.mortl.internal.io.table.TimeColumn;
import org.mortl.internal.io.table.TraceTables;
import org.mortl.internal.text.Numbers;

/** Converts a data file to the format that another file's extension names. */
public final class Converter {
    /** Slower than any rock, in km/s: traces cross zero, and velocities stay above this. */
    private static final double SLOWEST = 0.1;

    private final InputFile in;
    private final Path out;
    private final Format target;
    private final Options options;
    private final Monitor monitor;

    /**
     * What the input does not say.
     *
     * @param shape of a raw grid
     * @param step the seconds between samples, for traces that have none
     * @param grid whether the data is a model, whose columns are the traces of SEG-Y and SU
     * @param float64 whether SEG-Y is to keep every digit, in a sample format that fewer programs read
     */
    public record Options(Optional<GridShape> shape, OptionalDouble step, boolean grid, boolean float64) {
        /** Nothing added. */
        public static final Options NONE = new Options(Optional.empty(), OptionalDouble.empty(), false, false);

        /** Refuses a step that is no time. */
        public Options {
            if (step.isPresent() && !(step.getAsDouble() >= 1e-12 && step.getAsDouble() <= 1e6)) {
                throw new InputException("--dt is " + step.getAsDouble() + "; expected seconds, from 1e-12 to 1e6");
            }
        }
    }

    private Converter(InputFile in, Path out, Options options, Monitor monitor) {
        this.in = in;
        this.out = out;
        this.target = Format.forWriting(out);
        this.options = options;
        this.monitor = monitor;
    }

    /** Writes {@code out}, which may not be {@code in} under any name. */
    public static void convert(Path in, Path out, Options options, Monitor monitor) {
        try (InputFile file = InputFile.open(in)) {
            if (Files.exists(out) && Files.isSameFile(in, out)) {
                throw new InputException(out + " is the input itself; name another file to write");
            }
            new Converter(file, out, options, monitor).run();
        } catch (IOException e) {
            throw InputFile.unreadable(out, e);
        }
    }

    private void run() {
        if (options.float64() && (target == Format.SU || target == Format.RAW)) {
            throw new InputException(out + " can hold only float32; with --float64 write .sgy or .npy");
        }
        Format source = Format.detect(in, options.shape());
        if (source == Format.STORE) {
            throw in.refusal("it is a stored model or checkpoint; convert takes grids and traces");
        }
        if (options.grid() || options.shape().isPresent() || source == Format.RAW || target == Format.RAW) {
            grid(GridFiles.load(in, source, options.shape(), monitor));
        } else if (source.isSeismic()) {
            seismic(SeismicFile.open(in, source, monitor));
        } else if (source == Format.NPY) {
            NumberArray array = NpyFile.of(in).read();
            arrayOr(array, () -> TraceFiles.array(in, array));
        } else {
            TextTable table = TextTableReader.read(in);
            Optional<TimeColumn> time = TimeColumn.find(in, table);
            if (time.isPresent()) {
                traces(TraceTables.columns(table, time));
            } else {
                arrayOr(table.array(), () -> TraceTables.read(in, table, OptionalInt.empty(), monitor));
            }
        }
    }

    private void seismic(SeismicFile source) {
        if (target.isSeismic()) {
            write(SeismicContent.of(out, source, step(source.step()), monitor));
        } else if (source.isGrid()) {
            grid(source.grid());
        } else {
            TraceData traces = source.traces(Monitor.SILENT);
            if (Arrays.stream(traces.values()).flatMapToDouble(Arrays::stream).allMatch(value -> value > SLOWEST)) {
                monitor.note(
                        in.path() + " is converted as traces; if it is a model, give --grid to make a row a depth");
            }
            traces(traces);
        }
    }

    /** Between .npy and text, numbers with no times stay as they lie. */
    private void arrayOr(NumberArray array, Supplier<TraceData> asTraces) {
        if (options.step().isEmpty() && target == Format.NPY) {
            Npy.write(out, array.values(), array.shape());
        } else if (options.step().isEmpty() && target == Format.TEXT && array.shape().length <= 2) {
            Csv.writeMatrix(out, array.values(), array.shape().length == 1 ? 1 : array.width());
        } else {
            traces(asTraces.get());
        }
    }

    private void grid(GridData grid) {
        if (options.step().isPresent()) {
            throw in.refusal("it is converted as a grid, which has no time step; leave --dt out");
        }
        if (target.isSeismic()) {
            write(SeismicContent.of(grid));
        } else {
            GridFiles.write(out, grid, monitor);
        }
    }

    private void traces(TraceData source) {
        TraceData traces = new TraceData(source.values(), step(source.step()), source.headers());
        if (target.isSeismic()) {
            write(SeismicContent.of(out, traces, monitor));
            return;
        }
        TraceFiles.write(out, traces, monitor);
        if (target == Format.NPY) {
            traces.step()
                    .ifPresent(step -> monitor.note(
                            out + " cannot hold the time step, which is " + Numbers.brief(step, 12) + " s"));
        }
    }

    private void write(SeismicContent content) {
        SeismicWriter.write(out, content, options.float64(), monitor);
    }

    private OptionalDouble step(OptionalDouble own) {
        if (own.isPresent() && Math.abs(options.step().orElse(own.getAsDouble()) / own.getAsDouble() - 1) > 1e-9) {
            throw in.refusal("its own time step is " + Numbers.brief(own.getAsDouble(), 12) + " s, but --dt is "
                    + Numbers.brief(options.step().orElse(0), 12) + "; --dt is for a file that has none");
        }
        return own.isPresent() ? own : options.step();
    }
}
