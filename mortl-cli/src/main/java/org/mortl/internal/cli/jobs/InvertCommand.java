package org.mortl.internal.cli.jobs;

import java.nio.file.Path;
import org.mortl.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code mortl invert}. */
@Command(name = "invert", description = "Improve the model until it fits the observed traces: full-waveform inversion.")
public final class InvertCommand extends CaseCommand {
    @Option(names = "--resume", description = "Go on from the checkpoint in the results folder.")
    private boolean resume;

    @Override
    void run(Study study, Path folder) {
        deliver(resume ? study.resumeInversion(folder) : study.invert(folder), folder);
    }
}
