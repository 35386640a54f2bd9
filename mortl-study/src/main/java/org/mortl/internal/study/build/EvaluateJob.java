package org.mortl.internal.study.build;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.mortl.api.Traces;
import org.mortl.internal.core.model.Model;
import org.mortl.internal.linalg.threads.Workers;
import org.mortl.internal.study.offline.OfflineStage;
import org.mortl.internal.study.output.JobOutput;
import org.mortl.internal.study.output.TraceOutput;
import org.mortl.internal.study.setup.ResolvedCase;

/** The online stage: the traces of built models at one α. */
public final class EvaluateJob {
    private EvaluateJob() {}

    /** Evaluates every shot's model; {@code resolved} is asked for only if fields are saved. */
    public static TraceOutput run(
            JobOutput.Origin origin, ModelFile file, double[] given, Supplier<ResolvedCase> resolved) {
        List<Model> models = file.models();
        double[] alpha = OfflineStage.inside(models.get(0).box(), given);
        Workers workers = new Workers(origin.threads());
        List<Traces> traces = origin.log()
                .time(
                        "evaluating the model",
                        () -> workers.map(
                                models.size(), shot -> models.get(shot).traces(alpha)));
        Map<String, Object> figures = TraceOutput.figures(JobOutput.at(alpha), traces, file.survey());
        figures.putAll(OfflineStage.figures(models));
        return new TraceOutput(
                new JobOutput(origin, "evaluate", figures),
                traces,
                file.survey(),
                resolved,
                (shot, stride) -> models.get(shot).fields(alpha, stride));
    }
}
