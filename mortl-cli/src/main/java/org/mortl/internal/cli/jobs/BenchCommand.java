package org.mortl.internal.cli.jobs;

import java.nio.file.Path;
import org.mortl.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code mortl bench}. */
@Command(
        name = "bench",
        description = "Time a solve and, if the case has them, its line search and gradient: the best of N warm runs.")
public final class BenchCommand extends CaseCommand {
    @Option(names = "--runs", paramLabel = "N", description = "Timed runs of each; 3 by default.")
    private int runs = 3;

    @Override
    void run(Study study, Path folder) {
        deliver(study.bench(runs), folder);
    }
}
