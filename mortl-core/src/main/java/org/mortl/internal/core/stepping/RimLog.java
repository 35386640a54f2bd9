package org.mortl.internal.core.stepping;

import java.util.Arrays;
import org.mortl.internal.linalg.stencil.Layout;

/** A field's values on a few unknowns, its rim, at the latest levels. */
final class RimLog {
    private final int[] firstInRow;
    private final int[] places;

    /** Level n lies at n modulo the length. */
    private final double[][] levels;

    RimLog(Layout layout, int[] rim, int length) {
        this(
                layout.firstInRow(rim),
                Arrays.stream(layout.byRow(rim)).map(layout::index).toArray(),
                length);
    }

    private RimLog(int[] firstInRow, int[] places, int length) {
        this.firstInRow = firstInRow;
        this.places = places;
        levels = new double[length][0];
    }

    /** An empty log of the same rim. */
    RimLog withLength(int length) {
        return new RimLog(firstInRow, places, length);
    }

    int size() {
        return places.length;
    }

    double[] at(int level) {
        return levels[Math.floorMod(level, levels.length)];
    }

    /**
     * Makes levels [from, to) zero, as rows that are skipped as quiet are not noted. A long log does so just ahead of
     * its notes, so that it passes through memory once.
     */
    void open(int from, int to) {
        for (int level = from; level < to; level++) {
            int slot = Math.floorMod(level, levels.length);
            if (levels[slot].length == 0) {
                levels[slot] = new double[places.length];
            } else {
                Arrays.fill(levels[slot], 0);
            }
        }
    }

    /** Logs rows [from, to) of a field. */
    void note(int level, int from, int to, double[] field) {
        double[] rim = at(level);
        for (int slot = firstInRow[from], end = firstInRow[to]; slot < end; slot++) {
            rim[slot] = field[places[slot]];
        }
    }

    /** Sets the rim in rows [from, to) of a field. */
    void write(double[] rim, int from, int to, double[] field) {
        for (int slot = firstInRow[from], end = firstInRow[to]; slot < end; slot++) {
            field[places[slot]] = rim[slot];
        }
    }
}
