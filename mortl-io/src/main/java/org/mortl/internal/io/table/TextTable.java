package org.mortl.internal.io.table;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.mortl.internal.io.data.Axes;
import org.mortl.internal.io.data.NumberArray;

/**
 * The numbers of a text file, and the lines above them.
 *
 * @param titles the cells of each line above the numbers, comments included
 */
record TextTable(List<List<String>> titles, double[][] rows) {

    int width() {
        return rows[0].length;
    }

    /** The lines above the numbers that have a cell for each column. */
    List<List<String>> headers() {
        return titles.stream().filter(title -> title.size() == width()).toList();
    }

    double[] column(int index) {
        return Arrays.stream(rows).mapToDouble(row -> row[index]).toArray();
    }

    /** The table without its first column, if a header calls that {@code name} and it is an even axis. */
    TextTable withoutAxis(Pattern name) {
        boolean named = headers().stream()
                .anyMatch(header -> name.matcher(header.get(0)).matches());
        if (!named || width() < 2 || Axes.even(column(0)).isEmpty()) {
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
    NumberArray array() {
        return width() == 1 ? new NumberArray(new int[] {rows.length}, column(0)) : NumberArray.ofRows(rows);
    }
}
