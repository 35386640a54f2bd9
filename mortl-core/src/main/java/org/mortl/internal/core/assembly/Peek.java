package org.mortl.internal.core.assembly;

import java.util.Arrays;
import java.util.List;

/**
 * Asks a solve for some of one shot's fields as it passes them, which costs no second run.
 *
 * @param shot counted from 0
 * @param samples in increasing order; of a frequency, that of its real part
 * @param viewer may be called in any order, from any thread
 */
public record Peek(int shot, int[] samples, Viewer viewer) {
    /** Asks for nothing. */
    public static final Peek NONE = new Peek(-1, new int[0], (sample, parts) -> {});

    /** Receives fields. */
    @FunctionalInterface
    public interface Viewer {
        /** Takes the unknowns at a sample, to keep: one array, or a real and an imaginary one. */
        void see(int sample, List<double[]> parts);
    }

    /** Whether this field is asked for. */
    public boolean wants(int ofShot, int sample) {
        return ofShot == shot && Arrays.binarySearch(samples, sample) >= 0;
    }
}
