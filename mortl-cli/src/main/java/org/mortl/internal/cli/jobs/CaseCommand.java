package org.mortl.internal.cli.jobs;

import java.nio.file.Path;
import org.mortl.internal.cli.command.Subcommand;
import org.mortl.study.Case;
import org.mortl.study.Result;
import org.mortl.study.Study;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A subcommand that runs one job on a case file. */
abstract class CaseCommand extends Subcommand {

    @Parameters(paramLabel = "CASE", description = "The case file (TOML).")
    private Path file = Path.of("");

    @Mixin
    private Overrides overrides = new Overrides();

    @Mixin
    private Destination destination = new Destination();

    /** Runs the job and delivers its results. */
    abstract void run(Study study, Path folder);

    @Override
    public final void run() {

        Case given = overrides.on(Case.read(file));
        Path folder = destination.open(given.name());
        run(Study.of(given, main().options()), folder);
    }

    final void deliver(Result result, Path folder) {
        Destination.deliver(result, folder, main().out());
    }
}
