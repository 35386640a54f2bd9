package org.mortl.internal.study.build;

import java.util.List;
import java.util.Optional;
import org.mortl.api.Basis;
import org.mortl.api.InputException;
import org.mortl.api.Space;
import org.mortl.internal.core.model.Model;
import org.mortl.internal.study.offline.OfflineStage;
import org.mortl.internal.study.output.JobOutput;
import org.mortl.internal.study.output.TraceOutput;
import org.mortl.internal.study.setup.CaseSetup;
import org.mortl.internal.study.setup.JobLog;

/**
 * The offline stage alone.
 *
 * @param offline how the models were built
 * @param models one for each shot
 * @param log what it said and took
 */
public record BuildJob(OfflineStage offline, List<Model> models, JobLog log) {
    /** Builds the case's models over its range. */
    public static BuildJob run(CaseSetup setup, boolean keepFields) {
        OfflineStage offline = OfflineStage.overRange(setup, keepFields);
        offline.requireRoom(setup.resolved().shots().size(), 0);
        JobLog log = setup.log().fork();
        return new BuildJob(offline, offline.build(log), log);
    }

    /** Its summary and {@code model.rom}. */
    public JobOutput output() {
        return new JobOutput(offline.origin(log), "build", OfflineStage.figures(models))
                .choosing(models.get(0).choices())
                .writing(folder -> ModelFile.of(offline, models).write(folder.resolve("model.rom")));
    }

    /** The traces at an α in the range. */
    public TraceOutput evaluate(double[] alpha) {
        return EvaluateJob.run(
                offline.origin(log.withoutTimes()), ModelFile.of(offline, models), alpha, offline.setup()::resolved);
    }

    /** One shot's basis in each window, on the nodes. */
    public List<Basis> bases(int shot) {
        requireBases();
        Space space = offline.setup().resolved().problem().nodes().space();
        if (!(models.get(shot) instanceof org.mortl.internal.core.reduced.ReducedModel reduced)) {
            return List.of();
        }
        return reduced.windows().stream()
                .map(window -> window.basis().orElseThrow())
                .map(basis -> new Basis(
                        basis.vectors().stream().map(space::toNodes).toList(), Optional.empty(), basis.times()))
                .toList();
    }

    /** Refuses models that have dropped their bases. */
    public void requireBases() {
        if (!offline.keepFields()) {
            throw new InputException("the model was built without its bases; use buildWithBases");
        }
    }
}
