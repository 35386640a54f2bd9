package org.mortl.internal.study.compare;

import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.mortl.api.Numbers;
import org.mortl.api.TimeSeries;
import org.mortl.api.Traces;
import org.mortl.internal.core.Family;
import org.mortl.internal.core.TraceError;
import org.mortl.internal.core.model.BoxModel;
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
import org.mortl.internal.study.output.Responses;
import org.mortl.internal.study.output.TraceOutput;
import org.mortl.internal.study.parametric.BoxBuildJob;
import org.mortl.internal.study.setup.CaseSetup;
import org.mortl.internal.study.setup.JobLog;
import org.mortl.internal.study.setup.ResolvedCase;
import org.mortl.internal.study.solve.SolveJob;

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
        if (setup.keys().overBox().isPresent()) {
            return run(setup, Map.of());
        }
        OfflineStage offline = OfflineStage.reaching(setup, alpha);
        offline.requireRoom(1, 2);
        JobLog log = setup.log().fork();
        return run(offline, offline.oneAtATime(log), alpha, log);
    }

    /** Compares the given model of each shot. */
    public static CompareJob run(OfflineStage offline, IntFunction<Model> models, double[] alpha, JobLog log) {
        Family family = offline.setup().directions().family();
        return run(
                offline.setup(),
                new Place(JobOutput.at(alpha), alpha, family.at(alpha), Map.of()),
                models,
                offline::origin,
                log);
    }

    /**
     * Builds the model over named parameters, and compares it where some have these values and the others their own.
     */
    public static CompareJob run(CaseSetup setup, Map<String, Double> given) {
        setup.parameters().requireInside(setup.parameters().point(given, "--at"), "--at");
        return run(BoxBuildJob.run(setup, true, "--at"), given);
    }

    /** Compares a model that was built with its basis. */
    public static CompareJob run(BoxBuildJob built, Map<String, Double> given) {
        CaseSetup setup = built.setup();
        double[] point = setup.parameters().point(given, "--at");
        BoxModel.Bounded found = built.model().evaluate(point);
        return run(
                setup,
                new Place(
                        JobOutput.at(setup.parameters(), point),
                        point,
                        setup.resolved().thetaAt(point),
                        ImmutableMap.of("error_bound", found.bound(), "certified", found.certified())),
                built.model()::ofShot,
                log -> new JobOutput.Origin(setup, log),
                built.log().fork());
    }

    /**
     * Where a comparison is made.
     *
     * @param figure the figure that says so
     * @param alpha what the models take
     * @param promised what they say of their own error there
     */
    private record Place(Map<String, Object> figure, double[] alpha, double[] theta, Map<String, Object> promised) {}

    private static CompareJob run(
            CaseSetup setup,
            Place place,
            IntFunction<Model> models,
            Function<JobLog, JobOutput.Origin> origins,
            JobLog log) {
        double[] alpha = place.alpha();
        ModelErrors errors = ModelErrors.measure(setup, models, alpha, place.theta(), log);
        if (Double.isInfinite(errors.traceError())) {
            log.warn(TraceError.SILENCE);
        }
        double offlineSeconds = log.stages().getOrDefault(OfflineStage.STAGE, 0.0);
        Map<String, Object> figures = new LinkedHashMap<>(place.figure());
        figures.put("basis_size", errors.basisSize());
        figures.put("trace_error", errors.traceError());
        figures.putAll(place.promised());
        figures.put("field_error_mean", errors.fields().mean());
        figures.put("field_error_global", errors.fields().global());
        figures.put("offline_seconds", offlineSeconds);
        figures.put("online_seconds", errors.onlineSeconds());
        figures.put("full_seconds", errors.fullSeconds());
        JobOutput.Origin origin = origins.apply(log.fork());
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
                        report(page, setup.resolved(), setup.directions().family(), place, errors));
        TraceOutput reduced = new TraceOutput(
                new JobOutput(
                        origin,
                        "evaluate",
                        TraceOutput.figures(
                                place.figure(),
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
                SolveJob.output(origin, setup, place.figure(), place.theta(), errors.full()));
    }

    private static void report(Page page, ResolvedCase resolved, Family family, Place place, ModelErrors errors) {
        List<KeyFigure> keys = new ArrayList<>();
        if (place.promised().isEmpty()) {
            keys.add(new KeyFigure("step α", Notation.of(JobOutput.alpha(place.alpha()))));
        }
        keys.add(new KeyFigure("trace error", Numbers.brief(errors.traceError(), 3)));
        keys.add(new KeyFigure(
                "field error, mean over time", Numbers.brief(errors.fields().mean(), 3)));
        keys.add(new KeyFigure(
                "field error, global", Numbers.brief(errors.fields().global(), 3)));
        if (place.promised().get("error_bound") instanceof Double bound) {
            keys.add(new KeyFigure(
                    Boolean.TRUE.equals(place.promised().get("certified")) ? "its bound, proved" : "its estimate",
                    Numbers.brief(bound, 3)));
        }
        Pictures.addBasisSize(keys, errors.basisSize());
        page.keyFigures(keys);
        if (place.alpha().length > 0 && !place.promised().isEmpty()) {
            page.text("Parameters: " + resolved.problem().parameters().describe(place.alpha()));
        }
        Responses responses = new Responses(resolved.survey());
        if (responses.suit()) {
            responses.addTo(page, errors.full());
            addMisses(page, resolved, responses, errors);
            return;
        }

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
        models.addAll(pictures.models("Model at α, sources and receivers", place.theta()));
        models.addAll(pictures.directions(family));
        page.section("Model").figures(models);
    }

    private static void addMisses(Page page, ResolvedCase resolved, Responses responses, ModelErrors errors) {
        Traces full = errors.full().get(0);
        Traces miss = Observation.whole(full).residual(errors.reduced().get(0));
        int worst = Pictures.loudest(miss);
        String name = resolved.survey().rowName(0, worst);
        page.section("Against the full solve")
                .text("Errors are relative, in the 2-norm. The largest, above, is that of " + name + ".");
        if (full.time().count() > 1) {
            page.figures(List.of(
                    responses.plot(
                            name,
                            full.time(),
                            ImmutableMap.of(
                                    "full",
                                    full.values()[worst],
                                    "reduced",
                                    errors.reduced().get(0).values()[worst]),
                            true),
                    responses.plot("Reduced − full", full.time(), Map.of(name, miss.values()[worst]), false)));
        }
    }
}
