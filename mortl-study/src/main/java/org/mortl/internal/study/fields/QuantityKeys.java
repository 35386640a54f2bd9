package org.mortl.internal.study.fields;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.mortl.api.Coefficient;
import org.mortl.api.Formulas;
import org.mortl.api.Grid;
import org.mortl.api.Monitor;
import org.mortl.api.Numbers;
import org.mortl.api.Quantity;
import org.mortl.api.Setting;
import org.mortl.internal.study.formulas.Stated;

/**
 * The keys that give one quantity in a model table.
 *
 * @param quantity its name and units
 * @param value one number or formula, or a table of them by region
 * @param file a grid
 * @param units the worth of the grid's unit
 */
record QuantityKeys(Quantity quantity, Setting<Object> value, Setting<Path> file, Setting<Double> units) {
    /** Models are mostly layered; one whose columns differ this much more than its rows is likely on its side. */
    private static final double SIDEWAYS_VARIANCE = 9;

    /**
     * The keys under {@code table}, where that of the grid begins with {@code prefix}, and that of its unit with {@code
     * unitsPrefix}.
     */
    static QuantityKeys of(String table, String prefix, String unitsPrefix, Quantity quantity) {
        Setting<Double> number = Setting.number(
                        table + "." + quantity.key(),
                        "the " + quantity.name() + " everywhere or by region, in " + quantity.unit())
                .where(value -> value > 0 || !quantity.isPositive(), quantity.expected());
        return new QuantityKeys(
                quantity,
                Formulas.orFormula(number),
                Setting.file(table + "." + prefix + "file", "a grid of the " + quantity.name()),
                Setting.of(
                        table + "." + unitsPrefix + "units",
                        "the unit of the file's values",
                        "one of " + typed(String.join(", ", quantity.units().keySet())),
                        raw -> quantity.units().entrySet().stream()
                                .filter(unit -> typed(unit.getKey())
                                        .equalsIgnoreCase(typed(raw.toString().strip())))
                                .map(Map.Entry::getValue)
                                .findFirst()));
    }

    /** What begins the keys of a quantity that is one of several: its name and an underscore. */
    static String prefix(Quantity quantity) {
        return Quantity.signed(quantity.name(), "").key() + "_";
    }

    /** What the table's own keys give. */
    Optional<GivenValues> read(GridTable grids, TableContext context) {
        if (context.settings().has(file.name())) {
            return Optional.of(inFile(grids, context));
        }
        return context.settings()
                .find(value)
                .map(given -> stated(
                        given instanceof Double number
                                ? StatedValues.of(
                                        value.name(),
                                        List.of(Stated.of(Coefficient.constant(number))),
                                        new Placement.Everywhere())
                                : StatedValues.of(
                                        value.name(), context.formulas().scalar(value), context.nodes()),
                        context));
    }

    /** Numbers and formulas that the case states in the main unit. */
    GivenValues stated(StatedValues values, TableContext context) {
        return reviewed(values.given(quantity, context), context.monitor());
    }

    /** Numbers that the case states in the main unit, under the key {@code what}. */
    GivenValues stated(String what, double[] values, Placement placement, Monitor monitor) {
        return reviewed(new GivenValues(what, quantity, values, placement), monitor);
    }

    private GivenValues reviewed(GivenValues given, Monitor monitor) {
        unusual(given)
                .ifPresent(found -> likelyUnit(found)
                        .ifPresent(unit -> monitor.warn(looksLike(given, found, unit) + "; if so, give "
                                + Numbers.brief(found * unit.getValue()) + ", since " + units.name()
                                + " applies to " + file.name() + " alone")));
        return given;
    }

    private GivenValues inFile(GridTable grids, TableContext context) {
        Path path = context.settings().get(file);
        Grid grid = grids.read(file.name(), path, context);
        double worth = context.settings().find(units).orElse(1.0);
        GivenValues given = GivenValues.on(grid, file.name() + " (" + path + ")", quantity, worth);
        unusual(given)
                .ifPresent(found -> likelyUnit(found / worth)
                        .ifPresent(unit -> context.monitor()
                                .warn(looksLike(given, found, unit) + "; if so, set " + units.name() + " = \""
                                        + typed(unit.getKey()) + "\"")));
        if (liesOnItsSide(grid)) {
            context.monitor()
                    .warn(given.what() + " looks transposed: its " + quantity.name()
                            + " changes far more along x than with depth. A row must be a depth");
        }
        return given;
    }

    private Optional<Double> unusual(GivenValues given) {
        var range = given.range();
        return Arrays.stream(new double[] {range.getMax(), range.getMin()})
                .filter(extreme -> !quantity.isUsual(extreme))
                .boxed()
                .findFirst();
    }

    /** A unit in which a number would be a usual value. */
    private Optional<Map.Entry<String, Double>> likelyUnit(double number) {
        return quantity.units().entrySet().stream()
                .filter(unit -> quantity.isUsual(number * unit.getValue()))
                .findFirst();
    }

    private String looksLike(GivenValues given, double found, Map.Entry<String, Double> unit) {
        return given.what() + " gives a " + quantity.name() + " of " + Numbers.brief(found) + " " + quantity.unit()
                + ", which looks like a number in " + unit.getKey();
    }

    /** A unit with its powers as plain digits. */
    private static String typed(String unit) {
        return Normalizer.normalize(unit, Normalizer.Form.NFKC).replace("^", "");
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
