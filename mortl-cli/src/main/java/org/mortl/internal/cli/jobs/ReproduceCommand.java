package org.mortl.internal.cli.jobs;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.mortl.internal.cli.command.Subcommand;
import org.mortl.internal.experiments.Experiment;
import org.mortl.internal.experiments.Reproduction;
import org.mortl.internal.experiments.Scale;
import org.mortl.internal.io.file.AtomicFiles;
import org.mortl.internal.study.output.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code mortl reproduce}. */
@Command(name = "reproduce", description = "Reproduce the paper's tables and figures, in results/reproduce by default.")
public final class ReproduceCommand extends Subcommand {
    @Parameters(paramLabel = "NAME", description = "Any of table1 to table5, heterogeneous and sweep; all by default.")
    private List<String> names = new ArrayList<>();

    @Option(
            names = "--small",
            description = "Lower the frequency and coarsen the mesh: quick, but not comparable with the paper.")
    private boolean small;

    @Mixin
    private Destination destination = new Destination();

    @Override
    public void run() {
        List<Experiment> chosen = names.stream().map(Experiment::named).toList();
        Path folder = destination.open("reproduce");
        Reproduction reproduction =
                Reproduction.run(chosen, small ? Scale.SMALL : Scale.PAPER, main().options(), main().monitor());
        // Printed first, so that a full disk does not take the numbers too.
        reproduction.lines().forEach(main().out()::println);
        AtomicFiles.writeText(folder.resolve("summary.json"), Json.write(reproduction.summary()));
        reproduction.save(folder);
        main().out().println("results  " + folder);
    }
}
