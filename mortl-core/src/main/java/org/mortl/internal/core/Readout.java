package org.mortl.internal.core;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.mortl.api.Coefficient;
import org.mortl.api.Signal;
import org.mortl.internal.linalg.kernels.Vectors;

/**
 * Makes traces of what fixed functionals have read, where that takes more than a copy: some factors depend on named
 * parameters or are imaginary, or data on fixed sides pass straight through. The sources are the shot's readings, and
 * after them the direct signals.
 *
 * @param rows the number of traces
 * @param links each adds one source to one trace
 * @param signals those of the direct terms
 */
public record Readout(int rows, List<Link> links, List<Signal> signals) {
    /** Trace {@code row} gains {@code factor} times a source. */
    public record Link(int row, int source, Coefficient factor) {}

    /** The readings, and after them the samples of the direct signals. */
    public double[][] sources(double[][] readings, Dynamics dynamics) {
        return Stream.concat(Arrays.stream(readings), signals.stream().map(dynamics::imposed))
                .toArray(double[][]::new);
    }

    /** The traces, given each factor's value. */
    public double[][] apply(double[][] sources, ToDoubleFunction<Coefficient> values) {
        double[][] traces = new double[rows][sources.length == 0 ? 0 : sources[0].length];
        for (Link link : links) {
            Vectors.addScaled(
                    values.applyAsDouble(link.factor()), turned(link, sources[link.source()], 1), traces[link.row()]);
        }
        return traces;
    }

    /**
     * The transpose: from ∂J/∂traces to ∂J/∂sources.
     *
     * @param gradient gains what the factors themselves give to dJ/dθ
     */
    public double[][] pullBack(double[][] slope, double[][] sources, Coefficients coefficients, double[] gradient) {
        double[][] pulled = new double[sources.length][sources[0].length];
        for (Link link : links) {
            double[] turned = turned(link, slope[link.row()], -1);
            Vectors.addScaled(coefficients.value(link.factor()), turned, pulled[link.source()]);
            coefficients.addGradient(
                    link.factor(), new double[] {Vectors.dot(turned, sources[link.source()])}, gradient);
        }
        return pulled;
    }

    /** Pairs of a real and an imaginary part, times ±i if the link's factor is imaginary. */
    private static double[] turned(Link link, double[] samples, int sign) {
        if (!link.factor().isImaginary()) {
            return samples;
        }
        double[] turned = new double[samples.length];
        Arrays.setAll(turned, k -> k % 2 == 0 ? -sign * samples[k + 1] : sign * samples[k - 1]);
        return turned;
    }
}
