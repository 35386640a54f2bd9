package org.mortl.internal.cli.jobs;

import java.nio.file.Path;
import org.mortl.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code mortl build}. */
@Command(name = "build", description = "Build the reduced model and save it as model.rom.")
public final class BuildCommand extends CaseCommand {
    @Option(names = "--bases", description = "Keep the bases too, so that evaluate can rebuild fields.")
    private boolean bases;

    @Override
    void run(Study study, Path folder) {
        deliver(bases ? study.buildWithBases() : study.build(), folder);
    }
}
