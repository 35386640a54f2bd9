package org.mortl.internal.study.fields;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.mortl.api.Grid;
import org.mortl.api.InputException;
import org.mortl.api.Quantity;
import org.mortl.api.Setting;
import org.mortl.api.Settings;
import org.mortl.internal.study.keys.OneOf;
import org.mortl.internal.study.keys.OneOf.Way;
import org.mortl.internal.study.keys.Table;
import org.mortl.internal.text.Numbers;

/** A table that gives the problem's quantity everywhere: as one value, as layers or as a grid file. */
public final class ModelTable implements Table {
    /** A node this close to the top of a layer, as a share of the domain's depth, lies on it. */
    private static final double ON_INTERFACE = 1e-9;

    /** Models are mostly layered; one whose columns differ this much more than its rows is likely on its side. */
    private static final double SIDEWAYS_VARIANCE = 9;

    private final String table;
    private final Quantity quantity;
    private final Setting<Double> value;
    private final Setting<List<Layer>> layers;
    private final Setting<Path> file;
    private final Setting<Double> units;
    private final GridTable grid;

    private record Layer(double top, double value) {}

    /** The keys under {@code table} for a problem's quantity. */
    public ModelTable(String table, Quantity quantity) {
        this.table = table;
        this.quantity = quantity;
        String key = table + "." + quantity.key();
        String meaning = "the " + quantity.name() + " everywhere, in " + quantity.unit();
        value = quantity.isPositive() ? Setting.positive(key, meaning) : Setting.number(key, meaning);
        layers = Setting.of(table + ".layers", "flat layers, from the top down", "a layer", this::layer)
                .list(1, 100_000)
                .where(
                        ModelTable::descend,
                        "a list such as [{top_m = 0, " + quantity.key() + " = 1500}], with top_m increasing and each "
                                + quantity.name() + " " + value.expected());
        file = Setting.file(table + ".file", "a grid of the " + quantity.name());
        units = Setting.of(
                table + ".units",
                "the unit of the file's values",
                "one of " + String.join(", ", quantity.units().keySet()),
                raw -> quantity.units().entrySet().stream()
                        .filter(unit ->
                                unit.getKey().equalsIgnoreCase(raw.toString().strip()))
                        .map(Map.Entry::getValue)
                        .findFirst());
        grid = new GridTable(table);
    }

    @Override
    public List<Setting<?>> keys() {
        return Stream.concat(Stream.of(value, layers, file, units), grid.keys().stream())
                .toList();
    }

    @Override
    public List<OneOf> choices() {
        List<String> besideFile = new ArrayList<>(List.of(units.name()));
        grid.keys().forEach(key -> besideFile.add(key.name()));
        return List.of(OneOf.among(
                Way.by(value.name()), Way.by(layers.name()), Way.by(file.name()).with(besideFile)));
    }

    /** θ at the nodes. */
    public double[] read(TableContext context) {
        Settings settings = context.settings();
        Nodes nodes = context.nodes();
        if (settings.has(file.name())) {
            Grid values = grid.read(file.name(), settings.get(file), context);
            String what = file.name() + " (" + settings.get(file) + ")";
            double[] theta = toTheta(what, values, settings.find(units).orElse(1.0), nodes);
            if (liesOnItsSide(values)) {
                context.monitor()
                        .warn(what + " looks transposed: its " + quantity.name()
                                + " changes far more along x than with depth. A row must be a depth");
            }
            return theta;
        }
        if (settings.has(layers.name())) {
            return layered(settings.get(layers), nodes);
        }
        double[] theta = new double[nodes.space().nodeCount()];
        double everywhere =
                settings.find(value).orElseThrow(() -> choices().get(0).missing(table));
        Arrays.fill(theta, admitted(value.name(), everywhere));
        return theta;
    }

