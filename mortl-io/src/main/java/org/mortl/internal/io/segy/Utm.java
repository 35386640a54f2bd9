package org.mortl.internal.io.segy;

/** One zone of the Universal Transverse Mercator projection of WGS 84, by Krüger's series to third order. */
record Utm(int zone, boolean south) {
    private static final double FLATTENING = 1 / 298.257223563;
    private static final double ECCENTRICITY = Math.sqrt(FLATTENING * (2 - FLATTENING));
    private static final double N = FLATTENING / (2 - FLATTENING);

    /** The rectifying radius, times the scale on the central meridian. */
    private static final double RADIUS = 0.9996 * 6_378_137 / (1 + N) * (1 + N * N / 4 + N * N * N * N / 64);

    private static final double[] SERIES = {
        N / 2 - 2 * N * N / 3 + 5 * N * N * N / 16, 13 * N * N / 48 - 3 * N * N * N / 5, 61 * N * N * N / 240
    };

    /** The zone that holds a point; angles are in degrees. */
    static Utm at(double longitude, double latitude) {
        return new Utm(Math.floorMod((long) Math.floor(longitude / 6) + 30, 60) + 1, latitude < 0);
    }

    /** Whether a point is in this zone or the next, where lengths are true to half a percent. */
    boolean covers(double longitude, double latitude) {
        return Math.abs(longitude) <= 360 && Math.abs(latitude) <= 85 && Math.abs(fromMeridian(longitude)) <= 6;
    }

    /** The easting and northing, in metres. */
    double[] project(double longitude, double latitude) {
        double sine = Math.sin(Math.toRadians(latitude));
        double lambda = Math.toRadians(fromMeridian(longitude));
        double t = Math.sinh(atanh(sine) - ECCENTRICITY * atanh(ECCENTRICITY * sine));
        double xi = Math.atan2(t, Math.cos(lambda));
        double eta = atanh(Math.sin(lambda) / Math.hypot(1, t));
        double east = eta;
        double north = xi;
        for (int j = 1; j <= SERIES.length; j++) {
            east += SERIES[j - 1] * Math.cos(2 * j * xi) * Math.sinh(2 * j * eta);
            north += SERIES[j - 1] * Math.sin(2 * j * xi) * Math.cosh(2 * j * eta);
        }
        return new double[] {500_000 + RADIUS * east, (south ? 10_000_000 : 0) + RADIUS * north};
    }

    String label() {
        return "UTM zone " + zone + (south ? " south" : " north");
    }

    private double fromMeridian(double longitude) {
        return Math.IEEEremainder(longitude - (6 * zone - 183), 360);
    }

    private static double atanh(double x) {
        return 0.5 * Math.log((1 + x) / (1 - x));
    }
}
