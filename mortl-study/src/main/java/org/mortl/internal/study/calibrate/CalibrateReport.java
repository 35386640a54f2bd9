package org.mortl.internal.study.calibrate;

import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mortl.api.Numbers;
import org.mortl.api.Sampling;
import org.mortl.internal.analysis.calibration.BestFit;
import org.mortl.internal.analysis.calibration.Estimate;
import org.mortl.internal.core.ParameterBox.Parameter;
import org.mortl.internal.inversion.FittedWavelet;
import org.mortl.internal.inversion.Observation;
import org.mortl.internal.report.Figure;
import org.mortl.internal.report.LinePlot;
import org.mortl.internal.report.Page;
import org.mortl.internal.report.Page.KeyFigure;
import org.mortl.internal.report.SpanPlot;
import org.mortl.internal.study.output.Pictures;
import org.mortl.internal.study.output.Responses;
import org.mortl.internal.study.review.FitReview;
import org.mortl.internal.study.setup.ResolvedCase;
import org.mortl.internal.study.survey.Survey;

/** The body of a calibration's report. */
record CalibrateReport(CalibrateJob job) {
    private static final int MOST_CURVES = 4;
    private static final int MOST_ROWS = 30;

    void addTo(Page page) {
        BestFit fit = job.fit();
        FitReview review = job.review();
        page.keyFigures(List.of(
                new KeyFigure(
                        "misfit J, from the case's values",
                        Numbers.brief(review.before().misfit(), 3) + " → "
                                + Numbers.brief(review.after().misfit(), 3)),
                new KeyFigure("residual, of the data's norm", Numbers.brief(100 * fit.unexplained(), 2) + " %"),
                new KeyFigure("trace error, against a full solve", Numbers.brief(fit.checkedError(), 2)),
                new KeyFigure(
                        "starts that fit as well",
                        fit.agreeing() + " of " + review.setup().settings().get(CalibrateTable.STARTS))));
        parameters(page);
        ResolvedCase resolved = review.setup().resolved();
        int shot = new Pictures(resolved).shot();
        if (new Responses(resolved.survey()).suit() && !(resolved.misfit() instanceof FittedWavelet)) {
            page.section("Data fit").figures(responses(resolved, shot));
        } else {
            review.addTo(page, job.before().get(shot), fit.traces().get(shot));
        }
    }

    private void parameters(Page page) {
        Optional<double[]> truth = job.review().setup().observed().truePoint();
        SpanPlot plot = new SpanPlot("Answers within their ranges", "share of the range, on its scale", 0, 1);
        List<List<String>> rows = new ArrayList<>();
        for (Parameter one : job.model().parameters().parameters()) {
            int k = rows.size();
            Estimate found = job.fit().estimates().get(k);
            plot.row(one.name());
            if (found.determined()) {
                plot.bar("95 % interval", one.share(found.lower()), one.share(found.upper()));
            } else {
                plot.accent("undetermined", one.share(found.lower()), one.share(found.upper()));
            }
            plot.stroke("answer", one.share(found.value()));
            truth.ifPresent(point -> plot.ring("observed.at", one.share(point[k])));
            int digits = digits(found);
            List<String> row = new ArrayList<>(List.of(
                    one.name(),
                    Numbers.brief(found.value(), digits),
                    Numbers.brief(found.lower(), digits) + " to " + Numbers.brief(found.upper(), digits),
                    Numbers.brief(one.lower()) + " to " + Numbers.brief(one.upper())
                            + (one.logarithmic() ? ", log" : ""),
                    !found.determined() ? "undetermined" : job.atRangeEnd().contains(one.name()) ? "at an end" : ""));
            truth.ifPresent(point -> row.add(3, Numbers.brief(point[k], digits)));
            rows.add(row);
        }
        List<String> header = new ArrayList<>(List.of("Parameter", "Answer", "95 % interval", "Range", "Remark"));
        truth.ifPresent(point -> header.add(3, "observed.at"));
        page.section("Parameters")
                .text("An interval holds the values that fit nearly as well once the other parameters are fitted again."
                        + " It allows for noise of σ = "
                        + Numbers.brief(job.fit().noise().sigma(), 3)
                        + " in each sample, and for the reduced model's error, which "
                        + Numbers.count(job.fit().solves(), "full solve") + " measured.")
                .table(header, rows)
                .figures(List.of(plot));
    }

    /** Enough to tell the ends of an interval apart. */
    private static int digits(Estimate found) {
        double ratio = Math.abs(found.value()) / (found.upper() - found.lower());
        return Ints.constrainToRange((int) Math.ceil(Math.log10(ratio) + 2), 4, 10);
    }

    /** The largest traces of one shot beside their data, and the residual of all. */
    private List<Figure> responses(ResolvedCase resolved, int shot) {
        Survey survey = resolved.survey();
        Observation observed = job.review().observed().get(shot);
        double[][] data = observed.weighted().values();
        double[][] fitted = observed.weighted(job.fit().traces().get(shot)).values();
        double[][] start = observed.weighted(job.before().get(shot)).values();
        Responses responses = new Responses(survey);
        Pictures pictures = new Pictures(resolved);
        List<Figure> figures = new ArrayList<>();
        Sampling time = observed.traces().time();
        if (responses.isSingle(time)) {
            List<Integer> rows = Responses.largestRows(data, MOST_ROWS);
            DoubleSummaryStatistics ends = rows.stream()
                    .flatMap(row -> Stream.of(data[row], fitted[row]))
                    .mapToDouble(trace -> responses.shown(trace)[0])
                    .summaryStatistics();
            SpanPlot plot =
                    new SpanPlot(pictures.titled("Outputs"), responses.shownName(), ends.getMin(), ends.getMax());
            rows.forEach(row -> plot.row(survey.rowName(shot, row))
                    .stroke("fitted", responses.shown(fitted[row])[0])
                    .ring("observed", responses.shown(data[row])[0]));
            figures.add(plot);
        } else {
            double[] axis = responses.axis(time);
            for (int row : Responses.largestRows(data, MOST_CURVES)) {
                figures.add(responses
                        .frame(pictures.titled(survey.rowName(shot, row)))
                        .dots("observed", axis, responses.shown(data[row]))
                        .line("fitted", axis, responses.shown(fitted[row]))
                        .line("at the case's values", axis, responses.shown(start[row])));
            }
        }
        double[] residual =
                Doubles.concat(observed.residual(job.fit().traces().get(shot)).values());
        figures.add(new LinePlot(pictures.titled("Residual"), "sample, output after output", "fitted − observed")
                .dots(
                        "residual",
                        IntStream.rangeClosed(1, residual.length)
                                .asDoubleStream()
                                .toArray(),
                        residual));
        return figures;
    }
}
