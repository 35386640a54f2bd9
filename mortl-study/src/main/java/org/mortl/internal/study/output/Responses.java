package org.mortl.internal.study.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mortl.api.Numbers;
import org.mortl.api.Sampling;
import org.mortl.api.Traces;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.report.Figure;
import org.mortl.internal.report.LinePlot;
import org.mortl.internal.report.Page;
import org.mortl.internal.study.survey.Survey;
import org.mortl.internal.study.survey.TraceLayout;

/**
 * Draws traces as a system's responses, row by row and by name: curves in time, Bode plots, or a table.
 *
 * @param survey says what the rows and samples are
 */
public record Responses(Survey survey) {
    private static final int MOST_SHOTS = 4;
    private static final int MOST_CURVES = 8;
    private static final int MOST_ROWS = 200;
    private static final int FEW_FREQUENCIES = 20;

    /** Frequencies that span this ratio go on a log axis. */
    private static final double WIDE = 30;

    /** Whether a gather of evenly spaced receivers in time would not suit the traces. */
    public boolean suit() {
        return survey.layout().isHarmonic() || !survey.layout().outputs().isEmpty();
    }

    /** Adds the first shots' responses, and of many rows the largest. */
    public void addTo(Page page, List<Traces> shots) {
        TraceLayout layout = survey.layout();
        boolean steady = shots.get(0).time().count() == 1;
        boolean single = isSingle(shots.get(0).time());
        page.section(layout.isHarmonic() ? "Frequency response" : steady ? "Outputs" : "Response in time");
        int shown = Math.min(MOST_SHOTS, shots.size());
        if (shown < shots.size() || shots.get(0).receiverCount() > (single ? MOST_ROWS : MOST_CURVES)) {
            page.text("Only " + (single ? "the first " + MOST_ROWS : "the " + MOST_CURVES + " largest")
                    + " rows of the first " + MOST_SHOTS + " inputs are shown; traces.npy holds all.");
        }
        if (single) {
            if (shots.get(0).receiverCount() > MOST_CURVES) {
                page.figures(List.of(alongRows(shots.subList(0, shown))));
            }
            table(page, shots.subList(0, shown));
            return;
        }
        List<Figure> figures = new ArrayList<>();
        List<List<String>> peaks = new ArrayList<>();
        for (int shot = 0; shot < shown; shot++) {
            String suffix = shots.size() == 1 ? "" : ", input " + (shot + 1);
            Map<String, double[]> curves = largest(shots.get(shot), shot);
            figures.add(plot(
                    (layout.isHarmonic() ? "Gain" : "Outputs") + suffix,
                    shots.get(shot).time(),
                    curves,
                    false));
            if (layout.isHarmonic()) {
                LinePlot phase = overFrequency("Phase" + suffix, "phase (degrees)");
                curves.forEach((name, trace) -> add(phase, name, phases(trace)));
                figures.add(phase);
            } else if (curves.size() > 1) {
                figures.add(shapes(
                        "Each output over its peak" + suffix, shots.get(shot).time(), curves));
            }
            double[] axis = layout.isHarmonic()
                    ? layout.frequencies()
                    : shots.get(shot).time().values();
            curves.forEach((name, trace) ->
                    peaks.add(peak(name + suffix, axis, layout.isHarmonic() ? magnitudes(trace) : trace)));
        }
        page.figures(figures);
        page.table(List.of("Output", "Peak", layout.isHarmonic() ? "At (Hz)" : "At (s)", "Last value"), peaks);
    }

    /** Whether each trace is one number, real or complex. */
    public boolean isSingle(Sampling time) {
        return time.count() == 1 || survey.layout().frequencies().length == 1;
    }

    /** An empty plot for traces: over time, or of magnitudes over frequency. */
    public LinePlot frame(String title) {
        return survey.layout().isHarmonic()
                ? overFrequency(title, shownName()).logY()
                : new LinePlot(title, "time (s)", shownName());
    }

    /** The times, or the frequencies in rising order. */
    public double[] axis(Sampling time) {
        return survey.layout().isHarmonic() ? ascending(survey.layout().frequencies()) : time.values();
    }

    /** What a plot shows of a trace along that axis: its samples, or their magnitudes. */
    public double[] shown(double[] trace) {
        return alongAxis(survey.layout().isHarmonic() ? magnitudes(trace) : trace);
    }

    /** One real value for each time or frequency, in the order of the axis. */
    public double[] alongAxis(double[] values) {
        return survey.layout().isHarmonic() ? ascending(values) : values;
    }

    /** The name of what is {@link #shown}. */
    public String shownName() {
        return survey.layout().isHarmonic()
                ? "magnitude"
                : survey.layout().outputs().isEmpty() ? "u" : "output";
    }

    /** The places, in order, of the rows with the largest norms. */
    public static List<Integer> largestRows(double[][] rows, int most) {
        double[] norms = Arrays.stream(rows).mapToDouble(Vectors::norm).toArray();
        return IntStream.range(0, norms.length)
                .boxed()
                .sorted(Comparator.comparingDouble(row -> -norms[row]))
                .limit(most)
                .sorted()
                .toList();
    }

