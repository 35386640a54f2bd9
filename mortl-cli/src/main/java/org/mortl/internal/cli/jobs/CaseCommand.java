package org.mortl.internal.cli.jobs;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.mortl.api.InputException;
import org.mortl.internal.cli.command.Subcommand;
import org.mortl.study.Case;
import org.mortl.study.Result;
import org.mortl.study.Study;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A subcommand that runs one job on a case file. */
abstract class CaseCommand extends Subcommand {
    private static final int MOST_ASSIGNMENTS = 1000;

    @Parameters(paramLabel = "CASE", description = "The case file (TOML).")
    private Path file = Path.of("");

    @Option(
            names = "--set",
            paramLabel = "TABLE.KEY=VALUE",
            description = "Override a key with a TOML value or a bare word. Repeatable.")
    private List<String> assignments = new ArrayList<>();

    @Mixin
    private Destination destination = new Destination();

    /** Runs the job and delivers its results. */
    abstract void run(Study study, Path folder);

    @Override
    public final void run() {

        if (assignments.size() > MOST_ASSIGNMENTS) {
            throw new InputException("--set is given " + assignments.size() + " times; the limit is " + MOST_ASSIGNMENTS
                    + ", so put the keys in the case file");
        }
        Case given = Case.read(file);
        for (String assignment : assignments) {
            given = given.override(assignment);
        }
        Path folder = destination.open(given.name());
        run(Study.of(given, main().options()), folder);
    }

    final void deliver(Result result, Path folder) {
        Destination.deliver(result, folder, main().out());
    }
}
