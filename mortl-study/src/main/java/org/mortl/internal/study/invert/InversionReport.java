package org.mortl.internal.study.invert;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.mortl.api.Numbers;
import org.mortl.api.Traces;
import org.mortl.internal.core.full.FullModel;
import org.mortl.internal.report.Figure;
import org.mortl.internal.report.LinePlot;
import org.mortl.internal.report.Page;
import org.mortl.internal.report.Page.KeyFigure;
import org.mortl.internal.study.output.Pictures;
import org.mortl.internal.study.review.FitReview;
import org.mortl.internal.study.setup.DiscreteProblem;
import org.mortl.internal.study.setup.ResolvedCase;

/** The body of an inversion's report: the models, the history and the fit to one shot's data. */
record InversionReport(InversionPlan plan, Stages.End end, FitReview review) {
    static String bandName(double band) {
        return Double.isInfinite(band) ? "unfiltered" : "below " + Numbers.brief(band) + " Hz";
    }

    void addTo(Page page) {
        HistoryRow first = end.state().history().get(0);
        HistoryRow last = end.state().last();
        List<KeyFigure> keys = new ArrayList<>();
        keys.add(new KeyFigure("misfit J, unfiltered", fall(first.unfiltered(), last.unfiltered())));
        if (plan.truth().isPresent()) {
            keys.add(new KeyFigure("model error", fall(first.modelError(), last.modelError())));
        }
        keys.add(new KeyFigure("iterations, solves", last.iteration() + ", " + end.solves()));
        keys.add(new KeyFigure("stopped because", end.reason()));
        page.keyFigures(keys);
        Pictures pictures = new Pictures(plan.setup().observed().observing());
        for (ModelBounds.Range range : plan.bounds().ranges()) {
            page.section(
                            plan.bounds().ranges().size() == 1
                                    ? "Models"
                                    : "Models: " + range.quantity().name())
                    .figures(models(pictures, range.index()));
        }
        page.section("History")
                .text("Each stage has a misfit of its own, which never rises. The unfiltered one may.")
                .figures(history());
        review.addTo(page, solve(pictures, pictures.resolved().theta()), solve(pictures, current()));
    }

    private List<Figure> models(Pictures pictures, int quantity) {
        DiscreteProblem problem = pictures.resolved().problem();
        Map<String, double[]> thetas = new LinkedHashMap<>();
        thetas.put("Starting model, sources and receivers", pictures.resolved().theta());
        thetas.put("Current model", current());
        plan.truth().ifPresent(theta -> thetas.put("True model", theta));
        DoubleSummaryStatistics range = thetas.values().stream()
                .flatMapToDouble(theta -> Arrays.stream(problem.values(theta).get(quantity)))
                .summaryStatistics();
        List<Figure> figures = new ArrayList<>();
        thetas.forEach((title, theta) -> pictures.model(title, theta, quantity)
                .ifPresent(image -> figures.add(image.range(range.getMin(), range.getMax()))));
        pictures.change("Current − starting", pictures.resolved().theta(), current(), quantity)
                .ifPresent(figures::add);
        return figures;
    }

    private double[] current() {
        return plan.bounds().theta(end.state().variables());
    }

    private List<Figure> history() {
        List<HistoryRow> all = end.state().history();
        LinePlot misfit = new LinePlot("Misfit", "iteration", "misfit J");
        if (all.stream().allMatch(entry -> entry.misfit() > 0)) {
            misfit = misfit.logY();
        }
        for (int stage = 1; stage <= end.state().last().stage(); stage++) {
            int shown = stage;
            List<HistoryRow> own =
                    all.stream().filter(entry -> entry.stage() == shown).toList();
            misfit = misfit.markedLine(
                    "stage " + stage + ", " + bandName(plan.bands().get(stage - 1)),
                    column(own, HistoryRow::iteration),
                    column(own, HistoryRow::misfit));
        }
        double[] iterations = column(all, HistoryRow::iteration);
        if (Double.isFinite(plan.bands().get(0))) {
            misfit = misfit.dashed("unfiltered", iterations, column(all, HistoryRow::unfiltered));
        }
        return plan.truth().isEmpty()
                ? List.of(misfit)
                : List.of(
                        misfit,
                        new LinePlot("Model error", "iteration", "‖model − true‖ / ‖true‖")
                                .markedLine("error", iterations, column(all, HistoryRow::modelError)));
    }

    private Traces solve(Pictures pictures, double[] theta) {
        ResolvedCase resolved = pictures.resolved();
        return new FullModel(resolved.dynamics(), theta)
                .solve(resolved.shots().get(pictures.shot()), plan.setup().workers());
    }

    private static double[] column(List<HistoryRow> entries, ToDoubleFunction<HistoryRow> value) {
        return entries.stream().mapToDouble(value).toArray();
    }

    private static String fall(double from, double to) {
        return Numbers.brief(from, 3) + " → " + Numbers.brief(to, 3);
    }
}
