package org.mortl.internal.study.parametric;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.mortl.api.InputException;
import org.mortl.internal.core.ParameterBox;
import org.mortl.internal.core.model.BoxModel;
import org.mortl.internal.core.parametric.BoxMethod;
import org.mortl.internal.study.build.ModelFile;
import org.mortl.internal.study.offline.OfflineStage;
import org.mortl.internal.study.output.JobOutput;
import org.mortl.internal.study.setup.CaseSetup;
import org.mortl.internal.study.setup.JobLog;
import org.mortl.internal.study.setup.ResolvedCase;

/**
 * The offline stage over named parameters.
 *
 * @param model with its basis, if it has one
 * @param keepFields whether the saved model is to give fields
 * @param log what it said and took
 */
public record BoxBuildJob(CaseSetup setup, BoxModel model, boolean keepFields, JobLog log) {
    /** Builds the case's model; {@code what} names the job that wants it. */
    public static BoxBuildJob run(CaseSetup setup, boolean keepFields, String what) {
        BoxMethod method = setup.keys().overBox().orElseThrow(() -> noParameters(what));
        ResolvedCase resolved = setup.resolved();
        JobLog log = setup.log().fork();
        BoxModel model = log.time(
                OfflineStage.STAGE,
                () -> method.build(
                        resolved.dynamics(),
                        resolved.shots(),
                        setup.parameters(),
                        resolved.fields(),
                        keepFields,
                        setup.workers(),
                        log));
        return new BoxBuildJob(setup, model, keepFields, log);
    }

    /** The case's parameters, of which the job {@code what} needs one at least. */
    public static ParameterBox requireParameters(CaseSetup setup, String what) {
        if (setup.parameters().size() == 0) {
            throw noParameters(what);
        }
        return setup.parameters();
    }

    /** The refusal of a case without parameters. */
    public static InputException noParameters(String what) {
        return new InputException(what + " needs named parameters, and the case has none; expected a list such as"
                + " parameters = [{name = \"k\", range = [0.1, 10]}]");
    }

    /** Its summary, {@code model.rom} and its report. */
    public JobOutput output() {
        return new JobOutput(
                        new JobOutput.Origin(setup, log),
                        "build",
                        model.quality().figures())
                .choosing(model.quality().choices())
                .writing(folder -> built(log).file().write(folder.resolve("model.rom")))
                .reporting(page -> BoxReport.addTo(page, setup.resolved(), model));
    }

    /** The model as further jobs take it; they go on from {@code from}. */
    public BuiltModel built(JobLog from) {
        ModelFile file = new ModelFile(
                setup.name(),
                setup.keys().resolved(),
                setup.resolved().survey(),
                List.of(),
                Optional.of(keepFields ? model : model.withoutBasis()),
                keepFields ? setup.resolved().arrays() : Map.of());
        return new BuiltModel(new JobOutput.Origin(setup, from), file, setup::resolved, setup::plugins);
    }
}
