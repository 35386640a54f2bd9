package org.mortl.internal.cli.tools;

import java.nio.file.Path;
import org.mortl.internal.cli.command.Subcommand;
import org.mortl.internal.study.output.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code mortl inspect}. */
@Command(name = "inspect", description = "Print one JSON object about a data file.")
public final class InspectCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "A grid, traces or a saved model, in any supported format.")
    private Path file = Path.of("");

    @Mixin
    private RawShape shape = new RawShape();

    @Override
    public void run() {
        main().out().print(Json.write(shape.describe(file, main().monitor()).inspect()));
    }
}
