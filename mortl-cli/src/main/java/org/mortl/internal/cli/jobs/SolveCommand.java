package org.mortl.internal.cli.jobs;

import java.nio.file.Path;
import org.mortl.study.Solution;
import org.mortl.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code mortl solve}. */
@Command(name = "solve", description = "Run one full-order solve.")
public final class SolveCommand extends CaseCommand {
    @Mixin
    private Evaluation evaluation = new Evaluation();

    @Override
    void run(Study study, Path folder) {
        evaluation.check(study, folder);
        Solution solution = evaluation.at().map(study::solveAt).orElseGet(() -> study.solve(evaluation.alpha()));
        deliver(solution, folder);
        evaluation.export(solution, folder);
    }
}
