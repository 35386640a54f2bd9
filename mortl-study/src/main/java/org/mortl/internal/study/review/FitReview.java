package org.mortl.internal.study.review;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.mortl.api.Monitor;
import org.mortl.api.Numbers;
import org.mortl.api.Sampling;
import org.mortl.api.Traces;
import org.mortl.internal.inversion.Agreement;
import org.mortl.internal.inversion.FittedWavelet;
import org.mortl.internal.inversion.Lags;
import org.mortl.internal.inversion.Match;
import org.mortl.internal.inversion.Observation;
import org.mortl.internal.io.numpy.Npy;
import org.mortl.internal.report.FieldImage;
import org.mortl.internal.report.Figure;
import org.mortl.internal.report.LinePlot;
import org.mortl.internal.report.Page;
import org.mortl.internal.study.output.Pictures;
import org.mortl.internal.study.records.WaveletTable;
import org.mortl.internal.study.setup.CaseSetup;
import org.mortl.internal.study.setup.ResolvedCase;

/**
 * How a job's model fits the records, before and after.
 *
 * @param setup the case
 * @param observed one for each shot
 * @param before in the starting model
 * @param after in the job's result
 */
public record FitReview(CaseSetup setup, List<Observation> observed, Agreement before, Agreement after) {
    /** A fitted wavelet explains a little of any records. */
    private static final double LEAST_EXPLAINED = 0.1;

    private static final int MOST_WAVELETS_SHOWN = 5;
    private static final double PERIODS_SHOWN = 2;

    /** Warns if even the fitted wavelets leave the records unexplained. */
    public void warn(Monitor monitor) {
        double energy = Arrays.stream(energies()).sum();
        if (fitsWavelets() && after.misfit() > (1 - LEAST_EXPLAINED) * energy) {
            monitor.warn("even with fitted wavelets the model explains only "
                    + Numbers.brief(100 * (1 - after.misfit() / energy), 2)
                    + " % of the records' energy; check the positions, the time axis and source.frequency_hz,"
                    + " and, for a"
                    + " late or long wavelet, source.delay_s and source.estimate_length_s");
        }
    }

    /** Writes {@code wavelets.npy}, if the wavelets were fitted. */
    public void writeWavelets(Path folder) {
        if (fitsWavelets()) {
            Npy.write(folder.resolve("wavelets.npy"), wavelets());
        }
    }

    /** Adds the geometry, the wavelets and the fit, given the shown shot's traces as the solver computed them. */
    public void addTo(Page page, Traces computedBefore, Traces computedAfter) {
        Pictures pictures = new Pictures(setup.resolved());
        int shot = pictures.shot();
        Match match = after.matches().get(shot);
        Observation window = match.window(observed.get(shot));
        List<Figure> geometry = GeometryPlots.of(setup);
        if (!geometry.isEmpty()) {
            page.section("Geometry").figures(geometry);
        }
        page.section("Data fit");
        if (computedAfter.time().count() > 1) {
            page.text("Traces are unfiltered, under the mutes" + (fitsWavelets() ? " and the fitted wavelets" : "")
                    + ". Where the model is right, events run on across the interleaved panels; those under a bar are"
                    + " observed. The receiver shown has the largest residual at the start. The two residuals share"
                    + " one scale.");
        }
        List<Figure> figures = new ArrayList<>(new GatherPlots(
                        pictures, window, before.matches().get(shot).apply(computedBefore), match.apply(computedAfter))
                .figures());
        if (observed.size() > 1) {
            figures.add(misfits());
        }
        page.figures(figures);
        if (fitsWavelets()) {
            page.section("Estimated wavelets")
                    .text("Wavelets that differ in shape from shot to shot, where the source did not, have"
                            + " taken up errors of the model.")
                    .figures(waveletFigures());
        }
    }

    private boolean fitsWavelets() {
        return setup.resolved().misfit() instanceof FittedWavelet;
    }

    private double[][] wavelets() {
        ResolvedCase resolved = setup.resolved();
        return IntStream.range(0, observed.size())
                .mapToObj(shot -> WaveletTable.wavelet(
                        resolved.shots().get(shot),
                        after.matches().get(shot),
                        resolved.problem().time()))
                .toArray(double[][]::new);
    }

    private double[] energies() {
        return IntStream.range(0, observed.size())
                .mapToDouble(shot ->
                        after.matches().get(shot).window(observed.get(shot)).energy())
                .toArray();
    }

    /** Each as a share of the shot's own energy, since shots may differ in strength. */
    private Figure misfits() {
        double[] energies = energies();
        int[] live = IntStream.range(0, energies.length)
                .filter(shot -> energies[shot] > 0)
                .toArray();
        double[] numbers = Arrays.stream(live).mapToDouble(shot -> shot + 1).toArray();
        Function<Agreement, double[]> shares = agreement -> Arrays.stream(live)
                .mapToDouble(shot -> 100 * agreement.misfits()[shot] / energies[shot])
                .toArray();
        return new LinePlot("Misfit of each shot", "shot", "share of its records' energy (%)")
                .markedLine("at the start", numbers, shares.apply(before))
                .markedLine("now", numbers, shares.apply(after));
    }

    private List<Figure> waveletFigures() {
        Sampling time = setup.resolved().problem().time();
        Lags lags = after.matches().get(0).lags();
        double period = setup.resolved().dynamics().equation().timeScale().orElseThrow() / time.step();
        int end = WaveletTable.peak(setup.resolved().shots().get(0), time) + lags.delay(lags.count() - 1);
        Sampling shown = new Sampling((int) Math.min(time.count(), end + PERIODS_SHOWN * period), time.step(), 0);
        double[][] wavelets = Arrays.stream(wavelets())
                .map(wavelet -> Arrays.copyOf(wavelet, shown.count()))
                .toArray(double[][]::new);
        LinePlot some = new LinePlot("Estimated wavelets", "time (s)", "strength");
        int count = Math.min(MOST_WAVELETS_SHOWN, wavelets.length);
        for (int k = 0; k < count; k++) {
            int shot = k * (wavelets.length - 1) / Math.max(1, count - 1);
            some = some.line("shot " + (shot + 1), shown.values(), wavelets[shot]);
        }
        return wavelets.length == count
                ? List.of(some)
                : List.of(
                        some,
                        FieldImage.gather("The wavelet of each shot", new Traces(shown, wavelets), "strength")
                                .axes("shot", "time (s)")
                                .signed());
    }
}
