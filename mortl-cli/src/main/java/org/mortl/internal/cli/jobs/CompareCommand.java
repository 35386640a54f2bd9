package org.mortl.internal.cli.jobs;

import java.nio.file.Path;
import org.mortl.study.Comparison;
import org.mortl.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code mortl compare}. */
@Command(name = "compare", description = "Run the chosen method beside a full solve, and measure its errors.")
public final class CompareCommand extends CaseCommand {
    @Mixin
    private Evaluation evaluation = new Evaluation();

    @Override
    void run(Study study, Path folder) {
        evaluation.check(study, folder);
        Comparison comparison =
                evaluation.at().map(study::compareAt).orElseGet(() -> study.compare(evaluation.alpha()));
        deliver(comparison, folder);
        evaluation.export(comparison.reduced(), folder);
    }
}
