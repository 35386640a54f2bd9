package org.mortl.internal.study.records;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.IntStream;
import org.mortl.api.Setting;

/**
 * The model's x axis on the map. Points are [easting, northing], in metres.
 *
 * @param origin where x = 0
 * @param azimuth the axis's bearing, in degrees clockwise from north
 */
public record MapLine(double[] origin, double azimuth) {
    static final Setting<List<Double>> ORIGIN = Setting.number("observed.origin_m", "the easting and northing of x = 0")
            .list(2, 2);
    static final Setting<Double> AZIMUTH = Setting.number(
                    "observed.azimuth_deg",
                    "the bearing of the x axis, clockwise from north; if not given, that of the line through"
                            + " the headers' points")
            .where(degrees -> Math.abs(degrees) <= 360, "a number from -360 to 360");

    /** The line nearest to the points, from their centre; it runs east if they all lie in one place. */
    static MapLine through(List<double[]> points) {
        double[] centre = centre(points);
        double mixed = 0;
        double excess = 0;
        for (double[] point : points) {
            double east = point[0] - centre[0];
            double north = point[1] - centre[1];
            mixed += 2 * east * north;
            excess += east * east - north * north;
        }
        return new MapLine(centre, 90 - Math.toDegrees(Math.atan2(mixed, excess)) / 2);
    }

    /** The x of a point's foot on the line. */
    public double along(double[] point) {
        return (point[0] - origin[0]) * east() + (point[1] - origin[1]) * north();
    }

    /** A point's distance from the line. */
    double across(double[] point) {
        return Math.abs((point[0] - origin[0]) * north() - (point[1] - origin[1]) * east());
    }

    /** The point at x. */
    public double[] at(double x) {
        return new double[] {origin[0] + x * east(), origin[1] + x * north()};
    }

    /** The same line, run the other way if {@code point} would have a negative x. */
    MapLine facing(double[] point) {
        return along(point) < 0 ? reversed() : this;
    }

    MapLine reversed() {
        return new MapLine(origin, (azimuth + 180) % 360);
    }

    /** The same line, with x = 0 where it crosses the axis of the map that it meets more squarely. */
    MapLine fromMapAxis() {
        return new MapLine(
                at(Math.abs(east()) >= Math.abs(north()) ? -origin[0] / east() : -origin[1] / north()), azimuth);
    }

    /** The keys that state it. */
    String asKeys() {
        return ORIGIN.name() + " = [" + decimals(origin[0], 2) + ", " + decimals(origin[1], 2) + "] and "
                + AZIMUTH.name() + " = " + decimals(azimuth, 4);
    }

    static String decimals(double value, int places) {
        return BigDecimal.valueOf(value)
                .setScale(places, RoundingMode.HALF_EVEN)
                .stripTrailingZeros()
                .toPlainString();
    }

    private double east() {
        return Math.sin(Math.toRadians(azimuth));
    }

    /** Exactly zero for a line that runs east. */
    private double north() {
        return Math.sin(Math.toRadians(90 - azimuth));
    }

    /** Summed from the first point, so that a coordinate which all share stays exact. */
    private static double[] centre(List<double[]> points) {
        double[] first = points.get(0);
        return IntStream.range(0, 2)
                .mapToDouble(axis -> first[axis]
                        + points.stream()
                                .mapToDouble(point -> point[axis] - first[axis])
                                .average()
                                .orElse(0))
                .toArray();
    }
}
