package org.mortl.internal.linalg.stencil;

import java.util.Arrays;
import org.mortl.internal.linalg.kernels.Aligned;
import org.mortl.internal.linalg.lines.LineSet;

/**
 * Where a {@link Layout} stores lines of unknowns: behind all its rows. A line belongs to the row of its foot, and
 * keeps an empty place for that, so that it begins on a cache line.
 *
 * @param lines the unknowns
 * @param origin where the first line is stored
 * @param rows each line's row
 * @param order the lines as they are stored: by row, and then by number
 * @param positions each line's position in that order
 * @param firstInRow the position of each row's first line, with one more for the end
 */
public record Tail(LineSet lines, int origin, int[] rows, int[] order, int[] positions, int[] firstInRow) {
    /** The lines behind the rows of a layout, which end at {@code end}. */
    static Tail of(Layout head, int end, LineSet lines) {
        int[] rows = new int[lines.count()];
        int[] firstInRow = new int[head.rows() + 1];
        for (int line = 0; line < rows.length; line++) {
            int foot = lines.feet()[line];
            rows[line] = foot < lines.first() ? head.row(foot) : rows[lines.line(foot)];
            firstInRow[rows[line] + 1]++;
        }
        Arrays.parallelPrefix(firstInRow, Integer::sum);
        int[] filled = firstInRow.clone();
        int[] order = new int[rows.length];
        int[] positions = new int[rows.length];
        for (int line = 0; line < rows.length; line++) {
            positions[line] = filled[rows[line]]++;
            order[positions[line]] = line;
        }
        return new Tail(lines, Aligned.START + Aligned.roundUp(end, Aligned.LINE), rows, order, positions, firstInRow);
    }

    /** Where the line at one position of the order begins. */
    public int start(int position) {
        return Math.addExact(origin, position * lines.length());
    }

    int index(int unknown) {
        int line = lines.line(unknown);
        return start(positions[line]) + 1 + unknown - lines.unknown(line, 1);
    }

    void write(double[] unknowns, double[] field) {
        for (int line = 0; line < positions.length; line++) {
            System.arraycopy(unknowns, lines.unknown(line, 1), field, start(positions[line]) + 1, lines.length() - 1);
        }
    }

    void read(double[] field, double[] unknowns) {
        for (int line = 0; line < positions.length; line++) {
            System.arraycopy(field, start(positions[line]) + 1, unknowns, lines.unknown(line, 1), lines.length() - 1);
        }
    }
}