    private static List<String> peak(String name, double[] axis, double[] values) {
        int peak = IntStream.range(0, values.length)
                .reduce(0, (best, k) -> Math.abs(values[k]) > Math.abs(values[best]) ? k : best);
        return List.of(
                name,
                Numbers.brief(values[peak], 6),
                Numbers.brief(axis[peak], 6),
                Numbers.brief(values[values.length - 1], 6));
    }

    /** Shows the course of outputs that are far smaller than the others. */
    private static LinePlot shapes(String title, Sampling time, Map<String, double[]> curves) {
        LinePlot plot = new LinePlot(title, "time (s)", "share of the peak");
        curves.forEach((name, trace) -> {
            double peak = Math.max(Vectors.largest(trace), Double.MIN_NORMAL);
            plot.line(
                    name,
                    time.values(),
                    Arrays.stream(trace).map(value -> value / peak).toArray());
        });
        return plot;
    }

    /** The one value of each row. */
    private LinePlot alongRows(List<Traces> shots) {
        boolean harmonic = survey.layout().isHarmonic();
        LinePlot plot = new LinePlot("All rows", "row", harmonic ? "magnitude" : "value");
        for (int shot = 0; shot < shots.size(); shot++) {
            double[] values = Arrays.stream(shots.get(shot).values())
                    .mapToDouble(row -> harmonic ? magnitudes(row)[0] : row[0])
                    .toArray();
            plot.line(
                    "input " + (shot + 1),
                    IntStream.rangeClosed(1, values.length).asDoubleStream().toArray(),
                    values);
        }
        return plot;
    }

    private String cell(double[] trace) {
        return survey.layout().isHarmonic()
                ? Numbers.brief(magnitudes(trace)[0], 6) + " at " + Numbers.brief(phases(trace)[0]) + "°"
                : Numbers.brief(trace[0], 6);
    }

    /** Traces over each other: their values in time, or their magnitudes in frequency. */
    public LinePlot plot(String title, Sampling time, Map<String, double[]> traces, boolean dashLater) {
        boolean harmonic = survey.layout().isHarmonic();
        LinePlot plot = frame(title);
        boolean dashed = false;
        for (Map.Entry<String, double[]> trace : traces.entrySet()) {
            double[] y = harmonic ? magnitudes(trace.getValue()) : trace.getValue();
            if (dashed) {
                plot.dashed(
                        trace.getKey(),
                        harmonic ? ascending(survey.layout().frequencies()) : time.values(),
                        harmonic ? ascending(y) : y);
            } else if (harmonic) {
                add(plot, trace.getKey(), y);
            } else {
                plot.line(trace.getKey(), time.values(), y);
            }
            dashed = dashLater;
        }
        return plot;
    }

    private void table(Page page, List<Traces> shots) {
        List<String> header = new ArrayList<>(List.of("Output"));
        IntStream.rangeClosed(1, shots.size())
                .forEach(shot -> header.add(shots.size() == 1 ? "Value" : "Input " + shot));
        int rows = shots.stream().mapToInt(Traces::receiverCount).reduce(MOST_ROWS, Math::min);
        page.table(
                header,
                IntStream.range(0, rows)
                        .mapToObj(row -> Stream.concat(
                                        Stream.of(survey.rowName(0, row)),
                                        shots.stream().map(shot -> cell(shot.values()[row])))
                                .toList())
                        .toList());
    }

    private Map<String, double[]> largest(Traces traces, int shot) {
        Map<String, double[]> curves = new LinkedHashMap<>();
        largestRows(traces.values(), MOST_CURVES).forEach(row -> {
            String name = survey.rowName(shot, row);
            curves.put(
                    name.isBlank() || curves.containsKey(name) ? name + " (row " + (row + 1) + ")" : name,
                    traces.values()[row]);
        });
        return curves;
    }

    private LinePlot overFrequency(String title, String label) {
        var range = Arrays.stream(survey.layout().frequencies()).summaryStatistics();
        LinePlot plot = new LinePlot(title, "frequency (Hz)", label);
        return range.getMin() > 0 && range.getMax() >= WIDE * range.getMin() ? plot.logX() : plot;
    }

    private void add(LinePlot plot, String name, double[] y) {
        double[] x = ascending(survey.layout().frequencies());
        if (x.length <= FEW_FREQUENCIES) {
            plot.markedLine(name, x, ascending(y));
        } else {
            plot.line(name, x, ascending(y));
        }
    }

    /** One value for each frequency, in the order of rising frequency. */
    private double[] ascending(double[] values) {
        return Arrays.stream(rising()).mapToDouble(k -> values[k]).toArray();
    }

    private int[] rising() {
        double[] frequencies = survey.layout().frequencies();
        return IntStream.range(0, frequencies.length)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> frequencies[k]))
                .mapToInt(k -> k)
                .toArray();
    }

    private static double[] magnitudes(double[] trace) {
        return IntStream.range(0, trace.length / 2)
                .mapToDouble(k -> Math.hypot(trace[2 * k], trace[2 * k + 1]))
                .toArray();
    }

    /** Unwrapped, so that no step between neighbours exceeds half a turn. */
    private double[] phases(double[] trace) {
        double[] degrees = new double[trace.length / 2];
        double last = 0;
        for (int k : rising()) {
            last += Math.IEEEremainder(Math.toDegrees(Math.atan2(trace[2 * k + 1], trace[2 * k])) - last, 360);
            degrees[k] = last;
        }
        return degrees;
    }
}
