package org.mortl.internal.linalg.kernels;

/**
 * Where a {@code double[]} meets a cache line. Its data begin 16 bytes into the object, so with objects aligned to 64
 * bytes (as the launcher asks) element 6 starts a line. With any other alignment only speed changes.
 */
public final class Aligned {
    /** Doubles in a cache line, and in the widest vector. */
    public static final int LINE = 8;

    /** The first index on a line's boundary. */
    public static final int START = 6;

    private Aligned() {}

    /** An array with room for {@code length} values from {@link #START} on. */
    public static double[] array(int length) {
        return new double[START + length];
    }

    /** The least multiple that is no less than the value. */
    public static int roundUp(int value, int multiple) {
        return (value + multiple - 1) / multiple * multiple;
    }
}
