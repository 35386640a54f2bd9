package org.mortl.internal.study.fields;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.mortl.api.Grid;
import org.mortl.api.InputException;
import org.mortl.api.Numbers;
import org.mortl.api.Setting;
import org.mortl.internal.io.GridFiles;
import org.mortl.internal.io.data.GridData;
import org.mortl.internal.io.data.GridShape;

/** The keys beside a grid file that say how it lies on the domain. */
final class GridTable {
    /** How far short of the domain a grid may end, as a share of the domain: room for a rounded spacing. */
    private static final double SLACK = 1e-4;

    private final Setting<List<Double>> spacing;
    private final Setting<List<Integer>> shape;
    private final Setting<Boolean> atNodes;

    GridTable(String table) {
        Setting<Double> step = Setting.positive(table + ".spacing_m", "the distance between grid lines, [x, z]");
        spacing = Setting.of(
                step.name(),
                step.description(),
                "two numbers above 0, or one for both axes",
                raw -> step.list(2, 2).parse(raw instanceof Number ? List.of(raw, raw) : raw));
        shape = Setting.count(table + ".shape", "the columns and rows of a raw file, [nx, nz]", 1, 1_000_000)
                .list(2, 2);
        atNodes = Setting.flag(table + ".at_nodes", "whether the file holds one value for each node of the mesh");
    }

    List<Setting<?>> keys() {
        return List.of(spacing, shape, atNodes);
    }

    /** The grid in {@code file}, placed on the domain. */
    Grid read(String key, Path file, TableContext context) {
        Optional<GridShape> given = context.settings().find(shape).map(n -> new GridShape(n.get(0), n.get(1)));
        boolean list = context.settings().find(atNodes).orElse(false)
                && context.nodes().axes().isEmpty();
        GridData data = TableContext.under(
                key,
                () -> list
                        ? GridFiles.readList(context.locate(file), given, context.monitor())
                        : GridFiles.read(context.locate(file), given, context.monitor()));
        return placed(key + " (" + file + ")", data, context);
    }

    /** The grids in a file that holds {@code count} of them along its first axis, at the nodes, one after another. */
    double[] readStack(String key, Path file, int count, TableContext context) {
        if (count == 1) {
            return toNodes(key, read(key, file, context), context.nodes());
        }
        return TableContext.under(key, () -> GridFiles.readStack(context.locate(file), count, context.monitor()))
                .stream()
                .flatMapToDouble(data ->
                        Arrays.stream(toNodes(key, placed(key + " (" + file + ")", data, context), context.nodes())))
                .toArray();
    }

    private Grid placed(String what, GridData data, TableContext context) {
        return context.settings().find(atNodes).orElse(false)
                ? onNodes(what, data, context.nodes())
                : onDomain(what, data, context);
    }

    /** A grid's values at the nodes. */
    static double[] toNodes(String what, Grid grid, Nodes nodes) {
        if (nodes.axes().isEmpty()
                && grid.z().length == 1
                && grid.x().length == nodes.space().nodeCount()) {
            return grid.values();
        }
        nodes.requirePlane(what);
        for (int axis = 0; axis < 2; axis++) {
            double[] lines = axis == 0 ? grid.x() : grid.z();
            double[] domain = nodes.extent(axis);
            for (int line = 0; line < Math.max(1, lines.length - 1); line++) {
                if (lines.length < 2 || !(lines[line] < lines[line + 1])) {
                    throw new InputException(what + " needs two or more increasing positions along each axis");
                }
            }
            double slack = SLACK * (domain[1] - domain[0]);
            if (lines[0] > domain[0] + slack || lines[lines.length - 1] < domain[1] - slack) {
                throw new InputException(what + " does not cover the domain: along " + "xz".charAt(axis)
                        + " it spans " + Numbers.brief(new double[] {lines[0], lines[lines.length - 1]})
                        + " m; expected at least " + Numbers.brief(domain) + " m");
            }
        }
        return nodes.interpolate(grid);
    }

    private Grid onNodes(String what, GridData data, Nodes nodes) {
        Grid mesh = nodes.grid(new double[nodes.space().nodeCount()]);
        if (nodes.axes().isEmpty()) {
            if (Math.min(data.nx(), data.nz()) > 1 || data.values().length != mesh.values().length) {
                throw new InputException(what + " has " + size(data) + ", but " + atNodes.name()
                        + " expects one row or one column with a value for each of the mesh's " + mesh.values().length
                        + " nodes, in the order of nodes.npy");
            }
            return nodes.grid(data.values());
        }
        if (data.nx() != mesh.x().length || data.nz() != mesh.z().length) {
            throw new InputException(what + " has " + size(data) + ", but " + atNodes.name() + " expects the mesh's "
                    + mesh.x().length + " columns and " + mesh.z().length + " rows of nodes");
        }
        data.axes()
                .x()
                .ifPresent(x ->
                        requireSame(what, "x", x, mesh.x(), "the mesh's nodes lie, as " + atNodes.name() + " says"));
        data.axes()
                .z()
                .ifPresent(z ->
                        requireSame(what, "z", z, mesh.z(), "the mesh's nodes lie, as " + atNodes.name() + " says"));
        return new Grid(mesh.x(), mesh.z(), data.values());
    }

