package org.mortl.internal.study.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.mortl.api.Numbers;
import org.mortl.api.Sampling;
import org.mortl.api.Traces;
import org.mortl.internal.analysis.sweep.SobolIndex;
import org.mortl.internal.core.ParameterBox;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.report.Page;
import org.mortl.internal.report.Page.KeyFigure;
import org.mortl.internal.report.SpanPlot;
import org.mortl.internal.study.output.Responses;

/** The body of a sweep's report. */
record SweepReport(SweepJob job) {
    private static final int MOST_PLOTS = 8;
    private static final int MOST_ROWS = 30;
    private static final String BAND = "5 to 95 %";

    /** One trace's statistics. The mean of a complex one is shown by its magnitude. */
    private record Row(String name, double[] mean, double[] deviation, double[] low, double[] median, double[] high) {}

    void addTo(Page page) {
        double mean = Vectors.norm(job.statistics().mean());
        Map.Entry<String, Double> first =
                Collections.max(job.indices(SobolIndex::total).entrySet(), Map.Entry.comparingByValue());
        page.keyFigures(List.of(
                new KeyFigure("points", Integer.toString(job.points())),
                new KeyFigure(
                        "deviation, of the mean's norm",
                        mean == 0
                                ? "none"
                                : Numbers.brief(
                                                100
                                                        * Vectors.norm(
                                                                job.statistics().deviation())
                                                        / mean,
                                                3) + " %"),
                new KeyFigure("matters most", first.getValue() > 0 ? first.getKey() : "none"),
                new KeyFigure(
                        (job.bounds().certified() ? "error bound" : "error estimate") + ", worst of "
                                + Numbers.count(job.bounds().points(), "point"),
                        Numbers.brief(job.bounds().worst(), 2))));
        spread(page);
        sobol(page);
    }

    private void spread(Page page) {
        Responses responses = new Responses(job.survey());
        Sampling time = job.central().get(0).time();
        boolean single = responses.isSingle(time);
        List<Row> rows = rows(responses, single ? MOST_ROWS : MOST_PLOTS);
        page.section("Spread of the outputs")
                .text("Each parameter is uniform on its own scale, and independent of the others."
                        + (job.survey().layout().isHarmonic() ? " Quantiles are those of the magnitude." : "")
                        + (rows.size() < job.survey().traceCount()
                                ? " The " + rows.size() + " traces that vary most are shown; the files hold all."
                                : ""));
        if (!single) {
            double[] axis = responses.axis(time);
            page.figures(rows.stream()
                    .map(row -> responses
                            .frame(row.name())
                            .band(BAND, axis, row.low(), row.high())
                            .line("median", axis, row.median())
                            .line("mean", axis, row.mean()))
                    .toList());
            return;
        }
        DoubleSummaryStatistics ends = rows.stream()
                .flatMapToDouble(row -> DoubleStream.of(row.low()[0], row.high()[0], row.mean()[0]))
                .summaryStatistics();
        SpanPlot plot = new SpanPlot("Outputs over the box", responses.shownName(), ends.getMin(), ends.getMax());
        rows.forEach(row -> plot.row(row.name())
                .bar(BAND, row.low()[0], row.high()[0])
                .stroke("median", row.median()[0])
                .ring("mean", row.mean()[0]));
        page.figures(List.of(plot))
                .table(
                        List.of("Output", "Mean", "Deviation", "5 %", "Median", "95 %"),
                        rows.stream()
                                .map(row -> Stream.concat(
                                                Stream.of(row.name()),
                                                Stream.of(
                                                                row.mean(),
                                                                row.deviation(),
                                                                row.low(),
                                                                row.median(),
                                                                row.high())
                                                        .map(values -> Numbers.brief(values[0], 5)))
                                        .toList())
                                .toList());
    }

    private List<Row> rows(Responses responses, int most) {
        List<String> names = new ArrayList<>();
        List<Traces> shots = job.central();
        for (int shot = 0; shot < shots.size(); shot++) {
            String suffix =
                    shots.size() == 1 ? "" : (job.survey().sources().isEmpty() ? ", input " : ", shot ") + (shot + 1);
            for (int row = 0; row < shots.get(shot).receiverCount(); row++) {
                names.add(job.survey().rowName(shot, row) + suffix);
            }
        }
        double[][] mean = traces(job.statistics().mean());
        double[][] deviation = traces(job.statistics().deviation());
        List<double[][]> quantiles =
                job.statistics().quantiles().stream().map(this::traces).toList();
        return Responses.largestRows(deviation, most).stream()
                .map(row -> new Row(
                        names.get(row),
                        responses.shown(mean[row]),
                        responses.alongAxis(deviation[row]),
                        responses.alongAxis(quantiles.get(0)[row]),
                        responses.alongAxis(quantiles.get(1)[row]),
                        responses.alongAxis(quantiles.get(2)[row])))
                .toList();
    }

    private double[][] traces(double[] values) {
        return job.shaped(values).stream()
                .flatMap(shot -> Arrays.stream(shot.values()))
                .toArray(double[][]::new);
    }

    private void sobol(Page page) {
        double largest = Collections.max(job.indices(SobolIndex::total).values());
        SpanPlot plot = new SpanPlot("Sobol indices", "share of the variance", 0, largest > 0 ? largest : 1);
        List<List<String>> rows = new ArrayList<>();
        for (ParameterBox.Parameter one : job.model().parameters().parameters()) {
            SobolIndex index = job.sobol().indices().get(rows.size());
            plot.row(one.name()).bar("total", 0, index.total()).accent("first", 0, index.first());
            rows.add(List.of(
                    one.name(),
                    Numbers.brief(one.lower()) + " to " + Numbers.brief(one.upper())
                            + (one.logarithmic() ? ", log" : ""),
                    Numbers.brief(index.first(), 3),
                    Numbers.brief(index.total(), 3),
                    Numbers.brief(index.error(), 1)));
        }
        page.section("Which parameters matter")
                .text("The first index is the share of the variance that a parameter causes alone, and the total"
                        + " adds all that it causes with others. The variance is summed over all samples of all"
                        + " traces, so large outputs weigh most. The indices took "
                        + Numbers.count(job.sobol().evaluations(), "more evaluation") + ".")
                .figures(List.of(plot))
                .table(List.of("Parameter", "Range", "First", "Total", "Standard error"), rows);
    }
}
