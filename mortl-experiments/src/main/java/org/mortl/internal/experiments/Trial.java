package org.mortl.internal.experiments;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.mortl.api.TimeSeries;
import org.mortl.internal.experiments.exhibit.Table;
import org.mortl.internal.report.LinePlot;
import org.mortl.study.Comparison;
import org.mortl.study.ReducedModel;
import org.mortl.study.Solution;
import org.mortl.study.Study;

/**
 * A reduced model beside the full equation.
 *
 * @param name what the tables and legends call it
 * @param study its case
 * @param built the model, with what building it cost
 * @param comparison its errors at the step it was tried at
 * @param onlineSeconds the time of its traces at one step
 */
record Trial(
        String name, Study study, Meter.Measured<ReducedModel> built, Comparison comparison, double onlineSeconds) {
    private static final String FULL = "full solve";
    private static final int MARKERS = 100;

    private static final List<Table.Column> COLUMNS = List.of(
            new Table.Column("basis_size", "Vectors"),
            new Table.Column("field_error_mean", "Mean error"),
            new Table.Column("paper_field_error_mean", "Paper's"),
            new Table.Column("field_error_global", "Global error"),
            new Table.Column("trace_error", "Trace error"),
            new Table.Column("total_seconds", "Time (s)"),
            new Table.Column("paper_total_seconds", "Paper's"),
            new Table.Column("peak_memory_mb", "Peak memory (MB)"));

    /** An empty table for the rows of {@link #cells}, each led by a label. */
    static Table table(String name, String labelKey, String labelHeading) {
        return new Table(name).column(labelKey, labelHeading).columns(COLUMNS);
    }

    /** Its errors and costs, each beside the paper's figure or {@link Table#NONE}. */
    List<Object> cells(Object label, Object paperError, Object paperSeconds) {
        return List.of(
                label,
                basisSize(),
                meanError(),
                paperError,
                comparison.fieldErrorGlobal(),
                comparison.traceError(),
                totalSeconds(),
                paperSeconds,
                built.megabytes());
    }

    ReducedModel model() {
        return built.value();
    }

    int basisSize() {
        return comparison.basisSize();
    }

    double meanError() {
        return comparison.fieldErrorMean();
    }

    /** Offline and online together, as the paper counts. */
    double totalSeconds() {
        return built.seconds() + onlineSeconds;
    }

    /** The shown receiver's trace from the full equation, under this model's. */
    LinePlot trace(String title) {
        double[] times = times();
        return new LinePlot(title, "time (s)", "pressure")
                .line(FULL, times, shown(comparison.full()))
                .dashed(name, times, shown(comparison.reduced()));
    }

    /** Traces that coincide. The trials take turns to mark theirs, since one line would hide the others. */
    static LinePlot traces(String title, List<Trial> trials) {
        double[] times = trials.get(0).times();
        int gap = times.length / MARKERS;
        LinePlot plot = new LinePlot(title, "time (s)", "pressure");
        for (int turn = 0; turn < trials.size(); turn++) {
            int[] samples = IntStream.iterate(turn * gap, k -> k < times.length, k -> k + trials.size() * gap)
                    .toArray();
            double[] trace = shown(trials.get(turn).comparison().reduced());
            plot.markers(
                    trials.get(turn).name(),
                    Arrays.stream(samples).mapToDouble(k -> times[k]).toArray(),
                    Arrays.stream(samples).mapToDouble(k -> trace[k]).toArray());
        }
        return plot.line(FULL, times, shown(trials.get(0).comparison().full()));
    }

    /** Each trial's relative field error over time. */
    static LinePlot errors(String title, List<Trial> trials) {
        LinePlot plot = new LinePlot(title, "time (s)", "relative error of the field").logY();
        for (Trial trial : trials) {
            TimeSeries errors = trial.comparison().fieldErrors();
            plot.line(trial.name(), errors.time().values(), errors.values());
        }
        return plot;
    }

    private double[] times() {
        return comparison.full().traces().get(0).time().values();
    }

    private static double[] shown(Solution solution) {
        return solution.traces().get(0).values()[Setup.SHOWN_RECEIVER];
    }
}