    /** θ at the nodes for a grid of the quantity, whose values are worth {@code unit} of its main unit. */
    public double[] toTheta(String what, Grid values, double unit, Nodes nodes) {
        for (int index = 0; index < values.values().length; index++) {
            if (!admits(values.values()[index] * unit)) {
                int column = index % values.x().length;
                int row = index / values.x().length;
                throw refusal(
                        what + " at x = " + Numbers.brief(values.x()[column]) + " m, z = "
                                + Numbers.brief(values.z()[row]) + " m (row " + row + ", column " + column
                                + ", counted from 0)",
                        values.values()[index]);
            }
        }
        return Arrays.stream(GridTable.toNodes(what, values, nodes))
                .map(interpolated -> quantity.toTheta(interpolated * unit))
                .toArray();
    }

    private double[] layered(List<Layer> given, Nodes nodes) {
        double[] extent = nodes.extent(nodes.space().dimension() - 1);
        double hair = ON_INTERFACE * (extent[1] - extent[0]);
        if (given.get(0).top() > extent[0] + hair) {
            throw new InputException(layers.name() + " starts at top_m = "
                    + Numbers.brief(given.get(0).top()) + "; expected the first layer to start at the domain's top, "
                    + Numbers.brief(extent[0]));
        }
        double[] tops = given.stream().skip(1).mapToDouble(Layer::top).toArray();
        double[] each = given.stream()
                .mapToDouble(layer -> admitted(layers.name(), layer.value()))
                .toArray();
        double[] theta = new double[nodes.space().nodeCount()];
        Arrays.setAll(theta, node -> {
            double depth = nodes.depth(node);
            return (each[countBelow(tops, depth - hair)] + each[countBelow(tops, depth + hair)]) / 2;
        });
        return theta;
    }

    private static int countBelow(double[] sorted, double limit) {
        int found = Arrays.binarySearch(sorted, limit);
        return found >= 0 ? found : -found - 1;
    }

    private double admitted(String what, double given) {
        if (!admits(given)) {
            throw refusal(what, given);
        }
        return quantity.toTheta(given);
    }

    private boolean admits(double given) {
        return (given > 0 || !quantity.isPositive()) && quantity.admits(quantity.toTheta(given));
    }

    private InputException refusal(String where, double given) {
        return new InputException(where + ": the " + quantity.name() + " is " + Numbers.brief(given) + "; expected "
                + value.expected() + (given > 0 ? " for which θ is finite and admissible" : ""));
    }

    private Optional<Layer> layer(Object raw) {
        return raw instanceof Map<?, ?> map && map.keySet().equals(Set.of("top_m", quantity.key()))
                ? Optional.ofNullable(map.get("top_m"))
                        .flatMap(Setting.number("top_m", "")::parse)
                        .flatMap(top -> Optional.ofNullable(map.get(quantity.key()))
                                .flatMap(value::parse)
                                .map(inside -> new Layer(top, inside)))
                : Optional.empty();
    }

    private static boolean descend(List<Layer> layers) {
        double[] tops = layers.stream().mapToDouble(Layer::top).toArray();
        return Arrays.equals(tops, Arrays.stream(tops).sorted().distinct().toArray());
    }

    /** Judged by content only where the shape cannot tell: on a grid or a domain that is square. */
    private static boolean liesOnItsSide(Grid grid) {
        int nx = grid.x().length;
        int nz = grid.z().length;
        double aspect = (grid.x()[nx - 1] - grid.x()[0]) / (grid.z()[nz - 1] - grid.z()[0]);
        if (nx != nz && Math.abs(aspect - 1) > 0.1) {
            return false;
        }
        double[] columns = new double[nx];
        double[] rows = new double[nz];
        for (int index = 0; index < nx * nz; index++) {
            double offset = grid.values()[index] - grid.values()[0];
            columns[index % nx] += offset / nz;
            rows[index / nx] += offset / nx;
        }
        return variance(columns) > SIDEWAYS_VARIANCE * variance(rows);
    }

    private static double variance(double[] values) {
        double mean = Arrays.stream(values).sum() / values.length;
        return Arrays.stream(values).map(v -> (v - mean) * (v - mean)).sum() / values.length;
    }
}
