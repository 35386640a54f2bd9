package org.mortl.internal.inversion;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A causal Butterworth low-pass filter of order six, as three second-order sections. As a matrix F it is lower
 * triangular and Toeplitz, so Fᵀ is the same filter run backwards in time.
 */
public final class LowPass {
    /** The filter that passes everything. */
    public static final LowPass NONE = new LowPass(List.of());

    private static final int SECTIONS = 3;

    private final List<Section> sections;

    /** gain (1 + z⁻¹)² / (1 + first z⁻¹ + second z⁻²). */
    private record Section(double gain, double first, double second) {
        /** The output for one more sample; the section's state is two numbers, from {@code at}. */
        double next(double sample, double[] state, int at) {
            double in = gain * sample;
            double out = in + state[at];
            state[at] = 2 * in + state[at + 1] - first * out;
            state[at + 1] = in - second * out;
            return out;
        }
    }

    private LowPass(List<Section> sections) {
        this.sections = sections;
    }

    /** The filter that halves the power at {@code cutoff}, which is below the Nyquist frequency or else infinite. */
    public static LowPass of(double cutoff, double step) {
        if (Double.isInfinite(cutoff)) {
            return NONE;
        }
        // The bilinear transform of 1 / (s² + damping s + 1), warped so that the cutoff stays in place.
        double warped = Math.tan(Math.PI * cutoff * step);
        double square = warped * warped;
        return new LowPass(IntStream.range(0, SECTIONS)
                .mapToObj(k -> {
                    double damping = 2 * warped * Math.sin(Math.PI * (2 * k + 1) / (4 * SECTIONS));
                    double scale = 1 + damping + square;
                    return new Section(square / scale, 2 * (square - 1) / scale, (1 - damping + square) / scale);
                })
                .toList());
    }

    /** Replaces a whole trace x by F x. */
    public void apply(double[] trace) {
        applyNext(trace, trace.length, atRest());
    }

    /** Replaces a whole trace x by Fᵀ x. */
    void applyTransposed(double[] trace) {
        run(trace, trace.length - 1, -1, trace.length, atRest());
    }

    /** The filter's state before a trace's first sample. */
    double[] atRest() {
        return new double[2 * sections.size()];
    }

    /** Filters a trace's next {@code count} samples in place, and moves its state on. */
    void applyNext(double[] samples, int count, double[] state) {
        run(samples, 0, 1, count, state);
    }

    /** Each section waits on its own last output, so all three in one loop take little longer than one. */
    private void run(double[] samples, int start, int stride, int count, double[] state) {
        if (sections.isEmpty()) {
            return;
        }
        Section first = sections.get(0);
        Section second = sections.get(1);
        Section third = sections.get(2);
        for (int n = 0, at = start; n < count; n++, at += stride) {
            samples[at] = third.next(second.next(first.next(samples[at], state, 0), state, 2), state, 4);
        }
    }
}
