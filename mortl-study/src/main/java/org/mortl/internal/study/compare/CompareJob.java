package org.mortl.internal.study.compare;

import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.mortl.api.TimeSeries;
import org.mortl.api.Traces;
import org.mortl.internal.core.Family;
import org.mortl.internal.core.TraceError;
import org.mortl.internal.core.model.Model;
import org.mortl.internal.inversion.Observation;
import org.mortl.internal.report.Figure;
import org.mortl.internal.report.LinePlot;
import org.mortl.internal.report.Page;
import org.mortl.internal.report.Page.KeyFigure;
import org.mortl.internal.study.keys.Notation;
import org.mortl.internal.study.offline.OfflineStage;
import org.mortl.internal.study.output.Exports;
import org.mortl.internal.study.output.JobOutput;
import org.mortl.internal.study.output.Pictures;
import org.mortl.internal.study.output.TraceOutput;
import org.mortl.internal.study.setup.CaseSetup;
import org.mortl.internal.study.setup.JobLog;
import org.mortl.internal.study.setup.ResolvedCase;
import org.mortl.internal.study.solve.SolveJob;
import org.mortl.internal.text.Numbers;

/**
 * A model beside the full equation, at one α.
 *
 * @param output its summary and files
 * @param errors what was measured
 * @param offlineSeconds the time that building the model took
 * @param reduced the model's solution
 * @param full the full equation's
 */
public record CompareJob(
        JobOutput output, ModelErrors errors, double offlineSeconds, TraceOutput reduced, TraceOutput full) {
    /** Builds each shot's model in turn, and compares it. */
    public static CompareJob run(CaseSetup setup, double[] given) {
        double[] alpha = setup.directions().alpha(given, "--alpha");
        OfflineStage offline = OfflineStage.reaching(setup, alpha);
        offline.requireRoom(1, 2);
        JobLog log = setup.log().fork();
        return run(offline, offline.oneAtATime(log), alpha, log);
    }

    /** Compares the given model of each shot. */
    public static CompareJob run(OfflineStage offline, IntFunction<Model> models, double[] alpha, JobLog log) {
        CaseSetup setup = offline.setup();
        ModelErrors errors = ModelErrors.measure(offline, models, alpha, log);
        if (Double.isInfinite(errors.traceError())) {
            log.warn(TraceError.SILENCE);
        }
        double offlineSeconds = log.stages().getOrDefault(OfflineStage.STAGE, 0.0);
        Map<String, Object> figures = new LinkedHashMap<>();
        figures.put("alpha", JobOutput.alpha(alpha));
        figures.put("basis_size", errors.basisSize());
        figures.put("trace_error", errors.traceError());
        figures.put("field_error_mean", errors.fields().mean());
        figures.put("field_error_global", errors.fields().global());
        figures.put("offline_seconds", offlineSeconds);
        figures.put("online_seconds", errors.onlineSeconds());
        figures.put("full_seconds", errors.fullSeconds());
        JobOutput.Origin origin = offline.origin(log.fork());
        JobOutput output = new JobOutput(origin, "compare", figures)
                .choosing(errors.choices())
                .writing(folder -> Exports.array(
                        folder.resolve("traces.npy"),
                        errors.reduced(),
                        setup.resolved().survey()))
                .writing(folder -> Exports.array(
                        folder.resolve("traces_full.npy"),
                        errors.full(),
                        setup.resolved().survey()))
                .reporting(page ->
                        report(page, setup.resolved(), setup.directions().family(), alpha, errors));
        TraceOutput reduced = new TraceOutput(
                new JobOutput(
                        origin,
                        "evaluate",
                        TraceOutput.figures(
                                JobOutput.at(alpha),
                                errors.reduced(),
                                setup.resolved().survey())),
                errors.reduced(),
                setup.resolved().survey(),
                setup::resolved,
                (shot, stride) -> models.apply(shot).fields(alpha, stride));
        return new CompareJob(
                output,
                errors,
                offlineSeconds,
                reduced,
                SolveJob.output(
                        origin,
                        setup,
                        JobOutput.at(alpha),
                        setup.directions().family().at(alpha),
                        errors.full()));
    }

    private static void report(Page page, ResolvedCase resolved, Family family, double[] alpha, ModelErrors errors) {
        List<KeyFigure> keys = new ArrayList<>();
        keys.add(new KeyFigure("step α", Notation.of(JobOutput.alpha(alpha))));
        keys.add(new KeyFigure("trace error", Numbers.brief(errors.traceError(), 3)));
        keys.add(new KeyFigure(
                "field error, mean over time", Numbers.brief(errors.fields().mean(), 3)));
        keys.add(new KeyFigure(
                "field error, global", Numbers.brief(errors.fields().global(), 3)));
        Pictures.addBasisSize(keys, errors.basisSize());
        page.keyFigures(keys);

        Pictures pictures = new Pictures(resolved);
        Traces full = errors.full().get(pictures.shot());
        Traces reduced = errors.reduced().get(pictures.shot());
        Traces miss = Observation.whole(full).residual(reduced);
        List<Figure> figures = new ArrayList<>();
        figures.add(pictures.overlay(ImmutableMap.of("full", full, "reduced", reduced), Pictures.loudest(miss)));
        TimeSeries series = errors.fields().relative();
        if (series.values().length > 1) {
            figures.add(new LinePlot("Field error over time", "time (s)", "relative error")
                    .logY()
                    .line("error", series.time().values(), series.values()));
        }
        figures.addAll(pictures.gathers("Full traces", full, full));
        figures.addAll(pictures.gathers("Reduced − full, on its own scale", miss, miss));
        page.section("Against the full solve")
                .text("Errors are relative, in the 2-norm."
                        + (full.time().count() > 1 ? " The receiver shown has the largest error." : ""))
                .figures(figures);

        List<Figure> models = new ArrayList<>();
        models.addAll(pictures.models("Model at α, sources and receivers", family.at(alpha)));
        models.addAll(pictures.directions(family));
        page.section("Model").figures(models);
    }
}
