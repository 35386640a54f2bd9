package org.mortl.internal.cli.jobs;

import java.nio.file.Path;
import org.mortl.study.Study;
import picocli.CommandLine.Command;

/** {@code mortl gradient}. */
@Command(name = "gradient", description = "Compute the misfit's gradient at every node, by the adjoint method.")
public final class GradientCommand extends CaseCommand {
    @Override
    void run(Study study, Path folder) {
        deliver(study.gradient(), folder);
    }
}
