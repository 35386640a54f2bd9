package org.mortl.internal.report;

/** Maps the values from {@code low} to {@code high} to colours. */
final class ColourScale {
    /** Stops along viridis (van der Walt and Smith), whose lightness rises evenly. */
    private static final int[] PERCEPTUAL = {
        0x440154, 0x472d7b, 0x3b528b, 0x2c728e, 0x21918c, 0x28ae80, 0x5ec962, 0xaddc30, 0xfde725
    };

    /** Blue through white to red, equally dark at both ends. */
    private static final int[] DIVERGING = {0x0b3d7a, 0x2f7ab8, 0x9ac8e0, 0xffffff, 0xf5ad8c, 0xcc4a3c, 0x760a1e};

    private static final int SHADES = 255;
    private static final int MISSING = 0x999999;

    private final double low;
    private final double high;
    private final int[] shades = new int[SHADES];

    private ColourScale(double low, double high, int[] stops) {
        this.low = low;
        this.high = high;
        for (int shade = 0; shade < SHADES; shade++) {
            double place = shade * (stops.length - 1.0) / (SHADES - 1);
            int stop = Math.min((int) place, stops.length - 2);
            for (int shift = 0; shift < 24; shift += 8) {
                int from = stops[stop] >> shift & 0xff;
                int to = stops[stop + 1] >> shift & 0xff;
                shades[shade] |= (int) Math.round(from + (place - stop) * (to - from)) << shift;
            }
        }
    }

    /** A scale for values of one sign. A constant field gets a range around its value. */
    static ColourScale perceptual(double low, double high) {
        double size = Math.max(Math.abs(low), Math.abs(high));
        double pad = high - low > 1e-9 * size ? 0 : size > 0 ? 0.1 * size : 1;
        return new ColourScale(low - pad, high + pad, PERCEPTUAL);
    }

    /** A scale centred on 0. */
    static ColourScale diverging(double limit) {
        return limit > 0 ? new ColourScale(-limit, limit, DIVERGING) : diverging(1);
    }

    double low() {
        return low;
    }

    double high() {
        return high;
    }

    int rgb(double value) {
        if (Double.isNaN(value)) {
            return MISSING;
        }
        double place = (value - low) / (high - low) * SHADES;
        return shades[(int) Math.max(0, Math.min(SHADES - 1, place))];
    }
}
