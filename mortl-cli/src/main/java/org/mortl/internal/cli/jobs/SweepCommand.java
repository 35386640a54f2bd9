package org.mortl.internal.cli.jobs;

import com.google.common.io.MoreFiles;
import java.nio.file.Path;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mortl.api.InputException;
import org.mortl.api.Setting;
import org.mortl.api.Settings;
import org.mortl.internal.cli.command.Subcommand;
import org.mortl.internal.io.store.Store;
import org.mortl.internal.study.keys.KeyCheck;
import org.mortl.internal.study.sweep.SweepTable;
import org.mortl.study.Case;
import org.mortl.study.SavedModel;
import org.mortl.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code mortl sweep}. */
@Command(
        name = "sweep",
        description = "Give the mean, spread and Sobol indices of the traces over the parameters' box.")
public final class SweepCommand extends Subcommand {
    @Parameters(paramLabel = "CASE_OR_ROM", description = "A case file with named parameters, or its model.rom.")
    private Path file = Path.of("");

    @Option(names = "--samples", paramLabel = "N", description = "The number of points, in place of sweep.samples.")
    private @Nullable String samples;

    @Mixin
    private Overrides overrides = new Overrides();

    @Mixin
    private Destination destination = new Destination();

    @Override
    public void run() {
        if (MoreFiles.getFileExtension(file).equalsIgnoreCase("rom") || Store.isStore(file)) {
            sweep(SavedModel.read(file, main().options()));
            return;
        }
        Case given = withOptions(Case.read(file));
        Path folder = destination.open(given.name());
        Destination.deliver(Study.of(given, main().options()).sweep(), folder, main().out());
    }

    private void sweep(SavedModel model) {
        Settings own = withOptions(Case.named("")).settings();
        Set<String> others = own.without("sweep").asMap().keySet();
        if (!others.isEmpty()) {
            throw new InputException("--set gives " + String.join(", ", others) + ", which a saved model cannot change;"
                    + " expected only keys of the table sweep, or the case file in place of " + file);
        }
        KeyCheck.given(own, new SweepTable().keys().stream().map(Setting::name).toList());
        Settings settings = withOptions(Case.of("", model.settings())).settings();
        Path folder = destination.open(model.caseName());
        Destination.deliver(
                model.parametric().sweep(settings.get(SweepTable.SAMPLES), settings.get(SweepTable.SEED)),
                folder,
                main().out());
    }

    private Case withOptions(Case given) {
        Case changed = overrides.on(given);
        return samples == null ? changed : changed.override(SweepTable.SAMPLES.name() + "=" + samples);
    }
}
