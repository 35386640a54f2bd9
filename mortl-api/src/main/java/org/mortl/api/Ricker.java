package org.mortl.api;

/**
 * The second derivative of a Gaussian, negated and scaled to a peak of 1.
 *
 * @param frequency of the spectrum's peak, in hertz
 * @param delay the time of the peak, in seconds
 */
record Ricker(double frequency, double delay) implements Signal {
    /** Beyond this the wavelet is under 1e-100, and on its way to subnormal numbers. */
    private static final double SILENT = 240;

    @Override
    public double at(double time) {
        double phase = Math.PI * frequency * (time - delay);
        double squared = phase * phase;
        return squared > SILENT ? 0 : (1 - 2 * squared) * Math.exp(-squared);
    }
}
