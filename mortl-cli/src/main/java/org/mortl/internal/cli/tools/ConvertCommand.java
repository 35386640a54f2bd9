package org.mortl.internal.cli.tools;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.mortl.internal.cli.command.Subcommand;
import org.mortl.study.DataFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code mortl convert}. */
@Command(name = "convert", description = "Convert between data formats, by extension.")
public final class ConvertCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "IN", description = "The file to read.")
    private Path from = Path.of("");

    @Parameters(index = "1", paramLabel = "OUT", description = "The file to write.")
    private Path to = Path.of("");

    @Mixin
    private RawShape shape = new RawShape();

    @Option(names = "--dt", paramLabel = "SECONDS", description = "The time step of traces whose file has none.")
    private @Nullable Double step;

    @Option(names = "--grid", description = "The data are a model, so that a trace is a column.")
    private boolean grid;

    @Option(names = "--float64", description = "Write SEG-Y with 8-byte samples.")
    private boolean float64;

    @Override
    public void run() {
        DataFile data = shape.describe(from, main().monitor());
        data = step == null ? data : data.withStep(step);
        data = grid ? data.asGrid() : data;
        data = float64 ? data.inDoublePrecision() : data;
        data.convert(to);
    }
}
