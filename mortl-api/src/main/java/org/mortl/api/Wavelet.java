package org.mortl.api;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The signal of a wave's source, for any problem: a Ricker wavelet by {@code source.frequency_hz} and {@code
 * source.delay_s}, or the samples in {@code source.wavelet_file}.
 */
public final class Wavelet {
    private static final double DEFAULT_DELAY_IN_PERIODS = 1.2;
    private static final Setting<Double> FREQUENCY =
            Setting.positive("source.frequency_hz", "the Ricker wavelet's peak frequency");
    private static final Setting<Double> DELAY =
            Setting.number("source.delay_s", "the time of the Ricker wavelet's peak; 1.2 periods if not given");
    private static final Setting<Path> FILE =
            Setting.file("source.wavelet_file", "a sampled wavelet, in place of the Ricker");

    private Wavelet() {}

    /** Its keys, for a problem to declare. */
    public static List<Setting<?>> settings() {
        return List.of(FREQUENCY, DELAY, FILE);
    }

    /** The case's wavelet. Its period becomes the equation's time scale. A case solved at frequencies has none. */
    public static Signal read(Equation.Builder equation, Settings settings, Inputs inputs) {
        if (inputs.frequencies().length > 0) {
            settings().stream()
                    .map(Setting::name)
                    .filter(settings::has)
                    .forEach(key -> inputs.warn(key + " is not used: the source has unit strength at every frequency"));
            return new WaveReview.Tones(
                    Arrays.stream(inputs.frequencies()).max().orElseThrow());
        }
        if (settings.has(FILE.name()) && (settings.has(FREQUENCY.name()) || settings.has(DELAY.name()))) {
            inputs.warn("source.frequency_hz and source.delay_s are not used, as source.wavelet_file is given");
        }
        Optional<TimeSeries> sampled = inputs.series(FILE);
        if (sampled.isPresent()) {
            sampled.get().period().ifPresent(equation::timeScale);
            return sampled.get();
        }
        double frequency = settings.get(FREQUENCY);
        equation.timeScale(1 / frequency);
        return ricker(frequency, settings.find(DELAY).orElse(DEFAULT_DELAY_IN_PERIODS / frequency));
    }

    /**
     * The Ricker wavelet whose spectrum peaks at {@code frequency} hertz, and which is 1 after {@code delay} seconds.
     */
    public static Signal ricker(double frequency, double delay) {
        return new Ricker(frequency, delay);
    }

    /**
     * Warnings of a mesh or a time step too coarse for the wavelet, and of a wavelet that is cut off.
     *
     * @param slowness at each node, that of the slowest wave, in s/m
     */
    public static List<String> review(Equation equation, double[] slowness, Sampling time) {
        return WaveReview.of(equation, slowness, time);
    }

    /** The period at the peak of the case's wavelet, if it has one. */
    static OptionalDouble period(Settings settings, Inputs inputs) {
        return inputs.series(FILE)
                .map(TimeSeries::period)
                .orElseGet(() -> settings.find(FREQUENCY).stream()
                        .mapToDouble(frequency -> 1 / frequency)
                        .findAny());
    }
}
