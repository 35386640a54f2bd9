package org.mortl.internal.io.segy;

import static org.mortl.internal.io.segy.layout.SegyFields.COORDINATE_UNIT;
import static org.mortl.internal.io.segy.layout.SegyFields.RECEIVER_DATUM;
import static org.mortl.internal.io.segy.layout.SegyFields.RECEIVER_X;
import static org.mortl.internal.io.segy.layout.SegyFields.RECEIVER_Y;
import static org.mortl.internal.io.segy.layout.SegyFields.SOURCE_DATUM;
import static org.mortl.internal.io.segy.layout.SegyFields.SOURCE_DEPTH;
import static org.mortl.internal.io.segy.layout.SegyFields.SOURCE_X;
import static org.mortl.internal.io.segy.layout.SegyFields.SOURCE_Y;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.mortl.api.Monitor;
import org.mortl.api.Numbers;
import org.mortl.internal.io.data.Geometry;
import org.mortl.internal.io.file.InputFile;
import org.mortl.internal.io.segy.layout.TraceFields;
import org.mortl.internal.io.segy.layout.TraceRun;

/** Turns the coordinates, elevations and datums of a file's live traces into metres, with z down from the datum. */
final class Positions {
    /** Larger than any map's coordinates. */
    private static final double FARTHEST = 1e15;

    private static final int ARC_SECONDS = 2;
    private static final int DEGREES = 3;

    private final InputFile file;
    private final Monitor monitor;
    private final DoubleSummaryStatistics datums = new DoubleSummaryStatistics();

    /** With z down from elevation 0, and angles in degrees. */
    private final List<Geometry> places = new ArrayList<>();

    /** The elevations of the ground above the sources that are given a depth below it. */
    private final DoubleSummaryStatistics ground = new DoubleSummaryStatistics();

    private int angular;
    private boolean placed;

    private Positions(InputFile file, Monitor monitor) {
        this.file = file;
        this.monitor = monitor;
    }

    /** One for each live trace, or none if the file gives no positions that can be used. */
    static List<Geometry> of(TraceRun run, BitSet live, OptionalDouble datum, Monitor monitor) {
        Positions positions = new Positions(run.file(), monitor);
        live.stream()
                .forEach(trace ->
                        positions.add(trace, run.fields(trace), run.header().unit()));
        return positions.placed
                ? positions.below(datum.orElseGet(positions::statedDatum), positions.onMap())
                : List.of();
    }

    private void add(int trace, TraceFields fields, double unit) {
        double[] across = IntStream.of(SOURCE_X, SOURCE_Y, RECEIVER_X, RECEIVER_Y)
                .mapToDouble(fields::length)
                .toArray();
        double[] up = {
            fields.sourceElevation(),
            fields.receiverElevation(),
            fields.length(SOURCE_DATUM),
            fields.length(RECEIVER_DATUM)
        };
        for (double value : Doubles.concat(across, up)) {
            if (!(Math.abs(value) < FARTHEST)) {
                throw file.refusal(
                        "a coordinate or elevation of trace " + (trace + 1) + " is " + value + "; expected a position");
            }
        }
        boolean onMap = Arrays.stream(across).anyMatch(value -> value != 0);
        placed |= onMap || up[0] != 0 || up[1] != 0;
        if (fields.length(SOURCE_DEPTH) != 0) {
            ground.accept(unit * (up[0] + fields.length(SOURCE_DEPTH)));
        }
        angular += fields.isAngular() ? 1 : 0;
        Arrays.setAll(
                across,
                axis -> fields.isAngular() ? degrees(across[axis], fields.code(COORDINATE_UNIT)) : unit * across[axis]);
        places.add(new Geometry(across[0], across[1], 0 - unit * up[0], across[2], across[3], 0 - unit * up[1]));
        DoubleStream.of(up[2], up[3]).filter(datum -> datum != 0).forEach(datum -> datums.accept(unit * datum));
    }

    private List<Geometry> onMap() {
        if (angular == 0) {
            return places;
        }
        Utm utm = Utm.at(places.get(0).sourceX(), places.get(0).sourceY());
        String found = file.path() + ": its coordinate units (trace bytes 89-90) are angles of longitude and latitude";
        if (angular < places.size()
                || !places.stream()
                        .allMatch(at ->
                                utm.covers(at.sourceX(), at.sourceY()) && utm.covers(at.receiverX(), at.receiverY()))) {
            monitor.warn(found + (angular < places.size() ? " in only some traces" : " that fit no one UTM zone")
                    + ", so its positions are not used");
            return List.of();
        }
        monitor.warn(found + "; they are projected to metres in " + utm.label() + " on WGS 84");
        return places.stream()
                .map(at -> {
                    double[] source = utm.project(at.sourceX(), at.sourceY());
                    double[] receiver = utm.project(at.receiverX(), at.receiverY());
                    return new Geometry(source[0], source[1], at.sourceZ(), receiver[0], receiver[1], at.receiverZ());
                })
                .toList();
    }

    /** One level serves all traces: a datum that followed the ground would bend the spread. */
    private double statedDatum() {
        double datum = datums.getCount() == 0 ? 0 : datums.getMax();
        if (datums.getCount() > 0 && (datums.getMin() < datum || datums.getCount() < 2L * places.size())) {
            monitor.warn(file.path()
                    + ": its datum elevations (trace bytes 53-60) differ, or are"
                    + " given for only some sources and receivers;"
                    + " z = 0 is put at the highest, " + Numbers.brief(datum, 8) + " m");
        } else if (datum != 0) {
            monitor.note(file.path() + ": z = 0 is at its datum, whose elevation is " + Numbers.brief(datum, 8) + " m");
        } else if (ground.getCount() > 0 && ground.getMax() < 0) {
            monitor.warn(file.path() + ": its surface (trace bytes 45-48) lies " + Numbers.brief(-ground.getMax(), 8)
                    + " m or more below elevation 0, which is z = 0 for want of a datum (bytes 53-60); if the model"
                    + " begins at that surface, set observed.datum_m = "
                    + Numbers.brief(ground.getMax(), 8));
        }
        return datum;
    }

    private List<Geometry> below(double datum, List<Geometry> fromZero) {
        List<Geometry> below = fromZero.stream()
                .map(at -> new Geometry(
                        at.sourceX(),
                        at.sourceY(),
                        at.sourceZ() + datum,
                        at.receiverX(),
                        at.receiverY(),
                        at.receiverZ() + datum))
                .toList();
        double top = below.stream()
                .mapToDouble(at -> Math.min(at.sourceZ(), at.receiverZ()))
                .min()
                .orElse(0);
        if (top < 0) {
            monitor.warn(file.path() + ": its elevations (trace bytes 41-52) reach " + Numbers.brief(-top, 8)
                    + " m above the datum, which is z = 0; give the elevation of the model's top, such as"
                    + " observed.datum_m = "
                    + Numbers.brief(Math.max(datum - top, ground.getMax()), 8));
        }
        return below;
    }

    /** The third unit packs degrees, minutes and seconds as ±DDDMMSS.ss. */
    private static double degrees(double value, int unit) {
        if (unit == ARC_SECONDS || unit == DEGREES) {
            return unit == DEGREES ? value : value / 3600;
        }
        double packed = Math.abs(value);
        return Math.copySign(
                Math.floor(packed / 1e4) + Math.floor(packed % 1e4 / 100) / 60 + packed % 100 / 3600, value);
    }
}
