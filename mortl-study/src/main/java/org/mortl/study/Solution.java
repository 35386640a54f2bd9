package org.mortl.study;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.mortl.api.Monitor;
import org.mortl.api.Traces;
import org.mortl.internal.core.full.FullModel;
import org.mortl.internal.core.model.Model;
import org.mortl.internal.linalg.threads.Workers;
import org.mortl.internal.study.build.ModelFile;
import org.mortl.internal.study.offline.OfflineStage;
import org.mortl.internal.study.output.Exports;
import org.mortl.internal.study.output.JobOutput;
import org.mortl.internal.study.output.Reports;
import org.mortl.internal.study.setup.CaseSetup;
import org.mortl.internal.study.setup.ResolvedCase;
import org.mortl.internal.study.survey.Survey;

/** Every shot's traces at one α, from the full equation or from a model of it. */
public final class Solution extends Result {
    private final List<Traces> traces;
    private final Survey survey;
    private final Supplier<ResolvedCase> resolved;
    private final Exports.Fields fields;
    private final Monitor monitor;

    private Solution(
            JobOutput output,
            List<Traces> traces,
            Survey survey,
            Supplier<ResolvedCase> resolved,
            Exports.Fields fields) {
        super(output.writing(folder -> Exports.array(folder.resolve("traces.npy"), traces)));
        this.traces = traces;
        this.survey = survey;
        this.resolved = resolved;
        this.fields = fields;
        monitor = output.monitor();
    }

    static Solution full(
            JobOutput.Origin origin, CaseSetup setup, double[] alpha, double[] theta, List<Traces> traces) {
        ResolvedCase resolved = setup.resolved();
        return new Solution(
                new JobOutput(origin, "solve", figures(alpha, traces))
                        .reporting(page -> Reports.solve(page, resolved, theta, traces)),
                traces,
                resolved.survey(),
                setup::resolved,
                (shot, stride) -> Optional.of(new FullModel(resolved.dynamics(), theta)
                        .fields(resolved.shots().get(shot), stride, setup.workers())));
    }

    /** Evaluates every shot's model. */
    static Solution evaluating(
            JobOutput.Origin origin, ModelFile file, double[] alpha, Supplier<ResolvedCase> resolved) {
        List<Model> models = file.models();
        List<Traces> traces = origin.log()
                .time(
                        "evaluating the model",
                        () -> new Workers(origin.threads())
                                .map(models.size(), shot -> models.get(shot).traces(alpha)));
        Map<String, Object> figures = figures(alpha, traces);
        figures.putAll(OfflineStage.figures(models));
        return new Solution(
                new JobOutput(origin, "evaluate", figures),
                traces,
                file.survey(),
                resolved,
                (shot, stride) -> models.get(shot).fields(alpha, stride));
    }

    /** Traces that a model has already given. */
    static Solution evaluated(
            JobOutput.Origin origin, CaseSetup setup, IntFunction<Model> models, double[] alpha, List<Traces> traces) {
        return new Solution(
                new JobOutput(origin, "evaluate", figures(alpha, traces)),
                traces,
                setup.resolved().survey(),
                setup::resolved,
                (shot, stride) -> models.apply(shot).fields(alpha, stride));
    }

    /** The traces of each shot. */
    public List<Traces> traces() {
        return traces;
    }

    /** Writes the traces as .npy, .csv, .sgy or .su, by the extension. SEG-Y and SU take the positions too. */
    public void saveTraces(Path file) {
        Exports.traces(file, traces, survey, monitor);
    }

    /**
     * Writes the field at every so many steps as a series for ParaView. The fields are computed again, one at a time.
     *
     * @param pvd the file to open; with several shots, each gets its own, with its number at the end of the name
     */
    public void saveFields(Path pvd, int every) {
        Exports.fields(pvd, every, resolved.get(), fields, monitor);
    }

    private static Map<String, Object> figures(double[] alpha, List<Traces> traces) {
        Map<String, Object> figures = new LinkedHashMap<>();
        figures.put("alpha", JobOutput.alpha(alpha));
        figures.put("shots", traces.size());
        figures.put(
                "receivers",
                traces.stream().mapToInt(Traces::receiverCount).max().orElse(0));
        figures.put("samples", traces.get(0).time().count());
        return figures;
    }
}
