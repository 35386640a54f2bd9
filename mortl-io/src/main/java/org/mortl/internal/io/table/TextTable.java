package org.mortl.internal.io.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.mortl.api.Sampling;
import org.mortl.internal.io.data.NumberArray;

/**
 * The numbers of a text file, and the lines above them.
 *
 * @param titles the cells of each line above the numbers, comments included
 */
public record TextTable(List<List<String>> titles, double[][] rows) {
    /** Times printed to few digits stray from an even axis by this share of a step at most. */
    private static final double STRAY = 0.1;

    public int width() {
        return rows[0].length;
    }

    /** The lines above the numbers that have a cell for each column. */
    public List<List<String>> headers() {
        return titles.stream().filter(title -> title.size() == width()).toList();
    }

    public double[] column(int index) {
        return Arrays.stream(rows).mapToDouble(row -> row[index]).toArray();
    }

    /** The table without its first column, if a header calls that {@code name} and it is an even axis. */
    public TextTable withoutAxis(Pattern name) {
        boolean named = headers().stream()
                .anyMatch(header -> name.matcher(header.get(0)).matches());
        if (!named || width() < 2 || axis(column(0)).isEmpty()) {
            return this;
        }
        return new TextTable(
                headers().stream()
                        .map(header -> header.subList(1, header.size()))
                        .toList(),
                Arrays.stream(rows)
                        .map(row -> Arrays.copyOfRange(row, 1, row.length))
                        .toArray(double[][]::new));
    }

    /** The numbers as they stand; a single column is a vector. */
    public NumberArray array() {
        return width() == 1 ? new NumberArray(new int[] {rows.length}, column(0)) : NumberArray.ofRows(rows);
    }

    /** The axis that {@code values} print, if there are two or more and they rise evenly. */
    public static Optional<Sampling> axis(double[] values) {
        double step = (values[values.length - 1] - values[0]) / (values.length - 1);
        if (!(step > 0) || !Double.isFinite(step)) {
            return Optional.empty();
        }
        boolean even = IntStream.range(0, values.length)
                .allMatch(i -> Math.abs(values[i] - values[0] - i * step) <= STRAY * step);
        return even ? Optional.of(new Sampling(values.length, tidy(step), values[0])) : Optional.empty();
    }

    /** Removes the rounding that arithmetic adds to a decimal number. */
    public static double tidy(double value) {
        return new BigDecimal(value, new MathContext(14)).doubleValue();
    }
}
