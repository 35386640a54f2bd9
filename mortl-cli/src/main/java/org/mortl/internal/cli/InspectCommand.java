package org.mortl.internal.cli;

import java.nio.file.Path;
import org.mortl.internal.study.output.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "inspect", description = "Print one JSON object about a data file.")
final class InspectCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "A grid, traces or a saved model, in any supported format.")
    private Path file = Path.of("");

    @Mixin
    private RawShape shape = new RawShape();

    @Override
    public void run() {
        main().out().print(Json.write(shape.describe(file, main().monitor()).inspect()));
    }
}
