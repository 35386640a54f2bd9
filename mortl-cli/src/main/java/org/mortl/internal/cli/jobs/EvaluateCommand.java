package org.mortl.internal.cli.jobs;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.mortl.api.InputException;
import org.mortl.internal.cli.command.Subcommand;
import org.mortl.study.SavedModel;
import org.mortl.study.Solution;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code mortl evaluate}. */
@Command(
        name = "evaluate",
        description = "Evaluate a saved model at one step or at given parameters, with no case file.")
public final class EvaluateCommand extends Subcommand {
    @Parameters(paramLabel = "ROM", description = "A model.rom from build.")
    private Path file = Path.of("");

    @Option(
            names = "--points",
            paramLabel = "FILE",
            description = "A table of points, whose header names a parameter in each column.")
    private @Nullable Path points;

    @Mixin
    private Evaluation evaluation = new Evaluation();

    @Mixin
    private Destination destination = new Destination();

    @Override
    public void run() {
        SavedModel model = SavedModel.read(file, main().options());
        if (evaluation.wantsFields() && !model.hasBases()) {
            throw new InputException(file + " holds no bases, which --fields needs; build it again with --bases,"
                    + " by the mor-t method");
        }
        Path folder = destination.open(model.caseName());
        if (points != null) {
            evaluation.requireNone("--points");
            Destination.deliver(model.parametric().evaluate(points), folder, main().out());
            return;
        }
        Solution solution = evaluation
                .at()
                .map(point -> model.parametric().evaluate(point))
                .orElseGet(() -> model.evaluate(evaluation.alpha()));
        // First, so that a format that cannot hold the traces leaves nothing behind.
        evaluation.export(solution, folder);
        Destination.deliver(solution, folder, main().out());
    }
}
