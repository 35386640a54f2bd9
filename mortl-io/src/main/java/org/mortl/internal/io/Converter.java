package org.mortl.internal.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.mortl.api.InputException;
import org.mortl.api.Monitor;
import org.mortl.internal.io.data.GridShape;
import org.mortl.internal.io.data.SeismicOptions;
import org.mortl.internal.io.file.InputFile;
import org.mortl.internal.io.format.Format;
import org.mortl.internal.io.format.Source;
import org.mortl.internal.io.format.Target;
import org.mortl.internal.io.matrix.MarketFormat;

/** Converts a data file to the format that another file's extension names. */
public final class Converter {
    private Converter() {}

    /**
     * What the input does not say.
     *
     * @param shape of a raw grid
     * @param step the seconds between samples, for traces that have none
     * @param grid whether the data is a model, whose columns are the traces of SEG-Y and SU
     * @param float64 whether SEG-Y is to keep every digit, in a sample format that fewer programs read
     */
    public record Options(
            Optional<GridShape> shape, OptionalDouble step, boolean grid, boolean float64, SeismicOptions seismic) {
        /** Nothing added. */
        public static final Options NONE = new Options(Optional.empty(), OptionalDouble.empty(), false, false);

        /** With the headers of SEG-Y and SU believed. */
        public Options(Optional<GridShape> shape, OptionalDouble step, boolean grid, boolean float64) {
            this(shape, step, grid, float64, SeismicOptions.NONE);
        }

        /** Refuses a step that is no time. */
        public Options {
            if (step.isPresent() && !(step.getAsDouble() >= 1e-12 && step.getAsDouble() <= 1e6)) {
                throw new InputException("--dt is " + step.getAsDouble() + "; expected seconds, from 1e-12 to 1e6");
            }
        }
    }

    /** Writes {@code out}, which may not be {@code in} under any name. */
    public static void convert(Path in, Path out, Options options, Monitor monitor) {
        try (InputFile file = InputFile.open(in)) {
            if (Files.exists(out) && Files.isSameFile(in, out)) {
                throw new InputException(out + " is the input itself; name another file to write");
            }
            Target target = new Target(out, Formats.forWriting(out), options.step(), options.float64(), monitor);
            if (options.float64() && !target.format().holdsFloat64()) {
                throw new InputException(out + " can hold only float32; with --float64 write .sgy or .npy");
            }
            Source source = new Source(file, options.shape(), options.seismic(), monitor);
            Format format = Formats.detect(source);
            if (target.format() instanceof MarketFormat) {
                MatrixFiles.write(out, MatrixFiles.load(format, source, Optional.empty()));
            } else if (options.grid()
                    || options.shape().isPresent()
                    || List.of(format, target.format()).contains(Formats.RAW)) {
                target.grid(source, GridFiles.load(format, source));
            } else {
                format.convert(source, target);
            }
        } catch (IOException e) {
            throw InputFile.unreadable(out, e);
        }
    }
}
