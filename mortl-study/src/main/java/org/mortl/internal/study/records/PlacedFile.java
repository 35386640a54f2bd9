package org.mortl.internal.study.records;

import com.google.common.primitives.Doubles;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.mortl.api.InputException;
import org.mortl.api.Numbers;
import org.mortl.api.Settings;
import org.mortl.internal.io.data.Geometry;
import org.mortl.internal.io.data.TraceData;
import org.mortl.internal.study.fields.TableContext;

/**
 * A file of records, and the line on which its points are projected to give their x.
 *
 * @param mapped the file as it was read
 * @param line empty if its x are the model's already, or it has no positions
 * @param domain the least and the greatest x of the model
 */
public record PlacedFile(TraceData mapped, Optional<MapLine> line, double[] domain) {
    /** Headers often hold whole metres, so a projected point this near the domain lies on its edge. */
    private static final double ROUNDING_M = 1;

    /** A point is far off the line beyond this share of the spread's length, within these limits. */
    private static final double FAR_SHARE = 0.005;

    private static final double LEAST_FAR_M = 2;
    private static final double MOST_FAR_M = 50;

    /** Places a file as the case says, and warns of a point far off the line. */
    public static PlacedFile of(TraceData file, TableContext context) {
        Settings settings = context.settings();
        double[] domain = context.nodes().space().dimension() == 0
                ? new double[2]
                : context.nodes().extent(0);
        List<double[]> points = points(file);
        Optional<double[]> origin = settings.find(MapLine.ORIGIN).map(Doubles::toArray);
        Optional<Double> azimuth = settings.find(MapLine.AZIMUTH);
        boolean stated = origin.isPresent() || azimuth.isPresent();
        if (points.isEmpty() && stated) {
            context.monitor()
                    .warn("observed.origin_m and observed.azimuth_deg are not used: observed.file has no positions");
        }
        if (points.isEmpty() || (!stated && points.stream().allMatch(point -> point[1] == points.get(0)[1]))) {
            return new PlacedFile(file, Optional.empty(), domain);
        }
        MapLine fitted = MapLine.through(points);
        double[] centre = fitted.origin();
        // Points in one place, such as those of a well, fix no bearing but that from the origin.
        double bearing = azimuth.orElseGet(() -> origin.isPresent() && length(fitted, points) <= ROUNDING_M
                ? MapLine.through(List.of(origin.get(), centre)).azimuth()
                : fitted.azimuth());
        MapLine unsigned =
                origin.map(at -> new MapLine(at, bearing)).orElseGet(() -> new MapLine(centre, bearing).fromMapAxis());
        MapLine line = azimuth.isPresent() ? unsigned : unsigned.facing(centre);
        double[] furthest = Collections.max(points, Comparator.comparingDouble(line::across));
        if (line.across(furthest) > Math.max(LEAST_FAR_M, Math.min(MOST_FAR_M, FAR_SHARE * length(line, points)))) {
            context.monitor()
                    .warn("observed.file has a point " + MapLine.decimals(line.across(furthest), 1)
                            + " m off the line, at "
                            + place(furthest) + "; all points are projected on the line, which shortens their offsets."
                            + " The line nearest to them has a bearing of " + MapLine.decimals(fitted.azimuth(), 2)
                            + "°");
        }
        return new PlacedFile(file, Optional.of(line), domain);
    }

    /** The file with the model's x for its positions. */
    public TraceData local() {
        return line.map(axis -> new TraceData(
                        mapped.values(),
                        mapped.step(),
                        mapped.headers().stream()
                                .map(header -> header.at(header.geometry()
                                        .map(at -> new Geometry(
                                                x(axis, source(at)),
                                                at.sourceZ(),
                                                x(axis, receiver(at)),
                                                at.receiverZ()))))
                                .toList()))
                .orElse(mapped);
    }

    /**
     * The same for a case that takes its positions from the file: refused, with a line that would do, unless they fit.
     */
    public TraceData inside() {
        List<double[]> points = points(mapped);
        MapLine axis = line.orElse(new MapLine(new double[2], 90));
        DoubleSummaryStatistics found =
                points.stream().mapToDouble(point -> x(axis, point)).summaryStatistics();
        boolean apart = found.getMax() < domain[0] || found.getMin() > domain[1];
        if (points.isEmpty()
                || !(apart || (line.isPresent() && (found.getMin() < domain[0] || found.getMax() > domain[1])))) {
            return local();
        }
        MapLine fitted = MapLine.through(points);
        List<double[]> order = length(fitted, sources()) > ROUNDING_M ? sources() : receivers();
        MapLine onward =
                fitted.along(order.get(order.size() - 1)) < fitted.along(order.get(0)) ? fitted.reversed() : fitted;
        DoubleSummaryStatistics ends =
                points.stream().mapToDouble(onward::along).summaryStatistics();
        MapLine centred =
                new MapLine(onward.at((ends.getMin() + ends.getMax() - domain[0] - domain[1]) / 2), onward.azimuth());
        double length = ends.getMax() - ends.getMin();
        throw new InputException(
                "observed.file has coordinates such as " + place(points.get(0)) + ", which give x from "
                        + MapLine.decimals(found.getMin(), 1) + " to " + MapLine.decimals(found.getMax(), 1)
                        + " m, and the domain runs from "
                        + Numbers.brief(domain[0]) + " to " + Numbers.brief(domain[1])
                        + " m; expected the place of x = 0 on the map: "
                        + centred.asKeys() + " would centre the spread in the domain"
                        + (length > domain[1] - domain[0] + 2 * ROUNDING_M
                                ? ", which must also grow to the spread's " + MapLine.decimals(length, 1) + " m"
                                : ""));
    }

    /** Each live trace's source on the map. */
    public List<double[]> sources() {
        return geometry(mapped).map(PlacedFile::source).toList();
    }

    /** Each live trace's receiver on the map. */
    public List<double[]> receivers() {
        return geometry(mapped).map(PlacedFile::receiver).toList();
    }

    private double x(MapLine axis, double[] point) {
        double x = axis.along(point);
        double nearest = Math.max(domain[0], Math.min(domain[1], x));
        return Math.abs(x - nearest) <= ROUNDING_M ? nearest : x;
    }

    private static double length(MapLine line, List<double[]> points) {
        DoubleSummaryStatistics ends = points.stream().mapToDouble(line::along).summaryStatistics();
        return ends.getMax() - ends.getMin();
    }

    private static String place(double[] point) {
        return "easting " + MapLine.decimals(point[0], 2) + ", northing " + MapLine.decimals(point[1], 2);
    }

    private static List<double[]> points(TraceData file) {
        return geometry(file).flatMap(at -> Stream.of(source(at), receiver(at))).toList();
    }

    private static Stream<Geometry> geometry(TraceData file) {
        return file.headers().stream().filter(header -> !header.dead()).flatMap(header -> header.geometry().stream());
    }

    private static double[] source(Geometry at) {
        return new double[] {at.sourceX(), at.sourceY()};
    }

    private static double[] receiver(Geometry at) {
        return new double[] {at.receiverX(), at.receiverY()};
    }
}
