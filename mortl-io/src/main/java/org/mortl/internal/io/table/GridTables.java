package org.mortl.internal.io.table;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mortl.internal.io.data.Axes;
import org.mortl.internal.io.data.GridAxes;
import org.mortl.internal.io.data.GridData;
import org.mortl.internal.io.data.NumberArray;
import org.mortl.internal.io.format.Source;
import org.mortl.internal.text.Numbers;

/** Reads a grid from a text table, which may have depths down a side and x across the top. */
final class GridTables {
    static final Pattern DEPTH = Pattern.compile(
            "(?i)(?:[yz]|depths?|tvd|tiefe|profondeur|profundidad)(?:[\\W_]\\D*+|k?m|ft)?|x ?[/\\\\] ?[yz]");

    private static final Pattern ACROSS = Pattern.compile("(?i)(?:x|distance|offset)(?:[\\W_]++(?:k?m|ft)\\W?)?");
    private static final Pattern UNNAMED = Pattern.compile("");
    private static final Pattern UNIT = Pattern.compile("(?i)(?<!\\p{L})([kcm]?m|ft|feet)(?!\\p{L}|[/_]s)");
    private static final Map<String, Double> METRES =
            Map.of("km", 1e3, "cm", 1e-2, "mm", 1e-3, "ft", 0.3048, "feet", 0.3048);
    private static final int LEAST_UNNAMED = 4;

    private GridTables() {}

    /** Whether the header shows a grid: it names depths, or has a corner above steps too long for times. */
    static boolean isGrid(TextTable table) {
        double[] side = table.column(side(table).orElse(0));
        return table.find(ACROSS).isEmpty()
                && (Axes.rises(side) || Axes.rises(scaled(side, -1)))
                && (hasDepths(table)
                        || (table.hasCorner()
                                && Axes.even(side)
                                        .filter(axis -> axis.step() < 1)
                                        .isEmpty()));
    }

    private static boolean hasDepths(TextTable table) {
        return table.width() > 1 && table.find(DEPTH).isPresent();
    }

    static GridData read(Source source, TextTable table) {
        if (table.find(ACROSS).isPresent()) {
            throw source.refusal(
                    hasDepths(table)
                            ? "it lists points by x and z; expected a grid, with a row for each depth"
                            : "it has a column of x; expected a grid with a row for each depth,"
                                    + " so transpose it, or head the column z if it holds depths");
        }
        if (table.headers().stream().anyMatch(header -> TimeNames.isTime(header.get(0)))
                && Axes.rises(table.column(0))) {
            throw source.refusal("its first column is time; expected a grid, with a row for each depth in metres");
        }
        OptionalInt side = side(table);
        TextTable values = side.isPresent() ? table.without(side.getAsInt()) : table;
        double[][] rows = values.rows().clone();
        Optional<double[]> z = Optional.empty();
        double scale = 1;
        if (side.isPresent()) {
            int index = side.getAsInt();
            scale = metres(table.headers().stream().map(header -> header.get(index)), 1);
            double[] depths = scaled(table.column(index), scale);
            if (depths[0] > depths[depths.length - 1] && depths[0] > 0) {
                Doubles.reverse(depths);
                Collections.reverse(Arrays.asList(rows));
            }
            z = Optional.of(rising(source, depths, "depths in column " + (index + 1)));
        }
        double unit = metres(
                values.headers().stream()
                        .map(header -> header.get(0))
                        .filter(cell -> TextTable.numbers(List.of(cell)).isPresent()),
                scale);
        Optional<double[]> x = values.labels(0)
                .filter(labels -> (side.isPresent() || labels.length > 2) && (!Axes.counts(labels) || unit != 1))
                .map(labels -> rising(source, scaled(labels, unit), "positions in the header"));
        GridData grid = GridData.of(NumberArray.ofRows(rows), Optional.empty());
        if (z.isEmpty() && values.width() > 1) {
            review(source, values.column(0), values.column(1), "column", "head it z");
        }
        if (values.headers().isEmpty() && rows.length > 1) {
            review(
                    source,
                    rows[0],
                    rows[1],
                    "row",
                    "write x= before each, or z in the corner above a column of depths");
        }
        return new GridData(grid.nx(), grid.nz(), grid.values(), Optional.empty(), new GridAxes(x, z));
    }

    private static OptionalInt side(TextTable table) {
        if (hasDepths(table)) {
            return table.find(DEPTH);
        }
        return table.width() > 1 && (table.hasCorner() || table.names(0, UNNAMED))
                ? OptionalInt.of(0)
                : OptionalInt.empty();
    }

    /** An edge that rises evenly from zero, past a corner that may hold anything, while the next line does not. */
    private static void review(Source source, double[] edge, double[] next, String line, String remedy) {
        if (edge.length >= LEAST_UNNAMED
                && Axes.even(tail(edge))
                        .filter(axis -> axis.first() >= 0 && axis.first() <= 2.01 * axis.step())
                        .isPresent()
                && Axes.even(tail(next))
                        .filter(axis -> Math.abs(axis.first()) <= 2.01 * axis.step())
                        .isEmpty()) {
            source.warn("its first " + line
                    + " rises evenly from zero as positions do, but is read as values; if they are positions, "
                    + remedy);
        }
    }

    private static double[] tail(double[] values) {
        return Arrays.copyOfRange(values, 1, values.length);
    }

    private static double[] rising(Source source, double[] lines, String what) {
        if (!Axes.rises(lines)) {
            throw source.refusal("the " + what + " go from " + Numbers.brief(lines[0]) + " to "
                    + Numbers.brief(lines[lines.length - 1])
                    + " m, and not each above the one before; expected x to rise to the right and z downwards");
        }
        return lines;
    }

    private static double metres(Stream<String> names, double otherwise) {
        return names.flatMap(name -> UNIT.matcher(name).results())
                .map(unit -> METRES.getOrDefault(unit.group(1).toLowerCase(Locale.ROOT), 1.0))
                .findFirst()
                .orElse(otherwise);
    }

    private static double[] scaled(double[] values, double factor) {
        return Arrays.stream(values).map(value -> value * factor).toArray();
    }
}
