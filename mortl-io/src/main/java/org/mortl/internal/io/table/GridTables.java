package org.mortl.internal.io.table;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mortl.api.Numbers;
import org.mortl.internal.io.data.Axes;
import org.mortl.internal.io.data.GridAxes;
import org.mortl.internal.io.data.GridData;
import org.mortl.internal.io.data.NumberArray;
import org.mortl.internal.io.format.Source;

/** Reads a grid from a text table, which may have depths down a side and x across the top. */
final class GridTables {
    static final Pattern DEPTH = Pattern.compile(
            "(?i)(?:[yz]|depths?|tvd(?:ss)?|tiefe|profondeur|profundidad)(?:[\\W_]\\D*+|k?m|ft)?|x ?[/\\\\] ?[yz]");

    private static final Pattern ACROSS = Pattern.compile("(?i)(?:x|distance|offset)(?:[\\W_]++(?:k?m|ft)\\W?)?");
    private static final Pattern UNNAMED = Pattern.compile("");
    private static final Pattern UNIT = Pattern.compile("(?i)(?<!\\p{L})([kcm]?m|ft|feet)(?!\\p{L}|[/_]s)");
    private static final Map<String, Double> METRES =
            Map.of("km", 1e3, "cm", 1e-2, "mm", 1e-3, "ft", 0.3048, "feet", 0.3048);
    private static final int LEAST_UNNAMED = 4;

    private static final double APART = 10;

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
            review(source, values::column, values.width(), "column", "head it z");
        }
        if (values.headers().isEmpty() && rows.length > 1) {
            review(
                    source,
                    row -> rows[row],
                    rows.length,
                    "row",
                    "write x= before each, or z in the corner above a column of depths");
        }
        return new GridData(grid.nx(), grid.nz(), grid.values(), Remarks.spacing(table), new GridAxes(x, z));
    }

    private static OptionalInt side(TextTable table) {
        if (hasDepths(table)) {
            return table.find(DEPTH);
        }
        return table.width() > 1 && (table.hasCorner() || table.names(0, UNNAMED))
                ? OptionalInt.of(0)
                : OptionalInt.empty();
    }

    /** Warns of an edge that looks like positions, past a corner that may hold anything. */
    private static void review(Source source, IntFunction<double[]> lines, int count, String line, String remedy) {
        double[] edge = tail(lines.apply(0));
        double[] next = tail(lines.apply(1));
        if (edge.length + 1 >= LEAST_UNNAMED
                && ((startsAtZero(edge) && !startsAtZero(next))
                        || (count > 2 && standsApart(edge, next, tail(lines.apply(2)))))) {
            source.warn("its first " + line
                    + " rises or falls as positions do, but is read as values; if they are positions, "
                    + remedy);
        }
    }

    private static boolean startsAtZero(double[] line) {
        return Axes.even(line)
                .filter(axis -> Math.abs(axis.first()) <= 2.01 * axis.step())
                .isPresent();
    }

    /** Whether an edge runs one way, and is far less like its neighbour than that is like the third line. */
    private static boolean standsApart(double[] edge, double[] next, double[] third) {
        return (Axes.rises(edge) || Axes.rises(scaled(edge, -1)))
                && distance(edge, next) > APART * distance(next, third);
    }

    private static double distance(double[] one, double[] other) {
        return IntStream.range(0, one.length)
                .mapToDouble(i -> Math.abs(one[i] - other[i]))
                .sum();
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
