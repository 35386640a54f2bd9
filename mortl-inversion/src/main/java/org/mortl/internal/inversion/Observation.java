package org.mortl.internal.inversion;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.mortl.api.Traces;
import org.mortl.internal.linalg.kernels.Vectors;

/**
 * One shot's observed traces, on the solver's times, and the weight W of each sample in J = ½ Δt ‖W (trace −
 * observed)‖².
 *
 * @param traces what was observed
 * @param from each trace's first sample that counts
 * @param to one past its last; equal to {@code from} for a trace that is left out
 * @param tapers the weights of each trace's first samples that count; later ones weigh 1
 */
public record Observation(Traces traces, int[] from, int[] to, double[][] tapers) {
    /** Traces of which each sample counts fully, or not at all. */
    public Observation(Traces traces, int[] from, int[] to) {
        this(traces, from, to, new double[from.length][0]);
    }

    /** Traces of which every sample counts. */
    public static Observation whole(Traces traces) {
        int[] to = new int[traces.receiverCount()];
        Arrays.fill(to, traces.time().count());
        return new Observation(traces, new int[to.length], to);
    }

    /** Other samples under the same weights. */
    public Observation holding(double[][] values) {
        return new Observation(new Traces(traces.time(), values), from, to, tapers);
    }

    /** Whether any sample of a trace counts. */
    public boolean counts(int receiver) {
        return from[receiver] < to[receiver];
    }

    /** W observed. */
    public Traces weighted() {
        return weighted(traces);
    }

    /** W times other traces of this shot. */
    public Traces weighted(Traces other) {
        double[][] values = new double[from.length][];
        for (int receiver = 0; receiver < values.length; receiver++) {
            values[receiver] = other.values()[receiver].clone();
            weigh(receiver, 0, values[receiver].length, values[receiver]);
        }
        return new Traces(other.time(), values);
    }

    /** W (computed − observed). */
    public Traces residual(Traces computed) {
        double[][] values = new double[from.length][];
        for (int receiver = 0; receiver < values.length; receiver++) {
            values[receiver] = computed.values()[receiver].clone();
            subtract(receiver, 0, values[receiver].length, values[receiver]);
        }
        return new Traces(computed.time(), values);
    }

    /** J of computed traces. */
    public double misfit(Traces computed) {
        return misfit(computed, LowPass.NONE);
    }

    /** ½ Δt ‖W observed‖²: the scale of J. */
    public double energy() {
        double[] trace = new double[traces.time().count()];
        double sum = 0;
        for (int receiver = 0; receiver < from.length; receiver++) {
            System.arraycopy(traces.values()[receiver], 0, trace, 0, trace.length);
            weigh(receiver, 0, trace.length, trace);
            sum += Vectors.dot(trace, trace);
        }
        return traces.time().step() * sum / 2;
    }

    /** The same without its last {@code samples} times. */
    Observation shortenedBy(int samples) {
        int end = traces.time().count() - samples;
        int[] ends = IntStream.range(0, to.length)
                .map(receiver -> Math.max(from[receiver], Math.min(to[receiver], end)))
                .toArray();
        return new Observation(traces, from, ends, tapers);
    }

    /** J of computed traces in a band. */
    double misfit(Traces computed, LowPass band) {
        double sum = 0;
        for (int receiver = 0; receiver < from.length; receiver++) {
            double[] residual = computed.values()[receiver].clone();
            subtract(receiver, 0, residual.length, residual);
            band.apply(residual);
            sum += Vectors.dot(residual, residual);
        }
        return traces.time().step() * sum / 2;
    }

    /** Turns {@code count} samples of a trace, which begin at sample {@code first}, into their weighted residual. */
    void subtract(int receiver, int first, int count, double[] samples) {
        Vectors.addScaled(-1, traces.values()[receiver], first, samples, 0, count);
        weigh(receiver, first, count, samples);
    }

    /** Multiplies {@code count} samples of a trace, which begin at sample {@code first}, by their weights. */
    void weigh(int receiver, int first, int count, double[] samples) {
        int onset = from[receiver] - first;
        int start = Math.min(count, Math.max(0, onset));
        int end = Math.max(start, Math.min(count, to[receiver] - first));
        Arrays.fill(samples, 0, start, 0);
        double[] taper = tapers[receiver];
        for (int at = start; at < Math.min(end, onset + taper.length); at++) {
            samples[at] *= taper[at - onset];
        }
        Arrays.fill(samples, end, count, 0);
    }
}
