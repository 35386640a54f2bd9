package org.mortl.internal.core.interpolation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.mortl.api.Sampling;
import org.mortl.internal.linalg.dense.Combination;
import org.mortl.internal.linalg.dense.Dense;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.linalg.threads.Workers;
import org.mortl.linalg.SingularValues;

/**
 * Resamples signals of a limited band so that each frequency ω becomes ω′(ω), with the same value of the spectrum.
 *
 * <p>The output at time t is then a filter of the input, whose response is dω′/dω exp(i ω′ t). That need only hold in
 * the band, so a few taps near t do, and they are fitted by least squares. A block of output samples shares its taps.
 */
final class Warp {
    /** The band ends at this many cycles in a time scale, where a Ricker wavelet has 1e-7 of its peak. */
    private static final double BAND = 4.5;

    private static final double TAPS_IN_TIME_SCALE = 16;

    /** How far the taps reach beyond what a block needs, in time scales. The fit is then good to about 1e-7. */
    private static final double MARGIN = 0.65;

    private static final int LONGEST_BLOCK = 384;
    private static final double SMALLEST_SINGULAR_VALUE = 1e-8;
    private static final double DIFFERENCE = 1e-5;

    private final Sampling output;
    private final DoubleUnaryOperator map;
    private final double band;
    private final int stride;
    private final double spacing;
    private final double margin;
    private final double leastSlope;
    private final int block;
    private final int taps;

    /** Lays out the warp of samples {@code step} apart, from t = 0. It makes no filter yet. */
    Warp(double step, Sampling output, DoubleUnaryOperator map, double timeScale) {
        this.output = output;
        this.map = map;
        band = 2 * Math.PI * BAND / timeScale;
        stride = (int) Math.max(1, timeScale / TAPS_IN_TIME_SCALE / step);
        spacing = stride * step;
        margin = MARGIN * timeScale;
        block = (int) Math.max(1, Math.min(Math.min(LONGEST_BLOCK, output.count()), timeScale / output.step()));
        // Frequency ω reaches the output at t from the input at t dω′/dω.
        leastSlope = Math.min(1, slope(band));
        double mostSlope = Math.max(1, slope(band));
        double span = (mostSlope - leastSlope) * output.last() + mostSlope * block * output.step() + 2 * margin;
        taps = (int) Math.min(Integer.MAX_VALUE, Math.ceil(span / spacing) + 2);
    }

    /** How many input samples make each output sample. */
    int taps() {
        return taps;
    }

    /** How many input samples it reads. */
    int inputCount() {
        return (firstTap((output.count() - 1) / block * block) + taps - 1) * stride + 1;
    }

    /** Fits the filters. The result takes signals of {@link #inputCount} samples, and threads may share it. */
    UnaryOperator<double[][]> fit() {
        double[] frequencies = IntStream.range(0, taps)
                .mapToDouble(j -> band * Math.sin(Math.PI * (j + 0.5) / (2 * taps)))
                .toArray();
        double[][] inverse = pseudoInverse(waves(frequencies, taps, spacing));
        double[] mapped = Arrays.stream(frequencies).map(map).toArray();
        double[][] responses = waves(mapped, block, output.step());
        List<List<double[]>> filters = new ArrayList<>();
        for (int first = 0; first < output.count(); first += block) {
            // The responses wanted in one block are those of any other, turned by a phase.
            double[][] turned = new double[taps][2 * taps];
            for (int j = 0; j < taps; j++) {
                double phase = mapped[j] * output.at(first) - frequencies[j] * firstTap(first) * spacing;
                double cos = slope(frequencies[j]) * Math.cos(phase);
                double sin = slope(frequencies[j]) * Math.sin(phase);
                for (int tap = 0; tap < taps; tap++) {
                    turned[tap][2 * j] = inverse[tap][2 * j] * cos + inverse[tap][2 * j + 1] * sin;
                    turned[tap][2 * j + 1] = inverse[tap][2 * j + 1] * cos - inverse[tap][2 * j] * sin;
                }
            }
            int length = Math.min(block, output.count() - first);
            filters.add(Arrays.stream(Dense.times(turned, responses))
                    .map(filter -> Arrays.copyOf(filter, length))
                    .toList());
        }
        return signals -> apply(filters, signals);
    }

    private double[][] apply(List<List<double[]>> filters, double[][] signals) {
        double[][] warped = new double[signals.length][output.count()];
        double[][] read = new double[signals.length][taps];
        for (int index = 0; index < filters.size(); index++) {
            int first = firstTap(index * block);
            for (int row = 0; row < signals.length; row++) {
                for (int tap = 0; tap < taps; tap++) {
                    read[row][tap] = first + tap < 0 ? 0 : signals[row][(first + tap) * stride];
                }
            }
            Combination.add(1, filters.get(index), read, Arrays.asList(warped), index * block, Workers.SERIAL);
        }
        return warped;
    }

    private int firstTap(int sample) {
        return (int) Math.floor((leastSlope * output.at(sample) - margin) / spacing);
    }

    private double slope(double frequency) {
        return (map.applyAsDouble(frequency * (1 + DIFFERENCE)) - map.applyAsDouble(frequency * (1 - DIFFERENCE)))
                / (2 * DIFFERENCE * frequency);
    }

    /** The cosine and then the sine of each frequency, at evenly spaced times. */
    private static double[][] waves(double[] frequencies, int count, double step) {
        double[][] waves = new double[2 * frequencies.length][count];
        for (int j = 0; j < frequencies.length; j++) {
            double cos = Math.cos(frequencies[j] * step);
            double sin = Math.sin(frequencies[j] * step);
            double[] real = waves[2 * j];
            double[] imaginary = waves[2 * j + 1];
            real[0] = 1;
            for (int k = 1; k < count; k++) {
                real[k] = real[k - 1] * cos - imaginary[k - 1] * sin;
                imaginary[k] = real[k - 1] * sin + imaginary[k - 1] * cos;
            }
        }
        return waves;
    }

    private static double[][] pseudoInverse(double[][] matrix) {
        SingularValues svd = SingularValues.of(matrix);
        double[] values = svd.values();
        for (int k = 0; k < values.length; k++) {
            Vectors.scale(values[k] > SMALLEST_SINGULAR_VALUE * values[0] ? 1 / values[k] : 0, svd.left()[k]);
        }
        return Dense.times(Dense.transpose(svd.right(), matrix[0].length), svd.left());
    }
}
