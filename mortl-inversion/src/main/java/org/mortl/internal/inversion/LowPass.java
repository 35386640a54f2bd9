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
    private record Section(double gain, double first, double second) {}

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

    private void run(double[] samples, int start, int stride, int count, double[] state) {
        for (int k = 0; k < sections.size(); k++) {
            Section section = sections.get(k);
            double next = state[2 * k];
            double afterNext = state[2 * k + 1];
            for (int n = 0, at = start; n < count; n++, at += stride) {
                double in = section.gain() * samples[at];
                double out = in + next;
                next = 2 * in + afterNext - section.first() * out;
                afterNext = in - section.second() * out;
                samples[at] = out;
            }
            state[2 * k] = next;
            state[2 * k + 1] = afterNext;
        }
    }
}
