package org.mortl.internal.report;

import java.awt.Rectangle;
import org.mortl.api.Grid;

/** Values on a grid, with the second axis downwards. The work depends on the pixels, not on the grid. */
record GridCanvas(Grid grid, String xLabel, String zLabel, boolean trueAspect) implements Canvas {
    static final int WIDEST = Style.WIDTH - Frame.LEFT - Frame.RIGHT;
    static final int TALLEST = Style.HEIGHT - Frame.TOP - Frame.BOTTOM;
    private static final int NARROWEST = 64;

    @Override
    public double[] values() {
        return grid.values();
    }

    @Override
    public Frame frame() {
        Frame.Axis across = axis(xLabel, grid.x());
        Frame.Axis down = axis(zLabel, grid.z());
        double aspect = (across.to() - across.from()) / (down.to() - down.from());
        int width = trueAspect ? (int) Math.max(NARROWEST, Math.min(WIDEST, TALLEST * aspect)) : WIDEST;
        int height = trueAspect ? (int) Math.max(NARROWEST, Math.min(TALLEST, WIDEST / aspect)) : TALLEST;
        return new Frame(new Rectangle(Frame.LEFT + (WIDEST - width) / 2, Frame.TOP, width, height), across, down);
    }

    private static Frame.Axis axis(String label, double[] lines) {
        double pad = lines.length == 1 ? 0.5 : 0;
        return new Frame.Axis(label, lines[0] - pad, lines[lines.length - 1] + pad);
    }

    @Override
    public int[] pixels(ColourScale colours) {
        Frame frame = frame();
        double[] columns = places(grid.x(), frame.across(), frame.area().width);
        double[] rows = places(grid.z(), frame.down(), frame.area().height);
        int[] pixels = new int[columns.length * rows.length];
        for (int row = 0; row < rows.length; row++) {
            for (int column = 0; column < columns.length; column++) {
                pixels[row * columns.length + column] = colours.rgb(bilinear(columns[column], rows[row]));
            }
        }
        return pixels;
    }

    private double bilinear(double column, double row) {
        int left = (int) column;
        int top = (int) row;
        int right = Math.min(left + 1, grid.x().length - 1);
        int bottom = Math.min(top + 1, grid.z().length - 1);
        double upper = grid.at(left, top) + (column - left) * (grid.at(right, top) - grid.at(left, top));
        double lower = grid.at(left, bottom) + (column - left) * (grid.at(right, bottom) - grid.at(left, bottom));
        return upper + (row - top) * (lower - upper);
    }

    /** Each pixel's place among the grid's lines, as a fractional index. */
    private static double[] places(double[] lines, Frame.Axis axis, int pixels) {
        double[] places = new double[pixels];
        int line = 0;
        for (int pixel = 0; pixel < pixels && lines.length > 1; pixel++) {
            double at = axis.from() + (axis.to() - axis.from()) * (pixel + 0.5) / pixels;
            while (line < lines.length - 2 && lines[line + 1] <= at) {
                line++;
            }
            places[pixel] = line + (at - lines[line]) / (lines[line + 1] - lines[line]);
        }
        return places;
    }
}
