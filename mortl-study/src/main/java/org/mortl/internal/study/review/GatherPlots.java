package org.mortl.internal.study.review;

import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.mortl.api.Sampling;
import org.mortl.api.Traces;
import org.mortl.internal.inversion.Observation;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.report.Figure;
import org.mortl.internal.report.LinePlot;
import org.mortl.internal.study.output.Pictures;

/**
 * Pictures of one shot's records beside its modelled traces.
 *
 * @param pictures the case's
 * @param observed the records and their weights
 * @param before the modelled traces at the start, with the shot's wavelet
 * @param after those of the result
 */
record GatherPlots(Pictures pictures, Observation observed, Traces before, Traces after) {
    private static final int PANELS = 16;

    /** Spectra are taken of so many traces, at so many frequencies, up to this multiple of the wavelet's peak. */
    private static final int MOST_TRACES = 64;

    private static final int FREQUENCIES = 160;
    private static final double HIGHEST = 4;

    List<Figure> figures() {
        Traces records = observed.weighted();
        Traces now = observed.weighted(after);
        Traces missBefore = observed.residual(before);
        List<Figure> figures = new ArrayList<>();
        pictures.gathers("Observed and modelled, interleaved", interleaved(records, now), records)
                .forEach(image -> figures.add(image.panels(panelWidth())));
        figures.add(pictures.overlay(
                ImmutableMap.of("observed", records, "modelled", now, "at the start", observed.weighted(before)),
                Pictures.loudest(missBefore)));
        figures.addAll(pictures.gathers("Observed", records, records));
        figures.addAll(pictures.gathers("Modelled", now, records));
        figures.addAll(pictures.gathers("Residual at the start", missBefore, missBefore));
        figures.addAll(pictures.gathers("Residual now", observed.residual(after), missBefore));
        if (records.time().count() > 1) {
            figures.add(spectra(records, now));
        }
        return figures;
    }

    /** In receivers. */
    private int panelWidth() {
        return Math.max(1, after.receiverCount() / channels() / PANELS);
    }

    private int channels() {
        return pictures.resolved().survey().layout().channels().size();
    }

    private Traces interleaved(Traces records, Traces modelled) {
        int width = channels() * panelWidth();
        double[][] values = new double[records.receiverCount()][];
        Arrays.setAll(values, trace -> (trace / width % 2 == 0 ? records : modelled).values()[trace]);
        return new Traces(records.time(), values);
    }

    private Figure spectra(Traces records, Traces modelled) {
        double nyquist = 1 / (2 * records.time().step());
        double period = pictures.resolved().dynamics().equation().timeScale().orElse(0);
        double[] hertz = new Sampling(FREQUENCIES, Math.min(nyquist, HIGHEST / period) / (FREQUENCIES - 1), 0).values();
        double[][] spectra = spectra(List.of(records, modelled, observed.residual(after)), hertz);
        return new LinePlot(pictures.titled("Spectra"), "frequency (Hz)", "amplitude, RMS over the traces")
                .line("observed", hertz, spectra[0])
                .dashed("modelled", hertz, spectra[1])
                .dashed("residual", hertz, spectra[2]);
    }

    private double[][] spectra(List<Traces> sets, double[] hertz) {
        int[] live = IntStream.range(0, after.receiverCount())
                .filter(observed::counts)
                .toArray();
        int every = 1 + live.length / MOST_TRACES;
        int[] taken = IntStream.range(0, live.length)
                .filter(k -> k % every == 0)
                .map(k -> live[k])
                .toArray();
        Sampling time = after.time();
        double[][] spectra = new double[sets.size()][hertz.length];
        for (int k = 0; k < hertz.length; k++) {
            double omega = 2 * Math.PI * hertz[k];
            double[] cosine =
                    Arrays.stream(time.values()).map(t -> Math.cos(omega * t)).toArray();
            double[] sine =
                    Arrays.stream(time.values()).map(t -> Math.sin(omega * t)).toArray();
            for (int set = 0; set < sets.size(); set++) {
                double[][] values = sets.get(set).values();
                spectra[set][k] = time.step()
                        * Math.sqrt(Arrays.stream(taken)
                                .mapToDouble(trace -> Math.pow(Vectors.dot(values[trace], cosine), 2)
                                        + Math.pow(Vectors.dot(values[trace], sine), 2))
                                .average()
                                .orElse(0));
            }
        }
        return spectra;
    }
}
