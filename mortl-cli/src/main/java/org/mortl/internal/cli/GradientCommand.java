package org.mortl.internal.cli;

import java.nio.file.Path;
import org.mortl.study.Study;
import picocli.CommandLine.Command;

@Command(name = "gradient", description = "Compute the misfit's gradient at every node, by the adjoint method.")
final class GradientCommand extends CaseCommand {
    @Override
    void run(Study study, Path folder) {
        deliver(study.gradient(), folder);
    }
}
