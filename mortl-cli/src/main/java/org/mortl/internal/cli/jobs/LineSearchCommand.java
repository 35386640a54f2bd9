package org.mortl.internal.cli.jobs;

import java.nio.file.Path;
import org.mortl.study.Study;
import picocli.CommandLine.Command;

/** {@code mortl line-search}. */
@Command(name = "line-search", description = "Minimise the misfit along the case's direction.")
public final class LineSearchCommand extends CaseCommand {

    @Override
    void run(Study study, Path folder) {
        deliver(study.lineSearch(), folder);
    }
}