    private Grid onDomain(String what, GridData data, TableContext context) {
        context.nodes().requirePlane(what);
        if (data.nx() < 2 || data.nz() < 2) {
            throw new InputException(what + " has " + size(data) + "; expected at least 2 of each"
                    + (data.nx() * data.nz() == context.nodes().space().nodeCount()
                            ? ", or " + atNodes.name() + " = true for a value at each node of the mesh"
                            : ""));
        }
        double[] x = context.nodes().extent(0);
        double[] z = context.nodes().extent(1);
        double width = x[1] - x[0];
        double depth = z[1] - z[0];
        double[] spanning = {width / (data.nx() - 1), depth / (data.nz() - 1)};
        double[] swapped = {width / (data.nz() - 1), depth / (data.nx() - 1)};
        Optional<double[]> given = context.settings().find(spacing).map(h -> new double[] {h.get(0), h.get(1)});
        if (data.axes().isStated()) {
            return new Grid(
                    lines(what, 0, data.axes().x(), data.nx(), given, context),
                    lines(what, 1, data.axes().z(), data.nz(), given, context),
                    data.values());
        }
        if (given.isPresent() && !covers(given.get(), spanning)) {
            double[] reach = {(data.nx() - 1) * given.get()[0], (data.nz() - 1) * given.get()[1]};
            throw new InputException(what + " does not cover the domain: " + size(data) + " at " + spacing.name()
                    + " = " + Numbers.brief(given.get()) + " span " + Numbers.brief(reach) + " m; expected at least "
                    + Numbers.brief(new double[] {width, depth}) + " m"
                    + (covers(given.get(), swapped) ? ". It would if transposed: a row must be a depth" : ""));
        }
        if (given.isEmpty()) {
            reviewSpanning(what, data, spanning, swapped, context);
        }
        double[] step = given.orElse(spanning);
        return new Grid(Nodes.evenly(data.nx(), x[0], step[0]), Nodes.evenly(data.nz(), z[0], step[1]), data.values());
    }

    /** The lines along one axis: the file's own where it has them, and these must agree with the case. */
    private double[] lines(
            String what, int axis, Optional<double[]> own, int count, Optional<double[]> given, TableContext context) {
        double[] domain = context.nodes().extent(axis);
        double length = domain[1] - domain[0];
        double[] even =
                Nodes.evenly(count, domain[0], given.map(step -> step[axis]).orElse(length / (count - 1)));
        if (own.isEmpty()) {
            return even;
        }
        double[] lines = own.get();
        String name = "xz".substring(axis, axis + 1);
        String span = " places " + name + " from " + Numbers.brief(lines[0]) + " to " + Numbers.brief(lines[count - 1])
                + " m, and the domain spans " + Numbers.brief(domain) + " m";
        if (given.isPresent()) {
            requireSame(what, name, lines, even, spacing.name() + " puts them; leave that key out");
        }
        if (lines[0] > domain[0] + SLACK * length || lines[count - 1] < domain[1] - SLACK * length) {
            throw new InputException(
                    what + span + "; expected a grid that covers the domain. Name another unit in the header, as in"
                            + " depth_km, or delete the positions to stretch the grid over the domain");
        }
        if (given.isEmpty() && lines[count - 1] - lines[0] > length * (1 + 1.0 / (count - 1))) {
            context.monitor().warn(what + span + "; only the part inside the domain is used");
        }
        return lines;
    }

    /** Positions are often printed to few digits, so a tenth of the gap to the next line is the same place. */
    private static void requireSame(String what, String axis, double[] own, double[] expected, String where) {
        for (int line = 0; line < own.length && own.length > 1; line++) {
            int gap = Math.max(line, 1);
            if (Math.abs(own[line] - expected[line]) > 0.1 * (expected[gap] - expected[gap - 1])) {
                throw new InputException(what + " has a line at " + axis + " = " + Numbers.brief(own[line])
                        + " m; expected " + Numbers.brief(expected[line]) + " m, where " + where);
            }
        }
    }

    private void reviewSpanning(String what, GridData data, double[] spanning, double[] swapped, TableContext context) {
        if (apart(spanning[0], spanning[1]) > 1.3 && apart(swapped[0], swapped[1]) < 1.1) {
            context.monitor()
                    .warn(what + " looks transposed: its " + size(data) + " give cells of " + Numbers.brief(spanning)
                            + " m, and the other way round they would be square. A row must be a depth");
        }
        data.spacing()
                .filter(own -> Math.max(apart(own.x(), spanning[0]), apart(own.z(), spanning[1])) > 1.01)
                .ifPresent(own -> context.monitor()
                        .warn(what + " is stretched over the domain at " + Numbers.brief(spanning)
                                + " m, though its headers say " + Numbers.brief(new double[] {own.x(), own.z()})
                                + " m; set " + spacing.name() + " to choose"));
    }

    private static boolean covers(double[] step, double[] needed) {
        return step[0] >= needed[0] * (1 - SLACK) && step[1] >= needed[1] * (1 - SLACK);
    }

    private static double apart(double a, double b) {
        return Math.max(a / b, b / a);
    }

    private static String size(GridData data) {
        return data.nx() + " columns and " + data.nz() + " rows";
    }
}
