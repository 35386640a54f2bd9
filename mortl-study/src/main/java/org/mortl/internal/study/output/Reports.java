package org.mortl.internal.study.output;

import com.google.common.collect.ImmutableMap;
import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.mortl.api.Monitor;
import org.mortl.api.Sampling;
import org.mortl.api.TimeSeries;
import org.mortl.api.Traces;
import org.mortl.internal.core.Family;
import org.mortl.internal.core.Task;
import org.mortl.internal.core.model.Exact;
import org.mortl.internal.core.model.Model;
import org.mortl.internal.inversion.Minimum;
import org.mortl.internal.inversion.Observation;
import org.mortl.internal.report.FieldImage;
import org.mortl.internal.report.Figure;
import org.mortl.internal.report.LinePlot;
import org.mortl.internal.report.Page;
import org.mortl.internal.report.Page.KeyFigure;
import org.mortl.internal.study.compare.ModelErrors;
import org.mortl.internal.study.keys.Notation;
import org.mortl.internal.study.offline.OfflineStage;
import org.mortl.internal.study.search.SearchJob;
import org.mortl.internal.study.setup.CaseSetup;
import org.mortl.internal.study.setup.DiscreteProblem;
import org.mortl.internal.study.setup.ResolvedCase;
import org.mortl.internal.text.Numbers;

/** The body of each command's report. */
public final class Reports {
    private Reports() {}

    /** One full solve. */
    public static void solve(Page page, ResolvedCase resolved, double[] theta, List<Traces> shots) {
        Pictures pictures = new Pictures(resolved);
        Traces traces = shots.get(pictures.shot());
        Sampling time = traces.time();
        page.keyFigures(List.of(
                new KeyFigure("nodes", Integer.toString(theta.length)),
                new KeyFigure(
                        "record",
                        time.count() == 1
                                ? "steady"
                                : Numbers.brief(time.last()) + " s in " + Numbers.count(time.count() - 1, "step")),
                new KeyFigure("shots", Integer.toString(shots.size())),
                new KeyFigure("traces", Long.toString(resolved.survey().traceCount()))));
        List<Figure> figures = new ArrayList<>();
        pictures.model("Model, sources and receivers", theta).ifPresent(figures::add);
        pictures.gather("Traces", traces, traces).ifPresent(figures::add);
        figures.add(pictures.overlay(Map.of("u", traces), Pictures.loudest(traces)));
        page.section("Model and traces").figures(figures);
    }

    /** A model beside the full equation. */
    public static void compare(Page page, ResolvedCase resolved, Family family, double[] alpha, ModelErrors errors) {
        List<KeyFigure> keys = new ArrayList<>();
        keys.add(new KeyFigure("step α", Notation.of(JobOutput.alpha(alpha))));
        keys.add(new KeyFigure("trace error", Numbers.brief(errors.traceError(), 3)));
        keys.add(new KeyFigure(
                "field error, mean over time", Numbers.brief(errors.fields().mean(), 3)));
        keys.add(new KeyFigure(
                "field error, global", Numbers.brief(errors.fields().global(), 3)));
        addBasisSize(keys, errors.basisSize());
        page.keyFigures(keys);

        Pictures pictures = new Pictures(resolved);
        Traces full = errors.full().get(pictures.shot());
        Traces reduced = errors.reduced().get(pictures.shot());
        Traces miss = Pictures.residual(reduced, Observation.whole(full));
        List<Figure> figures = new ArrayList<>();
        figures.add(pictures.overlay(ImmutableMap.of("full", full, "reduced", reduced), Pictures.loudest(miss)));
        TimeSeries series = errors.fields().relative();
        if (series.values().length > 1) {
            figures.add(new LinePlot("Field error over time", "time (s)", "relative error")
                    .logY()
                    .line("error", series.time().values(), series.values()));
        }
        pictures.gather("Full traces", full, full).ifPresent(figures::add);
        pictures.gather("Reduced − full, on its own scale", miss, miss).ifPresent(figures::add);
        page.section("Against the full solve")
                .text("ModelErrors are relative, in the 2-norm."
                        + (full.time().count() > 1 ? " The receiver shown has the largest error." : ""))
                .figures(figures);

        List<Figure> models = new ArrayList<>();
        pictures.model("Model at α, sources and receivers", family.at(alpha)).ifPresent(models::add);
        models.addAll(pictures.directions(family));
        page.section("Model").figures(models);
    }

