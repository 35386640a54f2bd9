package org.mortl.internal.study.invert;

import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.mortl.api.Traces;
import org.mortl.internal.core.full.FullModel;
import org.mortl.internal.inversion.Observation;
import org.mortl.internal.linalg.Vectors;
import org.mortl.internal.report.Figure;
import org.mortl.internal.report.LinePlot;
import org.mortl.internal.report.Page;
import org.mortl.internal.report.Page.KeyFigure;
import org.mortl.internal.study.Physics;
import org.mortl.internal.study.ResolvedCase;
import org.mortl.internal.study.output.Pictures;
import org.mortl.internal.text.Numbers;

/** The body of an inversion's report: the models, the history and the fit to one shot's data. */
record InversionReport(Campaign campaign, Stages.End end) {
    static String bandName(double band) {
        return Double.isInfinite(band) ? "unfiltered" : "below " + Numbers.brief(band) + " Hz";
    }

    void addTo(Page page) {
        Entry first = end.state().history().get(0);
        Entry last = end.state().last();
        List<KeyFigure> keys = new ArrayList<>();
        keys.add(new KeyFigure("misfit J, unfiltered", fall(first.unfiltered(), last.unfiltered())));
        if (campaign.truth().isPresent()) {
            keys.add(new KeyFigure("model error", fall(first.modelError(), last.modelError())));
        }
        keys.add(new KeyFigure("iterations, solves", last.iteration() + ", " + end.solves()));
        keys.add(new KeyFigure("stopped because", end.reason()));
        page.keyFigures(keys);
        Pictures pictures = new Pictures(campaign.resolver().observing());
        page.section("Models").figures(models(pictures));
        page.section("History")
                .text("Each stage has a misfit of its own, which never rises. The unfiltered one may.")
                .figures(history());
        page.section("Data fit")
                .text("Traces are unfiltered. The receiver shown has the largest residual at the start."
                        + " The two residuals share one scale.")
                .figures(fit(pictures));
    }

    private List<Figure> models(Pictures pictures) {
        Physics physics = pictures.resolved().physics();
        Map<String, double[]> thetas = new LinkedHashMap<>();
        thetas.put("Starting model, sources and receivers", pictures.resolved().theta());
        thetas.put("Current model", end.state().theta());
        campaign.truth().ifPresent(theta -> thetas.put("True model", theta));
        DoubleSummaryStatistics range = thetas.values().stream()
                .flatMapToDouble(theta -> Arrays.stream(physics.model(theta).values()))
                .summaryStatistics();
        List<Figure> figures = new ArrayList<>();
        thetas.forEach((title, theta) -> pictures.model(title, theta)
                .ifPresent(image -> figures.add(image.range(range.getMin(), range.getMax()))));
        double[] change = physics.model(end.state().theta()).values();
        Vectors.addScaled(-1, physics.model(pictures.resolved().theta()).values(), change);
        pictures.field(
                        "Current − starting",
                        change,
                        "change (" + physics.quantity().unit() + ")")
                .ifPresent(image -> figures.add(image.signed()));
        return figures;
    }

    private List<Figure> history() {
        List<Entry> all = end.state().history();
        LinePlot misfit = new LinePlot("Misfit", "iteration", "misfit J");
        if (all.stream().allMatch(entry -> entry.misfit() > 0)) {
            misfit = misfit.logY();
        }
        for (int stage = 1; stage <= end.state().last().stage(); stage++) {
            int shown = stage;
            List<Entry> own =
                    all.stream().filter(entry -> entry.stage() == shown).toList();
            misfit = misfit.markedLine(
                    "stage " + stage + ", " + bandName(campaign.bands().get(stage - 1)),
                    column(own, Entry::iteration),
                    column(own, Entry::misfit));
        }
        double[] iterations = column(all, Entry::iteration);
        if (Double.isFinite(campaign.bands().get(0))) {
            misfit = misfit.dashed("unfiltered", iterations, column(all, Entry::unfiltered));
        }
        return campaign.truth().isEmpty()
                ? List.of(misfit)
                : List.of(
                        misfit,
                        new LinePlot("Model error", "iteration", "‖model − true‖ / ‖true‖")
                                .markedLine("error", iterations, column(all, Entry::modelError)));
    }

    private List<Figure> fit(Pictures pictures) {
        Observation observed = pictures.resolved().observed().get(pictures.shot());
        Traces before = solve(pictures, pictures.resolved().theta());
        Traces after = solve(pictures, end.state().theta());
        Traces missBefore = Pictures.residual(before, observed);
        List<Figure> figures = new ArrayList<>();
        pictures.gather("Observed", observed.traces(), observed.traces()).ifPresent(figures::add);
        pictures.gather("In the current model", after, observed.traces()).ifPresent(figures::add);
        pictures.gather("Residual at the start", missBefore, missBefore).ifPresent(figures::add);
        pictures.gather("Residual now", Pictures.residual(after, observed), missBefore)
                .ifPresent(figures::add);
        figures.add(pictures.overlay(
                ImmutableMap.of("observed", observed.traces(), "current", after, "starting", before),
                Pictures.loudest(missBefore)));
        return figures;
    }

    private Traces solve(Pictures pictures, double[] theta) {
        ResolvedCase resolved = pictures.resolved();
        return new FullModel(resolved.dynamics(), theta)
                .solve(
                        resolved.shots().get(pictures.shot()),
                        campaign.resolver().workers());
    }

    private static double[] column(List<Entry> entries, ToDoubleFunction<Entry> value) {
        return entries.stream().mapToDouble(value).toArray();
    }

    private static String fall(double from, double to) {
        return Numbers.brief(from, 3) + " → " + Numbers.brief(to, 3);
    }
}
