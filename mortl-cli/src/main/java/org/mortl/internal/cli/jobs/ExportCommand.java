package org.mortl.internal.cli.jobs;

import java.nio.file.Path;
import org.mortl.internal.cli.command.Subcommand;
import org.mortl.study.SavedModel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code mortl export}. */
@Command(name = "export", description = "Write a saved model as a matrices case: case.toml and Matrix Market files.")
public final class ExportCommand extends Subcommand {
    @Parameters(paramLabel = "ROM", description = "A model.rom from build.")
    private Path file = Path.of("");

    @Mixin
    private Destination destination = new Destination();

    @Override
    public void run() {
        SavedModel model = SavedModel.read(file, main().options());
        Path folder = destination.open(model.caseName());
        Destination.deliver(model.parametric().export(), folder, main().out());
    }
}
