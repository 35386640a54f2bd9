package org.mortl.internal.study.build;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.mortl.api.Traces;
import org.mortl.internal.core.Family;
import org.mortl.internal.core.full.FullModel;
import org.mortl.internal.core.interpolation.Interpolant;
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
                (shot, stride) -> models.get(shot)
                        .fields(alpha, stride)
                        .or(() -> family(models.get(shot)).map(family -> {
                            ResolvedCase saved = resolved.get();
                            return new FullModel(saved.dynamics(), family.at(alpha))
                                    .fields(saved.shots().get(shot), stride, workers);
                        })));
    }

    /** Whether a model gives fields, once its case is at hand. */
    public static boolean givesFields(Model model) {
        return family(model).isPresent()
                || model.fields(model.box().centre(), 1).isPresent();
    }

    /** A saved interpolant has no basis, so its fields take a full solve. */
    private static Optional<Family> family(Model model) {
        return model instanceof Interpolant interpolant ? interpolant.family() : Optional.empty();
    }
}