    /** A line search. */
    public static void search(Page page, SearchJob search) {
        Minimum minimum = search.found().minimum();
        double start = search.found().misfitStart();
        List<KeyFigure> keys = new ArrayList<>();
        keys.add(new KeyFigure("best step α", Notation.of(JobOutput.alpha(minimum.alpha()))));
        keys.add(new KeyFigure(
                "misfit J, from α = 0", Numbers.brief(start, 3) + " → " + Numbers.brief(minimum.misfit(), 3)));
        keys.add(new KeyFigure(
                "trace error, against a full solve",
                Numbers.brief(search.found().check().error(), 3)));
        addBasisSize(keys, OfflineStage.basisSize(search.models()));
        page.keyFigures(keys);

        CaseSetup setup = search.offline().setup();
        Pictures pictures = new Pictures(setup.resolved());
        Model model = search.models().get(pictures.shot());
        Observation observed = search.observed().get(pictures.shot());
        Traces best = model.traces(minimum.alpha());
        double[] zero = new double[minimum.alpha().length];
        Task task = search.offline().task(pictures.shot(), setup.workers(), Monitor.SILENT);
        Traces before = (model.box().contains(zero) ? model : new Exact(task)).traces(zero);
        Traces missBefore = Pictures.residual(before, observed);
        List<Figure> fit = new ArrayList<>(MisfitPlots.of(minimum));
        fit.add(pictures.overlay(
                ImmutableMap.of("observed", observed.traces(), "at the best α", best, "at α = 0", before),
                Pictures.loudest(missBefore)));
        pictures.gather("Observed", observed.traces(), observed.traces()).ifPresent(fit::add);
        pictures.gather("At the best α", best, observed.traces()).ifPresent(fit::add);
        pictures.gather("Residual at α = 0", missBefore, missBefore).ifPresent(fit::add);
        pictures.gather("Residual at the best α", Pictures.residual(best, observed), missBefore)
                .ifPresent(fit::add);
        page.section("Misfit and traces");
        if (best.time().count() > 1) {
            page.text("The receiver shown has the largest residual at α = 0. The two residuals share one scale.");
        }
        page.figures(fit);
        page.section("Model").figures(models(pictures, setup.family(), minimum.alpha()));
    }

    private static List<Figure> models(Pictures pictures, Family family, double[] alpha) {
        DiscreteProblem problem = pictures.resolved().problem();
        double[] updated = family.at(alpha);
        double[] from = problem.model(family.theta()).values();
        double[] to = problem.model(updated).values();
        double low = Math.min(Doubles.min(from), Doubles.min(to));
        double high = Math.max(Doubles.max(from), Doubles.max(to));
        UnaryOperator<FieldImage> shared =
                image -> low < 0 && high > 0 ? image.signed(Math.max(-low, high)) : image.range(low, high);
        List<Figure> figures = new ArrayList<>();
        pictures.model("Starting model, sources and receivers", family.theta())
                .map(shared)
                .ifPresent(figures::add);
        pictures.model("Updated model", updated).map(shared).ifPresent(figures::add);
        figures.addAll(pictures.directions(family));
        Arrays.setAll(to, node -> to[node] - from[node]);
        pictures.field("Updated − starting", to, "change (" + problem.quantity().unit() + ")")
                .ifPresent(image -> figures.add(image.signed()));
        return figures;
    }

    private static void addBasisSize(List<KeyFigure> keys, int size) {
        if (size > 0) {
            keys.add(new KeyFigure("basis size", Integer.toString(size)));
        }
    }
}
