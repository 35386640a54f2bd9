package org.mortl.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.mortl.api.Settings;
import org.mortl.internal.core.Box;
import org.mortl.internal.core.model.Model;
import org.mortl.internal.linalg.kernels.Backend;
import org.mortl.internal.study.build.EvaluateJob;
import org.mortl.internal.study.build.ModelFile;
import org.mortl.internal.study.offline.OfflineStage;
import org.mortl.internal.study.output.Exports;
import org.mortl.internal.study.output.JobOutput;
import org.mortl.internal.study.parametric.BuiltModel;
import org.mortl.internal.study.plugins.PluginPath;
import org.mortl.internal.study.setup.JobLog;
import org.mortl.internal.study.setup.ResolvedCase;

/** A model from a {@code model.rom}. It needs no other file, and its traces need no plugin. */
public final class SavedModel {
    private final ModelFile file;
    private final Options options;
    private final double readSeconds;

    private SavedModel(ModelFile file, Options options, double readSeconds) {
        this.file = file;
        this.options = options;
        this.readSeconds = readSeconds;
    }

    /** Reads a model, with the default options. */
    public static SavedModel read(Path path) {
        return read(path, Options.defaults());
    }

    /** Reads a model that this release or an earlier one saved. A cut, altered or foreign file is refused. */
    public static SavedModel read(Path path, Options options) {
        long start = System.nanoTime();
        ModelFile file = ModelFile.read(path);
        return new SavedModel(file, options, (System.nanoTime() - start) / 1e9);
    }

    /** The traces at an α in the range, with one number for each direction. */
    public Solution evaluate(double... alpha) {
        return new Solution(
                file.overBox().isPresent()
                        ? built().withoutStep(alpha).evaluate(Map.of())
                        : EvaluateJob.run(origin(), file, alpha, this::restoreCase));
    }

    /** The model of a case with named parameters, to be evaluated by their names. */
    public ParametricModel parametric() {
        return new ParametricModel(built());
    }

    /** The name of the case it was built from. */
    public String caseName() {
        return file.caseName();
    }

    /** That case's keys, as resolved. */
    public Settings settings() {
        return file.settings();
    }

    /** For each direction, the first and the last α of the range. */
    public List<double[]> range() {
        return file.overBox().isPresent() ? List.of() : OfflineStage.pairs(box());
    }

    /** The largest trace error that its check found; empty unless a tolerance was asked for. */
    public OptionalDouble checkedError() {
        return OfflineStage.checkedError(models());
    }

    /** Whether it holds its bases, so that its solutions can save their fields. */
    public boolean hasBases() {
        return !file.arrays().isEmpty() && (file.overBox().isPresent() || EvaluateJob.givesFields(models().get(0)));
    }

    private Box box() {
        return models().get(0).box();
    }

    private List<Model> models() {
        return file.overBox().map(model -> List.of(model.ofShot(0))).orElse(file.models());
    }

    private BuiltModel built() {
        if (file.overBox().isEmpty()) {
            throw BuiltModel.noParameters();
        }
        return new BuiltModel(origin(), file, this::restoreCase, () -> PluginPath.load(options.pluginPath()));
    }

    private JobOutput.Origin origin() {
        JobLog log = new JobLog(options.monitor());
        log.spent("reading the model", readSeconds);
        Backend.warning().ifPresent(log::warn);
        return new JobOutput.Origin(file.caseName(), file.settings(), options.threads(), log);
    }

    private ResolvedCase restoreCase() {
        if (!hasBases()) {
            throw Exports.noFields();
        }
        return ResolvedCase.restore(file.settings(), PluginPath.load(options.pluginPath()), file.arrays());
    }
}
