package org.mortl.internal.cli.jobs;

import java.nio.file.Path;
import org.mortl.study.Study;
import picocli.CommandLine.Command;

/** {@code mortl calibrate}. */
@Command(name = "calibrate", description = "Fit the named parameters to observations, with 95 %% intervals.")
public final class CalibrateCommand extends CaseCommand {
    @Override
    void run(Study study, Path folder) {
        deliver(study.calibrate(), folder);
    }
}
